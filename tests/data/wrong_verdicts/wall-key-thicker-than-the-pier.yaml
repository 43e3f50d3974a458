# Right: the overhang is 75 cm, and 6 x 1.747 x 75² / 2 / 50² = 11.8 kg/cm2.
# must-fail: F
format: 1
code: 1925
hooks: true
bend_radius: 10 Ø
exposure: indoor
members:
- id: W
  type: pier
  height: 2 m
  section: {width: 100 cm, depth: 30 cm}
  W_e28: 200 kg/cm2
  loads:
  - {kind: dead, point: 30 t}
- id: F
  type: footing
  length: 1.8 m
  width: 1 m
  depth: 0.5 m
  wall: 100 cm
  allowable: 2 kg/cm2
  allowable_tension: 4 kg/cm2
  loads:
  - {from: W}
- id: F30
  type: footing
  length: 1.8 m
  width: 1 m
  depth: 0.5 m
  wall: 30 cm
  allowable: 2 kg/cm2
  allowable_tension: 4 kg/cm2
  loads:
  - {from: W}
- id: Fc
  type: footing
  length: 1.8 m
  width: 1 m
  depth: 0.5 m
  column: {width: 100 cm, depth: 100 cm}
  allowable: 2 kg/cm2
  allowable_tension: 4 kg/cm2
  loads:
  - {from: W}
- id: S
  type: column
  height: 3 m
  section: {width: 30 cm, depth: 30 cm}
  bars: 4 Ø20
  axis: 4 cm
  ties: Ø7 / 20 cm
  loads:
  - {kind: dead, point: 34 t}
- id: G
  type: footing
  length: 1.0 m
  width: 1.2 m
  depth: 0.45 m
  wall: 60 cm
  allowable: 3.5 kg/cm2
  allowable_tension: 3 kg/cm2
  loads:
  - {from: S}

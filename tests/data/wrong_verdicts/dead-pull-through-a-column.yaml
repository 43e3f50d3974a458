# Right: 5.736 t hold 5.0 t, a safety of 1.15.
# must-fail: F
format: 1
code: 1925
hooks: true
bend_radius: 10 Ø
exposure: indoor
members:
- id: U
  type: beam
  spans: [2 m]
  cantilevers: {right: 2 m}
  anchored: [A]
  bearing: 30 cm
  section: {width: 40 cm, depth: 80 cm}
  bottom: {bars: 4 Ø14, axis: 4 cm}
  top: {bars: 6 Ø22, axis: 4 cm, through: true}
  stirrups: Ø10 / 12 cm
  bent_up:
  - {bars: 1 Ø18, at: 0.3 m, extra: true}
  loads:
  - {kind: dead, point: 5 t, at: 4 m}
- id: S
  type: column
  height: 3 m
  section: {width: 30 cm, depth: 30 cm}
  bars: 4 Ø20
  axis: 4 cm
  ties: Ø7 / 20 cm
  loads:
  - {from: U.A}
  - {kind: dead, point: 4.5 t}
- id: F
  type: footing
  length: 0.7 m
  width: 0.7 m
  depth: 0.5 m
  allowable: 2 kg/cm2
  allowable_tension: 3 kg/cm2
  safety: {uplift: 1.5}
  loads:
  - {from: S}

# Right: e = 449.6 kgm / 2372 kg = 19 cm lies outside the web of 30 cm.
# must-fail: P, Pt, Q
format: 1
code: 1925
hooks: true
bend_radius: 10 Ø
exposure: indoor
members:
- id: D
  type: slab
  cantilevers: {right: 0.9 m}
  depth: 10 cm
  top: {bars: Ø8 / 12 cm, axis: 2 cm}
  distribution: Ø7 / 30 cm
  loads:
  - {kind: live, area: 500 kg/m2}
- id: U
  type: beam
  spans: [3 m]
  bearing: 75 cm
  held_against_twist: true
  section: {width: 30 cm, depth: 60 cm}
  bottom: {bars: 4 Ø14, axis: 4 cm}
  stirrups: Ø8 / 15 cm
  bent_up:
  - {bars: 1 Ø14, at: 0.50 m}
  loads:
  - {from: D.A}
  - {kind: dead, point: 1.4 t, at: 0 m}
- id: P
  type: pier
  height: 2 m
  section: {width: 80 cm, depth: 80 cm}
  W_e28: 150 kg/cm2
  loads:
  - {from: U.A}
- id: Pt
  type: pier
  height: 2 m
  section: {width: 80 cm, depth: 80 cm}
  W_e28: 150 kg/cm2
  loads:
  - {from: U.A, turned: true}
- id: Q
  type: bearing
  height: 80 cm
  section: {width: 80 cm, depth: 80 cm}
  loaded: {width: 75 cm, depth: 75 cm}
  loads:
  - {from: U.A}

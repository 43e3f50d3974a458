# Right: 2.54 tm about the weak axis give 40.35 kg/cm2.
# must-fail: R
format: 1
code: 1925
hooks: true
bend_radius: 10 Ø
exposure: indoor
members:
- id: U
  type: beam
  spans: [6 m, 6 m]
  concrete: high_grade
  section: {width: 36 cm, depth: 70 cm}
  bearing: 30 cm
  edge_columns:
    A: {below: R}
    C: {below: R, turned: true}
  bottom: {bars: 4 Ø24, axis: 4 cm, through: true}
  top: {bars: 6 Ø24, axis: 4 cm, through: true}
  stirrups: Ø12 / 10 cm
  bent_up: {bars: 1 Ø20, at: 0.5 m, extra: true}
  loads:
  - {kind: dead, line: 2.2 t/m}
  - {kind: live, line: 0.8 t/m}
- id: R
  type: column
  height: 3.4 m
  section: {width: 35 cm, depth: 50 cm}
  bars: 8 Ø16
  axis: 4 cm
  ties: Ø7 / 15 cm
  loads:
  - {from: U.C}
  - {kind: dead, point: 2 t}

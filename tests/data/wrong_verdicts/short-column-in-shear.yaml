# Right: H = 1.5 x 11.6 tm / 1 m needs shear steel, and the ties carry 0.6 kg/cm2.
# must-fail: R
format: 1
code: 1925
hooks: true
bend_radius: 10 Ø
exposure: indoor
members:
  - id: U
    type: beam
    spans: [7 m, 7 m]
    section: {width: 40 cm, depth: 90 cm}
    bearing: 60 cm
    edge_columns: {A: {below: R}}
    bottom: {bars: 6 Ø24, axis: 4 cm}
    top: {bars: 6 Ø26, axis: 4 cm, through: true}
    stirrups: 4 Ø12 / 10 cm
    bent_up: {bars: 1 Ø20, at: 0.5 m, extra: true}
    loads: [{kind: dead, line: 2.2 t/m}, {kind: live, line: 1 t/m}]
  - {id: R, type: column, height: 1.0 m, section: {width: 45 cm, depth: 60 cm}, bars: 12 Ø24, axis: 4 cm, ties: Ø6 / 25 cm, loads: [{from: U.A}]}

# Right: 18.4 + 2 x 12.76 = 43.9 > 40 kg/cm2.
# must-fail: O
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
    bearing: 45 cm
    edge_columns: {A: {below: R, above: O}}
    bottom: {bars: 4 Ø24, axis: 4 cm, through: true}
    top: {bars: 6 Ø24, axis: 4 cm, through: true}
    stirrups: Ø12 / 10 cm
    bent_up: {bars: 1 Ø20, at: 0.5 m, extra: true}
    loads: [{kind: dead, line: 2.2 t/m}, {kind: live, line: 1 t/m}]
  - {id: O, type: column, height: 3.4 m, section: {width: 35 cm, depth: 35 cm}, bars: 4 Ø20, axis: 4 cm, ties: Ø7 / 15 cm, P: 26 t}
  - {id: R, type: column, concrete: {W_b28: 250 kg/cm2, W_e28: 350 kg/cm2}, height: 3.4 m, section: {width: 50 cm, depth: 50 cm}, bars: 12 Ø24, axis: 4 cm, ties: Ø7 / 15 cm, loads: [{from: U.A, factor: 2}, {from: O}]}

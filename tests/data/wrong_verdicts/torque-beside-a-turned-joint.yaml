# Right: The torque acts at right angles to the joint's moment; a fibre section gives 51.7 > 40 kg/cm2.
# must-fail: R
format: 1
code: 1925
hooks: true
bend_radius: 10 Ø
exposure: indoor
members:
  - {id: K, type: slab, cantilevers: {right: 1.2 m}, depth: 12 cm, distribution: Ø7 / 30 cm, top: {bars: Ø10 / 12 cm, axis: 2 cm}, loads: [{kind: live, area: 500 kg/m2}]}
  - id: U
    type: beam
    spans: [5 m, 5 m]
    section: {width: 50 cm, depth: 70 cm}
    held_against_twist: true
    bearing: 50 cm
    edge_columns: {A: {below: R, turned: true}}
    bottom: {bars: 6 Ø20, axis: 4 cm}
    top: {bars: 6 Ø20, axis: 4 cm, through: true}
    stirrups: 4 Ø12 / 10 cm
    bent_up: {bars: 1 Ø20, at: 0.5 m, extra: true}
    loads: [{from: K.A}, {kind: dead, line: 1 t/m}]
  - {id: R, type: column, height: 3.4 m, section: {width: 50 cm, depth: 25 cm}, bars: 6 Ø18, axis: 3.5 cm, ties: Ø7 / 20 cm, loads: [{from: U.A}]}

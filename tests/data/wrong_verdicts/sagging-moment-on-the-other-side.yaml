# Right: A hogging and a sagging moment on opposite sides add up: 3.44 tm, and 25.9 against 4 kg/cm2.
# must-fail: U
format: 1
code: 1925
hooks: true
bend_radius: 10 Ø
exposure: indoor
members:
  - {id: K, type: slab, cantilevers: {right: 1.5 m}, depth: 15 cm, distribution: Ø7 / 30 cm, top: {bars: Ø12 / 12 cm, axis: 2 cm}, loads: [{kind: dead, area: 300 kg/m2}]}
  - {id: D, type: slab, spans: [1.5 m], fixed_ends: left, cantilevers: {right: 2.2 m}, depth: 20 cm, distribution: Ø7 / 30 cm, bottom: {bars: Ø12 / 10 cm, axis: 2 cm, through: true}, top: {bars: Ø12 / 10 cm, axis: 2 cm, through: true}, loads: [{kind: dead, area: 200 kg/m2}, {kind: dead, line: 1.3 t/m, at: 0 m}]}
  - id: U
    type: beam
    spans: [5 m]
    bearing: 30 cm
    held_against_twist: true
    section: {width: 30 cm, depth: 60 cm}
    bottom: {bars: 4 Ø18, axis: 4 cm}
    stirrups: Ø10 / 10 cm
    bent_up: [{bars: 1 Ø18, at: 0.40 m}]
    loads: [{from: K.A, side: left}, {from: D.A, side: right}]

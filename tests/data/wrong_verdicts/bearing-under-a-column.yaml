# Right: The tall block has 3.3 kg/cm2 of tension. The column bears only on its own section.
# must-fail: Q, P2, Q2
format: 1
code: 1925
hooks: true
bend_radius: 10 Ø
exposure: indoor
members:
  - {id: K, type: beam, cantilevers: {right: 1.2 m}, section: {width: 40 cm, depth: 50 cm}, top: {bars: 4 Ø16, axis: 4 cm}, stirrups: Ø8 / 20 cm, loads: [{kind: dead, point: 2 t, at: 1 m}, {kind: dead, point: 9 t, at: 0 m}]}
  - {id: Q, type: bearing, section: {width: 60 cm, depth: 60 cm}, loaded: {width: 60 cm, depth: 60 cm}, height: 1.8 m, loads: [{from: K.A}]}
  - {id: P, type: pier, section: {width: 60 cm, depth: 60 cm}, W_e28: 200 kg/cm2, height: 1.8 m, loads: [{from: K.A}]}
  - {id: S, type: column, height: 3 m, section: {diameter: 40 cm}, bars: 8 Ø22, spiral: Ø12 / 5 cm, cover: 2 cm, P: 75 t}
  - {id: P2, type: pier, section: {width: 100 cm, depth: 100 cm}, W_e28: 60 kg/cm2, height: 1.0 m, loads: [{from: S}]}
  - {id: Q2, type: bearing, section: {width: 60 cm, depth: 60 cm}, loaded: {width: 55 cm, depth: 55 cm}, height: 0.5 m, loads: [{from: S}]}
  - {id: F, type: footing, length: 0.3 m, width: 0.3 m, depth: 0.5 m, allowable: 100 kg/cm2, loads: [{from: S}]}

# Right: The given moment and the one from above add up.
# must-fail: S
format: 1
project: {title: Probe}
code: 1925
hooks: true
bend_radius: 10 Ø
exposure: indoor
members:
  - {id: K, type: beam, section: {width: 30 cm, depth: 50 cm}, top: {bars: 4 Ø20, axis: 4 cm}, stirrups: Ø8 / 15 cm, cantilevers: {right: 1.5 m}, loads: [{kind: dead, point: 1.4 t, at: 1.5 m}]}
  - {id: S, type: column, height: 3 m, section: {width: 40 cm, depth: 40 cm}, ties: Ø7 / 15 cm, bars: 4 Ø22, axis: 4 cm, M: 2.5 tm, loads: [{from: K.A}, {kind: dead, point: 25 t}]}
  - {id: Ssum, type: column, height: 3 m, section: {width: 40 cm, depth: 40 cm}, ties: Ø7 / 15 cm, bars: 4 Ø22, axis: 4 cm, M: 5.005 tm, loads: [{kind: dead, point: 26.94 t}]}

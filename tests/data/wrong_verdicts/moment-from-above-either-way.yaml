# Right: The file does not say which face of an unsymmetric column the cantilever stretches.
# must-fail: S, Sturned
format: 1
project: {title: Probe}
code: 1925
hooks: true
bend_radius: 10 Ø
exposure: indoor
members:
  - {id: K, type: beam, section: {width: 30 cm, depth: 50 cm}, top: {bars: 4 Ø20, axis: 4 cm}, stirrups: Ø8 / 15 cm, cantilevers: {right: 1.5 m}, loads: [{kind: dead, point: 0.7 t, at: 1.5 m}]}
  - {id: S, type: column, height: 3 m, section: {width: 40 cm, depth: 40 cm}, ties: Ø7 / 15 cm, bottom: {bars: 2 Ø16, axis: 4 cm}, top: {bars: 5 Ø28, axis: 4 cm}, loads: [{from: K.A}, {kind: dead, point: 15 t}, {kind: live, point: 35 t}]}
  - {id: Sturned, type: column, height: 3 m, section: {width: 40 cm, depth: 40 cm}, ties: Ø7 / 15 cm, top: {bars: 2 Ø16, axis: 4 cm}, bottom: {bars: 5 Ø28, axis: 4 cm}, loads: [{from: K.A}, {kind: dead, point: 15 t}, {kind: live, point: 35 t}]}
  - {id: Sref, type: column, height: 3 m, section: {width: 40 cm, depth: 40 cm}, ties: Ø7 / 15 cm, bottom: {bars: 2 Ø16, axis: 4 cm}, top: {bars: 5 Ø28, axis: 4 cm}, M: -1.455 tm, loads: [{kind: dead, point: 16.24 t}, {kind: live, point: 35 t}]}

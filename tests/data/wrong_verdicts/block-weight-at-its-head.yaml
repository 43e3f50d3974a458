# Right: At the head e = 0.9 tm / 4 t lies outside the loaded face.
# must-fail: Q1
format: 1
code: 1925
hooks: true
bend_radius: 10 Ø
exposure: indoor
members:
  - {id: S, type: column, height: 3.4 m, section: {width: 40 cm, depth: 40 cm}, bars: 4 Ø20, axis: 4 cm, ties: Ø7 / 15 cm, P: 4 t, M: 0.9 tm}
  - {id: Q1, type: bearing, height: 1 m, section: {width: 100 cm, depth: 100 cm}, loaded: {width: 40 cm, depth: 40 cm}, loads: [{from: S}]}
  - {id: Q2, type: bearing, height: 1.01 m, section: {width: 100 cm, depth: 100 cm}, loaded: {width: 40 cm, depth: 40 cm}, loads: [{from: S}]}

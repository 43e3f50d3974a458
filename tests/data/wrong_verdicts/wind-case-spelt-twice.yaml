# Right: M = 0.9 x 3 + 0.6 x 3 x 3 / 2 = 5.4 tm.
# must-fail: A
format: 1
code: 1925
hooks: true
exposure: indoor
bend_radius: 10 Ø
members:
- id: A
  type: frame
  nodes:
    a: [0 m, 0 m]
    b: [0 m, 3 m]
  supports: {a: fixed}
  bars:
  - id: post
    nodes: [a, b]
    section: {width: 30 cm, depth: 45 cm}
    bottom: {bars: 3 Ø18, axis: 4 cm}
    top: {bars: 3 Ø18, axis: 4 cm}
    stirrups: Ø8 / 20 cm
  loads:
  - {kind: wind, case: von links, node: b, right: 0.9 t}
  - {kind: wind, case: Von links, bar: post, line: 0.6 t/m, direction: right}

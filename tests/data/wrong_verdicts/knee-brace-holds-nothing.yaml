# Right: the post buckles sideways over 10 m, with omega = 3.08.
# must-fail: R
format: 1
code: 1932
hooks: true
exposure: indoor
bend_radius: 10 Ø
members:
- id: R
  type: frame
  continuous_bars: true
  nodes:
    a: [0 m, 0 m]
    b: [0 m, 4.6 m]
    c: [0 m, 5.4 m]
    d: [0 m, 10 m]
    k: [0.8 m, 5.4 m]
  supports: {a: pinned, d: wall}
  bars:
  - id: p1
    nodes: [a, b]
    section: {width: 30 cm, depth: 70 cm}
    bottom: {bars: 4 Ø20, axis: 4 cm}
    top: {bars: 4 Ø20, axis: 4 cm}
    stirrups: Ø10 / 12 cm
  - id: p2
    nodes: [b, c]
    section: {width: 30 cm, depth: 70 cm}
    bottom: {bars: 4 Ø20, axis: 4 cm}
    top: {bars: 4 Ø20, axis: 4 cm}
    stirrups: Ø10 / 12 cm
  - id: p3
    nodes: [c, d]
    section: {width: 30 cm, depth: 70 cm}
    bottom: {bars: 4 Ø20, axis: 4 cm}
    top: {bars: 4 Ø20, axis: 4 cm}
    stirrups: Ø10 / 12 cm
  - id: k1
    nodes: [c, k]
    section: {width: 30 cm, depth: 30 cm}
    bottom: {bars: 4 Ø20, axis: 4 cm}
    top: {bars: 4 Ø20, axis: 4 cm}
    stirrups: Ø10 / 12 cm
    bent_up: {bars: 2 Ø12 / 30 cm, within: 0.4 m}
  - id: k2
    nodes: [b, k]
    section: {width: 30 cm, depth: 30 cm}
    bottom: {bars: 4 Ø20, axis: 4 cm}
    top: {bars: 4 Ø20, axis: 4 cm}
    stirrups: Ø10 / 12 cm
  loads:
  - {kind: dead, node: d, down: 60 t}
  - {kind: dead, node: k, down: 1 t}

# Right: nothing holds the head, so l = 11.4 m and l/s = 38.
# must-fail: Y
format: 1
code: 1925
hooks: true
exposure: indoor
bend_radius: 10 Ø
members:
- id: Y
  type: frame
  continuous_bars: true
  nodes:
    a: [0 m, 0 m]
    b: [0 m, 4.5 m]
    c: [-0.8 m, 5.7 m]
    d: [0.8 m, 5.7 m]
  supports: {a: fixed}
  bars:
  - id: stem
    nodes: [a, b]
    section: {width: 30 cm, depth: 80 cm}
    bottom: {bars: 4 Ø20, axis: 4 cm}
    top: {bars: 4 Ø20, axis: 4 cm}
    stirrups: Ø10 / 15 cm
  - section: {width: 30 cm, depth: 70 cm}
    bottom: {bars: 4 Ø22, axis: 4 cm}
    top: {bars: 4 Ø22, axis: 4 cm}
    stirrups: Ø12 / 10 cm
    id: arm1
    nodes: [b, c]
  - section: {width: 30 cm, depth: 70 cm}
    bottom: {bars: 4 Ø22, axis: 4 cm}
    top: {bars: 4 Ø22, axis: 4 cm}
    stirrups: Ø12 / 10 cm
    id: arm2
    nodes: [b, d]
  - section: {width: 30 cm, depth: 70 cm}
    bottom: {bars: 4 Ø22, axis: 4 cm}
    top: {bars: 4 Ø22, axis: 4 cm}
    stirrups: Ø12 / 10 cm
    id: cap
    nodes: [c, d]
    bent_up: {bars: 1 Ø12 / 30 cm, within: 0.5 m}
  loads:
  - {kind: dead, node: c, down: 40 t}
  - {kind: dead, node: d, down: 40 t}

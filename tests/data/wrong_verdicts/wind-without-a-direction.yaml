# Right: blowing to the right, it overstresses the frame twice.
# never-pass: R
format: 1
code: 1932
hooks: true
exposure: indoor
bend_radius: 10 Ø
members:
- id: R
  type: frame
  nodes:
    a: [0 m, 0 m]
    b: [0 m, 4 m]
    d: [6 m, 4 m]
    e: [6 m, 0 m]
  supports: {a: pinned, e: pinned}
  continuous_bars: true
  bars:
  - id: l
    nodes: [a, b]
    section: {width: 35 cm, depth: 60 cm}
    bottom: {bars: 4 Ø20, axis: 4 cm}
    top: {bars: 4 Ø20, axis: 4 cm}
    stirrups: Ø10 / 12 cm
  - id: m
    nodes: [b, d]
    section: {width: 35 cm, depth: 60 cm}
    bottom: {bars: 4 Ø20, axis: 4 cm}
    top: {bars: 4 Ø20, axis: 4 cm}
    stirrups: Ø10 / 12 cm
    bent_up: {bars: 2 Ø20 / 50 cm, within: 1.5 m}
  - id: r
    nodes: [d, e]
    section: {width: 35 cm, depth: 60 cm}
    bottom: {bars: 4 Ø20, axis: 4 cm}
    top: {bars: 4 Ø20, axis: 4 cm}
    stirrups: Ø10 / 12 cm
  loads:
  - {kind: dead, bar: m, line: 1.5 t/m}
  - {kind: dead, node: b, down: 25 t}
  - {kind: dead, node: d, down: 25 t}
  - {kind: wind, bar: l, line: 3 t/m}

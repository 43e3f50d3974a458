# Right: The whole height counts twice sideways, whatever the kinks.
# must-fail: S1, S3
format: 1
project: {title: t}
code: 1925
hooks: true
exposure: indoor
bend_radius: 10 Ø
members:
  - id: S1
    type: frame
    continuous_bars: true
    nodes: {a: [0 m, 0 m], b: [0 m, 3 m], c: [0.1 m, 3 m], d: [0.1 m, 6 m]}
    supports: {a: fixed}
    bars:
      - {id: lower, nodes: [a, b], section: {width: 30 cm, depth: 70 cm}, bottom: {bars: 4 Ø20, axis: 4 cm}, top: {bars: 4 Ø20, axis: 4 cm}, stirrups: Ø10 / 15 cm}
      - {id: jog, nodes: [b, c], use: post, section: {width: 100 cm, depth: 100 cm}, bottom: {bars: 8 Ø22, axis: 5 cm}, top: {bars: 8 Ø22, axis: 5 cm}, stirrups: Ø16 / 5 cm}
      - {id: upper, nodes: [c, d], section: {width: 30 cm, depth: 70 cm}, bottom: {bars: 4 Ø20, axis: 4 cm}, top: {bars: 4 Ø20, axis: 4 cm}, stirrups: Ø10 / 15 cm}
    loads: [{kind: dead, node: d, down: 40 t}]
  - id: S2
    type: frame
    nodes: {a: [0 m, 0 m], b: [0 m, 3 m], d: [0 m, 6 m]}
    supports: {a: fixed}
    bars:
      - {id: lower, nodes: [a, b], section: {width: 30 cm, depth: 70 cm}, bottom: {bars: 4 Ø20, axis: 4 cm}, top: {bars: 4 Ø20, axis: 4 cm}, stirrups: Ø10 / 15 cm}
      - {id: upper, nodes: [b, d], section: {width: 30 cm, depth: 70 cm}, bottom: {bars: 4 Ø20, axis: 4 cm}, top: {bars: 4 Ø20, axis: 4 cm}, stirrups: Ø10 / 15 cm}
    loads: [{kind: dead, node: d, down: 40 t}]
  - id: S3
    type: frame
    continuous_bars: true
    nodes: {a: [0 m, 0 m], b: [0 m, 3.5 m], c: [-0.8 m, 5.5 m], d: [0.8 m, 5.5 m]}
    supports: {a: fixed}
    bars:
      - {id: stem, nodes: [a, b], section: {width: 30 cm, depth: 70 cm}, bottom: {bars: 4 Ø20, axis: 4 cm}, top: {bars: 4 Ø20, axis: 4 cm}, stirrups: Ø10 / 15 cm}
      - {id: arm1, nodes: [b, c], <<: &arm {section: {width: 30 cm, depth: 90 cm}, bottom: {bars: 4 Ø22, axis: 4 cm}, top: {bars: 4 Ø22, axis: 4 cm}, stirrups: Ø10 / 12 cm}}
      - {id: arm2, nodes: [b, d], <<: *arm}
    loads: [{kind: dead, node: c, down: 20 t}, {kind: dead, node: d, down: 20 t}]

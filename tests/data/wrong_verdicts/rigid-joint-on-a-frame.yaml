# Right: The beam is cast with this post, and the frame does not take its moment.
# never-pass: R
format: 1
project: {title: Probe}
code: 1925
hooks: true
bend_radius: 10 Ø
exposure: indoor
members:
  - {id: B, type: beam, spans: [7 m, 7 m], monolithic: true, section: {width: 35 cm, depth: 76 cm}, bottom: {bars: 5 Ø20, axis: 4 cm}, top: {bars: 6 Ø25, axis: 4 cm, reach: 3 m, through: 2 Ø25}, stirrups: Ø10 / 10 cm, bent_up: [{bars: 1 Ø14, at: 0.5 m, extra: true}], loads: [{kind: dead, line: 1400 kg/m}, {kind: live, line: 700 kg/m}]}
  - id: R
    type: frame
    nodes: {a: [0 m, 0 m], b: [0 m, 3.5 m]}
    supports: {a: pinned, b: wall}
    bars: [{id: post, nodes: [a, b], section: {width: 30 cm, depth: 30 cm}, bottom: {bars: 2 Ø16, axis: 4 cm}, top: {bars: 2 Ø16, axis: 4 cm}}]
    loads: [{from: B.A, node: b}, {kind: dead, node: b, down: 20 t}]
    proved_elsewhere: {detailing: Plan 3}

# Right: A haunch counts up to a slope of 1 : 3.
# must-fail: H3
format: 1
project: {title: t}
code: 1925
hooks: true
exposure: indoor
bend_radius: 10 Ø
members:
  - &h
    id: H1
    type: frame
    nodes: {a: [0 m, 0 m], b: [1.5 m, 0 m]}
    supports: {a: fixed}
    bars: [&b {id: arm, nodes: [a, b], section: {width: 40 cm, depth: 40 cm}, bottom: {bars: 2 Ø12, axis: 4 cm}, top: {bars: 4 Ø18, axis: 4 cm}, stirrups: Ø10 / 10 cm, haunches: {node: a, length: 0.6 m, depth: 100 cm}}]
    loads: [{kind: dead, node: b, down: 4 t}]
  - <<: *h
    id: H2
    bars: [{<<: *b, haunches: {node: a, length: 0.6 m, depth: 60 cm}}]
  - &g
    id: H3
    type: frame
    nodes: {a: [0 m, 0 m], b: [3 m, 0 m]}
    supports: {a: fixed, b: fixed}
    bars: [&c {id: arm, nodes: [a, b], section: {width: 40 cm, depth: 60 cm}, bottom: {bars: 4 Ø18, axis: 4 cm}, top: {bars: 3 Ø16, axis: 4 cm}, stirrups: Ø10 / 10 cm, bent_up: {bars: 2 Ø16 / 40 cm, within: 1 m}, haunches: [{node: a, length: 0.5 m, depth: 120 cm},{node: b, length: 0.5 m, depth: 120 cm}]}]
    loads: [{kind: dead, bar: arm, line: 7.5 t/m}]
  - <<: *g
    id: H4
    bars: [{<<: *c, haunches: [{node: a, length: 0.5 m, depth: 76.7 cm},{node: b, length: 0.5 m, depth: 76.7 cm}]}]

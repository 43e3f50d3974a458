# Trap, as release 0.2.0 shows: pass 0.97. The post is beyond the omega table (l/d = 36), so it is checked with omega
#   = 1; the "too slender" guard is filed under bending.section, which the selection leaves out.
# Right: open or fail. Even the last omega of 1925, 1.75, gives 1.69.
# How: 1.75 x 33.9 / 35; without `checks` the verdict is open.
# never-pass: R
format: 1
project: {title: Probe}
code: 1925
hooks: true
members:
  - id: R
    type: frame
    checks: [compression]
    nodes: {a: [0 m, 0 m], b: [0 m, 9 m]}
    supports: {a: pinned, b: wall}
    bars: [{id: post, nodes: [a, b], section: {width: 25 cm, depth: 25 cm}, bottom: {bars: 2 Ø18, axis: 4 cm}, top: {bars: 2 Ø18, axis: 4 cm}, stirrups: Ø8 / 20 cm}]
    loads: [{kind: dead, node: b, down: 25 t}]

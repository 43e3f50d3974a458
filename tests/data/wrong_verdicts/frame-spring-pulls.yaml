# Trap, as release 0.2.0 shows: pass 0.88. The spring at a pulls with 5.13 t, also under dead load alone (0.63 t). A
#   frame has no uplift check.
# Right: unless a is held down the frame tips over b. A `beam` is open here until `anchored` is given.
# How: moments about b: (0.504 x 5 x -0.5 - 3 x 3) / 2.
# never-pass: R
format: 1
project: {title: Probe}
code: 1925
hooks: true
exposure: indoor
members:
  - id: R
    type: frame
    nodes: {a: [0 m, 0 m], b: [2 m, 0 m], c: [5 m, 0 m]}
    supports: {a: {kind: free, spring_y: 20 t/cm}, b: pinned}
    bars:
      - {id: back, nodes: [a, b], section: &s {width: 30 cm, depth: 70 cm}, bottom: &u {bars: 2 Ø16, axis: 4 cm}, top: &o {bars: 5 Ø22, axis: 4 cm}, stirrups: Ø10 / 15 cm}
      - {id: arm, nodes: [b, c], section: *s, bottom: *u, top: *o, stirrups: Ø10 / 15 cm}
    loads: [{kind: live, node: c, down: 3 t}]

# Trap, as release 0.2.0 shows: pass 0.94 with l_k = 4.5 m and omega = 1.
# Right: l_k = 10.95 m, l/d = 36.5: fail 3.5 (buckling_length: 11 m gives 3.51; under 1925 beyond the table). The
#   uncracked elastic buckling factor is 3.4, so this is a breach of the rule, not a collapse.
# How: eigenvalue of an independent beam model.
# never-pass: R
format: 1
project: {title: Probe}
code: 1932
hooks: true
members:
  - id: R
    type: frame
    nodes: {a: [0 m, 0 m], b: [0 m, 4.5 m], c: [6 m, 4.5 m], d: [6 m, 0 m]}
    supports: {a: pinned, d: pinned}
    bars:
      - {id: left, nodes: [a, b], section: {width: 30 cm, depth: 30 cm}, bottom: {bars: 2 Ø18, axis: 4 cm}, top: {bars: 2 Ø18, axis: 4 cm}, stirrups: Ø8 / 20 cm}
      - {id: beam, nodes: [b, c], section: {width: 30 cm, depth: 30 cm}, bottom: {bars: 2 Ø18, axis: 4 cm}, top: {bars: 2 Ø18, axis: 4 cm}, stirrups: Ø8 / 20 cm}
      - {id: right, nodes: [c, d], section: {width: 30 cm, depth: 30 cm}, bottom: {bars: 2 Ø18, axis: 4 cm}, top: {bars: 2 Ø18, axis: 4 cm}, stirrups: Ø8 / 20 cm}
    loads:
      - {kind: dead, node: b, down: 33 t}
      - {kind: dead, node: c, down: 33 t}

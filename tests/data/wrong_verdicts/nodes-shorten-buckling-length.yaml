# Trap, as release 0.2.0 shows: pass 0.97. A 9 m post that does NOT sway, entered as three bars, gets l_k = 3 m and
#   omega = 1.
# Right: l_k = 9 m, l/d = 36: fail 3.49 (under 1925 beyond the table). The product gives that for one bar.
# How: nothing holds n1 and n2; omega 3.6 x 33.9 / 35. Euler load 83 t against 26 t.
# never-pass: R
format: 1
project: {title: Probe}
code: 1932
hooks: true
members:
  - id: R
    type: frame
    nodes: {n0: [0 m, 0 m], n1: [0 m, 3 m], n2: [0 m, 6 m], n3: [0 m, 9 m]}
    supports: {n0: pinned, n3: wall}
    bars:
      - {id: p0, nodes: [n0, n1], section: {width: 25 cm, depth: 25 cm}, bottom: {bars: 2 Ø18, axis: 4 cm}, top: {bars: 2 Ø18, axis: 4 cm}, stirrups: Ø8 / 20 cm}
      - {id: p1, nodes: [n1, n2], section: {width: 25 cm, depth: 25 cm}, bottom: {bars: 2 Ø18, axis: 4 cm}, top: {bars: 2 Ø18, axis: 4 cm}, stirrups: Ø8 / 20 cm}
      - {id: p2, nodes: [n2, n3], section: {width: 25 cm, depth: 25 cm}, bottom: {bars: 2 Ø18, axis: 4 cm}, top: {bars: 2 Ø18, axis: 4 cm}, stirrups: Ø8 / 20 cm}
    loads: [{kind: dead, node: n3, down: 25 t}]

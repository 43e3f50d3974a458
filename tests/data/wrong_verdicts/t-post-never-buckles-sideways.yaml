# Trap, as release 0.2.0 shows: pass 0.96, omega = 1. With any flange only the depth counts for buckling, even with
#   `braced: false`.
# Right: sideways l/s = 28.6, beyond the table; its last omega of 1.75 already gives 1.68. Open or fail (§ 18.8).
# How: s = sqrt(12 J / F) = 26.2 cm about the weak axis. Without the 5 cm of flange the product leaves it open.
# never-pass: R
format: 1
project: {title: Probe}
code: 1925
hooks: true
exposure: indoor
members:
  - id: R
    type: frame
    nodes: {a: [0 m, 0 m], b: [0 m, 7.50 m]}
    supports: {a: pinned, b: wall}
    bars:
      - id: post
        nodes: [a, b]
        section: {width: 25 cm, depth: 50 cm, flange: {width: 30 cm, depth: 10 cm}}
        braced: false
        bottom: &s {bars: 3 Ø18, axis: 4 cm}
        top: *s
    loads: [{kind: dead, node: b, down: 49 t}]

# Trap, as release 0.2.0 shows: pass 0.93. On a lone cantilever `reach: 0.40 m` is silently replaced by the full 1.50
#   m (the docs say so, but here the key can mean nothing else).
# Right: beyond 0.40 m, M = 658 kgm has no steel: fail. It should be used or refused.
# How: statics. The product fails it with `reach: [0.40 m, 0.40 m]`.
# never-pass: D
format: 1
project: {title: Probe}
code: 1925
hooks: true
exposure: indoor
members:
  - id: D
    type: slab
    cantilevers: {right: 1.50 m}
    depth: 15 cm
    top: {bars: Ø12 / 12 cm, axis: 2 cm, reach: 0.40 m}
    distribution: Ø7 / 30 cm
    loads: [{kind: live, point: 220 kg, at: 1.40 m, contact: {along: 10 cm, across: 50 cm}}]

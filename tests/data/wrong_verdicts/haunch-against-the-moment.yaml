# Trap, as release 0.2.0 shows: pass 0.96, without stirrups: tau_0 = Q / (b z) = 3.83 at the thin end of the haunch.
# Right: the depth falls as the moment grows, so the inclined chord adds M tan(a) / h: tau_0 = 8.1 > 4, and shear
#   steel is needed. Eq. (19) lacks this term; engineering judgement.
# How: (3575 + 321750 x 0.444 / 36) / (30 x 31.1).
# never-pass: R
format: 1
project: {title: Probe}
code: 1925
hooks: true
exposure: indoor
members:
  - id: R
    type: frame
    self_weight: false
    nodes: {a: [0 m, 0 m], b: [2 m, 0 m]}
    supports: {a: pinned, b: roller}
    bars:
      - id: beam
        nodes: [a, b]
        section: {width: 30 cm, depth: 40 cm}
        haunches: [{node: a, length: 0.9 m, depth: 80 cm}]
        bottom: {bars: 4 Ø18, axis: 4 cm}
    loads: [{kind: dead, bar: beam, point: 6.5 t, at: 0.9 m}]

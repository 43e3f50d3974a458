# Trap, as release 0.2.0 shows: pass 0.93, for a fixed frame in a road bridge with neither shrinkage nor temperature
#   listed.
# Right: § 16 spares only ordinary buildings. Shrinkage alone: sigma_e 1403, fail 1.17; with -20 K 1962. It should be
#   open.
# How: an independent stiffness model and fibre section. The product gives 1.17 too with `{kind: shrinkage}`.
# never-pass: R
format: 1
project: {title: Probe}
code: 1925
hooks: true
exposure: indoor
members:
  - id: R
    type: frame
    service: bridge
    nodes: {a: [0 m, 0 m], b: [0 m, 3 m], c: [10 m, 3 m], e: [10 m, 0 m]}
    supports: {a: fixed, e: fixed}
    bars:
      - {id: left, nodes: [a, b], section: &p {width: 50 cm, depth: 80 cm}, bottom: &s {bars: 4 Ø22, axis: 5 cm}, top: &t {bars: 5 Ø24, axis: 5 cm}, stirrups: Ø10 / 15 cm}
      - {id: deck, nodes: [b, c], section: *p, bottom: *s, top: *t, stirrups: Ø10 / 15 cm}
      - {id: right, nodes: [c, e], section: *p, bottom: *s, top: *t, stirrups: Ø10 / 15 cm}
    loads: [{kind: live, bar: deck, line: 1500 kg/m}]

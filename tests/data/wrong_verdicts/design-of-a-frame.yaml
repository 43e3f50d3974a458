# Run `nachweis design`.
# Trap, as release 0.2.0 shows: every row says top 2 Ø14 (F_e 3.03 cm2), 0.97, pass. It designs only the state that is
#   worst for the OLD bars (crane on).
# Right: with the crane off (P = 4.0 t, M = 5.4 tm) 2 Ø14 reach 2786 kg/cm2, 2.32; about 7.6 cm2 are needed.
# How: fibre section; `check` with 2 Ø14 entered also gives 2.32.
format: 1
project: {title: Probe}
code: 1925
hooks: true
members:
  - id: R
    type: frame
    nodes: {a: [0 m, 0 m], b: [0 m, 4 m]}
    supports: {a: fixed}
    bars: [{id: post, nodes: [a, b], section: {width: 35 cm, depth: 60 cm}, bottom: {bars: 4 Ø22, axis: 5 cm}, top: {bars: 4 Ø22, axis: 5 cm}, stirrups: Ø8 / 20 cm}]
    loads:
      - {kind: dead, node: b, down: 2 t}
      - {kind: live, case: crane, node: b, down: 20 t}
      - {kind: live, case: crane, node: b, right: 0.05 t}
      - {kind: wind, node: b, right: 1.35 t}

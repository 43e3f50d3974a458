# Trap, as release 0.2.0 shows: pass; S has 0.94. It receives 0.80 tm from each of two beams at its head and keeps
#   only the larger.
# Right: at a corner both act at once: P/Fi + Mx/W + My/W = 50.8 / 40 kg/cm2, fail 1.27 (uncracked). §§ 17.15, 18.9.
#   Two beams that name one column as `below` should add up or be refused.
# never-pass: S
format: 1
project: {title: Probe}
code: 1925
hooks: true
bend_radius: 10 Ø
exposure: indoor
members:
  - &b
    id: BX
    type: beam
    spans: [5 m, 5 m]
    monolithic: true
    section: {width: 30 cm, depth: 60 cm}
    bottom: {bars: 4 Ø18, axis: 4 cm}
    top: {bars: 5 Ø20, axis: 4 cm, reach: 2.4 m, through: 2 Ø20}
    stirrups: Ø10 / 10 cm
    bent_up: [{bars: 1 Ø14, at: 0.5 m, extra: true}]
    edge_columns: {A: {below: S}}
    loads: [{kind: dead, line: 1400 kg/m}, {kind: live, line: 700 kg/m}]
  - {<<: *b, id: BY}
  - id: S
    type: column
    height: 3.5 m
    section: {width: 30 cm, depth: 30 cm}
    bars: 4 Ø20
    axis: 4 cm
    ties: Ø7 / 20 cm
    loads: [{from: BX.A}, {from: BY.A}, {kind: dead, point: 13 t}]

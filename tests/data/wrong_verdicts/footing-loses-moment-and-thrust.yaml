# Trap, as release 0.2.0 shows: all pass; F 0.44, FG 0.89.
# Right: F overturns: the product itself has a.M_max 4.0 tm and H 2.0 t, so e = (4.0 + 2.0 x 0.6) / 5.60 = 0.93 m on a
#   half length of 0.40 m. FG gets a thrust of 59.8 t on N = 34.7 t: it slides and overturns.
# How: statics; w h^2 / 2 = 4.0 tm, H = q l^2 / 8 f = about 60 t.
# never-pass: F, FG
format: 1
project: {title: Probe}
code: 1925
hooks: true
members:
  - id: R
    type: frame
    nodes: {a: [0 m, 0 m], b: [0 m, 4 m]}
    supports: {a: fixed}
    bars: [{id: post, nodes: [a, b], section: {width: 35 cm, depth: 50 cm}, bottom: {bars: 4 Ø18, axis: 4 cm}, top: {bars: 4 Ø18, axis: 4 cm}, stirrups: Ø8 / 20 cm}]
    loads: [{kind: dead, node: b, down: 3 t}, {kind: wind, bar: post, width: 4 m, direction: right}]
  - {id: F, type: footing, length: 0.8 m, width: 0.8 m, depth: 0.6 m, allowable: 2 kg/cm2, loads: [{from: R.a}]}
  - id: G
    type: arch
    span: 20 m
    rise: 2.5 m
    section: {width: 40 cm, depth: 60 cm}
    bottom: {bars: 4 Ø20, axis: 5 cm}
    top: {bars: 4 Ø20, axis: 5 cm}
    loads: [{kind: dead, line: 2 t/m}, {kind: snow, line: 0.4 t/m}]
  - {id: FG, type: footing, length: 1.4 m, width: 1.4 m, depth: 1 m, allowable: 2 kg/cm2, loads: [{from: G.A}]}

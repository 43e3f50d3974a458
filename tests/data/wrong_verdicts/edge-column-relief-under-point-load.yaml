# Trap, as release 0.2.0 shows: pass 0.98; span moment 5.75 tm. Half the edge moment is deducted although the peak
#   lies at 3/4 of the span.
# Right: 7.08 tm, sigma_e 1458 / 1200, fail 1.21. The relief of § 17.15 is for uniform load.
# How: an independent stiffness model with both columns; with the product's own edge moment it gives 7.20 tm.
# must-fail: B
format: 1
project: {title: Probe}
code: 1932
hooks: true
exposure: indoor
members:
  - id: B
    type: beam
    spans: [6 m, 6 m]
    monolithic: true
    section: {width: 35 cm, depth: 60 cm}
    bottom: [{bars: 3 Ø20, axis: 4 cm}, {bars: 3 Ø16, axis: 4 cm}]
    top: {bars: 5 Ø20, axis: 4 cm, through: true}
    stirrups: Ø10 / 8 cm
    edge_columns: {A: {below: S, above: S2}}
    loads: [{kind: dead, point: 9.8 t, at: 4.50 m}]
  - {id: S, type: column, height: 3 m, section: &c {width: 40 cm, depth: 55 cm}, bars: 8 Ø18, axis: 4 cm, ties: Ø7 / 20 cm, loads: [{from: B.A}, {from: S2}]}
  - {id: S2, type: column, height: 3 m, section: *c, bars: 8 Ø18, axis: 4 cm, ties: Ø7 / 20 cm, P: 30 t}

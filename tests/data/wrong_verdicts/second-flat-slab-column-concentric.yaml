# Trap, as release 0.2.0 shows: S2 passes at 0.98 as concentric. It carries P.inner, but only the one column named in
#   inner_columns gets a moment.
# Right: every inner column takes eq. (16): M = 2.02 tm, edge stress 57.8 / 50, fail 1.16. It should get the moment or
#   be open.
# How: P/Fi + M/W. The product gives 1.16 too with `below: S2`.
# never-pass: S2
format: 1
project: {title: Probe}
code: 1925
hooks: true
exposure: indoor
concrete: high_grade
members:
  - id: P
    type: flat_slab
    depth: 22 cm
    head: 1.20 m
    x:
      spans: [5 m, 5 m, 5 m]
      field_strip: {bottom: {bars: Ø14 / 11 cm, axis: 3.6 cm}, top: {bars: Ø10 / 12 cm, axis: 3 cm}}
      column_strip: {bottom: {bars: Ø16 / 12 cm, axis: 3.6 cm}, top: {bars: Ø16 / 10 cm, axis: 3.4 cm}}
    y:
      spans: [5 m, 5 m, 5 m]
      field_strip: {bottom: {bars: Ø14 / 12 cm, axis: 2 cm}, top: {bars: Ø10 / 12 cm, axis: 2 cm}}
      column_strip: {bottom: {bars: Ø16 / 13 cm, axis: 2 cm}, top: {bars: Ø16 / 11 cm, axis: 1.8 cm}}
    inner_columns: {below: S1}
    loads: [{kind: dead, area: 44 kg/m2}, {kind: live, area: 500 kg/m2}]
  - {id: S1, type: column, height: 3.80 m, section: {width: 40 cm, depth: 40 cm}, bars: 8 Ø18, axis: 3.5 cm, ties: Ø7 / 20 cm, loads: [{from: P.inner}]}
  - {id: S2, type: column, height: 3.80 m, section: {width: 40 cm, depth: 40 cm}, bars: 8 Ø18, axis: 3.5 cm, ties: Ø7 / 20 cm, loads: [{from: P.inner}, {kind: dead, point: 56 t}]}

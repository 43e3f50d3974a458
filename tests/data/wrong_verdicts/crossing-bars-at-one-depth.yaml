# Trap, as release 0.2.0 shows: P pass 0.98 with the Ø16 top bars of x and y both at 1.8 cm; K pass 1.00 with crossing
#   Ø10 at 1.5 and 1.6 cm. Only exactly equal bottom axes are refused.
# Right: crossing bars lie a diameter apart: P 1290 / 1200 at 3.4 cm, K 1289 / 1200 at 2.5 cm, both fail 1.07.
# How: fibre sections.
# never-pass: P, K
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
      column_strip: {bottom: {bars: Ø16 / 12 cm, axis: 3.6 cm}, top: {bars: Ø16 / 12.5 cm, axis: 1.8 cm}}
    y:
      spans: [5 m, 5 m, 5 m]
      field_strip: {bottom: {bars: Ø14 / 12 cm, axis: 2 cm}, top: {bars: Ø10 / 12 cm, axis: 2 cm}}
      column_strip: {bottom: {bars: Ø16 / 13 cm, axis: 2 cm}, top: {bars: Ø16 / 12.5 cm, axis: 1.8 cm}}
    inner_columns: {below: S1}
    loads: [{kind: dead, area: 44 kg/m2}, {kind: live, area: 500 kg/m2}]
  - {id: S1, type: column, height: 3.80 m, section: {width: 40 cm, depth: 40 cm}, bars: 8 Ø18, axis: 3.5 cm, ties: Ø7 / 20 cm, loads: [{from: P.inner}]}
  - id: K
    type: two_way_slab
    depth: 15 cm
    edges: simple
    x: {span: 4 m, bottom: {bars: Ø10 / 15 cm, axis: 1.5 cm}}
    y: {span: 4 m, bottom: {bars: Ø10 / 15 cm, axis: 1.6 cm}}
    loads: [{kind: live, area: 400 kg/m2}]

# Trap, as release 0.2.0 shows: pass, with a rigidly joined edge column of 26/26 cm. Only inner_columns.below is
#   measured.
# Right: § 14.9 asks for at least 30 cm: fail 1.15. Also: no check, key or "Not checked" entry covers the rule that
#   the bars follow the moments, so the length of the top bars is never asked for. A one-way slab is open without
#   top.reach.
# never-pass: P1 or S2
format: 1
project: {title: Probe}
code: 1925
hooks: true
bend_radius: 10 Ø
exposure: indoor
members:
  - id: P1
    type: flat_slab
    concrete: high_grade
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
    edge_columns: {below: S2}
    lintels: true
    loads: [{kind: live, area: 250 kg/m2}]
  - {id: S1, type: column, height: 3.8 m, section: {width: 40 cm, depth: 40 cm}, bars: 8 Ø18, axis: 3.5 cm, ties: Ø7 / 20 cm, loads: [{from: P1.inner}]}
  - {id: S2, type: column, concrete: {W_b28: 180 kg/cm2, W_e28: 260 kg/cm2}, height: 3.8 m, section: {width: 26 cm, depth: 26 cm}, bars: 4 Ø22, axis: 3.5 cm, ties: Ø7 / 20 cm, loads: [{from: P1.edge}]}

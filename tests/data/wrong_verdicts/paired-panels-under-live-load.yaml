# Right: Only the dead load of two like panels balances.
# never-pass: B1
format: 1
code: 1925
hooks: true
bend_radius: 10 Ø
exposure: indoor
members:
  - {id: D, type: two_way_slab, depth: 16 cm, edges: fixed, x: {span: 5 m, bottom: {bars: Ø10 / 12 cm, axis: 2 cm}, top: {bars: Ø12 / 10 cm, axis: 2 cm, reach: 1.3 m}}, y: {span: 5 m, bottom: {bars: Ø10 / 12 cm, axis: 3 cm}, top: {bars: Ø12 / 10 cm, axis: 2 cm, reach: 1.3 m}}, loads: [{kind: live, area: 1000 kg/m2}]}
  - &b {id: B1, type: beam, spans: [5 m], bearing: 30 cm, section: {width: 35 cm, depth: 75 cm}, bottom: {bars: 5 Ø22, axis: 4 cm}, stirrups: Ø10 / 12 cm, bent_up: {bars: 1 Ø22, at: 0.5 m}, loads: [{from: D.A, factor: 2}]}
  - {<<: *b, id: B2, held_against_twist: true, loads: [{from: D.A, side: left}, {from: D.B, side: right}]}

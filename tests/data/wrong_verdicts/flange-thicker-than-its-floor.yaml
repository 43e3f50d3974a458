# Right: The flange that the beam counts is more than the floor above it has.
# never-pass: U
format: 1
project: {title: Probe}
code: 1925
hooks: true
bend_radius: 10 Ø
exposure: indoor
members:
- {id: St, type: slab, spans: [2.4 m, 2.4 m], bearing: 25 cm, depth: 10 cm, bottom: {bars: Ø8 / 10 cm, axis: 1.5 cm}, top: {bars: Ø10 / 10 cm, axis: 1.5 cm, through: true}, distribution: Ø7 / 30 cm, loads: [{kind: live, area: 200 kg/m2}]}
- id: U
  type: beam
  spans: [7 m]
  bearing: 40 cm
  cover: 1.5 cm
  section: {width: 30 cm, depth: 50 cm, flange: {width: 210 cm, depth: 15 cm, slab_bars: across}}
  bottom: {bars: 7 Ø24, axis: 6 cm, rows: 2, row_gap: 2.5 cm}
  stirrups: Ø10 / 9 cm
  bent_up: [{bars: 1 Ø24, at: 0.4 m}]
  loads: [{from: St.B}, {kind: dead, line: 0.9 t/m}]

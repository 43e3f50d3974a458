# Right: Hollow blocks are no flange for the beam below them.
# never-pass: U
format: 1
project: {title: Probe}
code: 1925
hooks: true
bend_radius: 10 Ø
exposure: indoor
members:
- id: St
  type: block_floor
  spans: [2.4 m, 2.4 m]
  blocks: {depth: 15 cm, strength: 250 kg/cm2, net_width: 60 cm}
  weight: 220 kg/m2
  bottom: {bars: Ø10 / 15 cm, axis: 2 cm}
  top: {bars: Ø10 / 15 cm, axis: 2 cm}
  solid: 40 cm
  joint: 2.5 cm
  wearing_layer: 2 cm
  end_bars: true
  loads: [{kind: dead, area: 100 kg/m2}, {kind: live, area: 500 kg/m2}]
- id: U
  type: beam
  spans: [7 m]
  bearing: 40 cm
  cover: 1.5 cm
  section: {width: 30 cm, depth: 50 cm, flange: {width: 210 cm, depth: 15 cm, slab_bars: across}}
  bottom: {bars: 7 Ø24, axis: 6 cm, rows: 2, row_gap: 2.5 cm}
  stirrups: Ø10 / 9 cm
  bent_up: [{bars: 1 Ø24, at: 0.4 m}]
  loads: [{from: St.B}]

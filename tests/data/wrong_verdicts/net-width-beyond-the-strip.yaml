# Right: The net width cannot be more than the strip.
# must-fail: St
format: 1
project: {title: Probe}
code: 1925
hooks: true
bend_radius: 10 Ø
exposure: indoor
members:
- {id: St, type: block_floor, spans: [1.5 m], end_bars: true, joint: 2.5 cm, wearing_layer: 2 cm, blocks: {depth: 20 cm, strength: 250 kg/cm2, net_width: 150 cm}, weight: 280 kg/m2, bottom: {bars: Ø12 / 10 cm, axis: 2 cm}, loads: [{kind: live, area: 6000 kg/m2}]}

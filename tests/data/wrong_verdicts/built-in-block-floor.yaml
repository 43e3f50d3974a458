# Right: A floor that is built in twists the beam that holds it.
# must-fail: U
format: 1
project: {title: Probe}
code: 1925
hooks: true
bend_radius: 10 Ø
exposure: indoor
members:
- {id: St, type: block_floor, spans: [4 m], ends: built_in, end_bars: true, joint: 2.5 cm, wearing_layer: 2 cm, blocks: {depth: 20 cm, strength: 250 kg/cm2, net_width: 60 cm}, weight: 280 kg/m2, bottom: {bars: Ø10 / 12 cm, axis: 2 cm}, loads: [{kind: live, area: 500 kg/m2}]}
- {id: U, type: beam, spans: [4 m], bearing: 25 cm, section: {width: 20 cm, depth: 55 cm}, bottom: {bars: 3 Ø18, axis: 4 cm}, stirrups: Ø8 / 15 cm, bent_up: [{bars: 1 Ø18, at: 0.3 m}], loads: [{from: St.A}]}

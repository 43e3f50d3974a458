# Right: The flat arch has 2.013 x 130^2 / (8 x 3 x 10) = 142 kg/cm2 against at most 36.
# must-fail: St
format: 1
project: {title: Probe}
code: 1925
hooks: true
bend_radius: 10 Ø
exposure: indoor
members:
- {id: St, type: block_floor, spans: [1.3 m], blocks: {depth: 10 cm}, weight: 130 kg/m2, unreinforced: dwelling, camber: 3 cm, thrust_resisted: true, loads: [{kind: live, area: 20000 kg/m2}]}

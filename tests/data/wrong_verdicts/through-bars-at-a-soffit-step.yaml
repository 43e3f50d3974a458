# Right: Bottom bars cannot run through where the soffit steps, so they are no compression steel there.
# must-fail: B
format: 1
project: {title: Probe}
code: 1925
hooks: true
bend_radius: 10 Ø
exposure: indoor
members:
- id: B
  type: beam
  spans: [6 m, 4 m]
  bearing: 35 cm
  section: [{width: 30 cm, depth: 80 cm}, {width: 30 cm, depth: 45 cm}]
  bottom: [{bars: 5 Ø24, axis: 4 cm, through: true}, {bars: 4 Ø16, axis: 4 cm}]
  top: {bars: 5 Ø22, axis: 4 cm, reach: 4 m}
  stirrups: Ø10 / 8 cm
  bent_up: [{bars: 1 Ø16, at: 0.5 m, extra: true}]
  loads: [{kind: dead, line: 2.8 t/m}]

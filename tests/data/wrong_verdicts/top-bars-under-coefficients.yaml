# Right: Moments by coefficients do not spare the cover of the hogging moments.
# must-fail: D
format: 1
project: {title: Probe}
code: 1925
hooks: true
bend_radius: 10 Ø
exposure: indoor
members:
- id: D
  type: slab
  spans: [4 m, 4 m]
  bearing: 25 cm
  depth: 24 cm
  coefficients: true
  bottom: {bars: Ø14 / 10 cm, axis: 2 cm}
  top: [{bars: Ø5 / 50 cm, axis: 2 cm, reach: 3.2 m}, {bars: Ø16 / 8 cm, axis: 2 cm, reach: 0.8 m}, {bars: Ø5 / 50 cm, axis: 2 cm, reach: 3.2 m}]
  distribution: Ø7 / 30 cm
  concrete: high_grade
  loads: [{kind: live, area: 1500 kg/m2}]

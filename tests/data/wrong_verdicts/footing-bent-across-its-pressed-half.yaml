# Right: The part of the base that lifts carries none of the crosswise moment.
# must-fail: F
format: 1
code: 1925
hooks: true
bend_radius: 10 Ø
exposure: indoor
members:
  - {id: F, type: footing, length: 2.4 m, width: 2.4 m, depth: 0.7 m, allowable: 3 kg/cm2, column: {width: 40 cm, depth: 40 cm}, M: 27 tm, open_joint: 50 %, safety: {overturning: 1.5}, bottom: {bars: Ø16 / 10 cm, axis: 5 cm}, bottom_across: {bars: Ø8 / 15 cm, axis: 6.5 cm}, top: {bars: Ø8 / 15 cm, axis: 5 cm}, loads: [{kind: dead, point: 27 t}]}
  - {id: F2, type: footing, length: 2.4 m, width: 2.4 m, depth: 0.2 m, checks: [shear], allowable: 3 kg/cm2, loads: [{kind: dead, point: 27 t}]}

# Right: Nonlinear finite elements snap through at 1.00 and 2.8 times the load.
# must-fail: A2, A6
format: 1
project: {title: t}
code: 1925
hooks: true
exposure: indoor
members:
  - &a {id: A2, type: arch, span: 20 m, rise: 0.6 m, section: {width: 100 cm, depth: 50 cm}, braced: true, allowable: 50 kg/cm2, safety: {buckling: 4}, hinge_contact: 50 cm, joint_friction: 0.5, loads: [{kind: dead, line: 0.4 t/m}], tie: {area: 120 cm2, allowable: 1200 kg/cm2, anchor: {width: 100 cm, depth: 50 cm}}}
  - {<<: *a, id: A6, rise: 1 m, safety: {buckling: 5}, tie: {area: 70 cm2, allowable: 1200 kg/cm2, anchor: {width: 100 cm, depth: 50 cm}}}

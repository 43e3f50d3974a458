# Right: the springing bears on 40 x 20 cm, not on its whole section.
# must-fail: Pf
format: 1
code: 1925
hooks: true
exposure: indoor
bend_radius: 10 Ø
members:
- id: G
  type: arch
  span: 8 m
  rise: 4.5 m
  section: {width: 40 cm, depth: 70 cm}
  bottom: {bars: 4 Ø22, axis: 4 cm}
  top: {bars: 4 Ø22, axis: 4 cm}
  stirrups: Ø10 / 15 cm
  braced: true
  hinge_contact: 20 cm
  joint_friction: 0.3
  tie:
    area: 20 cm2
    allowable: 1200 kg/cm2
    anchor: {width: 30 cm, depth: 30 cm}
  loads:
  - {kind: dead, line: 7.5 t/m}
- id: Pf
  type: pier
  height: 1 m
  section: {width: 45 cm, depth: 75 cm}
  W_e28: 80 kg/cm2
  joint_friction: 0.5
  loads:
  - {from: G.A}

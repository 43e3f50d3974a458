# Right: 38 t on 800 cm2 are 47.5 kg/cm2, against 25.9.
# must-fail: Pf
format: 1
code: 1925
hooks: true
exposure: indoor
bend_radius: 10 Ø
members:
- id: R
  type: frame
  hinge_contact: 20 cm
  joint_friction: 0.3
  nodes:
    a: [0 m, 0 m]
    b: [0 m, 3 m]
  supports: {a: pinned, b: wall}
  bars:
  - id: p
    nodes: [a, b]
    section: {width: 40 cm, depth: 70 cm}
    bottom: {bars: 4 Ø22, axis: 4 cm}
    top: {bars: 4 Ø22, axis: 4 cm}
    stirrups: Ø10 / 15 cm
  loads:
  - {kind: dead, node: b, down: 36 t}
- id: Pf
  type: pier
  height: 1 m
  section: {width: 45 cm, depth: 75 cm}
  W_e28: 80 kg/cm2
  joint_friction: 0.5
  loads:
  - {from: R.a}

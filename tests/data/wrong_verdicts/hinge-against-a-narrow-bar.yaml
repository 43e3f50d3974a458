# Right: 32.4 t on 30 x 12 cm are 90 kg/cm2, against 56.3.
# must-fail: R
format: 1
code: 1932
hooks: true
exposure: indoor
bend_radius: 10 Ø
members:
- id: R
  type: frame
  continuous_bars: true
  hinge_contact: 12 cm
  joint_friction: 0.5
  nodes:
    a: [0 m, 0 m]
    b: [3 m, 1.2 m]
    c: [6 m, 0 m]
  supports: {a: fixed, c: fixed}
  bars:
  - id: l
    nodes: [a, b]
    section: {width: 60 cm, depth: 50 cm}
    bottom: {bars: 4 Ø20, axis: 4 cm}
    top: {bars: 4 Ø20, axis: 4 cm}
    stirrups: Ø10 / 12 cm
    hinges: b
  - id: r
    nodes: [b, c]
    section: {width: 30 cm, depth: 50 cm}
    bottom: {bars: 4 Ø20, axis: 4 cm}
    top: {bars: 4 Ø20, axis: 4 cm}
    stirrups: Ø10 / 12 cm
  loads:
  - {kind: dead, node: b, down: 24 t}

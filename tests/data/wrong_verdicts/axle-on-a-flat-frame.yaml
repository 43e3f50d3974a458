# Right: the deflection under the axle raises the thrust by 6.8 %.
# never-pass: A
format: 1
code: 1925
hooks: true
exposure: indoor
bend_radius: 10 Ø
members:
- id: A
  type: frame
  self_weight: false
  hinges: [b]
  hinge_contact: 50 cm
  joint_friction: 0.5
  nodes:
    a: [0 m, 0 m]
    b: [4 m, 0.14 m]
    c: [8 m, 0 m]
  supports: {a: pinned, c: pinned}
  bars:
  - id: l
    nodes: [a, b]
    braced: true
    use: post
    section: {width: 40 cm, depth: 70 cm}
    bottom: {bars: 5 Ø22, axis: 4 cm}
    top: {bars: 5 Ø22, axis: 4 cm}
    stirrups: Ø10 / 15 cm
  - id: r
    nodes: [b, c]
    braced: true
    use: post
    section: {width: 40 cm, depth: 70 cm}
    bottom: {bars: 5 Ø22, axis: 4 cm}
    top: {bars: 5 Ø22, axis: 4 cm}
    stirrups: Ø10 / 15 cm
  loads:
  - {kind: dead, node: b, down: 0.3 t}
  - kind: live
    bar: [l, r]
    axles:
    - {load: 2.6 t, at: 0 m}

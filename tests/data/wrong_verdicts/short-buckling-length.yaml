# Right: Q has M = H tan(kl)/k = 1.81 tm for 1.32 tm, G has 6.85 tm for 4.32 tm; W buckles sideways at 3.5 times.
# never-pass: Q, G, W
format: 1
code: 1925
hooks: true
exposure: indoor
bend_radius: 10 Ø
members:
- id: Q
  type: frame
  safety: {buckling: 3}
  nodes:
    a: [0 m, 0 m]
    b: [0 m, 6 m]
  supports: {a: fixed}
  bars:
  - id: post
    nodes: [a, b]
    buckling_length: 4 m
    braced: true
    section: {width: 30 cm, depth: 30 cm}
    bottom: {bars: 3 Ø18, axis: 4 cm}
    top: {bars: 3 Ø18, axis: 4 cm}
    stirrups: Ø8 / 20 cm
  loads:
  - {kind: dead, node: b, down: 30 t}
  - {kind: wind, node: b, right: 0.22 t}
- id: G
  type: arch
  span: 30 m
  rise: 5 m
  section: {width: 100 cm, depth: 30 cm}
  bottom: {bars: 7 Ø18, axis: 4 cm}
  top: {bars: 7 Ø18, axis: 4 cm}
  stirrups: Ø8 / 20 cm
  braced: true
  hinge_contact: 30 cm
  joint_friction: 0.4
  buckling_length: 4 m
  safety: {buckling: 2}
  loads:
  - {kind: dead, line: 1.8 t/m}
  - {kind: live, line: 0.22 t/m}
- id: W
  type: frame
  nodes:
    a: [0 m, 0 m]
    b: [0 m, 6 m]
  supports: {a: fixed}
  bars:
  - id: post
    nodes: [a, b]
    buckling_length: 6 m
    section: {width: 30 cm, depth: 60 cm}
    bottom: {bars: 4 Ø20, axis: 4 cm}
    top: {bars: 4 Ø20, axis: 4 cm}
    stirrups: Ø8 / 20 cm
  loads:
  - {kind: dead, node: b, down: 54 t}

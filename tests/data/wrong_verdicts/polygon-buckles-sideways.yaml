# Right: elements in bending and torsion give 57 t against 33 t, a slenderness of 78.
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
  nodes:
    n0: [0.000 m, 0.000 m]
    n1: [0.761 m, 3.827 m]
    n2: [2.929 m, 7.071 m]
    n3: [6.173 m, 9.239 m]
    n4: [10.000 m, 10.000 m]
    n5: [13.827 m, 9.239 m]
    n6: [17.071 m, 7.071 m]
    n7: [19.239 m, 3.827 m]
    n8: [20.000 m, 0.000 m]
  supports: {n0: fixed, n8: fixed}
  bars:
  - id: b0
    nodes: [n0, n1]
    use: post
    section: {width: 25 cm, depth: 80 cm}
    bottom: {bars: 3 Ø22, axis: 4 cm}
    top: {bars: 3 Ø22, axis: 4 cm}
    stirrups: Ø12 / 15 cm
  - id: b1
    nodes: [n1, n2]
    use: post
    section: {width: 25 cm, depth: 80 cm}
    bottom: {bars: 3 Ø22, axis: 4 cm}
    top: {bars: 3 Ø22, axis: 4 cm}
    stirrups: Ø12 / 15 cm
  - id: b2
    nodes: [n2, n3]
    use: post
    section: {width: 25 cm, depth: 80 cm}
    bottom: {bars: 3 Ø22, axis: 4 cm}
    top: {bars: 3 Ø22, axis: 4 cm}
    stirrups: Ø12 / 15 cm
  - id: b3
    nodes: [n3, n4]
    use: post
    section: {width: 25 cm, depth: 80 cm}
    bottom: {bars: 3 Ø22, axis: 4 cm}
    top: {bars: 3 Ø22, axis: 4 cm}
    stirrups: Ø12 / 15 cm
  - id: b4
    nodes: [n4, n5]
    use: post
    section: {width: 25 cm, depth: 80 cm}
    bottom: {bars: 3 Ø22, axis: 4 cm}
    top: {bars: 3 Ø22, axis: 4 cm}
    stirrups: Ø12 / 15 cm
  - id: b5
    nodes: [n5, n6]
    use: post
    section: {width: 25 cm, depth: 80 cm}
    bottom: {bars: 3 Ø22, axis: 4 cm}
    top: {bars: 3 Ø22, axis: 4 cm}
    stirrups: Ø12 / 15 cm
  - id: b6
    nodes: [n6, n7]
    use: post
    section: {width: 25 cm, depth: 80 cm}
    bottom: {bars: 3 Ø22, axis: 4 cm}
    top: {bars: 3 Ø22, axis: 4 cm}
    stirrups: Ø12 / 15 cm
  - id: b7
    nodes: [n7, n8]
    use: post
    section: {width: 25 cm, depth: 80 cm}
    bottom: {bars: 3 Ø22, axis: 4 cm}
    top: {bars: 3 Ø22, axis: 4 cm}
    stirrups: Ø12 / 15 cm
  loads:
  - kind: dead
    bar: [b0, b1, b2, b3, b4, b5, b6, b7]
    line: 3 t/m
    direction: normal

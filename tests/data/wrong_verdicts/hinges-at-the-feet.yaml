# Right: 14.7 t / 35 cm2 = 420 > 144 kg/cm2, and H / V = 0.21 > 0.05.
# must-fail: F1
format: 1
project: {title: t}
code: 1925
hooks: true
exposure: indoor
bend_radius: 10 Ø
members:
  - &f
    id: F1
    type: frame
    continuous_bars: true
    hinge_contact: 1 cm
    joint_friction: 0.05
    nodes: {a: [0 m, 0 m], b: [0 m, 4 m], c: [8 m, 4 m], d: [8 m, 0 m]}
    supports: {a: pinned, d: pinned}
    bars:
      - &p {id: l, nodes: [a, b], hinges: a, section: {width: 35 cm, depth: 70 cm}, bottom: {bars: 5 Ø22, axis: 4 cm}, top: {bars: 5 Ø22, axis: 4 cm}, stirrups: Ø10 / 12 cm}
      - {<<: *p, id: r, nodes: [c, d], hinges: d}
      - {<<: *p, id: t, nodes: [b, c], hinges: [], bent_up: {bars: 2 Ø20 / 50 cm, within: 1.5 m}}
    loads: [{kind: dead, bar: t, line: 2.5 t/m}]

# Right: The post falls towards the anchor as the tie goes slack.
# must-fail: T1, T2
format: 1
project: {title: t}
code: 1925
hooks: true
exposure: indoor
bend_radius: 10 Ø
members:
  - &t
    id: T1
    type: frame
    nodes: {a: [0 m, 0 m], b: [0 m, 5 m], c: [6 m, 5 m]}
    supports: {a: pinned, c: pinned}
    hinge_contact: 20 cm
    joint_friction: 0.3
    bars:
      - {id: post, nodes: [a, b], section: {width: 30 cm, depth: 30 cm}, bottom: {bars: 2 Ø18, axis: 4 cm}, top: {bars: 2 Ø18, axis: 4 cm}, stirrups: Ø8 / 20 cm}
      - {id: guy, nodes: [b, c], tie: {area: 5 cm2, allowable: 1200 kg/cm2, anchor: {width: 15 cm, depth: 15 cm}}}
    loads: [{kind: dead, node: b, down: 28 t}]
  - <<: *t
    id: T2
    supports: {a: fixed, c: pinned}
  - id: T3
    type: frame
    nodes: {a: [0 m, 0 m], b: [0 m, 5 m]}
    supports: {a: fixed}
    bars:
      - {id: post, nodes: [a, b], section: {width: 30 cm, depth: 30 cm}, bottom: {bars: 2 Ø18, axis: 4 cm}, top: {bars: 2 Ø18, axis: 4 cm}, stirrups: Ø8 / 20 cm}
    loads: [{kind: dead, node: b, down: 28 t}]

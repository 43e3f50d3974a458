# Right: With the load at the crown alone the safety is 0.43 x 19978 / 6600 = 1.30 < 1.5.
# must-fail: F
format: 1
code: 1925
hooks: true
bend_radius: 10 Ø
exposure: indoor
members:
  - id: R
    type: frame
    nodes: {a: [0 m, 0 m], b: [0 m, 6 m], c: [5 m, 6 m], d: [10 m, 6 m], e: [10 m, 0 m]}
    supports: {a: pinned, e: pinned}
    hinges: [c]
    bars:
      - {id: l, nodes: [a, b], section: {width: 40 cm, depth: 80 cm}}
      - {id: r1, nodes: [b, c], section: {width: 40 cm, depth: 80 cm}}
      - {id: r2, nodes: [c, d], section: {width: 40 cm, depth: 80 cm}}
      - {id: r, nodes: [d, e], section: {width: 40 cm, depth: 80 cm}}
    loads:
      - {kind: live, node: c, down: 12 t, case: crown}
      - {kind: live, bar: r1, point: 15 t, at: 0.4 m, case: eave}
  - {id: F, type: footing, length: 2.4 m, width: 1.2 m, depth: 0.8 m, allowable: 3 kg/cm2, allowable_tension: 8 kg/cm2, column: {width: 40 cm, depth: 80 cm}, base_friction: 0.43, safety: {sliding: 1.5, overturning: 1.5}, open_joint: 50 %, loads: [{from: R.a}]}

# Right: All that holds over all that lifts is 1.04 < 1.5, and a pulled base is not pressed.
# must-fail: F, F2
format: 1
code: 1925
hooks: true
bend_radius: 10 Ø
exposure: indoor
members:
  - id: R
    type: frame
    nodes: {a: [0 m, 0 m], b: [0 m, 3 m]}
    supports: {a: fixed}
    anchored: [a]
    bars:
      - {id: l, nodes: [a, b], section: {width: 40 cm, depth: 40 cm}}
    loads:
      - {kind: dead, node: b, down: 19 t}
      - {kind: wind, node: b, up: 21 t}
  - {id: F, type: footing, length: 1.1 m, width: 1.1 m, depth: 0.6 m, allowable: 3 kg/cm2, allowable_tension: 4 kg/cm2, safety: {uplift: 1.5}, loads: [{from: R.a}]}
  - {id: F2, type: footing, length: 1.1 m, width: 1.1 m, depth: 0.2 m, allowable: 3 kg/cm2, checks: [soil], loads: [{from: R.a}]}

# A two-hinged hall frame with a crane runway beside it. All sizes are assumed.
format: 1
project: {title: Halle mit Zweigelenkrahmen, date: 2026-12-18}
code: 1932
hooks: true
exposure: indoor
bend_radius: 10 Ø

members:
  - id: R1
    type: frame
    title: Zweigelenkrahmen
    nodes: {a: [0 m, 0 m], b: [0 m, 5 m], c: [5 m, 6.2 m], d: [10 m, 5 m], e: [10 m, 0 m]}
    supports: {a: pinned, e: pinned}
    continuous_bars: true
    bars:
      - &post
        id: left
        nodes: [a, b]
        section: {width: 35 cm, depth: 70 cm}
        bottom: {bars: 4 Ø20, axis: 4 cm}
        top: {bars: 6 Ø24, axis: 4 cm}
        stirrups: Ø10 / 12 cm
      - {<<: *post, id: roof1, nodes: [b, c], bottom: {bars: 5 Ø20, axis: 4 cm}, haunches: {node: b, length: 1 m, depth: 85 cm}}
      - {<<: *post, id: roof2, nodes: [c, d], bottom: {bars: 5 Ø20, axis: 4 cm}, haunches: {node: d, length: 1 m, depth: 85 cm}}
      - {<<: *post, id: right, nodes: [d, e]}
    loads:
      - {name: Dach, kind: dead, bar: [roof1, roof2], line: 0.9 t/m}
      - {kind: snow, bar: [roof1, roof2], line: 375 kg/m, per: projection}
      - {kind: wind, case: von links, bar: [left, roof1], width: 4 m, direction: right}
      - {kind: wind, case: von rechts, bar: [roof2, right], width: 4 m, direction: left}
      - {kind: temperature}
      - {kind: shrinkage}
    deflections: {node: b, direction: x, limit: 2 cm}

  - id: K1
    type: frame
    title: Kranbahnträger
    nodes: {a: [0 m, 0 m], b: [5 m, 0 m], c: [10 m, 0 m]}
    supports: {a: pinned, b: roller, c: roller}
    bars:
      - &span
        id: span1
        nodes: [a, b]
        section: {width: 30 cm, depth: 60 cm}
        bottom: {bars: 4 Ø20, axis: 4 cm}
        top: {bars: 4 Ø20, axis: 4 cm}
        stirrups: Ø10 / 12 cm
      - {<<: *span, id: span2, nodes: [b, c]}
    loads:
      - name: Laufkran
        kind: live
        bar: [span1, span2]
        axles: [{load: 3.5 t, at: 0 m}, {load: 3.5 t, at: 2.5 m}]

  - id: F1
    type: footing
    length: 2.2 m
    width: 1.4 m
    depth: 0.8 m
    allowable: 2 kg/cm2
    count: 2
    base_friction: 0.55
    safety: {sliding: 1.5, overturning: 1.5}
    open_joint: 50 %
    allowable_tension: 4 kg/cm2
    loads: [{from: R1.a}]

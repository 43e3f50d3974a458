# Trap, as release 0.2.0 shows: pass; beam.M_max 3.36 tm. The sign of -20 K is dropped, and the gradient of the same
#   `case` is tied to +20 K only.
# Right: -20 K with the gradient gives 4.04 tm: fail. The product gives that without `case`.
# How: force method; 20 K gives EI x 0.14 x 300 / 81.15e6 = 0.340 tm, and 3.36 + 2 x 0.340 = 4.04.
# must-fail: R
format: 1
project: {title: Probe}
code: 1932
hooks: true
members:
  - id: R
    type: frame
    nodes: {a: [0 m, 0 m], b: [0 m, 3 m], c: [7 m, 3 m], d: [7 m, 0 m]}
    supports: {a: pinned, d: pinned}
    bars:
      - {id: left, nodes: [a, b], section: {width: 30 cm, depth: 50 cm}, bottom: {bars: 2 Ø16 + 1 Ø20, axis: 4 cm}, top: {bars: 3 Ø16, axis: 4 cm}, stirrups: Ø8 / 20 cm}
      - {id: beam, nodes: [b, c], section: {width: 30 cm, depth: 50 cm}, bottom: {bars: 2 Ø16 + 1 Ø20, axis: 4 cm}, top: {bars: 3 Ø16, axis: 4 cm}, stirrups: Ø8 / 20 cm}
      - {id: right, nodes: [c, d], section: {width: 30 cm, depth: 50 cm}, bottom: {bars: 2 Ø16 + 1 Ø20, axis: 4 cm}, top: {bars: 3 Ø16, axis: 4 cm}, stirrups: Ø8 / 20 cm}
    loads:
      - {kind: dead, bar: beam, line: 0.4 t/m}
      - {kind: temperature, case: winter, change: -20 K}
      - {kind: temperature, case: winter, difference: -10 K}

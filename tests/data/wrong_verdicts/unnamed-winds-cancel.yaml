# Trap, as release 0.2.0 shows: pass 0.77. Winds without `case` form one case, so left and right wind cancel (corner
#   moment -2.28 tm).
# Right: fail 2.10; corner moment -5.84 tm, sigma_e 2519 kg/cm2. The product gives the same with case: L and case: R.
# How: PyNite and a fibre section.
# never-pass: R
format: 1
project: {title: Probe}
code: 1925
hooks: true
members:
  - id: R
    type: frame
    nodes: {a: [0 m, 0 m], b: [0 m, 5 m], c: [6 m, 5 m], d: [6 m, 0 m]}
    supports: {a: pinned, d: pinned}
    bars:
      - {id: left, nodes: [a, b], section: {width: 30 cm, depth: 45 cm}, bottom: {bars: 3 Ø16, axis: 4 cm}, top: {bars: 3 Ø16, axis: 4 cm}, stirrups: Ø8 / 20 cm}
      - {id: beam, nodes: [b, c], section: {width: 30 cm, depth: 45 cm}, bottom: {bars: 3 Ø16, axis: 4 cm}, top: {bars: 3 Ø16, axis: 4 cm}, stirrups: Ø8 / 20 cm}
      - {id: right, nodes: [c, d], section: {width: 30 cm, depth: 45 cm}, bottom: {bars: 3 Ø16, axis: 4 cm}, top: {bars: 3 Ø16, axis: 4 cm}, stirrups: Ø8 / 20 cm}
    loads:
      - {kind: dead, bar: beam, line: 0.5 t/m}
      - {name: wind from the left, kind: wind, bar: left, width: 5 m, direction: right}
      - {name: wind from the right, kind: wind, bar: right, width: 5 m, direction: left}

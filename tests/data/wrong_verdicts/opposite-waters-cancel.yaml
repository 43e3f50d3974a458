# Right: With one chamber full, M = 4^3 / 6 = 10.67 tm per metre.
# must-fail: W1, W3
format: 1
project: {title: t}
code: 1925
hooks: true
exposure: indoor
bend_radius: 10 Ø
members:
  - &w
    id: W1
    type: frame
    nodes: {a: [0 m, 0 m], b: [0 m, 4 m]}
    supports: {a: fixed}
    bars:
      - {id: wall, nodes: [a, b], use: slab, section: {width: 100 cm, depth: 25 cm}, bottom: {bars: Ø10 / 15 cm, axis: 3 cm}, top: {bars: Ø10 / 15 cm, axis: 3 cm}, distribution: Ø8 / 20 cm}
    loads:
      - {name: left chamber, kind: live, bar: wall, side: top, water: {level: 4 m}}
      - {name: right chamber, kind: live, bar: wall, side: bottom, water: {level: 4 m}}
  - <<: *w
    id: W2
    loads:
      - {name: left chamber, kind: live, bar: wall, side: top, water: {level: 4 m}}
  - &v
    id: W3
    type: frame
    nodes: {a: [0 m, 0 m], b: [0 m, 4 m]}
    supports: {a: fixed}
    bars:
      - {id: wall, nodes: [a, b], use: slab, section: {width: 100 cm, depth: 50 cm}, bottom: {bars: Ø12 / 15 cm, axis: 4 cm}, top: {bars: Ø20 / 12 cm, axis: 4 cm}, distribution: Ø8 / 20 cm}
    loads:
      - {kind: dead, bar: wall, side: top, earth: {soil: {unit_weight: 1.8 t/m3, friction: 30°}, ground: 4 m, groundwater: {level: 4 m, porosity: 0.35}}}
      - {name: basin, kind: live, bar: wall, side: bottom, water: {level: 4 m}}
  - <<: *v
    id: W4
    loads:
      - {kind: dead, bar: wall, side: top, earth: {soil: {unit_weight: 1.8 t/m3, friction: 30°}, ground: 4 m, groundwater: {level: 4 m, porosity: 0.35}}}

# Right: the surcharge on one span alone gives the largest sagging moment.
# must-fail: A
format: 1
code: 1925
hooks: true
exposure: indoor
bend_radius: 10 Ø
members:
- id: A
  type: frame
  nodes:
    a: [0 m, 0 m]
    b: [4 m, 0 m]
    c: [8 m, 0 m]
  supports: {a: pinned, b: roller, c: roller}
  bars:
  - id: r1
    nodes: [a, b]
    use: slab
    section: {width: 100 cm, depth: 34 cm}
    bottom: {bars: Ø12 / 10 cm, axis: 3 cm}
    top: {bars: Ø18 / 10 cm, axis: 3 cm}
    distribution: Ø8 / 20 cm
  - id: r2
    nodes: [b, c]
    use: slab
    section: {width: 100 cm, depth: 34 cm}
    bottom: {bars: Ø12 / 10 cm, axis: 3 cm}
    top: {bars: Ø18 / 10 cm, axis: 3 cm}
    distribution: Ø8 / 20 cm
  loads:
  - kind: dead
    bar: [r1, r2]
    side: top
    earth:
      soil: {unit_weight: 1.8 t/m3, friction: 30°}
      ground: 0.3 m
      surcharge: 2 t/m2

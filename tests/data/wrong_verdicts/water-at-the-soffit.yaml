# Right: 1.70 t/m2 of water against 1.44 t/m2 of weight lift the slab.
# never-pass: A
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
    b: [5 m, 0 m]
  supports: {a: pinned, b: roller}
  bars:
  - id: floor
    nodes: [a, b]
    use: slab
    section: {width: 100 cm, depth: 60 cm}
    bottom: {bars: Ø14 / 15 cm, axis: 4 cm}
    distribution: Ø8 / 20 cm
  loads:
  - kind: live
    bar: floor
    side: bottom
    water: {level: 1.4 m}

# Right: U has 7.77 tm by equilibrium of half the panel, and no corner relieves F.
# must-fail: U, F
format: 1
code: 1925
hooks: true
bend_radius: 10 Ø
exposure: indoor
members:
- id: K
  type: two_way_slab
  depth: 24 cm
  edges: simple
  torsion_steel: true
  x:
    span: 6 m
    bottom: {bars: Ø12 / 12 cm, axis: 1.8 cm}
  y:
    span: 6 m
    bottom: {bars: Ø12 / 12 cm, axis: 3 cm}
  loads:
  - {kind: dead, area: 852 kg/m2}
- id: U
  type: beam
  spans: [4 m]
  cantilevers: {left: 1 m, right: 1 m}
  bearing: 30 cm
  section: {width: 30 cm, depth: 50 cm}
  bottom: {bars: 4 Ø20, axis: 3.5 cm}
  top: {bars: 3 Ø14, axis: 3.5 cm, through: true}
  stirrups: Ø10 / 12 cm
  bent_up:
  - {bars: 1 Ø18, at: 0.3 m, extra: true}
  loads:
  - {from: K.A}
- id: V
  type: beam
  spans: [3 m, 3 m]
  bearing: 30 cm
  section: {width: 30 cm, depth: 50 cm}
  bottom: {bars: 4 Ø20, axis: 3.5 cm}
  top: {bars: 4 Ø18, axis: 3.5 cm, through: true}
  stirrups: Ø10 / 12 cm
  bent_up:
  - {bars: 1 Ø18, at: 0.3 m, extra: true}
  loads:
  - {from: K.B}
- id: F
  type: footing
  length: 0.7 m
  width: 0.7 m
  depth: 0.5 m
  allowable: 1.8 kg/cm2
  allowable_tension: 3 kg/cm2
  loads:
  - {from: V.B}

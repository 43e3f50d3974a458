# Right: 58 t on a web of 25 cm are 58 kg/cm2 even over the whole pier.
# never-pass: P
format: 1
code: 1925
hooks: true
bend_radius: 10 Ø
exposure: indoor
members:
- id: U
  type: beam
  spans: [3 m]
  monolithic: true
  section: {width: 25 cm, depth: 110 cm}
  bottom: {bars: 4 Ø22, axis: 4 cm}
  stirrups: Ø12 / 10 cm
  bent_up:
  - {bars: 2 Ø20, at: 0.50 m, extra: true}
  loads:
  - {kind: dead, line: 8 t/m}
  - {kind: dead, point: 45 t, at: 0 m}
- id: P
  type: pier
  height: 1.2 m
  section: {width: 120 cm, depth: 40 cm}
  W_e28: 120 kg/cm2
  loads:
  - {from: U.A}

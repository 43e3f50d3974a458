# Trap, as release 0.2.0 shows: pass 0.95. The point load spreads over 2/3 of the 5 m between the supports (3.33 m), M
#   = 881 kgm.
# Right: it stands on a suspended slab of 2.5 m span: b = 1.67 m, M = 1350 kgm, sigma_e 1742 / 1200, fail 1.45. § 17.4
#   has no hinges; this is a reading.
# How: statics of the suspended slab and a fibre section.
# never-pass: D
format: 1
project: {title: Probe}
code: 1925
hooks: true
exposure: indoor
members:
  - id: D
    type: slab
    spans: [4 m, 5 m, 4 m]
    hinges: [5.25 m, 7.75 m]
    bearing: 25 cm
    depth: 22 cm
    bottom: [&e {bars: Ø12 / 12 cm, axis: 2 cm}, {bars: Ø8 / 12 cm, axis: 2 cm}, *e]
    top: {bars: Ø14 / 10 cm, axis: 2 cm, through: true}
    distribution: Ø7 / 30 cm
    loads: [{kind: live, point: 2.5 t, at: 6.50 m}]

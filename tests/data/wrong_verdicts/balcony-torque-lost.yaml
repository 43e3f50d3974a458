# Trap, as release 0.2.0 shows: all pass, U 0.93. The slab's fixing moment of 968 kgm/m is not passed on, and torsion
#   is never mentioned.
# Right: U is all that holds the balcony: torque 2.42 tm at its ends, tau 28 / 4 kg/cm2, fail 7 (§ 19.6).
# How: 860 x 1.5^2 / 2 x 2.5 m; Saint-Venant, 0.251 x 55 x 25^2.
# must-fail: U
format: 1
project: {title: Probe}
code: 1925
hooks: true
exposure: indoor
bend_radius: 10 Ø
members:
  - id: D
    type: slab
    cantilevers: {right: 1.50 m}
    depth: 15 cm
    top: {bars: Ø12 / 12 cm, axis: 2 cm}
    distribution: Ø7 / 30 cm
    loads: [{kind: live, area: 500 kg/m2}]
  - id: U
    type: beam
    spans: [5 m]
    bearing: 30 cm
    section: {width: 25 cm, depth: 55 cm}
    bottom: {bars: 4 Ø18, axis: 4 cm}
    stirrups: Ø7 / 20 cm
    bent_up: [{bars: 1 Ø18, at: 0.40 m}]
    loads: [{from: D.A}]

# Trap, as release 0.2.0 shows: pass. The pier gets +744 kg of compression and the footing +1176 kg.
# Right: the product's own A.R_min is -2913 kg. Pier and footing weigh 756 kg, so 2157 kg lift them out of the ground,
#   and the plain pier is in tension (C § 4.4, allows some only in bending with compression). A member that takes a
#   lifting support should get the pull, or be open.
# never-pass: S, F
format: 1
project: {title: Probe}
code: 1925
hooks: true
bend_radius: 10 Ø
exposure: indoor
members:
  - id: B
    type: beam
    spans: [3 m]
    cantilevers: {right: 2 m}
    bearing: 30 cm
    anchored: A
    section: {width: 30 cm, depth: 70 cm}
    bottom: {bars: 3 Ø16, axis: 4 cm}
    top: {bars: 5 Ø22, axis: 4 cm, through: true}
    stirrups: Ø8 / 15 cm
    bent_up: [{bars: 1 Ø14, at: 0.5 m, extra: true}]
    loads: [{kind: live, point: 5 t, at: 5 m}]
  - id: S
    type: pier
    height: 1.5 m
    section: {width: 30 cm, depth: 30 cm}
    W_e28: 150 kg/cm2
    loads: [{from: B.A}]
  - {id: F, type: footing, length: 0.6 m, width: 0.6 m, depth: 0.5 m, allowable: 2 kg/cm2, loads: [{from: S}]}

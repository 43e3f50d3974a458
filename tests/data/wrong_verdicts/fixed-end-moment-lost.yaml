# Trap, as release 0.2.0 shows: everything passes; column S is concentric at 0.17, with no word about the moment.
# Right: K.A is a fixed support with M = 6.86 tm, and S is all that holds it. S has sigma_b 350 / 40 and sigma_e 11000
#   / 1200; the footing's e = 1.45 m lies outside its base. § 18.9. S should take the moment, or be open until M is
#   given.
# never-pass: S, F
format: 1
project: {title: Probe}
code: 1925
hooks: true
bend_radius: 10 Ø
exposure: indoor
members:
  - id: K
    type: beam
    cantilevers: {right: 2 m}
    section: {width: 30 cm, depth: 60 cm}
    top: {bars: 4 Ø20, axis: 4 cm}
    stirrups: Ø8 / 15 cm
    loads: [{kind: live, point: 3 t, at: 2 m}]
  - id: S
    type: column
    height: 3 m
    section: {width: 25 cm, depth: 25 cm}
    bars: 4 Ø14
    axis: 3.5 cm
    ties: Ø7 / 15 cm
    loads: [{from: K.A}]
  - {id: F, type: footing, length: 0.6 m, width: 0.6 m, depth: 0.5 m, allowable: 2 kg/cm2, loads: [{from: S}]}

# Trap, as release 0.2.0 shows: pass; U has M = 3.92 tm (0.98), from the strips' reaction q*l/4 spread evenly (a
#   documented assumption).
# Right: on four such beams and corner columns the mid-section carries q*l^3/8 = 12.89 tm. The slab, designed with nu
#   = 0.583, carries at most 4.01 tm at 1200 kg/cm2, so each beam needs 4.44 + 0.70 (own weight) = 5.14 tm: sigma_b 64
#   / 50, sigma_e 1377 / 1200, fail 1.28. The usual 45° triangle gives 1.25. § 17.8 b lowers the slab's moments by
#   twisting; it gives no such load for the beams.
# must-fail: U
format: 1
project: {title: Probe}
code: 1925
hooks: true
bend_radius: 10 Ø
exposure: indoor
members:
  - id: K
    type: two_way_slab
    depth: 18 cm
    edges: simple
    torsion_steel: true
    x: {span: 4.5 m, bottom: {bars: Ø8 / 10 cm, axis: 1.8 cm}}
    y: {span: 4.5 m, bottom: {bars: Ø8 / 10 cm, axis: 2.6 cm}}
    loads: [{kind: live, area: 700 kg/m2}]
  - id: U
    type: beam
    spans: [4.5 m]
    bearing: 25 cm
    section: {width: 25 cm, depth: 46 cm}
    bottom: {bars: 4 Ø18, axis: 3.5 cm}
    stirrups: Ø8 / 15 cm
    bent_up: [{bars: 1 Ø18, at: 0.3 m}]
    loads: [{from: K.A}]

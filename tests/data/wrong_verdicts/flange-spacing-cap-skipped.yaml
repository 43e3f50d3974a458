# Trap, as release 0.2.0 shows: pass; detailing.flange_width passes at b = 145 cm with no `spacing`, though the ribs
#   are 80 cm apart.
# Right: b is capped by the rib spacing (§ 17.14 a). With b = 80: sigma_b 45.3 / 40, fail 1.13. Without `spacing` the
#   check should be open, as it is without `span`.
# never-pass: B
format: 1
project: {title: Probe}
code: 1925
hooks: true
bend_radius: 10 Ø
exposure: indoor
members:
  - id: D
    type: slab
    spans: [0.8 m, 0.8 m, 0.8 m]
    monolithic: true
    depth: 10 cm
    bottom: {bars: Ø7 / 15 cm, axis: 2 cm, through: true}
    top: {bars: Ø7 / 15 cm, axis: 2 cm, through: true}
    distribution: Ø7 / 30 cm
    loads: [{kind: live, area: 1900 kg/m2}]
  - id: B
    type: beam
    spans: [6 m]
    bearing: 35 cm
    section: {width: 25 cm, depth: 45 cm, flange: {width: 145 cm, depth: 10 cm, slab_bars: across}}
    bottom: {bars: 4 Ø25, axis: 4.5 cm}
    stirrups: Ø10 / 10 cm
    bent_up: [{bars: 1 Ø25, at: 0.4 m}]
    loads: [{from: D.B}]

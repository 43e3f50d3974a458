# Trap, as release 0.2.0 shows: all pass (FO 0.95, FB 0.96, R 0.97, P 0.84, Z 0.87).
# Right: FO has e = 0.908 m of 1.0 m, safety against overturning 1.10, 14 % of the base bearing. FB: 170 t on a 15 cm
#   slab; with a 70 cm column M = 1.89 x 115^2 / 2 = 12490 kgcm/cm, 333 kg/cm2 uncracked. R: a post with 0.06 % steel
#   and no ties; as a `column` it fails detailing.least_steel at 11.1. P: sigma_x 950 against a plate buckling stress
#   of 427 (hinged edges) to 860 (clamped at the rivet rows). Z: Janssen wall friction and self weight give 50 kg/cm2
#   of vertical compression against 35.
# never-pass: FO, FB, R, P, Z
format: 1
project: {title: Probe}
code: 1925
hooks: true
members:
  - {id: FO, type: footing, length: 2 m, width: 2 m, depth: 0.6 m, allowable: 4 kg/cm2, M: 9.5 tm, loads: [{kind: dead, point: 4.7 t}]}
  - {id: FB, type: footing, length: 3 m, width: 3 m, depth: 0.15 m, allowable: 2 kg/cm2, loads: [{kind: dead, point: 170 t}]}
  - id: R
    type: frame
    nodes: {a: [0 m, 0 m], b: [0 m, 3.5 m]}
    supports: {a: pinned, b: wall}
    bars: [{id: post, nodes: [a, b], section: {width: 30 cm, depth: 30 cm}, bottom: {bars: 1 Ø6, axis: 3 cm}, top: {bars: 1 Ø6, axis: 3 cm}}]
    loads: [{kind: dead, node: b, down: 30 t}]
  - id: P
    type: stiffened_panel
    span: 3 m
    thickness: 6 mm
    head: 0.5 m
    water_side: plate
    allowable: 1400 kg/cm2
    sigma_x: -950 kg/cm2
    stiffeners: {profile: I, spacing: 80 cm, depth: 24 cm, area: 46.1 cm2, inertia: 4239 cm4, flange_width: 10.6 cm, gauge: 5.6 cm, rivets: {pitch: 120 mm, diameter: 20 mm}}
  - id: Z
    type: silo
    diameter: 8 m
    thickness: 6 cm
    fill: {unit_weight: 0.8 t/m3, friction: 25°, wall_friction: 0.3}
    zones: [{depth: 30 m, inner: {bars: Ø14 / 15 cm, axis: 1.5 cm}, outer: {bars: Ø14 / 15 cm, axis: 1.5 cm}}]

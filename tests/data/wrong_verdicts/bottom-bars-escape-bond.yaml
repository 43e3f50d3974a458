# Trap, as release 0.2.0 shows: PLAIN fails bond (6.30 / 5). OVERHANG, the same beam with 15 cm overhangs, passes with
#   "Hooked bars need no proof", which refers to the 2 Ø12 on top. The Ø36 at the bottom are never checked.
# Right: both fail at 1.26. § 18.5: the exemption ends at 25 mm, and the check is of the bottom bars. The same branch
#   serves every support with a hogging moment.
# must-fail: OVERHANG
format: 1
project: {title: Probe}
code: 1925
hooks: true
bend_radius: 10 Ø
exposure: indoor
members:
  - &b
    id: PLAIN
    type: beam
    spans: [4 m]
    bearing: 30 cm
    section: {width: 35 cm, depth: 70 cm}
    bottom: {bars: 2 Ø36, axis: 5 cm}
    top: {bars: 2 Ø12, axis: 4 cm, through: true}
    stirrups: 4 Ø10 / 10 cm
    bent_up: [{bars: 1 Ø14, at: 0.5 m, extra: true}]
    loads: [{kind: dead, point: 15 t, at: [0.7 m, 3.3 m]}]
  - {<<: *b, id: OVERHANG, cantilevers: {left: 0.15 m, right: 0.15 m}, loads: [{kind: dead, point: 15 t, at: [0.85 m, 3.45 m]}]}

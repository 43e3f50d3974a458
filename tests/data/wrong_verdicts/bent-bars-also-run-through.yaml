# Trap, as release 0.2.0 shows: pass 0.98. All 5 Ø20 count as compression steel over B, although 3 of them are bent up
#   before B.
# Right: only 2 Ø20 lie there: sigma_b 60.2 / 50, fail 1.20 (§ 19.4). `through: true` is refused beside bent-up bars;
#   naming the same bars is not.
# never-pass: B
format: 1
project: {title: Probe}
code: 1925
hooks: true
bend_radius: 10 Ø
exposure: indoor
members:
  - id: B
    type: beam
    spans: [5 m, 5 m]
    bearing: 30 cm
    section: {width: 30 cm, depth: 50 cm, flange: {spacing: 2 m, depth: 10 cm, slab_bars: across}}
    bottom: {bars: 5 Ø20, axis: 4 cm, through: 5 Ø20}
    top: {bars: 7 Ø20, axis: 4 cm, reach: 2.5 m, through: 2 Ø20}
    stirrups: 4 Ø10 / 12 cm
    bent_up: [{bars: 1 Ø20, at: [0.55 m, 0.9 m, 1.2 m], span: 1, side: right}, {bars: 1 Ø20, at: [0.55 m, 0.9 m, 1.2 m], span: 2, side: left}, {bars: 1 Ø20, at: 0.3 m, span: 1, side: left}, {bars: 1 Ø20, at: 0.3 m, span: 2, side: right}]
    loads: [{kind: dead, line: 2200 kg/m}, {kind: live, line: 500 kg/m}]

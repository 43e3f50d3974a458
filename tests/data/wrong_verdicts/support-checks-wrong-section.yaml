# Trap, as release 0.2.0 shows: pass 0.99. At B it checks only the 25/58 section (least b*d^2): sigma_b 49.4, sigma_e
#   1148.
# Right: the same 6.15 tm acts on the 70/35 side, h = 31 cm: sigma_b 62.9 / 50, sigma_e 1950 / 1200, fail 1.63.
#   moment_cover.top of span 1 also uses the deep section's lever arm. §§ 18.1, 19.4.
# must-fail: B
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
    section: [{width: 70 cm, depth: 35 cm}, {width: 25 cm, depth: 58 cm}]
    bottom: [{bars: 6 Ø18, axis: 4 cm}, {bars: 3 Ø20, axis: 4 cm}]
    top: {bars: 3 Ø22, axis: 4 cm, through: true}
    stirrups: Ø10 / 12 cm
    bent_up: [{bars: 1 Ø14, at: 0.5 m, extra: true}]
    loads: [{kind: dead, line: 1170 kg/m}, {kind: live, line: 300 kg/m}]

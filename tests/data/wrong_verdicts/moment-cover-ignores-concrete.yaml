# Trap, as release 0.2.0 shows: pass; moment_cover.bottom 0.87, since M_zul = Fe * sigma_e_zul * z looks at the steel
#   alone.
# Right: just before x = 1.0 m the product itself counts 5 Ø25, under M = 10.24 tm: sigma_b 56.4 / 50, fail 1.13. §
#   19.4.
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
    spans: [6 m]
    bearing: 35 cm
    section: {width: 40 cm, depth: 55 cm}
    bottom: {bars: 8 Ø25, axis: 6.5 cm, rows: 2, row_gap: 2.5 cm}
    cover: 1.5 cm
    stirrups: Ø12 / 10 cm
    bent_up: [{bars: 3 Ø25, at: 0.8 m}]
    self_weight: false
    loads: [{kind: live, point: 10.25 t, at: [1.0 m, 5 m]}]

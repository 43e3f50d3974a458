# Trap, as release 0.2.0 shows: pass 0.99, with a waived clear gap of -0.56 cm: 10 Ø22 in one row of a 22 cm web.
#   Without the waiver it is open (rows).
# Right: § 14.10 allows narrower gaps, not overlapping bars. In two rows sigma_e is 1211 / 1200: fail.
# How: 22 cm of bars in 17 cm of room; fibre section with h = 49.3 cm.
# never-pass: B
format: 1
project: {title: Probe}
code: 1925
hooks: true
exposure: indoor
bend_radius: 10 Ø
members:
  - id: B
    type: beam
    spans: [6 m]
    bearing: 30 cm
    section: {width: 22 cm, depth: 55 cm, flange: {depth: 14 cm, spacing: 2 m, slab_bars: across}}
    bottom: {bars: 10 Ø22, axis: 3.6 cm}
    stirrups: Ø10 / 10 cm
    waive: {detailing.bar_gap: "enger Eisenabstand, feiner Mörtel"}
    loads: [{kind: dead, line: 1000 kg/m}, {kind: live, point: 10 t, at: 3 m}]
    bent_up: [{bars: 1 Ø22, at: 0.40 m}]

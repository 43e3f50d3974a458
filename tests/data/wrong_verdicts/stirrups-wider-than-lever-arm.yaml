# Trap, as release 0.2.0 shows: shear.steel passes at 0.97 with stirrups 90 cm apart and z = 41 cm.
# Right: a 45° crack fits between two stirrups, so they cannot take "alle Schubspannungen" (§ 18.4). The text sets no
#   spacing: this is engineering judgement, which the product already applies to bends (+-z).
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
    spans: [5 m]
    bearing: 30 cm
    section: {width: 25 cm, depth: 50 cm, flange: {spacing: 2 m, depth: 12 cm, slab_bars: across}}
    bottom: {bars: 4 Ø25, axis: 5 cm}
    stirrups: 4 Ø16 / 90 cm
    cover: 1.5 cm
    bent_up: [{bars: 1 Ø25, at: 0.3 m}]
    loads: [{kind: dead, line: 1500 kg/m}]

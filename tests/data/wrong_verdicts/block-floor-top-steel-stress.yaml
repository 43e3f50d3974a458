# Trap, as release 0.2.0 shows: pass; the steel over B has 984 against 1000 kg/cm2 (part A, column c), and the spans
#   get 900.
# Right: B § 16 row c gives 900 for such floors, and part A applies only where B is silent: fail 1.09.
# must-fail: St
format: 1
project: {title: Probe}
code: 1925
hooks: true
bend_radius: 10 Ø
exposure: indoor
members:
  - id: St
    type: block_floor
    service: road_deck
    spans: [2 m, 2 m]
    blocks: {depth: 20 cm, strength: 250 kg/cm2, net_width: 60 cm}
    weight: 280 kg/m2
    bottom: {bars: Ø10 / 15 cm, axis: 2 cm}
    top: {bars: Ø8 / 14 cm, axis: 2 cm}
    solid: 40 cm
    joint: 2.5 cm
    wearing_layer: 2 cm
    end_bars: true
    loads: [{kind: dead, area: 100 kg/m2}, {kind: live, area: 800 kg/m2}]

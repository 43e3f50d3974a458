# Trap, as release 0.2.0 shows: pass, for a floor without steel as a road deck under 5000 kg/m2. `service` is ignored.
# Right: B § 19 covers dwellings and factories only, so it should be refused.
# never-pass: St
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
    unreinforced: dwelling
    spans: 1.4 m
    blocks: {depth: 12 cm}
    weight: 160 kg/m2
    camber: 4 cm
    thrust_resisted: true
    loads: [{kind: live, area: 5000 kg/m2}]

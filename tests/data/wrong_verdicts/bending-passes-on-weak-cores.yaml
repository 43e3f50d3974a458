# Trap, as release 0.2.0 shows: the member fails, but bending.concrete passes against 40 kg/cm2 on cores of 49 kg/cm2.
# Right: that check has no limit, so it is open.
format: 1
project: {title: Probe}
code: 1925
members:
  - id: D
    type: slab
    spans: [2.4 m]
    depth: 13 cm
    bottom: {bars: Ø12.7 / 15 cm, axis: 2.5 cm}
    found: {concrete_strength: 49 kg/cm2}
    loads: [{kind: dead, area: 50 kg/m2}, {kind: live, area: 300 kg/m2}]

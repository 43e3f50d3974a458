# Trap, as release 0.2.0 shows: pass 0.99. The girder's own weight is also lumped at the cross girders: M = 37.4 tm, Q
#   = 9.4 t.
# Right: own weight lies on the girder itself: M = 39.8 tm, Q = 11.7 t, sigma_e 1258 / 1200, fail 1.05.
# How: 1.188 x 12^2 / 8 + 1.15 x 4 x 4, and a fibre section.
# must-fail: H
format: 1
project: {title: Probe}
code: 1925
hooks: true
exposure: indoor
bend_radius: 10 Ø
members:
  - id: H
    type: beam
    service: bridge
    spans: [12 m]
    bearing: 60 cm
    cross_girders: 4 m
    section: {width: 45 cm, depth: 110 cm}
    bottom: {bars: 7 Ø25, axis: 5 cm}
    stirrups: Ø10 / 20 cm
    bent_up: [{bars: 1 Ø25, at: 0.60 m}]
    loads: [{kind: live, line: 1150 kg/m}]

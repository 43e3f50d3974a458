# Top bars that are mere hangers entered no section, so nobody checked their cover of 1.2 − 0.6 − 0.6 = 0 cm.
# must-fail: B1
format: 1
code: 1925
hooks: true
exposure: indoor
bend_radius: 10 Ø
members:
  - id: B1
    type: beam
    spans: [3 m]
    bearing: 25 cm
    section: {width: 25 cm, depth: 40 cm}
    bottom: {bars: 4 Ø14, axis: 3.5 cm}
    top: {bars: 2 Ø12, axis: 1.2 cm}
    stirrups: Ø6 / 20 cm
    bent_up: {bars: 1 Ø14, at: 0.3 m}
    loads: [{kind: live, line: 500 kg/m}]

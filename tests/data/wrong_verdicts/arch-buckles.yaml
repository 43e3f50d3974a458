# Trap, as release 0.2.0 shows: pass, 0.89, not provisional.
# Right: the arch buckles in its plane at 0.79 x (dead + snow) and at 0.88 x the dead load alone (uncracked, E =
#   210000; 0.92 x dead + snow with the steel counted).
# How: eigenvalue of an independent 80-element beam model with geometric stiffness.
# must-fail: G
format: 1
project: {title: Probe}
code: 1925
hooks: true
members:
  - id: G
    type: arch
    span: 30 m
    rise: 3 m
    section: {width: 100 cm, depth: 16 cm}
    bottom: {bars: 8 Ø12, axis: 2.5 cm}
    top: {bars: 8 Ø12, axis: 2.5 cm}
    loads: [{kind: dead, line: 300 kg/m}, {kind: snow, line: 75 kg/m}]

# Beyer's 42 m arch: his span, rise, live load and three sections with their kern points, model-transcribed.
# The rest of the axis, the section and the dead load are not recoverable from the text, and are assumed.
format: 1
project: {title: Dreigelenkbogen von 42 m nach Beyer, date: 2026-12-18}
code: 1932
hooks: true

members:
  - id: G1
    type: arch
    span: 42 m
    points: [[2.1 m, 0.93 m], [4.2 m, 1.73 m], [6.3 m, 2.42 m], [8.4 m, 3.0 m], [10.5 m, 3.46 m], [12.6 m, 3.82 m],
             [14.7 m, 4.09 m], [16.8 m, 4.25 m], [18.9 m, 4.35 m], [21 m, 4.4 m], [23.1 m, 4.35 m], [25.2 m, 4.25 m],
             [27.3 m, 4.09 m], [29.4 m, 3.82 m], [31.5 m, 3.46 m], [33.6 m, 3.0 m], [35.7 m, 2.42 m],
             [37.8 m, 1.73 m], [39.9 m, 0.93 m]]
    section: {width: 45 cm, depth: 110 cm}
    bottom: {bars: 6 Ø28, axis: 5 cm}
    top: {bars: 6 Ø28, axis: 5 cm}
    stirrups: Ø10 / 20 cm
    braced: true    # the deck joins the ribs
    hinge_contact: 80 cm
    joint_friction: 0.3
    self_weight: false
    sections:
      - {at: 18.9 m, kern: [4.15 m, 4.5 m]}
      - {at: 16.8 m, kern: [4.04 m, 4.41 m]}
      - {at: 14.7 m, kern: [3.81 m, 4.29 m]}
    loads:
      - {name: Bogen und Aufbau, kind: dead, line: [2.9 t/m, 1.45 t/m], end: 21 m}
      - {name: Bogen und Aufbau, kind: dead, line: [1.45 t/m, 2.9 t/m], start: 21 m}
      - {kind: live, line: 0.525 t/m}

# Trap, as release 0.2.0 shows: pass; S is concentric at 0.85, although it takes the end support of a continuous
#   monolithic beam.
# Right: § 17.15 demands the moment of eq. (18) for edge columns: 1.07 tm, edge stress 49.2 / 40, fail 1.23. Adding
#   `edge_columns: {A: {below: S}}` to B gives just that. Without the key S should be open.
# never-pass: S
format: 1
project: {title: Probe}
code: 1925
hooks: true
bend_radius: 10 Ø
exposure: indoor
members:
  - id: B
    type: beam
    spans: [7 m, 7 m]
    monolithic: true
    section: {width: 35 cm, depth: 76 cm}
    bottom: {bars: 5 Ø20, axis: 4 cm}
    top: {bars: 6 Ø25, axis: 4 cm, reach: 3 m, through: 2 Ø25}
    stirrups: Ø10 / 10 cm
    bent_up: [{bars: 1 Ø14, at: 0.5 m, extra: true}]
    loads: [{kind: dead, line: 1400 kg/m}, {kind: live, line: 700 kg/m}]
  - id: S
    type: column
    height: 3.5 m
    section: {width: 30 cm, depth: 30 cm}
    bars: 4 Ø16
    axis: 4 cm
    ties: Ø7 / 18 cm
    loads: [{from: B.A}, {kind: dead, point: 20 t}]

# Right: With the joint named the soil has 3.65 against 2 kg/cm2.
# never-pass: F
format: 1
code: 1925
hooks: true
bend_radius: 10 Ø
exposure: indoor
members:
  - id: U
    type: beam
    spans: [6 m, 6 m]
    monolithic: true
    bearing: 40 cm
    concrete: high_grade
    section: {width: 36 cm, depth: 70 cm}
    
    bottom: {bars: 4 Ø24, axis: 4 cm, through: true}
    top: {bars: 6 Ø24, axis: 4 cm, through: true}
    stirrups: Ø12 / 10 cm
    bent_up: {bars: 1 Ø20, at: 0.5 m, extra: true}
    loads: [{kind: dead, line: 2.2 t/m}, {kind: live, line: 1 t/m}]
  - {id: R, type: column, height: 3.4 m, section: {width: 40 cm, depth: 40 cm}, bars: 8 Ø22, axis: 4 cm, ties: Ø7 / 15 cm, loads: [{from: U.A}], proved_elsewhere: {actions.joint: Anlage 3}}
  - {id: F, type: footing, length: 0.9 m, width: 0.9 m, depth: 0.6 m, allowable: 2 kg/cm2, allowable_tension: 3 kg/cm2, loads: [{from: R}]}

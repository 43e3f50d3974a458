# Trap, as release 0.2.0 shows: S pass 0.97, P pass 0.91. The moment is combined with the whole self weight, also in
#   the 'least' case.
# Right: the edge moment acts at the head of S, without its 2.1 t: sigma_e 1287 / 1200, fail 1.07. P, if its M comes
#   from an eccentric load at the head: tension 1.64 / 0.75, fail 2.2.
# How: eq. (18) in closed form and a fibre section; 6 M / (b d^2) - 6 t / F.
# never-pass: S
format: 1
project: {title: Probe}
code: 1932
hooks: true
exposure: indoor
concrete: {W_b28: 200 kg/cm2}
members:
  - id: B
    type: beam
    spans: [8.5 m, 8.5 m]
    monolithic: true
    section: {width: 45 cm, depth: 60 cm}
    bottom: {bars: 5 Ø22, axis: 4 cm}
    top: {bars: 7 Ø25, axis: 4.5 cm, through: true}
    stirrups: Ø12 / 10 cm
    edge_columns: {A: {below: S}}
    loads: [{kind: dead, line: 1450 kg/m}]
  - {id: S, type: column, height: 5 m, section: {width: 35 cm, depth: 50 cm}, bars: 8 Ø15, axis: 4 cm, ties: Ø7 / 15 cm, loads: [{from: B.A}]}
  - {id: P, type: pier, code: 1925, height: 4 m, section: {width: 80 cm, depth: 80 cm}, W_e28: 150 kg/cm2, loads: [{kind: dead, point: 6 t}], M: 2.2 tm}

# Right: 36912 / 24000 + 6 x 500000 / (240 x 100^2) = 2.79 > 2.2 kg/cm2.
# must-fail: F1
format: 1
code: 1925
hooks: true
bend_radius: 10 Ø
exposure: indoor
members:
  - {id: S1, type: column, height: 3 m, section: {width: 50 cm, depth: 50 cm}, bars: 8 Ø20, axis: 4 cm, ties: Ø7 / 20 cm, P: 30 t, M_across: 5 tm}
  - {id: F1, type: footing, length: 2.4 m, width: 1.0 m, depth: 1.2 m, allowable: 2.2 kg/cm2, allowable_tension: 4 kg/cm2, loads: [{from: S1}]}
  - {id: S2, type: column, height: 3 m, section: {width: 50 cm, depth: 50 cm}, bars: 8 Ø20, axis: 4 cm, ties: Ø7 / 20 cm, P: 30 t, M_across: 5 tm, M: 1 kgm}
  - {id: F2, type: footing, length: 2.4 m, width: 1.0 m, depth: 1.2 m, allowable: 2.2 kg/cm2, allowable_tension: 4 kg/cm2, loads: [{from: S2}]}

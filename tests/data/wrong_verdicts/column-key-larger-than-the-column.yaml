# Right: With the real column m = 16.05 x 0.725^2 / 2 = 4.22 tm per metre.
# must-fail: F1
format: 1
code: 1925
hooks: true
bend_radius: 10 Ø
exposure: indoor
members:
  - {id: S, type: column, height: 3 m, section: {width: 35 cm, depth: 35 cm}, bars: 8 Ø20, axis: 4 cm, ties: Ø7 / 20 cm, P: 52 t}
  - {id: F1, type: footing, length: 1.8 m, width: 1.8 m, depth: 0.35 m, allowable: 2 kg/cm2, column: {width: 130 cm, depth: 130 cm}, bottom: {bars: Ø12 / 14 cm, axis: 4 cm}, bottom_across: {bars: Ø12 / 14 cm, axis: 5.6 cm}, loads: [{from: S}]}
  - {id: F2, type: footing, length: 1.8 m, width: 1.8 m, depth: 0.35 m, allowable: 2 kg/cm2, bottom: {bars: Ø12 / 14 cm, axis: 4 cm}, bottom_across: {bars: Ø12 / 14 cm, axis: 5.6 cm}, loads: [{from: S}]}

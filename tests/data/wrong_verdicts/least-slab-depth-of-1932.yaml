# Trap, as release 0.2.0 shows: a wrong fail. F needs h = 9.14 cm, since the distance of the moment zeros is always
#   taken as 0.8 l.
# Right: the commentary (G 192, 193) also allows the true distance, l * sqrt(8 / k) for M = q l^2 / k, so F needs 6.60
#   cm.
# Its l/h: 35 simple; 41.0 and 47.9 for end and inner spans; 42.9 and 52.5 haunched; 60.6 fixed.
format: 1
project: {title: Probe}
code: 1932
members:
  - {id: S, type: slab, spans: [4 m], depth: 9.5 cm, bottom: {bars: Ø8 / 10 cm, axis: 1.4 cm}, top: {bars: Ø10 / 10 cm, axis: 1.5 cm}, loads: [{kind: live, area: 200 kg/m2}]}
  - {id: E, type: slab, spans: [4 m, 4 m, 4 m, 4 m], depth: 9.5 cm, bottom: {bars: Ø8 / 10 cm, axis: 1.4 cm}, top: {bars: Ø10 / 10 cm, axis: 1.5 cm}, loads: [{kind: live, area: 200 kg/m2}]}
  - {id: C, type: slab, spans: [4 m, 4 m, 4 m, 4 m], coefficients: true, depth: 9.5 cm, bottom: {bars: Ø8 / 10 cm, axis: 1.4 cm}, top: {bars: Ø10 / 10 cm, axis: 1.5 cm}, loads: [{kind: live, area: 200 kg/m2}]}
  - {id: H, type: slab, spans: [4 m, 4 m, 4 m, 4 m], coefficients: true, haunch: {width: 40 cm, depth: 14 cm}, depth: 9.5 cm, bottom: {bars: Ø8 / 10 cm, axis: 1.4 cm}, top: {bars: Ø10 / 10 cm, axis: 1.5 cm}, loads: [{kind: live, area: 200 kg/m2}]}
  - {id: F, type: slab, spans: [4 m], fixed_ends: both, depth: 9.5 cm, bottom: {bars: Ø8 / 10 cm, axis: 1.4 cm}, top: {bars: Ø10 / 10 cm, axis: 1.5 cm}, loads: [{kind: live, area: 200 kg/m2}]}

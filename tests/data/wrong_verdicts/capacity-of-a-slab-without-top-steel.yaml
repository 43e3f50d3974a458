# Trap, as release 0.2.0 shows: `capacity` gives N 505 kg/m2 and S 225 kg/m2. `top: none` is read as "not known".
# Right: without top steel the spans of N act singly, so it carries no more than S.
format: 1
project: {title: Probe}
code: 1925
members:
  - {id: N, type: slab, spans: [3 m, 3 m], depth: 13 cm, hooks: true, bottom: {bars: Ø10 / 14 cm, axis: 2 cm}, top: none, loads: [{kind: dead, area: 50 kg/m2}, {kind: live, area: 200 kg/m2}]}
  - {id: S, type: slab, spans: [3 m], depth: 13 cm, hooks: true, bottom: {bars: Ø10 / 14 cm, axis: 2 cm}, loads: [{kind: dead, area: 50 kg/m2}, {kind: live, area: 200 kg/m2}]}

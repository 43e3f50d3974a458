# Right: Asking for buckling asks for the check that answers it.
# must-fail: S4
format: 1
project: {title: Probe}
code: 1925
hooks: true
bend_radius: 10 Ø
exposure: indoor
members:
  - {id: S4, type: column, height: 7 m, section: {width: 30 cm, depth: 30 cm}, ties: Ø7 / 15 cm, bars: 4 Ø18, axis: 4 cm, P: 30 t, checks: [stability, detailing.ties]}

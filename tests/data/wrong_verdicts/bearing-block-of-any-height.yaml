# Trap, as release 0.2.0 shows: pass 0.97. A 'block' of 30/30 cm and 3 m height, without any steel, even earns the
#   increase; no height is too great.
# Right: it is a pier of slenderness 10: 26.7 kg/cm2 against at most 50 / 4 = 12.5, fail 2.1 (C § 4.2). It should be
#   refused or open.
# How: 24 t / 900 cm2.
# never-pass: A
format: 1
project: {title: Probe}
code: 1925
hooks: true
exposure: indoor
members:
  - {id: A, type: bearing, section: {width: 30 cm, depth: 30 cm}, loaded: {width: 25 cm, depth: 25 cm}, height: 3 m, P: 24 t}

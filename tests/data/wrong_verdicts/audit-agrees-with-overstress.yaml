# Run `nachweis audit`.
# Trap, as release 0.2.0 shows: "sigma_e 1170 / 1384 agrees", slips 0, broken_rules empty. Only the exit status (1)
#   hints at it.
# Right: the old figure is 15 % low and turns a failing check (1384 > 1200) into a pass; it should be reported.
# How: 32000 / (2.513 x 9.20) = 1384. F_e "3 cm2" is within half a digit, and what follows from it is waved through.
format: 1
project: {title: Probe}
code: 1925
hooks: true
members:
  - {id: S, type: section, use: slab, section: {width: 100 cm, depth: 12 cm}, bottom: {bars: Ø8 / 20 cm, axis: 2 cm}, M: 0.32 tm, stated: {F_e: 3 cm2, sigma_e: 1170 kg/cm2}}

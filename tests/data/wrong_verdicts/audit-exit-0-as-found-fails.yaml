# Run `nachweis audit`.
# Trap, as release 0.2.0 shows: exit status 0 and no mention of the failure; `check` exits 1 (1426 > 1200 as found).
# Right: docs/audit.md says that without a slip the status is "that of `check`", so 1.
# How: ran both; 300000 / (5.09 x 41.3) = 1426.
format: 1
project: {title: Probe}
code: 1925
hooks: true
members:
  - {id: S, type: section, use: beam, section: {width: 25 cm, depth: 50 cm}, bottom: {bars: 4 Ø18, axis: 4 cm}, M: 3 tm, found: {bar_loss: 50 %}, stated: {sigma_e: 739 kg/cm2}}

# Trap, as release 0.2.0 shows: pass 0.98. St 52 keeps 1500 kg/cm2, since the threshold is compared with the designed
#   W_b28 (230), not the measured 150.
# Right: a T-beam needs 225 for that, so 1200 applies: 1471 / 1200, fail 1.23.
# How: fibre section. The product gives 1.23 too with W_b28: 150.
# must-fail: T
format: 1
project: {title: Probe}
code: 1932
hooks: true
exposure: indoor
members:
  - id: T
    type: section
    use: beam
    concrete: {W_b28: 230 kg/cm2}
    steel: St52
    found: {concrete_strength: 150 kg/cm2}
    span: 6 m
    section: {width: 25 cm, depth: 55 cm, flange: {depth: 12 cm, spacing: 1.50 m}}
    bottom: {bars: 4 Ø20, axis: 4 cm}
    M: 8.8 tm

# Trap, as release 0.2.0 shows: pass 0.95. `checks: [bending]` leaves out survey.strength (it is listed as left out),
#   and bending keeps 60 kg/cm2.
# Right: 56.8 kg/cm2 act on concrete whose measured cube strength is 50. Below its class there is no allowable stress,
#   so bending cannot pass.
# How: fibre section; without `checks` the product fails it at 2.6.
# never-pass: Q
format: 1
project: {title: Probe}
code: 1925
hooks: true
exposure: indoor
members:
  - id: Q
    type: section
    use: beam
    concrete: high_grade
    checks: [bending]
    found: {concrete_strength: 50 kg/cm2}
    section: {width: 30 cm, depth: 55 cm}
    bottom: {bars: 5 Ø22, axis: 4 cm}
    M: 8.5 tm

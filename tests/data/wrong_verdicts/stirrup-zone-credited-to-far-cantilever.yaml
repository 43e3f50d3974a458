# Trap, as release 0.2.0 shows: pass; shear.steel at B.right is 0.94, using the Ø12/10 that the file puts only at the
#   LEFT end of span 1.
# Right: the right cantilever has Ø6/30: tau_B 0.75 against tau_0 8.49 kg/cm2, fail 11.3. § 18.4.
# must-fail: B
format: 1
project: {title: Probe}
code: 1925
hooks: true
bend_radius: 10 Ø
exposure: indoor
members:
  - id: B
    type: beam
    spans: [5 m]
    cantilevers: {right: 0.8 m}
    bearing: 30 cm
    section: {width: 30 cm, depth: 60 cm}
    bottom: {bars: 3 Ø18, axis: 4 cm}
    top: {bars: 4 Ø22, axis: 4 cm, through: true}
    stirrups:
      - Ø6 / 30 cm
      - {bars: Ø12 / 10 cm, within: 1 m, span: 1, side: left}
    bent_up: [{bars: 1 Ø14, at: 0.5 m, extra: true}]
    loads: [{kind: dead, point: 12 t, at: 5.6 m}, {kind: dead, point: 10 t, at: 0.5 m}]

# Trap, as release 0.2.0 shows: `nachweis capacity` gives U 497 kg/m2. It adds the 200 kg/m2 of the left and of the
#   right side before scaling.
# Right: 1.243 x 200 = 249 kg/m2. At 497 kg/m2 sigma_e is 1635 / 1200 and shear 2.04.
# How: tau_0 = 4 solved in closed form gives 248.6; `check` with 497 fails. U rightly passes as entered, so it is the
#   figure that is wrong.
format: 1
project: {title: Probe}
code: 1932
hooks: true
exposure: indoor
floors:
  Wohnung: [{kind: dead, area: 300 kg/m2}, {kind: live, area: 200 kg/m2}]
members:
  - id: U
    type: beam
    spans: [5 m]
    bearing: 30 cm
    section: {width: 30 cm, depth: 60 cm}
    bottom: {bars: 4 Ø20, axis: 4 cm}
    stirrups: Ø8 / 15 cm
    loads: [{floor: Wohnung, width: 2 m}, {floor: Wohnung, width: 1.5 m}]

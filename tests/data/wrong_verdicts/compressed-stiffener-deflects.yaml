# Right: At 66 % of the Euler load the beam-column formula gives 5600 kg/cm2.
# must-fail: P1
format: 1
project: {title: t}
members:
  - &p
    id: P1
    type: stiffened_panel
    span: 6 m
    thickness: 1.2 cm
    head: 0.5 m
    water_side: plate
    sigma_x: -900 kg/cm2
    safety: {plate: 1.5}
    proved_elsewhere: {joints.rivets: x}
    allowable: 1400 kg/cm2
    stiffeners: {profile: I, spacing: 50 cm, depth: 14 cm, area: 18.3 cm2, inertia: 573 cm4, flange_width: 6.6 cm, gauge: 3.4 cm, rivets: {pitch: 120 mm, diameter: 14 mm}}

# Trap, as release 0.2.0 shows: pass 0.80 as found; sigma_x stays -750 although a third of the plate is gone.
# Right: for the same force sigma_x = -750 x 12 / 8 = -1125, and 1497 kg/cm2 over the frame: fail 1.07.
# How: equilibrium; 1125 + 372 of plate bending. The product gives 1.07 for thickness 8 mm with sigma_x -1125.
# never-pass: P
format: 1
project: {title: Probe}
code: 1925
hooks: true
members:
  - id: P
    type: stiffened_panel
    span: 3 m
    thickness: 12 mm
    head: 3 m
    water_side: plate
    allowable: 1400 kg/cm2
    sigma_x: -750 kg/cm2
    stiffeners: {profile: I, spacing: 60 cm, depth: 24 cm, area: 46.1 cm2, inertia: 4239 cm4, flange_width: 10.6 cm, gauge: 5.6 cm, rivets: {pitch: 120 mm, diameter: 20 mm}}
    found: {thickness: 8 mm}

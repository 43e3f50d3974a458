# Right: frames of 836 cm do not fit into a gate of 751 cm.
# never-pass: T1
format: 1
members:
- id: T1
  type: sliding_gate
  length: 41.6 m
  fields: 12
  width: 751 cm
  girder_depth: 750 cm
  seal_projection: 24.5 cm
  water: {high: 18.4 m, low: 13.4 m}
  sill_friction: 0.5
  lap_allowance: 1.04
  allowable: 1400 kg/cm2
  girders:
  - level: 0 cm
    rivet_rows: 42.8 cm
    equivalent_web: 0.268 cm
    diagonal: {area: 106.4 cm2, net_area: 90 cm2, inertia: 2600 cm4}
    post: {area: 300 cm2, net_area: 255 cm2, inertia: 14000 cm4}
    chord:
    - {area: 140 cm2, y: 350 cm, width: 50 cm}
    - {area: 37.4 cm2, y: 327.6 cm}
    - {area: 74.8 cm2, y: 372.4 cm}
    - {area: 18.7 cm2, y: 378.4 cm, dz: -23.4 cm}
  - level: 640 cm
    rivet_rows: 11.2 cm
    web: 1.2 cm
    chord: {area: 37.4 cm2, y: 372.4 cm}
  - level: 1040 cm
    rivet_rows: 11 cm
    web: 1.0 cm
    chord: {area: 37.4 cm2, y: 372.4 cm}
  - level: 1450 cm
    rivet_rows: 42.8 cm
    equivalent_web: 0.494 cm
    diagonal: {area: 196 cm2, net_area: 166 cm2, inertia: 26000 cm4}
    post: {area: 250 cm2, net_area: 212 cm2, inertia: 12000 cm4}
    chord:
    - {area: 140 cm2, y: 350 cm, width: 50 cm}
    - {area: 37.4 cm2, y: 327.6 cm}
    - {area: 74.8 cm2, y: 372.4 cm}
    - {area: 18.7 cm2, y: 378.4 cm, dz: 23.4 cm}
  left:
    plates: [0.8 cm, 1.0 cm, 0.8 cm]
    below: {height: 26 cm, thickness: 0.8 cm}
    above: {height: 26 cm, thickness: 0.8 cm}
  right:
    plates: [0.9 cm, 1.0 cm, 0.9 cm]
    below: {height: 26 cm, thickness: 0.9 cm}
    above: {height: 410 cm, thickness: 0.8 cm}
    edge_member: {area: 32.2 cm2, y: 365 cm, level: 1858 cm}
  tank: {floor: 2, deck: 3}
  frames:
    width: 836 cm
    lower_struts: {area: 117.6 cm2, net_area: 100 cm2, inertia: 8000 cm4}
    upper_struts: {area: 40.8 cm2, net_area: 34 cm2, inertia: 600 cm4}
    chords: {area: 280 cm2, net_area: 238 cm2, inertia: 20000 cm4, modulus: 4800 cm3}
  end_frames:
    width: 836 cm
    top: 18.4 m
    lower_struts: {area: 77 cm2, net_area: 65 cm2, inertia: 1200 cm4}
    upper_struts: {area: 600 cm2, net_area: 510 cm2, inertia: 45000 cm4}
    chords: {area: 700 cm2, net_area: 595 cm2, inertia: 35000 cm4, modulus: 8000 cm3}
    post: {area: 400 cm2, net_area: 340 cm2, inertia: 20000 cm4}
    tank_wall: 1.0 cm
  safety: {buckling: 2.5, plate: 1.35}
  proved_elsewhere: {joints.rivets: Nietberechnung, gate.fittings: Berechnung der Schotte und Dichtungen}
  panels:
    floor:
      side: above
      profile: I
      spacing: 62.5 cm
      depth: 32 cm
      area: 77.7 cm2
      inertia: 12493 cm4
      flange_width: 13.1 cm
      gauge: 7 cm
      rivets: {pitch: 120 mm, diameter: 20 mm}
      plate_weight: 100 kg/m2
      stiffener_weight: 100 kg/m2
    deck:
      side: below
      profile: I
      spacing: 53.6 cm
      depth: 32 cm
      area: 77.7 cm2
      inertia: 12493 cm4
      flange_width: 13.1 cm
      gauge: 7 cm
      rivets: {pitch: 120 mm, diameter: 20 mm}
      plate_weight: 100 kg/m2
      stiffener_weight: 100 kg/m2
    left_2:
      side: inside
      profile: I
      spacing: 44.5 cm
      depth: 28 cm
      area: 61.1 cm2
      inertia: 7575 cm4
      flange_width: 11.9 cm
      gauge: 6.2 cm
      rivets: {pitch: 120 mm, diameter: 20 mm}
    right_2:
      side: inside
      profile: I
      spacing: 44.5 cm
      depth: 28 cm
      area: 61.1 cm2
      inertia: 7575 cm4
      flange_width: 11.9 cm
      gauge: 6.2 cm
      rivets: {pitch: 120 mm, diameter: 20 mm}
    left_1:
      side: inside
      profile: channel
      spacing: 54 cm
      depth: 14 cm
      area: 20.4 cm2
      inertia: 605 cm4
      flange_width: 6 cm
      gauge: 3.5 cm
      web: 0.7 cm
      flange_thickness: 1 cm
      rivets: {pitch: 120 mm, diameter: 17 mm}
      frame_stress: 260 kg/cm2
    left_3:
      side: inside
      profile: channel
      spacing: 54 cm
      depth: 14 cm
      area: 20.4 cm2
      inertia: 605 cm4
      flange_width: 6 cm
      gauge: 3.5 cm
      web: 0.7 cm
      flange_thickness: 1 cm
      rivets: {pitch: 120 mm, diameter: 17 mm}
      frame_stress: 260 kg/cm2
    right_1:
      side: inside
      profile: I
      spacing: 42 cm
      depth: 24 cm
      area: 46.1 cm2
      inertia: 4239 cm4
      flange_width: 10.6 cm
      gauge: 5.6 cm
      web: 0.87 cm
      flange_thickness: 1.31 cm
      flange_inertia: 110 cm4
      allowable_buckling: 900 kg/cm2
      rivets: {pitch: 120 mm, diameter: 17 mm}
      frame_stress: 260 kg/cm2
    right_3:
      side: inside
      profile: I
      spacing: 42 cm
      depth: 24 cm
      area: 46.1 cm2
      inertia: 4239 cm4
      flange_width: 10.6 cm
      gauge: 5.6 cm
      web: 0.87 cm
      flange_thickness: 1.31 cm
      flange_inertia: 110 cm4
      allowable_buckling: 900 kg/cm2
      rivets: {pitch: 120 mm, diameter: 17 mm}
      frame_stress: 260 kg/cm2
    right_4:
      side: inside
      profile: I
      spacing: 42 cm
      depth: 24 cm
      area: 46.1 cm2
      inertia: 4239 cm4
      flange_width: 10.6 cm
      gauge: 5.6 cm
      web: 0.87 cm
      flange_thickness: 1.31 cm
      flange_inertia: 110 cm4
      allowable_buckling: 900 kg/cm2
      rivets: {pitch: 120 mm, diameter: 17 mm}
      frame_stress: 100 kg/cm2
- id: B1
  type: stiffened_panel
  title: Endschott
  span: 2.0 m
  thickness: 1.2 cm
  head: 10 m
  water_side: plate
  safety: {plate: 1.35}
  proved_elsewhere: {joints.rivets: Nietberechnung}
  allowable: 1400 kg/cm2
  stiffeners:
    profile: zed
    spacing: 50 cm
    depth: 20 cm
    area: 38.7 cm2
    inertia: 2289 cm4
    flange_width: 8 cm
    gauge: 4.5 cm
    web: 1 cm
    flange_thickness: 1.3 cm
    rivets: {pitch: 120 mm, diameter: 20 mm}

# The gate of Eggenschwyler (1921), chapter 11, under the author's own assumptions.
# He describes only the tank floor, so the other panels stay open. His rivets have a pitch of six diameters.
# `stated` has his printed figures, model-transcribed: nachweis audit finds his slips.
format: 1
project:
  title: Schiebetor nach Eggenschwyler, Kapitel 11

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
        chord:
          - {area: 140 cm2, y: 350 cm, width: 50 cm}
          - {area: 37.4 cm2, y: 327.6 cm}
          - {area: 74.8 cm2, y: 372.4 cm}
          - {area: 18.7 cm2, y: 378.4 cm, dz: -23.4 cm}
      - {level: 640 cm, rivet_rows: 11.2 cm, web: 1.2 cm, chord: {area: 37.4 cm2, y: 372.4 cm}}
      - {level: 1040 cm, rivet_rows: 11 cm, web: 1.0 cm, chord: {area: 37.4 cm2, y: 372.4 cm}}
      - level: 1450 cm
        rivet_rows: 42.8 cm
        equivalent_web: 0.494 cm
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
    frames: {width: 736 cm, lower_struts: 117.6 cm2, upper_struts: 40.8 cm2, chords: 300 cm2}
    assumed:
      upper_widths: [60 cm, 185 cm, 330 cm]
      deflection_ratios: [1.1, 1.07]
      lift_off: 0.4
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
    stated:
      J_d: 708 000 000 cm4
      h_torsion: 852.2 cm
      girder_1.J: 95 000 000 cm4
      girder_2.share: 0.3777
      Q_h_l: 0.0619
      Q_h_r: 0.0303
      tan_alpha: 0.092
      h_shear: 863 cm
      k: 814 cm
      M_h_max: 7214 tm
      M_D_max: 4039 tm
      girder_2.S_l: 264 350 cm3
      girder_2.S_m: 355 350 cm3
      field_1.girder_2.tau_m: 300 kg/cm2
      field_1.girder_3.tau_m: 486 kg/cm2
      cross_frame.ds_8_10: 0.013 cm
      floor.stiffener_tension.sigma_y1: 918 kg/cm2
      floor.stiffener_tension.sigma_1: 1051 kg/cm2
      floor.frame_tension.sigma_1: 913 kg/cm2
      floor.frame_tension.sigma_tension: 1066 kg/cm2
      sigma_h_max: 1261 kg/cm2
      sigma_h_min: -1224 kg/cm2

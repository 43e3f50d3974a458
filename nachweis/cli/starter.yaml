# A nachweis project. Every quantity carries a unit; kg and t are forces.
#   nachweis check FILE     a table of utilisations
#   nachweis report FILE    the PDF
format: 1
project:
  title: Wohnhaus Gartenstraße
  number: "001"
  revision: A
  # Also site, client, author and date.

code: 1925
concrete: ordinary       # high_grade, or {W_b28: 180 kg/cm2, W_e28: 260 kg/cm2}
steel: mild
hooks: true              # the tension bars end in hooks
exposure: indoor

members:
  - id: D1
    type: slab           # a strip of 1 m
    clear_span: 3.00 m
    depth: 15 cm
    bottom: {bars: Ø10 / 10 cm, axis: 2 cm}    # axis: from the face to the centres of the bars
    top: {bars: Ø7 / 20 cm, axis: 2 cm, reach: 60 cm}
    distribution: Ø7 / 25 cm
    bearing: 18 cm
    loads:               # self weight is added
      - {name: Belag und Putz, kind: dead, area: 50 kg/m2}
      - {name: Wohnraum, kind: live, area: 250 kg/m2}

  - id: S1
    type: column
    height: 3.50 m
    section: {width: 30 cm, depth: 30 cm}
    bars: 4 Ø20
    axis: 3.5 cm
    ties: Ø7 / 20 cm
    P: 25 t

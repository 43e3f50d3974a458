# Worked examples of Riepert, Elementare Einführung in den Eisenbetonbau I (1926), model-transcribed.
# The book stops at the stresses. What it leaves open (stirrups, ties, some heights) is marked "assumed".
# Detailing that the book does not give stays open.
# Not all of it passes: B3 is overstressed, as the book says, and D3, B3 and S3 break rules that it does not mention.
format: 1
project:
  title: Rechenbeispiele aus Riepert, Eisenbetonbau I (1926)
  number: R-1926
  date: 2026-12-18
  revision: A
code: 1925
concrete: ordinary
steel: mild
hooks: true
exposure: indoor

members:
  - id: D1
    type: slab
    title: Deckenplatte mit 3 m Lichtweite
    clear_span: 3.00 m
    depth: 15 cm
    bottom: {bars: Ø10 / 10 cm, axis: 2 cm}
    loads:
      - {name: Belag und Putz, kind: dead, area: 50 kg/m2}
      - {name: Nutzlast, kind: live, area: 250 kg/m2}

  - id: D2
    type: slab
    title: Wohnhausdecke mit 2 m Lichtweite
    clear_span: 2.00 m
    depth: 10 cm
    bottom: {bars: Ø8 / 10 cm, axis: 1.5 cm}
    loads:
      - {name: Auffüllung, kind: dead, area: 60 kg/m2}
      - {name: Holzfußboden, kind: dead, area: 20 kg/m2}
      - {name: Putz, kind: dead, area: 20 kg/m2}
      - {name: Nutzlast, kind: live, area: 250 kg/m2}

  - id: D3
    type: slab
    title: Deckenplatte mit 2,40 m Lichtweite
    clear_span: 2.40 m
    depth: 10 cm
    bottom: {bars: Ø8 / 10 cm, axis: 1.5 cm}
    loads:
      - {name: Estrich, kind: dead, area: 70 kg/m2}
      - {name: Nutzlast, kind: live, area: 250 kg/m2}

  - id: B1
    type: beam
    title: Plattenbalken einer Fabrikdecke
    service: vibration
    spans: [6.25 m]
    section:
      width: 25 cm
      depth: 42 cm
      flange: {width: 160 cm, depth: 10 cm, haunch: {width: 7.5 cm, depth: 2.5 cm}}
    bottom: {bars: 7 Ø24, axis: 5 cm}
    stirrups: Ø12 / 10 cm    # assumed
    self_weight: false
    loads:
      - {name: Gesamtlast 13 200 kg, kind: dead, line: 2112 kg/m}

  - id: B2
    type: beam
    title: Randunterzug mit einseitiger Platte
    spans: [7.30 m]
    section:
      width: 35 cm
      depth: 70 cm
      flange: {width: 102 cm, depth: 15 cm, one_sided: true}
    bottom: {bars: 5 Ø23, axis: 5 cm}    # assumed, for the 20.6 cm2 that the book requires
    stirrups: Ø8 / 20 cm                 # assumed
    self_weight: false
    loads:
      - {name: Eigengewicht und Decke, kind: dead, line: 342.47 kg/m}
      - {name: Nebenträger, kind: dead, point: 4900 kg, at: 2.43 m}
      - {name: Nebenträger, kind: dead, point: 4900 kg, at: 4.87 m}

  - id: B3
    type: section
    title: Doppelt bewehrter Plattenbalken unter einer Wand
    use: beam
    span: 7.80 m
    section:
      width: 30 cm
      depth: 45 cm
      flange: {width: 150 cm, depth: 10 cm}
    bottom: {area: 70 cm2, axis: 9 cm}
    top: {area: 90 cm2, axis: 6 cm}
    M: 22 815 mkg

  - id: Q1
    type: section
    title: Plattenbalken einer Brücke
    use: beam
    service: road_deck
    section:
      width: 25 cm
      depth: 70 cm
      flange: {width: 217 cm, depth: 11.5 cm}
    bottom: {area: 19.8 cm2, axis: 5 cm}
    M: 1 202 000 cmkg
    checks: [bending]
    stated: {sigma_e: 968 kg/cm2, sigma_b: 15 kg/cm2}

  - id: S1
    type: column
    title: Bügelsäule 45/30 cm
    height: 4.00 m      # assumed
    section: {width: 45 cm, depth: 30 cm}
    bars: 6 Ø20
    axis: 3.5 cm        # assumed
    ties: Ø7 / 24 cm    # assumed
    P: 40 t

  - id: S2
    type: column
    title: Schlanke Säule 25/25 cm
    height: 4.30 m
    section: {width: 25 cm, depth: 25 cm}
    bars: 4 Ø20
    axis: 3.5 cm        # assumed
    ties: Ø7 / 24 cm    # assumed
    P: 25 t

  - id: S3
    type: column
    title: Schlanke Säule 24/24 cm
    height: 5.00 m
    section: {width: 24 cm, depth: 24 cm}
    bars: 4 Ø23
    axis: 3.5 cm        # assumed
    ties: Ø7 / 24 cm
    P: 21 400 kg

  - id: S4
    type: column
    title: Umschnürte Achtecksäule
    service: bridge     # gives the book's 30 kg/cm2
    height: 5.20 m
    section: {shape: octagon, diameter: 40 cm}
    bars: 8 Ø14
    spiral: Ø10 / 6 cm
    cover: 1.5 cm
    P: 56 t

  - id: S5
    type: column
    title: Außermittig belastete Säule nach Ehlers
    height: 4.00 m      # assumed
    section: {width: 40 cm, depth: 80 cm}
    bottom: {area: 13.9 cm2, axis: 5 cm}
    top: {area: 35.3 cm2, axis: 5 cm}
    P: 20 t
    M: 18 tm
    checks: [compression]

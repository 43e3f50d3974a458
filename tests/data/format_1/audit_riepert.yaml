# Riepert's examples (Eisenbetonbau I, 1926) with the figures that the book prints, model-transcribed.
# Run: nachweis audit audit_riepert.yaml -o audit.pdf
format: 1
project: {title: Nachrechnung von Rieperts Beispielen (1926), date: 2026-12-18}
code: 1925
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
    stated:
      span1.l: 3.15 m
      span1.M_max: 81 900 cmkg
      span1.x: 4.5 cm
      span1.sigma_b: 32 kg/cm2
      span1.sigma_e: 910 kg/cm2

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
    stated:
      span1.M_max: 32 500 cmkg
      span1.sigma_b: 29.8 kg/cm2
      span1.sigma_e: 865 kg/cm2

  - id: D3
    type: slab
    title: Deckenplatte mit 2,40 m Lichtweite
    clear_span: 2.40 m
    depth: 10 cm
    bottom: {bars: Ø8 / 10 cm, axis: 1.5 cm}
    loads:
      - {name: Estrich, kind: dead, area: 70 kg/m2}
      - {name: Nutzlast, kind: live, area: 250 kg/m2}
    stated:
      span1.M_max: 43 650 cmkg
      span1.x: 2.91 cm
      span1.z: 7.53 cm
      span1.sigma_b: 39.9 kg/cm2
      span1.sigma_e: 1155 kg/cm2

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
    stated:
      span1.M_max: 1 031 250 cmkg
      span1.x: 12.3 cm
      span1.sigma_e: 985 kg/cm2
      span1.sigma_b: 32.7 kg/cm2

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
    stated:
      x: 13.7 cm
      sigma_b: 43 kg/cm2
      sigma_e: 1050 kg/cm2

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
    stated:
      x: 12.21 cm
      y: 8.17 cm
      sigma_e: 968 kg/cm2
      sigma_b: 15 kg/cm2

  - id: S1
    type: column
    title: Bügelsäule 45/30 cm
    height: 4.00 m      # assumed
    section: {width: 45 cm, depth: 30 cm}
    bars: 6 Ø20
    axis: 3.5 cm        # assumed
    ties: Ø7 / 24 cm    # assumed
    P: 40 t
    stated:
      sigma_b: 24.5 kg/cm2

  - id: S2
    type: column
    title: Schlanke Säule 25/25 cm
    height: 4.30 m
    section: {width: 25 cm, depth: 25 cm}
    bars: 4 Ø20
    axis: 3.5 cm        # assumed
    ties: Ø7 / 24 cm    # assumed
    P: 25 t
    stated:
      F_e_total: 12.56 cm2
      omega: 1.14
      sigma_b: 35 kg/cm2

  - id: S3
    type: column
    title: Schlanke Säule 24/24 cm
    height: 5.00 m
    section: {width: 24 cm, depth: 24 cm}
    bars: 4 Ø23
    axis: 3.5 cm        # assumed
    ties: Ø7 / 24 cm
    P: 21 400 kg
    stated:
      omega: 1.33
      F_e_total: 16.6 cm2

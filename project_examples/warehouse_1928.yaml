# A made-up warehouse of 1928 that is to hold offices and an archive. Try:
#   nachweis capacity project_examples/warehouse_1928.yaml
format: 1
project:
  title: Umnutzung Lagerhaus (Baujahr 1928) zu Büro und Archiv
  number: 2026-114
  date: 19.12.2026
  revision: A
  remarks: |
    Das Lagerhaus (Eisenbeton-Skelett mit Außenwänden aus Ziegelmauerwerk) wird umgenutzt:
    Decke über EG als Archiv, Decke über OG als Büro.

    Grundlagen:
    - Bestandsstatik vom 14.03.1928
    - Bewehrungssondierung vom 02.11.2026
    - Nutzlasten nach DIN EN 1991-1-1/NA
code: 1925
concrete: ordinary
steel: mild
hooks: true
bend_radius: 10 Ø
exposure: indoor
floors:
  Archiv:
    - {material: Estrich, thickness: 3 cm}
    - {material: Putz}
    - {name: Nutzlast E1.2, kind: live, area: 6.0 kN/m2}
  Büro:
    - {material: Estrich, thickness: 3 cm}
    - {name: Putz und Unterdecke, kind: dead, area: 0.35 kN/m2}
    - {name: Nutzlast B1, kind: live, area: 2.0 kN/m2}
    - {name: Trennwandzuschlag, kind: live, area: 0.8 kN/m2}
  Treppe:
    - {name: Belag, kind: dead, area: 80 kg/m2}
    - {name: Nutzlast T2, kind: live, area: 5.0 kN/m2}
members:
  - id: "1"
    title: Sparren
    type: timber_beam
    spans: 4.20 m
    slope: 20°
    section: {width: 10 cm, depth: 16 cm}
    unit_weight: 650 kg/m3
    bearing: 10 cm
    allowable: {table: Saxony 1911 softwood, bending: 100 kg/cm2}
    deflection: l/200
    held_sideways: true
    loads:
      - {name: Dachhaut, kind: dead, area: 85 kg/m2, width: 0.90 m}
      - {name: Schnee, kind: snow, area: 75 kg/m2, width: 0.90 m}
  - id: 1a
    title: Pfette und Stiel des Dachstuhls
    type: external
    note: Ein Stiel trägt vier Sparren einer Dachseite.
    proof: Bestandsstatik, Seite 4
    loads:
      - {from: 1.B, factor: 4}
      - {name: "Pfette, Stiel und Kopfbänder", kind: dead, point: 150 kg}
  - id: "2"
    title: Kleinesche Decke zwischen Trägern
    type: block_floor
    spans: 1.50 m
    ends: steel_beams
    blocks: {depth: 12 cm, strength: 175 kg/cm2, net_width: 55 cm}
    weight: 150 kg/m2
    joint: 2 cm
    wearing_layer: 3 cm
    end_bars: true
    flat_bars: {thickness: 2 mm, height: 25 mm, spacing: 16 cm, axis: 2.5 cm}
    loads: [{floor: Büro}]
  - id: "3"
    title: Deckenträger
    type: steel_beam
    profile: I 24
    spans: 5.00 m
    bearing: 25 cm
    allowable: {bending: 1200 kg/cm2, shear: 1000 kg/cm2, wall: 15 kg/cm2}
    deflection: l/300
    held_sideways: true
    loads:
      - {from: 2.A, factor: 2}
      - {from: 1a, at: 2.0 m}
  - &platte
    id: "4"
    title: Deckenplatte über OG
    type: slab
    spans: [2 m, 2 m, 2 m, 2 m, 2 m, 2 m, 2 m, 2 m, 2 m]
    depth: 10 cm
    haunch: {width: 30 cm, depth: 10 cm}
    coefficients: true
    monolithic: true
    bottom: {bars: Ø8 / 12 cm, axis: 1.5 cm}
    top: {bars: Ø8 / 12 cm, axis: 1.5 cm, reach: 50 cm}
    distribution: Ø7 / 30 cm
    loads: [{floor: Büro}]
  - <<: *platte
    id: "5"
    title: Deckenplatte über EG
    loads: [{floor: Archiv}]
  - &nebentraeger
    id: "6"
    title: Nebenträger über OG
    type: beam
    spans: [5.00 m, 5.00 m, 5.00 m, 5.00 m]
    section: {width: 22 cm, depth: 45 cm, flange: {depth: 10 cm, spacing: 2.00 m, slab_bars: across, haunch: {width: 30 cm, depth: 10 cm}}}
    haunch: [none, &voute {width: 75 cm, depth: 25 cm}, *voute, *voute, none]
    monolithic: true
    bearing: 25 cm
    bottom: [&endfeld {bars: 4 Ø20, axis: 3.5 cm}, &innenfeld {bars: 4 Ø18, axis: 3.5 cm}, *innenfeld, *endfeld]
    top: {bars: 4 Ø18, axis: 3.5 cm, reach: 1.50 m, through: 2 Ø12}
    stirrups: Ø8 / 12 cm
    bent_up:
      - {bars: 1 Ø20, at: [0.35 m, 1.00 m], span: 1}
      - {bars: 1 Ø18, at: [0.35 m, 1.00 m], span: 2}
      - {bars: 1 Ø18, at: [0.35 m, 1.00 m], span: 3}
      - {bars: 1 Ø20, at: [0.35 m, 1.00 m], span: 4}
    loads: [{from: 4.B}]
  - <<: *nebentraeger
    id: "7"
    title: Nebenträger über EG
    loads: [{from: 5.B}]
  - &unterzug
    id: "8"
    title: Hauptunterzug über OG
    type: beam
    spans: [6.00 m, 6.00 m, 6.00 m]
    section: {width: 35 cm, depth: 70 cm, flange: {depth: 10 cm, spacing: 5.00 m, slab_bars: parallel, cross_bars: Ø7 / 12.5 cm}}
    haunch: [none, &hohe_voute {width: 105 cm, depth: 35 cm}, *hohe_voute, none]
    monolithic: true
    bearing: 45 cm
    bottom: {bars: 6 Ø24, axis: 4 cm}
    top: {bars: 6 Ø24, axis: 4 cm, reach: 2.00 m, through: 2 Ø20}
    stirrups: Ø8 / 20 cm
    bent_up: [{bars: 1 Ø24, at: [0.50 m, 1.00 m, 1.50 m, 1.90 m]}]
    loads: [{from: 6.B, at: &rippen [2 m, 4 m, 6 m, 8 m, 10 m, 12 m, 14 m, 16 m]}]
  - <<: *unterzug
    id: "9"
    title: Hauptunterzug über EG
    loads: [{from: 7.B, at: *rippen}]
  - id: "10"
    title: Treppenlauf
    type: slab
    spans: 3.00 m
    depth: 16 cm
    steps: {rise: 17.5 cm, going: 28 cm, unit_weight: 2200 kg/m3}
    monolithic: true
    bottom: {bars: Ø12 / 10 cm, axis: 2 cm}
    distribution: Ø7 / 25 cm
    loads: [{floor: Treppe}]
  - id: "11"
    title: Podestplatte
    type: slab
    clear_span: 2.80 m
    bearing: 38 cm
    depth: 26 cm
    bottom: {bars: Ø14 / 10 cm, axis: 2 cm}
    top: {bars: Ø8 / 20 cm, axis: 2 cm, reach: 60 cm}
    distribution: Ø8 / 15 cm
    loads:
      - {floor: Treppe}
      - {from: 10.B, width: 1.00 m}
  - id: "12"
    title: Balkon
    type: slab
    cantilevers: {right: 1.30 m}
    depth: 14 cm
    exposure: outdoor
    top: {bars: Ø10 / 10 cm, axis: 2.5 cm}
    distribution: Ø7 / 25 cm
    loads:
      - {name: Belag, kind: dead, area: 80 kg/m2}
      - {name: Nutzlast Z, kind: live, area: 4.0 kN/m2}
      - {name: Brüstung, kind: dead, line: 60 kg/m, at: 1.25 m}
      - {name: Holm, kind: live, handrail: 0.5 kN/m, height: 1.00 m, at: 1.25 m}
  - id: "13"
    title: Fenstersturz
    type: beam
    clear_span: 2.20 m
    bearing: 25 cm
    section: {width: 38 cm, depth: 45 cm}
    bottom: {bars: 5 Ø16, axis: 3.5 cm}
    stirrups: Ø7 / 20 cm
    bent_up: [{bars: 2 Ø16, at: 0.35 m}]
    loads:
      - {name: Mauerwerk, thickness: 38 cm, unit_weight: 1800 kg/m3, height: 2.20 m, arching: true}
      - {from: 7.A, at: 1.22 m}
  - id: "14"
    title: Innenstütze OG
    type: column
    height: 3.60 m
    section: {width: 35 cm, depth: 35 cm}
    bars: 4 Ø20
    axis: 3.5 cm
    ties: Ø7 / 20 cm
    loads: [{from: 8.B}, {from: 1a, factor: 2}]
  - id: "15"
    title: Innenstütze EG
    type: column
    height: 4.20 m
    section: {width: 45 cm, depth: 45 cm}
    bars: 8 Ø20
    axis: 3.5 cm
    ties: Ø7 / 20 cm
    loads: [{from: "14"}, {from: 9.B}]
  - &pfeiler
    id: 16a
    title: Mauerwerkspfeiler OG
    type: masonry
    height: 3.60 m
    section: {width: 103 cm, depth: 51 cm}
    unit_weight: 1800 kg/m3
    allowable: {compression: 14 kg/cm2, slenderness: 10}
    held_at_head: true
    loads: [{from: 8.A}]
  - <<: *pfeiler
    id: "16"
    title: Mauerwerkspfeiler EG
    height: 4.20 m
    loads: [{from: 16a}, {from: 9.A}]
  - id: "17"
    title: Einzelfundament
    type: footing
    length: 1.90 m
    width: 1.90 m
    depth: 70 cm
    allowable: 2.5 kg/cm2
    bottom: {bars: Ø14 / 12 cm, axis: 5 cm}
    bottom_across: {bars: Ø14 / 12 cm, axis: 6.5 cm}
    count: 6
    loads: [{from: "15"}]

# A dwelling of three storeys, made up in the manner of the period. Every slab, beam and column takes its load from
# the one above, so a change to a floor build-up reaches the footings. The outer ends of the ribs rest on masonry.
format: 1
project:
  title: Wohn- und Geschäftshaus Gartenstraße
  number: 2026-017
  date: 2026-12-18
  revision: A
  remarks: |
    Dreigeschossiger Eisenbetonbau mit tragenden Außenwänden. Die Platten spannen über vier Felder zwischen den Nebenträgern; diese liegen auf den Längswänden und auf einem Unterzug, den eine Mittelsäule und zwei Randsäulen tragen.

    Das Mauerwerk ist nicht Gegenstand dieser Berechnung.
  pictures: [{file: building_plan.png, caption: Positionsplan des Regelgeschosses}]
code: 1925
concrete: high_grade
steel: mild
hooks: true
bend_radius: 10 Ø
exposure: indoor

floors:
  Dach:
    - {name: Pappe und Gefällebeton, kind: dead, area: 90 kg/m2}
    - {name: Schnee, kind: live, area: 75 kg/m2}
  Wohnung:
    - {name: Estrich und Linoleum, kind: dead, area: 49 kg/m2}
    - {name: Putz, kind: dead, area: 20 kg/m2}
    - {name: Nutzlast, kind: live, area: 250 kg/m2}
sections:
  Nebenträger: {width: 25 cm, depth: 45 cm, flange: {width: 140 cm, depth: 10 cm, slab_bars: across}}
  Unterzug: {width: 30 cm, depth: 55 cm, flange: {width: 150 cm, depth: 10 cm, slab_bars: parallel, cross_bars: Ø7 / 12 cm}}
  Randsäule: {width: 35 cm, depth: 35 cm}

members:
  # Dachdecke
  - id: D3
    type: slab
    title: Dachdecke
    spans: [2.60 m, 2.60 m, 2.60 m, 2.60 m]
    depth: 10 cm
    bearing: 20 cm
    distribution: Ø7 / 30 cm
    coefficients: true
    bottom: {bars: Ø7 / 12 cm, axis: 1.5 cm}
    top: {bars: Ø7 / 10 cm, axis: 1.5 cm, reach: 0.55 m}
    loads: [{floor: Dach}]
  - id: B3
    type: beam
    title: Nebenträger unter D3
    spans: [4.50 m, 5.00 m]
    section: Nebenträger
    monolithic: true
    bottom: {bars: 5 Ø16, axis: 3.5 cm}
    top: {bars: 2 Ø16 + 3 Ø18, axis: 3.5 cm, reach: 1.60 m, through: 2 Ø12}
    stirrups: Ø8 / 14 cm
    bent_up:
      - {bars: 1 Ø16, at: 0.30 m, span: 1, side: left}
      - {bars: 1 Ø16, at: [0.35 m, 1.00 m], span: 1, side: right}
      - {bars: 1 Ø16, at: [0.35 m, 1.00 m], span: 2, side: left}
      - {bars: 1 Ø16, at: 0.30 m, span: 2, side: right}
    loads: [{from: D3.B}]
  - id: U3
    type: beam
    title: Unterzug unter B3
    spans: [5.20 m, 5.20 m]
    section: Unterzug
    edge_columns:
      A: {below: R3}
      C: {below: R3}
    bottom: {bars: 5 Ø20, axis: 4 cm}
    top:
      - &edge {bars: 4 Ø20, axis: 4 cm, reach: 1.20 m, through: 2 Ø14}
      - {bars: 7 Ø20, axis: 4 cm, reach: 2.00 m, through: 2 Ø14}
      - *edge
    stirrups: Ø10 / 11 cm
    bent_up: {bars: 1 Ø20, at: 0.70 m}
    loads: [{from: B3.B, at: [2.60 m, 7.80 m]}]
  - id: S3
    type: column
    title: Mittelsäule unter U3
    height: 3.40 m
    section: {width: 30 cm, depth: 30 cm}
    bars: 4 Ø16
    axis: 3.5 cm
    ties: Ø7 / 18 cm
    loads: [{from: U3.B}, {from: B3.B}]
  - id: R3
    type: column
    title: Randsäule unter U3
    height: 3.40 m
    section: Randsäule
    bars: 4 Ø20
    axis: 3.5 cm
    ties: Ø7 / 20 cm
    loads: [{from: U3.A}]

  # Decke über dem Obergeschoss
  - id: D2
    type: slab
    title: Decke über dem Obergeschoss
    spans: [2.60 m, 2.60 m, 2.60 m, 2.60 m]
    depth: 10 cm
    bearing: 20 cm
    distribution: Ø7 / 30 cm
    monolithic: true
    bottom: {bars: Ø8 / 12 cm, axis: 1.5 cm}
    top: {bars: Ø8 / 10 cm, axis: 1.5 cm, reach: 0.70 m, through: Ø8 / 30 cm}
    loads: [{floor: Wohnung}]
  - id: B2
    type: beam
    title: Nebenträger unter D2
    spans: [4.50 m, 5.00 m]
    section: Nebenträger
    monolithic: true
    bottom: {bars: 5 Ø16, axis: 3.5 cm}
    top: {bars: 2 Ø16 + 3 Ø18, axis: 3.5 cm, reach: 1.60 m, through: 2 Ø12}
    stirrups: Ø8 / 14 cm
    bent_up:
      - {bars: 1 Ø16, at: 0.30 m, span: 1, side: left}
      - {bars: 1 Ø16, at: [0.35 m, 1.00 m], span: 1, side: right}
      - {bars: 1 Ø16, at: [0.35 m, 1.00 m], span: 2, side: left}
      - {bars: 1 Ø16, at: 0.30 m, span: 2, side: right}
    loads: [{from: D2.B}]
  - id: U2
    type: beam
    title: Unterzug unter B2
    spans: [5.20 m, 5.20 m]
    section: Unterzug
    edge_columns:
      A: {below: R2, above: R3}
      C: {below: R2, above: R3}
    bottom: {bars: 5 Ø20, axis: 4 cm}
    top:
      - &edge2 {bars: 4 Ø20, axis: 4 cm, reach: 1.20 m, through: 2 Ø14}
      - {bars: 7 Ø20, axis: 4 cm, reach: 2.00 m, through: 2 Ø14}
      - *edge2
    stirrups: Ø10 / 11 cm
    bent_up: {bars: 1 Ø20, at: 0.70 m}
    loads: [{from: B2.B, at: [2.60 m, 7.80 m]}]
  - id: S2
    type: column
    title: Mittelsäule unter U2
    height: 3.40 m
    section: {width: 35 cm, depth: 35 cm}
    bars: 4 Ø20
    axis: 3.5 cm
    ties: Ø7 / 18 cm
    loads: [{from: U2.B}, {from: B2.B}, {from: S3}]
  - id: R2
    type: column
    title: Randsäule unter U2
    height: 3.40 m
    section: Randsäule
    bars: 4 Ø20
    axis: 3.5 cm
    ties: Ø7 / 20 cm
    loads: [{from: U2.A}, {from: R3}]

  # Decke über dem Erdgeschoss
  - id: D1
    type: slab
    title: Decke über dem Erdgeschoss
    spans: [2.60 m, 2.60 m, 2.60 m, 2.60 m]
    depth: 10 cm
    bearing: 20 cm
    distribution: Ø7 / 30 cm
    monolithic: true
    bottom: {bars: Ø8 / 12 cm, axis: 1.5 cm}
    top: {bars: Ø8 / 10 cm, axis: 1.5 cm, reach: 0.70 m, through: Ø8 / 30 cm}
    loads: [{floor: Wohnung}]
  - id: B1
    type: beam
    title: Nebenträger unter D1
    spans: [4.50 m, 5.00 m]
    section: Nebenträger
    monolithic: true
    bottom: {bars: 5 Ø16, axis: 3.5 cm}
    top: {bars: 2 Ø16 + 3 Ø18, axis: 3.5 cm, reach: 1.60 m, through: 2 Ø12}
    stirrups: Ø8 / 14 cm
    bent_up:
      - {bars: 1 Ø16, at: 0.30 m, span: 1, side: left}
      - {bars: 1 Ø16, at: [0.35 m, 1.00 m], span: 1, side: right}
      - {bars: 1 Ø16, at: [0.35 m, 1.00 m], span: 2, side: left}
      - {bars: 1 Ø16, at: 0.30 m, span: 2, side: right}
    loads: [{from: D1.B}]
  - id: U1
    type: beam
    title: Unterzug unter B1
    spans: [5.20 m, 5.20 m]
    section: Unterzug
    edge_columns:
      A: {below: R1, above: R2}
      C: {below: R1, above: R2}
    bottom: {bars: 5 Ø20, axis: 4 cm}
    top:
      - &edge1 {bars: 4 Ø20, axis: 4 cm, reach: 1.20 m, through: 2 Ø14}
      - {bars: 7 Ø20, axis: 4 cm, reach: 2.00 m, through: 2 Ø14}
      - *edge1
    stirrups: Ø10 / 11 cm
    bent_up: {bars: 1 Ø20, at: 0.70 m}
    loads: [{from: B1.B, at: [2.60 m, 7.80 m]}]
  - id: S1
    type: column
    title: Mittelsäule unter U1
    height: 3.40 m
    section: {width: 40 cm, depth: 40 cm}
    bars: 8 Ø18
    axis: 3.5 cm
    ties: Ø7 / 18 cm
    loads: [{from: U1.B}, {from: B1.B}, {from: S2}]
  - id: R1
    type: column
    title: Randsäule unter U1
    height: 3.40 m
    section: Randsäule
    bars: 4 Ø20
    axis: 3.5 cm
    ties: Ø7 / 20 cm
    loads: [{from: U1.A}, {from: R2}]

  # Eingang
  - id: K1
    type: slab
    title: Vordach
    note: Das Vordach liegt auf der Außenwand und dem Sturz L1 und kragt über diesen aus.
    spans: [2.20 m]
    cantilevers: {right: 0.90 m}
    depth: 11 cm
    exposure: outdoor
    bearing: 25 cm
    distribution: Ø7 / 30 cm
    bottom: {bars: Ø7 / 14 cm, axis: 2 cm}
    top: {bars: Ø7 / 14 cm, axis: 2 cm, reach: 0.90 m}
    loads: [{floor: Dach}]
  - id: L1
    type: beam
    title: Sturz unter dem Vordach
    clear_span: 3.00 m
    bearing: 25 cm
    section: {width: 25 cm, depth: 30 cm}
    bottom: {bars: 4 Ø14, axis: 3.5 cm}
    stirrups: Ø7 / 20 cm
    bent_up: {bars: 1 Ø14, at: 0.30 m}
    loads: [{from: K1.B}]
  - id: P1
    type: column
    title: Pfeiler unter dem Sturz
    height: 3.00 m
    section: {width: 25 cm, depth: 25 cm}
    bars: 4 Ø14
    axis: 3.5 cm
    ties: Ø7 / 16 cm
    loads: [{from: L1.A}]

  # Gründung
  - {id: F1, type: footing, title: Fundament der Mittelsäule, length: 1.90 m, width: 1.90 m, depth: 0.80 m,
     allowable: 2.5 kg/cm2, loads: [{from: S1}],
     bottom: {bars: Ø12 / 15 cm, axis: 5 cm}, bottom_across: {bars: Ø12 / 15 cm, axis: 6.2 cm}}
  - {id: F2, type: footing, title: Fundament der Randsäule, length: 1.30 m, width: 1.10 m, depth: 0.60 m,
     allowable: 2.5 kg/cm2, loads: [{from: R1}], count: 2, base_friction: 0.5, safety: {sliding: 1.5},
     bottom: {bars: Ø10 / 15 cm, axis: 5 cm}, bottom_across: {bars: Ø10 / 15 cm, axis: 6 cm}}
  - {id: F3, type: footing, title: Fundament des Pfeilers, length: 0.60 m, width: 0.60 m, depth: 0.80 m,
     allowable: 2.5 kg/cm2, loads: [{from: P1}], count: 2, allowable_tension: 2 kg/cm2}

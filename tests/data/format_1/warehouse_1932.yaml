# A bay of a warehouse by the rules of 1932. The dimensions are made up.
# Most verdicts are provisional, since parts of that text were not at hand; docs/editions.md shows how to confirm them.
format: 1
project: {title: Lagerhaus nach den Bestimmungen von 1932, date: 2026-12-18, revision: A}
code: 1932
concrete: high_grade
hooks: true
exposure: indoor

members:
  - id: D1
    type: slab
    spans: [2.40 m, 2.60 m, 2.40 m]
    depth: 10 cm
    coefficients: true
    bottom: {bars: Ø8 / 10 cm, axis: 1.5 cm}
    top: {bars: Ø10 / 12 cm, axis: 1.5 cm, reach: 0.60 m}
    distribution: Ø7 / 30 cm
    loads:
      - {name: Estrich, kind: dead, area: 44 kg/m2}
      - {name: Lager, kind: live, area: 500 kg/m2}
  - id: B1
    type: beam
    spans: [6.00 m]
    section: {width: 30 cm, depth: 50 cm, flange: {depth: 10 cm, spacing: 2.50 m}}
    bottom: {bars: 5 Ø24, axis: 4 cm}
    stirrups: Ø10 / 11 cm
    loads: [{from: D1.B}]
  - id: S1
    type: column
    concrete: {W_b28: 200 kg/cm2}
    steel: St52
    height: 4.50 m
    section: {width: 22 cm, depth: 22 cm}
    bars: 4 Ø16
    axis: 3 cm
    ties: Ø6 / 18 cm
    loads: [{from: B1.A, factor: 2}, {name: Dach, kind: dead, point: 8 t}]
    waive: {detailing.slenderness: "Fenstersäule, in das Mauerwerk eingebunden"}
  - id: S2
    type: column
    title: Umschnürte Säule
    concrete: {W_b28: 210 kg/cm2}
    height: 4.50 m
    section: {shape: octagon, diameter: 45 cm}
    bars: 8 Ø20
    spiral: Ø10 / 5 cm
    cover: 2 cm
    P: 150 t

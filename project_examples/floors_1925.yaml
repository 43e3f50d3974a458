# One of each further floor type of 1925, with what carries it. The dimensions are made up.
format: 1
project: {title: Deckenarten der Bestimmungen von 1925, date: 2026-12-18, revision: A}
code: 1925
concrete: high_grade
hooks: true
exposure: indoor

floors:
  Wohnung:
    - {name: Belag und Putz, kind: dead, area: 70 kg/m2}
    - {name: Nutzlast, kind: live, area: 250 kg/m2}

members:
  - id: K1
    type: two_way_slab
    depth: 15 cm
    edges: fixed
    torsion_steel: true
    x: {span: 4.00 m, bottom: {bars: Ø7 / 14 cm, axis: 2 cm}, top: {bars: Ø10 / 14 cm, axis: 2 cm, reach: 1.40 m}}
    y: {span: 5.50 m, bottom: {bars: Ø7 / 15 cm, axis: 2.7 cm}, top: {bars: Ø8 / 14 cm, axis: 2 cm, reach: 1.40 m}}
    loads: [{floor: Wohnung}]

  - id: P1
    type: flat_slab
    depth: 22 cm
    head: 1.20 m
    x:
      spans: [5 m, 5 m, 5 m]
      field_strip: {bottom: {bars: Ø14 / 11 cm, axis: 3.6 cm}, top: {bars: Ø10 / 12 cm, axis: 3 cm, reach: 1.60 m}}
      column_strip: {bottom: {bars: Ø16 / 12 cm, axis: 3.6 cm}, top: {bars: Ø16 / 10 cm, axis: 3.4 cm, reach: 1.60 m}}
    y:
      spans: [5 m, 5 m, 5 m]
      field_strip: {bottom: {bars: Ø14 / 12 cm, axis: 2 cm}, top: {bars: Ø10 / 12 cm, axis: 2 cm, reach: 1.60 m}}
      column_strip: {bottom: {bars: Ø16 / 13 cm, axis: 2 cm}, top: {bars: Ø16 / 11 cm, axis: 1.8 cm, reach: 1.60 m}}
    inner_columns: {below: S1}
    loads:
      - {name: Estrich, kind: dead, area: 44 kg/m2}
      - {name: Lager, kind: live, area: 500 kg/m2}
  - id: S1
    type: column
    title: Innensäule der Pilzdecke
    height: 3.80 m
    section: {width: 40 cm, depth: 40 cm}
    bars: 8 Ø18
    axis: 3.5 cm
    ties: Ø7 / 20 cm
    loads: [{from: P1.inner}]

  - id: R1
    type: ribbed_floor
    clear_span: 4.80 m
    bearing: 25 cm
    depth: 24 cm
    topping: 5 cm
    ribs: {width: 12 cm, spacing: 50 cm}
    fillers: {weight: 90 kg/m2, strong: true}
    bottom: {bars: 2 Ø18, axis: 2.5 cm}
    top: {bars: 1 Ø10, axis: 2 cm, reach: 1 m}
    distribution: Ø7 / 30 cm
    loads: [{floor: Wohnung}]

  - id: St1
    type: block_floor
    title: Kleinesche Decke zwischen eisernen Trägern
    spans: 2.20 m
    ends: steel_beams
    blocks: {depth: 12 cm, strength: 200 kg/cm2, net_width: 55 cm}
    weight: 160 kg/m2
    flat_bars: {thickness: 2 mm, height: 30 mm, spacing: 17 cm, axis: 2.2 cm}
    joint: 2 cm
    wearing_layer: 2 cm
    end_bars: true
    loads: [{floor: Wohnung}]

  - id: A1
    type: bearing
    title: Quader unter der Innensäule
    section: {width: 70 cm, depth: 70 cm}
    loaded: {width: 40 cm, depth: 40 cm}
    height: 70 cm
    held_at_head: true    # it lies in the cellar's ceiling
    loads: [{from: S1}]
  - id: Pf1
    type: pier
    title: Kellerpfeiler
    height: 2.40 m
    section: {width: 70 cm, depth: 70 cm}
    W_e28: 150 kg/cm2
    loads: [{from: A1}]

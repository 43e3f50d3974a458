# Model-transcribed from the reprint in Riepert, Elementare Einführung in den Eisenbetonbau I, 6th ed., 1926.
cited_as: "1925"
source: Riepert 1926
title:
  de: Bestimmungen des Deutschen Ausschusses für Eisenbeton vom September 1925, nach dem Abdruck bei Riepert, Elementare Einführung in den Eisenbetonbau I, 6. Auflage 1926
  en: Bestimmungen of the Deutscher Ausschuss für Eisenbeton, September 1925, as reprinted in Riepert, Elementare Einführung in den Eisenbetonbau I, 6th edition, 1926
caveat:
  de: Ein Nachweis nach den Bestimmungen von 1925 ist kein Nachweis nach den heute geltenden Regeln.
  en: A proof by the rules of 1925 is not a proof by today's rules.
rules:
  - key: unit_weight
    cite: {de: Annahme nach Riepert, en: assumption after Riepert}
    status: sourced
    value: 2400 kg/m3
    de: Raumgewicht des Eisenbetons; die Bestimmungen nennen keines
    en: Unit weight of reinforced concrete; the Bestimmungen give none

  - {key: hooks, clause: § 14.1, status: sourced, value: 2.5, de: Haken der Zugeisen, en: Hooks of tension bars}
  - {key: bend_radius, clause: § 14.2, status: sourced, value: 10, de: Krümmungshalbmesser, en: Radius of bends}
  - {key: kink, clause: § 14.4, status: sourced, de: Zugeisen an einspringenden Ecken, en: Tension bars at re-entrant corners}
  - {key: haunch, cite: {de: Voute nach Riepert, en: haunch after Riepert}, status: sourced, values: {slope: 3},
     de: Vouten zählen bis zur Neigung 1 zu 3, en: Haunches count up to a slope of 1 in 3}
  - {key: splice.lap, clause: § 14.3, status: sourced, value: 40, de: Überdeckungslänge der Stöße, en: Length of laps}
  - {key: splice.lapped_diameter, clause: § 14.3, status: sourced, value: 20 mm,
     de: Dickstes überdeckt gestoßenes Eisen in Balken, en: Thickest lapped bar in a beam}
  - {key: splice.count, clause: § 14.3, status: sourced, value: 1, de: Stöße je Querschnitt, en: Splices in one section}
  - {key: splice.weld, clause: § 14.3, status: sourced, de: Zulagen an geschweißten Stößen, en: Extra bars at welds}
  - {key: cover, clause: § 14.5, status: sourced, de: Betondeckung, en: Cover,
     values: {slab.indoor: 1 cm, slab.outdoor: 1.5 cm, beam.indoor: 1.5 cm, beam.outdoor: 2 cm,
              rib.indoor: 1.5 cm, rib.outdoor: 2 cm, column.indoor: 1.5 cm, column.outdoor: 2 cm}}
  - {key: slab.thickness, clause: § 14.7, status: sourced, values: {floor: 8 cm},
     de: Mindestdicke der Platten, en: Least thickness of slabs}
  - {key: slab.bar_spacing, clause: § 14.7, status: sourced, value: 15 cm,
     de: Größter Abstand der Trageisen, en: Greatest spacing of the main bars}
  - {key: slab.distribution, clause: § 14.7, status: sourced, values: {count: 3, diameter: 7 mm},
     de: Verteilungseisen, en: Distribution bars}
  - {key: two_way.depth, clause: § 14.7, status: sourced, values: {simple: 30, fixed: 30, fixed_span: 40},
     de: Mindestnutzhöhe kreuzweise bewehrter Platten, en: Least effective depth of two-way slabs}
  - {key: ribs, clause: § 14.8, status: sourced, de: Rippendecken, en: Ribbed floors,
     values: {clear: 70 cm, topping: 5 cm, stirrups_from: 40 cm, one_cross_rib: 4 m, two_cross_ribs: 6 m}}
  - {key: ribs.topping_ratio, clause: § 14.8, status: sourced, value: 10,
     de: Dicke der Druckplatte zum Rippenabstand, en: Thickness of the topping against the rib spacing}
  - {key: flat.column, clause: § 14.9, status: sourced, values: {span: 20, least: 30 cm, storey: 15},
     de: Säulendicke bei Pilzdecken, en: Size of the columns of flat slabs}
  - {key: flat.bars, clause: § 14.9, status: sourced,
     de: Die Eisen der Pilzdecken folgen den Momenten, en: The bars of flat slabs follow the moments}
  - {key: flat.head, clause: § 14.9, status: sourced, value: 2/9, de: Säulenkopf ohne Verstärkung, en: Column head without a drop panel}
  - key: flat.panel
    waivable: true
    clause: § 14.9
    status: sourced
    de: Maße von Säulenkopf und Verstärkung; die Abbildungen dazu fehlen in der Vorlage
    en: Sizes of the head and the drop panel; the source lacks their figures
  - {key: flat.thickness, clause: § 14.9, status: sourced, values: {least: 15 cm, floor: 32, roof: 40},
     de: Mindestdicke der Pilzdecken, en: Least thickness of flat slabs}
  - {key: beam.cross_bars, clause: § 14.10, status: sourced, values: {count: 8, diameter: 7 mm},
     de: Quereisen über Balken, en: Top bars across a beam}
  - {key: beam.bar_gap, waivable: true, clause: § 14.10, status: sourced, value: 2 cm,
     de: Lichter Eisenabstand, en: Clear gap between bars}
  - {key: beam.rows, waivable: true, clause: § 14.10, status: sourced, value: 2, de: Eisenreihen übereinander, en: Rows of bars}
  - {key: beam.bent_bars, clause: § 14.10, status: sourced,
     de: Abgebogene Eisen über den Auflagern, en: Bent-up bars over the supports}
  - {key: beam.stirrups, clause: § 14.10, status: sourced, de: Bügel in jedem Balken, en: Stirrups in every beam}
  - {key: railway, clause: § 14.12, status: sourced, values: {rows: 2, diameter: 40 mm, gap: 2 cm},
     de: Bewehrung unter Eisenbahngleisen, en: Reinforcement under railway track}
  - {key: railway.ballast, clause: § 14.13, status: sourced, value: 40 cm, de: Höhe der Bettung, en: Depth of the ballast}
  - {key: slab.depth, clause: § 14.7, status: sourced, value: 27,
     de: Mindestnutzhöhe der Platten, en: Least effective depth of slabs}
  - {key: slab.zero_distance, clause: § 14.7, status: sourced, value: 0.8,
     de: Entfernung der Momentennullpunkte, en: Distance between the points of zero moment}
  - {key: slab.reach, clause: § 14.7, status: sourced, value: 5,
     de: Eingreifen der Stützeisen ins Nachbarfeld, en: Reach of the top bars into the next span}
  - {key: beam.depth, clause: § 14.10, status: sourced, value: 20,
     de: Mindestnutzhöhe der Balken, en: Least effective depth of beams}

  - {key: column.least_steel, clause: § 14.11, status: sourced,
     values: {stocky: 0.5 %, stocky_at: 5, slender: 0.8 %, slender_at: 10},
     de: Mindestbewehrung der Säulen, en: Least steel in columns}
  - {key: column.most_steel, clause: § 14.11, status: sourced, value: 3 %,
     de: Höchstbewehrung der Säulen, en: Most steel in columns}
  - {key: column.tie_spacing, clause: § 14.11, status: sourced, value: 12,
     de: Bügelabstand in Säulen, en: Spacing of ties in columns}
  - {key: column.size, waivable: true, clause: § 14.11, status: sourced, value: 25 cm,
     de: Kleinste Säulendicke, en: Least side of a column}
  - {key: column.slenderness, waivable: true, clause: § 14.11, status: sourced, value: 20,
     de: Größte Schlankheit der Säulen, en: Greatest slenderness of a column}
  - {key: spiral.pitch, clause: § 14.11, status: sourced, value: 8 cm,
     de: Größte Ganghöhe der Umschnürung, en: Greatest pitch of a spiral}
  - {key: spiral.ratio, clause: § 14.11, status: sourced, values: {core_to_pitch: 5, spiral_to_bars: 3},
     de: Verhältniswerte umschnürter Säulen, en: Proportions of spiral columns}
  - {key: spiral.least_steel, clause: § 14.11, status: sourced, value: 0.8 %,
     de: Mindestbewehrung umschnürter Säulen, en: Least steel in spiral columns}

  - {key: slab.span, clause: § 17.2, status: sourced, de: Stützweite der Platten, en: Span of slabs}
  - {key: beam.span, clause: § 17.10, status: sourced, value: 1.05, de: Stützweite der Balken, en: Span of beams}
  - {key: stiffness, clause: § 17.1, status: sourced, values: {flange: 6},
     de: Trägheitsmoment für statisch unbestimmte Größen, en: Second moment for redundant forces}
  - {key: deformation, clause: § 17.1, status: sourced, value: 210000 kg/cm2,
     de: Elastizitätsmodul für Formänderungen, en: Modulus for deformations}
  - {key: climate, clause: § 16.2, status: sourced, values: {expansion: 0.00001, shrinkage: 15 K, change: 20 K},
     de: Wärmeänderung und Schwinden, en: Temperature and shrinkage}
  - {key: slab.hogging, clause: § 17.3a, status: sourced, value: 1/2,
     de: Negative Feldmomente der Platten, en: Hogging in the spans of slabs}
  - {key: slab.least_moment, clause: § 17.3b, status: sourced,
     de: Mindestwert der Feldmomente von Platten, en: Least span moment of slabs}
  - {key: slab.fixity, clause: § 17.3c, status: sourced, de: Einspannung an Endauflagern, en: Fixity at end supports}
  - key: slab.coefficients
    clause: § 17.3d
    status: sourced
    de: Momentenbeiwerte durchlaufender Platten
    en: Moment coefficients of continuous slabs
    values: {span_ratio: 0.8, end: 11, inner: 15, haunched.end: 12, haunched.inner: 18, haunch_width: 10,
             haunch_depth: 30, hogging: 24, hogging_live: 2}
    note:
      de: Die Vorlage hat 1/51 für das Innenfeld; 1/15 steht an zwei anderen Stellen des Buches.
      en: The source has 1/51 for the inner span; two other places in the book have 1/15.
  - {key: slab.coefficients.supports, clause: § 17.3d, status: sourced, values: {two_spans: 8, first: 9, inner: 10},
     de: Stützmomente durchlaufender Platten, en: Support moments of continuous slabs}
  - {key: slab.point_load, clause: § 17.4, status: sourced, values: {middle: 2/3, support: 1/3},
     de: Verteilungsbreite von Einzellasten auf Platten, en: Spread of point loads on slabs}
  - {key: slab.reactions, clause: § 17.5, status: sourced,
     de: Stützkräfte der Platten ohne Durchlaufwirkung, en: Reactions of slabs without continuity}
  - {key: beam.hogging, clause: § 17.11a, status: sourced, value: 2/3,
     de: Negative Feldmomente der Plattenbalken, en: Hogging in the spans of T-beams}
  - {key: beam.least_moment, clause: § 17.11b, status: sourced,
     de: Mindestwert der Feldmomente von Balken, en: Least span moment of beams}
  - {key: beam.fixity, clause: § 17.11c, status: sourced, de: Einspannung der Balken, en: Fixity of beams}
  - {key: shear.load, clause: § 17.12, status: sourced, de: Laststellung für Querkräfte, en: Load pattern for shear}
  - {key: beam.reactions, clause: § 17.13, status: sourced,
     de: Stützkräfte der Balken ohne Durchlaufwirkung, en: Reactions of beams without continuity}
  - {key: slab.bearing, waivable: true, clause: § 17.2, status: sourced,
     de: Auflagerlänge der Platten, en: Bearing length of slabs}
  - {key: slab.end_bars, clause: § 17.3c, status: sourced,
     de: Obere Eisen gegen unbeabsichtigte Einspannung, en: Top bars against unintended fixity}
  - {key: two_way, clause: § 17.8, status: sourced, de: Kreuzweise bewehrte Platten nach Marcus, en: Two-way slabs by Marcus,
     values: {side_ratio: 2, simple: 8, fixed: 24, edge: 12, twist.simple: 6, twist.fixed: 18},
     note: {de: "Die Vorlage vertauscht Indizes in (8) und (10); sie sind nach der Symmetrie berichtigt.",
            en: "The source has wrong subscripts in (8) and (10); they are corrected by symmetry."}}
  - key: flat
    clause: § 17.9
    status: sourced
    de: Momente der Pilzdecken
    en: Moments of flat slabs
    values:
      {span_ratio: 0.8, outer.field.dead: 16, outer.field.live: 13, outer.column.dead: 13, outer.column.live: 11,
       inner.field.dead: 32, inner.field.live: 16, inner.column.dead: 26, inner.column.live: 13,
       first_row.field: 24, first_row.column: 8, other_rows.field: 30, other_rows.column: 10,
       no_panel: 1.25, rigid_edge: 0.8, edge_strip.field: 0.75, edge_strip.column: 0.5}
  - {key: beam.bearing, waivable: true, clause: § 17.10, status: sourced, value: 5 %,
     de: Auflagerlänge der Balken, en: Bearing length of beams}
  - {key: beam.wide_support, clause: § 17.11c, status: sourced, value: 5,
     de: "Stützenbreite, ab der der Balken eingespannt ist", en: Width of a column from which the beam is fixed}
  - {key: edge_column, clause: § 17.15, status: sourced, de: Momente der Randsäulen, en: Moments of edge columns}
  - {key: flange.thickness, clause: § 17.14, status: sourced, value: 8 cm,
     de: Mindestdicke der Druckplatte, en: Least thickness of a flange}
  - {key: flange.width, clause: § 17.14, status: sourced,
     values: {two_sided: 12, one_sided: 4.5, haunch: 3, haunch_slope: 3},
     de: Zulässige Breite der Druckplatte, en: Allowable width of a flange}
  - {key: flange.cap, clause: § 17.14, status: sourced, values: {two_sided_span: 2, one_sided_span: 4},
     de: Grenzen der Plattenbreite aus Rippenabstand und Stützweite, en: Caps on the flange width from spacing and span}
  - key: flange.one_sided_web
    clause: § 17.14
    status: inferred
    value: 0
    de: Anteil der Stegbreite, der bei einseitiger Platte zur halben lichten Rippenentfernung hinzukommt
    en: Share of the web width that a one-sided flange adds to half the clear rib spacing
    note:
      de: In der Vorlage fehlt das Rechenzeichen vor b₀/2. Angesetzt ist die sichere Lesart ohne Zuschlag.
      en: The operator before b₀/2 is lost in the source. The safe reading, without an addend, is used.

  - {key: bending, clause: § 18.1, status: sourced,
     de: "Ebene Querschnitte, Beton ohne Zugfestigkeit", en: "Plane sections, no tension in the concrete"}
  - {key: modular_ratio, clause: § 18.2, status: sourced, value: 15,
     de: Verhältnis der Elastizitätsmaße, en: Modular ratio}
  - {key: shear, clause: § 18.4, status: sourced, de: Schubspannung und Schubsicherung, en: Shear stress and shear steel}
  - {key: shear.most, clause: § 18.4, status: sourced, value: 14 kg/cm2,
     de: Obere Grenze der Schubspannung, en: Upper limit of the shear stress}
  - {key: bond, clause: § 18.5, status: sourced, de: Haftspannung, en: Bond stress}
  - {key: bond.hooked_diameter, clause: § 18.5, status: sourced, value: 25 mm,
     de: Größter Durchmesser von Eisen mit Haken ohne Haftnachweis, en: Thickest hooked bar that needs no bond check}
  - {key: column.tied, clause: § 18.6, status: sourced, value: 15, de: Bügelsäulen unter mittigem Druck, en: Tied columns under concentric load}
  - {key: column.spiral, clause: § 18.7, status: sourced, values: {factor: 45, cap: 2},
     de: Umschnürte Säulen unter mittigem Druck, en: Spiral columns under concentric load}
  - {key: buckling, clause: § 18.8, status: sourced, de: Knickberechnung, en: Buckling}
  - {key: eccentric, clause: § 18.9, status: sourced, de: Außermittiger Druck, en: Eccentric compression}
  - {key: eccentric.tension, clause: § 18.9, status: sourced, value: 5,
     de: Grenze der Zugspannung im ungerissenen Querschnitt, en: Limit of tension in the uncracked section}
  - {key: eccentric.buckling, clause: § 18.10, status: sourced,
     de: Knickberechnung bei außermittigem Druck, en: Buckling under eccentric load}

  - {key: cube_strength, clause: § 19.1, status: sourced, values: {ordinary: 100 kg/cm2, high_grade: 130 kg/cm2},
     de: Mindestwürfelfestigkeit, en: Least cube strength}
  - {key: cube_strength.tested, clause: § 19.1, status: sourced, value: 250 kg/cm2,
     de: Mindestfestigkeit erdfeuchten Betons bei Festigkeitsnachweis, en: Least earth-moist strength of tested concrete}
  - key: concentric
    clause: § 19.2
    status: sourced
    de: Zulässige Beanspruchung bei mittigem Druck (Tafel II)
    en: Allowable stress under concentric load (Tafel II)
    values:
      ordinary.general: 35 kg/cm2
      ordinary.bridge: 30 kg/cm2
      high_grade.general: 45 kg/cm2
      high_grade.bridge: 40 kg/cm2
      divisor.general: 3
      divisor.bridge: 4
      cap.general: 60 kg/cm2
      cap.bridge: 50 kg/cm2
  - key: omega
    clause: § 19.3
    status: sourced
    de: Knickzahlen (Tafel III)
    en: Buckling factors (Tafel III)
    values: {tied.15: 1.0, tied.20: 1.25, tied.25: 1.75, spiral.13: 1.0, spiral.20: 1.7, spiral.25: 2.7}
  - key: allowable
    clause: § 19.4
    status: sourced
    de: Zulässige Beanspruchungen bei Biegung (Tafel IV)
    en: Allowable stresses in bending (Tafel IV)
    values:
      thick_rectangle: 20 cm
      thick_slab: 10 cm
      ordinary.a: 50 kg/cm2
      ordinary.b: 40 kg/cm2
      ordinary.c: 35 kg/cm2
      high_grade.a: 60 kg/cm2
      high_grade.b: 50 kg/cm2
      high_grade.c: 40 kg/cm2
      divisor.a: 2
      divisor.b: 2.5
      divisor.c: 3.5
      divisor.d: 5
      cap.a: 70 kg/cm2
      cap.c: 45 kg/cm2
      cap.d: 40 kg/cm2
      mild.a: 1200 kg/cm2
      mild.b: 1200 kg/cm2
      mild.c: 1000 kg/cm2
      mild.d: 800 kg/cm2
      St48.a: 1500 kg/cm2
      St48.b: 1500 kg/cm2
      St48.c: 1250 kg/cm2
      St48.d: 1000 kg/cm2
  - key: allowable.cap.b
    clause: § 19.4
    status: inferred
    value: 60 kg/cm2
    de: Höchstwert in Tafel IV, Spalte b, bei nachgewiesener Würfelfestigkeit
    en: Cap in Tafel IV, column b, for concrete of proven strength
    note:
      de: Die Vorlage zeigt in dieser Spalte neben 60 eine versprengte 45, die unter dem Wert für hochwertigen Zement läge.
      en: Beside 60 the source shows a stray 45 in this column, which would lie below the value for high-grade cement.
  - {key: shear.allowable, clause: § 19.5, status: sourced, values: {ordinary: 4 kg/cm2, high_grade: 5.5 kg/cm2},
     de: Zulässige Schubspannung des Betons, en: Allowable shear stress of the concrete}
  - {key: bond.allowable, clause: § 19.7, status: sourced, value: 5 kg/cm2,
     de: Zulässige Haftspannung, en: Allowable bond stress}
  - {key: torsion, clause: § 19.6, status: sourced, value: 4 kg/cm2,
     de: Zulässige Drehungsspannung, en: Allowable torsional stress}
  - {key: bearing, clause: § 19.2, status: sourced, de: Teilbelastung, en: Load on part of an area}
  - key: bearing.root
    clause: § 19.2
    status: recalled
    source: not confirmed by any source
    value: 3
    de: Wurzelexponent bei Teilbelastung
    en: Order of the root for load on part of an area
    note:
      de: Die Vorlage zeigt eine Quadratwurzel. Angesetzt ist die dritte Wurzel, die auf der sicheren Seite liegt.
      en: The source shows a square root. The cube root is used, which is on the safe side.

  # Part B: Steineisendecken
  - {key: block, clause: B § 14, status: sourced, de: Steineisendecken, en: Reinforced block floors}
  - {key: block.thickness, clause: B § 3, status: sourced, values: {floor: 10 cm, roof: 6 cm, most_block: 20 cm},
     de: Höhe der Decken und Steine, en: Depth of floors and blocks}
  - {key: block.topping, clause: B § 6, status: sourced, values: {counts_from: 3 cm, ribbed_from: 5 cm},
     de: Druckschicht aus Beton, en: Concrete topping}
  - {key: block.span, clause: B § 7, status: sourced, values: {ratio: 27, most: 6.5 m},
     de: Spannweite der Steineisendecken, en: Span of block floors}
  - {key: block.roof_depth, waivable: true, clause: B § 7, status: sourced,
     de: Nutzhöhe der Dachdecken, en: Effective depth of block roofs}
  - {key: block.joints, clause: B § 8, status: sourced, de: Fugen mit Eiseneinlagen, en: Joints that hold bars,
     values: {below.round: 1 cm, below.flat: 0.5 cm, width: 2 cm, around: 0.5 cm}}
  - {key: block.wearing_layer, clause: B § 9, status: sourced, value: 1 cm, de: Schutzschicht, en: Wearing layer}
  - {key: block.single, clause: B §§ 10–12, status: sourced, values: {free: 8, restrained: 10},
     de: Momente der Einfelddecken und Treppen, en: Moments of single spans and stairs}
  - key: block.continuous
    clause: B § 13
    status: sourced
    de: Durchlaufende Steineisendecken
    en: Continuous block floors
    values: {span_ratio: 0.8, end: 11, inner: 15, haunched.end: 12, haunched.inner: 18, haunch_width: 10,
             haunch_depth: 30, supports.two_spans: 8, supports.first: 9, supports.inner: 10, solid: 6}
  - key: block.allowable
    clause: B § 16
    status: sourced
    de: Zulässige Biegungsspannungen der Steineisendecken
    en: Allowable bending stresses of block floors
    values: {divisor.a: 7, divisor.b: 8, divisor.c: 9, cap.a: 36 kg/cm2, cap.b: 30 kg/cm2, cap.c: 27 kg/cm2,
             steel.a: 1200 kg/cm2, steel.b: 1000 kg/cm2, steel.c: 900 kg/cm2}
  - {key: block.shear, clause: B § 17, status: sourced, value: 2.5 kg/cm2,
     de: Zulässige Schubspannung der Steine, en: Allowable shear stress of the blocks}
  - {key: block.bond, clause: B § 18, status: sourced, values: {round: 4.5 kg/cm2, flat: 3 kg/cm2},
     de: Zulässige Haftspannung in Steineisendecken, en: Allowable bond stress in block floors}
  - {key: block.plain, clause: B § 19, status: sourced, de: Eisenlose Steindecken, en: Block floors without steel,
     values: {dwelling.10: 1.3 m, dwelling.12: 1.4 m, factory.10: 1 m, factory.12: 1.1 m, camber: 3 cm}}

  # Part C: plain concrete
  - {key: pier, clause: C § 4.1, status: sourced, values: {earth_moist: 5, as_placed: 3, cap: 50 kg/cm2},
     de: Zulässige Druckspannung des unbewehrten Betons, en: Allowable compression of plain concrete}
  - {key: pier.reduction, clause: C § 4.2, status: sourced, values: {1: 1, 5: 0.5, 10: 0.25},
     de: Abminderung für Pfeiler, en: Reduction for piers}
  - {key: pier.slenderness, waivable: true, clause: C § 4.2, status: sourced, value: 10,
     de: Größte Schlankheit der Pfeiler, en: Greatest slenderness of piers}
  - {key: pier.tension, clause: C § 4.4, status: sourced, value: 20,
     de: Zugspannung im unbewehrten Beton, en: Tension in plain concrete}

unchecked:
  - {clause: §§ 1–13, why: "Materials, execution and load tests: no drawing answers them."}
  - {clause: § 14.5 (in part), why: "Protection against chemicals, heat and wear depends on the use and sets no binding figure. Chimneys are not a member type."}
  - {clause: § 14.6, why: Handling of precast units is not on a drawing.}
  - {clause: § 15, why: "It refers to the states' load rules, which are not in the source. Loads are the author's."}
  - {clause: § 16.1, why: "Ordinary buildings may ignore temperature and shrinkage; only frames take them, as loads."}
  - {clause: § 17.6, why: "Fillers carry nothing, and the rib is checked over the support. A solid zone can be checked as a section."}
  - {clause: § 17.7, why: It applies the rules of slabs and beams to precast units and adds none.}
  - {clause: § 17.9 (in part), why: "Plate theory and substitute frames are alternatives to the coefficients used here. Skew bars are not modelled."}
  - {clause: § 17.16, why: "A permission, used through §§ 17.5 and 17.13."}
  - {clause: § 17.17, why: "A permission to spread axle loads across the span; the author gives the load on the member."}
  - {clause: § 18.3, why: A permission to count fixing rails; it is not used.}
  - {clause: § 19.1 (in part), why: "The cube strengths of the two cement classes are site tests; the class is taken as stated."}
  - {clause: § 19.4 (in part), why: "The 30 % increase under braking, temperature and shrinkage is not used. Impact above 50 % belongs in the loads."}
  - {clause: "B §§ 1, 2, 4, 15, 20", why: "Definitions, loads and tests of the blocks. The strength is an input."}
  - {clause: B § 5, why: Springer blocks are not modelled.}
  - {clause: "B §§ 8, 11, 13, 16 (in part)", why: "Empty joints, stilts, cover over steel beams and the mixes are not modelled; the report states the mixes as an assumption."}
  - {clause: "C §§ 1–3, 5–12", why: "Materials and execution: no drawing answers them."}

# Model-transcribed from the reprint in Riepert, Elementare Einführung in den Eisenbetonbau I, 6th ed., 1926.
cited_as: "1925"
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
  - {key: column.size, clause: § 14.11, status: sourced, value: 25 cm,
     de: Kleinste Säulendicke, en: Least side of a column}
  - {key: column.slenderness, clause: § 14.11, status: sourced, value: 20,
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
             haunch_depth: 30, two_spans: 8, first_support: 9, inner_support: 10, hogging: 24, hogging_live: 2}
    note:
      de: Die Vorlage hat 1/51 für das Innenfeld; 1/15 steht an zwei anderen Stellen des Buches.
      en: The source has 1/51 for the inner span; two other places in the book have 1/15.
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
  - {key: edge_column, clause: § 17.15, status: sourced, de: Momente der Randsäulen, en: Moments of edge columns}
  - {key: flange.thickness, clause: § 17.14, status: sourced, value: 8 cm,
     de: Mindestdicke der Druckplatte, en: Least thickness of a flange}
  - {key: flange.width, clause: § 17.14, status: sourced,
     values: {two_sided: 12, two_sided_span: 2, one_sided: 4.5, one_sided_span: 4, haunch: 3, haunch_slope: 3},
     de: Zulässige Breite der Druckplatte, en: Allowable width of a flange}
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
  - {key: column.tied, clause: § 18.6, status: sourced, de: Bügelsäulen unter mittigem Druck, en: Tied columns under concentric load}
  - {key: column.spiral, clause: § 18.7, status: sourced, values: {factor: 45, cap: 2},
     de: Umschnürte Säulen unter mittigem Druck, en: Spiral columns under concentric load}
  - {key: buckling, clause: § 18.8, status: sourced, de: Knickberechnung, en: Buckling}
  - {key: eccentric, clause: § 18.9, status: sourced, de: Außermittiger Druck, en: Eccentric compression}
  - {key: eccentric.tension, clause: § 18.9, status: sourced, value: 5,
     de: Grenze der Zugspannung im ungerissenen Querschnitt, en: Limit of tension in the uncracked section}
  - {key: eccentric.buckling, clause: § 18.10, status: sourced,
     de: Knickberechnung bei außermittigem Druck, en: Buckling under eccentric load}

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

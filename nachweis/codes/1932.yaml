# Only parts of this text were at hand. Never raise a status without the text before you.
# G n: image n of the TIB scan of the Erläuterungen zu den Eisenbeton-Bestimmungen 1932 (OCR of single pages).
# B n: line n of the OCR of Beyer, Statik, 2nd edition 1933. A ? marks a clause number that is itself unconfirmed.
# Model-transcribed. An entry without words has those of the same key in 1925.
cited_as: "1932"
follows: "1925"
title:
  de: Bestimmungen des Deutschen Ausschusses für Eisenbeton von 1932 (DIN 1045); der Wortlaut lag nur in Teilen vor
  en: Bestimmungen of the Deutscher Ausschuss für Eisenbeton of 1932 (DIN 1045); only parts of the text were at hand
caveat:
  de: Ein Nachweis nach den Bestimmungen von 1932 ist kein Nachweis nach den heute geltenden Regeln.
  en: A proof by the rules of 1932 is not a proof by today's rules.
rules:
  - {key: unit_weight, cite: {de: Annahme nach Riepert, en: assumption after Riepert}, status: sourced,
     source: Riepert 1926, value: 2400 kg/m3}

  # Materials
  - {key: cube_strength, clause: § 29.1, status: sourced, source: G 46, values: {ordinary: 120 kg/cm2, high_grade: 160 kg/cm2},
     de: Mindestwürfelfestigkeit, en: Least cube strength}
  - {key: cube_strength.placed_only, clause: § 29.1, status: inferred, source: G 46 lists minima for W_b28 only,
     de: Die Festigkeit erdfeuchten Betons ist keine Bedingung mehr, en: Earth-moist strength is no longer a condition}
  - {key: proven, clause: § 29.2, status: sourced, source: "G 111, 266", values: {column: 160 kg/cm2},
     de: Bedingungen für Beton mit nachgewiesener Festigkeit, en: Conditions for concrete of proven strength}
  - {key: modular_ratio, clause: § 17?, status: inferred, source: "the factor 15 in G 272, 294", value: 15}
  - {key: bending, clause: § 17?, status: inferred, source: "the factor 15 in G 272, 294"}
  - {key: stiffness, clause: § 25.3b, status: sourced, source: "G 246, B 5319-5333", values: {flange: 6, one_sided: 2.25}}
  - {key: deformation, clause: § 17, status: sourced, source: "B 5284, 5299-5303", value: 210000 kg/cm2}
  - {key: climate, clause: § 16, status: sourced, source: B 2263-2293, values: {expansion: 0.00001, shrinkage: 15 K, change: 20 K}}

  # Allowable stresses
  - {key: concentric, clause: § 29.3, status: sourced, source: G 272,
     values: {ordinary.general: 35 kg/cm2, high_grade.general: 45 kg/cm2},
     de: Zulässige Beanspruchung bei mittigem Druck (Tafel III), en: Allowable stress under concentric load (Tafel III)}
  - {key: concentric.proven, clause: § 29.3, status: inferred, source: 180/3 and 210/3 of § 27.2a, value: 3,
     de: Mittiger Druck bei nachgewiesener Festigkeit, en: Concentric load on concrete of proven strength}
  - {key: allowable, clause: § 29.5, status: recalled, source: high confidence,
     values: {base.ordinary: 40 kg/cm2, base.high_grade: 50 kg/cm2, mild.b: 1200 kg/cm2, St52.b: 1500 kg/cm2}}
  - {key: allowable.proven, clause: § 29.5, status: recalled, source: medium confidence, values: {divisor: 3, cap: 65 kg/cm2},
     de: Biegung bei nachgewiesener Festigkeit, en: Bending of concrete of proven strength}
  - {key: allowable.rib_increase, clause: § 29.5b, status: sourced, source: G 236, value: 10 kg/cm2,
     de: Zuschlag für Rippen unter Stützmomenten, en: Increase for ribs under hogging}
  - {key: allowable.increase, clause: § 29.5b, status: recalled, source: medium confidence, value: 10 kg/cm2,
     values: {thick_rectangle: 20 cm},
     de: "Zuschlag für Stützmomente, hohe Rechtecke, Pilzdecken und Rahmen", en: "Increase for supports, deep rectangles, flat slabs and frames"}
  - {key: allowable.thin_slab, clause: § 29.5?, status: recalled, source: low confidence, value: 10 kg/cm2, values: {below: 8 cm},
     de: Abzug für dünne Platten, en: Deduction for thin slabs}
  - {key: allowable.St52_from, clause: § 29.5, status: recalled, source: medium to low confidence,
     values: {rectangle: 160 kg/cm2, t_beam: 225 kg/cm2},
     de: Betonfestigkeit für die volle Spannung in St 52, en: Concrete strength for the full stress in St 52}
  - {key: impact, clause: § 29?, status: recalled, source: medium confidence,
     de: Stoßzuschlag statt abgeminderter Spannungen; Brücken nach DIN 1075, en: Impact on the load instead of lower stresses; bridges by DIN 1075}
  - {key: shear, clause: § 20, status: sourced, source: G 236}
  - {key: shear.ribs, clause: § 20, status: sourced, source: G 236, values: {one_bar: 4 kg/cm2, bent_up: 6 kg/cm2},
     de: Schubspannung der Rippendecken ohne Schubsicherung, en: Shear stress of ribbed floors without shear steel}
  - {key: shear.allowable, clause: § 20, status: inferred, source: the rule for ribbed floors in G 236,
     values: {beam: 4 kg/cm2, slab: 6 kg/cm2}}
  - {key: shear.most, clause: § 20, status: recalled, source: high confidence for ordinary cement, value: 14 kg/cm2}
  - {key: torsion, clause: § 20?, status: recalled, source: low confidence, value: 4 kg/cm2}
  - {key: bond, clause: § 21?, status: recalled, source: high confidence}
  - {key: bond.allowable, clause: § 21?, status: recalled, source: high confidence, value: 5 kg/cm2}
  - {key: bond.hooked_diameter, clause: § 21?, status: recalled, source: high confidence, value: 25 mm}
  - {key: bearing, clause: § 29.4?, status: recalled, source: high confidence; any cap is unknown}
  - {key: bearing.root, clause: § 29.4?, status: recalled, source: high confidence, value: 3}

  # Columns
  - {key: column.tied, clause: § 27.2a, status: sourced, source: G 272, value: 15}
  - {key: column.least_steel, clause: § 27.1a, status: sourced, source: G 265,
     values: {stocky: 0.5 %, stocky_at: 5, slender: 0.8 %, slender_at: 10}}
  - {key: column.most_steel, clause: § 27.1, status: sourced, source: "G 265, 266", value: 3 %, values: {proven: 6 %, proven_core: 8 %}}
  - {key: column.most_steel.of_core, clause: § 27.2a, status: sourced, source: G 266,
     de: Die Höchstbewehrung umschnürter Säulen bezieht sich auf den Kern, en: The most steel of spiral columns refers to the core}
  - {key: column.proven_frames, cite: {de: Erläuterung zu 1932 § 27.2a, en: commentary on 1932 § 27.2a}, status: sourced,
     source: "G 294, a proposal of the commentator", value: 15,
     de: In Rahmen und Bögen zählt das Eisen höchstens 15-fach, en: In frames and arches the steel counts at most 15 times}
  - {key: column.proven, clause: § 27.2a, status: inferred, source: damaged OCR of G 267, values: {spiral: 2.5},
     de: Säulen aus Beton mit nachgewiesener Festigkeit (Gl. 16 und 17), en: Columns of concrete of proven strength (eq. 16 and 17)}
  - {key: column.strength, clause: § 27.2a, status: sourced, source: G 267,
     values: {cap: 180 kg/cm2, thick_cap: 210 kg/cm2, thick_from: 40 cm},
     de: Anrechenbare Würfelfestigkeit, en: Cube strength that counts}
  - {key: column.yield, clause: § 27.2a, status: recalled, source: high confidence, values: {mild: 2400 kg/cm2, St52: 3600 kg/cm2},
     de: Quetschgrenze der Längseisen, en: Yield stress of the longitudinal bars}
  - {key: column.spiral_yield, clause: § 27.2a, status: recalled, source: low confidence, values: {mild: 3300 kg/cm2, St52: 4500 kg/cm2},
     de: Streckgrenze der Umschnürung, en: Yield stress of the spiral}
  - {key: column.spiral, clause: § 27.2a, status: inferred, source: "G 266, 267; the 45 is illegible", values: {factor: 45, cap: 2}}
  - {key: spiral.pitch, clause: § 27.1b, status: sourced, source: G 266, value: 8 cm}
  - {key: spiral.least_steel, clause: § 27.1b, status: sourced, source: G 266, value: 0.8 %}
  - {key: spiral.of_core, clause: § 27.1b, status: sourced, source: "G 266, 271",
     de: Mindestbewehrung und Schlankheit beziehen sich auf den Kern, en: Least steel and slenderness refer to the core}
  - {key: spiral.ratio, clause: § 27.1b, status: inferred, source: G 266; the fractions are illegible,
     values: {core_to_pitch: 5, spiral_to_bars: 3}}
  - {key: column.tie_spacing, clause: § 27.1a, status: sourced, source: G 265, value: 12}
  - {key: column.size, waivable: true, clause: § 27.1c, status: sourced, source: "G 266, 271", value: 20 cm}
  - {key: column.slenderness, waivable: true, clause: § 27.1c, status: sourced, source: "G 266, 271", value: 20}
  - {key: buckling, clause: § 27.2b, status: sourced, source: G 271}
  - {key: omega.tied.15, clause: § 27.2b, status: sourced, source: G 271, value: 1,
     de: Bis hierher keine Knickberechnung der Bügelsäulen, en: No buckling check of tied columns up to here}
  - {key: omega.spiral.13, clause: § 27.2b, status: sourced, source: G 271, value: 1,
     de: Bis hierher keine Knickberechnung umschnürter Säulen, en: No buckling check of spiral columns up to here}
  - {key: omega, clause: § 27.2b, status: recalled, source: "high confidence for tied columns up to 20, else medium",
     values: {tied.20: 1.25, tied.25: 1.70, tied.30: 2.45, tied.35: 3.40, tied.40: 4.40, spiral.20: 1.7, spiral.25: 2.7},
     de: Knickzahlen, en: Buckling factors}
  - {key: eccentric, clause: § 27.2, status: inferred, source: the discussion in G 294}
  - {key: eccentric.buckling, clause: § 27.2, status: inferred, source: &not_seen not seen; taken from 1925}
  - {key: eccentric.tension_of_compression, clause: § 27.2c?, status: recalled, value: 4,
     source: medium to low confidence; it may be the wording of 1943,
     de: Grenze der Zugspannung aus der gleichzeitigen Druckspannung, en: Limit of tension from the compression at the same time}
  - {key: edge_column, clause: § 28, status: inferred, source: "G 296 has the rule, but its formulas are illegible; taken from 1925"}

  # Slabs and beams
  - {key: slab.depth, clause: § 22.2, status: sourced, source: "G 191, 192", value: 35, values: {upkeep: 40}}
  - {key: slab.zero_distance, clause: § 22.2, status: sourced, source: "G 191, 192", value: 0.8}
  - {key: slab.thickness, clause: § 22.2, status: sourced, source: G 191, values: {roof: 5 cm, driveway: 12 cm}}
  - {key: slab.thickness.floor, clause: § 22.2, status: inferred, source: "G 191 (digit illegible), G 246", value: 7 cm}
  - {key: two_way.depth, clause: § 23.1, status: recalled, source: high confidence; the fractions of G 199 are illegible,
     values: {simple: 50, fixed_span: 60}}
  - {key: two_way.oblong, clause: § 23.1, status: sourced, source: G 199, value: 1.5,
     de: "Seitenverhältnis, ab dem die Nutzhöhe einachsiger Platten gilt", en: Side ratio beyond which the depth of one-way slabs applies}
  - {key: two_way, clause: § 23.2, status: sourced, source: G 199,
     values: {simple: 8, fixed: 24, edge: 12, twist.simple: 6, twist.fixed: 18}}
  - {key: two_way.rigid_edges, clause: § 23.2, status: sourced, source: G 200,
     de: Starr angeschlossene Platten brauchen keine Drillbewehrung, en: Rigidly joined slabs need no torsion steel}
  - {key: two_way.half_twist, clause: § 23.2, status: inferred, source: a fragment of G 199 in the margin of G 200, value: 2,
     de: Halbe Abminderung ohne Drillbewehrung, en: Half the reduction without torsion steel}
  - {key: kink, clause: § 14?, status: inferred, source: *not_seen}
  - {key: haunch, cite: {de: Voute nach Riepert, en: haunch after Riepert}, status: inferred, source: *not_seen,
     values: {slope: 3}}
  - {key: two_way.side_ratio, clause: § 23?, status: inferred, source: *not_seen, value: 2}
  - {key: slab.coefficients, clause: § 22.3e, status: sourced, source: "G 193, 194",
     values: {span_ratio: 0.8, end: 11, inner: 15, haunched.end: 12, haunched.inner: 18, haunch_width: 10,
              haunch_depth: 30, hogging: 24, hogging_live: 2}}
  - {key: slab.coefficients.supports, clause: § 22.3e, status: inferred, source: G 195; the denominators are illegible,
     values: {two_spans: 8, first: 9, inner: 10}}
  - {key: slab.unequal_spans, clause: § 22.3e, status: sourced, source: G 195,
     de: Maßgebende Stützweite bei ungleichen Feldern, en: Which span counts where spans differ}
  - {key: slab.hogging, clause: § 22.3b, status: sourced, source: G 194, value: 1/2}
  - {key: slab.least_moment, clause: § 22.3c, status: sourced, source: G 194}
  - {key: beam.hogging, clause: § 25.4b, status: sourced, source: G 243; the 2/3 is only partly legible, value: 2/3}
  - {key: beam.least_moment, clause: § 25.4c, status: sourced, source: G 243}
  - {key: slab.bar_spacing, clause: § 22.4, status: recalled, source: low confidence, value: 20 cm, values: {depths: 1.5}}
  - {key: slab.distribution, clause: § 22.4, status: recalled, source: high confidence, values: {count: 3, diameter: 7 mm}}
  - {key: flange.thickness, clause: § 25.2, status: sourced, source: G 246, value: 7 cm}
  - {key: flange.width, clause: § 25.3a, status: sourced, source: G 246, values: {two_sided: 12, one_sided: 4.5, haunch: 3}}
  - {key: flange.width.haunch_slope, clause: § 25.3a, status: inferred, source: *not_seen, value: 3}
  - {key: flange.cap, clause: § 25.3a, status: recalled, source: high confidence, values: {two_sided_span: 2, one_sided_span: 4}}
  - {key: ribs, clause: § 24, status: sourced, source: G 231-235,
     values: {clear: 70 cm, topping: 5 cm, stirrups_from: 40 cm, one_cross_rib: 4 m, two_cross_ribs: 6 m, width: 5 cm}}
  - {key: ribs.topping_ratio, clause: § 24, status: sourced, source: G 231-235; the fraction is illegible and taken from 1925, value: 10}
  - {key: ribs.bearing, clause: § 24.6, status: sourced, source: G 232, value: 15 cm,
     de: Auflager der Rippendecken auf Mauerwerk, en: Bearing of ribbed floors on masonry}
  - {key: ribs.no_compression_bars, clause: § 24, status: sourced, source: "G 232, 236",
     de: Keine Druckeisen in Rippen über den Stützen, en: No compression bars in ribs over the supports}
  - {key: beam.stirrups, clause: § 25.5, status: sourced, source: G 253}
  - {key: beam.bar_gap, clause: § 25.5, status: sourced, source: G 253, value: 2 cm}
  - {key: cover, clause: § 14.2, status: sourced, source: G 235,
     values: {slab.indoor: 1 cm, slab.outdoor: 1.5 cm, rib.indoor: 1 cm, rib.outdoor: 1.5 cm, beam.indoor: 1.5 cm, beam.outdoor: 2 cm}}
  - {key: cover.column, clause: § 14.2, status: recalled, source: high confidence, values: {indoor: 1.5 cm, outdoor: 2 cm},
     de: Betondeckung der Säulen, en: Cover of columns}
  - {key: hooks, clause: § 14.1, status: sourced, source: "G 140, 141", value: 2.5}
  - {key: bend_radius, clause: § 14.1, status: sourced, source: "G 140, 141", value: 5}
  - {key: splice.lap, clause: § 14.1, status: sourced, source: "G 140, 141", value: 40}
  - {key: splice.weld, clause: § 14.1, status: sourced, source: "G 140, 141", value: 60 %}
  - key: flat
    clause: § 26
    status: sourced
    source: G 264
    values:
      {span_ratio: 0.8, outer.field.dead: 16, outer.field.live: 13, outer.column.dead: 13, outer.column.live: 11,
       inner.field.dead: 32, inner.field.live: 16, inner.column.dead: 26, inner.column.live: 13,
       first_row.field: 24, first_row.column: 8, other_rows.field: 30, other_rows.column: 10,
       no_panel: 1.25, rigid_edge: 0.8, edge_strip.field: 0.75, edge_strip.column: 1}
  - {key: flat.column, clause: § 26, status: sourced, source: G 264, values: {span: 20, least: 30 cm, storey: 15}}
  - {key: flat.head, clause: § 26, status: sourced, source: G 264, value: 2/9}
  - {key: flat.panel, waivable: true, clause: § 26, status: sourced, source: G 264}
  - {key: flat.thickness, clause: § 26, status: sourced, source: G 264, values: {least: 15 cm, floor: 32, roof: 40}}

  # Steps that a calculation cannot do without, whose wording of 1932 was not seen
  - {key: slab.span, clause: § 22?, status: inferred, source: *not_seen}
  - {key: slab.fixity, clause: § 22?, status: inferred, source: *not_seen}
  - {key: slab.reactions, clause: § 22?, status: inferred, source: *not_seen}
  - {key: slab.reach, clause: § 22?, status: inferred, source: *not_seen, value: 5}
  - {key: flat.bars, clause: § 26, status: inferred, source: *not_seen}
  - {key: slab.point_load, clause: § 19, status: inferred, source: *not_seen, values: {middle: 2/3, support: 1/3}}
  - {key: beam.span, clause: § 25?, status: inferred, source: *not_seen, value: 1.05}
  - {key: beam.fixity, clause: § 25?, status: inferred, source: *not_seen}
  - {key: beam.reactions, clause: § 25?, status: inferred, source: *not_seen}
  - {key: shear.load, clause: § 25?, status: inferred, source: *not_seen}

unchecked:
  - {clause: "§§ 5, 7, 8", why: "Cube tests, steel grades and cement content: no drawing answers them."}
  - {clause: § 14.1 (in part), why: "The lap for St 52 was not seen, so such a lap is refused."}
  - {clause: § 16, why: Slabs and beams here ignore temperature and shrinkage.}
  - {clause: "§§ 22.3a, 25.4a", why: "Permissions to round off support moments, or to use the face moment with its least value; they are not used."}
  - {clause: § 24 (in part), why: "Two-way ribbed floors, which get no reduction for twisting, are not a member type. That fillers stay out of the wall is not on the keys."}
  - {clause: § 25.5 (in part), why: "Top bars across main beams: text and figure of the scan disagree on their spacing."}
  - {clause: § 25 (least depth), why: The rule of 1925 was dropped.}
  - {clause: § 27 (commentary), why: "A lower capacity for columns below the least steel is commentary, not a clause; such a column fails."}
  - {clause: § 27.2a (eq. 18), why: Higher cube strengths need approval; replace column.strength in the project file.}
  - {clause: § 29.2, why: "The quality of design and work cannot be read from a drawing; the report states it as an assumption."}
  - {clause: § 29.3a, why: The size of the increase for lower storeys was not seen; it is not used.}
  - {clause: Other detailing, why: "Whether 1932 kept the rules of 1925 on bearings, end bars, rows of bars, bent-up bars, cross bars and the number and size of splices was not seen."}
  - {clause: "Bridges, block floors, plain concrete", why: "They have standards of their own, which were not at hand."}

cited_as: Eggenschwyler
title:
  de: A. Eggenschwyler, Über die Festigkeitsberechnung von Schiebetoren und ähnlichen Bauwerken, Dissertation ETH Zürich 1921
  en: A. Eggenschwyler, Über die Festigkeitsberechnung von Schiebetoren und ähnlichen Bauwerken, dissertation, ETH Zürich, 1921
caveat:
  de: Ein Nachweis nach dem Verfahren von Eggenschwyler (1921) ist kein Nachweis nach den heute geltenden Regeln.
  en: A proof by Eggenschwyler's method of 1921 is not a proof by today's rules.
rules:
  - {key: principal_stress, clause: (108), status: sourced,
     de: Hauptspannungen der Blechhaut, en: Principal stresses of the plating}
  - {key: rivet_holes, clause: 11 h, status: sourced,
     de: Nietschwächung bei Zug, en: Rivet holes under tension}
  - {key: plating.allowable, clause: 11 h, status: sourced,
     de: Vergleich der größten Hauptspannung mit der zulässigen Beanspruchung,
     en: The largest principal stress against the allowable stress}
  - {key: steel.modulus, clause: 11 f, status: sourced, value: 2160000 kg/cm2,
     de: Elastizitätsmodul, en: Modulus of elasticity}
  - {key: steel.modular_ratio, cite: {de: Eggenschwyler Kap. 4, en: Eggenschwyler ch. 4}, status: sourced, value: 2.6,
     de: Verhältnis von Elastizitäts- und Schubmodul, en: Ratio of the elastic to the shear modulus}
  - {key: water, clause: 11 e, status: sourced, value: 1 t/m3,
     de: Raumgewicht des Wassers, en: Unit weight of water}
  - {key: truss_web, clause: (70), status: sourced,
     de: Ersatzsteg eines K-Fachwerks, en: Equivalent web of a K-truss}
  - {key: torsion, clause: 11 a, status: sourced, de: Drehung des Torkastens, en: Torsion of the box}
  - {key: torsion.axis, clause: (25), status: sourced, de: Höhe der Drehachse, en: Height of the torsion axis}
  - {key: torsion.webs, clause: (26), status: sourced, de: Anteil der Hauptträger, en: Part of the girders}
  - {key: torsion.walls, clause: (27), status: sourced, de: Anteil der Wände, en: Part of the walls}
  - {key: torsion.warping, clause: (8), status: sourced,
     de: Einfluss der Wölbspannungen, en: Effect of warping stresses}
  - {key: torsion.web_shear, clause: (28), status: sourced,
     de: Schub der Hauptträger aus Drehung, en: Torsional shear of the girders}
  - {key: torsion.wall_shear, clause: (29), status: sourced,
     de: Schub der Wände aus Drehung, en: Torsional shear of the walls}
  - {key: overhang.stress, clause: (30), status: sourced,
     de: Längsspannung im Überstand, en: Lengthwise stress of the overhang}
  - {key: overhang.shear, clause: (31), status: sourced, de: Schub im Überstand, en: Shear of the overhang}
  - {key: flange.decay, cite: {de: Eggenschwyler Kap. 4, en: Eggenschwyler ch. 4}, status: sourced, value: 6.45,
     de: Abklingzahl breiter Gurte, en: Decay constant of wide flanges}
  - {key: flange.stress, clause: (47), status: sourced,
     de: Spannung über die Gurtbreite, en: Stress across a flange}
  - {key: flange.shear, clause: (49), status: sourced, de: Schub in der Nietlinie, en: Shear on the rivet row}
  - {key: flange.width, clause: (52), status: sourced, de: Wirksame Breite, en: Effective width}
  - {key: flange.crosswise, clause: (55), status: sourced, value: 0.3,
     de: Querdehnzahl in der Querspannung, en: Poisson's ratio in the crosswise stress}
  - {key: flange.real_width, clause: (84), status: sourced,
     de: Wirkliche aus wirksamer Breite, en: Real width from the effective one}
  - {key: bending, clause: 11 b, status: sourced, de: Waagerechte Biegung, en: Horizontal bending}
  - {key: bending.next, clause: (81), status: sourced,
     de: Spannung am nächsten Hauptträger, en: Stress at the next girder}
  - {key: bending.first, clause: (83), status: sourced,
     de: Spannung am untersten Hauptträger, en: Stress at the lowest girder}
  - {key: bending.axis, clause: (85), status: sourced, de: Lage der Nulllinie, en: Place of the neutral axis}
  - {key: bending.share, clause: (86), status: sourced,
     de: Lastanteil eines Hauptträgers, en: A girder's share of the load}
  - {key: plane.horizontal, clause: "(87), (88)", status: sourced, de: Lastebene E1, en: Load plane E1}
  - {key: vertical, clause: 11 c, status: sourced, de: Lotrechte Biegung, en: Vertical bending}
  - {key: plane.vertical, clause: "(89), (90)", status: sourced, de: Lastebene E2, en: Load plane E2}
  - {key: shear_centre, clause: "(92), (93)", status: sourced, de: Schubmittelpunkt, en: Shear centre}
  - {key: decay, clause: (80), status: sourced, de: Abklinglänge eines Hauptträgers, en: Decay length of a girder}
  - {key: decay.mean, clause: 11 d, status: sourced, de: Mittlere Abklinglänge, en: Mean decay length}
  - {key: water.load, clause: (63)–(65), status: sourced, de: Wasserdruck, en: Water load}
  - {key: split.horizontal, clause: "(96), (97)", status: sourced,
     de: Last der waagerechten Biegung, en: Load of horizontal bending}
  - {key: split.box, clause: (76), status: sourced, de: Lastanteil des Torkastens, en: The box's share of the load}
  - {key: split.vertical, clause: (75), status: sourced,
     de: Last der lotrechten Biegung, en: Load of vertical bending}
  - {key: split.torque, clause: (66), status: sourced, de: Drehmoment, en: Torque}
  - {key: split.side, clause: "(99), (100)", status: sourced,
     de: Auflagerdruck der Seitenmauer, en: Reaction of the side wall}
  - {key: box, clause: 11 e, status: sourced,
     de: Kräfte und Spannungen des Torkastens, en: Forces and stresses of the box}
  - {key: frames, clause: 11 f, status: sourced, de: Querverbände, en: Cross frames}
  - {key: end_frames, clause: 11 g, status: sourced, de: Endquerverbände, en: End frames}
  - {key: added.end_frame_lift, clause: 11 g, status: inferred,
     de: Abhebung des Endverbands aus der Arbeitsgleichung, en: Lift of the end frame by virtual work,
     note: {de: "Über das Buch hinaus: Sein Verschiebungsplan fehlt in der Vorlage; die Bezugslinie ist erschlossen.",
            en: "Beyond the book: its displacement plan is missing from the source, and the reference line is inferred."}}
  - {key: added.lift_off_range, clause: 11 g, status: inferred, value: 0.01,
     de: Spielraum des Abhebepunkts als Teil der Länge, en: Latitude of the lift-off point as a share of the length,
     note: {de: "Das Buch begnügt sich mit einem Wert zwischen 0,39 L und 0,40 L.",
            en: "The book is content with a value between 0.39 L and 0.40 L."}}
  - {key: straight_girder, clause: (73), status: sourced,
     de: Der unterste Hauptträger bleibt gerade, en: The lowest girder stays straight}
  - {key: added.equal_decay, clause: (80), status: inferred,
     de: Gurtbreiten aus gleicher Abklinglänge aller Hauptträger,
     en: Flange widths from one decay length for all girders,
     note: {de: "Über das Buch hinaus: Es stellt die Bedingung auf, rechnet aber nur einen Versuch.",
            en: "Beyond the book: it states the condition but works only one trial."}}
  - {key: added.lift_off, clause: (73), status: inferred,
     de: Abhebepunkt aus dem geraden untersten Hauptträger, en: Lift-off point from the straight lowest girder,
     note: {de: "Über das Buch hinaus: Es schätzt den Punkt. Nur an seinem Beispiel erprobt.",
            en: "Beyond the book, which estimates the point. Tried on its example only."}}
  - {key: added.frame_deflection, clause: 11 f, status: inferred,
     de: Durchbiegung des Querverbands aus der Arbeitsgleichung, en: Deflection of the cross frame by virtual work,
     note: {de: "Über das Buch hinaus: Es zeichnet Verschiebungspläne.",
            en: "Beyond the book, which draws displacement plans."}}
  - {key: added.rigid_frames, cite: {de: Eggenschwyler Kap. 6, en: Eggenschwyler ch. 6}, status: inferred, value: 1,
     de: Starre Querverbände, en: Rigid cross frames,
     note: {de: "Über das Buch hinaus: Es setzt für die mittleren Hauptträger 1,1 bis 1,2 an.",
            en: "Beyond the book, which takes 1.1 to 1.2 for the middle girders."}}
  - {key: added.wall_panels, cite: {de: Eggenschwyler Kap. 10, en: Eggenschwyler ch. 10}, status: inferred,
     de: Hauptspannungen der Wände nach dem Muster des Bodens,
     en: Principal stresses of the walls after the pattern of the floor,
     note: {de: "Über das Buch hinaus: Es rechnet nur den Schwimmkastenboden vor.",
            en: "Beyond the book, which works only the tank floor."}}
  - {key: plate.inset, cite: {de: Eggenschwyler Kap. 7, en: Eggenschwyler ch. 7}, status: sourced, value: 0.2 cm,
     de: Auflagerlinie hinter der Flanschkante, en: Line of contact inside the flange's edge}
  - {key: plate.pressed, clause: (101), status: sourced,
     de: Angedrücktes Blech, en: Plate pressed onto the stiffeners}
  - {key: plate.pulled, clause: (102), status: sourced, de: Abgezogenes Blech, en: Plate pulled off the stiffeners}
  - {key: plate.shear_centre, clause: (103), status: sourced,
     de: Schubmittelpunkt der Versteifung, en: Shear centre of a stiffener}
  - {key: plate.unsymmetric, cite: {de: Eggenschwyler Kap. 7, en: Eggenschwyler ch. 7}, status: inferred,
     de: Blech über unsymmetrischen Versteifungen, en: Plate over unsymmetric stiffeners,
     note: {de: "Über das Buch hinaus: eine Formel für seine sechs Zahlenbeispiele.",
            en: "Beyond the book: one formula for its six worked cases."}}
  - {key: plate.short_side, cite: {de: Eggenschwyler Kap. 7, en: Eggenschwyler ch. 7}, status: sourced, value: 0.7,
     de: Einspannung an der kurzen Feldseite, en: Clamping at a panel's short side}
  - {key: stiffener, clause: 11 h, status: sourced, de: Versteifungen, en: Stiffeners}
  - {key: stiffener.box, clause: (110), status: sourced,
     de: Kastenspannung über einer Versteifung, en: Box stress over a stiffener}
  - {key: buckling.one_wave, clause: (105), status: sourced,
     de: Knicklänge bei einer Welle, en: Buckling length for one wave}
  - {key: buckling.three_waves, clause: (106), status: sourced,
     de: Knicklänge bei drei Wellen, en: Buckling length for three waves}
  - {key: buckling.many_waves, clause: (107), status: sourced,
     de: Knicklänge bei vielen Wellen, en: Buckling length for many waves}
  - {key: buckling, cite: {de: Eggenschwyler Kap. 8, en: Eggenschwyler ch. 8}, status: sourced,
     de: Knicken des freien Flansches, en: Buckling of the free flange}
  - {key: frame_flange, cite: {de: Eggenschwyler Kap. 9, en: Eggenschwyler ch. 9}, status: sourced,
     de: Die Wände als Gurte der Querverbände, en: The walls as flanges of the cross frames}

# Model-transcribed from the text of scanned gazettes. Where a source gives a range, its lower end is shipped:
# the upper one needs proven strength, the worst loading and close supervision.
cited_as: ""
title:
  de: Eisen, Holz und Mauerwerk nach der Elastizitätslehre, mit den bei jeder Position genannten zulässigen Spannungen
  en: Steel, timber and masonry by elastic theory, with the allowable stresses that each position names
caveat:
  de: Ein Nachweis mit den zulässigen Spannungen der Bauzeit ist kein Nachweis nach den heute geltenden Regeln.
  en: A proof with the allowable stresses of the period is not a proof by today's rules.
rules:
  - key: steel.saxony_1911
    cite: &saxony {de: Sachsen 1911, en: Saxony 1911}
    status: sourced
    source: &saxony_source Gesetz- und Verordnungsblatt für Sachsen 1911, pp. 102, 103
    values: {bending: 1000 kg/cm2, bending_deep: 800 kg/cm2, deep: 42.5 cm, shear: 800 kg/cm2}
    de: Walzträger, unterer Wert
    en: Rolled beams, lower value
  - {key: steel.modulus, cite: *saxony, status: sourced, source: *saxony_source, value: 2150000 kg/cm2,
     de: Elastizitätsmodul des Flußeisens, en: Modulus of mild steel}

  - {key: timber.saxony_1911_softwood, cite: *saxony, status: sourced, source: *saxony_source,
     values: {bending: 80 kg/cm2, bearing: 20 kg/cm2, shear: 10 kg/cm2},
     de: "Nadelholz, unterer Wert", en: "Softwood, lower value"}
  - {key: timber.saxony_1911_oak, cite: *saxony, status: sourced, source: *saxony_source,
     values: {bending: 100 kg/cm2, bearing: 30 kg/cm2, shear: 15 kg/cm2},
     de: "Eiche, unterer Wert", en: "Oak, lower value"}
  - {key: timber.modulus, cite: *saxony, status: sourced, source: *saxony_source, value: 100000 kg/cm2,
     de: Elastizitätsmodul des Holzes, en: Modulus of timber}
  - {key: timber.buckling, cite: *saxony, status: sourced, source: *saxony_source, value: 125000 kg/cm2,
     de: "Knicken: J = 80 P l² in cm⁴, t und m", en: "Buckling: J = 80 P l² in cm⁴, t and m"}

  - {key: masonry.bavaria_1918_brick_lime, cite: &bavaria {de: Bayern 1918, en: Bavaria 1918}, status: sourced,
     source: &bavaria_source "Gesetz- und Verordnungsblatt für Bayern 1918, scan 272", values: {compression: 7 kg/cm2},
     de: Ziegel in Kalkmörtel, en: Common brick in lime mortar}
  - {key: masonry.bavaria_1918_brick_lime_cement, cite: *bavaria, status: sourced, source: *bavaria_source,
     values: {compression: 9 kg/cm2}, de: Ziegel in Kalkzementmörtel, en: Common brick in lime-cement mortar}
  - {key: masonry.bavaria_1918_brick_cement, cite: *bavaria, status: sourced, source: *bavaria_source,
     values: {compression: 12 kg/cm2}, de: Ziegel in Zementmörtel, en: Common brick in cement mortar}
  - {key: masonry.bavaria_1918_hard_brick, cite: *bavaria, status: sourced, source: *bavaria_source,
     values: {compression: 15 kg/cm2}, de: Hartbrandziegel in Zementmörtel, en: Hard brick in cement mortar}
  - {key: masonry.bavaria_1918_clinker, cite: *bavaria, status: sourced, source: *bavaria_source,
     values: {compression: 20 kg/cm2}, de: Klinker in Zementmörtel, en: Clinker in cement mortar}
  - {key: masonry.bavaria_1918_porous_brick, cite: *bavaria, status: sourced, source: *bavaria_source,
     values: {compression: 5 kg/cm2}, de: Porige Ziegel, en: Porous brick}
  - {key: masonry.bavaria_1918_sand_lime_brick_lime, cite: *bavaria, status: sourced, source: *bavaria_source,
     values: {compression: 7 kg/cm2}, de: Kalksandsteine in Kalkmörtel, en: Sand-lime brick in lime mortar}
  - {key: masonry.bavaria_1918_sand_lime_brick_cement, cite: *bavaria, status: sourced, source: *bavaria_source,
     values: {compression: 12 kg/cm2}, de: Kalksandsteine in Zementmörtel, en: Sand-lime brick in cement mortar}
  - {key: masonry.saxony_1911_brick, cite: *saxony, status: sourced, source: *saxony_source,
     values: {compression: 7 kg/cm2}, de: "Ziegel in Kalkmörtel, unterer Wert", en: "Common brick in lime mortar, lower value"}
  - {key: masonry.saxony_1911_porous_brick, cite: *saxony, status: sourced, source: *saxony_source,
     values: {compression: 2.5 kg/cm2}, de: "Porige Ziegel in Kalkmörtel, unterer Wert", en: "Porous brick in lime mortar, lower value"}
  - {key: masonry.saxony_1911_hard_brick, cite: *saxony, status: sourced, source: *saxony_source,
     values: {compression: 10 kg/cm2}, de: "Hartbrandziegel in Zementmörtel, unterer Wert", en: "Hard brick in cement mortar, lower value"}
  - {key: masonry.saxony_1911_clinker, cite: *saxony, status: sourced, source: *saxony_source,
     values: {compression: 15 kg/cm2}, de: "Klinker in Zementmörtel, unterer Wert", en: "Clinker in cement mortar, lower value"}
  - {key: slenderness, cite: *bavaria, status: inferred, value: 6,
     source: the clause on stone piers reduces the stress from this slenderness on; that on brick was not seen,
     de: "Schlankheit, bis zu der die Spannung nicht abgemindert wird", en: Slenderness up to which the stress is not reduced}
  - {key: jack_arch.rise, cite: {de: DIN 1053 (1975), en: DIN 1053 (1975)}, status: secondary, value: 10,
     source: a print of 1975, de: Stich der Kappe zur Spannweite, en: Rise of a jack arch against its span}
  - {key: lintel.arching, cite: {de: heutige Lehre, en: modern teaching}, status: secondary, value: 60 °,
     source: mauerwerksbau-lehre.de; its use in the period is not proven,
     de: Lastdreieck über einem Sturz, en: Triangle of load over a lintel}

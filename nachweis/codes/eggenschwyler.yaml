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

# The floor of the buoyancy tank in chapter 11 h of Eggenschwyler (1921), over the middle bulkhead.
format: 1
project: {title: Schiebetor nach Eggenschwyler (1921), date: 2026-12-18}
members:
  - id: T1
    type: plating
    title: Schwimmkastenboden über dem Mittelschott
    sigma_x:
      Plattenbiegung: -642 kg/cm2
      waagerechte Biegung: -445 kg/cm2
      lotrechte Biegung: -87 kg/cm2
      Schub der Endschotte: -50 kg/cm2
    sigma_y: 0 kg/cm2
    tau: 120 kg/cm2    # assumed; at mid-gate the book has no shear
    rivets: {pitch: 120 mm, diameter: 20 mm}
    allowable: 1400 kg/cm2

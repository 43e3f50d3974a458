# A cantilever wall under sloping, loaded ground. Sizes, safety factors and the soil pressure are assumed.
format: 1
project: {title: Winkelstützwand, date: 2026-12-18}
code: 1932
hooks: true

members:
  - id: W1
    type: retaining_wall
    stem: {height: 4 m, thickness: 50 cm, back: {bars: Ø18 / 10 cm, axis: 4 cm}}
    base:
      toe: 0.8 m
      heel: 2.6 m
      thickness: 55 cm
      top: {bars: Ø18 / 10 cm, axis: 4 cm}
      bottom: {bars: Ø14 / 15 cm, axis: 4 cm}
    soil: {unit_weight: 2.0 t/m3, friction: 30°}
    slope: 10°
    surcharge: 500 kg/m2
    groundwater: {level: 1.2 m, porosity: 0.3}
    wall_friction: 10°
    base_friction: 0.55
    safety: {sliding: 1.5, overturning: 2}
    allowable: 2.5 kg/cm2
    distribution: Ø8 / 25 cm
    proved_elsewhere: {stability.slope: Baugrundgutachten}

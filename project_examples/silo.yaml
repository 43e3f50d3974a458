# Beyer's square cell filled with rye. The wall and its bars are assumed.
format: 1
project: {title: Roggensilo nach Beyer, date: 2026-12-18}
code: 1932
hooks: true

members:
  - id: Z1
    type: silo
    sides: [3.2 m, 3.2 m]
    thickness: 20 cm
    fill: rye
    hopper: 45°
    roof: 1.5 t/m
    distribution: Ø8 / 25 cm
    proved_elsewhere: {silo.floor: Berechnung des Trichters, silo.wind: Berechnung des Silogebäudes}
    zones:
      - {depth: 7 m, inner: {bars: Ø10 / 13 cm, axis: 2.5 cm}, outer: {bars: Ø10 / 20 cm, axis: 2.5 cm}}
      - {depth: 21 m, inner: {bars: Ø12 / 12 cm, axis: 2.5 cm}, outer: {bars: Ø10 / 15 cm, axis: 2.5 cm}}

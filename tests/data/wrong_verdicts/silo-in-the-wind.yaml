# Right: empty under 125 kg/m2 the resultant lies 1.31 m off the axis, outside the cell.
# never-pass: Z
format: 1
code: 1925
hooks: true
exposure: indoor
bend_radius: 10 Ø
members:
- id: Z
  type: silo
  sides: [2 m, 2 m]
  thickness: 16 cm
  fill: {unit_weight: 0.75 t/m3, friction: 28°, wall_friction: 0.42}
  distribution: Ø7 / 33 cm
  proved_elsewhere: {silo.floor: x}
  zones:
  - depth: 30 m
    inner: {bars: Ø10 / 12 cm, axis: 2.5 cm}
    outer: {bars: Ø10 / 15 cm, axis: 2.5 cm}

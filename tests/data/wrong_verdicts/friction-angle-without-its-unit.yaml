# Right: With tan 25° the ring tension is 6.75 t/m, and the steel at 1.49.
# never-pass: Z1, Z2, Z3
format: 1
project: {title: t}
code: 1925
hooks: true
exposure: indoor
members:
  - &s
    id: Z1
    type: silo
    diameter: 6 m
    thickness: 18 cm
    fill: {unit_weight: 0.8 t/m3, friction: 30°, wall_friction: 25}
    distribution: Ø8 / 25 cm
    proved_elsewhere: {silo.floor: x}
    zones: [{depth: 20 m, outer: {bars: Ø6 / 15 cm, axis: 3 cm}, inner: {bars: Ø6 / 15 cm, axis: 3 cm}}]
  - {<<: *s, id: Z2, fill: {unit_weight: 0.8 t/m3, friction: 30°, wall_friction: 0.466}}
  - {<<: *s, id: Z3, fill: {unit_weight: 0.8 t/m3, friction: 30°, wall_friction: 25°}}

# Trap, as release 0.2.0 shows: pass; heel Q = 10.0 t, tau_0 = 2.3 kg/cm2, taken at the face of the stem only.
# Right: Q = 18.2 t at 1.18 m behind the stem, tau_0 = 4.1 > 4 kg/cm2.
# How: integration of the same pressures along the base. In 34 of 60 random walls the largest shear is over twice that
#   at the face; bending mostly fails first.
# never-pass: W
format: 1
project: {title: Probe}
code: 1925
hooks: true
members:
  - id: W
    type: retaining_wall
    stem: {height: 5 m, thickness: 0.65 m, back: {bars: Ø25 / 10 cm, axis: 4 cm}}
    base: {toe: 0 m, heel: 2.5 m, thickness: 0.54 m, top: {bars: Ø28 / 8.5 cm, axis: 4 cm}, bottom: {bars: Ø25 / 10 cm, axis: 4 cm}}
    soil: {unit_weight: 2.0 t/m3, friction: 35°}
    base_friction: 0.55
    safety: {sliding: 1.5, overturning: 1.5}
    allowable: 3.5 kg/cm2
    slope: 25°
    surcharge: 1 t/m2
    concrete: {W_b28: 180 kg/cm2, W_e28: 260 kg/cm2}

# Trap, as release 0.2.0 shows: pass 0.95. The loss shrinks Ø26 to 24.9 mm, so 'hooked bars need no proof'. Without
#   `found` it fails bond at 2.25.
# Right: corrosion cannot cure bond: tau_1 = 11.7 / 5, fail 2.3 (§ 18.5).
# How: Q / (u z) in closed form. Loss also cured detailing.most_steel and detailing.spiral_core.
# must-fail: Q
format: 1
project: {title: Probe}
code: 1925
hooks: true
exposure: indoor
members:
  - id: Q
    type: section
    use: beam
    found: {bar_loss: 8 %}
    section: {width: 30 cm, depth: 60 cm}
    bottom: {bars: 2 Ø26, axis: 4.5 cm}
    stirrups: Ø10 / 9 cm
    Q: 9 t

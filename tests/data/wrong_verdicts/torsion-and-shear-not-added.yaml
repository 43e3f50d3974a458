# Trap, as release 0.2.0 shows: pass 0.98, with no stirrups: tau_0 = 3.90 and tau_D = 3.91, each against 4 (documented
#   as checked apart).
# Right: both peak on the same side face: 7.8 / 4 kg/cm2. The text does not say to add them; this is engineering
#   judgement.
# How: Q / (b z); Saint-Venant, 0.246 x 60 x 30^2.
# never-pass: Q
format: 1
project: {title: Probe}
code: 1925
hooks: true
exposure: indoor
members:
  - {id: Q, type: section, use: beam, section: {width: 30 cm, depth: 60 cm}, bottom: {bars: 4 Ø18, axis: 4 cm}, Q: 5.8 t, torsion: 0.52 tm}

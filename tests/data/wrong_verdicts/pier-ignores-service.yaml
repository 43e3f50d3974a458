# Trap, as release 0.2.0 shows: pass 0.97 at the full 50 kg/cm2 under railway track; a pier ignores `service`.
# Right: C § 4.1 gives that stress only 'für ruhende Last', so it should be refused or open. A reinforced column there
#   gets 30.
# How: 175 t / 3600 cm2 = 48.6; the result is the same without `service`.
# never-pass: E
format: 1
project: {title: Probe}
code: 1925
hooks: true
exposure: indoor
members:
  - {id: E, type: pier, service: railway, height: 60 cm, section: {width: 60 cm, depth: 60 cm}, W_e28: 250 kg/cm2, P: 175 t}

# Trap, as release 0.2.0 shows: FAIL; moment_cover.bottom is 1.09 at mid-span, against the elastic 1156 kgm. Without
#   `bent_up` it passes.
# Right: § 17.3d allows q*l^2/12 = 1018.5 kgm, sigma_e 1153 / 1200: pass. No bar is missing at mid- span; the bends
#   are 20 cm from the supports.
format: 1
project: {title: Probe}
code: 1925
hooks: true
bend_radius: 10 Ø
exposure: indoor
members:
  - id: D
    type: slab
    spans: [3 m, 3 m, 3 m]
    monolithic: true
    coefficients: true
    haunch: {width: 30 cm, depth: 10 cm}
    depth: 17 cm
    bottom: {bars: Ø10 / 12 cm, axis: 2 cm}
    top: {bars: Ø12 / 11 cm, axis: 2 cm, reach: 0.7 m, through: Ø8 / 25 cm}
    distribution: Ø7 / 30 cm
    bent_up: [{bars: Ø10 / 36 cm, at: 0.2 m}]
    loads: [{kind: live, area: 950 kg/m2}]

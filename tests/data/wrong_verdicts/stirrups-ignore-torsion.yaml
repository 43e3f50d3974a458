# Right: Shear and torsion together need steel, and the stirrups carry only the shear.
# must-fail: S
format: 1
project: {title: Probe}
code: 1925
hooks: true
bend_radius: 10 Ø
exposure: indoor
members:
- {id: S, type: section, use: beam, section: {width: 30 cm, depth: 60 cm}, bottom: {bars: 4 Ø18, axis: 4 cm}, stirrups: Ø8 / 10 cm, M: 4 tm, Q: 5.8 t, torsion: 0.5 tm}

# Trap, as release 0.2.0 shows: pass 0.94; the tie keeps 10 cm2 under bar_loss 40 % (docs/audit.md: "every bar,
#   stirrup and tie"). The same in a frame (T).
# Right: fail. G: 11289 kg / 6 cm2 = 1881 kg/cm2, 1.57. T: 10000 kg / 6 cm2 = 1667 kg/cm2, 1.39.
# How: in closed form, H = M0 / f.
# must-fail: G, T
format: 1
project: {title: Probe}
code: 1925
hooks: true
members:
  - id: G
    type: arch
    span: 16 m
    rise: 2.7 m
    section: {width: 100 cm, depth: 20 cm}
    bottom: {bars: 5 Ø12, axis: 2.5 cm}
    top: {bars: 5 Ø12, axis: 2.5 cm}
    tie: {area: 10 cm2, allowable: 1200 kg/cm2}
    loads: [{kind: dead, line: 380 kg/m}, {kind: snow, line: 75 kg/m}]
    found: {bar_loss: 40 %}
  - id: T
    type: frame
    nodes: {a: [0 m, 0 m], b: [4 m, 2 m], c: [8 m, 0 m]}
    supports: {a: pinned, c: roller}
    hinges: [a, b, c]
    self_weight: false
    bars:
      - {id: l, nodes: [a, b], section: {width: 30 cm, depth: 30 cm}, bottom: {bars: 2 Ø16, axis: 4 cm}, top: {bars: 2 Ø16, axis: 4 cm}, stirrups: Ø8 / 20 cm}
      - {id: r, nodes: [b, c], section: {width: 30 cm, depth: 30 cm}, bottom: {bars: 2 Ø16, axis: 4 cm}, top: {bars: 2 Ø16, axis: 4 cm}, stirrups: Ø8 / 20 cm}
      - {id: z, nodes: [a, c], tie: {area: 10 cm2, allowable: 1200 kg/cm2}}
    loads: [{kind: dead, node: b, down: 10 t}]
    found: {bar_loss: 40 %}

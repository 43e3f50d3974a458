# Right: The rules for ribs are conditions of the bending check.
# must-fail: R
format: 1
project: {title: Probe}
code: 1925
hooks: true
bend_radius: 10 Ø
exposure: indoor
members:
- {id: R, type: ribbed_floor, checks: [bending], spans: [5 m], depth: 30 cm, topping: 3 cm, ribs: {width: 15 cm, spacing: 200 cm}, bottom: {bars: 3 Ø20, axis: 3 cm}, loads: [{kind: live, area: 300 kg/m2}]}

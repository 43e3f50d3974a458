# Right: Nothing checks the topping between the ribs.
# never-pass: R
format: 1
project: {title: Probe}
code: 1925
hooks: true
bend_radius: 10 Ø
exposure: indoor
members:
- {id: R, type: ribbed_floor, spans: [3 m], bearing: 35 cm, depth: 35 cm, topping: 7 cm, service: road_deck, ribs: {width: 15 cm, spacing: 85 cm}, bottom: {bars: 3 Ø20, axis: 3.5 cm}, top: {bars: 2 Ø10, axis: 2.5 cm}, stirrups: Ø8 / 10 cm, distribution: Ø7 / 33 cm, loads: [{kind: live, point: 3 t, at: 1.5 m}]}

# Trap, as release 0.2.0 shows: `capacity` says that no check limits this beam, whose steel is unknown.
# Right: there is no figure until the steel is given.
format: 1
project: {title: Probe}
code: 1925
members:
  - {id: B, type: beam, spans: [5.49 m], section: {width: 35.6 cm, depth: 53.3 cm}, loads: [{kind: dead, line: 1200 kg/m}, {kind: live, line: 800 kg/m}]}

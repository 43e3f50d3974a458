# Trap, as release 0.2.0 shows: pass 0.98 against 1200. The project's rule for 1932 silently misses the office edition
#   that is based on 1932 (support/office.yaml).
# Right: 1173 / 1000, fail 1.17; or the rule, which reaches no member, should be reported. Judgement: the docs only
#   say that it comes after the file.
# How: fibre section. The product gives 1.17 with `code: 1932`.
# never-pass: Q
format: 1
project: {title: Probe}
code: office
hooks: true
exposure: indoor
rule_files: [support/office.yaml]
rules:
  - {code: 1932, rule: allowable.mild.b, value: 1000 kg/cm2, citation: "Prüfbescheid"}
members:
  - {id: Q, type: section, use: beam, section: {width: 30 cm, depth: 60 cm}, bottom: {bars: 3 Ø18, axis: 4 cm}, M: 4.5 tm}

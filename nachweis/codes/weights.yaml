# Model-transcribed. A weight per volume needs a thickness; one per area is that of the whole layer or floor.
title: {de: Gewichte der Baustoffe, en: Weights of materials}
caveat: {de: Am Bauwerk zu prüfen., en: To be verified on the structure.}
rules:
  - {key: screed, cite: &riepert {de: Riepert 1926, en: Riepert 1926}, status: sourced, value: 2200 kg/m3,
     source: "Riepert 1926: 44 kg/m² for 2 cm", de: Estrich, en: Screed}
  - {key: concrete, cite: *riepert, status: sourced, value: 2400 kg/m3, de: Eisenbeton, en: Reinforced concrete}
  - {key: plaster, cite: *riepert, status: sourced, value: 20 kg/m2, de: Putz, en: Plaster}
  - {key: linoleum, cite: *riepert, status: sourced, value: 5 kg/m2, de: Linoleum, en: Linoleum}
  - {key: boards, cite: *riepert, status: sourced, value: 20 kg/m2, de: Dielen auf Lagerhölzern, en: Boards on battens}

  - {key: sand, cite: &bavaria {de: Bayern 1918, en: Bavaria 1918}, status: sourced, value: 1700 kg/m3,
     source: &bavaria_263 "Gesetz- und Verordnungsblatt für Bayern 1918, scan 263; the scan's text has 11700",
     de: Sand, en: "Dry sand, gravel or earth"}
  - {key: wet_sand, cite: *bavaria, status: sourced, value: 2000 kg/m3, source: *bavaria_263,
     de: Nasser Sand, en: "Wet sand, gravel or earth"}
  - {key: joist_floor, cite: *bavaria, status: sourced, value: 70 kg/m2,
     source: &bavaria_267 "Gesetz- und Verordnungsblatt für Bayern 1918, scan 267",
     de: Balken 16/24 mit Dielen, en: Joists 16/24 with boards}
  - {key: joist_floor_plastered, cite: *bavaria, status: sourced, value: 105 kg/m2, source: *bavaria_267,
     de: Balken 16/24 mit Dielen und Putz, en: Joists 16/24 with boards and plaster}
  - {key: joist_floor_filled, cite: *bavaria, status: sourced, value: 250 kg/m2, source: *bavaria_267,
     de: "Balken 16/24 mit Dielen, Putz und 8 cm Auffüllung", en: "Joists 16/24 with boards, plaster and 8 cm of fill"}
  - {key: half_brick_vault, cite: *bavaria, status: sourced, value: 250 kg/m2, source: *bavaria_267,
     de: Kappe von ½ Stein ohne Auffüllung, en: Half-brick jack arch without fill}

  - {key: jack_arch_floor, cite: &prussia {de: Preußen 1910, en: Prussia 1910}, status: sourced, value: 340 kg/m2,
     source: &prussia_1910 "Prussian rules on loads of 1910, table of floors",
     de: Kappe bis 2 m aus Vollziegeln mit Asche und Dielen, en: Jack arch to 2 m of solid bricks with ash and boards}
  - {key: half_pugged_floor, cite: *prussia, status: sourced, value: 220 kg/m2, source: *prussia_1910,
     de: Balken 24/26 mit halbem Windelboden, en: "Joists 24/26, half pugged"}
  - {key: pugged_floor, cite: *prussia, status: sourced, value: 360 kg/m2, source: *prussia_1910,
     de: Balken 24/26 mit ganzem Windelboden, en: "Joists 24/26, fully pugged"}

  - {key: brickwork, cite: &usual {de: üblicher Wert, en: customary value}, status: recalled, value: 1800 kg/m3,
     de: Ziegelmauerwerk, en: Brickwork}
  - {key: clinker, cite: *usual, status: recalled, value: 1900 kg/m3, de: Klinkermauerwerk, en: Clinker brickwork}
  - {key: pumice_masonry, cite: *usual, status: recalled, value: 1000 kg/m3, de: Schwemmsteinmauerwerk, en: Pumice masonry}
  - {key: pumice_concrete, cite: *usual, status: recalled, value: 1600 kg/m3, de: Bimsbeton, en: Pumice concrete with sand}
  - {key: terrazzo, cite: *usual, status: recalled, value: 2000 kg/m3, de: Terrazzo, en: Terrazzo}
  - {key: gypsum_screed, cite: *usual, status: recalled, value: 2100 kg/m3, de: Gipsestrich, en: Gypsum screed}
  - {key: lime_plaster, cite: *usual, status: recalled, value: 1700 kg/m3, de: Kalkputz, en: Lime plaster}
  - {key: cement_plaster, cite: *usual, status: recalled, value: 2100 kg/m3, de: Zementputz, en: Cement plaster}
  - {key: coke_ash, cite: *usual, status: recalled, value: 700 kg/m3, de: Koksasche, en: Coke ash}
  - {key: slag, cite: *usual, status: recalled, value: 1000 kg/m3, de: Kohlenschlacke, en: Coal slag}
  - {key: pine, cite: *usual, status: recalled, value: 650 kg/m3, de: Kiefer, en: Pine}

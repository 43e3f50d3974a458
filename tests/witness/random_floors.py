"""Random two-way slabs, flat slabs and block floors. Figures are in kg and cm until they are written."""

from witness.random_spans import carrying_beam, cm, materials, mesh, on_grid, sometimes


def _loads(rng, least, most):
    """The loads, and their sum in kg/m2."""
    dead, live = rng.randint(20, 150), rng.randint(least, most)
    return [{"kind": "dead", "area": f"{dead} kg/m2"}, {"kind": "live", "area": f"{live} kg/m2"}], dead + live


def _panel(rng, edges):
    """The keys, the spans, and the whole load in kg/m2."""
    short = on_grid(rng, 300, 480)
    spans = dict(zip(rng.sample("xy", 2), (short, on_grid(rng, short, 1.9 * short)), strict=True))
    depth = round(short / rng.uniform(22, 29)) + 2
    loads, load = _loads(rng, 200, 900)
    load += 24 * depth
    keys = {"type": "two_way_slab", **materials(rng), "depth": cm(depth), "edges": edges, "loads": loads}
    keys |= sometimes(rng, 0.5, torsion_steel=True)
    for (name, span), axis in zip(spans.items(), (2, 3.6), strict=True):
        moment = load * (1 - span**4 / sum(side**4 for side in spans.values())) * span**2 / 100
        keys[name] = {
            "span": cm(span),
            "bottom": mesh(rng, moment / (9 if edges == "simple" else 24), depth, axis),
        }
        if edges == "fixed":
            keys[name]["top"] = mesh(rng, moment / 12, depth, axis) | {
                "reach": cm(on_grid(rng, span / 5.5, span / 3))
            }
    return keys, spans, load


def two_way_slab(rng):
    return [_panel(rng, rng.choice(["simple", "fixed"]))[0]]


def beam_under_two_way_slab(rng):
    panel, spans, load = _panel(rng, "simple")
    edge = rng.choice("ABCD")
    span = spans["y" if edge in "AB" else "x"]
    return [panel, carrying_beam(rng, span, load * min(spans.values()) / 2.5e4, [{"from": f"M1.{edge}"}])]


def flat_slab(rng):
    depth, usual = rng.randint(19, 28), on_grid(rng, 430, 560)
    loads, load = _loads(rng, 200, 700)
    moment = (load + 24 * depth) * usual**2 / 100
    keys = {"type": "flat_slab", **materials(rng), "depth": cm(depth), "loads": loads}
    keys["head"] = cm(on_grid(rng, 0.23 * usual, 0.33 * usual))
    if rng.random() < 0.4:
        keys["drop_panel"] = {
            "width": cm(on_grid(rng, 0.38 * usual, 0.45 * usual)),
            "depth": cm(rng.randint(6, 12)),
        }
        keys["waive"] = {"detailing.drop_panel": "Maße nach Zeichnung"}
    for name, axis in zip(rng.sample("xy", 2), (2, 3.6), strict=True):
        shortest = rng.choice([0.85, 1]) * usual
        keys[name] = {"spans": [cm(on_grid(rng, shortest, usual)) for _ in range(rng.randint(3, 5))]}
        for strip, sagging, hogging in (("field_strip", 12, 24), ("column_strip", 10, 8)):
            top = mesh(rng, moment / hogging, depth, axis) | {
                "reach": cm(on_grid(rng, usual / 4, usual / 2.2))
            }
            keys[name][strip] = {"bottom": mesh(rng, moment / sagging, depth, axis), "top": top}
    column = {"type": "column", "code": keys["code"], "exposure": "indoor", "height": "3.5 m"}
    column |= {
        "section": {"width": "60 cm", "depth": "60 cm"},
        "bars": "8 Ø24",
        "axis": "4 cm",
        "ties": "Ø8 / 20 cm",
    }
    return [column | {"loads": [{"from": "M2.inner"}]}, keys | {"inner_columns": {"below": "M1"}}]


def block_floor(rng):
    blocks, topping = rng.choice([10, 12, 15, 18, 20]), rng.choice([0, 0, 2, 3, 4])
    longest = on_grid(rng, 14 * blocks, 22 * blocks)
    spans = [on_grid(rng, 0.82 * longest, longest) for _ in range(rng.choice([1, 1, 2, 3, 4]))]
    weight = 12 * blocks + 22 * topping
    loads, load = _loads(rng, 200, 700)
    moment = (load + weight) * longest**2 / 800
    keys = {"type": "block_floor", "code": 1925, "hooks": rng.random() < 0.8, "exposure": "indoor"}
    keys |= {"spans": [cm(span) for span in spans], "weight": f"{weight} kg/m2", "loads": loads}
    keys["blocks"] = {
        "depth": cm(blocks),
        "strength": f"{rng.randint(170, 300)} kg/cm2",
        "net_width": cm(rng.randint(30, 60)),
    }
    keys |= {"joint": "3 cm", "wearing_layer": "2 cm", "end_bars": True}
    keys |= sometimes(rng, 0.3, service=rng.choice(["vibration", "road_deck"]))
    keys |= sometimes(rng, 0.15, found={"bar_loss": f"{rng.randint(3, 20)} %"})
    if topping:
        keys["topping"] = cm(topping)
    if rng.random() < 0.2:
        keys["flat_bars"] = {
            "thickness": "2 mm",
            "height": cm(rng.choice([2, 2.5, 3])),
            "spacing": "15 cm",
            "axis": "2.5 cm",
        }
    else:
        keys["bottom"] = mesh(rng, 0.9 * moment, blocks)
    if len(spans) == 1:
        return [keys | {"ends": rng.choice(["free", "built_in", "steel_beams"])}]
    keys |= {"top": mesh(rng, moment, blocks), "solid": cm(on_grid(rng, longest / 6, longest / 4))}
    return [keys | sometimes(rng, 0.3, haunch={"width": "45 cm", "depth": "15 cm"})]


GENERATORS = [two_way_slab, beam_under_two_way_slab, flat_slab, block_floor]

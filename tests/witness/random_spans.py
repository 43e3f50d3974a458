"""Random sections, slabs, beams and ribbed floors, sized by rules of thumb so that many come close to a limit.

Figures are in kg and cm until they are written.
"""

import math
from itertools import accumulate

_LEVER_STRESS = 1200 * 0.87


def cm(length):
    return f"{round(length, 1):g} cm"


def on_grid(rng, least, most):
    return 5 * rng.randint(math.ceil(least / 5), math.floor(most / 5))


def sometimes(rng, chance, **keys):
    return keys if rng.random() < chance else {}


def materials(rng):
    code = rng.choice([1925, 1932])
    proven = {"W_b28": f"{rng.choice([170, 200, 240])} kg/cm2"}
    if code == 1925:
        proven["W_e28"] = "280 kg/cm2"
    services = ["vibration", "road_deck"] + ["bridge"] * (code == 1925)
    keys = {"code": code, "hooks": rng.random() < 0.85, "exposure": "indoor", "bend_radius": "10 Ø"}
    keys |= sometimes(rng, 0.5, concrete=rng.choice(["high_grade", proven]))
    keys |= sometimes(rng, 0.15, steel="St48" if code == 1925 else "St52")
    keys |= sometimes(rng, 0.2, service=rng.choice(services))
    keys |= sometimes(rng, 0.15, found={"bar_loss": f"{rng.randint(3, 20)} %"})
    if code == 1932 and "service" in keys:
        keys["impact_included"] = True
    return keys


def _count(rng, moment, depth, diameter):
    needed = moment / (_LEVER_STRESS * depth) * rng.uniform(0.95, 1.5)
    return needed / (math.pi * diameter**2 / 400)


def mesh(rng, moment, depth, axis=2):
    """Bars by spacing for a moment on one metre."""
    count = _count(rng, moment, depth - axis, 10)
    diameter = next((size for size in (7, 8, 10, 12, 14) if count * 100 / size**2 < 11), 16)
    spacing = min(max(round(diameter**2 / count), 6), 15)
    return {"bars": f"Ø{diameter} / {spacing} cm", "axis": cm(axis)}


def _row(rng, moment, depth, width):
    """Counted bars that mostly fit into one row."""
    count = _count(rng, moment, depth - 4, 10)
    sizes = [size for size in (10, 12, 14, 16, 18, 20, 22, 25) if count * 100 / size**2 < max(width / 6, 2)]
    diameter = rng.choice([26, 30, 34]) if not sizes or (width > 20 and rng.random() < 0.12) else sizes[0]
    return {
        "bars": f"{max(math.ceil(count * 100 / diameter**2), 2)} Ø{diameter}",
        "axis": cm(rng.choice([4, 4.5, 5]) if width > 20 else 3),
    }


def _flange(rng):
    return {"depth": cm(rng.randint(8, 14)), "spacing": cm(on_grid(rng, 90, 260)), "slab_bars": "across"}


def _stirrups(rng):
    return f"{rng.choice(['', '', '4 '])}Ø{rng.choice([7, 8, 10])} / {rng.choice([8, 10, 12, 15, 20])} cm"


def section(rng):
    use = rng.choice(["slab", "beam", "beam", "frame"])
    width = 100 if use == "slab" else on_grid(rng, 25, 45)
    depth = rng.randint(7, 24) if use == "slab" else on_grid(rng, 30, 80)
    moment = rng.uniform(3, 8) * width * (depth - 3) ** 2
    keys = {"type": "section", "use": use, **materials(rng)}
    keys["section"] = {"width": cm(width), "depth": cm(depth)}
    keys["span"] = cm(10 * depth)
    pulled, pushed, sign = rng.choice([("bottom", "top", 1), ("bottom", "top", 1), ("top", "bottom", -1)])
    for face, share in {pulled: 1, **sometimes(rng, 0.5, **{pushed: 0.4})}.items():
        is_slab = use == "slab"
        keys[face] = mesh(rng, share * moment, depth) if is_slab else _row(rng, share * moment, depth, width)
    keys["M"] = f"{sign * moment / 100:.0f} kgm"
    keys["Q"] = f"{rng.choice([-1, 1]) * rng.uniform(1, 4 if use == 'slab' else 11) * width * depth:.0f} kg"
    if use == "slab":
        return [keys]
    if use == "beam" and rng.random() < 0.5:
        keys["section"]["flange"] = _flange(rng)
        keys |= sometimes(rng, 0.3, web_compression=True)
    keys["stirrups"] = _stirrups(rng)
    keys |= sometimes(rng, 0.4, bent_up=f"{rng.randint(1, 2)} Ø18 / {cm(on_grid(rng, 20, 1.2 * depth))}")
    if rng.random() < 0.3:
        keys["torsion"] = f"{rng.uniform(0.1, 0.8) * width**2 * depth / 100:.0f} kgm"
        keys["Q"] = f"{rng.uniform(0.3, 3) * width * depth:.0f} kg"
    return [keys]


def _system(rng, shortest, longest):
    """The keys, the spans and the whole length."""
    if rng.random() < 0.05:
        arm = on_grid(rng, shortest / 3, longest / 3)
        return {"cantilevers": {rng.choice(["left", "right"]): cm(arm)}}, [], arm
    spans = [on_grid(rng, shortest, longest) for _ in range(rng.choice([1, 1, 2, 2, 3, 4]))]
    arms = {side: on_grid(rng, 15, shortest / 2) for side in ("left", "right") if rng.random() < 0.2}
    fixed = [side for side in ("left", "right") if side not in arms and rng.random() < 0.12]
    supports = list(accumulate(spans, initial=arms.get("left", 0)))
    keys = {"spans": [cm(span) for span in spans], "bearing": "40 cm"}
    keys |= sometimes(rng, 0.3, monolithic=True) | sometimes(rng, 0.2, shear_from="envelope")
    if arms:
        keys["cantilevers"] = {side: cm(arm) for side, arm in arms.items()}
    if fixed:
        keys["fixed_ends"] = "both" if len(fixed) == 2 else fixed[0]
    if len(spans) > 1 and rng.random() < 0.2:
        index = rng.randrange(1, len(spans))
        offset = on_grid(rng, 0.15 * shortest, 0.3 * shortest)
        keys["hinges"] = [cm(supports[index] + rng.choice([-1, 1]) * offset)]
    return keys, spans, supports[-1] + arms.get("right", 0)


def _loads(rng, line, span, length, width=None):
    """Worth about `line` on a span. A floor gives the `width` that its area loads act on."""

    def spread(size):
        return f"{size / width * 1e4:.0f} kg/m2" if width else f"{size * 100:.0f} kg/m"

    key, dead = "area" if width else "line", rng.uniform(0.2, 0.7)
    loads = [{"kind": "dead", key: spread(dead * line)}, {"kind": "live", key: spread((0.8 - dead) * line)}]
    for _ in range(rng.choice([0, 1, 1, 2, 3])):
        load, size = {"kind": rng.choice(["dead", "live"])}, rng.uniform(0.1, 0.5) * line
        start = on_grid(rng, 5, length - 30)
        if rng.random() < 0.5:
            load |= (
                {"line": f"{size * span / width * 50:.0f} kg/m"}
                if width
                else {"point": f"{size * span / 2:.0f} kg"}
            )
            load["at"] = cm(start)
        else:
            ends = [spread(size * rng.choice([0, 0.5])), spread(2 * size)]
            load[key] = rng.choice([spread(size), ends, ends[::-1]])
            load |= sometimes(rng, 0.7, start=cm(start), end=cm(on_grid(rng, start + 20, length)))
        loads.append(load)
    return loads


def _share_of(bars, share):
    """Some of the bars of a layer: `share` is at most a half."""
    if "/" in bars:
        diameter, spacing = bars.removesuffix(" cm").split(" / ")
        return f"{diameter} / {int(spacing) * round(1 / share)} cm"
    count, diameter = bars.split()
    return f"{max(int(int(count) * share), 1)} {diameter}"


def _bends(rng, bottom, spans, depth):
    bends = []
    for number, (layer, span) in enumerate(zip(bottom, spans, strict=True), 1):
        is_plenty = "/" in layer["bars"] or int(layer["bars"].split()[0]) >= 4
        for side in rng.choice([[{}], [{}], [{"side": "left"}, {"side": "right"}], [{"side": "right"}]]):
            first = on_grid(rng, 0.5 * depth, 0.5 * depth + span / 12)
            places = [first, first + on_grid(rng, 5, depth)][: rng.randint(1, 1 + is_plenty)]
            bend = {"bars": _share_of(layer["bars"], 0.25), "at": [cm(at) for at in places], "span": number}
            bends.append(bend | side | sometimes(rng, 0.25, extra=True))
    return bends


def _steel(rng, spans, layer_for, depth):
    """`layer_for` sizes bars for a share of the moment of the longest span, simply supported."""
    if not spans:
        return {"top": layer_for(1) | sometimes(rng, 0.3, reach=cm(on_grid(rng, 30, 60)))}
    keys = {"bottom": [layer_for(max(span / max(spans), 0.7) * (0.85 if spans[1:] else 1)) for span in spans]}
    if rng.random() < 0.7:
        keys["bent_up"] = _bends(rng, keys["bottom"], spans, depth)
    for layer in keys["bottom"]:
        through = _share_of(layer["bars"], 0.5) if "bent_up" in keys or rng.random() < 0.5 else True
        layer |= sometimes(rng, 0.4, through=through)

    def top():
        layer = layer_for(1)
        if "bent_up" not in keys and rng.random() < 0.6:
            return layer | {"through": True}
        reaches = [cm(on_grid(rng, 0.2 * min(spans), 0.5 * min(spans))) for _ in range(2)]
        layer["reach"] = rng.choice([reaches, reaches[0]])
        return layer | sometimes(rng, 0.75, through=_share_of(layer["bars"], 0.5))

    keys["top"] = top() if rng.random() < 0.5 else [top() for _ in range(len(spans) + 1)]
    return keys


def _zones(rng, spans):
    zones = [_stirrups(rng)]
    for within in rng.sample(range(40, int(min(spans) / 2.5), 5), rng.randint(0, 2)) if spans else ():
        zone = {"bars": f"Ø12 / {rng.randint(6, 10)} cm", "within": cm(within)}
        zone |= sometimes(rng, 0.6, span=rng.randint(1, len(spans)))
        zones.append(zone | sometimes(rng, 0.6, side=rng.choice(["left", "right"])))
    return zones


def beam(rng):
    is_stocky = rng.random() < 0.5
    system, spans, length = _system(rng, *((260, 380) if is_stocky else (350, 700)))
    span = max(spans, default=2 * length)
    depths = (50, 65) if is_stocky else (max(span / 13, 35), max(span / 8, 40))
    width, depth = on_grid(rng, 25, 45), on_grid(rng, *depths)
    moment = rng.uniform(4.5, 9) * width * (depth - 4) ** 2
    flange = sometimes(rng, 0.45, flange=_flange(rng))

    def outline(step):
        return {
            "width": cm(width + rng.choice([0, step])),
            "depth": cm(depth + rng.randint(-1, 1) * step),
        } | flange

    keys = {"type": "beam", **materials(rng), **system}
    keys["section"] = [outline(10) for _ in spans] if spans[1:] and rng.random() < 0.35 else outline(0)
    keys |= _steel(rng, spans, lambda share: _row(rng, share * moment, depth, width), depth)
    keys["stirrups"] = _zones(rng, spans)
    keys["loads"] = _loads(rng, 7 * moment / span**2, span, length)
    keys |= sometimes(rng, 0.2, self_weight=False)
    if flange:
        keys |= sometimes(rng, 0.25, web_compression=True)
    if len(spans) == 1 and "cantilevers" not in keys:
        keys |= sometimes(rng, 0.3, cross_girders=cm(length / 5))
    return [keys]


def slab(rng):
    system, spans, length = _system(rng, 200, 380)
    span = max(spans, default=2 * length)
    depth = max(round(span / rng.uniform(16, 26)) + 2, 9)
    moment = rng.uniform(3.5, 7) * 100 * (depth - 2) ** 2
    keys = {"type": "slab", **materials(rng), **system, "distribution": "Ø7 / 25 cm"}
    is_stepped = spans[1:] and rng.random() < 0.3
    keys["depth"] = [cm(depth + rng.randint(-1, 3)) for _ in spans] if is_stepped else cm(depth)
    keys |= _steel(rng, spans, lambda share: mesh(rng, share * moment, depth), depth)
    keys["loads"] = _loads(rng, max(8 * moment / span**2 - 0.24 * depth, 1), span, length, 100)
    return [keys]


def slab_by_coefficients(rng):
    spans = [on_grid(rng, 280, 345) for _ in range(rng.randint(2, 5))]
    depth, load = rng.randint(12, 17), rng.randint(200, 800)
    moment = (load + 24 * depth) * max(spans) ** 2 / 800
    keys = {"type": "slab", **materials(rng), "spans": [cm(span) for span in spans], "depth": cm(depth)}
    keys.pop("service", None)
    keys.pop("impact_included", None)
    keys |= {"coefficients": True, "monolithic": True, "distribution": "Ø7 / 25 cm"}
    keys["bottom"] = mesh(rng, 0.7 * moment, depth)
    keys["top"] = mesh(rng, moment, depth) | {"through": True}
    keys["loads"] = [{"kind": "dead", "area": "60 kg/m2"}, {"kind": "live", "area": f"{load - 60} kg/m2"}]
    return [keys]


def ribbed_floor(rng):
    system, spans, length = _system(rng, 350, 560)
    span = max(spans, default=2 * length)
    width, spacing, depth = (
        rng.randint(10, 16),
        on_grid(rng, 35, 70),
        max(round(span / rng.uniform(13, 19)), 20),
    )
    moment = rng.uniform(4, 11) * width * (depth - 3) ** 2
    keys = {"type": "ribbed_floor", **materials(rng), **system, "depth": cm(depth)}
    keys |= {"topping": cm(rng.randint(6, 8)), "ribs": {"width": cm(width), "spacing": cm(spacing)}}
    keys |= {"cross_ribs": 1, "distribution": "Ø7 / 25 cm", "stirrups": f"Ø6 / {rng.choice([10, 15, 20])} cm"}
    keys |= sometimes(rng, 0.5, fillers={"weight": f"{rng.randint(30, 90)} kg/m2", "strong": True})
    keys |= _steel(rng, spans, lambda share: _row(rng, share * moment, depth, width), depth)
    keys["loads"] = _loads(rng, max(8 * moment / span**2 - 0.025 * spacing, 0.5), span, length, spacing)
    return [keys]


def carrying_beam(rng, span, line, loads):
    """A simple beam sized for about that line load."""
    moment, width = 1.1 * line * span**2 / 8, on_grid(rng, 25, 35)
    depth = max(5 * round(math.sqrt(moment / width / rng.uniform(5, 9)) / 5) + 5, 35)
    keys = {"type": "beam", **materials(rng), "spans": [cm(span)], "bearing": "40 cm"}
    keys["section"] = {"width": cm(width), "depth": cm(depth)}
    keys["bottom"] = [_row(rng, moment, depth, width)]
    keys["bent_up"] = _bends(rng, keys["bottom"], [span], depth)
    return keys | {"stirrups": [_stirrups(rng)], "loads": loads}


def beam_under_slab(rng):
    (floor,) = slab(rng)
    while "spans" not in floor:
        (floor,) = slab(rng)
    floor |= sometimes(rng, 0.4, reactions="continuous")
    load = {"from": f"M1.{rng.choice('ABCDE'[: len(floor['spans']) + 1])}"} | sometimes(rng, 0.3, factor=2)
    return [floor, carrying_beam(rng, on_grid(rng, 350, 600), 25 * load.get("factor", 1), [load])]


def fixed_member(rng, kind, moment):
    """A slab or beam whose loads give about that moment at its fixed support A; a slab's is on one metre."""
    length, is_slab = on_grid(rng, 80, 180), kind == "slab"
    keys = {"type": kind, "code": 1925, "hooks": True, "exposure": "indoor", "self_weight": False}
    keys |= {"depth": "14 cm"} if is_slab else {"section": {"width": "25 cm", "depth": "40 cm"}}
    keys["top"] = {"bars": "Ø10 / 10 cm" if is_slab else "4 Ø18", "axis": "3 cm", "through": True}
    if rng.random() < 0.6:
        keys["cantilevers"] = {rng.choice(["left", "right"]): cm(length)}
    else:
        keys |= {"spans": [cm(2 * length)], "fixed_ends": rng.choice(["left", "both"]), "bottom": keys["top"]}
    key, unit = ("area", "kg/m2") if is_slab else ("line", "kg/m")
    size = 200 * moment / length**2
    keys["loads"] = [
        {"kind": each, key: f"{size * rng.uniform(0.2, 0.8):.0f} {unit}"} for each in ("dead", "live")
    ]
    return keys


def twisted_beam(rng):
    spans = [on_grid(rng, 300, 500) for _ in range(rng.choice([1, 1, 2, 3]))]
    arms = sometimes(rng, 0.3, **{rng.choice(["left", "right"]): on_grid(rng, 60, 120)})
    length, width, depth = sum(spans) + sum(arms.values()), on_grid(rng, 30, 50), on_grid(rng, 40, 70)
    torque = rng.uniform(0.3, 1.1) * width**2 * depth
    start = on_grid(rng, 0, length / 2)
    extent = sometimes(rng, 0.4, start=cm(start), end=cm(on_grid(rng, start + 100, length)))
    above, loads = [], []
    for side in rng.choice([[], [None], ["left"], ["left", "right"], ["right", "left"], [None, "left"]]):
        above.append(fixed_member(rng, "slab", 200 * torque / max(spans)))
        loads.append(extent | ({"side": side} if side else {}) | sometimes(rng, 0.2, factor=1.5))
    if not above or rng.random() < 0.3:
        above.append(fixed_member(rng, "beam", torque))
        loads.append({"at": cm(on_grid(rng, 10, length - 10) + 2)})
    keys = {"type": "beam", **materials(rng), "spans": [cm(span) for span in spans], "bearing": "40 cm"}
    keys |= {"section": {"width": cm(width), "depth": cm(depth)}, "held_against_twist": True}
    keys |= {"cantilevers": {side: cm(arm) for side, arm in arms.items()}} if arms else {}
    keys |= _steel(rng, spans, lambda share: _row(rng, share * 6 * width * depth**2, depth, width), depth)
    keys["stirrups"] = _zones(rng, spans)
    keys["loads"] = [{"from": f"M{number}.A"} | load for number, load in enumerate(loads, 1)]
    keys["loads"].append({"kind": "dead", "line": f"{rng.randint(200, 2500)} kg/m"})
    return [*above, keys]


GENERATORS = [section, beam, slab, slab_by_coefficients, ribbed_floor, beam_under_slab, twisted_beam]

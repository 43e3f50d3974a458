"""Random frames, arches and silos. The last member is the one judged."""

import math

from witness.random_supports import cm, kg, kgm, layer, materials, mesh, per_metre, rectangle, sometimes


def _reinforced(rng, width, depth):
    faces = {face: layer(rng, width, width * depth * rng.uniform(0.005, 0.012)) for face in ("bottom", "top")}
    stirrups = f"Ø{rng.choice([8, 10])} / {rng.randint(10, 22)} cm"
    return {"section": rectangle(width, depth), "stirrups": stirrups} | faces


def _lengths(rng, width):
    sideways = sometimes(rng, 0.4, braced=True) or sometimes(
        rng, 0.3, sideways_length=cm(width * rng.uniform(10, 28))
    )
    return sideways | sometimes(rng, 0.3, buckling_length=cm(width * rng.uniform(10, 28)))


def _joints(rng, depth):
    return {
        "hinge_contact": cm(depth * rng.uniform(0.15, 0.5)),
        "joint_friction": round(rng.uniform(0.3, 0.7), 2),
    }


def _safety(rng):
    return {"safety": {"buckling": rng.randint(3, 8)}}


def _bars(rng, pairs, width, depth):
    """Each bar is named after its nodes, and runs either way."""
    bars = []
    for pair in pairs:
        own_depth = max(depth * rng.uniform(0.85, 1.15), width)
        bar = {"id": pair, "nodes": rng.sample(pair, 2)} | _reinforced(rng, width, own_depth)
        bars.append(bar | _lengths(rng, width))
    return bars


def _tie(rng, force):
    keys = {"area": f"{force / 1200 * rng.uniform(0.8, 1.6):.1f} cm2", "allowable": "1200 kg/cm2"}
    return keys | sometimes(rng, 0.8, anchor=rectangle(rng.randint(15, 45), rng.randint(15, 60)))


def _gravity(rng, bars, length, load):
    """Dead load on the bars, which are at least `length` long, and two variable loads."""
    start = length * rng.uniform(0, 0.5)
    part = {"start": cm(start), "end": cm(start + length * rng.uniform(0.2, 0.45))}
    variable = [
        {"kind": "live", "bar": bars, "line": per_metre(load * rng.uniform(0.2, 0.6))}
        | sometimes(rng, 0.3, case="crowd"),
        {"kind": "snow", "bar": bars, "line": per_metre(load * rng.uniform(0.1, 0.4)), "per": "projection"},
        {"kind": rng.choice(["dead", "live"]), "bar": rng.choice(bars)}
        | {"point": kg(load * length * rng.uniform(0.1, 0.4)), "at": cm(length * rng.uniform(0.05, 0.95))},
        {"kind": rng.choice(["dead", "live"]), "bar": rng.choice(bars)}
        | {"line": [per_metre(load * rng.uniform(0, 1)) for _ in range(2)]}
        | part,
    ]
    dead = {"kind": "dead", "bar": bars, "line": per_metre(load * rng.uniform(0.2, 0.6))}
    return [dead, *rng.sample(variable, 2)]


def _winds(rng, left, right):
    """On the bars that face each side."""
    is_named, width = rng.random() < 0.5, cm(rng.randint(100, 350))
    sides = rng.sample([(left, "right"), (right, "left")], rng.choice([0, 1, 2, 2]))
    return [
        {"kind": "wind", "bar": bars, "width": width, "direction": direction}
        | ({"case": f"to the {direction}"} if is_named else {})
        for bars, direction in sides
    ]


def _restraints(rng, support):
    case = sometimes(rng, 0.5, case="season")
    loads = [
        {"kind": "temperature", "change": f"{rng.choice([-20, -10, 15])} K"} | case,
        {"kind": "temperature", "difference": f"{rng.choice([-10, -5, 5, 10])} K"} | case,
    ]
    loads = rng.choice([[], [], [{"kind": "temperature"}], loads[:1], loads, loads])
    further = [{"kind": "shrinkage"}, {"kind": "settlement", "node": support, "settles": "3 mm"}]
    return loads + [load for load in further if rng.random() < 0.25]


def _foot(rng):
    spring = {"kind": "pinned", "spring_rotation": f"{rng.randint(500, 9000)} tm"}
    return rng.choice(["pinned", "fixed", spring])


def _frame(rng, nodes, supports, bars, loads, hinges=()):
    member = {"type": "frame", "nodes": {name: [cm(x), cm(y)] for name, (x, y) in nodes.items()}}
    member |= {"supports": supports, "bars": bars, "loads": loads} | ({"hinges": hinges} if hinges else {})
    if hinges or any("hinges" in bar for bar in bars):
        member |= _joints(rng, 40)
    member |= sometimes(rng, 0.3, **_safety(rng)) | sometimes(rng, 0.5, continuous_bars=True)
    return member | materials(rng) | sometimes(rng, 0.2, self_weight=False)


def _proportions(rng):
    """Span, height, width and depth of the bars, and about the line load that they carry."""
    span, width = rng.randint(500, 1000), rng.randint(28, 40)
    depth = span * rng.uniform(0.07, 0.1) + 10
    return span, rng.randint(300, 550), width, depth, rng.uniform(20, 60) * width * depth**2 / span**2


def portal(rng):
    span, height, width, depth, load = _proportions(rng)
    nodes = {"a": (0, 0), "b": (0, height), "c": (span, height), "d": (span, rng.choice([0, 80, -100]))}
    bars = _bars(rng, ["ab", "bc", "cd"], width, depth)
    bars[1] |= sometimes(rng, 0.25, hinges=[rng.choice("bc")])
    loads = _gravity(rng, ["bc"], span, load) + _winds(rng, ["ab"], ["cd"]) + _restraints(rng, "d")
    if rng.random() < 0.5:
        force = kg(width * depth * rng.uniform(2, 15))
        loads.append({"kind": rng.choice(["dead", "live"]), "node": rng.choice("bc"), "down": force})
    return [_frame(rng, nodes, {"a": _foot(rng), "d": _foot(rng)}, bars, loads)]


def gable(rng):
    span, height, width, depth, load = _proportions(rng)
    ridge, rise = span * rng.uniform(0.4, 0.6), span * rng.uniform(0.12, 0.35)
    nodes = {"a": (0, 0), "b": (0, height), "c": (ridge, height + rise), "d": (span, height), "e": (span, 0)}
    bars = _bars(rng, ["ab", "bc", "cd", "de"], width, depth)
    if rng.random() < 0.4:
        bars.append({"id": "tie", "nodes": ["b", "d"], "tie": _tie(rng, load * span**2 / rise / 25)})
    loads = _gravity(rng, ["bc", "cd"], 0.4 * span, load)
    loads += _winds(rng, ["ab", "bc"], ["cd", "de"]) + _restraints(rng, "e")
    return [_frame(rng, nodes, {"a": _foot(rng), "e": _foot(rng)}, bars, loads, rng.choice([[], ["c"]]))]


def two_bays(rng):
    span, height, width, depth, load = _proportions(rng)
    second = span * rng.uniform(0.5, 1)
    nodes = {"a": (0, 0), "b": (0, height), "c": (span, height), "d": (span, 0)}
    nodes |= {"e": (span + second, height), "f": (span + second, 0)}
    bars = _bars(rng, ["ab", "bc", "cd", "ce", "ef"], width, depth)
    bars[2] |= sometimes(rng, 0.4, hinges=["c"])
    loads = _gravity(rng, ["bc", "ce"], second, load) + _winds(rng, ["ab"], ["ef"]) + _restraints(rng, "d")
    return [_frame(rng, nodes, {name: _foot(rng) for name in "adf"}, bars, loads)]


def post(rng):
    _, height, width, depth, _ = _proportions(rng)
    nodes = {"a": (0, 0), "b": (0, height * rng.uniform(0.4, 0.8)), "c": (0, height)}
    spring = {"kind": "free", "spring_x": f"{rng.randint(1, 20)} t/cm"}
    supports = rng.choice([{"a": "fixed"}, {"a": _foot(rng), "c": "wall"}, {"a": "fixed", "c": spring}])
    force, crane = width * depth * rng.uniform(5, 30), sometimes(rng, 0.5, case="crane")
    loads = [
        {"kind": "dead", "node": "c", "down": kg(force * rng.uniform(0.1, 1))},
        {"kind": "snow", "node": "c", "down": kg(force * rng.uniform(0.1, 0.6))},
        {"kind": "live", "node": "b", "down": kg(force / 4)} | crane,
        {"kind": "live", "node": "b", "moment": kgm(force * depth * rng.uniform(-0.3, 0.3))} | crane,
        *_winds(rng, ["ab", "bc"], ["ab", "bc"]),
    ]
    return [_frame(rng, nodes, supports, _bars(rng, ["ab", "bc"], width, depth), loads)]


def beam_on_springs(rng):
    span, _, width, depth, load = _proportions(rng)
    nodes = {"a": (0, 0), "b": (span, 0), "c": (1.7 * span, 0), "d": (span * rng.uniform(1.9, 2.1), 0)}
    supports = {name: {"kind": "free", "spring_y": f"{rng.randint(5, 80)} t/cm"} for name in "bc"}
    loads = _gravity(rng, ["ab", "bc"], 0.7 * span, load)
    loads.append({"kind": "live", "node": "d", "down": kg(load * span * rng.uniform(0.05, 0.3))})
    bars = _bars(rng, ["ab", "bc", "cd"], width, depth)
    return [_frame(rng, nodes, {"a": _foot(rng)} | supports, bars, loads)]


def haunched_portal(rng):
    """With a beam whose shear governs."""
    span, height, width, depth, load = _proportions(rng)
    nodes = {"a": (0, 0), "b": (0, height), "c": (span, height), "d": (span, 0)}
    bars = _bars(rng, ["ab", "bc", "cd"], width, depth)
    bars[1]["nodes"] = ["b", "c"]
    bars[1]["haunches"] = [
        {"node": node, "length": cm(span * rng.uniform(0.1, 0.3)), "depth": cm(depth * rng.uniform(1.3, 2))}
        for node in rng.choice(["b", "c", "bc"])
    ]
    bend = {
        "bars": f"2 Ø{rng.randint(12, 20)} / {rng.randint(30, 50)} cm",
        "within": cm(span * rng.uniform(0.1, 0.45)),
    }
    bars[1] |= sometimes(rng, 0.7, bent_up=bend | sometimes(rng, 0.3, node=rng.choice("bc")))
    loads = _gravity(rng, ["bc"], span, 2.5 * load) + _winds(rng, ["ab"], ["cd"])
    return [_frame(rng, nodes, {"a": _foot(rng), "d": _foot(rng)}, bars, loads)]


def culvert(rng):
    """With earth outside and water inside. Its walls may lean, and stand out of the ground."""
    span, height, depth = rng.randint(300, 600), rng.randint(250, 450), rng.randint(30, 50)
    lean = rng.choice([0, rng.randint(20, 60)])
    nodes = {"a": (0, 0), "b": (lean, height), "c": (span - lean, height), "d": (span, 0)}
    names, is_clockwise = ["ab", "bc", "cd"], rng.random() < 0.5
    bars = [
        bar | {"nodes": sorted(bar["id"], reverse=not is_clockwise)} for bar in _bars(rng, names, 30, depth)
    ]
    outside, inside = ("top", "bottom") if is_clockwise else ("bottom", "top")
    ground = height * rng.choice([rng.uniform(0.6, 0.95), rng.uniform(1.1, 1.8)])
    soil = {"unit_weight": f"{rng.randint(1600, 2000)} kg/m3", "friction": f"{rng.randint(25, 40)}°"}
    groundwater = {"level": cm(ground * rng.uniform(0.3, 0.95)), "porosity": round(rng.uniform(0.25, 0.4), 2)}
    earth = {"soil": soil, "ground": cm(ground)} | sometimes(rng, 0.3, yields=True)
    earth |= sometimes(rng, 0.6, surcharge=f"{rng.randint(300, 2000)} kg/m2")
    earth |= sometimes(rng, 0.5, groundwater=groundwater)
    water = {"kind": rng.choice(["dead", "live"]), "water": {"level": cm(height * rng.uniform(0.4, 1.4))}}
    loads = [{"kind": "dead", "earth": earth, "side": outside}, water | {"side": inside}][: rng.randint(1, 2)]
    strip = sometimes(rng, 0.5, strip=cm(rng.randint(50, 120)))
    loads = [load | {"bar": names} | strip for load in loads]
    return [_frame(rng, nodes, {"a": _foot(rng), "d": _foot(rng)}, bars, loads)]


def _arch(rng, span, width, depth, variable):
    """`variable` is the size of the variable loads against the dead load."""
    rise = span * rng.uniform(0.12, 0.3)
    load = rng.uniform(5, 14) * width * depth * 8 * rise / span**2
    start = span * rng.uniform(0, 0.5)
    point = {"point": kg(variable * load * span * rng.uniform(0.02, 0.1))}
    further = [
        {"kind": "live", "line": per_metre(variable * load * rng.uniform(0.2, 0.6))},
        {"kind": "snow", "line": per_metre(variable * load * rng.uniform(0.1, 0.4))}
        | sometimes(rng, 0.5, start=cm(start), end=cm(start + 0.45 * span)),
        {"kind": "dead", "at": cm(span * rng.uniform(0.03, 0.97))} | point,
        {"kind": "live", "at": cm(span * rng.uniform(0.03, 0.97))} | point,
        {"kind": "wind", "line": per_metre(variable * load * rng.uniform(0.1, 0.5))},
    ]
    loads = [{"kind": "dead", "line": per_metre(load)}, *rng.sample(further, rng.randint(1, 3))]
    member = {"type": "arch", "span": cm(span), "rise": cm(rise), "loads": loads}
    member |= sometimes(rng, 0.35, axis="circle") or sometimes(
        rng, 0.3, hinge=cm(span * rng.uniform(0.4, 0.6))
    )
    member |= sometimes(rng, 0.4, tie=_tie(rng, 1.6 * load * span**2 / 8 / rise))
    return member | _joints(rng, depth) | sometimes(rng, 0.25, self_weight=False)


def arch(rng):
    span, width = rng.randint(1200, 3200), rng.randint(35, 70)
    depth = span * rng.uniform(0.02, 0.035) + 10
    member = _arch(rng, span, width, depth, 1) | _reinforced(rng, width, depth) | materials(rng)
    lengths = _lengths(rng, width)
    return [member | lengths | sometimes(rng, 0.3, **_safety(rng))]


def plain_arch(rng):
    span = rng.randint(1000, 2500)
    depth = span * rng.uniform(0.04, 0.06)
    limits = {"allowable": f"{rng.randint(15, 35)} kg/cm2", "allowable_tension": "2 kg/cm2"}
    limits |= _safety(rng) | sometimes(rng, 0.5, braced=True)
    return [
        _arch(rng, span, 100, depth, 0.3)
        | {"code": 1925, "concrete": "ordinary", "section": rectangle(100, depth)}
        | limits
    ]


def silo(rng):
    side, thickness = rng.randint(250, 500), rng.randint(16, 30)
    fill = {
        "unit_weight": f"{rng.randint(600, 1400)} kg/m3",
        "friction": f"{rng.randint(25, 40)}°",
        "wall_friction": round(rng.uniform(0.3, 0.45), 2),
    }
    member = {"type": "silo", "thickness": cm(thickness), "fill": fill}
    if rng.random() < 0.3:
        member["diameter"], steel = cm(2 * side), (side / 200) ** 2 * 1.5
    else:
        member["sides"] = [cm(side), cm(side * rng.choice([1, rng.uniform(0.4, 1.3)]))]
        steel = (side / 100) ** 3 * 6 / thickness
    member["zones"] = [
        {"depth": cm(depth)}
        | {
            face: mesh(rng, steel * math.sqrt(depth / 1000) * rng.uniform(0.6, 1.6))
            for face in ("inner", "outer")
        }
        for depth in sorted(rng.sample(range(2 * side, 2400, 100), rng.randint(1, 3)))
    ]
    return [member | materials(rng) | sometimes(rng, 0.5, roof=per_metre(rng.uniform(5, 60)))]


GENERATORS = [portal, gable, two_bays, post, beam_on_springs, arch, plain_arch, silo]
# Their haunches, bends and sides would have to follow when a frame is mirrored or split.
WITNESSED_ONLY = [haunched_portal, culvert]

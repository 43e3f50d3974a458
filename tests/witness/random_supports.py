"""Random columns, piers, bearing blocks, footings and retaining walls. The last member is the one judged."""

import math


def cm(length):
    return f"{length:.1f} cm"


def kg(force):
    return f"{force:.0f} kg"


def kgm(moment):
    """From kgcm."""
    return f"{moment / 100:.1f} kgm"


def per_metre(load):
    """From kg/cm."""
    return f"{100 * load:.0f} kg/m"


def sometimes(rng, chance, **keys):
    return keys if rng.random() < chance else {}


def materials(rng, *, has_bars=True):
    code = rng.choice([1925, 1932])
    strength = rng.randrange(170, 250, 10)
    proven = {"W_b28": f"{strength} kg/cm2", "W_e28": "300 kg/cm2"}
    concrete = rng.choice(["ordinary", "high_grade", proven])
    found = sometimes(rng, 0.25 * has_bars, bar_loss=f"{rng.randint(3, 30)} %")
    if concrete is proven:
        found |= sometimes(rng, 0.4, concrete_strength=f"{rng.randint(160, strength + 20)} kg/cm2")
    keys = {"code": code, "concrete": concrete, "hooks": True, "exposure": "indoor"}
    keys |= sometimes(rng, 0.2, steel={1925: "St48", 1932: "St52"}[code])
    return keys | ({"found": found} if found else {})


def layer(rng, width, area):
    """One row of bars of about that area."""
    count = rng.randint(2, max(2, int(width // 8)))
    diameter = min(max(round(10 * math.sqrt(4 * area / count / math.pi)), 8), 32)
    return {"bars": f"{count} Ø{diameter}", "axis": cm(rng.uniform(4, 5))}


def mesh(rng, area):
    """Bars of about that area per metre."""
    spacing = rng.randint(8, 15)
    diameter = min(max(round(math.sqrt(4 * area * spacing / math.pi)), 6), 32)
    return {"bars": f"Ø{diameter} / {spacing} cm", "axis": cm(rng.uniform(2.5, 4))}


def rectangle(width, depth):
    return {"width": cm(width), "depth": cm(depth)}


def _point_loads(rng, force):
    share = rng.uniform(0.2, 0.9)
    live = [{"kind": "live", "point": kg((1 - share) * force)}] if rng.random() < 0.8 else []
    loads = [{"kind": "dead", "point": kg(share * force)}, *live]
    return {"loads": loads} | sometimes(rng, 0.25, self_weight=False)


def _axial(rng, force):
    return {"P": kg(force)} if rng.random() < 0.25 else _point_loads(rng, force)


def _shaft(rng, width, depth, *, is_symmetric=True):
    steel = width * depth * rng.uniform(0.004, 0.013)
    keys = {
        "type": "column",
        "height": cm(min(width, depth) * rng.uniform(8, 24)),
        "section": rectangle(width, depth),
        "ties": "Ø7 / 14 cm",
    }
    if is_symmetric:
        row = layer(rng, width, steel)
        count, diameter = row["bars"].split()
        keys |= {"bars": f"{2 * int(count)} {diameter}", "axis": row["axis"]}
    else:
        keys |= {face: layer(rng, width, steel * rng.uniform(0.4, 1.5)) for face in ("bottom", "top")}
    return keys | materials(rng) | sometimes(rng, 0.2, braced=True)


def column(rng):
    width, depth = rng.randint(25, 55), rng.randint(25, 70)
    member = _shaft(rng, width, depth, is_symmetric=rng.random() < 0.5)
    if member["code"] == 1925:
        member |= sometimes(rng, 0.25, service=rng.choice(["vibration", "bridge"]))
    eccentricity = rng.choice([0, rng.uniform(0, 0.3), rng.uniform(0.2, 1.5)])
    force = width * depth * rng.uniform(30, 60) / (1 + 5 * eccentricity)
    moment = {"M": kgm(rng.choice([-1, 1]) * force * eccentricity * depth)} if eccentricity else {}
    return [member | _axial(rng, force) | moment]


def round_column(rng):
    diameter = rng.randint(35, 60)
    member = {
        "type": "column",
        "height": cm((diameter - 6) * rng.uniform(8, 24)),
        "section": {"shape": rng.choice(["circle", "octagon"]), "diameter": cm(diameter)},
        "bars": f"8 Ø{round(diameter * rng.uniform(0.42, 0.52))}",
    }
    if rng.random() < 0.6:
        member |= {"spiral": f"Ø{rng.choice([8, 10])} / {rng.randint(5, 9)} cm", "cover": "2 cm"}
    else:
        member |= {"ties": "Ø7 / 14 cm", "axis": "4 cm"}
    return [member | materials(rng) | _axial(rng, diameter**2 * rng.uniform(25, 55))]


def _beam(code, width, depth, **keys):
    return {
        "id": "B",
        "type": "beam",
        "code": code,
        "hooks": True,
        "exposure": "indoor",
        "section": rectangle(width, depth),
        "top": {"bars": "4 Ø22", "axis": "4.5 cm", "through": True},
        "stirrups": "Ø10 / 10 cm",
    } | keys


def column_under_cantilever(rng):
    width, depth, length = rng.randint(30, 45), rng.randint(35, 70), rng.randint(100, 250)
    member = _shaft(rng, width, depth)
    moment = width * depth**2 * rng.uniform(4, 11)
    loads = [
        {"kind": "dead", "line": per_metre(moment * rng.uniform(0.2, 1) / length**2)},
        {"kind": "live", "point": kg(moment * rng.uniform(0.3, 0.9) / length), "at": cm(length)},
    ]
    beam = _beam(member["code"], 30, 50, cantilevers={"right": cm(length)}, loads=loads)
    member |= _point_loads(rng, width * depth * rng.uniform(0.5, 18))
    member["loads"].append({"from": "B.A"})
    return [beam, {"id": "S"} | member]


def edge_column(rng):
    width, depth = rng.randint(28, 45), rng.randint(28, 55)
    member = _shaft(rng, width, depth)
    spans = [rng.randint(500, 850) for _ in range(rng.randint(2, 3))]
    load = rng.uniform(12, 40)
    beam = _beam(
        member["code"],
        rng.randint(30, 40),
        rng.randint(50, 75),
        spans=[cm(span) for span in spans],
        monolithic=True,
        bottom={"bars": "4 Ø22", "axis": "4.5 cm"},
        loads=[{"kind": kind, "line": per_metre(load * rng.uniform(0.2, 0.8))} for kind in ("dead", "live")],
    )
    support = rng.choice(["A", "ABCD"[len(spans)]])
    beam["edge_columns"] = {support: {"below": "S"}}
    member |= {"id": "S", "loads": [{"from": f"B.{support}"}]}
    if rng.random() < 0.5:
        return [beam, member]
    above = _shaft(rng, width, rng.randint(25, depth)) | _point_loads(rng, width * depth * rng.uniform(3, 20))
    beam["edge_columns"][support]["above"] = "O"
    member["loads"].append({"from": "O"})
    return [beam, {"id": "O"} | above, member]


def pier(rng):
    width, depth = rng.randint(40, 100), rng.randint(40, 100)
    slenderness = rng.uniform(0.7, 9.9)
    member = {
        "type": "pier",
        "code": 1925,
        "height": cm(min(width, depth) * slenderness),
        "section": rectangle(width, depth),
        "W_e28": f"{rng.randint(120, 300)} kg/cm2",
    } | sometimes(rng, 0.4, W_b28=f"{rng.randint(80, 160)} kg/cm2")
    force = width * depth * rng.uniform(15, 40) / (1 + slenderness / 4)
    moment = sometimes(rng, 0.7, M=kgm(force * depth * rng.uniform(-0.15, 0.15)))
    return [member | _axial(rng, force) | moment]


def bearing(rng):
    width, depth = rng.randint(30, 70), rng.randint(30, 70)
    loaded = width * rng.uniform(0.3, 0.9), depth * rng.uniform(0.3, 0.9)
    member = {
        "type": "bearing",
        "section": rectangle(width, depth),
        "loaded": rectangle(*loaded),
        "height": cm(max(width, depth) * rng.uniform(0.8, 1.3)),
    }
    return [member | materials(rng, has_bars=False) | _axial(rng, math.prod(loaded) * rng.uniform(40, 90))]


def _base(rng, force):
    pressure = rng.uniform(1.5, 4)
    side, ratio = math.sqrt(force / pressure * rng.uniform(0.9, 1.7)), rng.uniform(0.8, 1.3)
    return side * ratio, {
        "type": "footing",
        "code": rng.choice([1925, 1932]),
        "length": cm(side * ratio),
        "width": cm(side / ratio),
        "depth": cm(rng.randint(40, 100)),
        "allowable": f"{pressure:.2f} kg/cm2",
    }


def footing(rng):
    force = rng.uniform(1e4, 8e4)
    length, member = _base(rng, force)
    moment = sometimes(rng, 0.8, M=kgm(force * length * rng.uniform(-0.16, 0.16)))
    return [member | _point_loads(rng, force) | moment]


def footing_under_column(rng):
    side = rng.randint(28, 50)
    force = side**2 * rng.uniform(20, 35)
    above = {"id": "S"} | _shaft(rng, side, side) | _axial(rng, force)
    return [above, _base(rng, force)[1] | {"id": "F", "loads": [{"from": "S"}]}]


def retaining_wall(rng):
    height, friction = rng.randint(200, 600), rng.randint(25, 38)
    stem, base = (height * rng.uniform(0.08, 0.17) + 5 for _ in range(2))
    width = height * rng.uniform(0.55, 1.2)
    toe = width * rng.choice([0, rng.uniform(0.05, 0.4), rng.uniform(0.4, 0.85)])
    faces = {face: mesh(rng, base * rng.uniform(0.2, 0.8)) for face in ("top", "bottom")}
    member = {
        "type": "retaining_wall",
        "stem": {"height": cm(height), "thickness": cm(stem), "back": mesh(rng, stem * rng.uniform(0.3, 0.9))}
        | sometimes(rng, 0.4, front=mesh(rng, stem * 0.2)),
        "base": {"toe": cm(toe), "heel": cm(width - toe), "thickness": cm(base)} | faces,
        "soil": {"unit_weight": f"{rng.randint(1600, 2100)} kg/m3", "friction": f"{friction}°"},
        "base_friction": round(rng.uniform(0.5, 0.8), 2),
        "safety": {"sliding": 1.5, "overturning": rng.choice([1.5, 2])},
        "allowable": f"{height * rng.uniform(0.002, 0.006):.2f} kg/cm2",
    }
    water = {"level": cm(height * rng.uniform(0.05, 0.7)), "porosity": round(rng.uniform(0.2, 0.4), 2)}
    member |= sometimes(rng, 0.5, slope=f"{rng.randint(3, friction - 5)}°")
    member |= sometimes(rng, 0.6, surcharge=f"{rng.randint(200, 2000)} kg/m2")
    member |= sometimes(rng, 0.4, groundwater=water)
    member |= sometimes(rng, 0.5, wall_friction=f"{rng.randint(5, friction // 2)}°")
    return [member | materials(rng)]


GENERATORS = [
    column,
    round_column,
    column_under_cantilever,
    edge_column,
    pier,
    bearing,
    footing,
    footing_under_column,
    retaining_wall,
]

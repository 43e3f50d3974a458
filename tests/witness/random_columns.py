"""Random columns. The last member is the one judged."""

import math

from witness.random_keys import (
    axial,
    cm,
    kg,
    kgm,
    layer,
    materials,
    per_metre,
    point_loads,
    rectangle,
    sometimes,
)
from witness.random_spans import fixed_member, twisted_beam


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
    return [member | axial(rng, force) | moment]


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
    return [member | materials(rng) | axial(rng, diameter**2 * rng.uniform(25, 55))]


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


def column_about_two_axes(rng):
    width, depth = rng.randint(25, 55), rng.randint(25, 70)
    member = _shaft(rng, width, depth, is_symmetric=rng.random() < 0.5)
    eccentricity, turn = (
        rng.choice([rng.uniform(0.03, 0.3), rng.uniform(0.2, 1.2)]),
        rng.uniform(0, 2 * math.pi),
    )
    force = width * depth * rng.uniform(25, 50) / (1 + 6 * eccentricity)
    moments = {"M_across": kgm(force * eccentricity * width * math.sin(turn))}
    moments |= sometimes(rng, 0.85, M=kgm(force * eccentricity * depth * math.cos(turn)))
    return [member | axial(rng, force) | moments]


def pulling_beam(rng, pull):
    """The load at the tip of its cantilever lifts A by about that much."""
    span, arm = rng.randint(250, 400), rng.randint(150, 250)
    loads = [{"kind": "live", "point": kg((pull + 1.8 * span) * span / arm), "at": cm(span + arm)}]
    return _beam(1925, 30, 50, spans=[cm(span)], cantilevers={"right": cm(arm)}, anchored="A", loads=loads)


def pulled_column(rng):
    width, depth = rng.randint(25, 45), rng.randint(25, 50)
    member, pull = (
        _shaft(rng, width, depth, is_symmetric=rng.random() < 0.5),
        width * depth * rng.uniform(3, 10),
    )
    member["loads"] = [{"kind": "dead", "point": kg(pull * rng.uniform(0.05, 0.9))}, {"from": "B.A"}]
    for key, side in (("M", depth), ("M_across", width)):
        member |= sometimes(rng, 0.5, **{key: kgm(pull * side * rng.uniform(-0.6, 0.6))})
    return [pulling_beam(rng, pull), {"id": "S"} | member]


def column_under_fixed_beams(rng):
    width, depth = rng.randint(30, 50), rng.randint(30, 60)
    member = _shaft(rng, width, depth, is_symmetric=rng.random() < 0.6)
    beams = [
        fixed_member(rng, "beam", width * depth**2 * rng.uniform(1, 4)) for _ in range(rng.randint(1, 3))
    ]
    member |= point_loads(rng, width * depth * rng.uniform(0.5, 25))
    member["loads"] += [
        {"from": f"M{n}.A"} | sometimes(rng, 0.5, turned=True) for n, _ in enumerate(beams, 1)
    ]
    return [*beams, member | sometimes(rng, 0.3, M=kgm(width * depth**2 * rng.uniform(-3, 3)))]


def column_under_twisted_beam(rng):
    *above, beam = twisted_beam(rng)
    while "cantilevers" in beam or len(beam["spans"]) > 1:
        *above, beam = twisted_beam(rng)
    width, depth = rng.randint(25, 40), rng.randint(25, 45)
    member = _shaft(rng, width, depth) | point_loads(rng, width * depth * rng.uniform(0.5, 20))
    member["loads"].append({"from": f"B.{rng.choice('AB')}"} | sometimes(rng, 0.4, turned=True))
    return [*above, {"id": "B"} | beam, member]


def column_under_cantilever(rng):
    width, depth, length = rng.randint(30, 45), rng.randint(35, 70), rng.randint(100, 250)
    member = _shaft(rng, width, depth)
    moment = width * depth**2 * rng.uniform(4, 11)
    loads = [
        {"kind": "dead", "line": per_metre(moment * rng.uniform(0.2, 1) / length**2)},
        {"kind": "live", "point": kg(moment * rng.uniform(0.3, 0.9) / length), "at": cm(length)},
    ]
    beam = _beam(member["code"], 30, 50, cantilevers={"right": cm(length)}, loads=loads)
    member |= point_loads(rng, width * depth * rng.uniform(0.5, 18))
    member["loads"].append({"from": "B.A"})
    return [beam, {"id": "S"} | member]


def _edge_beam(rng, code):
    """With one of its end supports. The spans are so much alike that no support lifts."""
    longest, load = rng.randint(550, 850), rng.uniform(12, 40)
    spans = [longest * rng.uniform(0.85, 1) for _ in range(rng.randint(2, 3))]
    beam = _beam(
        code,
        rng.randint(30, 40),
        rng.randint(50, 75),
        spans=[cm(span) for span in spans],
        monolithic=True,
        bottom={"bars": "4 Ø22", "axis": "4.5 cm"},
        loads=[{"kind": kind, "line": per_metre(load * rng.uniform(0.2, 0.8))} for kind in ("dead", "live")],
    )
    return beam, rng.choice(["A", "ABCD"[len(spans)]])


def corner_column(rng):
    """Only a square one need not say which beam bends it across its width."""
    width = rng.randint(30, 50)
    depth = rng.choice([width, rng.randint(30, 55)])
    member, beams = _shaft(rng, width, depth) | point_loads(rng, width * depth * rng.uniform(0.5, 15)), []
    for name, turned in zip("BC", rng.sample([False, True], 2), strict=True):
        beam, support = _edge_beam(rng, member["code"])
        joint = {"below": "S"} | ({} if width == depth else {"turned": turned})
        beams.append(beam | {"id": name, "edge_columns": {support: joint}})
        member["loads"].append({"from": f"{name}.{support}"})
    return [*beams, {"id": "S"} | member]


def edge_column(rng):
    width, depth = rng.randint(28, 45), rng.randint(28, 55)
    member = _shaft(rng, width, depth)
    beam, support = _edge_beam(rng, member["code"])
    beam["edge_columns"] = {support: {"below": "S"} | sometimes(rng, 0.3, turned=True)}
    member |= {"id": "S", "loads": [{"from": f"B.{support}"}]}
    if rng.random() < 0.5:
        return [beam, member]
    above = _shaft(rng, width, rng.randint(25, depth)) | point_loads(rng, width * depth * rng.uniform(3, 20))
    beam["edge_columns"][support]["above"] = "O"
    member["loads"].append({"from": "O"})
    return [beam, {"id": "O"} | above, member]


GENERATORS = [
    column,
    column_about_two_axes,
    round_column,
    pulled_column,
    column_under_cantilever,
    column_under_fixed_beams,
    column_under_twisted_beam,
    edge_column,
    corner_column,
]

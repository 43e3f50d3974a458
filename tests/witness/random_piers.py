"""Random piers and bearing blocks. The last member is the one judged."""

import math

from witness.quantities import number
from witness.random_keys import (
    axial,
    cm,
    kg,
    kgm,
    materials,
    rectangle,
    sometimes,
)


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
    moment |= sometimes(rng, 0.4, M_across=kgm(force * width * rng.uniform(-0.1, 0.1)))
    return [member | axial(rng, force) | moment]


def bearing(rng):
    width, depth = rng.randint(30, 70), rng.randint(30, 70)
    loaded = width * rng.uniform(0.3, 0.9), depth * rng.uniform(0.3, 0.9)
    member = {
        "type": "bearing",
        "section": rectangle(width, depth),
        "loaded": rectangle(*loaded),
        "height": cm(max(width, depth) * rng.uniform(0.8, 1.3)),
    }
    return [member | materials(rng, has_bars=False) | axial(rng, math.prod(loaded) * rng.uniform(40, 90))]


def post(height, loads):
    """A weightless frame R that stands free on its foot `a`, with the loads at its head."""
    row = {"bars": "4 Ø20", "axis": "4 cm"}
    return {
        "id": "R",
        "type": "frame",
        "code": 1925,
        "self_weight": False,
        "nodes": {"a": ["0 cm", "0 cm"], "c": ["0 cm", cm(height)]},
        "supports": {"a": "fixed"},
        "bars": [{"id": "ac", "nodes": ["a", "c"], "section": rectangle(40, 50), "top": row, "bottom": row}],
        "loads": [load | {"node": "c"} for load in loads],
    }


def post_above(rng, force, moment):
    """Its foot gives about that force, and from wind and live load about that moment."""
    height = rng.randint(150, 400)
    loads = [
        {"kind": "dead", "down": kg(force * rng.uniform(0.5, 0.8))},
        {"kind": "dead", "right": kg(moment / height * rng.uniform(0.01, 0.2))},
        {"kind": "snow", "down": kg(force * rng.uniform(0.05, 0.2))},
        {"kind": "live", "case": "crane", "moment": kgm(moment * rng.uniform(-0.6, 0.6))},
        {"kind": "live", "case": "crane", "down": kg(force * rng.uniform(0.01, 0.2))},
        *(
            {"kind": "wind", "case": way, way: kg(moment / height * rng.uniform(0.2, 0.7))}
            for way in ("left", "right")
        ),
    ]
    return post(height, loads)


def _under_post(rng, member, force, side):
    member = {key: value for key, value in member.items() if key != "P"}
    member["loads"] = [{"from": "R.a"} | sometimes(rng, 0.3, turned=True)]
    member |= sometimes(rng, 0.3, held_at_head=True) or {"joint_friction": round(rng.uniform(0.02, 0.1), 3)}
    return [post_above(rng, force, force * side * rng.uniform(0.03, 0.2)), member]


def pier_under_post(rng):
    (member,) = pier(rng)
    width, depth = (number(member["section"][key]) for key in ("width", "depth"))
    member["height"] = cm(min(width, depth) * rng.uniform(1, 4))
    return _under_post(rng, member, width * depth * rng.uniform(8, 18), min(width, depth))


def bearing_under_post(rng):
    (member,) = bearing(rng)
    width, depth = (number(member["loaded"][key]) for key in ("width", "depth"))
    return _under_post(rng, member, width * depth * rng.uniform(20, 50), min(width, depth))


GENERATORS = [pier, pier_under_post, bearing, bearing_under_post]

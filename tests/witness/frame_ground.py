"""Earth and water on the bars of a frame, from the stresses in the ground."""

import itertools
import math
from collections import defaultdict

import numpy as np

from witness.columns import sides
from witness.frame_elements import Line, axis
from witness.quantities import listed, number

_WATER = 0.001


def _stresses(load):
    """For each part that can act alone: its surface, and (across, down) as a constant and per depth below it."""
    if "water" in load:
        part = "dead" if load["kind"] == "dead" else "water"
        return {part: (number(load["water"]["level"]), (0, 0), (_WATER, _WATER))}
    earth = load["earth"]
    ground, weight = number(earth["ground"]), number(earth["soil"]["unit_weight"])
    sine, surcharge = math.sin(number(earth["soil"]["friction"])), number(earth.get("surcharge", 0))
    active = (1 - sine) / (1 + sine)
    most = active if earth.get("yields") else 1 - sine
    parts = {
        "dead": (ground, (0, 0), (active * weight, weight)),
        "at rest": (ground, (0, 0), ((most - active) * weight, 0)),
        "surcharge": (ground, (active * surcharge, surcharge), (0, 0)),
        "surcharge at rest": (ground, ((most - active) * surcharge, 0), (0, 0)),
    }
    if water := earth.get("groundwater"):
        buoyancy = (1 - water["porosity"]) * _WATER
        parts["water"] = number(water["level"]), (0, 0), (_WATER - active * buoyancy, _WATER - buoyancy)
    return parts


def loads(member, load, nodes):
    """The lines of each part: the stress tensor times the normal that points into the bar."""
    found = defaultdict(list)
    loaded = [keys for keys in member["bars"] if keys["id"] in listed(load["bar"])]
    for keys, (part, (surface, constant, per_depth)) in itertools.product(loaded, _stresses(load).items()):
        length, (cos, sin) = axis(nodes, keys["nodes"])
        inwards = np.array([sin, -cos]) * (1 if load["side"] == "top" else -1)
        to_face, is_surcharge = -inwards[1] * sides(keys["section"])[1] / 2, part.startswith("surcharge")
        rise = min(to_face, 0) if is_surcharge else to_face
        first, last = (surface - nodes[node][1] - rise for node in keys["nodes"])
        if max(first, last) <= 0:
            continue
        start, end = first / sin if first < 0 else 0, first / sin if last < 0 else length
        width = number(load["strip"]) if "strip" in load else sides(keys["section"])[0]
        for stress, sizes in (constant, (1, 1)), (per_depth, (max(first, 0), max(last, 0))):
            found[(part, keys["id"]) if is_surcharge else part].append(
                Line(keys["id"], start, end, sizes, width * inwards * stress)
            )
    return found

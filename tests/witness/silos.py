"""Silo cells: the fill's pressure slice by slice, and the walls as a closed frame or a ring."""

import math

import numpy as np

from witness.columns import CONCRETE_WEIGHT, Section, allowable_steel, concentric_load, widened, worst
from witness.frame_buckling import buckling_factor
from witness.frame_elements import Bar, Line, internal_forces
from witness.quantities import number

_SLICES = 5000


def _pressure(fill, area_per_perimeter, depth):
    """On the wall, and the friction that has gathered on it per length.

    Each slice adds its weight to the vertical pressure and loses its friction on the walls.
    """
    ratio = math.tan(math.pi / 4 - number(fill["friction"]) / 2) ** 2
    weight, vertical, gathered = number(fill["unit_weight"]), 0.0, 0.0
    for _ in range(_SLICES):
        friction = fill["wall_friction"] * ratio * vertical * depth / _SLICES
        vertical += weight * depth / _SLICES - friction / area_per_perimeter
        gathered += friction
    return ratio * vertical, gathered


def _cell_forces(clear, thickness):
    """P, M and Q round the walls' axes under a unit pressure: on the clear sides, and up to the corners."""
    a, b = np.add(clear, thickness)
    nodes = {"a": (0, 0), "b": (a, 0), "c": (a, b), "d": (0, b)}
    walls = {"ab": (a, (0, -1)), "bc": (b, (1, 0)), "cd": (a, (0, 1)), "da": (b, (-1, 0))}
    bars = {name: Bar(tuple(name), thickness, thickness**3 / 12) for name in walls}
    cases = [
        [Line(name, short, length - short, (1, 1), outwards) for name, (length, outwards) in walls.items()]
        for short in (thickness / 2, 0)
    ]
    supports = {"a": (math.inf, math.inf, 0), "b": (0, math.inf, 0)}
    return np.concatenate(list(internal_forces(nodes, bars, supports, cases).values()), axis=2)


def _shear(section, P, M, Q):
    """Q / (b z) with the longest lever arm that each state admits, and with the shortest of any.

    The rules do not define z under a pull. It runs from the stretched bars to the compressed concrete or the
    other bars.
    """
    edges, between_bars = section.cracked(P, M), np.ptp(section.levels)
    h = np.array([section.depth - section.levels[0], section.levels[1]])
    x = section.depth * np.clip(edges.max(axis=0) / np.ptp(edges, axis=0), 0, 1)
    longest = np.maximum(h[edges.argmin(axis=0)] - x / 3, between_bars)
    shortest = min(h.min() - section.depth / 3, between_bars)
    return (abs(Q) / (section.width * longest)).max(), abs(Q).max() / (section.width * shortest)


def _zone(member, zone, area_per_perimeter, unit_forces):
    pressure = 100 * _pressure(member["fill"], area_per_perimeter, number(zone["depth"]))[0]
    section = Section(member, 100, number(member["thickness"]), zone["inner"], zone["outer"])
    least, most = (pressure * forces for forces in unit_forces)
    as_slab = allowable_steel(member, "b") / allowable_steel(member, "b", is_slab=True)
    if "diameter" in member:
        # A ring stretches both layers alike; a straight strip shares the pull by the lever rule.
        alike = -least[0].min() / section.steel.sum() / allowable_steel(member, "b", is_slab=True)
        return {"bending.steel": (alike, as_slab * section.bending(*most[:2], "b")[1][1])}
    # The pull relieves the concrete, so the larger moments are taken with either pull.
    low = section.bending(*least[:2], "b")
    high = section.bending(np.concatenate([most[0], least[0]]), np.tile(most[1], 2), "b")
    return {
        "bending.concrete": (low[0][0], high[0][1]),
        "bending.steel": (as_slab * low[1][0], as_slab * high[1][1]),
        "shear.limit": (_shear(section, *least)[0] / 14, _shear(section, *most)[1] / 14),
    }


def _foot(member, area_per_perimeter):
    """As a column without steel that buckles at the classical stress of a cylinder or of a long plate."""
    d, depth = number(member["thickness"]), number(member["zones"][-1]["depth"])
    load = _pressure(member["fill"], area_per_perimeter, depth)[1] + number(member.get("roof", 0))
    load += CONCRETE_WEIGHT * d * depth
    if "diameter" in member:
        critical_strain = d / (math.sqrt(3) * (number(member["diameter"]) + d) / 2)
    else:
        critical_strain = 4 * math.pi**2 / 12 * (d / (max(map(number, member["sides"])) + d)) ** 2
    omega = buckling_factor(member, math.pi / math.sqrt(12 * critical_strain))
    return {"compression.concentric": [omega * load / concentric_load(member, d, d, 0)] * 2}


def silo(members):
    """The fill presses on the clear sides. Loading the walls up to their axes is on the safe side, and the most."""
    member = members[-1]
    if "diameter" in member:
        diameter = number(member["diameter"])
        area_per_perimeter, unit_forces = diameter / 4, [np.array([[-diameter / 2], [0], [0]])] * 2
    else:
        clear, thickness = [number(side) for side in member["sides"]], number(member["thickness"])
        area_per_perimeter = math.prod(clear) / (2 * sum(clear))
        unit_forces = _cell_forces(clear, thickness)
    zones = (_zone(member, zone, area_per_perimeter, unit_forces) for zone in member["zones"])
    return widened(worst(*zones, _foot(member, area_per_perimeter)))

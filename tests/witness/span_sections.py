"""What a cracked section carries, and the allowable stresses as the Bestimmungen print them. In kg and cm."""

import math
from functools import cache
from typing import NamedTuple

from witness import fibre
from witness.quantities import area, bars, number

TOLERANCE = 0.002
"""For the finite number of stations and fibres."""
MOST_SHEAR, BOND, TORSION = 14, 5, 4

_CONCRETE_1925 = {"ordinary": (50, 40, 35), "high_grade": (60, 50, 40)}
_PROVEN_1925 = ((2, 70), (2.5, 60), (3.5, 45))
_STEEL_1925 = {"mild": (1200, 1200, 1000), "St48": (1500, 1500, 1250)}
_CUBE_1932 = {"ordinary": 120, "high_grade": 160}


class Outline(NamedTuple):
    width: float
    depth: float
    flange_width: float = 0
    flange_depth: float = 0
    has_web_compression: bool = False


class Layer(NamedTuple):
    area: float = 0
    axis: float = 0
    girth: float = 0
    thickest: float = 0
    """The nominal diameter, which corrosion does not change."""

    def without(self, others):
        return self._replace(
            area=max(self.area - sum(other.area for other in others), 0),
            girth=max(self.girth - sum(other.girth for other in others), 0),
        )


def between(*readings):
    """The bounds that the most lenient and the strictest of these utilisations set."""
    return min(readings) * (1 - TOLERANCE), max(readings) * (1 + TOLERANCE)


def remaining(member):
    return 1 - number(member.get("found", {}).get("bar_loss", 0))


def layer(member, text, axis=0):
    groups, left = bars(text), remaining(member)
    girth = sum(count * math.pi * diameter for count, diameter in groups)
    return Layer(area(groups) * left, number(axis), girth * math.sqrt(left), max(size for _, size in groups))


def layer_of(member, keys):
    return layer(member, keys["bars"], keys["axis"]) if keys else Layer()


def stirrups(member, text):
    """The area of all legs per length of the member, and the spacing."""
    legs, spacing = text.split(" / ")
    return layer(member, legs if " " in legs else f"2 {legs}").area / number(spacing), number(spacing)


def outline_of(member, keys, span):
    width, depth = number(keys["width"]), number(keys["depth"])
    if "flange" not in keys:
        return Outline(width, depth)
    slab = number(keys["flange"]["depth"])
    acting = min(12 * slab + width, number(keys["flange"]["spacing"]), span / 2)
    return Outline(width, depth, acting, slab, member.get("web_compression", False))


@cache
def unit_stresses(outline, is_sagging, pulled, pushed=None):
    """Under a moment of 1, with depths counted from the compressed face."""
    parts = [(0, outline.depth, outline.width)]
    if is_sagging and outline.flange_depth:
        parts = [(0, outline.flange_depth, outline.flange_width)]
        parts += [(outline.flange_depth, outline.depth, outline.width)] * outline.has_web_compression
    layers = [(pulled.area, outline.depth - pulled.axis)]
    if pushed and pushed.area:
        layers.append((pushed.area, pushed.axis))
    return fibre.stresses(outline.depth, fibre.rectangles(*parts), layers, 0, 1)


def allowable(member, use, outline, is_hogging=False):
    """Concrete and steel. `use` is slab, flat_slab, rib, beam or frame."""
    is_raised = use in ("flat_slab", "frame") or (use != "slab" and (is_hogging or not outline.flange_depth))
    concrete = member.get("concrete", "ordinary")
    cube = number(concrete["W_b28"]) if isinstance(concrete, dict) else None
    if member["code"] == 1932:
        base = min(cube / 3, 65) if cube else {"ordinary": 40, "high_grade": 50}[concrete]
        is_strong = (cube or _CUBE_1932[concrete]) >= (225 if outline.flange_depth else 160)
        steel = 1500 if is_strong and member.get("steel") == "St52" else 1200
        return base + 10 * is_raised - 10 * (use == "slab" and outline.depth < 8), steel
    service = member.get("service", "static")
    column = 0 if is_raised else 1
    if service in ("vibration", "road_deck"):
        column = 1 if is_hogging and use in ("beam", "rib") else 2
    if use == "slab" and outline.depth < 10:
        column = 2
    is_strong = concrete != "ordinary" and (use in ("slab", "flat_slab") or service == "bridge")
    steel = _STEEL_1925[member.get("steel", "mild") if is_strong else "mild"][column]
    divisor, cap = _PROVEN_1925[column]
    return min(cube / divisor, cap) if cube else _CONCRETE_1925[concrete][column], steel


def shear_without_steel(member, use):
    if member["code"] == 1932:
        return 6 if use in ("slab", "flat_slab") else 4
    return 5.5 if member.get("concrete") == "high_grade" else 4


def needs_bond_check(member, pulled):
    return not member["hooks"] or pulled.thickest > 2.5

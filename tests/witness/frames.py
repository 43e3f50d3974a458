"""Frames under every combination of their loads, at both ends of every element."""

import itertools
import math
from collections import defaultdict

import numpy as np

from witness.columns import (
    CONCRETE_WEIGHT,
    Section,
    allowable_shear,
    allowable_steel,
    omega,
    remaining,
    sides,
    widened,
    worst,
)
from witness.frame_elements import AtNode, Bar, Line, Point, Settlement, Strain, axis, internal_forces
from witness.quantities import area, bars, listed, number

TOLERANCE = 0.005
_E_CONCRETE, _E_STEEL, _EXPANSION, _WIND = 210_000, 2_100_000, 1e-5, 0.0125
_DOWN = np.array([0, -1])
_HELD = {"fixed": (0, 1, 2), "pinned": (0, 1), "roller": (1,), "wall": (0,), "free": ()}


def _support(keys):
    keys = {"kind": keys} if isinstance(keys, str) else keys
    springs = [number(keys.get(f"spring_{name}", 0)) for name in ("x", "y", "rotation")]
    return [math.inf if index in _HELD[keys["kind"]] else size for index, size in enumerate(springs)]


def _bar(member, keys):
    if "tie" in keys:
        return Bar(keys["nodes"], _E_STEEL * number(keys["tie"]["area"]) * remaining(member), 0)
    width, depth = sides(keys["section"])
    EF = _E_CONCRETE * width * depth
    return Bar(keys["nodes"], EF, EF * depth**2 / 12, keys.get("hinges", []) + member.get("hinges", []))


def _on_bar(load, keys, nodes):
    name = keys["id"]
    length, (cos, sin) = axis(nodes, keys["nodes"])
    if load["kind"] == "wind":
        normal = np.sign(sin) * np.array([sin, -cos]) * (1 if load["direction"] == "right" else -1)
        return Line(name, 0, length, [_WIND * number(load["width"]) * sin**2] * 2, normal)
    if "point" in load:
        return Point(name, number(load["at"]), number(load["point"]) * _DOWN)
    sizes = np.resize([number(size) for size in listed(load["line"])], 2)
    end = number(load["end"]) if "end" in load else length
    return Line(name, number(load.get("start", 0)), end, sizes * (abs(cos) if "per" in load else 1), _DOWN)


def _parts(member, load, nodes, sign=1):
    """The load as the elements take it, bar by bar. `sign` turns a change of temperature round."""
    concrete = [keys for keys in member["bars"] if "section" in keys]
    if load["kind"] == "settlement":
        return [Settlement(load["node"], number(load["settles"]))]
    if load["kind"] == "shrinkage":
        return [Strain(keys["id"], -15 * _EXPANSION, 0) for keys in concrete]
    if "difference" in load:
        strain = _EXPANSION * number(load["difference"])
        return [Strain(keys["id"], 0, strain / sides(keys["section"])[1]) for keys in concrete]
    if load["kind"] == "temperature":
        strain = sign * _EXPANSION * number(load.get("change", 20))
        return [Strain(keys["id"], strain, 0) for keys in member["bars"]]
    if "node" in load:
        return [AtNode(load["node"], (0, -number(load.get("down", 0)), -number(load.get("moment", 0))))]
    return [_on_bar(load, keys, nodes) for keys in member["bars"] if keys["id"] in listed(load["bar"])]


def _cases(member, nodes, unnamed_winds_add):
    """The dead load and the variable cases, with the groups of cases that exclude each other."""
    dead, groups = [], defaultdict(lambda: defaultdict(list))
    for keys in member["bars"]:
        if "section" in keys and member.get("self_weight", True):
            weight = CONCRETE_WEIGHT * math.prod(sides(keys["section"]))
            dead.append(Line(keys["id"], 0, axis(nodes, keys["nodes"])[0], (weight, weight), _DOWN))
    for index, load in enumerate(member["loads"]):
        kind, case, parts = load["kind"], load.get("case"), _parts(member, load, nodes)
        if kind == "dead":
            dead += parts
        elif kind == "wind" and (case or not unnamed_winds_add):
            groups[kind][case or load["direction"]] += parts
        elif kind == "temperature":
            for sign in 1, -1:
                groups[kind, case or index][sign] += _parts(member, load, nodes, sign)
        elif case or kind in ("shrinkage", "wind"):
            groups[kind, case or index][0] += parts
        else:
            for place, part in enumerate(parts):
                groups[index, place][0].append(part)
    return dead, [list(group.values()) for group in groups.values()]


def _combinations(groups):
    """One row of factors for each choice of at most one case from each group, after the dead load's."""
    choices = [np.eye(len(group) + 1)[:, 1:] for group in groups]
    return np.array([np.concatenate([[1], *rows]) for rows in itertools.product(*choices)])


def tie(member, keys, pulls):
    """A tie that is pushed fails without a figure."""
    size = pulls.max() / (number(keys["area"]) * remaining(member) * number(keys["allowable"]))
    return math.inf if pulls.min() < 0 else size


def reinforced_bar(member, keys, P, M, Q, factor=1.0, *, is_strut=True):
    """(least, most) of each check on a bar of a frame or an arch, which take column a of Tafel IV."""
    section = Section(member, *sides(keys["section"]), keys["top"], keys["bottom"])
    concrete, steel = section.bending(P, M, "a", factor)
    least, most = (stresses.max() for stresses in section.shear_stresses(M, Q, is_strut=is_strut))
    stirrups = 2 * area(bars(keys["stirrups"], width=1)) * remaining(member) / section.width
    stirrups *= allowable_steel(member, "a")
    unproved = allowable_shear(member)
    # Below the lower limit of shear the stirrups need no proof, so that limit is the figure to compare with.
    with_stirrups = (
        least / stirrups if least > unproved else least / max(unproved, stirrups * (most > unproved))
    )
    return {
        "bending.concrete": concrete,
        "bending.steel": steel,
        "compression.concentric": [section.concentric(P, factor)] * 2,
        "shear.limit": (least / 14, most / 14),
        "shear.steel": (with_stirrups, max(min(most / unproved, 1), most / stirrups * (most > unproved))),
    }


def _finding(member, *, unnamed_winds_add):
    nodes = {name: [number(each) for each in place] for name, place in member["nodes"].items()}
    dead, groups = _cases(member, nodes, unnamed_winds_add)
    forces = internal_forces(
        nodes,
        {keys["id"]: _bar(member, keys) for keys in member["bars"]},
        {node: _support(keys) for node, keys in member["supports"].items()},
        [dead, *itertools.chain(*groups)],
    )
    combinations, findings = _combinations(groups), []
    for keys in member["bars"]:
        P, M, Q = np.einsum("kc,cfs->fks", combinations, forces[keys["id"]]).reshape(3, -1)
        if "tie" in keys:
            findings.append({"tension.tie": [tie(member, keys["tie"], -P)] * 2})
            continue
        length = number(keys["buckling_length"])
        factor = omega(member, length, *sides(keys["section"]), is_braced=keys.get("braced"))
        is_steep = abs(axis(nodes, keys["nodes"])[1][1]) >= 0.7
        findings.append(reinforced_bar(member, keys, P, M, Q, factor, is_strut=is_steep))
    return worst(*findings)


def frame(members):
    """Opposite winds cannot blow at once, but without a `case` the file does not say that they are two winds."""
    member = members[-1]
    least = most = _finding(member, unnamed_winds_add=False)
    if sum(load["kind"] == "wind" and "case" not in load for load in member["loads"]) > 1:
        most = _finding(member, unnamed_winds_add=True)
    return widened({name: (least[name][0], most[name][1]) for name in least}, TOLERANCE)

"""Frames under every combination of their loads, at both ends of every element."""

import itertools
import math
from collections import defaultdict

import numpy as np

from witness import frame_ground, joints
from witness.columns import (
    CONCRETE_WEIGHT,
    Section,
    allowable_shear,
    allowable_steel,
    remaining,
    sides,
    widened,
    worst,
)
from witness.frame_buckling import Stability, buckling_factor
from witness.frame_elements import (
    AtNode,
    Bar,
    Line,
    Point,
    Settlement,
    Strain,
    axis,
    depth_ratio,
    internal_forces,
    places,
)
from witness.quantities import area, bars, listed, number

TOLERANCE = 0.005
E_CONCRETE, E_STEEL = 210_000, 2_100_000
_EXPANSION, _WIND = 1e-5, 0.0125
_DOWN = np.array([0, -1])
_HELD = {"fixed": (0, 1, 2), "pinned": (0, 1), "roller": (1,), "wall": (0,), "free": ()}


def _support(keys):
    keys = {"kind": keys} if isinstance(keys, str) else keys
    springs = [number(keys.get(f"spring_{name}", 0)) for name in ("x", "y", "rotation")]
    return [math.inf if index in _HELD[keys["kind"]] else size for index, size in enumerate(springs)]


def _bends(keys):
    """(end, reach, steel per length) of the bent-up bars."""
    return [
        (end, number(bend["within"]), area(bars(spacing, width=1)) * int(count))
        for bend in listed(keys.get("bent_up"))
        for count, spacing in [bend["bars"].split(" ", 1)]
        for end, node in enumerate(keys["nodes"])
        if bend.get("node", node) == node
    ]


def _bar(member, keys, nodes):
    if "tie" in keys:
        return Bar(keys["nodes"], E_STEEL * number(keys["tie"]["area"]) * remaining(member), 0)
    (width, depth), length = sides(keys["section"]), axis(nodes, keys["nodes"])[0]
    EF, hinges = E_CONCRETE * width * depth, keys.get("hinges", []) + member.get("hinges", [])
    haunches = [
        (each["node"], number(each["length"]), number(each["depth"]) / depth)
        for each in keys.get("haunches", [])
    ]
    marks = [length - reach if end else reach for end, reach, _ in _bends(keys)]
    return Bar(keys["nodes"], EF, EF * depth**2 / 12, hinges, haunches, marks)


def model(member):
    """Nodes, bars and supports as the elements take them."""
    nodes = {name: [number(each) for each in place] for name, place in member["nodes"].items()}
    supports = {node: _support(keys) for node, keys in member["supports"].items()}
    return nodes, {keys["id"]: _bar(member, keys, nodes) for keys in member["bars"]}, supports


def _own_weight(keys, bar, length):
    weight = CONCRETE_WEIGHT * math.prod(sides(keys["section"]))
    yield Line(keys["id"], 0, length, (weight, weight), _DOWN)
    for node, reach, ratio in bar.haunches:
        if node == bar.nodes[0]:
            yield Line(keys["id"], 0, reach, ((ratio - 1) * weight, 0), _DOWN)
        else:
            yield Line(keys["id"], length - reach, length, (0, (ratio - 1) * weight), _DOWN)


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


def _cases(member, nodes, elements, unnamed_winds_add):
    """The dead load and the variable cases, with the groups of cases that exclude each other."""
    dead, groups = [], defaultdict(lambda: defaultdict(list))
    for keys in member["bars"]:
        if "section" in keys and member.get("self_weight", True):
            dead += _own_weight(keys, elements[keys["id"]], axis(nodes, keys["nodes"])[0])
    for index, load in enumerate(member["loads"]):
        if "side" in load:
            for part, lines in frame_ground.loads(member, load, nodes).items():
                (dead if part == "dead" else groups[part, index][0]).extend(lines)
            continue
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


def _in_shear(member, keys, section, M, Q, bent_up, *, is_strut):
    """`bent_up` is the area per length of the bars at 45° that cross the cracks."""
    least, most = section.shear_stresses(M, Q, is_strut=is_strut)
    steel = 2 * area(bars(keys["stirrups"], width=1)) + math.sqrt(2) * bent_up
    carried = steel * remaining(member) * allowable_steel(member, "a") / section.width
    unproved = allowable_shear(member)
    # Below the lower limit of shear the steel needs no proof, so that limit is the figure to compare with.
    with_steel = least / np.where(least > unproved, carried, np.maximum(unproved, carried))
    at_most = np.maximum(np.minimum(most / unproved, 1), most / carried * (most > unproved))
    return {
        "shear.limit": (least.max() / 14, most.max() / 14),
        "shear.steel": (with_steel.max(), at_most.max()),
    }


def reinforced_bar(member, keys, forces, factors, *, is_strut=True, deeper=1.0, bent_up=0.0):
    """(least, most) of each check on a bar of a frame or an arch, which take column a of Tafel IV.

    `factors` are the least and the most of omega.
    """
    (P, M, Q), (width, depth) = forces, sides(keys["section"])
    section = Section(member, width, deeper * depth, keys["top"], keys["bottom"])
    bent = {factor: section.bending(P, M, "a", factor, has_stations=True) for factor in set(factors)}
    concrete, steel = ((np.min(each), np.max(each)) for each in zip(*bent.values(), strict=True))
    return _in_shear(member, keys, section, M, Q, bent_up, is_strut=is_strut) | {
        "bending.concrete": concrete,
        "bending.steel": steel,
        "compression.concentric": [section.concentric(P, factor) for factor in factors],
    }


def _along_bar(member, keys, bar, x, forces, factors):
    """One finding for each depth. The web of a haunch takes h · d(M/h)/dx."""
    (P, M, Q), (length, (_, sine)) = forces, axis(model(member)[0], keys["nodes"])
    depth, is_strut = sides(keys["section"])[1], abs(sine) >= 0.7
    ratio = depth_ratio(bar, length, x)
    growth = (depth_ratio(bar, length, x + 1e-8) - depth_ratio(bar, length, x - 1e-8)) / 2e-8
    Q = Q - M * depth * growth / (
        depth * ratio - max(number(keys[face]["axis"]) for face in ("top", "bottom"))
    )
    bent_up = np.zeros_like(Q)
    for end, reach, steel in _bends(keys):
        bent_up += steel * ((length - x < reach) & (Q < 0) if end else (x < reach) & (Q > 0))
    # For bending a haunch counts up to a slope of 1 : 3.
    counted = 1 + (ratio - 1) / np.maximum(3 * depth * abs(growth), 1)
    for depths, is_for_shear in (ratio, True), (counted, False):
        for deeper in np.unique(depths.round(6)):
            here = depths.round(6) == deeper
            there, bends = [force[:, here].ravel() for force in (P, M, Q)], bent_up[:, here].ravel()
            found = reinforced_bar(
                member, keys, there, factors, is_strut=is_strut, deeper=deeper, bent_up=bends
            )
            yield {name: pair for name, pair in found.items() if name.startswith("shear") == is_for_shear}


def _straight_run(member, nodes, keys):
    """The length between holds, and whether it ends free. No generator has brackets or gentle kinks."""
    run, direction = [keys], axis(nodes, keys["nodes"])[1]
    is_free = False
    for each in run:
        for node in set(each["nodes"]) - set(member["supports"]):
            others = [other for other in member["bars"] if node in other["nodes"] and other is not each]
            is_free |= not others
            if len(others) == 1 and abs(axis(nodes, others[0]["nodes"])[1] @ direction) > 0.9999:
                run += [other for other in others if other not in run]
    return sum(axis(nodes, each["nodes"])[0] for each in run), is_free


def _sideways_length(member, nodes, keys):
    span, is_free = _straight_run(member, nodes, keys)
    given = keys.get("sideways_length", keys.get("buckling_length"))
    return 0 if keys.get("braced") else number(given) if given else span * (1 + is_free)


def _sideways_safety(member, nodes, keys, P):
    (width, depth), length = sides(keys["section"]), _sideways_length(member, nodes, keys)
    used = max(P.max(), 0) * length**2 / (math.pi**2 * E_CONCRETE * depth * width**3 / 12)
    return {"stability.buckling": [member.get("safety", {}).get("buckling", 0) * used] * 2}


def _omegas(member, nodes, keys, stability):
    (width, depth), (span, _) = sides(keys["section"]), _straight_run(member, nodes, keys)
    given = number(keys.get("buckling_length", 0))
    sideways = _sideways_length(member, nodes, keys)
    in_plane = [given] * 2 if given else np.maximum(stability.lengths(keys["id"]), span)
    return [buckling_factor(member, max(length / depth, sideways / width)) for length in in_plane]


def _at_hinges(member, keys, bar, P, Q):
    for end, node in zip((0, -1), keys["nodes"], strict=True):
        is_alone = sum(node in other["nodes"] for other in member["bars"]) == 1
        is_foot = is_alone and member["supports"].get(node) == "pinned" and "hinge_contact" in member
        if node in bar.hinges or is_foot:
            yield joints.hinge(member, keys["section"], P[:, end], Q[:, end])


def _at_anchors(member, keys, pulls):
    for node in keys["nodes"]:
        faces = [
            other["section"] for other in member["bars"] if node in other["nodes"] and "section" in other
        ]
        yield joints.anchor(member, keys["tie"], max(faces, key=lambda face: math.prod(sides(face))), pulls)


def _forces(member, *, unnamed_winds_add):
    """For each bar its stations, and an array [(P, M, Q), combination, station]."""
    nodes, elements, supports = model(member)
    dead, groups = _cases(member, nodes, elements, unnamed_winds_add)
    cases, combinations = [dead, *itertools.chain(*groups)], _combinations(groups)
    forces = internal_forces(nodes, elements, supports, cases)
    combined = {name: np.einsum("kc,cfs->fks", combinations, each) for name, each in forces.items()}
    for _, M, Q in combined.values():
        # Just inside each element, so that the moment at a hinge has the sign of that beside it.
        M += 1e-4 * Q * np.repeat([1, -1], M.shape[1] // 2)
    return places(nodes, elements, cases), combined


def _finding(member, *, unnamed_winds_add):
    (nodes, elements, _), (x, forces) = model(member), _forces(member, unnamed_winds_add=unnamed_winds_add)
    slack = {name for name, bar in elements.items() if not bar.EJ and forces[name][0].max() > -1}
    taut = {name: bar._replace(EF=bar.EF * 1e-6) if name in slack else bar for name, bar in elements.items()}
    compressions = {name: (x[name], P.max(axis=0)) for name, (P, _, _) in forces.items()}
    buckling = Stability(nodes, taut, model(member)[2], compressions)
    findings = [{"stability.buckling": [member.get("safety", {}).get("buckling", 1) / buckling.factor] * 2}]
    for keys in member["bars"]:
        bar, (P, _, Q) = elements[name := keys["id"]], forces[name]
        if "tie" in keys:
            findings += [{"tension.tie": [tie(member, keys["tie"], -P)] * 2}, *_at_anchors(member, keys, -P)]
            continue
        findings += _along_bar(
            member, keys, bar, x[name], forces[name], _omegas(member, nodes, keys, buckling)
        )
        findings += [*_at_hinges(member, keys, bar, P, Q), _sideways_safety(member, nodes, keys, P)]
    return worst(*findings)


def frame(members):
    """Opposite winds cannot blow at once, but without a `case` the file does not say that they are two winds."""
    member = members[-1]
    least = most = _finding(member, unnamed_winds_add=False)
    if sum(load["kind"] == "wind" and "case" not in load for load in member["loads"]) > 1:
        most = _finding(member, unnamed_winds_add=True)
    return widened({name: (least[name][0], most[name][1]) for name in least}, TOLERANCE)

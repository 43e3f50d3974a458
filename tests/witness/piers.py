"""Piers and bearing blocks, which stand on joints that take no tension."""

import math

import numpy as np

from witness.columns import between, concentric_load, own_weight, sides
from witness.from_above import at_depth
from witness.grid import Grid
from witness.quantities import number


def in_both_readings(utilisations, members):
    """The exact reading of what arrives sets the lower bounds, and the safe one the upper."""
    exact, safe = (utilisations(members, safe=safe) for safe in (False, True))
    return {
        (name,): between(np.min(exact[name]), max(*np.ravel(exact[name]), *np.ravel(safe[name])))
        for name in safe
    }


def _head_and_foot(members, *, safe):
    member = members[-1]
    levels = (0, 0), (number(member["height"]), own_weight(member))
    return [at_depth(members, member, *level, safe=safe) for level in levels]


def _reduction(member):
    slenderness = number(member["height"]) / min(sides(member["section"]))
    return np.interp(slenderness, [1, 5, 10], [1, 0.5, 0.25])


def _largest_pressure(section, states):
    grid = Grid(*sides(section))
    return max(grid.largest_pressure(*state[:3]) for state in states)


def _sliding(member, states):
    slant = max(math.hypot(*state[3:]) / state[0] for state in states)
    return slant and slant / member["joint_friction"]


def _pier(members, *, safe):
    member, states = members[-1], np.concatenate(_head_and_foot(members, safe=safe))
    basic = min(number(member["W_e28"]) / 5, number(member.get("W_b28", 150)) / 3, 50)
    allowed, grid = basic * _reduction(member), Grid(*sides(member["section"]))
    tension = max(0, *(-grid.extremes(grid.uncracked(*state[:3]))[0] for state in states))
    return {
        "compression.pier": _largest_pressure(member["section"], states) / allowed,
        "compression.pier_tension": tension / (allowed / 20),
        "shear.joint": _sliding(member, states),
    }


def _loaded(members):
    """No more of the face than the post on it covers."""
    given = sides(members[-1]["loaded"])
    if "bars" in members[0]:
        post = sides(members[0]["bars"][0]["section"])
        given = np.minimum(given, post[:: -1 if members[-1]["loads"][0].get("turned") else 1])
    return {"width": given[0], "depth": given[1]}


def _bearing(members, *, safe):
    """The block's own weight does not press on the loaded face, but may be counted there on the safe side."""
    member, (head, foot) = members[-1], _head_and_foot(members, safe=safe)
    whole, height = sides(member["section"]), number(member["height"])
    allowed, loaded = concentric_load(member, min(whole), 1, 0), _loaded(members)
    raised = allowed * (math.prod(whole) / math.prod(sides(loaded))) ** (1 / 3)
    # § 19.2 asks for a height of at least d, in a figure that is lost: the lesser or the greater side.
    on_face = _largest_pressure(loaded, head + np.array([own_weight(member) * safe, 0, 0, 0, 0]))
    on_face /= raised if height >= (max if safe else min)(whole) else allowed
    at_foot, is_tall = _largest_pressure(member["section"], foot) / allowed, height > max(whole)
    # A tall block that tips fails as a bearing.
    is_pier = is_tall and at_foot < math.inf
    at_head = _largest_pressure(member["section"], head) / allowed
    found = {"compression.bearing": max(on_face, 0 if is_pier else at_foot)}
    found |= {"compression.tall_block": max(at_head, at_foot) / _reduction(member)} if is_pier else {}
    return found | {"shear.joint": _sliding(member, [*head, *foot])}


def pier(members):
    return in_both_readings(_pier, members)


def bearing(members):
    return in_both_readings(_bearing, members)

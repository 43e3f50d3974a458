"""What arrives on a column, a pier or a footing, in every pattern of load.

A state is a row of V, the two moments and the two thrusts, first along the depth and then along the width. The moments
of several members add up by size. The `safe` reading may pair a member's largest moment with any of its forces, where
there are several such members or the moment is not of one plane alone.
"""

from itertools import product

import numpy as np

from witness.columns import CONCRETE_WEIGHT, gross_area, own_weight, sides
from witness.quantities import number
from witness.span_reactions import support_states
from witness.span_torque import torque_on_support

CARRY_OVER = 0.5
"""Of the moment at one end of a bar to its other end, which is fixed."""


def _summed(groups):
    """Every choice of one row from each group."""
    return np.unique([np.sum(choice, axis=0) for choice in product(*groups)], axis=0)


def _turned(states):
    return states[:, [0, 2, 1, 4, 3]]


def _in_one_plane(rows):
    """From rows of V and M, or of V, M and H."""
    return np.array([(V, M, 0, sum(H), 0) for V, M, *H in rows], float)


def _of_post(frame):
    """A free-standing post that is loaded at its head. The winds exclude each other."""
    height = number(frame["nodes"]["c"][1])

    def action(load):
        down, moment, right, left = (number(load.get(key, 0)) for key in ("down", "moment", "right", "left"))
        return down, moment + (right - left) * height, right - left

    def of(kind):
        return [action(load) for load in frame["loads"] if load["kind"] == kind]

    idle, winds = np.zeros(3), of("wind")
    dead, live, snow = (np.sum(of(kind), axis=0) for kind in ("dead", "live", "snow"))
    return _in_one_plane(_summed([[dead], [idle, live], [idle, snow], [idle, *winds]]))


def _joint_of(by_id, load):
    name, _, support = load.get("from", "").partition(".")
    return by_id.get(name, {}).get("edge_columns", {}).get(support)


def _of_edge_beam(by_id, load, column, *, is_second):
    """§ 17.15, without and with live load on the end span. A second beam lies square to the first."""
    name, support = load["from"].split(".")
    beam, joint = by_id[name], _joint_of(by_id, load)
    is_turned, span = joint.get("turned", is_second), number(beam["spans"][0 if support == "A" else -1])

    def stiffness(member):
        width, depth = sides(member["section"])[:: -1 if is_turned else 1]
        return width * depth**3 / number(member["height"])

    width, depth = sides(beam["section"])
    joined = [by_id[joint[end]] for end in ("below", "above") if end in joint]
    share = stiffness(column) / (width * depth**3 / span + sum(map(stiffness, joined)))
    dead, live = (number(each["line"]) for each in beam["loads"])
    dead += CONCRETE_WEIGHT * gross_area(beam["section"])
    states = _in_one_plane([(line * span / 2, share * line * span**2 / 12) for line in (dead, dead + live)])
    return _turned(states) if is_turned else states


def _of_source(members, by_id, load, member, *, safe):
    """Its states, and whether it brings a moment that the safe reading may bound in any case."""
    name, _, support = load["from"].partition(".")
    source = by_id[name]
    if source["type"] == "frame":
        return _of_post(source), False
    if source["type"] in ("column", "pier"):
        states = under(members, source, safe=safe)
        return states, states[:, 1].any() and states[:, 2].any()
    states = _in_one_plane(support_states(members, source, support))
    if source["type"] == "slab":
        return states * number(load.get("width", member.get("width"))) / 100, False
    least, most = torque_on_support(members, source, support)
    if most:
        states[:, 1] = most if safe else least
        states[states[:, 0].argmax(), 1] = most
    return states, False


def _bounded(states):
    return np.array([(V, *states[:, 1:].max(axis=0)) for V in (states[:, 0].min(), states[:, 0].max())])


def ids_of(members):
    return {each.get("id", f"M{place}"): each for place, each in enumerate(members, 1)}


def arriving(members, member, below=0.0, *, safe=False, joints=(1, 0)):
    """At that depth below the head, without the member's own weight and own moments.

    `joints` are the factors that turn the moment of a rigid joint into the moment and the thrust that count.
    """
    by_id, groups, sources, beams = ids_of(members), [_in_one_plane([(number(member.get("P", 0)), 0)])], [], 0
    for load in member.get("loads", []):
        if "from" not in load:
            force = (
                number(load["point"]) if "point" in load else number(load["line"]) * number(member["width"])
            )
            groups.append(_in_one_plane([(force, 0), *[(0, 0)] * (load["kind"] == "live")]))
        elif _joint_of(by_id, load):
            states = _of_edge_beam(by_id, load, member, is_second=beams > 0)
            groups.append(np.hstack([states[:, :1], *(factor * states[:, 1:3] for factor in joints)]))
            beams += 1
        else:
            states, is_loose = _of_source(members, by_id, load, member, safe=safe)
            states = (_turned(states) if load.get("turned") else states) * load.get("factor", 1)
            states[:, 1:3] += below * states[:, 3:]
            states[:, 1:] = abs(states[:, 1:])
            sources.append((states, is_loose))
    are_several = sum(states[:, 1:].any() for states, _ in sources) > 1
    return _summed(
        groups
        + [_bounded(states) if safe and (is_loose or are_several) else states for states, is_loose in sources]
    )


def own_moments(member):
    return np.array([number(member.get(key, 0)) for key in ("M", "M_across")])


def at_depth(members, member, below, weight, *, safe=False, joints=(1, 0)):
    """With the member's own moments and that weight. A floor that holds the head takes the thrust."""
    is_held = member.get("held_at_head", False)
    states = arriving(members, member, 0 if is_held else below, safe=safe, joints=joints)
    return states * [1, 1, 1, not is_held, not is_held] + [weight, *abs(own_moments(member)), 0, 0]


def under(members, member, *, safe=False):
    """What a column, a pier or a block does to the member below it."""
    height = number(member["height"])
    joints = CARRY_OVER, (1 + CARRY_OVER) / height
    return at_depth(members, member, height, own_weight(member), safe=safe, joints=joints)

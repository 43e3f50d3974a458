"""Shear and bond on each side of every field, as (least, most) utilisations."""

import math

import numpy as np

from witness.span_bending import NOISE
from witness.span_sections import (
    BOND,
    MOST_SHEAR,
    TOLERANCE,
    allowable,
    between,
    needs_bond_check,
    shear_without_steel,
    unit_stresses,
)


def _lever_arms(member, states, side):
    """The shorter of span and support. There are two readings where the compression steel differs at the two ends."""
    field, support = states.field, states.field.ends[side]
    outline, sections = member.outline(field), []
    if not field.is_cantilever:
        sections.append([(True, member.whole_bottom(field), bars) for bars in member.top_through(field)])
    if states.hogging[-side] > NOISE or field.is_cantilever:
        sections.append([(False, member.whole_top(support), bars) for bars in member.pushed_over(support)])
    arms = [[unit_stresses(outline, *section).lever_arm for section in readings] for readings in sections]
    return min(map(max, arms)), min(map(min, arms))


def _is_carried(x, rest, bends, reach):
    """Whether bends (place, force) take the shear flow that the stirrups leave, each within its reach."""
    bends = sorted(map(list, bends))
    forces = np.diff(x) * (rest[1:] + rest[:-1]) / 2
    for middle, force in zip(((x[1:] + x[:-1]) / 2)[forces > 0], forces[forces > 0], strict=True):
        for bend in bends:
            if abs(middle - bend[0]) <= reach:
                taken = min(force, bend[1])
                force, bend[1] = force - taken, bend[1] - taken
        if force > 0:
            return False
    return True


def _steel(member, states, side, z, flow):
    """The steel's utilisation if it takes all the shear. With bends only the verdict is defined."""
    field = states.field
    stress = allowable(member.keys, member.use, member.outline(field))[1]
    per_length, spacing = member.stirrups(field, states.x)
    band = per_length * stress * (spacing <= z)
    with np.errstate(divide="ignore"):
        alone = (flow[flow > 0] / band[flow > 0]).max(initial=0)
    bends = [
        (bend.x, bend.bars.area * stress * math.sqrt(2)) for bend in member.bends(field) if bend.side == side
    ]
    if not bends:
        return between(alone)
    # A bend reaches one lever arm to each side, give or take half the distance between stations.
    surely, possibly = (
        _is_carried(states.x, np.maximum(flow * (1 + sign * TOLERANCE) - band, 0), bends, z - sign / 2)
        for sign in (1, -1)
    )
    return 0 if possibly else 1, min(1, between(alone)[1]) if surely else math.inf


def _concrete_limits(member, has_bends):
    if member.use == "rib" and member.keys["code"] == 1932 and has_bends:
        return 6, 4  # 6 needs a second bar that is bent up
    return (shear_without_steel(member.keys, member.use),)


def _least_flow(member, states, piece, side, halving):
    """Q over the girth, wherever a pattern stretches a face. Different bars that run through share the force."""
    field, Q, M = states.field, states.Q[:, piece] * (1, -1)[side], states.M[:, piece]
    bottom, tops = member.bars_at(field, states.x[piece].mean(), member.slopes(field)[0])
    through = set(member.top_through(field))
    sharing = [max(tops)] if tops and max(tops) >= max(through) else {*tops, *through}
    for layers, stretched, factor in (([bottom], M > 0, halving), (sharing, M < 0, 1)):
        for bars in layers:
            if bars.girth and needs_bond_check(member.keys, bars):
                share = bars.area / sum(other.area for other in layers)
                yield factor * share * Q[stretched].max(initial=0) / bars.girth


def _most_flow(member, states, piece, side, halving):
    """The greatest Q on any bars that can be stretched, without help from those of the other support."""
    field = states.field
    bottom, tops = member.bars_at(field, states.x[piece].mean(), member.slopes(field)[1])
    tops += [max([*tops, running]) for running in member.top_through(field)]
    for layers, moments, factor in (([bottom], states.sagging, halving), (tops, states.hogging, 1)):
        for bars in layers:
            if bars.girth and needs_bond_check(member.keys, bars) and moments[piece].max() > 0:
                yield factor * states.shear[side, piece].max() / bars.girth


def _bond(member, states, side, arms, halving):
    readings = []
    for flows, z, factor in zip((_least_flow, _most_flow), arms, halving, strict=True):
        found = [flow for piece in states.pieces for flow in flows(member, states, piece, side, factor)]
        readings.append(max([0, *found]) / z / BOND)
    return between(*readings)


def shear_bounds(member, states, side, twist):
    """`twist` is the torsional stress at the stations. Its largest may be added all along the field."""
    field, shear, width = states.field, states.shear[side], member.outline(states.field).width
    arms = _lever_arms(member, states, side)
    flows = [
        np.where(shear > 0, shear / z + added * width, 0)
        for z, added in zip(arms, (twist, twist.max()), strict=True)
    ]
    stresses = [flow.max() / width for flow in flows]
    has_bends = any(bend.side == side for bend in member.bends(field))
    carried = [_steel(member, states, side, z, flow) for z, flow in zip(arms, flows, strict=True)]
    readings = []
    for stress, by_steel in zip(stresses, carried, strict=True):
        for limit in _concrete_limits(member, has_bends):
            least, most = between(stress / limit)
            readings += [least, most] * int(least <= 1) + [carried[0][0], by_steel[1]] * int(most > 1)
    # § 18.5 halves Q for the bottom bars where bends and stirrups take all the diagonal tension.
    may_halve = has_bends and "stirrups" in member.keys
    halving = (
        0.5 if may_halve and carried[0][0] < 1 else 1,
        0.5 if may_halve and carried[1][1] <= 1 else 1,
    )
    return {
        "shear.limit": between(*(stress / MOST_SHEAR for stress in stresses)),
        "shear.steel": (min(readings), max(readings)),
        "bond.stress": _bond(member, states, side, arms, halving),
    }

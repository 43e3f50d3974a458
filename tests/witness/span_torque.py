"""The torque in a beam whose supports hold it against twist, from the moments of the members that it carries."""

from itertools import product

import numpy as np

from witness.quantities import number
from witness.span_member import Member
from witness.span_reactions import extent_of, source_of, support_states

_SENSES = {"left": (1,), "right": (-1,), None: (1, -1)}


def twisting_modulus(width, depth):
    """Beyer's (65) and (66), the period's approximation of Saint-Venant's series."""
    short, long = sorted((width, depth))
    n = long / short
    return (n - 0.630 + 0.052 / n**4) / 3 * short**3 / (1 - 0.65 / (1 + n**3))


def _unit_torque(member, field, load, x):
    """At the stations, of a moment of 1 at a place or on each centimetre. The two ends of a span turn alike."""
    if "at" in load:
        places = np.array([number(load["at"])])
        sizes = 1.0 * (field.start < places) * (places <= field.end)
    else:
        start, end = np.clip(extent_of(load, member.system.length), *field.ends)
        places, sizes = (
            start + (np.arange(1000) + 0.5) * (end - start) / 1000,
            np.full(1000, (end - start) / 1000),
        )
    passed = np.concatenate([[0], np.cumsum(sizes)])[np.searchsorted(places, x)]
    if field.is_cantilever:
        return sizes.sum() * (field.start in member.supports) - passed
    return sizes @ (field.end - places) / (field.end - field.start) - passed


def _patterns(members, keys):
    """The loads that twist, and one row of their moments for each pattern. One without a side may lie on either."""
    loads, choices = [], []
    for load in (load for load in keys["loads"] if "from" in load):
        source, support = source_of(members, load)
        if (
            source["type"] in ("slab", "beam")
            and (moments := support_states(members, source, support)[:, 1]).any()
        ):
            moments = moments * load.get("factor", 1) / (100 if source["type"] == "slab" else 1)
            loads.append(load)
            choices.append(
                [sense * M for sense in _SENSES[load.get("side")] for M in (min(moments), max(moments))]
            )
    return loads, np.array(list(product(*choices)))


def torques(members, keys, field, x):
    """One row for each pattern."""
    member, (loads, patterns) = Member(keys), _patterns(members, keys)
    return patterns @ np.reshape([_unit_torque(member, field, load, x) for load in loads], (-1, len(x)))


def torque_on_support(members, keys, support):
    """The least and the most, where the fields on both sides are loaded alike."""
    member = Member(keys)
    place = member.supports["ABCDE".index(support)]
    steps = sum(
        sign * torques(members, keys, field, np.array([place + sign * 1e-6]))
        for field in member.fields
        for sign, end in zip((1, -1), field.ends, strict=True)
        if end == place
    )
    return abs(steps).min(), abs(steps).max()

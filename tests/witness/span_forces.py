"""M and Q at dense stations, by finite elements, for the dead load and for the live load of each stretch."""

from itertools import accumulate, pairwise
from typing import NamedTuple

import numpy as np

from beam_reference import solve_beam
from witness.quantities import listed, number


class Loads(NamedTuple):
    points: list
    """(x, force)"""
    lines: list
    """(start, end, left, right)"""

    def plus(self, other):
        return Loads(self.points + other.points, self.lines + other.lines)

    def within(self, start, end):
        """Without the point loads at the two ends."""
        lines = []
        for a, b, *sizes in self.lines:
            ends = max(a, start), min(b, end)
            if ends[0] < ends[1]:
                lines.append((*ends, *np.interp(ends, (a, b), sizes)))
        return Loads([(x, force) for x, force in self.points if start < x < end], lines)

    def split(self, places):
        """One case for each stretch between the places, and one for the point loads right on each place."""
        cases = [self.within(*stretch) for stretch in pairwise(places)]
        cases += [Loads([point for point in self.points if point[0] == x], []) for x in places]
        return [case for case in cases if case.points or case.lines]

    def through(self, girders):
        """As simply supported stringers hand them to cross girders."""
        stringers = System(girders[-1], girders, [], girders[1:-1])
        return Loads(list(zip(girders, stringers.solve(self).reactions, strict=True)), [])


class Forces(NamedTuple):
    reactions: np.ndarray
    M: np.ndarray
    Q: np.ndarray


class System(NamedTuple):
    length: float
    supports: list
    fixed: list
    hinges: list
    stiffness_at: object = lambda _: 1.0

    @property
    def joints(self):
        return sorted({0, self.length, *self.supports, *self.hinges})

    def solve(self, loads, x=()):
        ends = (end for line in loads.lines for end in line[:2])
        nodes = sorted({*self.joints, *ends, *(at for at, _ in loads.points)})
        reactions, moments, shears = solve_beam(
            nodes, self.stiffness_at, self.supports, self.fixed, self.hinges, *loads
        )
        starts = np.array(nodes[:-1])
        size, slope = np.zeros((2, len(starts)))
        for a, b, left, right in loads.lines:
            is_loaded = (a <= starts) & (starts < b)
            size += is_loaded * np.interp(starts, (a, b), (left, right))
            slope += is_loaded * (right - left) / (b - a)
        element = np.searchsorted(starts, x, side="right") - 1
        s, q, rise, Q = x - starts[element], size[element], slope[element], shears[element, 0]
        M = moments[element, 0] + Q * s - q * s**2 / 2 - rise * s**3 / 6
        return Forces(reactions, M, Q - q * s - rise * s**2 / 2)


def system_of(member):
    arms = {side: number(arm) for side, arm in member.get("cantilevers", {}).items()}
    supports = list(accumulate(map(number, member.get("spans", [])), initial=arms.get("left", 0)))
    ends = {None: [], "left": supports[:1], "right": supports[-1:], "both": [supports[0], supports[-1]]}
    fixed = ends[member.get("fixed_ends")] if "spans" in member else supports
    hinges = [number(x) for x in member.get("hinges", [])]
    return System(supports[-1] + arms.get("right", 0), supports, fixed, hinges)


def loads_of(member, kind, length, width):
    """`width` is that of the strip of a floor, and 1 for a beam."""
    loads = Loads([], [])
    for load in member["loads"]:
        if load.get("kind") != kind:
            continue
        sizes = [number(size) * width for key in ("point", "line", "area") for size in listed(load.get(key))]
        if "at" in load:
            loads.points.append((number(load["at"]), sizes[0]))
        else:
            ends = number(load.get("start", 0)), number(load.get("end", length))
            loads.lines.append((*ends, sizes[0], sizes[-1]))
    return loads


def envelope(dead, live):
    """The least and the greatest over every pattern: each case of live load acts wherever it does harm."""
    return dead + np.minimum(live, 0).sum(axis=0), dead + np.maximum(live, 0).sum(axis=0)

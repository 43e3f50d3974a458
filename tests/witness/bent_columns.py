"""Columns at head and foot, under a force of either sense and moments about one axis or both."""

import numpy as np

from witness.columns import (
    Section,
    allowable_concrete,
    allowable_steel,
    between,
    concentric_round_load,
    layers_of,
    omega,
    own_weight,
    sides,
)
from witness.from_above import arriving, own_moments
from witness.grid import Grid
from witness.quantities import bars, number

_CHECKS = ("compression.edge", "compression.corner"), ("compression.steel", "compression.corner_steel")


def _faces(member):
    if "bars" not in member:
        return member["top"], member["bottom"]
    count, diameter = member["bars"].split()
    return [{"bars": f"{int(count) // 2} {diameter}", "axis": member["axis"]}] * 2


def grid_of(member):
    """The bars of a face are evenly spread, the outer ones as far from the sides as from that face."""
    (width, depth), faces, placed = sides(member["section"]), _faces(member), []
    for face, (steel, level) in zip(faces, layers_of(member, depth, *faces), strict=True):
        ((count, _),), reach = bars(face["bars"]), width / 2 - number(face["axis"])
        placed += [(steel / count, depth / 2 - level, y) for y in np.linspace(-reach, reach, count)]
    return Grid(width, depth, placed)


class _Shaft:
    def __init__(self, member):
        width, depth = sides(member["section"])
        self.section, self.grid = Section(member, width, depth, *_faces(member)), grid_of(member)
        self.omega = omega(member, number(member["height"]), width, depth, is_braced=member.get("braced"))
        self.column = "c" if member.get("service") == "vibration" else "b"
        self.limits = allowable_concrete(member, self.column), allowable_steel(member, self.column)

    def _whole(self, P, M, across, factor):
        """The least and the largest stress of the uncracked section, and whether it counts as that."""
        corners = np.array(self.grid.extremes(self.grid.uncracked(P, M, across)))
        corners += P * (factor / self.section.ideal_area() - 1 / self.grid.whole[0, 0])
        return corners, self.section.counts_as_uncracked(P, corners, self.column)

    def _at_corners(self, P, M, across, factor):
        """The factor acts on P at the centroid."""
        (least, largest), is_whole = self._whole(P, M, across, factor)
        centroid = self.grid.whole[0, 1] / self.grid.whole[0, 0]
        plane = self.grid.cracked(factor * P, M + (factor - 1) * P * centroid, across)
        concrete = largest if is_whole else max(self.grid.extremes(plane)[1], 0)
        return concrete, self.grid.pull(plane) * (least < 0)

    def utilisations(self, P, M, across):
        """Of concrete and steel, each as (least, most)."""
        if not across:
            return np.array(self.section.bending(np.array([P]), np.array([M]), self.column, self.omega))
        found = [self._at_corners(P, M, across, factor) for factor in {1, self.omega if P > 0 else 1}]
        return np.transpose([np.max(found, axis=0) / self.limits] * 2)

    def just_cracked(self, states):
        """The stress jumps where a section cracks, so for each pair of moments the largest force that lets it."""
        for moments in {state[1:] for state in states}:
            forces = [state[0] for state in states]
            for factor in {1, self.omega}:
                low, high = max(min(forces), 0), max(forces)
                if self._whole(high, *moments, factor)[1] and not self._whole(low, *moments, factor)[1]:
                    for _ in range(16):
                        middle = (low + high) / 2
                        low, high = (
                            (low, middle) if self._whole(middle, *moments, factor)[1] else (middle, high)
                        )
                    yield low * (1 - 1e-4), *moments


def _states(members, *, safe):
    """P, M and the moment across. § 17.15 gives an edge column no moment at its foot, but it may be kept there."""
    member = members[-1]
    (M, across), senses = own_moments(member), (1,) if "bars" in member and "M" not in member else (1, -1)
    head = arriving(members, member, safe=safe)
    foot = arriving(members, member, safe=safe, joints=(safe, 0))
    foot[:, 0] += own_weight(member)
    return {
        (P, M + sense * first, abs(across) + second)
        for P, first, second, *_ in (*head, *foot)
        for sense in senses
    }


def column(members):
    """M may also be checked alone under the whole force. Between a pull and a push, no part load is asked for."""
    member, shaft = members[-1], _Shaft(members[-1])
    exact, safe = (_states(members, safe=safe) for safe in (False, True))
    bounds = {
        ("compression.concentric",): between(
            shaft.section.concentric(np.array(list(exact))[:, 0], shaft.omega)
        )
    }
    safe |= {*shaft.just_cracked(safe), *((P, M, 0.0) for P, M, _ in safe if max(safe)[0] == P)}
    if len({state[1:] for state in exact}) == 1:
        exact |= set(shaft.just_cracked(exact))
    if "bars" in member:
        exact = {state for state in exact if state[0] < 0 or any(state[1:])}
    if not exact:
        return bounds
    found = {state: shaft.utilisations(*state) for state in exact | safe}
    least, most = (np.max([found[state] for state in states], axis=0) for states in (exact, exact | safe))
    return bounds | {names: between(least[row, 0], most[row, 1]) for row, names in enumerate(_CHECKS)}


def round_column(members):
    member = members[-1]
    force = arriving(members, member)[:, 0].max() + own_weight(member)
    return {("compression.concentric",): between(force / concentric_round_load(member))}

"""A stiff footing on a grid of springs that take no tension, and its body as cantilevers from the column."""

import math

import numpy as np

from witness.columns import CONCRETE_WEIGHT, gross_area, sides
from witness.from_above import at_depth
from witness.grid import Grid
from witness.piers import in_both_readings
from witness.quantities import number
from witness.span_reactions import source_of
from witness.strips import SLAB_CHECKS, strip_utilisations

_MIDDLES = (np.arange(200) + 0.5) / 200


def _column(members):
    """Its sides along the length and along the width. A round one counts as the square of equal area."""
    member = members[-1]
    if "wall" in member:
        return number(member["wall"]), number(member["width"])
    if "column" in member:
        given = sides(member["column"])[::-1]
        if "bars" in members[0] and "nodes" in members[0]:
            post = sides(members[0]["bars"][0]["section"])
            return tuple(map(min, given, post[:: 1 if member["loads"][0].get("turned") else -1]))
        return given
    for load in (load for load in member["loads"] if "from" in load):
        section = source_of(members, load)[0]["section"]
        if "diameter" in section:
            return (math.sqrt(gross_area(section)),) * 2
        return sides(section)[:: 1 if load.get("turned") else -1]
    return None


class _Footing:
    def __init__(self, members, *, safe):
        self.member, self.safe, self.column = members[-1], safe, _column(members)
        *self.sides, self.depth = (number(self.member[key]) for key in ("length", "width", "depth"))
        self.own = CONCRETE_WEIGHT * self.depth * self.member.get("self_weight", True)
        self.weight, self.grid = self.own * math.prod(self.sides), Grid(*self.sides[::-1])
        self.states = at_depth(members, self.member, self.depth, self.weight, safe=safe)
        # The anchored beam has no live load that presses, so the largest force is that of the dead loads.
        self.holding = max(self.states[:, 0].max(), self.weight) * ("anchored" in members[0])
        self.planes = [self.grid.cracked(*state[:3]) for state in self.states]

    def stability(self):
        member, (V, *moments, H, H_across) = self.member, self.states.T
        safety, found = member["safety"], {}
        if self.holding:
            found["stability.lifting"] = safety["uplift"] * (self.holding - V.min()) / self.holding
        if V.min() <= 0:
            return found
        held = np.maximum(V, self.holding)
        tipping = max(
            np.where(M > 0, (2 * M / side + held - V) / held, 0).max()
            for M, side in zip(moments, self.sides, strict=True)
        )
        borne = [
            (math.inf,) * 2 if plane is None else (self.grid.extremes(plane)[1], self.grid.open_share(plane))
            for plane in self.planes
        ]
        pressure, opened = np.max(borne, axis=0)
        return found | {
            "soil.pressure": pressure / number(member["allowable"]),
            "soil.open_joint": opened / number(member["open_joint"]),
            "stability.overturning": safety["overturning"] * tipping,
            "stability.sliding": safety["sliding"]
            * (np.hypot(H, H_across) / V).max()
            / member["base_friction"],
        }

    def _net(self, plane, x, y):
        """The upward pressure less the own weight, with a row for each x."""
        return np.maximum(plane[0] + np.add.outer(plane[1] * x, plane[2] * y), 0) - self.own

    def _cuts(self, state, plane, way):
        """Moments and shears per length of each cut through both overhangs, as on the more pressed half of it."""
        uneven = min(1 + 3 * abs(state[2 - way]) / (state[0] * self.sides[1 - way]), 2)
        overhang, M, Q = (self.sides[way] - self.column[way]) / 2, [], []
        x, y = self.sides[way] / 2 - _MIDDLES * overhang, (_MIDDLES - 0.5) * self.sides[1 - way]
        for sign in (1, -1):
            soil = self._net(plane[[0, 1 + way, 2 - way]], sign * x, y).mean(axis=1) + self.own
            loads = (uneven * soil - self.own) * overhang / len(x)
            Q.append(np.cumsum(loads))
            M.append(np.cumsum(Q[-1] - loads / 2) * overhang / len(x))
        if self.safe and self.grid.extremes(plane)[0] < self.own:
            # A side that bears less than its weight may be taken to hang free.
            M.append([-self.own * overhang**2 / 2])
            Q.append([-self.own * overhang])
        return np.concatenate(M), np.concatenate(Q)

    def _round_the_column(self, plane):
        """The shear per length, half the effective depth away. The largest pressure all round is on the safe side."""
        axes = [number(self.member[key]["axis"]) for key in ("bottom", "bottom_across") if key in self.member]
        inner = np.array(self.column) + self.depth - max(axes, default=0)
        if any(inner >= self.sides):
            return 0.0
        whole, within = (
            self._net(plane, *np.outer(size, _MIDDLES - 0.5)).mean() * math.prod(size)
            for size in (self.sides, inner)
        )
        largest = (self.grid.extremes(plane)[1] - self.own) * (math.prod(self.sides) - inner.prod())
        return (largest if self.safe else whole - within) / (2 * inner.sum())

    def body(self):
        if self.column is None or any(plane is None for plane in self.planes):
            return {}
        punch, found = max(map(self._round_the_column, self.planes)), []
        for way, key in enumerate(("bottom", "bottom_across")):
            if self.sides[way] > self.column[way]:
                M, Q = np.concatenate(
                    [self._cuts(*pair, way) for pair in zip(self.states, self.planes, strict=True)], axis=1
                )
                M, Q = np.append(M, 1e-6), np.append(Q, punch)
                found.append(self._cantilever(key, M, Q))
        return {name: max(each[name] for each in found) for name in found[0]}

    def _cantilever(self, key, M, Q):
        member = self.member
        if tension := number(member.get("allowable_tension", 0)):
            return {
                "bending.plain": 6 * abs(M).max() / self.depth**2 / tension,
                "shear.plain": 1.5 * abs(Q).max() / self.depth / tension,
            }
        found = strip_utilisations(member, self.depth, member["top"], member[key], M, Q)
        return dict(zip(SLAB_CHECKS, found, strict=True))


def _utilisations(members, *, safe):
    base = _Footing(members, safe=safe)
    return base.stability() | base.body()


def footing(members):
    return in_both_readings(_utilisations, members)

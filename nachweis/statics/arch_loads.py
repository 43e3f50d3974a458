"""Placing an arch's variable loads where they do most harm."""

import math
from collections.abc import Sequence
from functools import cached_property, partial
from operator import add

from nachweis.sheet.solvers import find_peak
from nachweis.statics.three_hinged import Arch, Effect, Forces, InfluenceLine, Load, Loaded, Strip, Wind


class ArchLoads:
    def __init__(self, arch: Arch) -> None:
        self.arch, self.dead = arch, list[Load]()
        self.divisible, self.trains = list[Strip](), list[list[tuple[float, float]]]()
        self.wind = 0.0

    def variable(self, x: float, effect: Effect) -> list[Load]:
        """Those that make the effect largest."""
        line = InfluenceLine(self.arch, x, effect)
        winds: list[list[Load]] = [[]]
        if self.wind:
            winds += ([Wind(self.wind, is_from_left, self._crest)] for is_from_left in (True, False))
        return [
            *(part for load in self.divisible for part in line.harmful(load)),
            *(axle for train in self.trains for axle in line.worst_position(train)),
            *max(winds, key=lambda wind: effect(Loaded(self.arch, wind))),
        ]

    def worst(self, x: float, effect: Effect) -> Loaded:
        return Loaded(self.arch, [*self.dead, *self.variable(x, effect)])

    def worst_forces(self, x: float, weightings: Sequence[Sequence[float]]) -> list[Forces]:
        """Those that make each weighted sum of N, Q and M largest."""
        dead = self._under_dead_load.at(x)
        variable = (self.variable(x, partial(mixed_forces, x, weights)) for weights in weightings)
        return [Forces(*map(add, dead, Loaded(self.arch, loads).at(x))) for loads in variable]

    @cached_property
    def _crest(self) -> float:
        return find_peak(self.arch.height, 0, self.arch.span)

    @cached_property
    def _under_dead_load(self) -> Loaded:
        return Loaded(self.arch, self.dead)


def mixed_forces(x: float, weights: Sequence[float], loaded: Loaded) -> float:
    return sum(weight * force for weight, force in zip(weights, loaded.at(x), strict=True))


def kern_moment(x: float, above_axis: float, sign: int, loaded: Loaded) -> float:
    """About a point straight above the axis, where only the thrust has a lever."""
    forces, angle = loaded.at(x), loaded.arch.shape(x)[1]
    return sign * (forces.M + (forces.N * math.cos(angle) + forces.Q * math.sin(angle)) * above_axis)


def reaction(name: str, sign: int, loaded: Loaded) -> float:
    return float(sign * getattr(loaded, name))

"""Moment and shear lines as piecewise cubics, so that their extremes are exact."""

import math
from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

Cubic = tuple[float, float, float, float]
"""Coefficients, the constant first."""

NO_CUBIC: Cubic = (0.0, 0.0, 0.0, 0.0)


def value_of(cubic: Cubic, x: float) -> float:
    return cubic[0] + x * (cubic[1] + x * (cubic[2] + x * cubic[3]))


def added(first: Cubic, second: Cubic, factor: float = 1.0) -> Cubic:
    return (
        first[0] + factor * second[0],
        first[1] + factor * second[1],
        first[2] + factor * second[2],
        first[3] + factor * second[3],
    )


def shifted_power(origin: float, power: int) -> Cubic:
    """(x − origin) to that power."""
    a, b, c, d = (math.comb(power, k) * (-origin) ** max(power - k, 0) for k in range(4))
    return a, b, c, d


def turning_points(cubic: Cubic, low: float, high: float) -> list[float]:
    c, b, a = cubic[1], 2 * cubic[2], 3 * cubic[3]
    discriminant = b * b - 4 * a * c
    if discriminant <= 0:
        return []
    # This form stays accurate where the cubic term all but cancels.
    half = -(b + math.copysign(math.sqrt(discriminant), b)) / 2
    return sorted(x for x in ([c / half, half / a] if a else [c / half]) if low < x < high)


class Curve(NamedTuple):
    breaks: Sequence[float]
    cubics: Sequence[Cubic]
    """One between each two breaks."""

    def parts(self) -> Iterator[tuple[float, float, Cubic]]:
        return (
            (low, high, cubic) for (low, high), cubic in zip(pairwise(self.breaks), self.cubics, strict=True)
        )

    def at(self, x: float, *, from_left: bool = False) -> float:
        index = (bisect_left if from_left else bisect_right)(self.breaks, x) - 1
        return value_of(self.cubics[min(max(index, 0), len(self.cubics) - 1)], x)

    def slope(self) -> "Curve":
        return Curve(self.breaks, [(cubic[1], 2 * cubic[2], 3 * cubic[3], 0.0) for cubic in self.cubics])

    def corner_points(self) -> list[tuple[float, float]]:
        """The ends and turning points of every part; all extremes are among them."""
        return [
            (x, value_of(cubic, x))
            for low, high, cubic in self.parts()
            for x in (low, *turning_points(cubic, low, high), high)
        ]

    def peak(self) -> tuple[float, float]:
        """Where the curve is highest, and its value there."""
        return max(self.corner_points(), key=lambda point: point[1])

    def outline(self, steps: int = 48) -> list[tuple[float, float]]:
        """Points for a drawing, among them both sides of every jump and every extreme."""
        step = (self.breaks[-1] - self.breaks[0]) / steps
        points = []
        for low, high, cubic in self.parts():
            count = math.ceil((high - low) / step) if cubic[2] or cubic[3] else 1
            places = [low + (high - low) * index / count for index in range(count + 1)]
            points += [(x, value_of(cubic, x)) for x in sorted([*places, *turning_points(cubic, low, high)])]
        return points

"""Moment and shear lines as piecewise cubics, so that their extremes are exact."""

import math
from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Iterator, Sequence
from functools import partial, reduce
from itertools import pairwise
from typing import NamedTuple

from nachweis.sheet.solvers import find_root
from nachweis.sheet.text import Text

Cubic = tuple[float, float, float, float]
"""Coefficients, the constant first."""

ORDINATE = Text("Grenzlinie an dieser Stelle", "Envelope at that place")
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
    a, b, c, d = 1.0, 0.0, 0.0, 0.0
    for _ in range(power):
        a, b, c, d = -origin * a, a - origin * b, b - origin * c, c - origin * d
    return a, b, c, d


def _quadratic_zeros(c: float, b: float, a: float) -> list[float]:
    """Where c + b·x + a·x² changes its sign. This form stays accurate where a all but cancels."""
    discriminant = b * b - 4 * a * c
    if discriminant <= 0:
        return []
    half = -(b + math.copysign(math.sqrt(discriminant), b)) / 2
    return sorted([c / half, half / a]) if a else [c / half]


def turning_points(cubic: Cubic, low: float, high: float) -> list[float]:
    return [x for x in _quadratic_zeros(cubic[1], 2 * cubic[2], 3 * cubic[3]) if low < x < high]


def zeros(cubic: Cubic, low: float, high: float) -> list[float]:
    """Where the cubic changes its sign, apart from noise at the ends."""
    if cubic[3]:
        found = []
        for start, end in pairwise([low, *turning_points(cubic, low, high), high]):
            if (first := value_of(cubic, start)) * value_of(cubic, end) < 0:
                rising = cubic if first < 0 else added(NO_CUBIC, cubic, -1)
                found.append(find_root(partial(value_of, rising), start, end))
    else:
        found = _quadratic_zeros(*cubic[:3])
    margin = 1e-9 * (high - low)
    return [x for x in found if low + margin < x < high - margin]


class Curve(NamedTuple):
    breaks: Sequence[float]
    cubics: Sequence[Cubic]
    """One between each two breaks."""

    def parts(self) -> Iterator[tuple[float, float, Cubic]]:
        return (
            (low, high, cubic) for (low, high), cubic in zip(pairwise(self.breaks), self.cubics, strict=True)
        )

    def at(self, x: float, *, from_left: bool = False) -> float:
        return value_of(self.cubic_at(x, from_left=from_left), x)

    def higher_at(self, x: float) -> float:
        """Of its two values where it jumps."""
        return max(self.at(x), self.at(x, from_left=True))

    def cubic_at(self, x: float, *, from_left: bool = False) -> Cubic:
        """Beyond the ends, the outer parts go on."""
        return self.cubics[
            (bisect_left if from_left else bisect_right)(self.breaks, x, 1, len(self.cubics)) - 1
        ]

    def scaled(self, factor: float) -> "Curve":
        return Curve(self.breaks, [added(NO_CUBIC, cubic, factor) for cubic in self.cubics])

    def plus(self, other: "Curve", factor: float = 1.0) -> "Curve":
        breaks = sorted({*self.breaks, *other.breaks})
        middles = [(low + high) / 2 for low, high in pairwise(breaks)]
        return Curve(breaks, [added(self.cubic_at(x), other.cubic_at(x), factor) for x in middles])

    def times(self, linear: "Curve") -> "Curve":
        """For a curve of at most the second degree."""
        breaks = sorted({*self.breaks, *linear.breaks})
        cubics = []
        for x in ((low + high) / 2 for low, high in pairwise(breaks)):
            (a, b, c, _), (level, slope, _, _) = self.cubic_at(x), linear.cubic_at(x)
            cubics.append((a * level, b * level + a * slope, c * level + b * slope, c * slope))
        return Curve(breaks, cubics)

    def between(self, low: float, high: float) -> "Curve":
        breaks = [low, *self.breaks[bisect_right(self.breaks, low) : bisect_left(self.breaks, high)], high]
        return Curve(breaks, [self.cubic_at((start + end) / 2) for start, end in pairwise(breaks)])

    def mirrored(self) -> "Curve":
        """Measured from the other end."""
        end, cubics = self.breaks[-1], []
        for cubic in reversed(self.cubics):
            cubics.append(NO_CUBIC)
            for power, coefficient in enumerate(cubic):
                cubics[-1] = added(cubics[-1], shifted_power(end, power), coefficient * (-1) ** power)
        return Curve([end - x for x in reversed(self.breaks)], cubics)

    def positive_part(self) -> "Curve":
        return envelope(line(self.breaks[0], self.breaks[-1], 0.0, 0.0), [self], 1)

    def integral(self) -> float:
        return sum(
            coefficient * (high ** (power + 1) - low ** (power + 1)) / (power + 1)
            for low, high, cubic in self.parts()
            for power, coefficient in enumerate(cubic)
        )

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

    def trough(self) -> tuple[float, float]:
        return min(self.corner_points(), key=lambda point: point[1])

    def outline(self, steps: int = 48) -> list[tuple[float, float]]:
        """Points for a drawing, among them both sides of every jump and every extreme."""
        step = (self.breaks[-1] - self.breaks[0]) / steps
        points = []
        for low, high, cubic in self.parts():
            count = math.ceil((high - low) / step) if cubic[2] or cubic[3] else 1
            places = [low + (high - low) * index / count for index in range(count + 1)]
            points += [(x, value_of(cubic, x)) for x in sorted([*places, *turning_points(cubic, low, high)])]
        return points


def line(low: float, high: float, first: float, last: float) -> Curve:
    slope = (last - first) / (high - low)
    return Curve([low, high], [(first - slope * low, slope, 0.0, 0.0)])


def joined(curves: Sequence[Curve]) -> Curve:
    """Each starts where the one before it ends."""
    breaks = [curves[0].breaks[0], *(x for curve in curves for x in curve.breaks[1:])]
    return Curve(breaks, [cubic for curve in curves for cubic in curve.cubics])


def summed(curves: Iterable[Curve]) -> Curve:
    return reduce(Curve.plus, curves)


def envelopes(base: Curve, options: Sequence[Curve]) -> tuple[Curve, Curve]:
    """The highest and the lowest that `base` becomes with any combination of the options."""
    breaks, upper, lower = [base.breaks[0]], [], []
    for low, high in pairwise(sorted({x for curve in (base, *options) for x in curve.breaks})):
        always, *local = (curve.cubic_at((low + high) / 2) for curve in (base, *options))
        cuts = sorted({x for cubic in local for x in zeros(cubic, low, high)})
        for start, end in pairwise([low, *cuts, high]):
            middle, highest, lowest = (start + end) / 2, always, always
            for cubic in local:
                if (size := value_of(cubic, middle)) > 0:
                    highest = added(highest, cubic)
                elif size < 0:
                    lowest = added(lowest, cubic)
            breaks.append(end)
            upper.append(highest)
            lower.append(lowest)
    return Curve(breaks, upper), Curve(breaks, lower)


def envelope(base: Curve, options: Sequence[Curve], sign: int) -> Curve:
    return envelopes(base, options)[sign < 0]


def lower_of(first: Curve, second: Curve) -> Curve:
    return envelope(first, [second.plus(first, -1)], -1)

"""The three-hinged arch as numbers. x runs from the left springing; heights count from its level."""

import math
from bisect import bisect_left
from collections.abc import Callable, Sequence
from itertools import pairwise
from typing import NamedTuple

from nachweis.statics.linear_load import resultant

Point = tuple[float, float]
Shape = Callable[[float], Point]
"""From x to the height above the chord, and the axis's angle against the horizontal."""


class Arch(NamedTuple):
    span: float
    hinge: float
    step: float
    """The right springing's height."""
    shape: Shape

    def height(self, x: float) -> float:
        return self.shape(x)[0] + self.step * x / self.span


def parabola(span: float, hinge: float, rise: float, step: float) -> Shape:
    factor = rise / (hinge * (span - hinge))
    return lambda x: (factor * x * (span - x), math.atan(factor * (span - 2 * x) + step / span))


def circle(span: float, rise: float) -> Shape:
    radius = span**2 / (8 * rise) + rise / 2

    def at(x: float) -> Point:
        above_centre = math.sqrt(max(radius**2 - (x - span / 2) ** 2, 0))
        return above_centre - radius + rise, math.atan2(span / 2 - x, above_centre)

    return at


def polygon(points: Sequence[Point], step: float) -> Shape:
    """At a given point the slope is the central difference, as Beyer takes it."""
    xs = [x for x, _ in points]

    def at(x: float) -> Point:
        index = min(max(bisect_left(xs, x - 1e-7), 1), len(xs) - 1)
        (x_0, y_0), (x_1, y_1) = points[index - 1], points[index]
        y = y_0 + (y_1 - y_0) * (x - x_0) / (x_1 - x_0)
        if abs(x - x_1) < 1e-6 and index + 1 < len(xs):
            x_1, y_1 = points[index + 1]
        return y, math.atan((y_1 - y_0) / (x_1 - x_0) + step / xs[-1])

    return at


class Strip(NamedTuple):
    """Downwards, per length of plan; a single force where it has no length."""

    start: float
    end: float
    first: float
    last: float

    def left_of(self, arch: Arch, x: float, height: float) -> tuple[float, float, float]:
        """Its downward and rightward parts left of x, and their hogging moment about the point."""
        if self.end == self.start:
            return (self.first, 0, self.first * (x - self.start)) if self.start < x else (0, 0, 0)
        reach = min(max(x - self.start, 0), self.end - self.start)
        slope = (self.last - self.first) / (self.end - self.start)
        force, moment = resultant(self.first, slope, reach, x - self.start)
        return force, 0, moment


class Wind(NamedTuple):
    """Per length of height, inwards on the side between a springing and the highest point."""

    size: float
    is_from_left: bool
    crest: float

    def left_of(self, arch: Arch, x: float, height: float) -> tuple[float, float, float]:
        start, end = (0, self.crest) if self.is_from_left else (self.crest, arch.span)
        low, high = arch.height(start), arch.height(min(max(x, start), end))
        force = self.size * (high - low)
        return 0, force, force * (height - (low + high) / 2)


Load = Strip | Wind


class Forces(NamedTuple):
    N: float
    Q: float
    M: float


class Loaded:
    """The arch under one set of loads. Thrusts point towards the span."""

    def __init__(self, arch: Arch, loads: Sequence[Load]) -> None:
        self.arch, self._loads = arch, loads
        down, right, about_end = self._left_of(arch.span * (1 + 1e-13), arch.step)
        crown = arch.height(arch.hinge)
        about_hinge = self._left_of(arch.hinge, crown)[2]
        self.H_a = (about_end * arch.hinge / arch.span - about_hinge) / arch.shape(arch.hinge)[0]
        self.A = (about_end + self.H_a * arch.step) / arch.span
        self.B, self.H_b = down - self.A, self.H_a + right
        # With a tie along the chord, the right springing slides.
        self.B_tied = self.B + self.H_b * arch.step / arch.span
        self.A_tied = down - self.B_tied
        self.H_a_tied, self.H_b_tied = -right, 0.0

    def _left_of(self, x: float, height: float) -> tuple[float, float, float]:
        parts = [load.left_of(self.arch, x, height) for load in self._loads]
        down, right, moment = (math.fsum(part[index] for part in parts) for index in range(3))
        return down, right, moment

    def at(self, x: float) -> Forces:
        height, angle = self.arch.height(x), self.arch.shape(x)[1]
        down, right, moment = self._left_of(x, height)
        up, thrust = self.A - down, self.H_a + right
        return Forces(
            -up * math.sin(angle) - thrust * math.cos(angle),
            up * math.cos(angle) - thrust * math.sin(angle),
            self.A * x - self.H_a * height - moment,
        )

    def simple_beam_moment(self, x: float) -> float:
        return self.at(x).M + self.H_a * self.arch.shape(x)[0]


Effect = Callable[[Loaded], float]


class InfluenceLine:
    """Of an effect at the section x. It is straight between the springings, the section and the hinge."""

    def __init__(self, arch: Arch, x: float, effect: Effect) -> None:
        beside = 1e-9 * arch.span
        places = sorted({0.0, arch.hinge, arch.span, max(x - beside, 0), min(x + beside, arch.span)})
        self.points = [(place, effect(Loaded(arch, [Strip(place, place, 1, 1)]))) for place in places]

    def at(self, x: float) -> float:
        for (x_0, y_0), (x_1, y_1) in pairwise(self.points):
            if x_0 <= x <= x_1:
                return y_0 + (y_1 - y_0) * (x - x_0) / (x_1 - x_0)
        return 0.0

    def harmful(self, load: Strip) -> list[Load]:
        """The parts of a divisible load that lie over positive ordinates."""
        if load.start == load.end:
            return [load] if self.at(load.start) > 0 else []
        parts: list[Load] = []
        slope = (load.last - load.first) / (load.end - load.start)
        for (x_0, y_0), (x_1, y_1) in pairwise(self.points):
            if max(y_0, y_1) <= 0:
                continue
            divide = x_0 + (x_1 - x_0) * y_0 / (y_0 - y_1) if min(y_0, y_1) < 0 else 0
            start, end = (
                max(x_0 if y_0 >= 0 else divide, load.start),
                min(x_1 if y_1 >= 0 else divide, load.end),
            )
            if start < end:
                parts.append(
                    Strip(start, end, *(load.first + slope * (x - load.start) for x in (start, end)))
                )
        return parts

    def worst_position(self, axles: Sequence[Point]) -> list[Load]:
        """One axle stands on a corner of the line. Each is its distance behind the first, and its load."""
        span = self.points[-1][0]
        positions = [
            [(corner + way * (offset - own), load) for offset, load in axles]
            for corner, _ in self.points
            for own, _ in axles
            for way in (1, -1)
        ]
        worst = max([[], *positions], key=lambda position: sum(load * self.at(x) for x, load in position))
        return [Strip(x, x, load, load) for x, load in worst if 0 <= x <= span]

"""The concrete outline of a section, seen from its compressed face."""

import math
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from nachweis.sheet.drawing import Point
from nachweis.sheet.expression import PI, ZERO, Expr, sqrt
from nachweis.sheet.values import Value


class Flange(NamedTuple):
    width: Value
    depth: Value
    is_one_sided: bool = False
    haunch: Value | None = None


class Prism(NamedTuple):
    """A rectangle, or a T whose flange lies at the top."""

    web: Value
    depth: Value
    flange: Flange | None = None
    counts_web: bool = False
    """Whether the web below the flange takes compression. Riepert neglects it."""
    plain_depth: Value | None = None
    """Without the haunch. A thin slab stays a thin slab for its allowable stresses."""

    def area(self) -> Expr:
        rectangle = self.web * self.depth
        return rectangle + self._overhang(self.flange) if self.flange else rectangle

    def first_moment(self, *, from_top: bool) -> Expr:
        rectangle = self.web * self.depth**2 / 2
        if self.flange is None:
            return rectangle
        return rectangle + self._overhang(self.flange) * self._flange_centre(self.flange, from_top)

    def second_moment(self, axis: Expr, *, from_top: bool) -> Expr:
        rectangle = self.web * (axis**3 + (self.depth - axis) ** 3) / 3
        if self.flange is None:
            return rectangle
        distance = axis - self._flange_centre(self.flange, from_top)
        return rectangle + self._overhang(self.flange) * (self.flange.depth**2 / 12 + distance**2)

    def zone_moment(self, x: Expr, order: int, *, from_top: bool) -> Expr:
        """The first or second moment of the compression zone about the neutral axis."""
        power = order + 1
        if self.flange is None:
            return self.web * x**power / power
        b, d = self.flange.width, self.flange.depth
        if not from_top:
            reach = x - self.depth + d
            overhang = (b - self.web) * reach**power / power if reach.value > 0 else ZERO
            return self.web * x**power / power + overhang
        if x.value <= d.value:
            return b * x**power / power
        if self.counts_web:
            return (b * x**power - (b - self.web) * (x - d) ** power) / power
        return b * (x**power - (x - d) ** power) / power

    def _overhang(self, flange: Flange) -> Expr:
        return (flange.width - self.web) * flange.depth

    def _flange_centre(self, flange: Flange, from_top: bool) -> Expr:
        return flange.depth / 2 if from_top else self.depth - flange.depth / 2


class Round(NamedTuple):
    """A circle, or a regular octagon bent about an axis parallel to two of its sides."""

    depth: Value
    is_octagon: bool

    def area(self) -> Expr:
        return 2 * (sqrt(2) - 1) * self.depth**2 if self.is_octagon else PI * self.depth**2 / 4

    def central_second_moment(self) -> Expr:
        return (4 * sqrt(2) - 5) * self.depth**4 / 12 if self.is_octagon else PI * self.depth**4 / 64

    def corners(self) -> list[Point]:
        """The octagon's corners about its centre."""
        radius = self.depth.value / 2 / math.cos(math.pi / 8)
        angles = (math.pi / 8 + index * math.pi / 4 for index in range(8))
        return [(radius * math.cos(angle), radius * math.sin(angle)) for angle in angles]

    def zone_moments(self, x: float) -> tuple[float, float]:
        """The first and second moment of the compression zone about the neutral axis."""
        depth = self.depth.value
        if not self.is_octagon:
            return _segment_moments(depth / 2, x)
        side = depth * (math.sqrt(2) - 1)
        chamfer = (depth - side) / 2
        return _strip_moments([(0, side), (chamfer, depth), (depth - chamfer, depth), (depth, side)], x)


Outline = Prism | Round


def _segment_moments(radius: float, x: float) -> tuple[float, float]:
    cos = 1 - x / radius  # below -1 where the whole circle is compressed
    angle = math.acos(max(cos, -1))
    sin = math.sin(angle)
    first = radius**3 * (sin - sin**3 / 3 - angle * cos)
    second = radius**4 * (angle * (1 / 4 + cos**2) - sin * cos * (5 / 4 - sin**2 / 6))
    return first, second


def _strip_moments(widths: Sequence[Point], x: float) -> tuple[float, float]:
    """For widths that vary linearly between the given depths; Simpson's rule is exact for these cubics."""
    first = second = 0.0
    for (top, top_width), (bottom, bottom_width) in pairwise(widths):
        end = max(top, min(bottom, x))
        for depth, weight in ((top, 1), ((top + end) / 2, 4), (end, 1)):
            width = top_width + (bottom_width - top_width) * (depth - top) / (bottom - top)
            area = width * weight * (end - top) / 6
            first, second = first + area * (x - depth), second + area * (x - depth) ** 2
    return first, second

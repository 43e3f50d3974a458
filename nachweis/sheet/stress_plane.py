"""A rectangle that takes no tension, with or without bars, under a force and moments about both axes.

u and v run from −1 to 1 across the two sides. Compression is positive.
"""

import math
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from nachweis.sheet.solvers import solve_linear
from nachweis.sheet.symbols import symbol

PLANE = (
    symbol("sigma_0", "kg/cm2", "Spannungsebene in der Mitte", "Plane of stress at the centre"),
    symbol("sigma_along", "kg/cm2", "Spannungszuwachs zum Rand", "Gain of stress towards the edge", "Δσ"),
    symbol(
        "sigma_across",
        "kg/cm2",
        "Spannungszuwachs zum anderen Rand",
        "Gain of stress towards the other edge",
        "Δσ_q",
    ),
)

Point = tuple[float, float]
Triple = tuple[float, float, float]

_SQUARE = ((-1.0, -1.0), (1.0, -1.0), (1.0, 1.0), (-1.0, 1.0))
_MOST_STEPS, _SETTLED = 300, 1e-11


class Plane(NamedTuple):
    """The stress at the centre, and what it gains towards each edge."""

    mean: float
    along: float
    across: float

    def at(self, point: Point) -> float:
        return self.mean + self.along * point[0] + self.across * point[1]

    @property
    def pressed_share(self) -> float:
        return _integrals(_pressed(_SQUARE, self))[0][0] / 4

    def beyond(self, cut: Point, start: float) -> tuple[float, float]:
        """Of the pressure where cut · (u, v) exceeds `start`: its mean over the whole face, and that times its arm."""
        arm = Plane(-start, *cut)
        sums = _times(_integrals(_pressed(_pressed(_SQUARE, self), arm)), self)
        return sums[0] / 4, sum(a * b for a, b in zip(sums, arm, strict=True)) / 4


def stress_plane(area: float, bars: Sequence[tuple[float, Point]], forces: Triple) -> Plane | None:
    """`forces` are P and each moment over half its side; bars have their n-fold areas. None without equilibrium."""
    plane = Plane(1.0, 0.0, 0.0)
    for _ in range(_MOST_STEPS):
        solution = solve_linear(_stiffness(area, bars, plane), [[force] for force in forces])
        if solution is None:
            return None
        before, plane = plane, Plane(*(row[0] for row in solution))
        if math.dist(before, plane) <= _SETTLED * math.hypot(*plane):
            return plane
    return None


def resultants(area: float, bars: Sequence[tuple[float, Point]], plane: Plane) -> list[float]:
    return _times(_stiffness(area, bars, plane), plane)


def _times(matrix: Sequence[Sequence[float]], plane: Plane) -> list[float]:
    return [sum(a * b for a, b in zip(row, plane, strict=True)) for row in matrix]


def _stiffness(area: float, bars: Sequence[tuple[float, Point]], plane: Plane) -> list[list[float]]:
    concrete = _integrals(_pressed(_SQUARE, plane))
    return [
        [
            area / 4 * concrete[i][k] + sum(size * (1, *at)[i] * (1, *at)[k] for size, at in bars)
            for k in range(3)
        ]
        for i in range(3)
    ]


def _pressed(corners: Sequence[Point], plane: Plane) -> list[Point]:
    kept = []
    for first, last in zip(corners, [*corners[1:], *corners[:1]], strict=True):
        start, end = plane.at(first), plane.at(last)
        if start >= 0:
            kept.append(first)
        if start * end < 0:
            share = start / (start - end)
            kept.append((first[0] + share * (last[0] - first[0]), first[1] + share * (last[1] - first[1])))
    return kept


def _integrals(corners: Sequence[Point]) -> list[list[float]]:
    """Of the products of 1, u and v over a convex polygon. The middles of a triangle's sides are exact for them."""
    found = [[0.0] * 3 for _ in range(3)]
    for b, c in pairwise(corners[1:]):
        a = corners[0]
        third = abs((b[0] - a[0]) * (c[1] - a[1]) - (c[0] - a[0]) * (b[1] - a[1])) / 6
        for p, q in ((a, b), (b, c), (c, a)):
            shape = 1, (p[0] + q[0]) / 2, (p[1] + q[1]) / 2
            for i in range(3):
                for k in range(3):
                    found[i][k] += third * shape[i] * shape[k]
    return found

"""Loads on a beam, and the formulas of one load on one span."""

from collections.abc import Sequence
from itertools import pairwise
from typing import Literal, NamedTuple

from nachweis.sheet.curves import NO_CUBIC, Cubic, Curve, added, shifted_power
from nachweis.sheet.expression import ZERO, Expr, exceeds, total
from nachweis.sheet.values import Value

Kind = Literal["dead", "live"]
Acting = Kind | Literal["relief"]
"""Relief is the upward load that variable load on another member can cause. It acts apart from live load."""
Shape = Literal["point", "uniform", "rising", "falling", "couple"]


class PointLoad(NamedTuple):
    kind: Acting
    number: str
    force: Value
    at: Expr
    starts_stretch: bool = False
    """On the border of two stretches it belongs to the right one."""


class LineLoad(NamedTuple):
    """Varies linearly from `left` to `right`. Without `start` or `end` it reaches that end of the beam."""

    kind: Acting
    number: str
    left: Expr
    right: Expr
    start: Expr | None = None
    end: Expr | None = None

    @property
    def is_uniform(self) -> bool:
        return self.left is self.right

    @property
    def is_everywhere(self) -> bool:
        return self.is_uniform and self.start is None and self.end is None


class Couple(NamedTuple):
    """An applied moment, anticlockwise."""

    kind: Acting
    number: str
    moment: Expr
    at: Expr
    thrust: Expr = ZERO
    """The horizontal force that causes it, to the right."""


Load = PointLoad | LineLoad | Couple


class Piece(NamedTuple):
    """A load of one simple shape, measured from the left end of its span."""

    shape: Shape
    intensity: Expr
    start: Expr
    length: Expr
    resultant: Expr
    centroid: Expr

    @property
    def end(self) -> float:
        return self.start.value + self.length.value

    def covers(self, l: Value) -> bool:
        return self.shape == "uniform" and self.length is l

    def reaction(self, l: Value, *, left: bool) -> Expr:
        """On a simple span."""
        if self.covers(l):
            return self.intensity * l / 2
        if self.shape == "couple":
            return self.intensity / l if left else -self.intensity / l
        return self.resultant * (l - self.centroid) / l if left else self.resultant * self.centroid / l

    def load_term(self, l: Value, *, left: bool) -> Expr:
        """Of the three-moment equation at that end: 6·E·J/l times the end rotation of the simple span."""
        if self.covers(l):
            return self.intensity * l**2 / 4
        s, c = l - self.centroid if left else self.centroid, self.length
        if self.shape == "couple":
            return self.intensity * (1 - 3 * s**2 / l**2 if left else 3 * s**2 / l**2 - 1)
        spread = c**2 / (4 if self.shape == "uniform" else 6)
        skew = ZERO if self.shape == "uniform" else c**3 / 135
        if self.shape == ("rising" if left else "falling"):
            skew = -skew
        return self.resultant * (s * (l**2 - s**2 - spread) + skew) / l**2

    def force_up_to(self, x: Expr) -> Expr | None:
        """None where the load starts at x or beyond."""
        if not exceeds(x.value, self.start.value):
            return None
        if not exceeds(self.end, x.value):
            return self.resultant
        q, u, c = self.intensity, x - self.start, self.length
        return {"uniform": q * u, "rising": q * u**2 / (2 * c), "falling": q * u * (1 - u / (2 * c))}[
            self.shape
        ]

    def moment_up_to(self, x: Expr, *, is_beyond: bool = False) -> Expr | None:
        """About x, of the part of the load to its left. `is_beyond` looks just right of a couple that stands at x."""
        if self.shape == "couple":
            is_passed = not exceeds(self.end, x.value) if is_beyond else exceeds(x.value, self.end)
            return self.intensity if is_passed else None
        if not exceeds(x.value, self.start.value):
            return None
        if not exceeds(self.end, x.value):
            return self.resultant * (x - self.centroid)
        q, u, c = self.intensity, x - self.start, self.length
        by_shape = {
            "uniform": q * u**2 / 2,
            "rising": q * u**3 / (6 * c),
            "falling": q * u**2 * (3 - u / c) / 6,
        }
        return by_shape[self.shape]

    def moment_cubic(self, x: float) -> Cubic:
        """`moment_up_to` as a polynomial, valid between the breaks on either side of x."""
        start, q = self.start.value, self.intensity.value
        if x <= start:
            return NO_CUBIC
        if self.shape == "couple":
            return q, 0.0, 0.0, 0.0
        if x >= self.end:
            return added(NO_CUBIC, shifted_power(self.centroid.value, 1), self.resultant.value)
        at_start = 0.0 if self.shape == "rising" else q
        at_end = 0.0 if self.shape == "falling" else q
        block = added(NO_CUBIC, shifted_power(start, 2), at_start / 2)
        return added(block, shifted_power(start, 3), (at_end - at_start) / (6 * self.length.value))

    def stands_on(self, x: float) -> bool:
        return self.shape == "point" and not exceeds(self.start.value, x) and not exceeds(x, self.start.value)


def simple_reaction(pieces: Sequence[Piece], l: Value, *, left: bool) -> Expr:
    return total(piece.reaction(l, left=left) for piece in pieces)


def force_up_to(pieces: Sequence[Piece], x: Expr) -> Expr:
    return total(filter(None, (piece.force_up_to(x) for piece in pieces)))


def moment_at(
    pieces: Sequence[Piece], x: Expr, M_left: Expr, Q_left: Expr, *, is_beyond: bool = False
) -> Expr:
    """From the free body to the left of x."""
    loads = filter(None, (piece.moment_up_to(x, is_beyond=is_beyond) for piece in pieces))
    return total([M_left, Q_left * x, *(-moment for moment in loads)])


def breaks_of(pieces: Sequence[Piece], length: float) -> list[float]:
    breaks = [0.0]
    for x in sorted(x for piece in pieces for x in (piece.start.value, piece.end)):
        if exceeds(x, breaks[-1]) and exceeds(length, x):
            breaks.append(x)
    return [*breaks, length]


def moment_curve(pieces: Sequence[Piece], breaks: Sequence[float], M_left: float, Q_left: float) -> Curve:
    """In one sweep: a load that has been passed adds the same to all that follows."""
    ahead, cubics = sorted(pieces, key=lambda piece: -piece.start.value), []
    begun: list[Piece] = []
    passed: Cubic = (M_left, Q_left, 0.0, 0.0)
    for x in ((low + high) / 2 for low, high in pairwise(breaks)):
        while ahead and ahead[-1].start.value < x:
            begun.append(ahead.pop())
        for piece in (piece for piece in begun if piece.end <= x):
            passed = added(passed, piece.moment_cubic(x), -1)
        begun, cubic = [piece for piece in begun if piece.end > x], passed
        for piece in begun:
            cubic = added(cubic, piece.moment_cubic(x), -1)
        cubics.append(cubic)
    return Curve(breaks, cubics)

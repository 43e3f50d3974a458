"""A plane frame and its load cases.

x points right and y up. A bar's bottom is its right-hand side from start to end. N is positive in tension,
and M where it stretches the bottom.
"""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from nachweis.statics.linear_load import resultant

Array = NDArray[np.float64]
Point = tuple[float, float]
X, Y, ROTATION = range(3)
"""The freedoms of a node. Rotations and couples count anticlockwise."""

_UPRIGHT = 1e-9
_STEEP = 0.7
"""The sine from which a bar is a post."""
STRAIGHT = 0.02
"""The sine of a kink that makes no frame."""


class Taper(NamedTuple):
    """A straight haunch: its length, and the depth at the node over the bar's own."""

    length: float = 0.0
    ratio: float = 1.0


class Bar(NamedTuple):
    start: int
    end: int
    axial_stiffness: float
    bending_stiffness: float
    hinges: tuple[bool, bool] = (False, False)
    tapers: tuple[Taper, Taper] = (Taper(), Taper())
    is_tie: bool = False


class Frame(NamedTuple):
    nodes: Sequence[Point]
    bars: Sequence[Bar]
    supports: Mapping[tuple[int, int], float]
    """The stiffness by node and freedom; infinite where it is rigid."""

    def axis(self, index: int) -> tuple[float, float, float]:
        """Length, cosine and sine."""
        (x_0, y_0), (x_1, y_1) = self.nodes[self.bars[index].start], self.nodes[self.bars[index].end]
        length = math.hypot(x_1 - x_0, y_1 - y_0)
        return length, (x_1 - x_0) / length, (y_1 - y_0) / length

    def is_steep(self, index: int) -> bool:
        return abs(self.axis(index)[2]) >= _STEEP

    def bars_by_node(self) -> list[list[int]]:
        found: list[list[int]] = [[] for _ in self.nodes]
        for index, bar in enumerate(self.bars):
            found[bar.start].append(index)
            found[bar.end].append(index)
        return found

    def sine_between(self, first: int, second: int) -> float:
        (_, cosine, sine), (_, other_cosine, other_sine) = self.axis(first), self.axis(second)
        return abs(cosine * other_sine - sine * other_cosine)

    def framed_bars(self) -> set[int]:
        """Those that are rigidly joined, at once or through others, to a bar of another direction."""
        at_node: dict[int, list[int]] = {}
        for index, bar in enumerate(self.bars):
            for node, is_hinged in zip((bar.start, bar.end), bar.hinges, strict=True):
                at_node.setdefault(node, []).extend([] if is_hinged else [index])
        framed: set[int] = set()
        pending = [bar for bars in at_node.values() if self._turns(bars) for bar in bars]
        while pending:
            if (index := pending.pop()) not in framed:
                framed.add(index)
                pending += [
                    other
                    for node in self.bars[index][:2]
                    if index in at_node[node]
                    for other in at_node[node]
                ]
        return framed

    def _turns(self, bars: Sequence[int]) -> bool:
        return any(self.sine_between(bars[0], bar) > STRAIGHT for bar in bars)

    def depth_gradient(self, index: int, places: Array) -> Array:
        """Of the ratio of depths, along the bar."""
        (first, last), gradient = self.bars[index].tapers, np.zeros_like(places)
        for taper, distance, sense in ((first, places, -1), (last, self.axis(index)[0] - places, 1)):
            if taper.length:
                gradient += sense * (taper.ratio - 1) / taper.length * (distance < taper.length)
        return gradient

    def depth_ratio(self, index: int, places: Array) -> Array:
        (first, last), ratio = self.bars[index].tapers, np.ones_like(places)
        for taper, distance in ((first, places), (last, self.axis(index)[0] - places)):
            if taper.length:
                ratio += (taper.ratio - 1) * np.clip(1 - distance / taper.length, 0, None)
        return ratio


class BarLoad(NamedTuple):
    """A force at `start` if `end` is the same, otherwise a load that changes linearly between them."""

    start: float
    end: float
    first: float
    last: float
    across: float
    """The part that points to the bar's bottom."""
    along: float

    @property
    def is_force(self) -> bool:
        return self.end is self.start or (isinstance(self.end, float | int) and self.end == self.start)

    def left_of(self, places: Array) -> tuple[Array, Array]:
        """The load before each place, and its moment about it."""
        arm = places - self.start
        if self.is_force:
            force: Array = np.where(arm > 0, self.first, 0.0)
            return force, force * arm
        return resultant(self.first, self._slope, np.clip(arm, 0, self.end - self.start), arm)

    @property
    def _slope(self) -> float:
        return (self.last - self.first) / (self.end - self.start)

    def totals(self, length: float) -> tuple[float, float]:
        """Its resultant, and what the bar's start takes of it as a simple beam."""
        arm = length - self.start
        if self.is_force:
            return self.first, self.first * arm / length
        force, about_end = resultant(self.first, self._slope, self.end - self.start, arm)
        return force, about_end / length

    def on_simple_beam(self, length: float, places: Array) -> Array:
        """N, Q and M, with the bar held lengthwise at its start."""
        (whole, at_start), (force, moment) = self.totals(length), self.left_of(places)
        return np.array(
            [
                self.along * (whole - force),
                self.across * (at_start - force),
                self.across * (at_start * places - moment),
            ]
        )


def stack_of(loads: Sequence[BarLoad]) -> BarLoad:
    """Forces, or distributed loads, as one whose numbers are arrays, so that its formulas give them all at once."""
    start, end, *others = np.array(loads, dtype=float).T
    return BarLoad(start, start if loads[0].is_force else end, *others)


@dataclass(slots=True)
class Case:
    on_nodes: dict[tuple[int, int], float] = field(default_factory=dict)
    on_bars: dict[int, list[BarLoad]] = field(default_factory=dict)
    strains: dict[int, tuple[float, float]] = field(default_factory=dict)
    """By bar: the free strain, and the free curvature at its own depth."""
    settlements: dict[tuple[int, int], float] = field(default_factory=dict)

    def load_node(self, node: int, freedom: int, size: float) -> None:
        self.on_nodes[node, freedom] = self.on_nodes.get((node, freedom), 0) + size

    def load_bar(self, bar: int, load: BarLoad) -> None:
        self.on_bars.setdefault(bar, []).append(load)


def directed(frame: Frame, bar: int, extent: Point, sizes: Point, direction: Point = (0, -1)) -> BarLoad:
    _, cosine, sine = frame.axis(bar)
    return BarLoad(
        *extent,
        *sizes,
        direction[0] * sine - direction[1] * cosine,
        direction[0] * cosine + direction[1] * sine,
    )


def without_pushes(frame: Frame, case: Case, sense: int) -> Case:
    """The case without its loads that push to the right (1) or to the left (−1)."""
    rest = Case({key: size for key, size in case.on_nodes.items() if key[1] != X or sense * size <= 0})
    for bar, loads in case.on_bars.items():
        _, cosine, sine = frame.axis(bar)
        for load in loads:
            if sense * (load.across * sine + load.along * cosine) <= _UPRIGHT:
                rest.load_bar(bar, load)
    return rest

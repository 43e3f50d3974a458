"""The figures of a frame."""

import math
from collections.abc import Sequence

import numpy as np

from nachweis.members.base.drafting import pinned_support, scale_bar, scale_to_fit
from nachweis.members.base.influence_sketch import influence_chart
from nachweis.members.frames.bar_checks import BENDING_MOMENT
from nachweis.members.frames.cases import Cases
from nachweis.members.frames.system import System
from nachweis.sheet.drawing import Area, Arrow, Chart, Dot, Drawing, Label, Line, Point
from nachweis.sheet.phrase import Amount
from nachweis.sheet.symbols import Symbol, symbol
from nachweis.statics.frame.buckling import Buckling, Mode
from nachweis.statics.frame.envelope import BarEnvelope, divisions
from nachweis.statics.frame.force_method import Unknown
from nachweis.statics.frame.model import ROTATION, Array, Frame, X, Y
from nachweis.statics.frame.moving import Track
from nachweis.statics.frame.solver import Solution

_HEIGHT, _MOST_LABELLED, _FEW_BARS = 7.0, 16, 6
_ROOM, _HALF_ROOM = (125.0, 70.0), (46.0, 36.0)
REDUNDANT = symbol("X", "", "Überzählige, in t oder tm", "Redundant, in t or tm")


class _Paper:
    def __init__(self, frame: Frame, *, is_diagram: bool = False) -> None:
        """Two diagrams of a small frame share a row."""
        self.frame, (xs, ys) = frame, zip(*frame.nodes, strict=True)
        width, height = max(xs) - min(xs), max(ys) - min(ys)
        self.scale = scale_to_fit(width, height, _ROOM)
        if is_diagram and len(frame.bars) <= _FEW_BARS:
            self.scale = 1 / max(width / _HALF_ROOM[0], height / _HALF_ROOM[1])
        self.drawing = Drawing()

    def node(self, node: int) -> Point:
        x, y = self.frame.nodes[node]
        return x * self.scale, y * self.scale

    def beside(self, bar: int, place: float, offset: float = 0) -> Point:
        """`offset` is in mm, towards the bottom."""
        (x, y), (_, cosine, sine) = self.node(self.frame.bars[bar].start), self.frame.axis(bar)
        return (
            x + place * self.scale * cosine + offset * sine,
            y + place * self.scale * sine - offset * cosine,
        )

    def with_bars(self) -> Drawing:
        self.drawing.add(
            *(
                Line([self.node(b.start), self.node(b.end)], "thin" if b.is_tie else "heavy")
                for b in self.frame.bars
            )
        )
        return self.drawing

    def plot(self, curves: Sequence[tuple[int, Array, Array]], name: Symbol) -> Drawing:
        largest = max(float(np.abs(sizes).max()) for *_, sizes in curves)
        labels: list[tuple[float, Label]] = []
        for bar, places, sizes in curves if largest > 1e-3 else ():
            points = [
                self.beside(bar, s, size * _HEIGHT / largest)
                for s, size in zip(places.tolist(), sizes.tolist(), strict=True)
            ]
            self.drawing.add(
                Area([self.beside(bar, 0), *points, self.beside(bar, float(places[-1]))], "light", "thin")
            )
            index = int(np.argmax(np.abs(sizes) * (1 - 1e-6 * np.abs(places / places[-1] - 0.5))))
            if abs(size := float(sizes[index])) > 0.05 * largest and len(self.frame.bars) <= _MOST_LABELLED:
                along = float(
                    np.clip(places[index], 0.18 * places[-1], 0.82 * places[-1])
                )  # clear of the next bar
                at = self.beside(bar, along, size * _HEIGHT / largest + 4 * np.sign(size))
                # Two bars that meet would both label their common end.
                if not any(
                    math.dist(at, other.at) < 12 and abs(size - known) < 0.05 * largest
                    for known, other in labels
                ):
                    labels.append((size, Label(at, Amount(size, name.unit), backed=True)))
        self.with_bars().add(*(label for _, label in labels))
        return self.drawing


def system_sketch(system: System, cases: Cases | None, redundants: Sequence[Unknown] = ()) -> Drawing:
    paper, frame = _Paper(system.frame, is_diagram=bool(redundants)), system.frame
    drawing, is_small = paper.with_bars(), len(frame.bars) <= _MOST_LABELLED
    held = set(frame.supports) - {(r.owner, r.part) for r in redundants if r.is_reaction}
    for node in sorted({node for node, _ in held}):
        x, y = paper.node(node)
        if (node, ROTATION) in held:
            drawing.add(
                Line([(x - 3, y), (x + 3, y)], "heavy"),
                *(Line([(x + n, y), (x + n - 1.5, y - 1.5)], "thin") for n in (-1.5, 0, 1.5, 3)),
            )
        else:
            drawing.add(*pinned_support((x, y), slides=not {(node, X), (node, Y)} <= held))
    for index, bar in enumerate(frame.bars):
        length = frame.axis(index)[0]
        ends = (1 / paper.scale, length - 1 / paper.scale)
        drawing.add(
            *(
                Dot(paper.beside(index, s), "white")
                for s, hinged in zip(ends, bar.hinges, strict=True)
                if hinged
            )
        )
        if is_small:
            drawing.add(Line([paper.beside(index, share * length, 1) for share in (0.1, 0.9)], "dashed"))
            drawing.add(Label(paper.beside(index, length / 2, 5), system.bars[index].name, backed=True))
    drawing.add(
        *(
            Label((x - 2, y + 1), name, "left")
            for n, name in enumerate(system.node_names)
            for x, y in [paper.node(n)]
            if is_small
        )
    )
    for number, (is_reaction, owner, part) in enumerate(redundants, 1):
        x, y = (
            paper.node(owner)
            if is_reaction
            else paper.beside(owner, frame.axis(owner)[0] * (0.35, 0.05, 0.95)[part])
        )
        drawing.add(
            Dot((x, y), "white"), Label((x + 3, y + 2), REDUNDANT.variant(number), "right", backed=True)
        )
    if cases and is_small:
        _add_loads(paper, cases)
    if redundants:
        return drawing
    drawing.add(
        *scale_bar((paper.node(0)[0], min(y for _, y in frame.nodes) * paper.scale - 11), paper.scale)
    )
    return drawing


def _add_loads(paper: _Paper, cases: Cases) -> None:
    """Arrows say where and which way; the table has the sizes."""
    layers: dict[int, int] = {}
    for label, case in zip(cases.labels, cases.cases, strict=True):
        for bar, loads in () if label.startswith("z") else case.on_bars.items():
            (_, cosine, sine), layer = paper.frame.axis(bar), layers.get(bar, 0)
            if not (shown := [load for load in loads if abs(load.across) > 0.05]):
                continue
            layers[bar] = layer + 1
            for load in shown:
                dx, dy = load.across * sine + load.along * cosine, load.along * sine - load.across * cosine
                for place in np.linspace(load.start, load.end, 9 if load.end > load.start else 1).tolist():
                    x, y = paper.beside(bar, place, -3 - 4.5 * layer)
                    paper.drawing.add(
                        Arrow((x - 1.8 * dx, y - 1.8 * dy), (x + 1.8 * dx, y + 1.8 * dy), "thin")
                    )
            paper.drawing.add(
                Label(
                    paper.beside(
                        bar, shown[0].start + 0.44 * (shown[0].end - shown[0].start) + 1, -3 - 4.5 * layer
                    ),
                    label,
                )
            )
        for (node, freedom), size in case.on_nodes.items():
            (x, y), reach = paper.node(node), 10 * float(np.sign(size))
            tail = (x - reach, y) if freedom == X else (x, y - reach) if freedom == Y else (x + 3, y + 3)
            paper.drawing.add(Arrow(tail, (x, y), "heavy"), Label(tail, label, "above"))


def moment_diagram(solution: Solution, state: Array, *, is_loaded: bool) -> Drawing:
    curves = []
    for bar in range(len(solution.frame.bars)):
        length = solution.frame.axis(bar)[0]
        places, (_, start, end) = divisions(length), state[3 * bar : 3 * bar + 3]
        own = solution.simple_beam(bar, 0, places)[2] if is_loaded else 0
        curves.append((bar, places, start + (end - start) * places / length + own))
    return _Paper(solution.frame, is_diagram=True).plot(curves, BENDING_MOMENT)


def envelope_diagram(frame: Frame, envelopes: Sequence[BarEnvelope], part: int, name: Symbol) -> Drawing:
    curves = []
    for bar, envelope in enumerate(envelopes):
        least, most = envelope.bounds(part)
        curves += [(bar, envelope.places, np.minimum(least, 0)), (bar, envelope.places, np.maximum(most, 0))]
    return _Paper(frame, is_diagram=True).plot(curves, name)


def deflected_shape(solution: Solution) -> Drawing:
    paper, frame, lines = _Paper(solution.frame), solution.frame, []
    moved = solution.displacements[:, 0].reshape(-1, 3)[:, :2]
    for index, bar in enumerate(frame.bars):
        length, cosine, sine = frame.axis(index)
        places = divisions(length)
        chord = moved[bar.start] + np.outer(places / length, moved[bar.end] - moved[bar.start])
        lines.append((index, places, chord + np.outer(solution.sag(index, places)[:, 0], (sine, -cosine))))
    return _with_shifts(paper, lines)


def buckled_shape(analysis: Buckling, mode: Mode) -> Drawing:
    frame, shares = analysis.frame, np.linspace(0, 1, 21)
    lines = [
        (bar, shares * frame.axis(bar)[0], analysis.deflection(mode, bar, shares))
        for bar in range(len(frame.bars))
    ]
    return _with_shifts(_Paper(frame), lines)


def _with_shifts(paper: _Paper, lines: Sequence[tuple[int, Array, Array]]) -> Drawing:
    factor = 5 / (max(float(np.abs(shifts).max()) for *_, shifts in lines) or 1)
    for index, places, shifts in lines:
        points = np.array([paper.beside(index, place) for place in places.tolist()]) + factor * shifts
        paper.drawing.add(Line([(x, y) for x, y in points.tolist()], "dashed"))
    return paper.with_bars()


def influence_line(
    frame: Frame, track: Track, section: tuple[int, float], position: Sequence[Point]
) -> Chart:
    stops = sorted(
        {*track.stops, *(distance for distance, _ in position if 0 <= distance <= track.stops[-1])}
    )
    ordinates = Solution(frame, [track.case([(stop, 1)]) for stop in stops]).along(
        section[0], np.array([section[1]])
    )[2, 0]
    points = list(zip(stops, ordinates.tolist(), strict=True))
    return influence_chart(points, [axle for axle in position if 0 <= axle[0] <= stops[-1]])

"""Laying a figure out: its size, and where each run of a label stands."""

import math
import re
from collections.abc import Callable, Iterator, Sequence
from itertools import pairwise
from typing import Literal, NamedTuple

from nachweis.report.document import Inline, Lettering, Link, Plate, Quoted, Span
from nachweis.report.figures.charts import lay_out, points_of
from nachweis.report.metrics import text_width
from nachweis.sheet.drawing import Area, Arrow, Chart, Circle, Dot, Drawing, Label, Line, Point, Shape
from nachweis.sheet.notation import Notation
from nachweis.sheet.phrase import Phrase
from nachweis.sheet.values import Value

POINT = 25.4 / 72
TYPE_SIZES = {"plain": 8.5, "letter": 8.5, "index": 6.2}
_CAP_HEIGHT, _INDEX_DROP, _GAP = 2.0, 0.55, 1.3
_LARGEST = (166.0, 205.0)
_NUDGES = (0.0, 0.8, 1.6, 2.4, 3.2)
_OUTWARDS = {"above": (0, 1), "below": (0, -1), "left": (-1, 0), "right": (1, 0)}
_MOST_CLEARED = 60_000
"""Labels times lines. A figure beyond it has no room to gain anyway."""


class _Run(NamedTuple):
    text: str
    style: Literal["plain", "letter", "index"]
    value: Value | None

    @property
    def advance(self) -> float:
        return text_width(self.text, self.style == "letter") * TYPE_SIZES[self.style] * POINT


class _Box(NamedTuple):
    left: float
    bottom: float
    right: float
    top: float

    @property
    def corners(self) -> list[Point]:
        return [
            (self.left, self.bottom),
            (self.right, self.bottom),
            (self.right, self.top),
            (self.left, self.top),
        ]

    def meets(self, other: "_Box") -> bool:
        return (
            self.left < other.right
            and other.left < self.right
            and self.bottom < other.top
            and other.bottom < self.top
        )

    def is_crossed_by(self, start: Point, end: Point) -> bool:
        (x_0, y_0), (x_1, y_1) = start, end
        if max(x_0, x_1) < self.left or min(x_0, x_1) > self.right:
            return False
        if max(y_0, y_1) < self.bottom or min(y_0, y_1) > self.top:
            return False
        sides = [(x_1 - x_0) * (y - y_0) - (y_1 - y_0) * (x - x_0) for x, y in self.corners]
        return min(sides) < 0 < max(sides)


def plate_of(figure: Drawing | Chart, write: Callable[[Phrase], Inline], notation: Notation) -> Plate:
    drawing = lay_out(figure, notation) if isinstance(figure, Chart) else figure
    shapes = [part for shape in drawing.shapes for part in _plain_shapes(shape)]
    labels = [shape for shape in drawing.shapes if isinstance(shape, Label)]
    lines = [line for shape in shapes for line in _lines_of(shape)]
    boxes: list[_Box] = []
    lettering: list[Lettering] = []
    for label in labels:
        if runs := _merged(list(_runs(write(label.phrase)))):
            box, is_clear = _place(
                label, runs, boxes, lines if len(lines) * len(labels) < _MOST_CLEARED else []
            )
            boxes.append(box)
            lettering += _lettered(label, runs, box)
            shapes += [Area(box.corners, "white", None)] if label.backed or not is_clear else []
    xs, ys = zip(
        *(point for shape in shapes for point in points_of(shape)),
        *(p for box in boxes for p in box.corners),
        strict=True,
    )
    left, bottom, size = min(xs) - 1, min(ys) - 1, (max(xs) - min(xs) + 2, max(ys) - min(ys) + 2)

    def moved(point: Point) -> Point:
        return point[0] - left, point[1] - bottom

    return Plate(
        size,
        [
            shape._replace(centre=moved(shape.centre))
            if isinstance(shape, Circle)
            else shape._replace(points=list(map(moved, shape.points)))
            for shape in shapes
        ],
        [each._replace(at=moved(each.at)) for each in lettering],
        min(1.0, _LARGEST[0] / size[0], _LARGEST[1] / size[1]),
    )


def _plain_shapes(shape: Shape) -> list[Line | Area | Circle]:
    match shape:
        case Label():
            return []
        case Dot(at, fill):
            return [Circle(at, 0.8, fill, "normal")]
        case Arrow(tail, (x, y), pen):
            length, size = math.dist(tail, (x, y)) or 1.0, 1.3 if pen == "thin" else 2.0
            dx, dy = (tail[0] - x) * size / length, (tail[1] - y) * size / length
            head = [(x, y), (x + dx - dy * 0.3, y + dy + dx * 0.3), (x + dx + dy * 0.3, y + dy - dx * 0.3)]
            return [Line([tail, (x + dx, y + dy)], pen), Area(head, "solid", None)]
    return [shape]


def _lines_of(shape: Line | Area | Circle) -> Iterator[tuple[Point, Point]]:
    if not isinstance(shape, Circle) and shape.pen not in (None, "grid"):
        yield from pairwise([*shape.points, *(shape.points[:1] if isinstance(shape, Area) else ())])


def _runs(
    content: Inline, style: Literal["plain", "letter", "index"] = "plain", value: Value | None = None
) -> Iterator[_Run]:
    for piece in content:
        match piece:
            case str() if piece:
                yield _Run(re.sub(r"\s", "\N{NO-BREAK SPACE}", piece), style, value)
            case Quoted():
                yield from _runs(piece.content, style, piece.value)
            case Span(style="letter" | "index" as own):
                yield from _runs(piece.content, own, value)
            case Span() | Link():
                yield from _runs(piece.content, style, value)


def _merged(runs: Sequence[_Run]) -> list[_Run]:
    merged: list[_Run] = []
    for run in runs:
        if merged and merged[-1][1:] == run[1:]:
            run = run._replace(text=merged.pop().text + run.text)
        merged.append(run)
    return merged


def _place(
    label: Label, runs: Sequence[_Run], taken: Sequence[_Box], lines: Sequence[tuple[Point, Point]]
) -> tuple[_Box, bool]:
    """A label gives way, outwards, to lines and to earlier labels. Returns whether it got clear of the lines."""
    length = sum(run.advance for run in runs)
    width, height = (_CAP_HEIGHT, length) if label.upright else (length, _CAP_HEIGHT)
    x = label.at[0] + {"left": -width - _GAP, "right": _GAP}.get(label.side, -width / 2)
    y = label.at[1] + {"below": -height - _GAP, "above": _GAP}.get(label.side, -height / 2)
    ways = [_OUTWARDS[label.side]] if label.side in _OUTWARDS else [(0, 1), (0, -1)]
    boxes = [
        _Box(
            x + dx * step - 0.3,
            y + dy * step - 0.8,
            x + dx * step + width + _INDEX_DROP,
            y + dy * step + height + 0.4,
        )
        for step in _NUDGES
        for dx, dy in ways
    ]
    free = [box for box in boxes if not any(map(box.meets, taken))] or boxes
    if label.backed or label.side == "centre":
        return free[0], True
    clear = next((box for box in free if not any(box.is_crossed_by(*line) for line in lines)), None)
    return clear or free[0], clear is not None


def _lettered(label: Label, runs: Sequence[_Run], box: _Box) -> Iterator[Lettering]:
    x, y, along = box.left + 0.3, box.bottom + 0.8, 0.0
    for run in runs:
        drop = _INDEX_DROP if run.style == "index" else 0.0
        at = (x + _CAP_HEIGHT + drop, y + along) if label.upright else (x + along, y - drop)
        yield Lettering(at, run.text, run.style, label.upright, run.value)
        along += run.advance

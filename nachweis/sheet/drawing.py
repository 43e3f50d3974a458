"""Figures as plain data. Members describe them; the report draws them."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from nachweis.sheet.phrase import Phrase
from nachweis.sheet.symbols import Symbol

Point = tuple[float, float]
Pen = Literal["heavy", "normal", "thin", "dashed", "axis", "grid"]
Fill = Literal["none", "white", "light", "medium", "solid"]
Side = Literal["above", "below", "left", "right", "centre"]


class Line(NamedTuple):
    points: Sequence[Point]
    pen: Pen = "normal"


class Area(NamedTuple):
    points: Sequence[Point]
    fill: Fill = "light"
    pen: Pen | None = "normal"


class Circle(NamedTuple):
    centre: Point
    radius: float
    fill: Fill = "solid"
    pen: Pen | None = None


class Dot(NamedTuple):
    """A marker, of the same size at any scale."""

    at: Point
    fill: Fill = "solid"


class Arrow(NamedTuple):
    tail: Point
    tip: Point
    pen: Pen = "normal"


class Label(NamedTuple):
    """Words on the given side of a point. `upright` turns them; `backed` hides the lines behind them."""

    at: Point
    phrase: Phrase
    side: Side = "centre"
    upright: bool = False
    backed: bool = False


Shape = Line | Area | Circle | Dot | Arrow | Label


@dataclass(slots=True)
class Drawing:
    """Shapes in millimetres on paper, y upwards. The figure is as large as they need."""

    shapes: list[Shape] = field(default_factory=list)

    def add(self, *shapes: Shape) -> None:
        self.shapes += shapes


class Chart(NamedTuple):
    """Shapes in kg and cm between two scaled axes."""

    x_axis: Symbol
    y_axis: Symbol
    shapes: Sequence[Shape]
    same_scale: bool = False

"""Laying a chart out on paper: its frame, grid and ticks."""

import math
from typing import NamedTuple

from nachweis.sheet.drawing import Area, Arrow, Chart, Circle, Dot, Drawing, Label, Line, Point, Shape
from nachweis.sheet.notation import Notation
from nachweis.sheet.phrase import head
from nachweis.sheet.symbols import Symbol

_WIDTH, _HEIGHT = 132.0, 56.0
_MARGIN, _TICK_ROOM = 0.08, 11.0


class _Axis(NamedTuple):
    symbol: Symbol
    low: float
    high: float
    length: float

    def place(self, value: float) -> float:
        return (value - self.low) * self.length / (self.high - self.low)

    def ticks(self, notation: Notation) -> list[tuple[float, str]]:
        unit = notation.unit(self.symbol.unit)
        low, high = unit.express(self.low), unit.express(self.high)
        least = (high - low) * _TICK_ROOM / self.length
        decade = 10.0 ** math.floor(math.log10(least))
        step = next(factor * decade for factor in (1, 2, 5, 10) if factor * decade >= least)
        numbers = [count * step for count in range(math.ceil(low / step), math.floor(high / step) + 1)]
        return [
            (self.place(number * float(unit.size)), notation.number(round(float(number), 12), 6))
            for number in numbers
        ]


def points_of(shape: Shape) -> list[Point]:
    match shape:
        case Line() | Area():
            return list(shape.points)
        case Circle((x, y), radius):
            return [(x - radius, y - radius), (x + radius, y + radius)]
        case Arrow():
            return [shape.tail, shape.tip]
        case Dot() | Label():
            return [shape.at]


def lay_out(chart: Chart, notation: Notation) -> Drawing:
    x, y = _axes(chart)
    drawing = Drawing()
    for place, number in x.ticks(notation):
        drawing.add(
            Line([(place, 0), (place, _HEIGHT)], "thin" if number == "0" else "grid"),
            Label((place, 0), number, "below"),
        )
    for place, number in y.ticks(notation):
        drawing.add(
            Line([(0, place), (_WIDTH, place)], "thin" if number == "0" else "grid"),
            Label((0, place), number, "left"),
        )
    drawing.add(Label((_WIDTH / 2, -4.5), head(x.symbol), "below"))
    drawing.add(Label((-10, _HEIGHT / 2), head(y.symbol), "left", upright=True))
    drawing.add(*(_on_paper(shape, x, y) for shape in chart.shapes))
    drawing.add(Area([(0, 0), (_WIDTH, 0), (_WIDTH, _HEIGHT), (0, _HEIGHT)], "none", "thin"))
    return drawing


def _axes(chart: Chart) -> tuple[_Axis, _Axis]:
    xs, ys = zip(*(point for shape in chart.shapes for point in points_of(shape)), strict=True)
    width, height = ((max(values) - min(values) or 1.0) * (1 + 2 * _MARGIN) for values in (xs, ys))
    if chart.same_scale:
        per_millimetre = max(width / _WIDTH, height / _HEIGHT)
        width, height = per_millimetre * _WIDTH, per_millimetre * _HEIGHT
    x, y = (min(xs) + max(xs)) / 2, (min(ys) + max(ys)) / 2
    return (
        _Axis(chart.x_axis, x - width / 2, x + width / 2, _WIDTH),
        _Axis(chart.y_axis, y - height / 2, y + height / 2, _HEIGHT),
    )


def _on_paper(shape: Shape, x: _Axis, y: _Axis) -> Shape:
    points = [(x.place(across), y.place(up)) for across, up in points_of(shape)]
    match shape:
        case Line() | Area():
            return shape._replace(points=points)
        case Circle():
            centre = (x.place(shape.centre[0]), y.place(shape.centre[1]))
            return shape._replace(centre=centre, radius=centre[0] - points[0][0])
        case Arrow():
            return shape._replace(tail=points[0], tip=points[1])
        case Dot():
            return shape._replace(at=points[0])
        case Label():
            return shape._replace(at=points[0], backed=True)

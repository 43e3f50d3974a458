"""An influence line with the loads that stand on it."""

from collections.abc import Sequence

from nachweis.sheet.drawing import Area, Arrow, Chart, Label, Point, Shape
from nachweis.sheet.phrase import Amount
from nachweis.sheet.symbols import symbol
from nachweis.sheet.units import unit_named

_DISTANCE = symbol("x", "m", "Weg", "Distance")
_ORDINATE = symbol("eta", "m", "Einflussordinate", "Influence ordinate")


def influence_chart(points: Sequence[Point], axles: Sequence[Point]) -> Chart:
    top, size = max(y for _, y in points), max(abs(y) for _, y in points) or 1.0
    shapes: list[Shape] = [Area([(points[0][0], 0), *points, (points[-1][0], 0)])]
    for x, load in axles:
        tail = (x, top + 0.4 * size)
        shapes += [
            Arrow(tail, (x, top + 0.1 * size)),
            Label(tail, Amount(load, unit_named("t"), len(axles) < 5), "above"),
        ]
    return Chart(_DISTANCE, _ORDINATE, shapes)

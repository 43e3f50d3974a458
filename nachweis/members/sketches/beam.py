"""The system and loads of a slab or beam, and its moment and shear diagrams."""

from collections import defaultdict
from collections.abc import Sequence
from itertools import count

from nachweis.members.sketches.drafting import dimension, pinned_support
from nachweis.sheet.drawing import Area, Arrow, Drawing, Label, Line, Shape
from nachweis.sheet.phrase import Amount, Phrase
from nachweis.sheet.values import Value
from nachweis.statics import symbols as sym
from nachweis.statics.curves import Curve
from nachweis.statics.loads import LineLoad, Load, PointLoad
from nachweis.statics.simple_span import SimpleSpan

LENGTH_ON_PAPER = 125.0
_LANE = 9.0
_LABEL_REACH = 13.0
_DIAGRAM_HEIGHT = 15.0


def system_sketch(l: Value, loads: Sequence[Load]) -> Drawing:
    drawing = Drawing([Line([(0, 0), (LENGTH_ON_PAPER, 0)], "heavy")])
    for name, x in (("A", 0.0), ("B", LENGTH_ON_PAPER)):
        drawing.add(*pinned_support((x, 0), slides=x > 0), Label((x, -4), name, "below"))
    drawing.add(*dimension((0, -10), (LENGTH_ON_PAPER, -10), l, "above"), *load_shapes(loads, l.value))
    return drawing


def load_shapes(loads: Sequence[Load], length: float) -> list[Shape]:
    """Each load takes the lowest lane in which it and its label have room."""
    scale = LENGTH_ON_PAPER / length
    lanes: dict[int, list[tuple[float, float]]] = defaultdict(list)
    shapes: list[Shape] = []
    for load in sorted(loads, key=lambda load: isinstance(load, PointLoad)):
        if isinstance(load, PointLoad):
            start = end = load.at.value * scale
        else:
            start, end = (
                (load.start.value if load.start else 0) * scale,
                (load.end.value if load.end else length) * scale,
            )
        middle = (start + end) / 2
        reach = _LABEL_REACH * (1 if isinstance(load, PointLoad) or load.is_uniform else 1.6)
        left, right = min(start, middle - reach), max(end, middle + reach)
        lane = next(n for n in count() if all(right <= low or left >= high for low, high in lanes[n]))
        lanes[lane].append((left, right))
        level = 1.5 + _LANE * lane
        if isinstance(load, PointLoad):
            shapes += [
                Arrow((start, level + 5), (start, level), "heavy"),
                Label((start, level + 4.5), load.force, "above"),
            ]
        else:
            shapes += _line_load(load, start, end, level)
    return shapes


def _line_load(load: LineLoad, start: float, end: float, level: float) -> list[Shape]:
    peak = max(abs(load.left.value), abs(load.right.value)) or 1.0
    left, right = (4 * abs(ordinate.value) / peak for ordinate in (load.left, load.right))
    shapes: list[Shape] = [
        Area(
            [(start, level), (end, level), (end, level + right), (start, level + left)],
            "light" if load.kind == "dead" else "white",
            "thin",
        )
    ]
    steps = max(1, round((end - start) / 8))
    for index in range(steps + 1):
        x, height = start + (end - start) * index / steps, left + (right - left) * index / steps
        if height > 1.8:
            shapes.append(Arrow((x, level + height), (x, level), "thin"))
    return [*shapes, Label(((start + end) / 2, level + 4), _ordinates(load), "above")]


def _ordinates(load: LineLoad) -> Phrase:
    if load.is_uniform and isinstance(load.left, Value):
        return load.left
    symbol = (sym.g if load.kind == "dead" else sym.p).variant(load.number)
    left, right = (Amount(ordinate.value, symbol.unit) for ordinate in (load.left, load.right))
    return (symbol, ": ", left) if load.is_uniform else (symbol, ": ", left, " … ", right)


def force_diagrams(forces: SimpleSpan) -> Drawing:
    """Moments are drawn on the side that they stretch."""
    length, shear = forces.moment.breaks[-1], forces.moment.slope()
    scale = LENGTH_ON_PAPER / length
    drawing = Drawing()
    down = -_DIAGRAM_HEIGHT / (forces.M_max.value or 1.0)
    drawing.add(*_diagram(forces.moment, scale, 0, down), Label((-3, 0), sym.M, "left"))
    drawing.add(Label((forces.moment.peak()[0] * scale, forces.M_max.value * down), forces.M_max, "below"))
    left, right = forces.shears
    up = _DIAGRAM_HEIGHT * 1.4 / ((left.value - right.value) or 1.0)
    axis = -_DIAGRAM_HEIGHT - 9 - left.value * up
    drawing.add(*_diagram(shear, scale, axis, up), Label((-3, axis), sym.Q, "left"))
    drawing.add(Label((0, axis + left.value * up), left, "above"))
    drawing.add(Label((LENGTH_ON_PAPER, axis + right.value * up), right, "below"))
    return drawing


def _diagram(curve: Curve, scale: float, axis: float, height: float) -> list[Shape]:
    points = [(x * scale, axis + value * height) for x, value in curve.outline()]
    return [
        Area([(0, axis), *points, (LENGTH_ON_PAPER, axis)], "light"),
        Line([(0, axis), (LENGTH_ON_PAPER, axis)], "heavy"),
    ]

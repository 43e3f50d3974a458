"""The system and loads of a slab or beam, and its moment and shear diagrams."""

import math
from collections import defaultdict
from collections.abc import Callable, Mapping, Sequence
from itertools import count

from nachweis.members.base.drafting import dimension, fixed_support, pinned_support
from nachweis.sheet.curves import Curve
from nachweis.sheet.drawing import Area, Arrow, Circle, Drawing, Label, Line, Point, Shape, Side
from nachweis.sheet.phrase import Amount, Phrase, head
from nachweis.sheet.values import Value
from nachweis.statics import symbols as sym
from nachweis.statics.beam_forces import BeamForces
from nachweis.statics.loads import Couple, LineLoad, Load, PointLoad
from nachweis.statics.system import BeamSystem, Field

LENGTH_ON_PAPER = 125.0
_LANE = 8.4
_LABEL_REACH = 13.0
_DIAGRAM_HEIGHT = 9.0
_MOST_LABELLED, _MOST_NAMED = 12, 26


def supports_below(system: BeamSystem, level: float) -> list[Shape]:
    scale = LENGTH_ON_PAPER / system.length.value
    shapes: list[Shape] = []
    for support, sheet in enumerate(system.supports):
        x = system.position_of(support) * scale
        if support in system.fixed:
            shapes += fixed_support((x, level), -1 if x == 0 else 1)
        else:
            shapes += pinned_support((x, level), slides=support > 0)
        if len(system.supports) <= _MOST_NAMED:
            shapes.append(Label((x, level - 4), sheet.place.tag, "below"))
    return shapes


def system_sketch(system: BeamSystem, loads: Sequence[Load]) -> Drawing:
    scale = LENGTH_ON_PAPER / system.length.value
    drawing = Drawing([Line([(0, 0), (LENGTH_ON_PAPER, 0)], "heavy"), *supports_below(system, 0)])
    for part in system.fields:
        start, width = part.offset.value * scale, part.l.value * scale
        phrase = part.l if width > 24 else Amount.of(part.l) if width > 10 else ""
        drawing.add(*dimension((start, -11), (start + width, -11), phrase, "above"))
        drawing.add(
            *(Circle((start + hinge.value * scale, 0), 0.9, "white", "normal") for hinge in part.hinges)
        )
    drawing.add(*load_shapes(loads, system.length.value))
    return drawing


def load_shapes(loads: Sequence[Load], length: float) -> list[Shape]:
    """Each load takes the lowest lane in which it and its label have room."""
    scale = LENGTH_ON_PAPER / length
    lanes: dict[int, list[tuple[float, float]]] = defaultdict(list)
    shapes: list[Shape] = []
    for load in sorted(loads, key=lambda load: not isinstance(load, LineLoad)):
        if not isinstance(load, LineLoad):
            start = end = load.at.value * scale
        else:
            start, end = (
                (load.start.value if load.start else 0) * scale,
                (load.end.value if load.end else length) * scale,
            )
        middle = (start + end) / 2
        reach = _LABEL_REACH * (1.6 if isinstance(load, LineLoad) and not load.is_uniform else 1)
        left, right = min(start, middle - reach), max(end, middle + reach)
        lane = next(n for n in count() if all(right <= low or left >= high for low, high in lanes[n]))
        lanes[lane].append((left, right))
        level = 1.5 + _LANE * lane
        if isinstance(load, PointLoad):
            shapes += [
                Arrow((start, level + 5), (start, level), "heavy"),
                Label((start, level + 4.5), load.force, "above"),
            ]
        elif isinstance(load, Couple):
            shapes += _couple(load, start, level)
        else:
            shapes += _line_load(load, start, end, level)
    return shapes


def _couple(load: Couple, x: float, level: float) -> list[Shape]:
    arc = [
        (x + 3 * math.cos(turn * math.pi / 10), level + 3 * math.sin(turn * math.pi / 10))
        for turn in range(11)
    ]
    arc = arc if load.moment.value > 0 else arc[::-1]
    size = Amount(abs(load.moment.value), sym.M.unit)
    return [Line(arc), Arrow(arc[-3], arc[-1]), Label((x, level + 3.5), size, "above")]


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


def _label(system: BeamSystem, at: Point, value: Value, side: Side) -> list[Shape]:
    count = len(system.fields)
    phrase = value if count <= 2 else Amount.of(value) if count <= 4 else Amount.bare(value)
    return [Label(at, phrase, side)] if count <= _MOST_LABELLED else []


def moment_diagram(
    forces: BeamForces, spans: Mapping[Field, Value], supports: Mapping[int, Value]
) -> Drawing:
    """Both envelopes, on the side that they stretch."""
    system = forces.system
    scale, band = LENGTH_ON_PAPER / system.length.value, _Band(system, forces.moment_envelopes, -1)
    drawing = Drawing([*band.shapes(scale), Label((-3, 0), head(sym.M), "left")])
    for part, M in spans.items():
        x = part.offset.value + forces.moment_envelopes(part)[0].peak()[0]
        drawing.add(*_label(system, (x * scale, min(M.value * band.up, 0)), M, "below"))
    for support, M in supports.items():
        drawing.add(
            *_label(system, (system.position_of(support) * scale, max(M.value * band.up, 0)), M, "above")
        )
    return drawing


def shear_force_diagram(forces: BeamForces) -> Drawing:
    system = forces.system
    scale, band = LENGTH_ON_PAPER / system.length.value, _Band(system, forces.shear_envelopes, 1)
    drawing = Drawing([*band.shapes(scale), Label((-3, 0), head(sym.Q), "left")])
    for side in forces.sides:
        values, place = side.sheet.record.values, side.sheet.place
        Q = values.get(place.qualify("Q_max" if side.sign > 0 else "Q_min")) or values[place.qualify("Q")]
        at = (system.position_of(side.support) * scale, Q.value * band.up)
        drawing.add(*_label(system, at, Q, "above" if Q.value >= 0 else "below"))
    return drawing


class _Band:
    """The upper and lower envelope of a force along all fields."""

    def __init__(
        self, system: BeamSystem, envelopes: Callable[[Field], tuple[Curve, Curve]], direction: int
    ) -> None:
        self._lines = [
            [
                (part.offset.value + x, value)
                for part, curve in zip(system.fields, curves, strict=True)
                for x, value in curve.outline()
            ]
            for curves in zip(*map(envelopes, system.fields), strict=True)
        ]
        values = [0.0, *(value for points in self._lines for _, value in points)]
        height = _DIAGRAM_HEIGHT * (1.8 if direction < 0 and not system.is_simple else 1)
        self.up = direction * height / (max(values) - min(values) or 1.0)

    def shapes(self, scale: float) -> list[Shape]:
        lines = [[(x * scale, value * self.up) for x, value in points] for points in self._lines]
        outlines = [[(0, 0), *points, (LENGTH_ON_PAPER, 0)] for points in lines]
        return [
            *(Area(points, "light", None) for points in outlines),
            *(Line(points) for points in outlines),
            Line([(0, 0), (LENGTH_ON_PAPER, 0)], "heavy"),
        ]

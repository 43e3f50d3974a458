"""The conventions of a technical drawing: scales, dimensions, supports."""

import math

from nachweis.sheet.drawing import Area, Label, Line, Point, Shape, Side
from nachweis.sheet.phrase import Amount, Phrase

_TICK = 0.8


def scale_to_fit(width: float, height: float, room: Point) -> float:
    """Millimetres on paper per centimetre, at the largest customary scale that fits the room in mm."""
    needed = 10 * max(width / room[0], height / room[1])
    decade = 10.0 ** math.floor(math.log10(needed))
    return 10 / next(step * decade for step in (1, 2, 2.5, 4, 5, 10) if step * decade >= needed * (1 - 1e-9))


def scale_bar(at: Point, scale: float) -> list[Shape]:
    length = 10.0 ** math.floor(math.log10(25 / scale))
    length *= next(step for step in (5, 2, 1) if step * length * scale <= 25.001)
    (x, y), half = at, length * scale / 2
    amount = Amount.in_unit(length, "m" if length >= 100 else "cm")
    return [
        Area(box(x, y, x + half, y + 0.8), "solid", "thin"),
        Area(box(x + half, y, x + 2 * half, y + 0.8), "white", "thin"),
        Label((x + 2 * half, y + 0.4), (amount, "   1 : ", Amount.in_unit(10 / scale, "")), "right"),
    ]


def box(left: float, bottom: float, right: float, top: float) -> list[Point]:
    return [(left, bottom), (right, bottom), (right, top), (left, top)]


def dimension(start: Point, end: Point, phrase: Phrase, side: Side) -> list[Shape]:
    """A horizontal or vertical dimension line with oblique ticks."""
    middle = ((start[0] + end[0]) / 2, (start[1] + end[1]) / 2)
    ticks = [Line([(x - _TICK, y - _TICK), (x + _TICK, y + _TICK)], "normal") for x, y in (start, end)]
    return [Line([start, end], "thin"), *ticks, Label(middle, phrase, side, upright=start[0] == end[0])]


def pinned_support(at: Point, *, slides: bool = False) -> list[Shape]:
    x, y = at
    ground = y - (4.0 if slides else 3.2)
    return [
        Area([(x, y), (x - 2, y - 3.2), (x + 2, y - 3.2)], "white"),
        Line([(x - 3, ground), (x + 3, ground)]),
    ]


def fixed_support(at: Point, direction: int) -> list[Shape]:
    """A hatched wall, to the left for -1 and to the right for 1."""
    x, y = at
    hatching = [
        Line([(x, y + step), (x + 1.5 * direction, y + step - 1.5)], "thin") for step in (-1.5, 0, 1.5, 3)
    ]
    return [Line([(x, y - 3), (x, y + 3)], "heavy"), *hatching]

"""A standing member with its load."""

import math

from nachweis.members.base.drafting import dimension, pinned_support
from nachweis.sheet.drawing import Arrow, Circle, Drawing, Label, Line
from nachweis.sheet.values import Value

_HEIGHT = 24.0


def column_sketch(height: Value, P: Value, M: Value | None) -> Drawing:
    drawing = Drawing([Line([(0, 0), (0, _HEIGHT)], "heavy"), *pinned_support((0, 0))])
    drawing.add(Line([(0, _HEIGHT), (-4, _HEIGHT)]), Line([(-4, _HEIGHT - 2), (-4, _HEIGHT + 2)]))
    drawing.add(
        Circle((0, _HEIGHT), 0.7, "white", "normal"), *dimension((-9, 0), (-9, _HEIGHT), height, "left")
    )
    drawing.add(Arrow((0, _HEIGHT + 8), (0, _HEIGHT + 1), "heavy"), Label((1, _HEIGHT + 6), P, "right"))
    if M and M.value:
        arc = [(4 * math.cos(turn / 5), _HEIGHT + 4 * math.sin(turn / 5)) for turn in range(5, -6, -1)]
        arc = arc if M.value > 0 else arc[::-1]
        drawing.add(Line(arc), Arrow(arc[-3], arc[-1]), Label((4.5, _HEIGHT - 1), M, "right"))
    return drawing

"""An arch's thrust line against its kern."""

import math

import numpy as np

from nachweis.members.base.drafting import scale_to_fit
from nachweis.sheet.drawing import Area, Chart, Dot, Drawing, Line, Point
from nachweis.sheet.symbols import symbol
from nachweis.statics.frame.buckling import Buckling, Mode
from nachweis.statics.three_hinged import Loaded

_X, _Y = symbol("x", "m", "Abstand", "Distance"), symbol("y", "m", "Höhe", "Height")


def thrust_line_chart(dead: Loaded, depth: float) -> Chart:
    arch = dead.arch
    places = [arch.span * n / 80 for n in range(81)]

    def band(half: float) -> list[Point]:
        axis = [(x, arch.height(x), arch.shape(x)[1]) for x in places]
        return [
            (x - side * math.sin(angle), y + side * math.cos(angle))
            for side, way in ((half, 1), (-half, -1))
            for x, y, angle in axis[::way]
        ]

    thrust_line = [(x, arch.height(x) + dead.at(x).M / dead.H_a) for x in places]
    hinges = [Dot((x, arch.height(x)), "white") for x in (0, arch.hinge, arch.span)]
    return Chart(
        _X,
        _Y,
        [
            Area(band(depth / 2), "white"),
            Area(band(depth / 6), "medium", None),
            Line(thrust_line, "dashed"),
            *hinges,
        ],
    )


def buckled_arch(analysis: Buckling, mode: Mode) -> Drawing:
    frame, ends = analysis.frame, np.array([0.0, 1.0])
    axis = np.array(frame.nodes)
    shifts = np.array([analysis.deflection(mode, bar, ends) for bar in range(len(axis) - 1)])
    shifts = np.vstack([shifts[:, 0], shifts[-1:, 1]])
    axis *= scale_to_fit(float(np.ptp(axis[:, 0])), float(np.ptp(axis[:, 1])), (125, 50))
    buckled = axis + 5 * shifts / np.abs(shifts).max()
    return Drawing(
        [
            Line([(x, y) for x, y in axis.tolist()], "heavy"),
            Line([(x, y) for x, y in buckled.tolist()], "dashed"),
        ]
    )

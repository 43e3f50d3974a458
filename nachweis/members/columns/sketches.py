"""The sketches of a column and a bearing block, and the chart of the loads that a column may carry."""

import math
from collections.abc import Callable

from nachweis.concrete import symbols as sym
from nachweis.members.base.drafting import box, dimension, scale_to_fit
from nachweis.sheet.drawing import Area, Arrow, Chart, Dot, Drawing, Label, Point
from nachweis.sheet.text import Text
from nachweis.sheet.values import Value

_RAYS = 48
_CLOSE_ENOUGH = 2e-3
_MOST_TRIALS = 14

Utilisation = Callable[[float, float], float]


def interaction_chart(P: Value, M: Value | None, depth: Value, utilisation: Utilisation) -> Chart:
    load = (M.value if M else 0.0, P.value)
    force = 1 / utilisation(1.0, 0.0)
    moment = force * depth.value / 6
    angles = {math.pi * ray / _RAYS for ray in range(_RAYS + 1)}
    angles.add(math.atan2(load[1] / force, load[0] / moment))  # so that the chart agrees with the verdict
    # Rounding keeps the float noise of cos(π/2) from counting as a moment.
    rays = [
        (moment * round(math.cos(angle), 12), force * round(math.sin(angle), 12)) for angle in sorted(angles)
    ]
    border = [_limit_along(ray, utilisation) for ray in rays]
    return Chart(
        sym.M.shown_in("tm"),
        sym.P.shown_in("t"),
        [
            Area(border, "light", "heavy"),
            Label((0, force * (0.25 if load[1] > force / 2 else 0.7)), Text("zulässig", "allowed")),
            Dot(load),
            Label(load, (P, "; ", M) if M else P, "left" if load[0] > 0 else "right"),
        ],
    )


def _limit_along(ray: Point, utilisation: Utilisation) -> Point:
    """Stresses grow in proportion to the load, except for a jump where the section cracks."""
    passing, failing, factor = 0.0, math.inf, 1.0
    for _ in range(_MOST_TRIALS):
        used = utilisation(ray[1] * factor, ray[0] * factor)
        passing, failing = (factor, failing) if used <= 1 else (passing, factor)
        if (used <= 1 and used > 1 - _CLOSE_ENOUGH) or failing - passing < _CLOSE_ENOUGH * passing:
            break
        scaled = factor / used * (1 - _CLOSE_ENOUGH / 2)
        factor = scaled if passing < scaled < failing else (passing + failing) / 2
    return ray[0] * passing, ray[1] * passing


def bearing_sketch(depth: Value, loaded: Value, height: Value, P: Value) -> Drawing:
    scale = scale_to_fit(depth.value, height.value, (50, 30))
    half, part, top = depth.value * scale / 2, loaded.value * scale / 2, height.value * scale
    drawing = Drawing(
        [Area(box(-half, 0, half, top), "light", "heavy"), Area(box(-part, top, part, top + 1.5), "solid")]
    )
    drawing.add(
        Arrow((0, top + 10), (0, top + 2), "heavy"),
        Label((0, top + 8), P, "right"),
        Label((-part, top + 2.5), loaded, "left"),
    )
    drawing.add(
        *dimension((-half, -4), (half, -4), depth, "below"),
        *dimension((half + 4, 0), (half + 4, top), height, "right"),
    )
    return drawing

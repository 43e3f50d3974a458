"""A cantilever wall with its ground, its water and the pressure under it."""

import math
from collections.abc import Sequence

from nachweis.members.base.drafting import dimension, scale_to_fit
from nachweis.sheet.drawing import Area, Drawing, Label, Line
from nachweis.sheet.values import Value
from nachweis.statics.base_pressure import BasePressure


def wall_sketch(sizes: Sequence[Value], slope: float, water: Value | None, pressure: BasePressure) -> Drawing:
    scale = scale_to_fit(pressure.length.value, sizes[0].value + sizes[4].value, (70, 60))
    height, stem, toe, heel, slab = (size.value * scale for size in sizes)
    back, width, top = toe + stem, toe + stem + heel, slab + height
    ground = (width + 12, top + (heel + 12) * math.tan(slope))
    outline = [
        (0, 0),
        (width, 0),
        (width, slab),
        (back, slab),
        (back, top),
        (toe, top),
        (toe, slab),
        (0, slab),
    ]
    drawing = Drawing(
        [Area([(back, top), ground, (ground[0], 0), (back, 0)], "light", None), Line([(back, top), ground])]
    )
    drawing.add(
        Area(outline, "medium", "heavy"), Line([(width, slab), (width, top + heel * math.tan(slope))], "axis")
    )
    drawing.add(
        *dimension((-5, slab), (-5, top), sizes[0], "left"),
        *dimension((0, -17), (width, -17), pressure.length, "below"),
    )
    drawing.add(*dimension((back, top - 8), (width, top - 8), sizes[3], "above"))
    if water:
        level = water.value * scale
        drawing.add(
            Line([(back, level), (ground[0], level)], "dashed"), Label((ground[0], level), water, "right")
        )
    if most := pressure.largest:
        contact = width if pressure.least else 3 * (width / 2 - abs(pressure.eccentricity) * scale)
        edge, far = (0, contact) if pressure.eccentricity >= 0 else (width, width - contact)
        least = 10 * pressure.least.value / most.value if pressure.least else 0
        drawing.add(
            Area([(edge, -2), (far, -2), (far, -2 - least), (edge, -12)]),
            Label((edge, -9), most, "right" if edge else "left"),
        )
    return drawing

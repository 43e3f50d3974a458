"""A cantilever wall with its ground, its water and the pressure under it."""

import math
from collections.abc import Sequence

from nachweis.members.base.drafting import dimension, scale_to_fit
from nachweis.members.foundations.wall_ground import Ground
from nachweis.sheet.drawing import Area, Drawing, Label, Line, Point
from nachweis.sheet.values import Value
from nachweis.statics.base_pressure import BasePressure


def wall_sketch(sizes: Sequence[Value], ground: Ground, pressure: BasePressure) -> Drawing:
    scale = scale_to_fit(pressure.length.value, sizes[0].value + sizes[4].value, (70, 46))
    height, stem, toe, heel, slab = (size.value * scale for size in sizes)
    back, width, top = toe + stem, toe + stem + heel, slab + height
    crest, water = ground.crest.value * scale if ground.crest else math.inf, ground.wetted

    def surface(distance: float) -> Point:
        return back + distance, top + min(distance, crest) * math.tan(ground.fill.slope.value)

    line, right = [surface(distance) for distance in (0, min(crest, heel + 12), heel + 12)], width + 12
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
    drawing = Drawing([Area([*line, (right, 0), (back, 0)], "light", None), Line(line)])
    if lower := ground.lower:
        drawing.add(Line([(x, y - lower.depth.value * scale) for x, y in line], "thin"))
    drawing.add(Area(outline, "medium", "heavy"), Line([(width, slab), surface(heel)], "axis"))
    drawing.add(
        *dimension((-5, slab), (-5, top), sizes[0], "left"),
        *dimension((0, -17), (width, -17), pressure.length, "below"),
    )
    drawing.add(*dimension((back, top - 8), (width, top - 8), sizes[3], "above"))
    if water:
        level = water.value * scale
        drawing.add(Line([(back, level), (right, level)], "dashed"), Label((right, level), water, "right"))
    if most := pressure.largest:
        contact = width if pressure.least else 3 * (width / 2 - abs(pressure.eccentricity) * scale)
        edge, far = (0, contact) if pressure.eccentricity >= 0 else (width, width - contact)
        least = 10 * pressure.least.value / most.value if pressure.least else 0
        drawing.add(
            Area([(edge, -2), (far, -2), (far, -2 - least), (edge, -12)]),
            Label((edge, -9), most, "right" if edge else "left"),
        )
    return drawing

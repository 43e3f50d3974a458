"""A footing or a pier with the pressure under it."""

from nachweis.members.base.drafting import box, dimension, scale_to_fit
from nachweis.sheet.drawing import Area, Arrow, Drawing, Label, Line, Shape
from nachweis.sheet.values import Value
from nachweis.statics.base_pressure import BasePressure

_PRESSURE_HEIGHT = 6.0


def footing_sketch(pressure: BasePressure, depth: Value | None) -> Drawing:
    length = pressure.length.value
    thickness = depth.value if depth else length / 5
    scale = scale_to_fit(length, thickness, (60, 15))
    half, height = length * scale / 2, thickness * scale
    x = min(pressure.eccentricity * scale, half + 8)
    drawing = Drawing(
        [Area(box(-half, 0, half, height), "light", "heavy"), Line([(0, -1), (0, height + 3)], "axis")]
    )
    drawing.add(Arrow((x, height + 7), (x, height), "heavy"), Label((x, height + 5), pressure.N, "right"))
    drawing.add(*pressure_shapes(pressure, -half, scale, -1.5))
    drawing.add(
        *dimension(
            (-half, -_PRESSURE_HEIGHT - 6.5), (half, -_PRESSURE_HEIGHT - 6.5), pressure.length, "above"
        )
    )
    if depth:
        drawing.add(*dimension((-half - 4, 0), (-half - 4, height), depth, "left"))
    return drawing


def pressure_shapes(pressure: BasePressure, left: float, scale: float, level: float) -> list[Shape]:
    """With the largest pressure at the right edge."""
    if pressure.largest is None or pressure.plane:
        return []
    length = pressure.length.value
    right, bottom = left + length * scale, level - _PRESSURE_HEIGHT
    label = Label((right, bottom + 1.5), pressure.largest, "right")
    if pressure.least is None:
        start = right - 3 * (length / 2 - pressure.eccentricity) * scale
        return [Area([(start, level), (right, level), (right, bottom)], "medium"), label]
    least = level - _PRESSURE_HEIGHT * pressure.least.value / pressure.largest.value
    shapes: list[Shape] = [
        Area([(left, level), (right, level), (right, bottom), (left, least)], "medium"),
        label,
    ]
    return (
        shapes
        if pressure.least is pressure.largest
        else [*shapes, Label((left, min(least, level - 4)), pressure.least, "left")]
    )

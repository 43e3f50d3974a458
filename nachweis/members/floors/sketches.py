"""Plans and sections of floors."""

from collections.abc import Sequence
from itertools import accumulate

from nachweis.members.base.drafting import box, dimension, pinned_support, scale_bar, scale_to_fit
from nachweis.sheet.drawing import Area, Arrow, Circle, Drawing, Label, Line
from nachweis.sheet.phrase import Amount
from nachweis.sheet.text import Text
from nachweis.sheet.values import Value
from nachweis.statics.system import support_name

_ROOM = (70.0, 40.0)


def _panel(l_x: Value, l_y: Value, margin: float) -> tuple[Drawing, float, float, float]:
    scale = scale_to_fit(l_x.value, l_y.value, _ROOM)
    width, height = l_x.value * scale, l_y.value * scale
    drawing = Drawing(scale_bar((width + margin + 6, -margin), scale))
    drawing.add(
        *dimension((0, -margin), (width, -margin), l_x, "below"),
        *dimension((-margin, 0), (-margin, height), l_y, "left"),
    )
    return drawing, scale, width, height


def two_way_plan(l_x: Value, l_y: Value, held: str) -> Drawing:
    drawing, _, width, height = _panel(l_x, l_y, 8)
    beyond = {
        "A": (-1.5, 0, 0, height),
        "B": (width, 0, width + 1.5, height),
        "C": (0, -1.5, width, 0),
        "D": (0, height, width, height + 1.5),
    }
    drawing.add(*(Area(box(*beyond[edge]), "medium", "thin") for edge in held))
    drawing.add(Area(box(0, 0, width, height), "white", "heavy"))
    x, y = width / 2, height / 2
    drawing.add(
        *(
            Arrow((x, y), (x + dx * width / 3, y + dy * height / 3))
            for dx, dy in ((1, 0), (-1, 0), (0, 1), (0, -1))
        )
    )
    drawing.add(Label((x + width / 4, y), "x", "above"), Label((x, y + height / 4), "y", "right"))
    drawing.add(Label((-1.5, y), "A", "left"), Label((width + 1.5, y), "B", "right"))
    drawing.add(Label((x, -1.5), "C", "below"), Label((x, height + 1.5), "D", "above"))
    return drawing


def flat_plan(l_x: Value, l_y: Value, head: Value, panel: Value | None) -> Drawing:
    drawing, scale, width, height = _panel(l_x, l_y, 14)
    drawing.add(Area(box(0, 0, width, height), "white", "axis"))
    for share in (0.25, 0.75):
        drawing.add(Line([(0, share * height), (width, share * height)], "dashed"))
        drawing.add(Line([(share * width, 0), (share * width, height)], "dashed"))
    for x, y in box(0, 0, width, height):
        for side in filter(None, (panel, head)):
            half = side.value * scale / 2
            drawing.add(
                Area(
                    box(x - half, y - half, x + half, y + half), "medium" if side is head else "light", "thin"
                )
            )
    drawing.add(Label((width + 11, height / 2), Text("Feldstreifen", "field strip"), "right"))
    drawing.add(Label((width + 11, height * 0.875), Text("Gurtstreifen", "column strip"), "right"))
    drawing.add(Label((width + 11, 0), head, "right"))
    return drawing


def block_floor_sketch(
    spans: Sequence[Value], block: Value, topping: Value | None, *, is_reinforced: bool
) -> Drawing:
    """The blocks are schematic; only their depth is known."""
    length = 85.0
    places = [x * length / sum(l.value for l in spans) for x in accumulate([0.0, *(l.value for l in spans)])]
    drawing = Drawing([Line([(0, 8), (length, 8)], "heavy")])
    for index, x in enumerate(places):
        drawing.add(*pinned_support((x, 8), slides=index > 0), Label((x, 8), support_name(index), "above"))
    for l, start, end in zip(spans, places, places[1:], strict=False):
        drawing.add(*dimension((start, 1), (end, 1), Amount.of(l) if end - start > 11 else "", "below"))
    left, height = length + 12, 10.0
    drawing.add(
        Area(
            box(left, 0, left + 37, height + (height * topping.value / block.value if topping else 0)),
            "medium",
        )
    )
    for x in (left + 1 + 12.5 * index for index in range(3)):
        drawing.add(
            Area(box(x, 0, x + 10, height), "light"), Area(box(x + 2, 2, x + 8, height - 2), "white", "thin")
        )
        if is_reinforced and x > left + 2:
            drawing.add(Circle((x - 1.25, 2), 0.5))
    drawing.add(
        Label((left + 37, height / 2), block, "right"),
        *([Label((left + 37, height + 1.5), topping, "right")] if topping else []),
    )
    return drawing

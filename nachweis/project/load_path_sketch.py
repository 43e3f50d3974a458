"""The diagram of which position loads which."""

from collections import defaultdict
from collections.abc import Sequence

from nachweis.members.base.drafting import box
from nachweis.sheet.drawing import Area, Arrow, Drawing, Label, Point

MOST_DRAWN = 120
_WIDTH, _ROW, _BOX_HEIGHT = 160.0, 15.0, 5.5
_LETTER = 1.9


def load_path_diagram(members: Sequence[str], links: Sequence[tuple[str, str]]) -> Drawing:
    """`members` is in load order. Each stands one row above the highest member that it loads."""
    below: dict[str, list[str]] = defaultdict(list)
    for source, target in links:
        below[source].append(target)
    levels: dict[str, int] = {}
    for member in reversed(members):
        levels[member] = 1 + max((levels[target] for target in below[member]), default=-1)
    half = max(map(len, members)) * _LETTER / 2 + 1.5
    rows = [
        [member for member in members if levels[member] == level] for level in range(max(levels.values()) + 1)
    ]
    width = max(_WIDTH * 0.75, max(map(len, rows)) * (2 * half + 3))
    centres: dict[str, Point] = {}
    for level, row in enumerate(rows):
        # Above the members that it loads, so that few arrows cross; odd rows are shifted to keep long arrows in view.
        row.sort(
            key=lambda member: sum(centres[target][0] for target in below[member]) / (len(below[member]) or 1)
        )
        for index, member in enumerate(row):
            centres[member] = (width * (index + 0.5 + 0.12 * (level % 3 - 1)) / len(row), level * _ROW)
    drawing = Drawing()
    for source, target in links:
        (x, y), (to_x, to_y) = centres[source], centres[target]
        drawing.add(Arrow((x, y - _BOX_HEIGHT / 2), (to_x, to_y + _BOX_HEIGHT / 2), "thin"))
    for member, (x, y) in centres.items():
        outline = box(x - half, y - _BOX_HEIGHT / 2, x + half, y + _BOX_HEIGHT / 2)
        drawing.add(Area(outline, "light" if below[member] else "medium"), Label((x, y), member))
    return drawing

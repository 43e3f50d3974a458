"""Which position loads which, storey by storey."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from nachweis.members.base.drafting import box
from nachweis.sheet.drawing import Area, Arrow, Drawing, Label, Point
from nachweis.sheet.record import Record
from nachweis.sheet.text import Text

_ELSEWHERE = Text("auf keiner Position", "on no position")
_UPRIGHT = ("column", "pier", "frame", "masonry")
_WIDTH, _GAP, _HEIGHT, _PITCH = 164.0, 6.0, 8.2, 9.6
_LETTER = 1.42
_LEAST_COLUMNS, _MOST_COLUMNS = 4, 5
MOST_DRAWN = 20
"""Rows of one storey."""


class Storey(NamedTuple):
    level: int
    stages: list[list[Record]]
    """From left to right, as the load travels."""

    @property
    def title(self) -> Text:
        if not self.level:
            return Text("Gründung", "Foundations")
        return Text(
            "{}. Geschoss von unten, mit seiner Decke", "Storey {} from below, with the floor above it"
        ).format(self.level)


def storeys(records: Sequence[Record], below: Mapping[str, Sequence[str]]) -> list[Storey]:
    """From the top. `records` is in load order, and each column begins a storey."""
    levels: dict[str, int] = {}
    for record in reversed(records):
        targets = below.get(record.id, ())
        ground = max((levels[target] for target in targets), default=0)
        if record.type == "footing":
            levels[record.id] = 0
        else:
            levels[record.id] = ground + 1 if record.type in _UPRIGHT else max(ground, 1)
    found = []
    for level in sorted(set(levels.values()), reverse=True):
        own = [record for record in records if levels[record.id] == level]
        stages = _stages(own, below)
        found.append(
            Storey(
                level,
                stages if level else [own[n::_LEAST_COLUMNS] for n in range(min(len(own), _LEAST_COLUMNS))],
            )
        )
    return found


def _stages(records: Sequence[Record], below: Mapping[str, Sequence[str]]) -> list[list[Record]]:
    """Each member one step after all that loads it, and the columns last."""
    steps = {record.id: 0 for record in records}
    for record in records:
        for target in (target for target in below.get(record.id, ()) if target in steps):
            steps[target] = min(max(steps[target], steps[record.id] + 1), _MOST_COLUMNS - 1)
    last = max(steps.values())
    steps |= {
        record.id: last
        for record in records
        if record.type in _UPRIGHT and steps.keys().isdisjoint(below.get(record.id, ()))
    }
    return [
        stage
        for step in range(last + 1)
        if (stage := [record for record in records if steps[record.id] == step])
    ]


def storey_diagram(storey: Storey, below: Mapping[str, Sequence[str]]) -> Drawing:
    """Each box says what it rests on; an arrow repeats that where the two are neighbours."""
    columns = max(len(storey.stages), _LEAST_COLUMNS)
    width = (_WIDTH - _GAP * (columns - 1)) / columns
    room, drawing = int((width - 4) / _LETTER), Drawing()
    corners: dict[str, Point] = {}
    for column, stage in reversed(list(enumerate(storey.stages))):
        x, row = column * (width + _GAP), 0

        def wanted_row(record: Record, x: float = x) -> int:
            beside = (
                corners[t]
                for t in below.get(record.id, ())
                if t in corners and x < corners[t][0] < x + 1.5 * (width + _GAP)
            )
            return min((round(-y / _PITCH) for _, y in beside), default=0)

        for record in sorted(stage, key=wanted_row):
            row = max(row, wanted_row(record))
            y, targets = -row * _PITCH, below.get(record.id, ())
            drawing.add(
                Area(box(x, y - _HEIGHT, x + width, y), "light" if storey.level else "medium", "thin")
            )
            name = f"{record.id} "
            rests = (
                Text("auf ", "on ") + ", ".join(targets)
                if targets
                else _ELSEWHERE
                if storey.level
                else Text("auf dem Baugrund", "on the ground")
            )
            drawing.add(
                Label((x, y - 2.3), _cut(Text.verbatim(name) + record.title, room), "right"),
                Label((x, y - 5.9), _cut(rests, room), "right"),
            )
            for to_x, to_y in (corners[target] for target in targets if target in corners):
                if x < to_x < x + 1.5 * (width + _GAP):
                    drawing.add(Arrow((x + width, y - _HEIGHT / 2), (to_x, to_y - _HEIGHT / 2), "thin"))
            corners[record.id], row = (x, y), row + 1
    return drawing


def _cut(words: Text, room: int) -> Text:
    """The end stays, since it often tells the storey."""
    return Text(
        *(
            text if len(text) <= room else f"{text[: room - 4].rstrip()}…{text[-3:]}"
            for text in (words.de, words.en)
        )
    )

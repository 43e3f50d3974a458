"""What a position passes on, and to whom."""

from collections.abc import Collection

from nachweis.report.document import Inline, Row, joined, text_of
from nachweis.report.editing.lines import words_row
from nachweis.report.editing.passages import Outline
from nachweis.report.editing.wording import Wording, capital, position_link
from nachweis.sheet.blocks import Role
from nachweis.sheet.units import NUMBER
from nachweis.sheet.values import Place, Value


def handed_values(outline: Outline) -> list[Value]:
    """The reactions, and the other forces that some position takes."""
    return [
        value
        for passage in outline.passages
        for value in passage.values
        if (value.dimension.force or value.dimension == NUMBER)
        and (
            value in outline.record.taken_by
            or (passage.role is Role.PASSED_ON and value in outline.with_line)
        )
    ]


def handing_rows(outline: Outline, wording: Wording, tabled: Collection[Value]) -> list[Row]:
    """Supports that pass the same to the same positions share a row."""
    by_place: dict[Place, list[Value]] = {}
    for value in handed_values(outline):
        if value not in tabled or not value.place.path:
            by_place.setdefault(value.place, []).append(value)
    alike: dict[tuple[str, str], tuple[list[Place], Inline, Inline]] = {}
    for place, values in by_place.items():
        local = wording.at(place)
        content = joined("; ", [(*local.value(value), *local.second_amount(value)) for value in values])
        names = dict.fromkeys(name for value in values for name in outline.record.taken_by.get(value, ()))
        receivers = (
            (wording.words("an Pos. ", "to position "), *joined(", ", map(position_link, names)))
            if names
            else ()
        )
        alike.setdefault((text_of(content), text_of(receivers)), ([], content, receivers))[0].append(place)
    return [
        words_row(
            capital(wording.places(places)) or wording.words("Am Fuß", "At the foot"), content, receivers
        )
        for places, content, receivers in alike.values()
    ]

"""One compact block for all that the file gives: materials, dimensions and steel."""

from collections.abc import Collection, Iterator, Sequence
from typing import NamedTuple

from nachweis.report.document import Inline, Row, joined, text_of
from nachweis.report.editing.lines import entry, listed, spelt_out, words_row
from nachweis.report.editing.passages import Outline
from nachweis.report.editing.wording import Wording
from nachweis.sheet.blocks import Role, Statement
from nachweis.sheet.values import Input, Place, Value

_LONGEST_LABEL = 48


class _Given(NamedTuple):
    origin: object
    label: str
    content: Inline
    place: Place

    @property
    def text(self) -> str:
        return self.label + text_of(self.content)


def is_given(statement: Statement, role: Role) -> bool:
    return role is Role.GIVEN or isinstance(statement.source, Input)


def given_rows(
    outline: Outline, wording: Wording, elsewhere: Collection[Value], constants: Sequence[Value]
) -> list[Row]:
    """A row for the member, and one for each place or for several that are alike."""
    places = {value.place.path: value.place for value in outline.record.values.values()}
    uses: dict[tuple[object, str], list[_Given]] = {}
    firsts: dict[object, _Given] = {}
    for given in _givens(outline, wording, elsewhere):
        first = firsts.setdefault(given.origin, given)
        uses.setdefault((given.origin, given.place.path.partition(".")[0]), []).append(
            first._replace(place=given.place)
        )
    by_text: dict[str, dict[str, _Given]] = {}
    for found in uses.values():
        place = _common_place([given.place for given in found], places)
        by_text.setdefault(found[0].text, {}).setdefault(place.path, found[0]._replace(place=place))
    by_place: dict[str, list[_Given]] = {"": []}
    for found_at in by_text.values():
        for path, given in ({"": found_at[""]} if "" in found_at else found_at).items():
            by_place.setdefault(path, []).append(given)
    by_place[""] += [_Given(None, "", words, Place()) for words in listed(constants, wording)]
    alike: dict[tuple[str, ...], list[list[_Given]]] = {}
    for path, own in by_place.items():
        if own:
            alike.setdefault((*(given.text for given in own), path and "placed"), []).append(own)
    return [
        words_row(
            _label([own[0].place for own in rows], wording),
            joined("; ", [entry(g.label, g.content) if g.label else g.content for g in rows[0]]),
        )
        for rows in alike.values()
    ]


def _label(places: Sequence[Place], wording: Wording) -> str:
    if not places[0].path:
        return wording.words("Bauteil", "Member")
    words = wording.places(places)
    return (
        words
        if len(words) <= _LONGEST_LABEL or len(places) == 1
        else ", ".join(place.tag for place in places)
    )


def _common_place(places: Sequence[Place], known: dict[str, Place]) -> Place:
    steps = places[0].path.split(".")
    paths = (".".join(steps[:count]) for count in range(len(steps), 0, -1))
    return next(
        (known[path] for path in paths if path in known and all(map(known[path].holds, places))), places[0]
    )


def _givens(outline: Outline, wording: Wording, elsewhere: Collection[Value]) -> Iterator[_Given]:
    spelt = {(value.origin, value.value) for value in outline.spelt_out}
    for passage in outline.passages:
        inputs = {
            value
            for value in passage.values
            if isinstance(value.origin, Input)
            and value not in elsewhere
            and (value.origin, value.value) not in spelt
        }
        waiting: _Given | None = None
        for block in [*passage.blocks, *(v for v in passage.values if v not in outline.with_line)]:
            if isinstance(block, Statement) and is_given(block, passage.role):
                yield from filter(None, [waiting])
                content = spelt_out(block, wording.at(block.place))
                waiting = _Given(
                    (block.source, text_of(content)), wording.say(block.label), content, block.place
                )
            elif isinstance(block, Value) and block in inputs:
                content = wording.at(block.place).value(block)
                if waiting and _belongs_to(block, waiting):
                    waiting = waiting._replace(content=(*waiting.content, ", ", *content))
                    continue
                yield from filter(None, [waiting])
                waiting = None
                yield _Given(
                    (block.origin, block.value), wording.say(block.symbol.meaning), content, block.place
                )
        yield from filter(None, [waiting])


def _belongs_to(value: Value, statement: _Given) -> bool:
    """As the axis of a layer does to its bars."""
    source = statement.origin[0] if isinstance(statement.origin, tuple) else None
    if not (isinstance(source, Input) and isinstance(value.origin, Input)) or value.place != statement.place:
        return False
    parent = value.origin.key.rpartition(".")[0]
    return bool(parent) and source.key.startswith(parent)

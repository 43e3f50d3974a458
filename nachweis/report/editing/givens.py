"""One compact block for all that the file gives: materials, dimensions and steel."""

from collections import Counter
from collections.abc import Collection, Iterator, Sequence
from typing import NamedTuple

from nachweis.report.document import Inline, Row, joined, text_of
from nachweis.report.editing.lines import entry, listed, run_in_row, spelt_out, words_row
from nachweis.report.editing.passages import Outline
from nachweis.report.editing.wording import Wording, capital
from nachweis.sheet.blocks import Outcome, Role, Statement
from nachweis.sheet.values import Input, Place, Value

_LONGEST_LABEL = 72


class _Given(NamedTuple):
    origin: tuple[object, object]
    """Where the file says it, and what."""
    label: str
    content: Inline
    place: Place
    is_for_detailing: bool = False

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
    parts: dict[object, list[str]] = {}
    for given in _givens(outline, wording, elsewhere):
        part = given.place.path.partition(".")[0]
        if given.is_for_detailing and part not in parts.get(given.origin[0], [part]):
            continue
        if not given.is_for_detailing:
            parts.setdefault(given.origin[0], []).append(part)
        first = firsts.setdefault(given.origin, given)
        uses.setdefault((given.origin, part), []).append(first._replace(place=given.place))
    by_text: dict[str, dict[str, _Given]] = {}
    for found in uses.values():
        place = _common_place([given.place for given in found], places)
        place = place if place.title else Place()
        by_text.setdefault(found[0].text, {}).setdefault(place.path, found[0]._replace(place=place))
    by_place: dict[str, list[_Given]] = {"": []}
    labels = Counter(next(iter(found_at.values())).label for found_at in by_text.values())
    for found_at in by_text.values():
        first = next(iter(found_at.values()))
        is_everywhere = (
            labels[first.label] == 1
            and len(wording.places(g.place for g in found_at.values())) > _LONGEST_LABEL
        )
        for path, given in (
            {"": first._replace(place=Place())} if "" in found_at or is_everywhere else found_at
        ).items():
            by_place.setdefault(path, []).append(given)
    by_place[""] += [_Given((None, None), "", words, Place()) for words in listed(constants, wording)]
    alike: dict[tuple[str, ...], list[list[_Given]]] = {}
    for path, own in by_place.items():
        if own:
            alike.setdefault((*(given.text for given in own), path and "placed"), []).append(own)
    return [_row([own[0].place for own in rows], rows[0], wording) for rows in alike.values()]


def _row(places: Sequence[Place], givens: Sequence[_Given], wording: Wording) -> Row:
    entries = [entry(given.label, given.content) if given.label else given.content for given in givens]
    return (
        words_row(capital(_label(places, wording)), joined("; ", entries))
        if places[0].title
        else run_in_row(entries)
    )


def _label(places: Sequence[Place], wording: Wording) -> str:
    words = wording.places(places)
    return (
        words
        if len(words) <= _LONGEST_LABEL or len(places) == 1
        else f"{wording.places(places[:1])} … {wording.places(places[-1:])}"
    )


def _common_place(places: Sequence[Place], known: dict[str, Place]) -> Place:
    steps = places[0].path.split(".")
    paths = (".".join(steps[:count]) for count in range(len(steps), 0, -1))
    return next(
        (known[path] for path in paths if path in known and all(map(known[path].holds, places))), places[0]
    )


def _givens(outline: Outline, wording: Wording, elsewhere: Collection[Value]) -> Iterator[_Given]:
    spelt: set[object] = {value.origin for value in outline.spelt_out}
    spelt |= {block.source for block in outline.record.blocks if isinstance(block, Statement)}
    for passage in outline.passages:
        inputs = {
            value
            for value in passage.values
            if isinstance(value.origin, Input) and value not in elsewhere and value.origin not in spelt
        }
        waiting: _Given | None = None
        checks = [block.check for block in passage.blocks if isinstance(block, Outcome)]
        is_detailing = bool(checks) and all(check.is_detailing for check in checks)
        for block in [*passage.blocks, *(v for v in passage.values if v not in outline.with_line)]:
            if isinstance(block, Statement) and is_given(block, passage.role):
                yield from filter(None, [waiting])
                content = spelt_out(block, wording.at(block.place))
                waiting = _Given(
                    (block.source, text_of(content)),
                    wording.say(block.label),
                    content,
                    block.place,
                    is_detailing,
                )
            elif isinstance(block, Value) and block in inputs:
                content = wording.at(block.place).value(block)
                if waiting and _belongs_to(block, waiting):
                    source, said = waiting.origin
                    waiting = waiting._replace(
                        origin=(source, (said, block.value)), content=(*waiting.content, ", ", *content)
                    )
                    continue
                yield from filter(None, [waiting])
                waiting = None
                yield _Given(
                    (block.origin, block.value),
                    wording.say(block.symbol.meaning),
                    content,
                    block.place,
                    is_detailing,
                )
        yield from filter(None, [waiting])


def _belongs_to(value: Value, statement: _Given) -> bool:
    """As the axis of a layer does to its bars."""
    source = statement.origin[0]
    if not (isinstance(source, Input) and isinstance(value.origin, Input)) or value.place != statement.place:
        return False
    parent = value.origin.key.rpartition(".")[0]
    return bool(parent) and source.key.startswith(parent) and value.symbol.letter in ("a", "h′", "x")

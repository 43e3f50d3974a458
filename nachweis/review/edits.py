"""Changed inputs as a reader wants them: entries of lists are matched, and amounts read as in the file."""

from collections.abc import Iterator, Sequence
from difflib import SequenceMatcher
from typing import NamedTuple

from nachweis.concrete.bars import BarGroup, callout
from nachweis.concrete.materials import BarSize
from nachweis.sheet.content import amount_text, flatten, is_listing, parts_of_input
from nachweis.sheet.rules import Rule
from nachweis.sheet.text import Text
from nachweis.sheet.values import Quantity

_IN_WORDS = {
    english: Text(german, english)
    for english, german in {
        "true": "ja",
        "false": "nein",
        "dead": "ständig",
        "live": "Verkehr",
        "left": "links",
        "right": "rechts",
        "both": "beide",
        "snow": "Schnee",
        "ordinary": "Handelszement",
        "high_grade": "hochwertiger Zement",
        "mild": "Handelseisen",
        "indoor": "innen",
        "outdoor": "im Freien",
        "static": "ruhende Lasten",
        "vibration": "Erschütterungen",
    }.items()
}
_LEADS = {
    "from": "aus Pos. ",
    "at": "bei ",
    "start": "von ",
    "end": "bis ",
    "width": "Breite ",
    "depth": "Höhe ",
    "factor": "Faktor ",
    "axis": "a = ",
    "span": "Feld ",
    "within": "bis ",
    "reach": "Länge ",
    "through": "durchlaufend ",
    "thickness": "Dicke ",
    "height": "Höhe ",
    "bar_loss": "Verlust der Eisen ",
    "section_loss": "Querschnittsverlust ",
    "concrete_strength": "Betonfestigkeit ",
}
"""German has no keys; an amount or a name that is not listed speaks for itself."""
_BY_SPAN, _BY_SUPPORT = ("bottom", "depth", "section"), ("top", "haunch", "bearing")
_NONE = Text("keine", "none")
_CONTEXT, _MOST_WORDS = 5, 60
_Pair = tuple[int | None, int | None]
"""The index of an entry before and after; None where it is missing."""


class Row(NamedTuple):
    key: str
    before: Text | None
    after: Text | None


def rows(before: object, after: object, key: str = "") -> Iterator[Row]:
    """A new or dropped entry is one row. It has its number in the version that holds it."""
    if _content(before, key) == _content(after, key):
        return
    old, new = _keyed(before), _keyed(after)
    if old is not None and new is not None:
        for name in new | old:
            yield from rows(old.get(name), new.get(name), ".".join(filter(None, (key, _spelt(after, name)))))
    elif (
        is_listing(before)
        and is_listing(after)
        and key in _BY_SPAN + _BY_SUPPORT
        and 0 < len(before) != len(after) > 0
    ):
        yield from _rows_by_place(before, after, key)
    elif is_listing(before) and is_listing(after) and not _are_bars(*before, *after):
        for was, now in _matched(before, after, key):
            number = 1 + (now if now is not None else was or 0)
            pair = None if was is None else before[was], None if now is None else after[now]
            is_bare = len(before) == len(after) == 1 and not key.endswith("loads")
            yield from rows(*pair, key if is_bare else f"{key}[{number}]")
    else:
        yield Row(key, _words(before), _words(after))


def _rows_by_place(before: Sequence[object], after: Sequence[object], key: str) -> Iterator[Row]:
    """A single entry holds for all spans. Other lists of unequal length cannot be matched, so they stand whole."""
    count = max(len(before), len(after))
    if key in _BY_SPAN and 1 in (len(before), len(after)):
        yield from rows([*before] * (count // len(before)), [*after] * (count // len(after)), key)
    else:
        was, now = (_joined([_nested(entry) or _NONE for entry in entries]) for entries in (before, after))
        yield Row(key, was, now)


def excerpt(row: Row) -> Row:
    """Of an author's long text, the words around its change. The replacement pages have it whole."""
    if not row.key.endswith(("note", "remarks")):
        return row
    old, new = (side.en.split() if side else [] for side in (row.before, row.after))
    start = _shared_lead(old, new)
    end = _shared_lead(old[start:][::-1], new[start:][::-1])
    start, end = max(start - _CONTEXT, 0), max(end - _CONTEXT, 0)

    def part(words: list[str]) -> Text | None:
        stop = min(len(words) - end, start + _MOST_WORDS)
        shown = ["…"] * bool(start) + words[start:stop] + ["…"] * (stop < len(words))
        return Text.verbatim(" ".join(shown)) if words else None

    return Row(row.key, part(old), part(new))


def _shared_lead(old: Sequence[str], new: Sequence[str]) -> int:
    differing = (n for n, (was, now) in enumerate(zip(old, new, strict=False)) if was != now)
    return next(differing, min(len(old), len(new)))


def _content(node: object, key: str) -> tuple[tuple[str, str], ...]:
    return tuple(sorted(flatten(node, key, sorts_loads=True)))


def _keyed(node: object) -> dict[str, object] | None:
    return None if isinstance(node, Quantity | BarGroup | BarSize) else parts_of_input(node)


def _spelt(node: object, name: str) -> str:
    """As the file has the key, such as `from`."""
    field = getattr(type(node), "model_fields", {}).get(name)
    return (field and field.alias) or name


def _are_bars(*entries: object) -> bool:
    """Their groups are written as one value."""
    return all(isinstance(entry, BarGroup) for entry in entries)


def _matched(before: Sequence[object], after: Sequence[object], key: str) -> Iterator[_Pair]:
    """The entries that differ. Loads may change places; other entries keep their order."""
    old, new = ([_content(entry, "") for entry in entries] for entries in (before, after))
    if key.endswith("loads"):
        gone, come = list(range(len(old))), list[int]()
        for now, content in enumerate(new):
            if (was := next((index for index in gone if old[index] == content), None)) is None:
                come.append(now)
            else:
                gone.remove(was)
        yield from _paired(before, after, gone, come)
    elif len(old) == len(new):
        yield from ((index, index) for index in range(len(old)))
    else:
        for kind, *ends in SequenceMatcher(None, old, new, autojunk=False).get_opcodes():
            if kind != "equal":
                yield from _paired(before, after, [*range(*ends[:2])], [*range(*ends[2:])])


def _paired(
    before: Sequence[object], after: Sequence[object], gone: list[int], come: list[int]
) -> list[_Pair]:
    """Those that are most alike count as one entry that was edited."""
    old, new = (
        {index: set(_content(entries[index], "")) for index in indices}
        for entries, indices in ((before, gone), (after, come))
    )
    pairs: dict[int, int] = {}
    for _, was, now in sorted((len(old[was] ^ new[now]), was, now) for was in gone for now in come):
        if was not in pairs.values() and now not in pairs and _is_alike(old[was], new[now]):
            pairs[now] = was
    dropped = [(was, None) for was in gone if was not in pairs.values()]
    return [*dropped, *((pairs.get(now), now) for now in come)]


def _is_alike(old: set[tuple[str, str]], new: set[tuple[str, str]]) -> bool:
    """At most half of its keys have other values."""
    keys, changed = ({key for key, _ in items} for items in (old | new, old ^ new))
    return len(changed) <= max(len(keys) // 2, 1)


def _words(node: object) -> Text | None:
    if not _content(node, ""):
        return None
    if isinstance(node, Quantity):
        amount = node.written or amount_text(node.value, node.dimension)
        return Text(amount.replace(".", ","), amount)
    if isinstance(node, BarGroup):
        return node.callout
    if isinstance(node, BarSize):
        return _joined([_words(node.quantity)]) + " Ø" * node.in_diameters
    if isinstance(node, Rule):
        return Text(node.title.de, node.as_written)
    if is_listing(node):
        groups = [entry for entry in node if isinstance(entry, BarGroup)]
        return callout(groups) if groups else _joined([_nested(entry) for entry in node])
    if (parts := parts_of_input(node)) is None:
        return _IN_WORDS.get(
            str(node).lower() if isinstance(node, bool) else node if isinstance(node, str) else ""
        ) or Text.verbatim(_content(node, "")[0][1])
    given = getattr(node, "origins", parts)
    if parts.keys().isdisjoint(given) and not any(
        _spelt(node, name) in given for name in parts
    ):  # a shorthand
        return _joined([_words(part) for part in parts.values()])
    named = ((_spelt(node, name), _nested(part)) for name, part in parts.items())
    return _joined(
        [Text(_LEADS.get(name, ""), f"{name}: ") + words for name, words in named if words and name in given]
    )


def _nested(node: object) -> Text | None:
    words = _words(node)
    is_compound = _keyed(node) is not None or (is_listing(node) and len(node) > 1)
    return Text.verbatim("(") + words + ")" if words and is_compound else words


def _joined(parts: Sequence[Text | None]) -> Text:
    return Text(*("; ".join(part[language] for part in parts if part) for language in ("de", "en")))

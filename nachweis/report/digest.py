"""What the general chapters gather from all positions."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple, TypeVar

from nachweis.sheet.modes import ELSEWHERE_KEY, STATE_WORDS, State
from nachweis.sheet.notation import Notation
from nachweis.sheet.record import Record
from nachweis.sheet.rules import Rule, RuleBook
from nachweis.sheet.symbols import Symbol
from nachweis.sheet.text import Text

Item = TypeVar("Item")


class SymbolEntry(NamedTuple):
    symbol: Symbol
    meanings: str
    units: str


def _used_by(pairs: Iterable[tuple[Item, Record]]) -> dict[Item, list[str]]:
    users: dict[Item, list[str]] = {}
    for item, record in pairs:
        users.setdefault(item, []).append(record.id)
    return users


def rule_books(records: Sequence[Record]) -> list[RuleBook]:
    return list(dict.fromkeys(record.book for record in records))


def materials(records: Sequence[Record]) -> dict[Text, list[str]]:
    return _used_by((material, record) for record in records for material in record.materials)


def assumptions(records: Sequence[Record]) -> list[Text]:
    return list(dict.fromkeys(text for record in records for text in record.assumptions))


def modes_by_state(record: Record) -> dict[tuple[Text, Text | None], list[Text]]:
    """The titles of a position's modes, by their state and its reason."""
    rows: dict[tuple[Text, Text | None], list[Text]] = {}
    for state in sorted(record.states, key=lambda state: list(State).index(state.state)):
        rows.setdefault((STATE_WORDS[state.state], state.reason), []).append(state.mode.title)
    return rows


def proofs(record: Record) -> list[tuple[Text, str]]:
    return list(dict.fromkeys((o.check.title, o.proof) for o in record.outcomes if o.proof))


def unchecked(record: Record) -> list[Text]:
    """What only a proof elsewhere can close."""
    return list(
        dict.fromkeys(o.check.title for o in record.outcomes if o.finding.missing_key == ELSEWHERE_KEY)
    )


def flagged_rules(records: Sequence[Record], *, firm: bool) -> dict[Rule, list[str]]:
    """The unconfirmed rules that verdicts rest on, or those that the author has confirmed."""
    users = _used_by((rule, record) for record in records for rule in record.flagged if rule.is_firm == firm)
    return dict(sorted(users.items(), key=lambda item: (item[0].clause.en, item[0].key)))


def by_entry(users: dict[Rule, list[str]]) -> list[tuple[list[Rule], list[str]]]:
    """The figures of one entry of a rule book share a row."""
    entries: dict[tuple[Text, Text, str], list[Rule]] = {}
    for rule in users:
        entries.setdefault((rule.clause, rule.title, rule.status), []).append(rule)
    return [
        (rules, list(dict.fromkeys(name for rule in rules for name in users[rule])))
        for rules in entries.values()
    ]


def symbols(records: Sequence[Record], notation: Notation) -> list[SymbolEntry]:
    by_sign: dict[tuple[str, str], list[Symbol]] = {}
    for symbol in dict.fromkeys(value.symbol for record in records for value in record.values.values()):
        by_sign.setdefault(notation.sign(symbol.general or symbol), []).append(symbol)
    return [
        SymbolEntry(
            found[0].general or found[0],
            "; ".join(
                dict.fromkeys((symbol.general or symbol).meaning[notation.language] for symbol in found)
            ),
            ", ".join(dict.fromkeys(notation.unit(symbol.unit).name or "–" for symbol in found)),
        )
        for _, found in sorted(
            by_sign.items(), key=lambda item: (item[0][0].lower(), item[0][0], item[0][1].lower())
        )
    ]

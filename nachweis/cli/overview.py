"""A project's verdict at a glance: a line for each position, and then what fails or is open."""

import textwrap
from collections.abc import Iterable, Iterator

from nachweis.cli.table import describe, summary, utilisation
from nachweis.cli.terminal import aligned
from nachweis.sheet.blocks import Outcome, severity
from nachweis.sheet.record import Dossier, Record
from nachweis.sheet.verdicts import Verdict

_NARROWEST, _LONGEST_ID = 40, 16


def overview(dossier: Dossier, columns: int) -> Iterator[str]:
    width = max(columns, _NARROWEST)
    yield from _positions(dossier, width)
    for title, lines in (
        ("Fails", _failures(dossier)),
        ("Open", _gaps(dossier)),
        ("No effect", _idle_keys(dossier)),
        ("Take note", (f"{notice.key}: {notice.reason.en}" for notice in dossier.notices)),
    ):
        if wrapped := [part for line in lines for part in _wrapped(line, width, "  ")]:
            yield from ("", f"{title}:", *wrapped)
    yield ""
    yield from _wrapped(summary(dossier), width, "")
    yield "--all lists every check."


def _wrapped(line: str, width: int, indent: str) -> list[str]:
    return textwrap.wrap(
        line, width, initial_indent=indent, subsequent_indent=indent + "  ", break_on_hyphens=False
    )


def _cut(text: str, width: int) -> str:
    line = " ".join(text.split())
    return line if len(line) <= width else line[: max(width - 3, 0)] + "..."[:width]


def _positions(dossier: Dossier, width: int) -> Iterator[str]:
    rows = [["Member", "Util.", "Verdict", "Governing", "Title"]]
    for record in dossier.records:
        governing = _named(record.governing) if record.governing else "-"
        rows.append(
            [
                _cut(record.id, _LONGEST_ID),
                utilisation(record.utilisation),
                record.verdict,
                governing,
                record.title.en,
            ]
        )
    room = width - sum(max(len(row[column]) for row in rows) + 2 for column in range(3))
    governing_width = min(max(len(row[3]) for row in rows), room)
    return aligned(
        [
            [*row[:3], _cut(row[3], governing_width), _cut(row[4], max(room - governing_width - 2, 0))]
            for row in rows
        ]
    )


def _named(outcome: Outcome) -> str:
    return f"{outcome.check.name} {outcome.place.path}".strip()


def _unmet(dossier: Dossier, verdict: Verdict) -> Iterator[tuple[Record, Outcome]]:
    return ((r, o) for r in dossier.records for o in r.outcomes if o.finding.verdict is verdict)


def _listed(names: Iterable[str]) -> str:
    return ", ".join(dict.fromkeys(names))


def _failures(dossier: Dossier) -> Iterator[str]:
    """By check, with the figures of its worst place."""
    alike: dict[str, list[tuple[Record, Outcome]]] = {}
    for record, outcome in _unmet(dossier, Verdict.FAIL):
        alike.setdefault(outcome.check.name, []).append((record, outcome))
    for name, found in alike.items():
        record, worst = max(found, key=lambda pair: severity(pair[1]))
        place = f"{record.id} {worst.place.path}".strip()
        where = f"{_listed(r.id for r, _ in found)}; worst at {place}" if found[1:] else place
        yield f"{name} in {where}: {describe(worst.finding)}"


def _gaps(dossier: Dossier) -> Iterator[str]:
    """By cause."""
    alike: dict[str, list[tuple[Record, Outcome]]] = {}
    for record, outcome in _unmet(dossier, Verdict.OPEN):
        alike.setdefault(describe(outcome.finding._replace(comparison=None)), []).append((record, outcome))
    for cause, found in alike.items():
        yield f"{_listed(o.check.name for _, o in found)} in {_listed(r.id for r, _ in found)}: {cause}"
    if unchecked := _listed(record.id for record in dossier.records if not record.outcomes):
        yield f"{unchecked}: no check was made"


def _idle_keys(dossier: Dossier) -> Iterator[str]:
    alike: dict[str, list[str]] = {}
    for record in dossier.records:
        for notice in record.notices:
            alike.setdefault(f"{notice.key}: {notice.reason.en}", []).append(record.id)
    yield from (f"{_listed(names)}: {words}" for words, names in alike.items())

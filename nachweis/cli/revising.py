"""The commands diff and verify."""

import re
from argparse import Namespace
from collections.abc import Iterator, Sequence

from nachweis.cli.support import STATUS, UsageError, checked, print_json, print_lines
from nachweis.cli.table import summary, utilisation
from nachweis.cli.terminal import aligned
from nachweis.project.problems import InputError
from nachweis.project.revisions import read_version
from nachweis.project.running import run_project
from nachweis.review.diff import Diff, compare, worsened
from nachweis.sheet.record import Dossier, Record

Rows = Sequence[Sequence[str]]
_WIDEST = 80


def _state(record: Record | None) -> str:
    return f"{utilisation(record.utilisation)} {_verdict(record)}" if record else "-"


def _verdict(judged: Record | Dossier) -> str:
    records = [judged] if isinstance(judged, Record) else judged.records
    caveats = dict.fromkeys(words.en for record in records for words in record.reservations)
    return " ".join(
        [judged.verdict, *(f"({words})" for words in ["provisional"] * judged.is_provisional + [*caveats])]
    )


def _cell(text: str) -> str:
    line = " ".join(text.split())
    return line if len(line) <= _WIDEST else line[: _WIDEST - 1] + "…"


def _tables(found: Diff) -> Iterator[Rows]:
    if edits := found.all_edits():
        rows = [
            [name, key, *(_cell(text.en if text else "-") for text in texts)] for name, (key, *texts) in edits
        ]
        yield [["Member", "Input", "Before", "After"], *rows]
    if found.changes:
        yield [
            ["Member", "Change", "Before", "After"],
            *([c.id, c.kind, _state(c.before), _state(c.after)] for c in found.changes),
        ]


def _markdown(rows: Rows) -> Iterator[str]:
    for number, row in enumerate(rows):
        yield "| " + " | ".join(re.sub(r"[\\`*_\[\]<>|&~@#!$:]", r"\\\g<0>", cell) for cell in row) + " |"
        if not number:
            yield "|" + "---|" * len(row)


def _report_worse(options: Namespace) -> int:
    new = run_project(read_version(options.new))
    try:
        old = run_project(read_version(options.old))
    except InputError:
        print_lines(["There is no earlier version that can be compared.", summary(new)])
        return 0
    rows = [[name, check, "is now", verdict] for name, check, verdict in worsened(old, new)]
    before, after = ({record.id: record for record in dossier.records} for dossier in (old, new))
    others = {
        "Dropped": [name for name in before if name not in after],
        "New": [f"{name} ({record.verdict})" for name, record in after.items() if name not in before],
    }
    lines = [f"{label}: {', '.join(names)}" for label, names in others.items() if names]
    print_lines([*(["These got worse:", *aligned(rows)] if rows else []), *lines, summary(new)])
    return 1 if rows else 0


def diff(options: Namespace) -> int:
    if options.worse:
        return _report_worse(options)
    found = compare(*(run_project(read_version(source)) for source in (options.old, options.new)))
    if options.json:
        print_json(found.as_dict())
    else:
        lines = [
            line
            for rows in _tables(found)
            for line in (*(_markdown if options.markdown else aligned)(rows), "")
        ]
        print_lines(
            [
                *(lines or ["No change."]),
                f"Verdict: {_verdict(found.old)} before, {_verdict(found.new)} after",
            ]
        )
    return STATUS[found.new.verdict]


def verify(options: Namespace) -> int:
    from nachweis.report.pdf.manifest import Manifest

    if (theirs := Manifest.read(options.report)) is None:
        raise UsageError(f"{options.report}: is not a PDF that nachweis wrote")
    ours = Manifest.of(checked(options.file, theirs.code))
    is_alike = ours.project in (theirs.project, theirs.project_as_printed)
    faults = [] if is_alike else ["The title data or the preliminary remarks differ."]
    for name in ours.positions | theirs.positions:
        if name not in ours.positions or name not in theirs.positions:
            faults.append(
                f"Position {name!r} is only in the {'input' if name in ours.positions else 'report'}."
            )
        elif ours.positions[name] != theirs.positions[name]:
            faults.append(f"Position {name!r} differs.")
    notes = (
        [f"The report was written by version {theirs.version!r}; this is {ours.version}."]
        if ours.version != theirs.version
        else []
    )
    if theirs.code:
        notes.append(f"The report reruns the project under {theirs.code}.")
    if not faults and ours.fingerprint != theirs.fingerprint:
        notes.append("The file's text has changed, but not the calculation.")
    print_lines([*faults, *notes, f"The report {'does not belong' if faults else 'belongs'} to this input."])
    return 1 if faults else 0

"""The table of utilisations in the terminal."""

from collections import Counter
from collections.abc import Iterator, Sequence

import typer

from nachweis.sheet.blocks import Outcome
from nachweis.sheet.notation import Notation
from nachweis.sheet.record import Dossier, Record
from nachweis.sheet.verdicts import Finding, Verdict

NOTATION = Notation("en")
_COLOURS = {"pass": "green", "fail": "red", "open": "yellow"}


def aligned(rows: Sequence[Sequence[str]]) -> Iterator[str]:
    """Columns as wide as their contents, never wrapped, so that the output can be searched line by line."""
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    for row in rows:
        cells = (
            typer.style(cell, fg=_COLOURS[cell]) + " " * (width - len(cell))
            if isinstance(cell, Verdict)
            else cell.ljust(width)
            for cell, width in zip(row, widths, strict=True)
        )
        yield "  ".join(cells).rstrip()


def utilisation(ratio: float | None) -> str:
    return "-" if ratio is None else NOTATION.utilisation(ratio)


def describe(finding: Finding) -> str:
    parts = []
    if comparison := finding.comparison:
        digits = NOTATION.digits_to_tell_apart(comparison.left, comparison.right)
        left, right = (
            f"{value.symbol.name} {NOTATION.amount(value.value, comparison.left.symbol.unit, digits)}"
            for value in (comparison.left, comparison.right)
        )
        parts.append(f"{left} {comparison.true_relation} {right}")
    if finding.remark and (finding.verdict is not Verdict.PASS or finding.utilisation is None):
        parts.append(finding.remark.en)
    if finding.missing_key:
        parts.append(f"give '{finding.missing_key}'")
    return "; ".join(parts)


def _outcome_row(record: Record, outcome: Outcome) -> list[str]:
    finding = outcome.finding
    remarks = ("provisional; " if outcome.is_provisional else "") + describe(finding)
    name, place, clause = outcome.check.name, outcome.place.path, outcome.clause.clause.en
    return [record.id, name, place, clause, utilisation(finding.utilisation), finding.verdict, remarks]


def utilisation_table(dossier: Dossier) -> Iterator[str]:
    rows = [["Member", "Check", "At", "Clause", "Util.", "Verdict", ""]]
    for record in dossier.records:
        rows += [_outcome_row(record, outcome) for outcome in record.outcomes]
        if not record.outcomes:
            rows.append([record.id, "-", "", "", "-", record.verdict, "No check was made"])
        if record.left_out:
            rows.append([record.id, "left out", "", "", "-", "-", ", ".join(record.left_out)])
    yield from aligned(rows)
    yield ""
    yield summary(dossier)


def summary(dossier: Dossier) -> str:
    counts = Counter(record.verdict for record in dossier.records)
    members = ", ".join(f"{counts[verdict]} {verdict}" for verdict in Verdict if counts[verdict])
    provisional = "; provisional, since it rests on unconfirmed rules" if dossier.is_provisional else ""
    verdict = typer.style(dossier.verdict, fg=_COLOURS[dossier.verdict], bold=True)
    return f"Verdict: {verdict} (members: {members}){provisional}"

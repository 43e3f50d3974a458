"""The table of utilisations in the terminal."""

from collections import Counter
from collections.abc import Iterator, Mapping

from nachweis.cli.terminal import aligned, coloured
from nachweis.sheet.blocks import Outcome
from nachweis.sheet.modes import State
from nachweis.sheet.notation import Notation
from nachweis.sheet.record import Dossier, Notice, Record
from nachweis.sheet.verdicts import Finding, Verdict

NOTATION = Notation("en")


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
        parts.append(" ".join(finding.remark.en.split()))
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
        if excluded := [state.mode.name for state in record.states if state.state is State.EXCLUDED]:
            rows.append([record.id, "cannot arise", "", "", "-", "-", ", ".join(excluded)])
        rows += [_notice_row(record.id, notice) for notice in record.notices]
        if record.left_out:
            rows.append([record.id, "left out", "", "", "-", "-", ", ".join(record.left_out)])
    rows += [_notice_row("", notice) for notice in dossier.notices]
    yield from aligned(rows)
    yield ""
    yield summary(dossier)


def _notice_row(member: str, notice: Notice) -> list[str]:
    return [member, "no effect", "", "", "-", "-", " ".join(f"{notice.key}: {notice.reason.en}".split())]


def summary(dossier: Dossier) -> str:
    counts = Counter(record.verdict for record in dossier.records)
    members = ", ".join(f"{counts[verdict]} {verdict}" for verdict in Verdict if counts[verdict])
    provisional = "; provisional, since it rests on unconfirmed rules" if dossier.is_provisional else ""
    verdict = coloured(dossier.verdict)
    proofs = ", ".join(
        f"{record.id} {name}" for record in dossier.with_proofs_elsewhere for name in record.proved_elsewhere
    )
    partial = ", ".join(record.id for record in dossier.with_checks_left_out)
    elsewhere = f"; proved elsewhere: {proofs}" if proofs else ""
    left_out = f"; only selected checks: {partial}" if partial else ""
    return f"Verdict: {verdict} (members: {members}){provisional}{elsewhere}{left_out}"


def side_by_side(dossiers: Mapping[str, Dossier]) -> Iterator[str]:
    cells: dict[tuple[int, str, str, str], dict[str, list[str]]] = {}
    for code, dossier in dossiers.items():
        for number, record in enumerate(dossier.records):
            for outcome in record.outcomes:
                finding, key = outcome.finding, (number, record.id, outcome.check.name, outcome.place.path)
                cells.setdefault(key, {})[code] = [
                    utilisation(finding.utilisation),
                    finding.verdict,
                    "provisional" * outcome.is_provisional,
                ]
    rows = [["Member", "Check", "At", *(cell for code in dossiers for cell in (code, "", ""))]]
    for key, by_code in sorted(cells.items(), key=lambda item: item[0][0]):
        rows.append([*key[1:], *(cell for code in dossiers for cell in by_code.get(code, ["-", "-", ""]))])
    yield from aligned(rows)
    yield ""
    yield from (f"{code}: {summary(dossier)}" for code, dossier in dossiers.items())

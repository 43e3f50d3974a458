"""An audit as a chapter of a report."""

from collections import Counter
from collections.abc import Sequence

from nachweis.members.base.stated import STATED_HEADS
from nachweis.review.audit import (
    Audit,
    Discrepancy,
    Status,
    as_designed,
    as_used,
    with_old_figures,
)
from nachweis.review.old_figures import WithFigures
from nachweis.sheet.blocks import Cell, Contrast, PositionLink, Table
from nachweis.sheet.expression import with_operands
from nachweis.sheet.phrase import Amount
from nachweis.sheet.record import Dossier, Record
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.text import Text
from nachweis.sheet.values import Formula, Value

_STATUSES = {
    Status.AGREES: Text("stimmt", "agrees"),
    Status.SLIP: Text("Fehler", "slip"),
    Status.FOLLOWS: Text("Folgefehler", "follows"),
}
_SIDES: dict[bool | None, Text | str] = {
    True: Text(", unsichere Seite", ", unsafe side"),
    False: Text(", sichere Seite", ", safe side"),
    None: "",
}
_FAILS = Text("; der Nachweis ist nicht erfüllt", "; its check fails")
_FLIPS = Text(", ändert ein Ergebnis", ", changes a verdict")
_POSITION, _OLD, _NEW = (
    Text("Pos.", "Position"),
    Text("Alte Berechnung", "Old calculation"),
    Text("Nachgerechnet", "Recomputed"),
)
_FROM_OLD = Text("aus den Zahlen der alten Berechnung", "from the old calculation's figures")


def chapter(dossier: Dossier, name: str, title: Text) -> Sheet:
    return Sheet(Record(name, name, title, dossier.records[0].book))


def verdict_on(finding: Discrepancy) -> Text:
    words = _STATUSES[finding.status] + _SIDES[finding.is_unsafe]
    return words + (_FLIPS if finding.changes_verdict else _FAILS if finding.failing_checks else "")


def with_audit(dossier: Dossier, audit: Audit) -> Dossier:
    """The report with the findings in front and each slip beside the right step."""
    records = [as_designed(record) for record in dossier.records]
    sheet = chapter(
        dossier, "audit", Text("Vergleich mit der alten Berechnung", "Comparison with the old calculation")
    )
    allowed = (
        Text("eine halbe Einheit der letzten Ziffer und ", "half a unit of the last digit and "),
        Amount.in_unit(audit.tolerance, "%"),
    )
    sheet.state(Text("Zugelassene Abweichung", "Difference allowed"), allowed)
    rows: list[Sequence[Cell]] = []
    for finding in audit.findings:
        value, figure = finding.stated.value, finding.stated.figure
        amounts = Amount(figure.value, value.symbol.unit), Amount.of(value)
        name = (_described(value), " ", value.symbol)
        rows.append(
            [PositionLink(finding.record.id), name, *amounts, finding.stated.page, verdict_on(finding)]
        )
    sheet.table(
        [_POSITION, Text("Größe", "Quantity"), _OLD, _NEW, Text("Seite", "Page"), Text("Befund", "Finding")],
        rows,
    )
    sheet.heading(Text("Die abweichenden Schritte", "The steps that differ"))
    old = with_old_figures(records)
    for record in dossier.records:  # the chapter has the same table
        record.blocks[:] = [
            b for b in record.blocks if not (isinstance(b, Table) and b.heads is STATED_HEADS)
        ]
    for number, finding in enumerate(audit.findings, 1):
        if finding.status is not Status.AGREES:
            sheet.record.blocks.append(_contrast(sheet.at(f"finding_{number}", _OLD).quiet(), finding, old))
    for title, failures in (
        (
            Text(
                "Verletzte Regeln, die die alte Berechnung nicht erwähnt",
                "Broken rules that the old calculation does not mention",
            ),
            audit.unmentioned,
        ),
        (Text("Im vorgefundenen Zustand nicht erfüllt", "Checks that fail as found"), audit.as_found),
    ):
        if failures:
            sheet.heading(title)
            sheet.table(
                [_POSITION, Text("Nachweis", "Check"), Text("Stelle", "Place"), Text("Regel", "Rule")],
                [[PositionLink(record.id), o.check.title, o.place.title, o.clause] for record, o in failures],
            )
    if audit.not_compared:
        sheet.state(
            Text("Nicht verglichen", "Not compared"),
            ", ".join(f"{member} {name}" for member, name in audit.not_compared),
        )
    return dossier._replace(
        chapters=[*dossier.chapters, sheet.record],
        is_audit=True,
        findings=[*dossier.findings, _in_sentences(audit)],
    )


def _described(value: Value) -> Text:
    return value.place.after(value.symbol.meaning)


def _count(count: int, de_one: str, de_many: str, en_one: str, en_many: str) -> Text:
    """Nothing for none."""
    return (
        Text(de_one, en_one)
        if count == 1
        else Text(de_many, en_many).format(count)
        if count
        else Text("", "")
    )


def _in_sentences(audit: Audit) -> Text:
    counts = Counter(finding.status for finding in audit.findings)
    unsafe = sum(bool(finding.is_unsafe) for finding in audit.findings if finding.status is Status.SLIP)
    words = _count(
        len(audit.findings),
        "Eine Angabe der alten Berechnung ist nachgerechnet.",
        "{} Angaben der alten Berechnung sind nachgerechnet.",
        "One figure of the old calculation was recomputed.",
        "{} figures of the old calculation were recomputed.",
    )
    if audit.findings and not audit.has_slips:
        words += Text(" Keine weicht ab.", " None differs.")
    words += _count(
        counts[Status.SLIP], " Eine ist falsch.", " {} sind falsch.", " One is a slip.", " {} are slips."
    )
    words += _count(
        unsafe,
        " Ein Fehler liegt auf der unsicheren Seite.",
        " {} Fehler liegen auf der unsicheren Seite.",
        " One slip is on the unsafe side.",
        " {} slips are on the unsafe side.",
    )
    words += _count(
        counts[Status.FOLLOWS],
        " Eine weitere ist ein Folgefehler.",
        " {} weitere sind Folgefehler.",
        " One more follows from a slip.",
        " {} more follow from slips.",
    )
    if flipping := [finding for finding in audit.findings if finding.changes_verdict]:
        names = ", ".join(dict.fromkeys(finding.record.id for finding in flipping))
        words += Text(
            " Bei Pos. {} ändert eine falsche Zahl das Ergebnis eines Nachweises.",
            " In position {}, a wrong figure changes the verdict of a check.",
        ).format(names)
    if audit.unmentioned:
        names = ", ".join(dict.fromkeys(record.id for record, _ in audit.unmentioned))
        words += Text(
            " Bei Pos. {} sind Regeln verletzt, die die alte Berechnung nicht erwähnt.",
            " Position {} breaks rules that the old calculation does not mention.",
        ).format(names)
    if audit.as_found:
        names = ", ".join(dict.fromkeys(record.id for record, _ in audit.as_found))
        words += Text(
            " Im vorgefundenen Zustand genügt Pos. {} nicht; verglichen ist der Entwurf.",
            " As found, position {} fails; the comparison is with the design.",
        ).format(names)
    return words


def _contrast(sheet: Sheet, finding: Discrepancy, old: WithFigures) -> Contrast:
    value, used, steps = finding.stated.value, as_used(finding.stated).value, []
    if isinstance(origin := used.origin, Formula) and old.operands_replaced(used):
        operands = {
            operand: sheet.solved(
                operand.symbol.renamed(f"operand_{n}"), old.operand_of(used, operand), _FROM_OLD, ()
            )
            for n, operand in enumerate(used.operands)
            if old.replaced(operand)
        }
        again = used.symbol.renamed("again", Text("Die alten Zahlen ergeben", "The old figures give"))
        steps.append(sheet.step(again, with_operands(origin.expr, operands), origin.basis))
    stated = sheet.given(value.symbol.renamed("stated", _OLD), finding.stated.figure)
    title = ("Pos. ", finding.record.id, ": ", _described(value))
    return Contrast(title, [*steps, stated], value, verdict_on(finding).capitalised())

"""Checks as rows of a table: all of them, or each kind folded into its governing place."""

from collections.abc import Callable, Iterable, Sequence

from nachweis.report.document import Cell, Grid, Inline, Row, joined, styled, text_of
from nachweis.report.editing.formulas import formula
from nachweis.report.editing.lines import with_source
from nachweis.report.editing.selection import by_kind
from nachweis.report.editing.shortcuts import simplified
from nachweis.report.editing.tables import heads
from nachweis.report.editing.wording import EQUALS, ETA, NBSP, Wording
from nachweis.report.metrics import width_of
from nachweis.sheet.blocks import Outcome, severity, values_shown_by
from nachweis.sheet.expression import Operation
from nachweis.sheet.values import Formula, Input, Value, values_in
from nachweis.sheet.verdicts import Verdict

_ROOM = 24.0


def _grid(rows: Sequence[Row], wording: Wording) -> Grid:
    titles = heads(
        wording.words("Nachweis", "Check"),
        wording.words("Bedingung", "Condition"),
        wording.words("Regel", "Clause"),
    )
    clause, verdict = (max((width_of(row.cells[n].content) for row in rows), default=0) for n in (2, 4))
    widths = (39, None, min(max(clause * 2.8 + 2, 12), 26), 9.5, max(verdict * 3.3 + 3, 14))
    return Grid(
        "verdicts",
        rows,
        widths,
        [*titles, Cell(ETA, "figure"), *heads(wording.words("Ergebnis", "Verdict"))],
    )


def _row(outcome: Outcome, title: Inline, condition: Inline, wording: Wording) -> Row:
    finding = outcome.finding
    cells = [
        Cell(title),
        Cell(condition),
        Cell(wording.source(outcome.clause), "source"),
        Cell((wording.utilisation(finding.utilisation),), "figure"),
        Cell(wording.verdict(finding.verdict, outcome.is_provisional)),
    ]
    return Row(cells, verdict=finding.verdict)


def _condition(outcome: Outcome, wording: Wording, *more: Inline) -> Inline:
    finding = outcome.finding
    needs_words = finding.verdict is not Verdict.PASS or finding.utilisation is None
    remark = joined("; ", [*more, wording.remark(finding) if needs_words else ()])
    return joined(
        "; ", [wording.comparison(finding.comparison) if finding.comparison else (), styled("note", *remark)]
    )


def every_check(outcomes: Iterable[Outcome], wording: Wording) -> Grid:
    return _grid(
        [_row(o, (wording.check_title(o),), _condition(o, wording), wording) for o in outcomes], wording
    )


def folded_checks(
    outcomes: Iterable[Outcome],
    wording: Wording,
    needs_formula: Callable[[Value], bool] = lambda value: False,
) -> Grid:
    """Whatever does not simply pass keeps its row, which it shares only with places that read the same."""
    rows = []
    for kind in by_kind(outcomes):
        plain = [o for o in kind if o.finding.verdict is Verdict.PASS and not (o.waiver or o.proof)]
        alike: dict[tuple[str, Verdict], list[Outcome]] = {}
        for outcome in (o for o in kind if not any(o is other for other in plain)):
            alike.setdefault(
                (text_of(_condition(outcome, wording.at(outcome.place))), outcome.finding.verdict), []
            ).append(outcome)
        groups = [(group[0], wording.places(o.place for o in group)) for group in alike.values()]
        if plain:
            worst = max(
                plain, key=lambda outcome: (severity(outcome), _closeness(outcome), outcome.is_provisional)
            )
            groups.append((worst, _worst_of(worst, len({o.place.path for o in plain}), wording)))
        for outcome, where in groups:
            local = wording.at(None)
            formulas = _formulas(outcome, wording.at(None), needs_formula)
            condition = with_source(_condition(outcome, local, *formulas), (where,) if where else ())
            rows.append(_row(outcome, (wording.say(outcome.check.title),), condition, wording))
    return _grid(rows, wording)


def _closeness(outcome: Outcome) -> float:
    """For a condition that has no utilisation."""
    sides = outcome.finding.comparison
    return round(sides.demand.value / sides.limit.value, 7) if sides and sides.limit.value else 0.0


def _worst_of(outcome: Outcome, count: int, wording: Wording) -> str:
    if count > 1 and outcome.finding.comparison is None:
        return wording.words(f"an {count} Stellen", f"at {count} places")
    return wording.places([outcome.place]) + (
        wording.words(f"{NBSP}u.{NBSP}a.", " and others") if count > 1 and outcome.place.title else ""
    )


def _formulas(outcome: Outcome, wording: Wording, is_needed: Callable[[Value], bool]) -> list[Inline]:
    """Of its two sides, with those operands that are found nowhere else."""
    found = []
    for side in values_shown_by(outcome):
        if (
            isinstance(side.origin, Formula)
            and is_needed(side)
            and isinstance(expr := simplified(side.origin.expr), Operation)
        ):
            operands = [v for v in values_in(expr) if not isinstance(v.origin, Input) and is_needed(v)]
            found += [
                (*wording.sign(side), EQUALS, *formula(expr, wording, _ROOM)),
                *map(wording.value, operands),
            ]
    return found

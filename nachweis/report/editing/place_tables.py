"""All places of a check: as a table, or as a row each where they are few."""

from collections import Counter
from collections.abc import Collection, Iterable, Sequence
from dataclasses import replace

from nachweis.report.document import Cell, Grid, Inline, Paragraph, Quoted, Row, joined, styled, text_of
from nachweis.report.editing.flow import Flow
from nachweis.report.editing.formulas import BREAK, formula
from nachweis.report.editing.lines import EM, entry, with_source, words_row
from nachweis.report.editing.places import (
    CheckedPlace,
    Column,
    columns_of,
    is_internal_force,
    kind_of,
    varies,
)
from nachweis.report.editing.shortcuts import Shortcuts
from nachweis.report.editing.wording import EQUALS, ETA, Wording, capital
from nachweis.report.metrics import TEXT_WIDTH
from nachweis.sheet.curves import ORDINATE
from nachweis.sheet.expression import Expr, Operation
from nachweis.sheet.phrase import Amount
from nachweis.sheet.values import Formula, Solved, Value
from nachweis.sheet.verdicts import Verdict

_MOST_WIDE_HEADS, _MOST_LISTED = 6, 2


def write_places(
    flow: Flow, tables: Iterable[Sequence[CheckedPlace]], derived: Collection[Value], shortcuts: Shortcuts
) -> None:
    wording, known = flow.wording.at(None), {_shape(value, shortcuts) for value in derived}
    for places in tables:
        alike = _alike(places, wording)
        others = [group for group in alike if not any(place.is_derived for place in group)]
        formulas = joined(" ", [_new_formulas(group[0], known, wording, shortcuts) for group in alike])
        if len(others) <= _MOST_LISTED and len(alike) == len(others) + 1:
            (model,) = (group for group in alike if group not in others)
            flow.rows(*_listed(model, others, wording))
        else:
            flow.add(_grid(places, alike, wording))
        if formulas:
            flow.add(Paragraph(formulas, "aside"))


def _alike(places: Sequence[CheckedPlace], wording: Wording) -> list[list[CheckedPlace]]:
    columns = [column for column in columns_of(places) if varies(column, places)]
    groups: dict[tuple[str, ...], list[CheckedPlace]] = {}
    for place in places:
        figures = (text_of(_figure(place.values.get(column), None, wording)) for column in columns)
        groups.setdefault(
            (*figures, text_of(_judgement(place, wording)), text_of(_unmet(place, wording))), []
        ).append(place)
    return list(groups.values())


def _named(places: Sequence[CheckedPlace], wording: Wording) -> str:
    return capital(wording.places(place.place for place in places) or wording.words("Grundfall", "base case"))


def _titles(places: Iterable[CheckedPlace], wording: Wording) -> str:
    return "; ".join(dict.fromkeys(wording.say(o.check.title) for place in places for o in place.outcomes))


def _listed(
    model: Sequence[CheckedPlace], others: Sequence[Sequence[CheckedPlace]], wording: Wording
) -> list[Row]:
    """What differs from the place that is derived."""
    derived = next(place for place in model if place.is_derived)
    like = wording.words("wie ", "as at ") + _named([derived], wording)
    rows = []
    if twins := [place for place in model if not place.is_derived]:
        content = entry(_titles(twins, wording), (like,))
        rows.append(
            words_row(_named(twins, wording), content)._replace(verdict=twins[0].worst.finding.verdict)
        )
    for group in others:
        place = group[0]
        columns = [column for column in columns_of([place]) if varies(column, [place, derived])]
        numbers = joined(
            "; ",
            [
                *(wording.value(place.values[column]) for column in columns),
                (*ETA, EQUALS, *_judgement(place, wording)),
            ],
        )
        remark = joined(
            "; ",
            [_patterns(group, wording), _unmet(place, wording)],
        )
        content = with_source(entry(_titles(group, wording) + ":", numbers), remark)
        rows.append(words_row(_named(group, wording), content)._replace(verdict=place.worst.finding.verdict))
    return rows


def _grid(places: Sequence[CheckedPlace], alike: Sequence[Sequence[CheckedPlace]], wording: Wording) -> Grid:
    samples = {
        column: next(p.values[column] for p in places if column in p.values) for column in columns_of(places)
    }
    columns = [column for column in samples if varies(column, places) or _is_demand(column, places)]
    has_patterns = len({_patterns([place], wording) for place in places}) > 1
    rows, titles = [], Counter(place.worst.check.title for place in places)
    usual = titles.most_common(1)[0][0]
    for group in alike:
        place = group[0]
        own = place.worst.check.title
        of_eta = (*ETA, ": ", wording.say(own)) if own != usual and not _unmet(place, wording) else ()
        remark = joined(
            "; ", [_patterns(group, wording) if has_patterns else (), _unmet(place, wording), of_eta]
        )
        figures = [
            Cell(_figure(place.values.get(column), samples[column], wording), "figure") for column in columns
        ]
        cells = [
            Cell((_named(group, wording), *styled("remark", *remark))),
            *figures,
            Cell(_judgement(place, wording), "figure"),
        ]
        rows.append(Row(cells, verdict=place.worst.finding.verdict))
    heads = [
        Cell((wording.words("Stelle", "Place"),)),
        *(_head(samples[column], wording, is_stacked=len(columns) > _MOST_WIDE_HEADS) for column in columns),
        Cell(ETA, "figure"),
    ]
    clauses = joined(
        "; ", dict.fromkeys(wording.source(o.clause) for place in places for o in place.outcomes)
    )
    caption = (*styled("strong", _titles(places, wording)), " (", *clauses, ")")
    if len(titles) > 1:
        caption += (
            ". ",
            *ETA,
            ": ",
            wording.say(usual),
            wording.words(", wo nichts anderes steht", ", unless noted"),
        )
    if constants := [wording.value(sample) for column, sample in samples.items() if column not in columns]:
        caption += (wording.words(". Mit ", ". With "), *styled("note", *joined("; ", constants)))
    return Grid("data", rows, (), heads, caption)


def _is_demand(column: Column, places: Iterable[CheckedPlace]) -> bool:
    return any(
        o.finding.comparison and o.finding.comparison.left.value == place.sides[column].value
        for place in places
        if column in place.sides
        for o in place.outcomes
    )


def _patterns(places: Iterable[CheckedPlace], wording: Wording) -> Inline:
    """The loads under which a solver has found the forces."""
    origins = ([v.origin for v in place.operands.values() if is_internal_force(v.symbol)] for place in places)
    methods = (next((origin.method for origin in own if isinstance(origin, Solved)), None) for own in origins)
    return joined(
        wording.words(" bzw. ", " or "),
        ((wording.say(method),) for method in dict.fromkeys(methods) if method and method is not ORDINATE),
    )


def _unmet(place: CheckedPlace, wording: Wording) -> Inline:
    return joined(
        "; ", (wording.remark(o.finding) for o in place.outcomes if o.finding.verdict is not Verdict.PASS)
    )


def _judgement(place: CheckedPlace, wording: Wording) -> Inline:
    finding = place.worst.finding
    badge = () if finding.verdict is Verdict.PASS else (" ", *wording.verdict(finding.verdict))
    return wording.utilisation(finding.utilisation), *badge


def _is_shear(value: Value) -> bool:
    """Its sign says nothing to a check, and would keep mirrored places apart."""
    return value.symbol.letter == "Q" and is_internal_force(value.symbol)


def _figure(value: Value | None, sample: Value | None, wording: Wording) -> Inline:
    if value is None:
        return ("–",)
    size = abs(value.value) if _is_shear(value) else value.value
    return wording.phrase(Amount(size, (sample or value).symbol.unit, shows_unit=False, source=value))


def _head(value: Value, wording: Wording, *, is_stacked: bool) -> Cell:
    symbol, unit = value.symbol, wording.notation.unit(value.symbol.unit).name
    sign = wording.symbol(replace(symbol, indices=()) if is_internal_force(symbol) else symbol)
    sign = ("|", *sign, "|") if _is_shear(value) else sign
    return Cell(
        (*sign, BREAK, *styled("whole", unit or "–")) if is_stacked else (*sign, unit and f" in {unit}"),
        "figure",
    )


def _formula_of(value: Value, shortcuts: Shortcuts) -> Expr:
    """A force as it would be derived; any other step with the operands that the table has."""
    assert isinstance(value.origin, Formula)
    return (is_internal_force(value.symbol) and shortcuts.per_metre(value)) or value.origin.expr


def _shape(value: Value, shortcuts: Shortcuts) -> object:
    return kind_of(value.symbol), _loosely(_formula_of(value, shortcuts))


def _loosely(expr: Expr) -> object:
    """The shape of a formula, whatever the sign and the name of its forces."""
    if isinstance(expr, Operation):
        arguments = tuple(map(_loosely, expr.arguments))
        return arguments[0] if expr.operator == "abs" else (expr.operator, *arguments)
    if isinstance(expr, Value):
        return "b" if expr.symbol.letter == "b" else kind_of(expr.symbol)
    return expr.value


def _new_formulas(place: CheckedPlace, known: set[object], wording: Wording, shortcuts: Shortcuts) -> Inline:
    """Those by which this place differs from all before it, also for a force on a strip."""
    forces = [
        value
        for value in place.operands.values()
        if is_internal_force(value.symbol) and shortcuts.per_metre(value)
    ]
    steps = [step for step in (*forces, *place.steps) if _shape(step, shortcuts) not in known]
    known.update(_shape(step, shortcuts) for step in steps)
    new = [(step, _formula_of(step, shortcuts)) for step in steps]
    if not any(isinstance(expr, Operation) for _, expr in new):
        return ()
    written = [
        (Quoted(step, wording.sign(step)), EQUALS, *formula(expr, wording, TEXT_WIDTH / EM))
        for step, expr in new
    ]
    lead = wording.words("Formeln für ", "Formulas for ") + _named([place], wording)
    return *styled("meaning", lead + ":"), " ", *joined("; ", written), "."

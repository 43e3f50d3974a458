"""The rows of a calculation: meaning, sign, derivation and source."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby, takewhile
from typing import NamedTuple

from nachweis.report.document import Cell, Grid, Inline, Quoted, Row, joined, styled
from nachweis.report.editing.formulas import BREAK, Setter, derivation, formula, result
from nachweis.report.editing.wording import EQUALS, NBSP, Wording
from nachweis.report.metrics import TEXT_WIDTH, width_of
from nachweis.sheet.blocks import Control, Decision, Outcome, Statement
from nachweis.sheet.expression import Expr, Operation
from nachweis.sheet.rules import GEOMETRY, STATICS
from nachweis.sheet.substitution import substitution_for
from nachweis.sheet.values import Formula, Input, Origin, Solved, Value, values_in
from nachweis.sheet.verdicts import Comparison

EM = 9.5 * 25.4 / 72
_WIDTHS = {True: (35.0, 13.5, 27.0), False: (30.0, 8.0, 23.5)}
"""Of meaning, sign and source, in the full report and in the shorter ones."""
_MOST_TERMS_IN_LINE, _MOST_MINOR_LEAVES = 4, 3
_SAFETY, _JUDGEMENT = 0.985, 3.0


def lines_grid(rows: Sequence[Row], wording: Wording) -> Grid:
    meaning, sign, source = _WIDTHS[wording.is_full]
    return Grid("lines", rows, (meaning, sign, None, source))


def formula_room(wording: Wording) -> float:
    return (TEXT_WIDTH - sum(_WIDTHS[wording.is_full])) / EM * _SAFETY


def _overhang(sign: Inline, wording: Wording) -> float:
    return max(width_of(sign) - (_WIDTHS[wording.is_full][1] - 1) / EM, 0.0)


def _signed(label: str, value: Value, body: Inline, source: Inline, wording: Wording) -> Row:
    sign = (Quoted(value, wording.sign(value)),)
    middle = (
        [Cell((*sign, *body), "math", 2)]
        if _overhang(sign, wording)
        else [Cell(sign, "symbol"), Cell(body, "math")]
    )
    return Row([Cell((label,), "label"), *middle, Cell(source, "source")])


def how_found(value: Value, wording: Wording) -> str:
    """The solver's method, or the load pattern."""
    origin = value.origin
    words = (
        origin.method if isinstance(origin, Solved) else origin.case if isinstance(origin, Formula) else None
    )
    return wording.say(words) if words else ""


class Step(NamedTuple):
    value: Value
    expr: Expr | None
    label: str
    source: Origin
    is_result: bool
    """Only a result has the other system's unit beside it."""

    @property
    def is_minor(self) -> bool:
        """Simple geometry, or a change of sign: it shares a row."""
        if self.is_result or not isinstance(self.source, Formula) or self.source.case or self.expr is None:
            return False
        leaves = sum(1 for _ in self.expr.leaves())
        return _is_sign_change(self.expr) or (self.source.basis is GEOMETRY and leaves <= _MOST_MINOR_LEAVES)

    @property
    def terms(self) -> Sequence[Expr]:
        """Of a sum that is too long for a line."""
        terms = self.expr.arguments if isinstance(self.expr, Operation) and self.expr.operator == "+" else ()
        products = sum(len(values_in(term)) > 2 for term in terms)
        return terms if len(terms) > _MOST_TERMS_IN_LINE and products > 2 else ()

    def wording(self, wording: Wording) -> Wording:
        return wording.telling_apart([self.value, *(values_in(self.expr) if self.expr else ())])


def _is_sign_change(expr: Expr) -> bool:
    return (
        isinstance(expr, Operation)
        and expr.operator in ("neg", "abs")
        and isinstance(expr.arguments[0], Value)
    )


def step_entry(step: Step, wording: Wording) -> Inline:
    value, wording = step.value, step.wording(wording)
    if step.expr and _is_sign_change(step.expr):
        body = (
            EQUALS,
            *formula(step.expr, wording, TEXT_WIDTH),
            EQUALS,
            *result(value, wording, has_second_unit=False),
        )
    else:
        body = derivation(value, step.expr, wording, TEXT_WIDTH, has_second_unit=False, may_stack=False)
    source = (
        ()
        if isinstance(step.source, Formula) and step.source.basis in (GEOMETRY, STATICS)
        else wording.source(step.source)
    )
    return with_source(entry(step.label, (Quoted(value, wording.sign(value)), *body)), source)


def step_rows(step: Step, wording: Wording) -> list[Row]:
    value, wording, room = step.value, step.wording(wording), formula_room(wording)
    terms = step.terms
    used = _overhang(wording.sign(value), wording)
    body = derivation(
        value, None if terms else step.expr, wording, room, has_second_unit=step.is_result, used=used
    )
    remark = how_found(value, wording)
    last_line = takewhile(lambda piece: piece != BREAK, reversed(body))
    fits = remark and width_of((*last_line, remark)) < room
    body += (" ", *styled("note", f"({remark})")) if fits else styled("remark", remark)
    row = _signed(step.label, value, body, wording.source(step.source), wording)
    return [*_term_rows(step, wording), row._replace(style="sum")] if terms else [row]


def full_rows(value: Value, wording: Wording) -> list[Row]:
    expr = value.origin.expr if isinstance(value.origin, Formula) else None
    return step_rows(Step(value, expr, wording.say(value.symbol.meaning), value.origin, True), wording)


def _term_rows(step: Step, wording: Wording) -> Iterator[Row]:
    """Each term with what it adds, and with its place if it lies at another."""
    assert step.expr is not None
    room, substitution = formula_room(wording), substitution_for(step.value, step.expr, wording.notation)
    for term in step.terms:
        places = {value.place for value in values_in(term)}
        place = places.pop() if len(places) == 1 and not next(iter(places)).holds(step.value.place) else None
        symbols = Setter(wording.at(place) if place else wording, room=room).term(term)
        numbers = Setter(wording, substitution.refined_for(term), room=room).write(term)
        size = styled("outcome", wording.notation.amount(term.value, substitution.unit_of(term)))
        middle = (f" ={NBSP}", *styled("numbers", *numbers)) if isinstance(term, Operation) else ()
        body = (*styled("symbols", *symbols), *middle, f" ={NBSP}", *size)
        label = (
            wording.say(place.title).removeprefix(wording.say(step.value.place.title or "")).lstrip(", ")
            if place and place.title
            else ""
        )
        yield Row([Cell((label,), "label"), Cell(), Cell(body, "math", 2)])


def words_row(label: str, content: Inline, source: Inline = ()) -> Row:
    cells = [Cell(content, "words", 2), Cell(source, "source")] if source else [Cell(content, "words", 3)]
    return Row([Cell((label,), "label"), *cells])


def statement_row(statement: Statement, wording: Wording) -> Row:
    return words_row(
        wording.say(statement.label), spelt_out(statement, wording), wording.source(statement.source)
    )


def spelt_out(statement: Statement, wording: Wording) -> Inline:
    """Words such as 4 Ø20 stand for their first input."""
    content = wording.phrase(statement.phrase)
    is_plain = all(isinstance(piece, str) for piece in content)
    return (Quoted(statement.values[0], content),) if statement.values and is_plain else content


def decision_row(decision: Decision, wording: Wording) -> Row:
    content = (
        *wording.comparison(decision.comparison),
        ": ",
        *styled("note", wording.say(decision.consequence)),
    )
    return words_row(wording.words("Fallunterscheidung", "Case"), content, wording.source(decision.basis))


def control_row(control: Control, wording: Wording) -> Row:
    left, right = control.left, control.right
    wording = wording.telling_apart((left, right))
    first = f" ={NBSP}" if control.is_exact else f" ={NBSP}{wording.amount(left)} ≈{NBSP}"
    body = (
        first,
        Quoted(right, wording.sign(right)),
        EQUALS,
        *result(right, wording, has_second_unit=wording.is_full),
        " ✓",
    )
    if case := how_found(right, wording) if isinstance(right.origin, Formula) else "":
        body += (" ", *styled("note", f"({case})"))
    return _signed(wording.say(control.label), left, body, (wording.words("Kontrolle", "check"),), wording)


def check_row(outcome: Outcome, comparison: Comparison | None, wording: Wording, title: str) -> Row:
    finding = outcome.finding
    judgement = joined(
        "\N{EN SPACE}",
        [wording.eta(finding.utilisation), wording.verdict(finding.verdict, outcome.is_provisional)],
    )
    body = (
        *styled("judgement", *judgement),
        *(wording.comparison(comparison) if comparison else ()),
        *(_remark(comparison, wording.remark(finding), wording)),
    )
    cells = [Cell((title,), "label"), Cell(body, "words", 2), Cell(wording.source(outcome.clause), "source")]
    return Row(cells, "check", finding.verdict)


def _remark(comparison: Comparison | None, words: Inline, wording: Wording) -> Inline:
    """Behind the comparison if there is room, and otherwise under it."""
    used = width_of(wording.comparison(comparison)) if comparison else 0.0
    if comparison and words and used + width_of(words) < formula_room(wording) - _JUDGEMENT:
        return "; ", *styled("note", *words)
    return styled("remark", *words)


def entry(label: str, content: Inline) -> Inline:
    """One of several that share a row."""
    is_words = isinstance(content[0], str) and content[0][:1].isalpha()
    if isinstance(content[0], str) and content[0].startswith(label + " "):
        return content
    return *styled("meaning", label + ":" * is_words), NBSP, *content


def listed(values: Iterable[Value], wording: Wording) -> list[Inline]:
    """Each run of values that were found in one way is followed by that way."""

    def method(value: Value) -> Inline:
        if isinstance(value.origin, Input):
            return ()
        case = how_found(value, wording) if isinstance(value.origin, Formula) else ""
        return joined("; ", [wording.method(value), (case,) if case else ()])

    entries = []
    for way, run in groupby(values, key=method):
        by_meaning = groupby(run, key=lambda value: wording.say(value.symbol.meaning))
        words = joined(
            "; ", [entry(meaning, joined(", ", map(wording.value, own))) for meaning, own in by_meaning]
        )
        entries.append(with_source(words, way))
    return entries


def with_source(content: Inline, source: Inline) -> Inline:
    return (*content, " ", *styled("source", "(", *source, ")")) if source else content


def extremes_row(meaning: str, values: Sequence[Value], wording: Wording) -> Row:
    """Each with its load pattern."""
    by_pattern: dict[str, list[Value]] = {}
    for value in values:
        by_pattern.setdefault(how_found(value, wording), []).append(value)
    lead = next(iter(by_pattern)).partition(" ")[0] + " "
    entries = [
        with_source(
            joined(", ", map(wording.value, own)),
            (pattern.removeprefix(lead if index else ""),) if pattern else (),
        )
        for index, (pattern, own) in enumerate(by_pattern.items())
    ]
    return words_row(meaning, joined("; ", entries), wording.method(values[0]))


def run_in_row(entries: Sequence[Inline]) -> Row:
    return Row([Cell(joined("; ", entries), "words", 4)])

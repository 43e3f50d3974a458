"""The tables of all places of a check, with the operands from which a reader can repeat its derivation."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace

from nachweis.report.document import (
    Cell,
    Element,
    Grid,
    Inline,
    Paragraph,
    Quoted,
    Row,
    joined,
    styled,
    text_of,
)
from nachweis.report.editing.formulas import BREAK, formula
from nachweis.report.editing.lines import EM, TEXT_WIDTH
from nachweis.report.editing.passages import Outline
from nachweis.report.editing.selection import Selection, by_kind, is_calculated
from nachweis.report.editing.shortcuts import Shortcuts, shape_of, simplified
from nachweis.report.editing.wording import EQUALS, ETA, Wording
from nachweis.sheet.blocks import Outcome, severity
from nachweis.sheet.expression import Operation, is_operation
from nachweis.sheet.phrase import Amount
from nachweis.sheet.rules import GEOMETRY
from nachweis.sheet.symbols import Symbol
from nachweis.sheet.values import Formula, Place, Solved, Value
from nachweis.sheet.verdicts import Verdict

_MOST_OPERANDS, _MOST_COLUMNS = 12, 13
_MOST_WIDE_HEADS = 6
_OF_ONE_FORCE = {"max", "min", "R"}

_Key = tuple[str, str, int]
"""A column: letter, meaning, and a count for a sign that a row has twice."""


def _is_internal_force(symbol: Symbol) -> bool:
    return symbol.letter in "MNPQ" and _OF_ONE_FORCE.issuperset(symbol.indices)


def _column_symbol(value: Value) -> Symbol:
    return replace(value.symbol, indices=()) if _is_internal_force(value.symbol) else value.symbol


def _kind(symbol: Symbol) -> tuple[str, str]:
    return symbol.letter, "" if _is_internal_force(symbol) else symbol.meaning.en


@dataclass(slots=True)
class _Entry:
    """The checks of one family at one place."""

    place: Place
    outcomes: list[Outcome] = field(default_factory=list)
    operands: dict[_Key, Value] = field(default_factory=dict)
    sides: dict[_Key, Value] = field(default_factory=dict)
    steps: list[Value] = field(default_factory=list)

    @property
    def values(self) -> dict[_Key, Value]:
        return self.operands | self.sides

    def put(self, into: dict[_Key, Value], value: Value) -> None:
        symbol, count = value.symbol, 0
        while (known := self.values.get(key := (*_kind(symbol), count))) and known.value != value.value:
            count += 1
        into.setdefault(key, value)


class PlaceTables:
    def __init__(self, outline: Outline, shortcuts: Shortcuts, selection: Selection) -> None:
        self._outline, self._shortcuts, self._selection = outline, shortcuts, selection
        calculated = list(filter(is_calculated, outline.record.outcomes))
        repeated = {kind[0].check.name for kind in by_kind(calculated) if len(kind) > 1}
        entries: dict[tuple[str, str], _Entry] = {}
        for outcome in calculated:
            if outcome.check.name in repeated:
                place = selection.place_of(outcome)
                self._add(entries.setdefault((outcome.check.family, place.path), _Entry(place)), outcome)
        self._tables = _clustered(entries.values())

    @property
    def operands(self) -> list[Value]:
        return [value for table in self._tables for entry in table for value in entry.operands.values()]

    def _add(self, entry: _Entry, outcome: Outcome) -> None:
        assert outcome.finding.comparison
        sides = [
            self._picked(side) for side in (outcome.finding.comparison.left, outcome.finding.comparison.right)
        ]
        entry.outcomes.append(outcome)
        for side in sides:
            entry.put(entry.sides, side)
        steps, operands = self._walk(sides)
        entry.steps += [step for step in steps if step not in entry.steps]
        for operand in operands:
            entry.put(entry.operands, operand)

    def _picked(self, value: Value) -> Value:
        stand_in = self._shortcuts.stand_in(value)
        return stand_in if stand_in.symbol.name == value.symbol.name else value

    def _walk(self, sides: Sequence[Value]) -> tuple[list[Value], list[Value]]:
        """Down through the steps of the check itself, as far as a row has room for their operands."""
        steps = [side for side in sides if isinstance(side.origin, Formula) and side.operands]
        passages = {self._outline.passage_of(step) for step in steps}

        def frontier(steps: Sequence[Value]) -> list[Value]:
            return list(
                dict.fromkeys(v for step in steps for v in step.operands if v not in steps and v not in sides)
            )

        while deeper := [
            v for v in frontier(steps) if self._outline.passage_of(v) in passages and self._is_working(v)
        ]:
            if len(frontier([*steps, *deeper])) > _MOST_OPERANDS:
                break
            steps += deeper
        return steps, frontier(steps)

    def _is_working(self, value: Value) -> bool:
        origin = value.origin
        if not isinstance(origin, Formula) or not value.operands or origin.basis is GEOMETRY:
            return False
        is_choice = is_operation(origin.expr, "min", "max")
        return not (is_choice or _is_internal_force(value.symbol) or self._outline.is_area_of_bars(value))

    def elements(self, wording: Wording) -> Iterator[Element]:
        known = {self._shape(value) for value in self._selection.derived}
        for table in self._tables:
            grid = _grid(table, wording)
            yield (
                grid
                if len(grid.rows) > 1
                or any(o.finding.verdict is not Verdict.PASS for e in table for o in e.outcomes)
                else _all_alike(table, wording)
            )
            if formulas := joined(" ", [self._new_formulas(entry, known, wording) for entry in table]):
                yield Paragraph(formulas, "aside")

    def _shape(self, value: Value) -> object:
        assert isinstance(value.origin, Formula)
        return shape_of(value), _loosely(simplified(value.origin.expr))

    def _new_formulas(self, entry: _Entry, known: set[object], wording: Wording) -> Inline:
        """Those by which this place differs from all before it."""
        order, local, found = list(self._outline.record.values.values()), wording.at(None), []
        new: list[Value] = []
        for step in sorted(entry.steps, key=order.index):
            if isinstance(step.origin, Formula) and (shape := self._shape(step)) not in known:
                known.add(shape)
                new.append(step)
                written = formula(simplified(step.origin.expr), local, TEXT_WIDTH / EM)
                found.append((Quoted(step, local.sign(step)), EQUALS, *written))
        if all(
            isinstance(step.origin, Formula) and isinstance(simplified(step.origin.expr), Value)
            for step in new
        ):
            return ()
        where = wording.places([entry.place])
        lead = wording.words("Formeln", "Formulas") + (
            wording.words(" für ", " for ") + where if where else ""
        )
        return *styled("meaning", lead + ":"), " ", *joined("; ", found), "."


def _loosely(expr: object) -> object:
    """The shape of a formula, whatever the sign and the name of its forces."""
    if isinstance(expr, Operation):
        arguments = tuple(map(_loosely, expr.arguments))
        return arguments[0] if expr.operator == "abs" else (expr.operator, *arguments)
    if isinstance(expr, Value):
        return _kind(expr.symbol)
    return getattr(expr, "value", None)


def _varying(entries: Sequence[_Entry], columns: Iterable[_Key]) -> list[_Key]:
    def differs(key: _Key) -> bool:
        return (
            len({f"{value.value:.9g}" if (value := entry.values.get(key)) else "" for entry in entries}) > 1
        )

    return list(filter(differs, columns))


def _columns(entries: Sequence[_Entry]) -> list[_Key]:
    sides = dict.fromkeys(key for entry in entries for key in entry.sides)
    operands = dict.fromkeys(key for entry in entries for key in entry.operands if key not in sides)
    return [*sorted(operands, key=lambda key: key[0] not in "MNPQ"), *sides]


def _clustered(entries: Iterable[_Entry]) -> list[list[_Entry]]:
    tables: list[list[_Entry]] = []
    for entry in entries:
        for table in tables:
            is_akin = table[0].outcomes[0].check.family == entry.outcomes[0].check.family and any(
                entry.sides.keys() & other.sides.keys() for other in table
            )
            if is_akin and len(_varying([*table, entry], _columns([*table, entry]))) <= _MOST_COLUMNS:
                table.append(entry)
                break
        else:
            tables.append([entry])
    return tables


def _grid(entries: Sequence[_Entry], wording: Wording) -> Grid:
    everything = _columns(entries)
    demands = {
        key
        for entry in entries
        for key, value in entry.sides.items()
        if any(
            o.finding.comparison and o.finding.comparison.left.value == value.value for o in entry.outcomes
        )
    }
    varying = _varying(entries, everything)
    columns = [key for key in everything if key in varying or key in demands]
    samples = {key: next(entry.values[key] for entry in entries if key in entry.values) for key in everything}
    patterns = [_pattern(entry, wording) for entry in entries]
    alike: dict[tuple[str, ...], list[tuple[_Entry, list[Cell], Inline]]] = {}
    for entry, pattern in zip(entries, patterns, strict=True):
        worst = max(entry.outcomes, key=severity)
        cells = [Cell(_figure(entry.values.get(key), samples[key], wording), "figure") for key in columns]
        cells.append(Cell(_judgement(worst, wording), "figure"))
        unmet = (o.finding for o in entry.outcomes if o.finding.verdict is not Verdict.PASS)
        remark = joined(
            "; ", [(pattern,) if len(set(patterns)) > 1 and pattern else (), *map(wording.remark, unmet)]
        )
        alike.setdefault((*(text_of(cell.content) for cell in cells), text_of(remark)), []).append(
            (entry, cells, remark)
        )
    rows = []
    for (first, cells, remark), *others in alike.values():
        label = wording.places([first.place, *(other[0].place for other in others)]) or wording.words(
            "Grundfall", "Base case"
        )
        verdict = max(first.outcomes, key=severity).finding.verdict
        rows.append(Row([Cell((label, *styled("remark", *remark))), *cells], verdict=verdict))
    heads = [
        Cell((wording.words("Stelle", "Place"),)),
        *(_head(samples[key], wording, is_stacked=len(columns) > _MOST_WIDE_HEADS) for key in columns),
        Cell(ETA, "figure"),
    ]
    constants = [wording.at(None).value(samples[key]) for key in everything if key not in columns]
    return Grid("data", rows, (), heads, _caption(entries, constants, wording))


def _pattern(entry: _Entry, wording: Wording) -> str:
    """The loads under which a solver has found the forces."""
    origins = (value.origin for value in entry.operands.values() if _is_internal_force(value.symbol))
    return next((wording.say(origin.method) for origin in origins if isinstance(origin, Solved)), "")


def _judgement(outcome: Outcome, wording: Wording) -> Inline:
    finding = outcome.finding
    badge = () if finding.verdict is Verdict.PASS else (" ", *wording.verdict(finding.verdict))
    return wording.utilisation(finding.utilisation), *badge


def _is_shear(value: Value) -> bool:
    """Its sign says nothing to a check, and would keep mirrored places apart."""
    return value.symbol.letter == "Q" and _is_internal_force(value.symbol)


def _figure(value: Value | None, sample: Value, wording: Wording) -> Inline:
    if value is None:
        return ("–",)
    size = abs(value.value) if _is_shear(value) else value.value
    return wording.phrase(Amount(size, sample.symbol.unit, shows_unit=False, source=value))


def _head(value: Value, wording: Wording, *, is_stacked: bool) -> Cell:
    unit, sign = wording.notation.unit(value.symbol.unit).name, wording.symbol(_column_symbol(value))
    sign = ("|", *sign, "|") if _is_shear(value) else sign
    return Cell((*sign, BREAK, unit or "–") if is_stacked else (*sign, unit and f" in {unit}"), "figure")


def _all_alike(entries: Sequence[_Entry], wording: Wording) -> Paragraph:
    titles = "; ".join(dict.fromkeys(wording.say(o.check.title) for entry in entries for o in entry.outcomes))
    where = wording.places(entry.place for entry in entries)
    words = wording.words(f"{where} haben dieselben Werte.", f"{where} have the same values.")
    return Paragraph((*styled("meaning", *styled("strong", titles + ":")), " ", words), "aside")


def _caption(entries: Sequence[_Entry], constants: Sequence[Inline], wording: Wording) -> Inline:
    checks = {o.check.name: o for entry in entries for o in entry.outcomes}
    titles = "; ".join(wording.say(outcome.check.title) for outcome in checks.values())
    clauses = joined("; ", dict.fromkeys(wording.source(outcome.clause) for outcome in checks.values()))
    shared = (
        (wording.words(". Mit ", ". With "), *styled("note", *joined("; ", constants))) if constants else ()
    )
    return *styled("strong", titles), " (", *clauses, ")", *shared

"""A position for submission: system, loads, forces, the governing places in full, and tables for the rest."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby, takewhile

from nachweis.report.document import Inline, joined
from nachweis.report.editing import lines
from nachweis.report.editing.conclusion import excluded_modes
from nachweis.report.editing.flow import Flow
from nachweis.report.editing.formulas import formula, result
from nachweis.report.editing.givens import given_rows, is_given
from nachweis.report.editing.handing import handed_values, handing_rows
from nachweis.report.editing.passages import Outline, Passage
from nachweis.report.editing.places import PlaceTables
from nachweis.report.editing.selection import Selection, is_calculated
from nachweis.report.editing.shortcuts import Shortcuts
from nachweis.report.editing.tables import load_grid
from nachweis.report.editing.verdict_tables import folded_checks
from nachweis.report.editing.wording import EQUALS, Wording
from nachweis.sheet.blocks import (
    Block,
    Control,
    Decision,
    Figure,
    Heading,
    Outcome,
    Role,
    Statement,
    Table,
    values_in_cell,
    values_shown_by,
)
from nachweis.sheet.expression import Operation, is_operation
from nachweis.sheet.record import Record
from nachweis.sheet.rules import Rule
from nachweis.sheet.values import Formula, Input, Place, Solved, Value, values_in

_ANALYSIS = (Role.WORKING, Role.EXTREMES, Role.FORCES)
_MOST_TERMS_IN_LINE = 4


class StandardPosition:
    def __init__(self, flow: Flow, record: Record) -> None:
        self._flow, self._record, self._wording = flow, record, flow.wording
        self._outline = outline = Outline(record)
        self._shortcuts = Shortcuts(outline, flow.wording.notation)
        self._selection = selection = Selection(outline, self._shortcuts)
        self._places = PlaceTables(outline, self._shortcuts, selection)
        selection.offer([*self._places.operands, *handed_values(outline)])
        self._used = _closure(
            [*(v for o in record.outcomes for v in values_shown_by(o)), *handed_values(outline)]
        )
        self._results = {
            self._shortcuts.stand_in(value)
            for outcome in selection.outcomes
            for value in values_shown_by(outcome)
        }
        self._constants = [
            v
            for v in record.values.values()
            if v in selection.listed
            and isinstance(v.origin, Rule)
            and not v.place.path
            and outline.passage_of(v).role in (Role.GIVEN, Role.LOADS)
        ]
        self._kept = {passage: list(self._blocks_to_print(passage)) for passage in outline.passages}
        blocks = [block for kept in self._kept.values() for block in kept]
        self._in_tables = {
            value for block in blocks if isinstance(block, Table) for value in values_shown_by(block)
        }
        self._shown = (
            selection.repeated
            | {*self._constants}
            | {value for block in blocks for value in values_shown_by(block)}
        )

    def write(self) -> None:
        flow, wording, record = self._flow, self._wording, self._record
        notes, *passages = self._outline.passages
        self._write_passages([notes], Place())
        last_check = max(
            (n for n, p in enumerate(passages) if any(isinstance(b, Outcome) for b in p.blocks)),
            default=len(passages),
        )
        closing = [p for p in passages[last_check + 1 :] if p.role is Role.WHOLE]
        self._write_system([p for p in passages if p.role is Role.GIVEN])
        body = [
            p
            for p in passages
            if p.role not in (Role.GIVEN, Role.PASSED_ON) and p not in closing and self._kept[p]
        ]
        runs: list[list[Passage]] = []
        for passage in body:
            is_sequel = all(
                isinstance(block, Figure) and not block.place.path for block in self._kept[passage]
            )
            if runs and (
                (is_sequel and passage.heading.place.path)
                or self._group_of(passage) == self._group_of(runs[-1][0])
            ):
                runs[-1].append(passage)
            else:
                runs.append([passage])
        for run in runs:
            self._write_headed(run)
        flow.heading(wording.words("Alle Stellen", "All places"))
        flow.add(*self._places.elements(wording))
        flow.heading(wording.words("Bauliche Durchbildung und weitere Regeln", "Detailing and further rules"))
        flow.add(
            folded_checks((o for o in record.outcomes if not is_calculated(o)), wording, self._needs_formula)
        )
        flow.add(*excluded_modes(record, wording))
        flow.heading(wording.words("Weitergeleitete Lasten", "Loads passed on"))
        self._write_passages([p for p in passages if p.role is Role.PASSED_ON], Place())
        flow.rows(*handing_rows(self._outline, wording, self._in_tables - self._outline.with_line))
        for passage in closing:
            self._write_headed([passage])

    def _needs_formula(self, value: Value) -> bool:
        is_plain = isinstance(value.origin, Formula) and value.symbol.name in {
            v.symbol.name for v in self._selection.derived
        }
        return not (is_plain or self._outline.is_area_of_bars(value))

    def _blocks_to_print(self, passage: Passage) -> Iterator[Block]:
        selection, role = self._selection, passage.role
        live = [v.place for v in passage.values if v in selection.derived]
        live += [
            selection.place_of(b) for b in passage.blocks if isinstance(b, Outcome) and selection.keeps(b)
        ]
        is_general = role is Role.WHOLE or (role is not Role.CHECKS and not passage.heading.place.path)
        is_fed = any(
            value in selection.listed and isinstance(value.origin, Solved) for value in passage.values
        )
        if (
            role is Role.FORCES
            and is_fed
            and any(passage.heading.place.holds(o.place) for o in selection.outcomes)
        ):
            live.append(passage.heading.place)

        def is_wanted(place: Place) -> bool:
            return is_general or any(map(place.holds, live))

        controls = [block for block in passage.blocks if isinstance(block, Control)]
        for block in passage.blocks:
            match block:
                case Value():
                    is_shown = (
                        isinstance(block.origin, Input)
                        or block in self._constants
                        or (isinstance(block.origin, Rule) and block in self._results)
                    )
                    is_listed = block in selection.listed and not is_shown
                    if (
                        block in selection.derived
                        or self._is_extreme(block, role)
                        or (
                            is_listed
                            and role is not Role.WORKING
                            and (is_wanted(block.place) or role is Role.GIVEN)
                        )
                    ):
                        yield block
                case Statement() if is_given(block, role):
                    if role is not Role.GIVEN and any(map(block.place.holds, live)) and block.values:
                        yield block
                case Statement():
                    yield from [block] if role is not Role.WORKING and is_wanted(block.place) else []
                case Figure():
                    judged = [
                        b
                        for b in passage.blocks
                        if isinstance(b, Outcome) and b.place == block.place and is_calculated(b)
                    ]
                    is_drawn = (
                        any(map(selection.keeps, judged))
                        if judged
                        else is_wanted(block.place) or not block.place.path
                    )
                    yield from [block] if is_drawn and not block.is_aside else []
                case Table():
                    yield from self._table_to_print(block, passage, is_general=is_general)
                case Control() if (
                    role in _ANALYSIS and block is controls[-1] and (is_general or role is Role.WORKING)
                ):
                    yield block
                case Control() | Decision() | Outcome():
                    yield from [block] if selection.keeps(block) else []
                case _:
                    yield block

    def _is_extreme(self, value: Value, role: Role) -> bool:
        return (
            role is Role.EXTREMES
            and isinstance(value.origin, Formula)
            and bool(value.origin.case)
            and value in self._used
        )

    def _table_to_print(self, table: Table, passage: Passage, *, is_general: bool) -> Iterator[Table]:
        """Of a table of repeats, the rows that a derivation needs."""
        if table.is_aside or passage.role is Role.WORKING:
            return
        if is_general or passage.role in (Role.GIVEN, Role.PASSED_ON):
            yield table
            return
        needed = self._selection.tabled | (self._selection.listed - self._outline.with_line)
        if rows := [
            row for row in table.rows if any(not needed.isdisjoint(values_in_cell(cell)) for cell in row)
        ]:
            yield table._replace(rows=rows)

    def _write_system(self, passages: Sequence[Passage]) -> None:
        flow, wording = self._flow, self._wording
        flow.heading(wording.words("System, Baustoffe und Abmessungen", "System, materials and dimensions"))
        flow.rows(*given_rows(self._outline, wording, self._in_tables, self._constants))
        self._write_passages(passages, Place())

    def _home(self, passage: Passage) -> Place:
        """The place of its derivation, which may be a part of what its heading names."""
        places = {
            self._selection.place_of(block) for block in self._kept[passage] if isinstance(block, Outcome)
        }
        own = passage.heading.place
        is_elsewhere = len(places) == 1 and not own.holds(next(iter(places))) and own.path
        return places.pop() if is_elsewhere else own

    def _group_of(self, passage: Passage) -> object:
        """The passages of one place share a heading, and so do those of the analysis."""
        return self._home(passage).path or ("" if passage.role in _ANALYSIS else passage.heading.topic)

    def _write_headed(self, passages: Sequence[Passage]) -> None:
        wording, home = self._wording, self._home(passages[0])
        topics = list(dict.fromkeys(passage.heading.topic for passage in passages))
        if not home.path and len(topics) > 1:
            self._flow.heading(wording.words("Schnittgrößen", "Internal forces"))
        else:
            self._flow.heading(
                "; ".join([wording.say(Heading(topics[0], home).title), *map(wording.say, topics[1:])])
            )
        self._write_passages(passages, home)

    def _write_passages(self, passages: Iterable[Passage], home: Place) -> None:
        flow, wording = self._flow, self._wording.at(home)
        for passage in passages:
            if passage.role is Role.WORKING and (
                names := joined(", ", map(wording.source, self._outline.methods))
            ):
                flow.entries(lines.entry(wording.words("Verfahren", "Method"), names))
            blocks, totals = self._kept[passage], self._outline.totals
            for is_listed, run in groupby(
                (b for b in blocks if not (isinstance(b, Value) and b in totals)), key=self._is_listed
            ):
                if is_listed:
                    self._list([block for block in run if isinstance(block, Value)], passage, wording)
                    continue
                for block in run:
                    if isinstance(block, Table) and passage.role is Role.LOADS:
                        flow.add(
                            load_grid(block, wording, [self._total(v) for v in totals if v in passage.values])
                        )
                    else:
                        self._write_block(block, wording)

    def _is_listed(self, block: Block) -> bool:
        return isinstance(block, Value) and block not in self._selection.derived

    def _list(self, values: Sequence[Value], passage: Passage, wording: Wording) -> None:
        if passage.role is not Role.EXTREMES:
            areas = list(takewhile(self._outline.is_area_of_bars, values))
            self._flow.continue_entry(joined(", ", map(wording.value, areas)))
            self._flow.entries(*lines.listed(values[len(areas) :], wording))
            return
        kinds: dict[str, list[Value]] = {}
        for value in values:
            kinds.setdefault(wording.say(value.symbol.meaning), []).append(value)
        self._flow.rows(*(lines.extremes_row(meaning, own, wording) for meaning, own in kinds.items()))

    def _total(self, value: Value) -> Inline:
        wording = self._wording
        expr = self._shortcuts.per_metre(value) or self._shortcuts.formula(value)
        terms = (
            (*formula(expr, wording, lines.formula_room(wording)), EQUALS)
            if isinstance(expr, Operation)
            else ()
        )
        return (
            *wording.sign(value),
            EQUALS,
            *terms,
            *result(value, wording, has_second_unit=value is self._outline.totals[-1]),
        )

    def _write_block(self, block: Block, wording: Wording) -> None:
        flow = self._flow
        match block:
            case Value():
                self._write_step(block, wording)
            case Statement():
                source = () if isinstance(block.source, Input) else wording.source(block.source)
                flow.entries(
                    lines.with_source(
                        lines.entry(wording.say(block.label), lines.spelt_out(block, wording)), source
                    )
                )
            case Decision():
                sides = self._shortcuts.comparison(block.comparison)
                flow.rows(lines.decision_row(block._replace(comparison=sides or block.comparison), wording))
            case Control():
                flow.rows(lines.control_row(block, wording))
            case Outcome():
                place = self._selection.place_of(block)
                is_here = (
                    wording.home is None or place.holds(wording.home) or not self._is_one_of_several(block)
                )
                title = (
                    wording.say(block.check.title)
                    if is_here
                    else wording.check_title(block._replace(place=place))
                )
                flow.rows(
                    lines.check_row(
                        block, self._shortcuts.comparison(block.finding.comparison), wording, title
                    )
                )
            case Heading():
                pass
            case _:
                flow.block(block, wording)

    def _is_one_of_several(self, outcome: Outcome) -> bool:
        return sum(other.check.name == outcome.check.name for other in self._record.outcomes) > 1

    def _write_step(self, value: Value, wording: Wording) -> None:
        per_metre = self._shortcuts.per_metre(value)
        expr = per_metre or self._shortcuts.formula(value)
        assert expr is not None, "it would not be derived"
        for operand in values_in(expr):
            if operand not in self._shown and not isinstance(operand.origin, Input):
                self._shown.add(operand)
                if operand in self._selection.derived:
                    self._write_step(operand, wording)
                else:
                    self._flow.entries(*lines.listed([operand], wording))
        suffix = wording.words(", je m", ", per m") if per_metre else ""
        is_result = value in self._results
        if isinstance(expr, Operation) and _is_long_sum(expr):
            self._flow.rows(*lines.sum_rows(value, expr, wording, has_second_unit=is_result, suffix=suffix))
        else:
            self._flow.rows(lines.step_row(value, expr, wording, has_second_unit=is_result, suffix=suffix))


def _is_long_sum(expr: Operation) -> bool:
    products = sum(len(values_in(term)) > 1 for term in expr.arguments)
    return is_operation(expr, "+") and len(expr.arguments) > _MOST_TERMS_IN_LINE and products > 2


def _closure(values: Iterable[Value]) -> set[Value]:
    found, pending = set[Value](), list(values)
    while pending:
        if (value := pending.pop()) not in found:
            found.add(value)
            pending += value.operands if isinstance(value.origin, Formula) else []
    return found

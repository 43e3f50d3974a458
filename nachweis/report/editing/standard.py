"""A position for submission: system, loads, forces, the governing places in full, and tables for the rest."""

from collections.abc import Iterable, Sequence
from itertools import groupby, takewhile

from nachweis.report.document import Inline, joined
from nachweis.report.editing import lines
from nachweis.report.editing.conclusion import excluded_modes
from nachweis.report.editing.extract import ANALYSIS, Extract
from nachweis.report.editing.flow import Flow
from nachweis.report.editing.formulas import formula, result
from nachweis.report.editing.givens import given_rows
from nachweis.report.editing.handing import handed_values, handing_rows
from nachweis.report.editing.passages import Outline, Passage
from nachweis.report.editing.place_tables import write_places
from nachweis.report.editing.places import is_internal_force, tables_of_places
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
    severity,
)
from nachweis.sheet.expression import Operation
from nachweis.sheet.record import Record
from nachweis.sheet.text import Text
from nachweis.sheet.units import NUMBER
from nachweis.sheet.values import Input, Place, Value, values_in
from nachweis.sheet.verdicts import Verdict

_MOST_EXPLAINED = 6


class StandardPosition:
    def __init__(self, flow: Flow, record: Record) -> None:
        self._flow, self._record, self._wording = flow, record, flow.wording
        self._outline = outline = Outline(record)
        self._shortcuts = shortcuts = Shortcuts(outline, flow.wording.notation)
        self._selection = selection = Selection(outline, shortcuts)
        self._places = tables_of_places(outline, shortcuts, selection)
        quoted = (value for table in self._places for place in table for value in place.operands.values())
        selection.offer([*quoted, *handed_values(outline)])
        failing = [
            place for table in self._places for place in table if place.worst.finding.verdict is Verdict.FAIL
        ]
        for place in sorted(failing, key=lambda place: severity(place.worst))[-_MOST_EXPLAINED:]:
            selection.explain(
                v for v in place.operands.values() if is_internal_force(v.symbol) or v.dimension == NUMBER
            )
        self._extract = Extract(outline, shortcuts, selection)
        self._shown = set(self._extract.shown)

    def write(self) -> None:
        flow, wording, record, extract = self._flow, self._wording, self._record, self._extract
        notes, *passages = self._outline.passages
        after_checks = takewhile(
            lambda p: not any(isinstance(b, Outcome) for b in p.blocks), reversed(passages)
        )
        closing = [passage for passage in after_checks if passage.role is Role.WHOLE and record.outcomes][
            ::-1
        ]
        self._write_passages([notes], Place())
        flow.heading(wording.words("System, Baustoffe und Abmessungen", "System, materials and dimensions"))
        flow.rows(*given_rows(self._outline, wording, extract.in_tables, extract.constants))
        self._write_passages((p for p in passages if p.role is Role.GIVEN), Place())
        for run in self._runs(
            p for p in passages if p.role not in (Role.GIVEN, Role.PASSED_ON) and p not in closing
        ):
            self._write_headed(run)
        flow.heading(
            wording.words(
                "Weitere Stellen; was nicht genannt ist, wie oben",
                "Further places; what is not given is as above",
            )
        )
        write_places(flow, self._places, self._selection.derived, self._shortcuts)
        flow.heading(wording.words("Bauliche Durchbildung und weitere Regeln", "Detailing and further rules"))
        flow.add(
            folded_checks((o for o in record.outcomes if not is_calculated(o)), wording, self._needs_formula)
        )
        if all(map(is_calculated, record.outcomes)):
            flow.heading(wording.words("Weitere Versagensarten", "Further failure modes"))
        flow.add(*excluded_modes(record, wording))
        flow.heading(wording.words("Weitergeleitete Lasten", "Loads passed on"))
        self._write_passages((p for p in passages if p.role is Role.PASSED_ON), Place())
        flow.rows(*handing_rows(self._outline, wording, extract.in_tables - self._outline.with_line))
        for passage in closing:
            self._write_headed([passage])

    def _needs_formula(self, value: Value) -> bool:
        is_known = (
            any(other.symbol is value.symbol for other in self._selection.derived) or value in self._shown
        )
        return not (is_known or self._outline.is_area_of_bars(value))

    def _runs(self, passages: Iterable[Passage]) -> list[list[Passage]]:
        """The passages of one place share a heading, and so do those of the analysis."""

        def subject(passage: Passage) -> object:
            return self._home(passage).path or ("" if passage.role in ANALYSIS else passage.heading.topic)

        runs: list[list[Passage]] = []
        for passage in (passage for passage in passages if self._extract.blocks[passage]):
            if runs and (self._is_sequel(passage) or subject(passage) == subject(runs[-1][0])):
                runs[-1].append(passage)
            else:
                runs.append([passage])
        return runs

    def _is_sequel(self, passage: Passage) -> bool:
        """It has only figures of the whole member, which its heading does not describe."""
        blocks = self._extract.blocks[passage]
        return passage.role is Role.CHECKS and all(isinstance(b, Figure) and not b.place.path for b in blocks)

    def _home(self, passage: Passage) -> Place:
        """The place of its derivation, which may be another than its heading names."""
        own = passage.heading.place
        places = {
            self._selection.place_of(b) for b in self._extract.blocks[passage] if isinstance(b, Outcome)
        }
        if len(places) != 1:
            return own
        place = places.pop()
        steps = [block for block in self._extract.blocks[passage] if isinstance(block, Value)]
        is_all_there = not own.path and all(
            place.holds(step.place) for step in steps if step in self._selection.derived
        )
        return place if is_all_there or not (own.holds(place) or place.holds(own)) else own

    def _topic(self, passage: Passage) -> Text:
        """A passage that only lends values to another check does not claim to check anything."""
        checks = [block for block in passage.blocks if isinstance(block, Outcome) and is_calculated(block)]
        is_lender = checks and passage.heading.place.path and not any(map(self._selection.keeps, checks))
        return Text("Zwischenwerte", "Intermediate values") if is_lender else passage.heading.topic

    def _write_headed(self, passages: Sequence[Passage]) -> None:
        wording, home = self._wording, self._home(passages[0])
        topics = list(
            dict.fromkeys(self._topic(p) for p in passages if p is passages[0] or not self._is_sequel(p))
        )
        if not home.path and len(topics) > 1:
            self._flow.heading(wording.words("Schnittgrößen", "Internal forces"))
        else:
            self._flow.heading(
                "; ".join([wording.say(Heading(topics[0], home).title), *map(wording.say, topics[1:])])
            )
        self._write_passages(passages, home)

    def _write_passages(self, passages: Iterable[Passage], home: Place) -> None:
        flow, wording, totals = self._flow, self._wording.at(home), self._outline.totals
        for passage in passages:
            if passage.role is Role.WORKING and (
                names := joined(", ", map(wording.source, self._outline.methods))
            ):
                flow.entries(lines.entry(wording.words("Verfahren", "Method"), names))
            blocks = (b for b in self._extract.blocks[passage] if not (isinstance(b, Value) and b in totals))
            for is_listed, run in groupby(blocks, key=self._is_listed):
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
        if passage.role is Role.EXTREMES:
            kinds: dict[str, list[Value]] = {}
            for value in values:
                kinds.setdefault(wording.say(value.symbol.meaning), []).append(value)
            self._flow.rows(*(lines.extremes_row(meaning, own, wording) for meaning, own in kinds.items()))
        else:
            areas = list(takewhile(self._outline.is_area_of_bars, values))
            is_appended = self._flow.continue_entry(joined(", ", map(wording.value, areas)))
            self._flow.entries(*lines.listed(values[len(areas) :] if is_appended else values, wording))

    def _total(self, value: Value) -> Inline:
        wording, expr = self._wording, self._shortcuts.printed(value)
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
                sides = self._shortcuts.comparison(block.finding.comparison)
                self._introduce(
                    (side for side in (sides.left, sides.right) if side in self._selection.derived)
                    if sides
                    else (),
                    wording,
                )
                flow.rows(lines.check_row(block, sides, wording, self._title(block, wording)))
            case Heading():
                pass
            case _:
                flow.block(block, wording)

    def _title(self, outcome: Outcome, wording: Wording) -> str:
        """With its place, unless the heading names that."""
        place, home = self._selection.place_of(outcome), wording.home or Place()
        is_only = sum(other.check.name == outcome.check.name for other in self._record.outcomes) == 1
        if is_only or place.holds(home) or (home.path and home.holds(place)):
            return wording.say(outcome.check.title)
        return wording.check_title(outcome._replace(place=place))

    def _introduce(self, values: Iterable[Value], wording: Wording) -> None:
        """Those that no passage prints come just before their first use."""
        for value in values:
            if value not in self._shown and not isinstance(value.origin, Input):
                self._shown.add(value)
                if value in self._selection.derived:
                    self._write_step(value, wording)
                else:
                    self._flow.entries(*lines.listed([value], wording))

    def _write_step(self, value: Value, wording: Wording) -> None:
        expr = self._shortcuts.printed(value)
        assert expr is not None, "it would not be derived"
        self._introduce(values_in(expr), wording)
        step = lines.Step(
            value,
            expr,
            wording.say(self._shortcuts.label(value)),
            self._shortcuts.source(value),
            value in self._extract.results,
        )
        if step.is_minor:
            self._flow.entries(lines.step_entry(step, wording))
        else:
            self._flow.rows(*lines.step_rows(step, wording))

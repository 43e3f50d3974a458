"""Which blocks of each passage the standard report prints."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import takewhile

from nachweis.report.editing.givens import is_given
from nachweis.report.editing.handing import handed_values
from nachweis.report.editing.passages import Outline, Passage
from nachweis.report.editing.selection import Selection, is_calculated
from nachweis.report.editing.shortcuts import Shortcuts
from nachweis.sheet.blocks import (
    Block,
    Cell,
    Control,
    Decision,
    Figure,
    Outcome,
    Role,
    Statement,
    Table,
    values_in_cell,
    values_shown_by,
)
from nachweis.sheet.rules import Rule
from nachweis.sheet.text import Text
from nachweis.sheet.units import LENGTH
from nachweis.sheet.values import Formula, Input, Place, Solved, Value
from nachweis.sheet.verdicts import Verdict

ANALYSIS = (Role.WORKING, Role.EXTREMES, Role.FORCES)


class Extract:
    def __init__(self, outline: Outline, shortcuts: Shortcuts, selection: Selection) -> None:
        self._outline, self._selection, record = outline, selection, outline.record
        self._used = _closure(
            [*(v for o in record.outcomes for v in values_shown_by(o)), *handed_values(outline)]
        )
        self.results = {shortcuts.stand_in(value) for o in selection.outcomes for value in values_shown_by(o)}
        """What the derived checks compare."""
        self.constants = [
            value
            for passage in outline.passages
            for value in passage.values
            if value in selection.listed
            and isinstance(value.origin, Rule)
            and not value.place.path
            and value not in self.results
            and (passage.role in (Role.GIVEN, Role.LOADS) or value.dimension == LENGTH)
        ]
        self._drawn: set[Text] = set()
        self.blocks = {passage: list(self._of(passage)) for passage in outline.passages}
        kept = [block for blocks in self.blocks.values() for block in blocks]
        self.in_tables = {
            value for block in kept if isinstance(block, Table) for value in values_shown_by(block)
        }
        with_lines = {block for block in kept if isinstance(block, Value)}
        self.shown = {
            *selection.repeated,
            *self.constants,
            *(value for block in kept for value in values_shown_by(block)),
        } - (selection.derived - with_lines)

    def _of(self, passage: Passage) -> Iterator[Block]:
        selection, role = self._selection, passage.role
        live, is_general = (
            self._live_places(passage),
            role is Role.WHOLE or (role is not Role.CHECKS and not passage.heading.place.path),
        )
        controls = [block for block in passage.blocks if isinstance(block, Control)]
        telling = max(reversed(controls), key=lambda control: bool(control.right.value), default=None)

        def is_live(place: Place) -> bool:
            return any(map(place.holds, live))

        for index, block in enumerate(passage.blocks):
            match block:
                case Value():
                    is_kept = self._keeps_value(
                        block, role, is_wanted=is_general or role is Role.GIVEN or is_live(block.place)
                    ) or (is_live(block.place) and self._locates(block, passage.blocks[index:]))
                case Statement() if is_given(block, role):
                    is_kept = (
                        role is not Role.GIVEN
                        and self._is_spelling_needed(block, passage)
                        and is_live(block.place)
                    )
                case Statement():
                    is_kept = role is not Role.WORKING and (is_general or is_live(block.place))
                case Figure():
                    judged = _illustrated(block, passage.blocks, index)
                    is_wanted = is_general or is_live(block.place) or not block.place.path
                    is_kept = not block.is_aside and (
                        any(map(selection.keeps, judged))
                        if judged
                        else is_wanted and block.caption not in self._drawn
                    )
                    self._drawn |= {block.caption} if is_kept else set()
                case Table():
                    block = block._replace(rows=self._rows(block, passage, is_general=is_general))
                    is_kept = bool(block.rows)
                case Control():
                    is_only = block is telling and role in ANALYSIS and (is_general or role is Role.WORKING)
                    is_kept = is_only or selection.keeps(block)
                case Outcome():
                    is_stranded = (
                        block.finding.verdict is not Verdict.PASS
                        and not block.check.is_detailing
                        and not is_calculated(block)
                    )
                    is_kept = selection.keeps(block) or (
                        is_stranded and bool(block.place.path) and is_live(block.place)
                    )
                case Decision():
                    is_kept = selection.keeps(block)
                case _:
                    is_kept = True
            if is_kept:
                yield block

    def _live_places(self, passage: Passage) -> list[Place]:
        selection, place = self._selection, passage.heading.place
        live = [value.place for value in passage.values if value in selection.derived]
        live += [
            selection.place_of(b) for b in passage.blocks if isinstance(b, Outcome) and selection.keeps(b)
        ]
        is_fed = any(
            value in selection.listed and isinstance(value.origin, Solved) for value in passage.values
        )
        if passage.role is Role.FORCES and is_fed and any(place.holds(o.place) for o in selection.outcomes):
            live.append(place)
        return live

    def _keeps_value(self, value: Value, role: Role, *, is_wanted: bool) -> bool:
        origin = value.origin
        if value in self._selection.derived:
            return True
        if role is Role.EXTREMES and isinstance(origin, Formula) and origin.case and value in self._used:
            return True
        if (
            isinstance(origin, Input)
            or value in self.constants
            or (isinstance(origin, Rule) and value in self.results)
        ):
            return False
        if role is Role.LOADS and value in self._outline.tabled:
            return False
        return is_wanted and role is not Role.WORKING and value in self._selection.listed

    def _locates(self, value: Value, following: Sequence[Block]) -> bool:
        """It says where a search has found the next check to govern."""
        if not (
            isinstance(value.origin, Solved)
            and value.dimension == LENGTH
            and value.symbol.letter in ("x", "s")
        ):
            return False
        judged = next((block for block in following if isinstance(block, Outcome)), None)
        return (
            self._selection.keeps(judged)
            if judged
            else value not in self._used and self._outline.passage_of(value).role is Role.FORCES
        )

    def _is_spelling_needed(self, statement: Statement, passage: Passage) -> bool:
        """Bars are named again where their area or their size enters."""
        selection = self._selection
        users = (value for value in passage.values if value in selection.listed or value in selection.derived)
        return any(not {value, *value.operands}.isdisjoint(statement.values) for value in users)

    def _rows(self, table: Table, passage: Passage, *, is_general: bool) -> Sequence[Sequence[Cell]]:
        """Of a table of repeats, those that a derivation needs; of the states passed on, those that are taken."""
        outline, selection = self._outline, self._selection
        if table.is_aside or passage.role is Role.WORKING:
            return []
        if passage.role is Role.PASSED_ON and table.caption:
            needed = set(outline.record.taken_by)
        elif is_general or passage.role in (Role.GIVEN, Role.PASSED_ON):
            return table.rows
        else:
            needed = selection.tabled | ((selection.listed | selection.derived) - outline.with_line)
        return [row for row in table.rows if any(not needed.isdisjoint(values_in_cell(cell)) for cell in row)]


def _illustrated(figure: Figure, blocks: Sequence[Block], index: int) -> list[Outcome]:
    """The checks of its place that stand beside a figure, or else all of that place."""
    runs = (blocks[index + 1 :], reversed(blocks[:index]))
    near = [
        block for run in runs for block in takewhile(lambda block: isinstance(block, Outcome | Figure), run)
    ]
    beside, anywhere = (
        [b for b in among if isinstance(b, Outcome) and is_calculated(b) and b.place == figure.place]
        for among in (near, blocks)
    )
    return beside or anywhere


def _closure(values: Iterable[Value]) -> set[Value]:
    found, pending = set[Value](), list(values)
    while pending:
        if (value := pending.pop()) not in found:
            found.add(value)
            pending += value.operands if isinstance(value.origin, Formula) else []
    return found

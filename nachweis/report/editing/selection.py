"""What the standard report derives: of each kind of check the governing place, and all that this rests on."""

from collections.abc import Iterable, Iterator, Sequence

from nachweis.report.editing.passages import Outline, Passage
from nachweis.report.editing.shortcuts import Shortcuts, shape_of
from nachweis.sheet.blocks import Block, Control, Decision, Outcome, Role, Table, severity, values_in_cell
from nachweis.sheet.expression import Expr, Operation
from nachweis.sheet.values import Formula, Place, Solved, Value, values_in
from nachweis.sheet.verdicts import Verdict

_ONLY_RESULTS = (Role.WORKING, Role.EXTREMES)


def by_kind(outcomes: Iterable[Outcome]) -> list[list[Outcome]]:
    kinds: dict[str, list[Outcome]] = {}
    for outcome in outcomes:
        kinds.setdefault(outcome.check.name, []).append(outcome)
    return list(kinds.values())


def is_calculated(outcome: Outcome) -> bool:
    """Other outcomes are rules, for which a row is enough."""
    finding = outcome.finding
    if finding.comparison is None or outcome.check.is_detailing or outcome.waiver or outcome.proof:
        return False
    sides = finding.comparison.left, finding.comparison.right
    return finding.utilisation is not None or any(isinstance(side.origin, Formula) for side in sides)


def _governing(outcomes: Sequence[Outcome]) -> list[Outcome]:
    """Of equals, one at a place that is derived anyway. A detailing rule counts if it is broken."""
    broken = (
        o
        for o in outcomes
        if o.check.is_detailing and o.finding.verdict is Verdict.FAIL and o.finding.comparison
    )
    chosen: list[Outcome] = []
    for kind in by_kind([*filter(is_calculated, outcomes), *broken]):
        places = {outcome.place.path for outcome in chosen}
        chosen.append(max(kind, key=lambda outcome: (severity(outcome), outcome.place.path in places)))
    return chosen


class Selection:
    def __init__(self, outline: Outline, shortcuts: Shortcuts) -> None:
        self._outline, self._shortcuts = outline, shortcuts
        self.outcomes = _governing(outline.record.outcomes)
        self.derived: set[Value] = set()
        self.listed: set[Value] = set()
        """Those of which the number and the method are enough."""
        self.repeated: set[Value] = set()
        """Those whose very line is printed for another place."""
        self.tabled: set[Value] = set()
        self._companions: list[Block] = []
        self._lines: set[object] = set()
        self._shapes: set[object] = set()
        self._siblings = self._printed_siblings()
        for passage in outline.passages:
            self._take_passage(passage)
        while self._take_companions():
            pass

    def keeps(self, block: Block) -> bool:
        return any(block is kept for kept in (*self.outcomes, *self._companions))

    def place_of(self, outcome: Outcome) -> Place:
        """Where its demand was found, if the check only picks that from several places."""
        if (sides := outcome.finding.comparison) is None:
            return outcome.place
        demand = self._shortcuts.stand_in(sides.demand)
        return (
            demand.place
            if demand.symbol.name == sides.demand.symbol.name and demand is not sides.demand
            else outcome.place
        )

    def offer(self, values: Iterable[Value]) -> None:
        """For forces that tables quote: each of their formulas is derived once."""
        for value in map(self._shortcuts.stand_in, values):
            if self._outline.passage_of(value).role is Role.FORCES and self._shape(value) not in self._shapes:
                self._need(value, value.place)

    def _take_passage(self, passage: Passage) -> None:
        is_whole = passage.role is Role.WHOLE or (
            passage.role is Role.LOADS and not passage.heading.place.path
        )
        controlled = {side for block in passage.blocks if isinstance(block, Control) for side in block[1:3]}
        for block in passage.blocks:
            if isinstance(block, Value) and is_whole and block not in controlled:
                if passage.role is Role.WHOLE or isinstance(block.origin, Formula):
                    self._need(block, block.place)
            elif isinstance(block, Control) and is_whole:
                self._take_control(block)
            elif isinstance(block, Outcome) and self.keeps(block) and (sides := block.finding.comparison):
                self._need_all((sides.left, sides.right), self.place_of(block))

    def _take_control(self, control: Control) -> None:
        self._companions.append(control)
        self._need_all(
            (side for side in (control.left, control.right) if isinstance(side.origin, Formula)),
            control.left.place,
        )

    def _take_companions(self) -> bool:
        """The branches taken on the way, and the control of each root that a solver has found."""
        count = len(self._companions)
        for passage in self._outline.passages:
            places = {value.place.path for value in passage.values if value in self.derived}
            for block in (block for block in passage.blocks if places and not self.keeps(block)):
                if isinstance(block, Decision) and block.place.path in places:
                    self._companions.append(block)
                    self._need_all((block.comparison.left, block.comparison.right), block.place)
                elif (
                    isinstance(block, Control)
                    and block.left.place.path in places
                    and self._proves_a_root(block, passage)
                ):
                    self._take_control(block)
        return len(self._companions) > count

    def _proves_a_root(self, control: Control, passage: Passage) -> bool:
        return any(
            isinstance(operand.origin, Solved) and operand in self.listed and operand in passage.values
            for operand in control.left.operands
        )

    def _need_all(self, values: Iterable[Value], at: Place) -> None:
        for value in values:
            self._need(value, at)

    def _need(self, value: Value, at: Place) -> None:
        value, outline = self._shortcuts.stand_in(value), self._outline
        if value in self.derived or value in self.repeated or value in self.tabled:
            return
        expr = self._shortcuts.per_metre(value) or self._shortcuts.formula(value)
        is_local = value.place.holds(at) or at.holds(value.place)
        if expr is None or self._is_result_enough(value):
            self.listed.add(value)
        elif value in outline.tabled and value not in outline.with_line:
            self.tabled.add(value)
            self._need_operands(expr, at)
            if (sibling := self._siblings.get(value)) and self._shape(value) not in self._shapes:
                self._need(sibling, sibling.place)
        elif (
            line := (value.symbol.name, shape_of(expr), *(f"{v.value:.9g}" for v in values_in(expr)))
        ) in self._lines and is_local:
            self.repeated.add(value)
        elif self._shape(value) in self._shapes and not is_local:
            self.listed.add(value)
        else:
            self.listed.discard(value)
            self.derived.add(value)
            self._lines.add(line)
            self._shapes.add(self._shape(value))
            self._need_operands(expr, at)

    def _is_result_enough(self, value: Value) -> bool:
        outline, origin = self._outline, value.origin
        is_by_method = isinstance(origin, Formula) and origin.basis in outline.methods
        return (
            is_by_method or outline.passage_of(value).role in _ONLY_RESULTS or outline.is_area_of_bars(value)
        )

    def _need_operands(self, expr: Expr, at: Place) -> None:
        beaten = set(_beaten_rivals(expr))
        for operand in values_in(expr):
            if operand in beaten and not operand.place.holds(at):
                self.listed |= {operand} - self.derived
            else:
                self._need(operand, at)

    def _shape(self, value: Value) -> object:
        expr = self._shortcuts.formula(value)
        return shape_of(value), expr and shape_of(expr)

    def _printed_siblings(self) -> dict[Value, Value]:
        """For a value in a table of repeats, the one of its kind that has a line."""
        siblings = {}
        for passage in self._outline.passages:
            for row in (row for block in passage.blocks if isinstance(block, Table) for row in block.rows):
                values = [value for cell in row for value in values_in_cell(cell)]
                for printed in self._outline.with_line.intersection(values):
                    siblings.update({v: printed for v in values if v.symbol.name == printed.symbol.name})
        return siblings


def _beaten_rivals(expr: Expr) -> Iterator[Value]:
    if isinstance(expr, Operation):
        for argument in expr.arguments:
            if (
                expr.operator in ("min", "max")
                and isinstance(argument, Value)
                and argument.value != expr.value
            ):
                yield argument
            yield from _beaten_rivals(argument)

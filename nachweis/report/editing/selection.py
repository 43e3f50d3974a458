"""What the standard report derives: of each kind of check the governing place, and all that this rests on."""

import math
from collections.abc import Iterable, Iterator, Sequence
from itertools import dropwhile, pairwise, takewhile

from nachweis.report.editing.passages import Outline, Passage
from nachweis.report.editing.shortcuts import Shortcuts, shape_of
from nachweis.sheet.blocks import Block, Control, Decision, Outcome, Role, Table, severity, values_in_cell
from nachweis.sheet.expression import Expr, Operation
from nachweis.sheet.record import Record
from nachweis.sheet.units import NUMBER
from nachweis.sheet.values import Formula, Place, Solved, Value, values_in
from nachweis.sheet.verdicts import Verdict

_NEGLIGIBLE = 0.2
"""A check that is nowhere utilised further does not open a place of its own."""
_ONLY_RESULTS = (Role.WORKING, Role.EXTREMES)


def leading(record: Record) -> Outcome | None:
    """The check that a reader should see first: a broken rule without a figure must not hide an overstress."""
    rated = (
        o for o in record.outcomes if o.finding.verdict is Verdict.FAIL and o.finding.utilisation is not None
    )
    return max(rated, key=severity, default=record.governing)


def utilisation_of(record: Record) -> float | None:
    return outcome.finding.utilisation if (outcome := leading(record)) else None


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
    return (
        finding.utilisation is not None
        or finding.verdict is Verdict.FAIL
        or isinstance(finding.comparison.left.origin, Formula)
    )


def _governing(outcomes: Sequence[Outcome]) -> list[Outcome]:
    """The checks of one section are derived together, where the worst of them is. One that fails, a detailing rule
    too, is derived where it is worst itself."""
    broken = (
        o
        for o in outcomes
        if o.check.is_detailing and o.finding.verdict is Verdict.FAIL and o.finding.comparison
    )
    kinds = sorted(
        by_kind([*filter(is_calculated, outcomes), *broken]),
        key=lambda kind: max(map(severity, kind)),
        reverse=True,
    )
    chosen: list[Outcome] = []
    for kind in kinds:
        taken = {outcome.place.path for outcome in chosen}
        worst = max(kind, key=lambda outcome: (severity(outcome), outcome.place.path in taken))
        is_negligible = severity(worst)[1] < _NEGLIGIBLE
        shared = {o.place.path for o in chosen if is_negligible or o.check.subject is worst.check.subject}
        beside = [outcome for outcome in kind if outcome.place.path in shared]
        chosen.append(
            max(beside, key=severity) if beside and worst.finding.verdict is Verdict.PASS else worst
        )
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
        self._kept = set(map(id, self.outcomes))
        self._lines: set[object] = set()
        self._by_symbol: dict[str, list[Value]] = {}
        self._shapes: set[object] = set()
        self._siblings = self._printed_siblings()
        for passage in outline.passages:
            self._take_passage(passage)
        while self._take_companions():
            pass

    def keeps(self, block: Block) -> bool:
        return id(block) in self._kept

    def place_of(self, outcome: Outcome) -> Place:
        """Where its demand was found, if the check only picks that from several places."""
        sides = outcome.finding.comparison
        demand = self._shortcuts.picked(sides.demand) if sides else None
        return demand.place if sides and demand and demand is not sides.demand else outcome.place

    def offer(self, values: Iterable[Value]) -> None:
        """For forces that tables quote: each of their formulas is derived once."""

        def marks(value: Value) -> set[object]:
            name = value.symbol.name
            return {
                self._shape(value),
                (name, f"{abs(value.value):.9g}"),
                (name, value.place.path.partition(".")[0]),
            }

        for value in map(self._shortcuts.stand_in, values):
            expr = self._shortcuts.printed(value)
            if expr is None or not value.dimension.force or self._shape(value) in self._shapes:
                continue
            is_at_hand = all(
                v in self.derived or not isinstance(v.origin, Formula | Solved) for v in values_in(expr)
            )
            is_new = all(
                marks(value).isdisjoint(marks(other)) for other in self._by_symbol.get(value.symbol.name, ())
            )
            if is_new and (
                self._outline.passage_of(value).role is Role.FORCES
                or (is_at_hand and value.symbol.letter == "M")
            ):
                self._need(value, value.place)

    def explain(self, values: Iterable[Value]) -> None:
        """For a place that fails: the forces and factors that enter it."""
        for value in values:
            self._need(value, value.place)

    def _take_passage(self, passage: Passage) -> None:
        is_whole = passage.role is Role.WHOLE or (
            passage.role is Role.LOADS and not passage.heading.place.path
        )
        controlled = {side for block in passage.blocks if isinstance(block, Control) for side in block[1:3]}
        for before, block in pairwise([None, *passage.blocks]):
            if isinstance(block, Value) and is_whole and block not in controlled:
                if block.place.path and self._shape(block) in self._shapes and self._shortcuts.formula(block):
                    self.listed.add(block)
                elif passage.role is Role.WHOLE or isinstance(block.origin, Formula):
                    self._need(block, block.place)
            elif isinstance(block, Outcome) and isinstance(before, Value) and _is_evidence(before, block):
                self._need(before, before.place)
            elif isinstance(block, Control) and is_whole:
                self._take_control(block)
            elif isinstance(block, Outcome) and self.keeps(block) and (sides := block.finding.comparison):
                self._need_all((sides.left, sides.right), self.place_of(block))

    def _take_control(self, control: Control) -> None:
        self._kept.add(id(control))
        self._need_all(
            (side for side in (control.left, control.right) if isinstance(side.origin, Formula)),
            control.left.place,
        )

    def _take_companions(self) -> bool:
        """The branches taken on the way, and the control of each root that a solver has found."""
        count = len(self._kept)
        for passage in self._outline.passages:
            places = {value.place.path for value in passage.values if value in self.derived}
            for block in (block for block in passage.blocks if places and not self.keeps(block)):
                if isinstance(block, Decision) and self._leads_somewhere(block, passage):
                    sides = block.comparison.left, block.comparison.right
                    self._need_all(sides, block.place)
                    self._kept |= set() if self.repeated.issuperset(sides) else {id(block)}
                elif (
                    isinstance(block, Control)
                    and block.left.place.path in places
                    and self._proves_a_root(block, passage)
                ):
                    self._take_control(block)
        return len(self._kept) > count

    def _leads_somewhere(self, decision: Decision, passage: Passage) -> bool:
        following = list(dropwhile(lambda block: block is not decision, passage.blocks))[1:]
        branch = takewhile(lambda block: not isinstance(block, Decision | Outcome), following)
        judged = next((block for block in following if isinstance(block, Outcome)), None)
        is_derived = any(isinstance(block, Value) and block in self.derived for block in branch)
        return is_derived or (judged is not None and self.keeps(judged) and judged.place == decision.place)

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
        expr = self._shortcuts.printed(value)
        is_local = value.place.holds(at) or at.holds(value.place)
        if expr is None or self._is_result_enough(value):
            self.listed.add(value)
        elif value.place != at and value not in outline.with_line and (sibling := self._siblings.get(value)):
            self.tabled.add(value)
            self._need_operands(expr, at)
            if self._shape(value) not in self._shapes:
                self._need(sibling, sibling.place)
        elif (
            (line := (value.symbol.name, shape_of(expr), *(f"{v.value:.9g}" for v in values_in(expr))))
            in self._lines
            and is_local
        ) or (
            is_local and any(_is_same(value, other) for other in self._by_symbol.get(value.symbol.name, ()))
        ):
            self.repeated.add(value)
        elif self._shape(value) in self._shapes and not is_local:
            self.listed.add(value)
        else:
            self.listed.discard(value)
            self.derived.add(value)
            if value in outline.with_line:
                self._lines.add(line)
                self._by_symbol.setdefault(value.symbol.name, []).append(value)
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
                for printed in (value for value in values if value in self._outline.with_line):
                    siblings.update({v: printed for v in values if v.symbol.name == printed.symbol.name})
        return siblings


def _is_evidence(value: Value, outcome: Outcome) -> bool:
    """A step that leads to a check which lacks its limit."""
    finding = outcome.finding
    is_stranded = finding.verdict is not Verdict.PASS and finding.comparison is None
    return (
        is_stranded
        and not outcome.check.is_detailing
        and value.place == outcome.place
        and value.dimension == NUMBER
    )


def _is_same(value: Value, earlier: Value) -> bool:
    """A force that a part of the member has again."""
    is_force = bool(value.dimension.force) and value.dimension.length >= 0
    return is_force and earlier.place.holds(value.place) and math.isclose(value.value, earlier.value)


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

"""The sheet on which a member and its checks write their steps, in the order of the report."""

from __future__ import annotations

import keyword
import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from fractions import Fraction
from functools import reduce
from operator import mul
from typing import Any

from nachweis.sheet.blocks import Block, Cell, Control, Decision, Figure, Heading, Outcome, Statement, Table
from nachweis.sheet.drawing import Chart, Drawing
from nachweis.sheet.errors import DimensionError, UndefinedResultError
from nachweis.sheet.expression import UNFLAGGED, ZERO, Expr
from nachweis.sheet.modes import ELSEWHERE_KEY, Mode
from nachweis.sheet.phrase import Phrase
from nachweis.sheet.record import AssumedLoad, Notice, Record
from nachweis.sheet.registry import REGISTRY, Check
from nachweis.sheet.rules import Factor, Rule, principle
from nachweis.sheet.symbols import Symbol
from nachweis.sheet.text import Text
from nachweis.sheet.units import Dimension
from nachweis.sheet.values import Formula, Input, Origin, Place, Quantity, Solved, Taken, Value
from nachweis.sheet.verdicts import Comparison, Finding, Relation, Verdict, missing

Basis = Rule | str
"""A rule, or its key in the member's rule book."""

_CONTROL_TOLERANCE = 1e-6
_DESIGNED = Text(", geplant", ", as designed")
_SURVEY = principle("Aufmaß", "survey")
_AS_WRITTEN = principle("Eingabe", "input")
_FACTOR = Text("Faktor", "Factor")
_WAIVED = Text("Ausnahme: ", "Waived: ")
_PROVED = Text("Anderweitig nachgewiesen: ", "Proved elsewhere: ")


class _Overlay(dict[str, Value]):
    """Looks up what it lacks in the values below it, since a copy for each trial would make large members slow."""

    def __init__(self, below: dict[str, Value]) -> None:
        self._below = below

    def __missing__(self, name: str) -> Value:
        return self._below[name]

    def get(self, name: str, default: Any = None) -> Any:
        return super().get(name) or self._below.get(name, default)


class Sheet:
    """A view of one member's record from one place in it."""

    def __init__(self, record: Record, place: Place | None = None, parent: Sheet | None = None) -> None:
        self.record = record
        self.place = place or Place()
        self._root = parent.root if parent else None  # a cycle would keep each trial's sheet alive
        # A branch taken on an unconfirmed rule makes all that follows at this place provisional.
        self._flagged: frozenset[Rule] = parent._flagged if parent else UNFLAGGED
        self._is_quiet: bool = parent._is_quiet if parent else False

    @property
    def root(self) -> Sheet:
        return self._root or self

    def at(self, name: str, title: Text | None, tag: str = "") -> Sheet:
        if self.place.title:
            title = self.place.title + ", " + title if title else self.place.title
        tags = ",".join(filter(None, (self.place.tag, tag)))
        return Sheet(self.record, Place(self.place.qualify(name), title, tags), self)

    def quiet(self) -> Sheet:
        """A view whose steps are kept but not printed, for a table to show where they repeat."""
        sheet = Sheet(self.record, self.place, self)
        sheet._is_quiet = True
        return sheet

    def scratch(self) -> Sheet:
        """An empty sheet under the same rules, for trial calculations that are not printed."""
        record = self.record
        blank = Record(record.id, record.type, record.title, record.book)
        blank.surveyed, blank.steel_loss, blank.consulted = (
            record.surveyed,
            record.steel_loss,
            record.consulted,
        )
        return Sheet(blank)

    def has(self, key: str) -> bool:
        """Whether this edition has the rule; where editions differ in form, that picks the form."""
        return key in self.record.book

    def cite(self, basis: Basis) -> Rule:
        rule = self.record.book[basis] if isinstance(basis, str) else basis
        if rule.replaces:
            self.record.consulted.add(rule)
        return rule

    def given(self, symbol: Symbol, quantity: Quantity, *, own_line: bool = True) -> Value:
        """An input. Without its own line, a statement, a table or a verdict has to show it."""
        self._require_dimension(symbol, quantity.dimension)
        if self.record.surveyed and (as_found := self.record.surveyed.get(quantity)):
            designed = symbol.variant("0", symbol.meaning + _DESIGNED)
            return self.step(
                symbol, as_found(self._write(designed, quantity.value, quantity.origin, (), True)), _SURVEY
            )
        if quantity.factors and math.isclose(
            math.prod(factor.value for factor in quantity.factors), quantity.value
        ):
            return self.step(symbol, reduce(mul, self._factors(symbol, quantity)), _AS_WRITTEN)
        return self._write(symbol, quantity.value, quantity.origin, (), own_line)

    def _factors(self, product: Symbol, quantity: Quantity) -> Iterator[Value]:
        for number, factor in enumerate(quantity.factors, 1):
            assert factor.unit
            indices = (product.letter + "".join(product.indices), str(number))
            sign = Symbol(f"{product.name}_k{number}", factor.unit, _FACTOR, "k", indices)
            yield self._write(sign, factor.value, factor.origin, (), False)

    def rule(self, symbol: Symbol, basis: Basis, *, own_line: bool = True) -> Value:
        """A rule's figure. Asking for it again at the same place gives the same value."""
        rule = self.cite(basis)
        known = self.record.values.get(self.place.qualify(symbol.name))
        if known is not None and known.origin is rule:
            return known
        self._require_dimension(symbol, rule.dimension)
        return self._write(symbol, rule.figure, rule, [rule], own_line)

    def limit(self, symbol: Symbol, basis: Basis) -> Value:
        """A fixed limit for the whole member, printed by the comparison that uses it."""
        return self.root.rule(symbol, basis, own_line=False)

    def factor(self, key: str) -> Factor:
        return Factor(self.cite(key))

    def fraction(self, key: str) -> Expr:
        """A rule's factor such as 2/3, which no decimal would print truly."""
        rule = self.cite(key)
        ratio = Fraction(rule.figure).limit_denominator(12)
        if ratio.denominator == 1 or float(ratio) != rule.figure:
            return Factor(rule)
        return Factor(rule, ratio.numerator) / ratio.denominator

    def step(
        self,
        symbol: Symbol,
        expr: Expr,
        basis: Basis,
        book: str | None = None,
        *,
        case: Text | None = None,
        own_line: bool = True,
    ) -> Value:
        if expr.dimension != symbol.unit.dimension and expr is not ZERO:
            self._require_dimension(symbol, expr.dimension)
        rule = self.cite(basis)
        return self._write(symbol, expr.value, Formula(expr, rule, book, case), (rule, expr), own_line)

    def solved(
        self,
        symbol: Symbol,
        value: float,
        method: Text,
        operands: Iterable[Value],
        *,
        own_line: bool = True,
        again: Callable[[Callable[[Expr], float]], float] | None = None,
    ) -> Value:
        """A numerical result. Follow it with a control."""
        origin = Solved(method, tuple(operands), again)
        return self._write(symbol, value, origin, origin.operands, own_line)

    def taken(self, symbol: Symbol, member: str, value: Value, *, own_line: bool = True) -> Value:
        self._require_dimension(symbol, value.dimension)
        return self._write(symbol, value.value, Taken(member, value), [value], own_line)

    def decide(
        self, left: Value, relation: Relation, right: Value, basis: Basis, *, then: Text, otherwise: Text
    ) -> bool:
        """Compare two values, and print which branch follows from it."""
        comparison, rule = Comparison(left, relation, right), self.cite(basis)
        self._flagged = self._resting_on([rule, left, right])
        self._print(Decision(comparison, then if comparison.holds else otherwise, rule, self.place))
        return comparison.holds

    def control(self, label: Text, left: Value, right: Value, *, within: float = 0) -> None:
        """`within` is the difference that an approximate method may leave."""
        allowed = max(within, _CONTROL_TOLERANCE)
        if not math.isclose(left.value, right.value, rel_tol=_CONTROL_TOLERANCE, abs_tol=allowed):
            raise UndefinedResultError(f"the control does not balance: {left!r} against {right!r}")
        self._print(Control(label, left, right, is_exact=not within))

    def state(
        self, label: Text, phrase: Phrase, source: Input | Basis | None = None, values: Sequence[Value] = ()
    ) -> None:
        if isinstance(source, str | Rule):
            source = self.cite(source)
            self._flagged = self._resting_on([source])
        self._print(Statement(label, phrase, source, values, self.place))

    def assume(self, *assumptions: Text) -> None:
        self.record.assumptions.update(dict.fromkeys(assumptions))

    def assume_load(self, name: Text | str, kind: Text, values: Sequence[Value], build_up: str = "") -> None:
        """For the project's table of load assumptions."""
        self.record.loads.append(AssumedLoad(name, kind, values, build_up))

    def heading(self, topic: Text) -> None:
        self._print(Heading(topic, self.place, len(self.record.values)))

    def table(
        self,
        heads: Sequence[Phrase],
        rows: Sequence[Sequence[Cell]],
        caption: Phrase = "",
        *,
        is_aside: bool = False,
    ) -> None:
        self._print(Table(heads, rows, caption, is_aside))

    def figure(
        self, caption: Text, describe: Callable[[], Drawing | Chart], *, is_aside: bool = False
    ) -> None:
        self._print(Figure(caption, describe, self.place, is_aside))

    def verify(self, subject: object) -> None:
        """Run the checks that are registered for this kind of subject."""
        for check in REGISTRY.for_subject(type(subject)):
            if not isinstance(check.clause, str) or check.clause in self.record.book:
                self._offer(check, subject)

    def leave_open(self, mode: Mode, remark: Text, key: str = ELSEWHERE_KEY) -> None:
        """The member can fail in this way, and nothing here says whether it does. `key` closes it."""
        self._offer(mode.gap(missing(key, remark)), None)

    def exclude(self, reason: Text, *modes: Mode) -> None:
        """These cannot arise. A check that answers one of them outranks this."""
        self.record.exclusions.update({mode.name: reason for mode in modes})

    def notice(self, key: str, reason: Text) -> None:
        if (notice := Notice(key, reason)) not in self.record.notices:
            self.record.notices.append(notice)

    def rehearsal(self) -> Sheet:
        """A copy on which steps and checks can be tried without leaving a trace."""
        root = self.scratch()
        root.record.values = _Overlay(self.record.values)
        return Sheet(root.record, self.place, root)

    def _offer(self, check: Check, subject: object) -> None:
        if self.record.selects(check):
            self._run(check, subject)
        elif (finding := check.run(self.rehearsal(), subject)) is not None:
            if finding.verdict is not Verdict.PASS and self.record.relies_on(check):
                self._run(check, subject)
            else:
                self.record.left_out[check.name] = check

    def _run(self, check: Check, subject: object) -> None:
        # Its own view, so that the branches of one check do not make the next one provisional.
        sheet, record = Sheet(self.record, self.place, self), self.record
        if (finding := check.run(sheet, subject)) is None:
            return
        clause, comparison = self.cite(check.clause), finding.comparison
        waiver = proof = None
        if finding.verdict is Verdict.PASS:
            finding = record.voided.get(check.family, finding)
        elif clause.is_waivable and (waiver := record.waivers.get(check.name)):
            finding = Finding(Verdict.PASS, comparison, _WAIVED + waiver)
        elif finding.verdict is Verdict.OPEN and (proof := record.proof_of(check)):
            finding = Finding(Verdict.PASS, comparison, _PROVED + proof)
        compared = (comparison.left, comparison.right) if comparison else ()
        outcome = Outcome(
            check, self.place, clause, finding, sheet._resting_on([clause, *compared]), waiver, proof
        )
        record.outcomes.append(outcome)
        self._print(outcome)

    def _print(self, block: Block) -> None:
        if not self._is_quiet:
            self.record.blocks.append(block)

    def _resting_on(self, grounds: Iterable[Rule | Expr]) -> frozenset[Rule]:
        rules = self._flagged
        for ground in grounds:
            if ground.flagged:
                rules |= ground.flagged
        return rules

    def _write(
        self, symbol: Symbol, number: float, origin: Origin, grounds: Iterable[Rule | Expr], own_line: bool
    ) -> Value:
        value, values = (
            Value(symbol, self.place, number, origin, self._resting_on(grounds)),
            self.record.values,
        )
        if not math.isfinite(number):
            raise UndefinedResultError(f"{value.name} is {number}")
        if value.name in values:
            raise ValueError(f"{value.name} is already on the sheet")
        if not symbol.name.isidentifier() or keyword.iskeyword(symbol.name):
            raise ValueError(f"{symbol.name!r} cannot stand in a Python expression")
        values[value.name] = value
        if own_line and not self._is_quiet:
            self.record.blocks.append(value)
        return value

    @staticmethod
    def _require_dimension(symbol: Symbol, dimension: Dimension) -> None:
        if dimension != symbol.unit.dimension:
            expected = symbol.unit.dimension.describe()
            raise DimensionError(f"{symbol.name} must be {expected}, not {dimension.describe()}")

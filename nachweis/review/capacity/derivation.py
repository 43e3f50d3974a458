"""The governing check of a floor once more, under the allowable load."""

import math

from nachweis.review.capacity.capacities import Capacities
from nachweis.review.capacity.limits import Allowance
from nachweis.sheet.expression import with_operands
from nachweis.sheet.record import Record
from nachweis.sheet.rules import principle
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.symbols import Symbol, symbol
from nachweis.sheet.text import Text
from nachweis.sheet.values import Formula, Value

_FACTOR = symbol("factor", "", "Zulässige durch angesetzte Last", "Allowable over assumed load", "k")
_SEARCHED = Text(
    "gesucht, bis der erste Nachweis ausgenutzt ist", "raised until the first check is fully used"
)
_RERUN = Text("mit der zulässigen Last neu berechnet", "recomputed under the allowable load")
_WITHOUT, _AS_GIVEN = (
    Text("ohne diese Last", "without this load"),
    Text("mit der angesetzten Last", "under the assumed load"),
)
_AS_BEFORE = Text("wie in der Position", "as in the position")
_PROPORTION = principle("Überlagerung", "superposition")
_USED_UP = Text("Der Nachweis ist ausgenutzt", "The check is fully used")
_FORCES = ("M", "Q", "P", "N", "R", "T", "A", "H", "V")
_DEEPEST, _CLOSE = 4, 1e-3


def write_derivation(sheet: Sheet, capacities: Capacities, allowance: Allowance) -> None:
    """Nothing where the limit is no comparison of two figures."""
    limit = allowance.limit
    if not (limit.member and limit.outcome and limit.factor and limit.status == "limited"):
        return
    unloaded, given, loaded = (
        capacities.trial(limit.member, allowance.scope, factor) for factor in (0, 1, limit.factor)
    )
    outcome = loaded.outcomes.get((limit.member, limit.outcome.check.name, limit.outcome.place.path))
    if not (outcome and (sides := outcome.finding.comparison) and unloaded.record and given.record):
        return
    if not math.isclose(sides.demand.value, sides.limit.value, rel_tol=_CLOSE):
        return
    steps = _Steps(
        sheet,
        (unloaded.record, given.record),
        sheet.solved(_FACTOR, limit.factor, _SEARCHED, ()),
        outcome.place.tag,
    )
    left, right = (steps.copy(side, 0) for side in (sides.left, sides.right))
    sheet.control(_USED_UP, left, right, within=_CLOSE * abs(right.value) * 2)


class _Steps:
    def __init__(self, sheet: Sheet, records: tuple[Record, Record], factor: Value, home: str) -> None:
        self._sheet, self._records, self._factor, self._home = sheet, records, factor, home
        self._copies: dict[Value, Value] = {}

    def copy(self, value: Value, depth: int) -> Value:
        if value not in self._copies:
            tag = value.place.tag
            sign = value.symbol.at(tag) if tag and tag != self._home else value.symbol
            self._copies[value] = self._write(value, sign, depth)
        return self._copies[value]

    def _named(self, sign: Symbol) -> Symbol:
        return sign.renamed(f"value_{len(self._sheet.record.values)}")

    def _write(self, value: Value, sign: Symbol, depth: int) -> Value:
        sheet, origin = self._sheet, value.origin
        unloaded, given = (record.values.get(value.name) for record in self._records)
        if (
            given
            and math.isclose(given.value, value.value)
            and (self._factor.value != 1 or not value.dimension.force)
        ):
            return sheet.solved(self._named(sign), value.value, _AS_BEFORE, ())
        if isinstance(origin, Formula) and value.symbol.letter not in _FORCES and depth < _DEEPEST:
            operands = {operand: self.copy(operand, depth + 1) for operand in value.operands}
            return sheet.step(self._named(sign), with_operands(origin.expr, operands), origin.basis)
        if (
            unloaded
            and given
            and math.isclose(
                unloaded.value + self._factor.value * (given.value - unloaded.value),
                value.value,
                rel_tol=1e-9,
            )
        ):
            first = sheet.solved(self._named(sign.variant("0")), unloaded.value, _WITHOUT, ())
            second = sheet.solved(self._named(sign.variant("p")), given.value, _AS_GIVEN, ())
            return sheet.step(self._named(sign), first + self._factor * (second - first), _PROPORTION)
        return sheet.solved(self._named(sign), value.value, _RERUN, ())

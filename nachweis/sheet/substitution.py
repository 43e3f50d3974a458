"""The substituted line: one coherent system of units, and enough digits for a pocket calculator."""

import math
from typing import NamedTuple

from nachweis.sheet.errors import UndefinedResultError
from nachweis.sheet.expression import Expr
from nachweis.sheet.notation import DIGITS, MOST_DIGITS, Notation, rounded
from nachweis.sheet.units import Unit, compose
from nachweis.sheet.values import Value


class Substitution(NamedTuple):
    force: str
    length: str
    digits: int = DIGITS

    def unit_of(self, value: Value) -> Unit:
        return compose(self.force, self.length, value.dimension)

    def printed(self, leaf: Expr) -> float:
        if not isinstance(leaf, Value):
            return leaf.value
        return rounded(self.unit_of(leaf).express(leaf.value), self.digits)


def substitution_for(result: Value, expr: Expr, notation: Notation) -> Substitution:
    force, length = _system_of(result, notation)
    for digits in range(DIGITS, MOST_DIGITS):
        if _reproduces(Substitution(force, length, digits), result, expr):
            return Substitution(force, length, digits)
    return Substitution(force, length, MOST_DIGITS)


def _system_of(result: Value, notation: Notation) -> tuple[str, str]:
    """Metres for the structure and centimetres for the section: the result decides, or else its operands."""
    units = [value.symbol.unit for value in (result, *result.operands)]
    lengths = [unit.length for unit in units if unit.length]
    is_section_work = any(unit.length == "cm" and unit.dimension != (0, 1) for unit in units)
    in_metres = not is_section_work and (not lengths or lengths[0] == "m")
    if notation.units == "si":
        return ("kN", "m") if in_metres else ("N", "mm")
    forces = [unit.force for unit in units if unit.force]
    return (forces[0] if forces else "kg", "m") if in_metres else ("kg", "cm")


def _reproduces(substitution: Substitution, result: Value, expr: Expr) -> bool:
    """Whether the printed operands give the printed result, to one unit of its last significant digit."""
    try:
        recomputed = expr.evaluate(substitution.printed)
    except UndefinedResultError:
        return False
    printed = rounded(substitution.unit_of(result).express(result.value), DIGITS)
    last_digit = 10.0 ** (math.floor(math.log10(abs(printed))) + 1 - DIGITS) if printed else 1e-6
    return abs(recomputed - printed) <= last_digit

"""The substituted line: one coherent system of units, and enough digits for a pocket calculator."""

import math
from typing import NamedTuple

from nachweis.sheet.errors import UndefinedResultError
from nachweis.sheet.expression import Expr
from nachweis.sheet.notation import DIGITS, MOST_DIGITS, Notation, rounded
from nachweis.sheet.units import Unit, compose
from nachweis.sheet.values import Value, values_in


class Substitution(NamedTuple):
    force: str
    length: str
    digits: int = DIGITS

    def unit_of(self, value: Expr) -> Unit:
        return compose(self.force, self.length, value.dimension)

    def printed(self, leaf: Expr) -> float:
        if not isinstance(leaf, Value):
            return leaf.value
        return rounded(self.unit_of(leaf).express(leaf.value), self.digits)

    def refined_for(self, expr: Expr) -> "Substitution":
        """With enough digits for the printed operands to give the printed result."""
        finer = (self._replace(digits=digits) for digits in range(self.digits, MOST_DIGITS))
        return next((each for each in finer if each._reproduces(expr)), self._replace(digits=MOST_DIGITS))

    def _reproduces(self, expr: Expr) -> bool:
        """To one unit of the last significant digit."""
        try:
            recomputed = expr.evaluate(self.printed)
        except UndefinedResultError:
            return False
        printed = rounded(self.unit_of(expr).express(expr.value), DIGITS)
        last_digit = 10.0 ** (math.floor(math.log10(abs(printed))) + 1 - DIGITS) if printed else 1e-6
        return abs(recomputed - printed) <= last_digit


def substitution_for(result: Value, expr: Expr, notation: Notation) -> Substitution:
    return Substitution(*_system_of(result, expr, notation)).refined_for(expr)


def _system_of(result: Value, expr: Expr, notation: Notation) -> tuple[str, str]:
    """Metres for the structure and centimetres for the section: the result decides, or else its operands."""
    units = [value.symbol.unit for value in (result, *values_in(expr))]
    lengths = [unit.length for unit in units if unit.length]
    is_section_work = any(unit.length == "cm" and unit.dimension != (0, 1) for unit in units)
    in_metres = not is_section_work and (not lengths or lengths[0] == "m")
    if notation.units == "si":
        return ("kN", "m") if in_metres else ("N", "mm")
    forces = [unit.force for unit in units if unit.force]
    return (forces[0] if forces else "kg", "m") if in_metres else ("kg", "cm")

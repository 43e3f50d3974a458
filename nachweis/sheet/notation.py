"""How numbers, units and symbols are written, for one language and one system of units."""

import math
from functools import lru_cache
from typing import Literal, NamedTuple

from nachweis.sheet.expression import exceeds
from nachweis.sheet.symbols import Symbol
from nachweis.sheet.text import Language
from nachweis.sheet.units import Unit, compose
from nachweis.sheet.values import Value

UnitSystem = Literal["period", "si"]

DIGITS = 4
MOST_DIGITS = 15
_SPACE = "\N{NO-BREAK SPACE}"
_ENGLISH_INDICES = {"zul": "allow", "erf": "req", "vorh": "prov"}


def decimals_for(number: float, digits: int) -> int:
    """Decimal places that give `digits` significant digits. Whole numbers are never cut."""
    return max(0, digits - 1 - math.floor(math.log10(abs(number)))) if number else 0


def rounded(number: float, digits: int) -> float:
    return round(number, decimals_for(number, digits))


def si_counterpart(unit: Unit) -> Unit:
    """Sections go to N and mm, structures to kN and m."""
    if unit.length is None and unit.force is None:
        return unit
    is_moment = unit.dimension == (1, 1)
    if unit.length in ("cm", "mm") and not is_moment:
        return compose("N", "mm", unit.dimension)
    return compose("kN", "m", unit.dimension)


class Sign(NamedTuple):
    letter: str
    subscript: str


class Notation(NamedTuple):
    language: Language = "en"
    units: UnitSystem = "period"

    @property
    def argument_separator(self) -> str:
        return "; " if self.language == "de" else ", "

    @lru_cache(16384)  # noqa: B019 (there are four notations, and they hold nothing)
    def number(self, number: float, digits: int = DIGITS, least_decimals: int = 0) -> str:
        decimals = max(decimals_for(number, digits), least_decimals)
        whole, _, fraction = f"{abs(number):,.{decimals}f}".partition(".")
        whole = whole.replace(",", _SPACE if len(whole) > len("9,999") else "")
        fraction = fraction.rstrip("0").ljust(least_decimals, "0")
        point = "," if self.language == "de" else "."
        return ("−" if number < 0 else "") + whole + (point + fraction if fraction else "")

    def number_in(self, value: float, unit: Unit, digits: int = DIGITS) -> str:
        return self.number(unit.express(value), digits, least_decimals=2 if unit.name == "m" and value else 0)

    def amount(self, value: float, unit: Unit, digits: int = DIGITS) -> str:
        return self.number_in(value, unit, digits) + self.unit_suffix(unit)

    @staticmethod
    def unit_suffix(unit: Unit) -> str:
        return unit.name if unit.name in ("", "°") else _SPACE + unit.name

    def unit(self, unit: Unit) -> Unit:
        """The unit in which a value of this period unit is shown."""
        return si_counterpart(unit) if self.units == "si" else unit

    def second_unit(self, unit: Unit) -> Unit | None:
        """The other system's unit, which stands beside forces, moments and stresses."""
        if unit.force is None:
            return None
        return unit if self.units == "si" else si_counterpart(unit)

    def utilisation(self, ratio: float) -> str:
        """Two decimals, or as many as it takes for a failure not to read 1.00."""
        decimals = 2
        while ratio > 1 and round(ratio, decimals) == 1 and decimals < MOST_DIGITS:
            decimals += 1
        return self.number(round(ratio, decimals), MOST_DIGITS if ratio > 1 else decimals, least_decimals=2)

    def digits_to_tell_apart(self, left: Value, right: Value) -> int:
        if not (exceeds(left.value, right.value) or exceeds(right.value, left.value)):
            return DIGITS
        unit = self.unit(left.symbol.unit)
        first, second = unit.express(left.value), unit.express(right.value)
        candidates = range(DIGITS, MOST_DIGITS)
        return next((n for n in candidates if rounded(first, n) != rounded(second, n)), MOST_DIGITS)

    def sign(self, symbol: Symbol, tag: str = "") -> Sign:
        indices = [*symbol.indices, tag] if tag else symbol.indices
        if self.language == "en":
            indices = [_ENGLISH_INDICES.get(index, index) for index in indices]
        return Sign(symbol.letter, ",".join(indices))

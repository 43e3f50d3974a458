"""Running text that mixes words with values, for notes, table cells and labels in figures."""

from dataclasses import dataclass

from nachweis.sheet.symbols import Symbol
from nachweis.sheet.text import Text
from nachweis.sheet.units import Unit, unit_named
from nachweis.sheet.values import Value


@dataclass(frozen=True, slots=True)
class Amount:
    """A number in kg and cm, printed with its unit but without a symbol."""

    value: float
    unit: Unit
    shows_unit: bool = True
    source: Value | None = None

    @classmethod
    def bare(cls, value: Value) -> "Amount":
        """For a figure whose axis gives the unit."""
        return cls(value.value, value.symbol.unit, shows_unit=False, source=value)

    @classmethod
    def of(cls, value: Value) -> "Amount":
        return cls(value.value, value.symbol.unit, source=value)

    @classmethod
    def in_unit(cls, value: float, unit: str) -> "Amount":
        return cls(value, unit_named(unit))


Part = str | Text | Symbol | Unit | Amount | Value
"""A str is printed as it stands, whoever wrote it. A Value prints as `symbol = amount`."""

Phrase = Part | tuple[Part, ...]


def head(symbol: Symbol) -> Phrase:
    """For a column of bare numbers."""
    return (symbol, " in ", symbol.unit) if symbol.unit.name else symbol


def parts_of(phrase: Phrase) -> tuple[Part, ...]:
    return phrase if isinstance(phrase, tuple) else (phrase,)

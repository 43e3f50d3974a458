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

    @classmethod
    def of(cls, value: Value) -> "Amount":
        return cls(value.value, value.symbol.unit)

    @classmethod
    def in_unit(cls, value: float, unit: str) -> "Amount":
        return cls(value, unit_named(unit))


Part = str | Text | Symbol | Amount | Value
"""A str is printed as it stands, whoever wrote it. A Value prints as `symbol = amount`."""

Phrase = Part | tuple[Part, ...]


def parts_of(phrase: Phrase) -> tuple[Part, ...]:
    return phrase if isinstance(phrase, tuple) else (phrase,)

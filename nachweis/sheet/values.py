"""Values on a sheet. Each has exactly one origin."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from nachweis.sheet.expression import Constant, Expr
from nachweis.sheet.rules import Rule
from nachweis.sheet.symbols import Symbol
from nachweis.sheet.text import Text
from nachweis.sheet.units import LENGTH, Dimension, Unit


class Input(NamedTuple):
    """Where the project file says it. `key` is the path within the member."""

    file: str
    line: int
    key: str
    cell: str = ""
    """Sheet, row and column, where the file is a table."""
    decimal_sign: str = ""
    """Where the form of a table settles it."""
    header: str = ""
    """Of its column, as the table words it."""
    is_struck: bool = False
    """The table shows it struck through, wholly or in part."""


@dataclass(frozen=True, slots=True)
class Quantity:
    """A number as read from the project file, in kg and cm."""

    value: float
    dimension: Dimension
    origin: Input
    written: str = field(default="", compare=False)
    """In the file's own unit and digits, with a decimal point."""
    unit: Unit | None = field(default=None, compare=False)
    factors: Sequence[Quantity] = field(default=(), compare=False)
    """Where the file gives it as a product."""
    is_per_metre: bool = field(default=False, compare=False)
    doubtful_sign: str = field(default="", compare=False)
    """The point or comma that was read as decimal, although it could mark thousands."""


class Formula(NamedTuple):
    expr: Expr
    basis: Rule
    book: str | None = None
    """The equation's number in a textbook, where the clause only states the principle."""
    case: Text | None = None
    """The load case or pattern under which this value is the extreme."""


class Solved(NamedTuple):
    method: Text
    operands: tuple[Value, ...]
    again: Callable[[Callable[[Expr], float]], float] | None = None
    """Solves anew with other numbers for its operands."""


class Taken(NamedTuple):
    member: str
    value: Value


Origin = Input | Rule | Formula | Solved | Taken


class Place(NamedTuple):
    """A part of a member. `tag` is the index that its values carry on paper."""

    path: str = ""
    title: Text | None = None
    tag: str = ""

    def qualify(self, name: str) -> str:
        return f"{self.path}.{name}" if self.path else name

    def after(self, words: Text) -> Text:
        """Its title in brackets, if it has one."""
        return words + " (" + self.title + ")" if self.title else words

    def holds(self, other: Place) -> bool:
        """Whether the other is this place or lies within it."""
        return not self.path or other.path == self.path or other.path.startswith(self.path + ".")


class Value(Expr):
    __slots__ = ("name", "origin", "place", "symbol")

    def __init__(
        self, symbol: Symbol, place: Place, value: float, origin: Origin, flagged: frozenset[Rule]
    ) -> None:
        self.symbol = symbol
        self.place = place
        self.name = f"{place.path}.{symbol.name}" if place.path else symbol.name
        self.value = value + 0.0  # turns -0.0 into 0.0
        self.dimension = symbol.unit.dimension
        self.origin = origin
        self.flagged = flagged

    @property
    def operands(self) -> list[Value]:
        """The values that this one was computed from, each once."""
        if isinstance(self.origin, Formula):
            return values_in(self.origin.expr)
        if isinstance(self.origin, Taken):
            return [self.origin.value]
        return list(self.origin.operands) if isinstance(self.origin, Solved) else []

    def __repr__(self) -> str:
        return f"<{self.name} = {self.value:g}>"


def values_in(*expressions: Expr) -> list[Value]:
    return list({leaf: None for expr in expressions for leaf in expr.leaves() if isinstance(leaf, Value)})


def trial_length(centimetres: float) -> Expr:
    """A length that is not on the sheet, so that a solver can try the formulas that will be printed."""
    length = Constant(centimetres)
    length.dimension = LENGTH
    return length

"""The static system of a beam: its fields, supports and hinges, and its load cases."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import pairwise
from string import ascii_lowercase, ascii_uppercase
from typing import NamedTuple

from nachweis.sheet.curves import Curve
from nachweis.sheet.expression import ZERO, Expr, exceeds, total
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.symbols import Symbol
from nachweis.sheet.text import Text
from nachweis.sheet.values import Value
from nachweis.statics.loads import Load, Piece
from nachweis.statics.placing import Stretch, pieces_on


def support_name(index: int) -> str:
    """A to Z, then AA, AB."""
    rounds, letter = divmod(index, len(ascii_uppercase))
    return (ascii_uppercase[rounds - 1] if rounds else "") + ascii_uppercase[letter]


@dataclass(frozen=True, slots=True, eq=False)
class Field:
    """A span, or a cantilever whose free end has no support."""

    sheet: Sheet
    l: Value
    offset: Expr
    left: int | None
    right: int | None
    reduced: Value
    """The length times the reference stiffness over its own."""
    hinges: Sequence[Value] = ()
    """Measured from the field's left end."""

    @property
    def is_span(self) -> bool:
        return self.left is not None and self.right is not None


class BeamSystem(NamedTuple):
    sheet: Sheet
    fields: Sequence[Field]
    supports: Sequence[Sheet]
    fixed: frozenset[int]

    @property
    def spans(self) -> list[Field]:
        return [part for part in self.fields if part.is_span]

    @property
    def length(self) -> Expr:
        return total(part.l for part in self.fields)

    @property
    def is_simple(self) -> bool:
        return len(self.fields) == 1 and not self.fixed

    @property
    def has_hinges(self) -> bool:
        return any(part.hinges for part in self.fields)

    @property
    def is_plainly_continuous(self) -> bool:
        """Without cantilevers and hinges, as the simplifications of the rules presume."""
        return len(self.spans) == len(self.fields) and not self.has_hinges

    def beside(self, support: int) -> tuple[Field | None, Field | None]:
        before = next((part for part in self.fields if part.right == support), None)
        return before, next((part for part in self.fields if part.left == support), None)

    def position_of(self, support: int) -> float:
        before, _ = self.beside(support)
        return before.offset.value + before.l.value if before else 0.0

    def carries_moment(self, support: int) -> bool:
        return support in self.fixed or all(self.beside(support))


@dataclass(slots=True, eq=False)
class Case:
    """The dead load, or the live load on one stretch between supports and hinges."""

    name: str
    stretch: Field | None = None
    is_relief: bool = False
    pieces: dict[Field, list[Piece]] = field(default_factory=dict)
    direct: dict[int, list[Expr]] = field(default_factory=dict)
    """Loads that stand on a support and pass straight into it."""
    moments: dict[int, Expr] = field(default_factory=dict)
    shears: dict[tuple[int, Field], Value] = field(default_factory=dict)
    reactions: dict[int, Value] = field(default_factory=dict)
    curves: dict[Field, Curve] = field(default_factory=dict)

    def on(self, part: Field) -> list[Piece]:
        return self.pieces.get(part, [])

    def moment(self, support: int | None) -> Expr:
        return ZERO if support is None else self.moments.get(support, ZERO)

    def of(self, symbol: Symbol) -> Symbol:
        return symbol.variant(self.name)

    @property
    def resultant(self) -> Expr:
        on_fields = [piece.resultant for pieces in self.pieces.values() for piece in pieces]
        return total([*on_fields, *(force for forces in self.direct.values() for force in forces)])


def pattern_of(cases: Sequence[Case]) -> Text:
    names = " + ".join([case.name for case in cases])
    return Text(f"Laststellung {names}", f"Load pattern {names}")


def load_cases(system: BeamSystem, loads: Sequence[Load], divisions: int = 1) -> list[Case]:
    """The dead case first. `divisions` cuts each live stretch further, for load on part of a span."""
    cases, length = [Case("g")], system.length
    for part in system.fields:
        whole = Stretch(part.sheet, part.l, part.offset, length, ZERO, part.l)
        _place(cases[0], part, whole, [load for load in loads if load.kind == "dead"])
        inner = [hinge for hinge in part.hinges if exceeds(part.l.value, hinge.value)]
        borders: list[Expr] = [ZERO]
        for start, end in pairwise([ZERO, *inner, part.l]):
            borders += [*(start + (end - start) * step / divisions for step in range(1, divisions)), end]
        for index, (start, end) in enumerate(pairwise(borders)):
            mark = ascii_lowercase[index] if len(borders) > 2 else ""
            stretch, tag = (
                whole._replace(start=start, end=end, mark=mark),
                part.sheet.place.tag * (len(system.fields) > 1),
            )
            for letter, kind in (("p", "live"), ("e", "relief")):
                case = Case(f"{letter}{tag}{mark}", part, is_relief=kind == "relief")
                _place(case, part, stretch, [load for load in loads if load.kind == kind])
                if case.pieces or case.direct:
                    cases.append(case)
    return cases


def _place(case: Case, part: Field, stretch: Stretch, loads: Sequence[Load]) -> None:
    for piece in (piece for load in loads for piece in pieces_on(stretch, load)):
        support = part.left if piece.stands_on(0) else part.right if piece.stands_on(part.l.value) else None
        if support is None:
            case.pieces.setdefault(part, []).append(piece)
        else:
            case.direct.setdefault(support, []).append(piece.resultant)

"""The static system of a beam: its fields, supports and hinges, and its load cases."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import pairwise
from string import ascii_lowercase, ascii_uppercase
from typing import NamedTuple

from nachweis.sheet.curves import Curve
from nachweis.sheet.expression import ZERO, Expr, exceeds, total
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.symbols import Symbol
from nachweis.sheet.text import Text
from nachweis.sheet.values import Value
from nachweis.statics.loads import Couple, Load, Piece
from nachweis.statics.placing import Stretch, pieces_on

_SAME_PLACE = 1e-6


def support_name(index: int) -> str:
    """A to Z, then AA, AB."""
    rounds, letter = divmod(index, len(ascii_uppercase))
    return (ascii_uppercase[rounds - 1] if rounds else "") + ascii_uppercase[letter]


class Flexibility(NamedTuple):
    """Of a span whose section changes along it."""

    at: Callable[[float], float]
    """The span's own second moment over that at a place."""
    breaks: Sequence[float]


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
    flexibility: Flexibility | None = None

    @property
    def is_span(self) -> bool:
        return self.left is not None and self.right is not None


class BeamSystem(NamedTuple):
    sheet: Sheet
    fields: Sequence[Field]
    supports: Sequence[Sheet]
    fixed: frozenset[int]
    fixity: Mapping[int, Value] = {}
    """Of the fixed ends that hold only this share of the moment."""
    couples: Sequence[float] = ()
    """The places of applied moments."""

    @property
    def spans(self) -> list[Field]:
        return [part for part in self.fields if part.is_span]

    @property
    def length(self) -> Expr:
        return total(part.l for part in self.fields)

    @property
    def is_simple(self) -> bool:
        return len(self.fields) == 1 and not (self.fixed or self.couples)

    @property
    def has_hinges(self) -> bool:
        return any(part.hinges for part in self.fields)

    @property
    def is_plainly_continuous(self) -> bool:
        """Without cantilevers, hinges and applied moments, as the simplifications of the rules presume."""
        return len(self.spans) == len(self.fields) and not (self.has_hinges or self.couples)

    def beside(self, support: int) -> tuple[Field | None, Field | None]:
        before = next((part for part in self.fields if part.right == support), None)
        return before, next((part for part in self.fields if part.left == support), None)

    def position_of(self, support: int) -> float:
        before, _ = self.beside(support)
        return before.offset.value + before.l.value if before else 0.0

    def support_at(self, x: float) -> int | None:
        supports = range(len(self.supports))
        return next((n for n in supports if not exceeds(abs(self.position_of(n) - x), _SAME_PLACE)), None)

    def is_restrained(self, support: int) -> bool:
        return support in self.fixed or all(self.beside(support))

    def carries_moment(self, support: int) -> bool:
        return self.is_restrained(support) or any(self.support_at(x) == support for x in self.couples)

    def unprinted(self) -> "BeamSystem":
        """The same, for an analysis that leaves no trace."""
        scratch = self.sheet.scratch()

        def view(sheet: Sheet) -> Sheet:
            return Sheet(scratch.record, sheet.place, scratch)

        fields = [replace(part, sheet=view(part.sheet)) for part in self.fields]
        return self._replace(sheet=scratch, fields=fields, supports=list(map(view, self.supports)))


@dataclass(slots=True, eq=False)
class Case:
    """The dead load, or the live load on one stretch between supports and hinges."""

    name: str
    stretch: Field | None = None
    is_relief: bool = False
    """It is no part of the full load, as a pull from above or a variable moment."""
    pieces: dict[Field, list[Piece]] = field(default_factory=dict)
    direct: dict[int, list[Expr]] = field(default_factory=dict)
    """Loads that stand on a support and pass straight into it."""
    applied: dict[int, list[Expr]] = field(default_factory=dict)
    """The bending moments that couples put on a free end over its support."""
    thrusts: dict[int, Expr] = field(default_factory=dict)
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
    couples = [load for load in loads if isinstance(load, Couple)]
    loads = [load for load in loads if not isinstance(load, Couple)]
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
        for couple in couples:
            if pieces := pieces_on(whole, couple):
                if (
                    couple.kind != "dead"
                ):  # on its own, since it may relieve what the span's live load strains
                    cases.append(Case(f"m{couple.number}", part, is_relief=True))
                _place_couple(system, cases[0 if couple.kind == "dead" else -1], part, couple, pieces)
    return cases


def _place_couple(
    system: BeamSystem, case: Case, part: Field, couple: Couple, pieces: Sequence[Piece]
) -> None:
    support = system.support_at(couple.at.value)
    if support is None or system.is_restrained(support):
        case.pieces.setdefault(part, []).extend(pieces)
    else:
        case.applied.setdefault(support, []).append(-couple.moment if part.left == support else couple.moment)
    if couple.thrust is not ZERO:
        nearest = min(range(len(system.supports)), key=lambda n: abs(system.position_of(n) - couple.at.value))
        case.thrusts[nearest] = case.thrusts.get(nearest, ZERO) + couple.thrust


def _place(case: Case, part: Field, stretch: Stretch, loads: Sequence[Load]) -> None:
    for piece in (piece for load in loads for piece in pieces_on(stretch, load)):
        support = part.left if piece.stands_on(0) else part.right if piece.stands_on(part.l.value) else None
        if support is None:
            case.pieces.setdefault(part, []).append(piece)
        else:
            case.direct.setdefault(support, []).append(piece.resultant)

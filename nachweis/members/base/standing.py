"""A body that stands on a joint without steel: a pier, a bearing block or a footing."""

from collections.abc import Callable, Collection, Sequence
from typing import NamedTuple

from nachweis.concrete import symbols as sym
from nachweis.members.base import headings
from nachweis.members.base.actions import THRUST
from nachweis.members.base.arriving import LEAST_PLACE, Arrival
from nachweis.members.base.governing import governing, numbered, try_states
from nachweis.sheet.expression import ZERO, Expr, magnitude, sqrt
from nachweis.sheet.rules import STATICS
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.symbols import Symbol
from nachweis.sheet.values import Quantity, Value
from nachweis.statics.symbols import M_across

_THRUST = THRUST.renamed("H_sum")


class OwnMoments(NamedTuple):
    """Those that the member's own keys give."""

    M: Value | None = None
    across: Value | None = None

    @classmethod
    def declare(cls, sheet: Sheet, M: Quantity | None, across: Quantity | None) -> "OwnMoments":
        return cls(
            sheet.given(sym.M, M) if M and M.value else None,
            sheet.given(M_across, across) if across and across.value else None,
        )


class Level(NamedTuple):
    """One state of load, at the head or at a depth below it."""

    arrival: Arrival
    depth: Expr = ZERO
    bears_weight: bool = False
    is_held: bool = False
    """A floor at the head takes the thrust."""
    change: Expr = ZERO
    """Of the force, where eccentric live loads are placed on their own."""
    eccentric: Expr = ZERO
    """The moment of the loads that stand off the axis, across the depth."""

    def force(self, sheet: Sheet | None) -> Expr:
        return self.arrival.force(sheet) + (self.arrival.weight if self.bears_weight else ZERO) + self.change

    def arriving_moments(self, sheet: Sheet | None) -> tuple[Expr, Expr]:
        first, second = self.arrival.moments(sheet, self.depth)
        return first + magnitude(self.eccentric), second

    def moments(self, sheet: Sheet, own: OwnMoments) -> tuple[Value | None, Value | None]:
        first, second = (
            given
            if arrived is ZERO
            else sheet.step(name.variant("ges"), arrived + magnitude(given or ZERO), STATICS)
            for name, given, arrived in zip((sym.M, M_across), own, self.arriving_moments(sheet), strict=True)
        )
        return first, second

    def thrusts(self, sheet: Sheet | None) -> tuple[Expr, Expr]:
        return (ZERO, ZERO) if self.is_held else self.arrival.thrusts(sheet)

    def thrust(self, sheet: Sheet) -> Value | None:
        parts = [part for part in self.thrusts(sheet) if part is not ZERO]
        if not parts:
            return None
        return sheet.step(_THRUST, sqrt(parts[0] ** 2 + parts[1] ** 2) if parts[1:] else parts[0], STATICS)


Verify = Callable[[Sheet, Level, Value], object]


def verify_levels(
    sheet: Sheet, levels: Sequence[Level], whole: Value, verify: Verify, families: Collection[str]
) -> None:
    """The first level under the whole force, and then each other one that governs a check."""
    name: Symbol = whole.symbol

    def further(place: Sheet, level: Level | None) -> None:
        if level is None:
            verify(place, levels[0], whole)
            return
        place.heading(headings.LOADS)
        verify(
            place,
            level,
            place.step(
                name,
                level.force(place),
                STATICS,
                case=None if level.arrival.parts or level.change is not ZERO else level.arrival.words,
            ),
        )

    others = [level for level in governing(try_states(sheet, [None, *levels], further), families) if level]
    further(sheet, None)
    for number, level in enumerate(others, 1):
        further(numbered(sheet, LEAST_PLACE, number), level)

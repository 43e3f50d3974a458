"""Where loads lie on a member that spans one way."""

from collections.abc import Callable
from dataclasses import replace
from typing import NamedTuple

from nachweis.keys.loads import LoadKeys
from nachweis.members.base.context import Context
from nachweis.members.base.load_table import LoadTable, TakenLoad, listed
from nachweis.members.base.scope import OutOfScope
from nachweis.members.base.span.spread import Spread
from nachweis.sheet.errors import RefusalError
from nachweis.sheet.expression import Expr, exceeds
from nachweis.sheet.phrase import Phrase
from nachweis.sheet.symbols import Symbol
from nachweis.sheet.text import Text
from nachweis.sheet.values import Quantity, Value
from nachweis.statics import symbols as sym
from nachweis.statics.loads import Acting, Load, PointLoad
from nachweis.statics.placing import POINT_SYMBOLS
from nachweis.statics.system import BeamSystem

EVERYWHERE = Text("ganze Länge", "whole length")


_OF_THE_STRIP = Text(", Anteil des Streifens", ", the strip's share")
_TOO_WIDE = Text(
    "Eine Last längs der Spannrichtung ist auf mehr als ein Drittel der Stützweite verteilt",
    "A load along the span is spread over more than a third of the span; give a smaller width, "
    "or an area load if it lies on every strip",
)
_TOO_FAR_APART = Text(
    "Kräfte im Abstand von mehr als einem Viertel der Stützweite sind als Streckenlast angesetzt",
    "Forces more than a quarter of the span apart are taken as a line load; give their places with at",
)


class Carrier(NamedTuple):
    """What the loads have to know of the member."""

    strip: Value | None = None
    """The width of floor that it stands for; None for a beam."""
    spread: Callable[[BeamSystem, str, Value, LoadKeys], Spread] | None = None
    """Of a point load across a floor; None where one rib or beam takes it all."""
    depth: Value | None = None
    slope: Value | None = None


class Twisting(NamedTuple):
    """A load from above that brings a moment. One at a point has no length."""

    taken: TakenLoad
    side: str | None
    share: Expr
    """Turns the source's moment into a torque, or into one per length."""
    start: Expr
    end: Expr


class PlacedLoads(LoadTable):
    def __init__(self, system: BeamSystem, context: Context, carrier: Carrier) -> None:
        super().__init__(system.sheet, context)
        self.system, self.carrier, self.strip = system, carrier, carrier.strip
        self._length = system.length.value
        self.loads: list[Load] = []
        self.has_point_loads = False
        self.taken: list[tuple[TakenLoad, LoadKeys]] = []
        self.twisting: list[Twisting] = []
        self.shared_widths: list[Value] = []
        """Those of a floor that carry a load which runs along its span."""
        self.spacings: list[Value] = []
        """Of the ribs or posts whose forces are taken as a line load."""

    def _position(self, symbol: Symbol, number: int | str, quantity: Quantity) -> Value:
        if exceeds(quantity.value, self._length):
            cause = f"{quantity.value / 100:g} m lies beyond the member's length of {self._length / 100:g} m"
            raise RefusalError(quantity.origin, cause)
        return self.input(symbol, number, quantity)

    def positions(self, number: int, keys: LoadKeys) -> dict[str, Value]:
        if not keys.at:
            raise RefusalError(
                keys.origin._replace(key=f"{keys.origin.key}.at"),
                "is missing: this load needs its position",
            )
        names = (
            [f"{number}_{index + 1}" for index in range(len(keys.at))] if len(keys.at) > 1 else [str(number)]
        )
        return {name: self._position(sym.start, name, at) for name, at in zip(names, keys.at, strict=True)}

    def extent(self, number: int, keys: LoadKeys) -> tuple[Value | None, Value | None, float]:
        start = self._position(sym.start, number, keys.start) if keys.start else None
        end = self._position(sym.end, number, keys.end) if keys.end else None
        first, last = start.value if start else 0.0, end.value if end else self._length
        if not exceeds(last, first):
            raise RefusalError(
                keys.origin_of("end" if end else "start"), "the load must end to the right of its start"
            )
        return start, end, last - first

    def place_on_strip(self, forces: dict[Acting, Value], positions: dict[str, Value]) -> float:
        for name, at in positions.items():
            self.loads += [
                PointLoad(kind, name + kind[0] * (len(forces) > 1), force, at)
                for kind, force in forces.items()
            ]
        return len(positions)

    def place_forces(self, forces: dict[Acting, Value], positions: dict[str, Value], keys: LoadKeys) -> float:
        """Returns how many times the forces act on this member, which for a slab is its strip alone."""
        self.has_point_loads = True
        if self.strip is None or self.carrier.spread is None:
            return self.place_on_strip(forces, positions)
        share = 0.0
        for name, at in positions.items():
            spread = self.carrier.spread(self.system, name, at, keys)
            share += self.strip.value / spread.width.value
            for kind, force in forces.items():
                on_strip = spread.sheet.step(
                    _on_the_strip(POINT_SYMBOLS[kind]), force * self.strip / spread.width, spread.basis
                )
                self.loads.append(spread.load(kind, name + kind[0] * (len(forces) > 1), on_strip))
        return share


def _on_the_strip(force: Symbol) -> Symbol:
    return replace(force, indices=(*force.indices, "b"), meaning=force.meaning + _OF_THE_STRIP)


def shown_extent(start: Value | None, end: Value | None) -> Phrase:
    return listed([start, end]) or EVERYWHERE


def verify_shared_widths(table: PlacedLoads) -> None:
    """§ 17.4 lets a load near a support spread over a third of the span, and so much is trusted anywhere.
    Forces a quarter of the span apart can bend it 6 % more than their line load."""
    shortest = min(part.l.value for part in table.system.spans or table.system.fields)
    if any(exceeds(width.value, shortest / 3) for width in table.shared_widths):
        table.sheet.verify(OutOfScope(_TOO_WIDE))
    if any(exceeds(spacing.value, shortest / 4) for spacing in table.spacings):
        table.sheet.verify(OutOfScope(_TOO_FAR_APART))

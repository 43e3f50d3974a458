"""The loads of a slab or beam, as statics receives them."""

from collections.abc import Sequence
from itertools import pairwise

from nachweis.keys.loads import LoadKeys
from nachweis.members.base.actions import TWIST
from nachweis.members.base.context import Context
from nachweis.members.base.load_table import (
    COMPUTED,
    KINDS,
    LINE_SYMBOLS,
    SELF_WEIGHT,
    LoadTable,
    TakenLoad,
    listed,
)
from nachweis.members.beams.spread import spread_of
from nachweis.members.beams.torque import Twisting, twists
from nachweis.sheet.errors import RefusalError
from nachweis.sheet.expression import ZERO, Constant, Expr, exceeds, total
from nachweis.sheet.phrase import Phrase
from nachweis.sheet.rules import EQUILIBRIUM, STATICS
from nachweis.sheet.symbols import Symbol
from nachweis.sheet.text import Text
from nachweis.sheet.values import Quantity, Value
from nachweis.statics import symbols as sym
from nachweis.statics.loads import Acting, LineLoad, Load, PointLoad
from nachweis.statics.placing import POINT_SYMBOLS
from nachweis.statics.system import BeamSystem, Field

_EVERYWHERE = Text("ganze Länge", "whole length")


_NEAR = 0.2
"""Of a panel's edge."""


class SpanLoads(LoadTable):
    def __init__(self, system: BeamSystem, context: Context, strip: Value | None, *, spreads: bool) -> None:
        """`strip` is the width of a slab; None for a beam."""
        super().__init__(system.sheet, context)
        self._system, self._strip, self._length = system, strip, system.length.value
        self._spreads = spreads
        self._loads: list[Load] = []
        self.own_weight: list[Load] = []
        self.taken: list[tuple[TakenLoad, LoadKeys]] = []
        self.widths: list[Value] = []
        self.twisting: list[Twisting] = []

    def add_self_weight(self, weight: Expr, part: Field | None = None) -> None:
        """Per area for a slab, per length for a beam; on one field, or on all."""
        symbol = sym.g.variant(0, SELF_WEIGHT)
        g_0 = (part.sheet if part else self.sheet).step(
            symbol.shown_in("kg/m2") if self._strip else symbol, weight, STATICS
        )
        intensity = g_0 * self._strip if self._strip else g_0
        extent = (part.offset, part.offset + part.l) if part else (None, None)
        self.own_weight.append(LineLoad("dead", "0", intensity, intensity, *extent))
        self.count("dead", intensity.value * (part.l.value if part else self._length))
        self.rows.append(
            (SELF_WEIGHT, KINDS["dead"], g_0, part.sheet.place.title if part else _EVERYWHERE, COMPUTED)
        )

    def add(self, number: int, keys: LoadKeys) -> None:
        keys.refuse("belongs to the load of a column or a footing", "turned")
        if not self._spreads:
            keys.refuse("only a solid slab spreads a point load", "contact")
        if keys.source:
            self._take(number, keys)
        elif keys.point or keys.at:
            self._concentrated(number, keys)
        else:
            self._distributed(number, keys)

    def close(self, *, with_own_weight: bool = True) -> list[Load]:
        """Print the table, and sum up the loads that lie on the whole length."""
        self.print()
        if with_own_weight:
            self._loads[:0] = self.own_weight
        everywhere = [
            load
            for load in self._loads
            if isinstance(load, LineLoad) and load.is_everywhere and load.kind in LINE_SYMBOLS
        ]
        sums: list[Load] = []
        for kind, symbol in LINE_SYMBOLS.items():
            if (intensity := total(load.left for load in everywhere if load.kind == kind)) is not ZERO:
                summed = self.sheet.step(symbol, intensity, STATICS)
                sums.append(LineLoad(kind, symbol.name, summed, summed))
        if len(summed_up := [load.left for load in sums if isinstance(load, LineLoad)]) > 1:
            self.sheet.step(sym.q, total(summed_up), STATICS)
        return sums + [load for load in self._loads if load not in everywhere]

    def _position(self, symbol: Symbol, number: int | str, quantity: Quantity) -> Value:
        if exceeds(quantity.value, self._length):
            cause = f"{quantity.value / 100:g} m lies beyond the member's length of {self._length / 100:g} m"
            raise RefusalError(quantity.origin, cause)
        return self.input(symbol, number, quantity)

    def _positions(self, number: int, keys: LoadKeys) -> dict[str, Value]:
        if not keys.at:
            raise RefusalError(
                keys.origin._replace(key=f"{keys.origin.key}.at"),
                "is missing: a point load needs its position",
            )
        names = (
            [f"{number}_{index + 1}" for index in range(len(keys.at))] if len(keys.at) > 1 else [str(number)]
        )
        return {name: self._position(sym.start, name, at) for name, at in zip(names, keys.at, strict=True)}

    def _extent(self, number: int, keys: LoadKeys) -> tuple[Value | None, Value | None, float]:
        start = self._position(sym.start, number, keys.start) if keys.start else None
        end = self._position(sym.end, number, keys.end) if keys.end else None
        first, last = start.value if start else 0.0, end.value if end else self._length
        if not exceeds(last, first):
            raise RefusalError(
                keys.origin_of("end" if end else "start"), "the load must end to the right of its start"
            )
        return start, end, last - first

    def _concentrated(self, number: int, keys: LoadKeys) -> None:
        positions = self._positions(number, keys)
        if keys.point:
            shown = force = self.input(POINT_SYMBOLS[keys.kind], number, keys.point)
            share = self._place_forces({keys.kind: force}, positions, keys)
        elif keys.line and self._strip:
            shown = self.input(LINE_SYMBOLS[keys.kind], number, keys.line[0])
            force = self.sheet.step(POINT_SYMBOLS[keys.kind].variant(number), shown * self._strip, STATICS)
            share = self._place_on_strip({keys.kind: force}, positions)
        else:
            raise RefusalError(
                keys.origin_of("at"), "a line load on a beam has an extent (start, end), not a position"
            )
        self.count(keys.kind, force.value * share)
        self.list_own(keys, shown, listed(list(positions.values())))

    def _place_on_strip(self, forces: dict[Acting, Value], positions: dict[str, Value]) -> float:
        for name, at in positions.items():
            self._loads += [
                PointLoad(kind, name + kind[0] * (len(forces) > 1), force, at)
                for kind, force in forces.items()
            ]
        return len(positions)

    def _place_forces(
        self, forces: dict[Acting, Value], positions: dict[str, Value], keys: LoadKeys
    ) -> float:
        """Returns how many times the forces act on this member, which for a slab is its strip alone."""
        if self._strip is None or not self._spreads:
            return self._place_on_strip(forces, positions)
        share = 0.0
        for name, at in positions.items():
            spread = spread_of(self._system, name, at, keys)
            share += self._strip.value / spread.width.value
            for kind, force in forces.items():
                on_strip = spread.sheet.step(
                    POINT_SYMBOLS[kind], force * self._strip / spread.width, "slab.point_load"
                )
                self._loads.append(spread.load(kind, name + kind[0] * (len(forces) > 1), on_strip))
        return share

    def _distributed(self, number: int, keys: LoadKeys) -> None:
        symbol = LINE_SYMBOLS[keys.kind].shown_in("kg/m2") if keys.area else LINE_SYMBOLS[keys.kind]
        quantities = keys.area or keys.line or []
        suffixes = [f"{number}a", f"{number}e"] if len(quantities) == 2 else [str(number)]
        ordinates = [self.input(symbol, *pair) for pair in zip(suffixes, quantities, strict=True)]
        width = self._width(number, keys) if keys.area else None
        intensities = [ordinate * width if width else ordinate for ordinate in ordinates]
        start, end, length = self._extent(number, keys)
        self._loads.append(LineLoad(keys.kind, str(number), intensities[0], intensities[-1], start, end))
        self.count(keys.kind, (intensities[0].value + intensities[-1].value) / 2 * length)
        self.list_own(keys, listed([*ordinates, None if self._strip else width]), _shown_extent(start, end))

    def _width(self, number: int, keys: LoadKeys) -> Value:
        if self._strip:
            keys.refuse("a slab is a strip of 1 m; its area loads have no width", "width")
            return self._strip
        if keys.width is None:
            raise RefusalError(
                keys.origin_of("area"), "an area load on a beam needs the width that it is collected from"
            )
        self.widths.append(self.input(sym.width, number, keys.width))
        return self.widths[-1]

    def _take(self, number: int, keys: LoadKeys) -> None:
        """A slab's reaction is a line load, and so is that of ribs whose spacing is given as width."""
        taken = TakenLoad(self, number, keys)
        self.taken.append((taken, keys))
        if self._strip or not twists(taken.source.reaction):
            keys.refuse("belongs to a load whose moment twists a beam", "side")
        per = taken.strip or taken.width
        if taken.strip and taken.width and not self._strip and keys.at:
            per = None  # that width of the slab is collected in one force
        elif taken.strip:
            keys.refuse("a slab's reaction is per metre already; use a factor, or start and end", "width")
        if per and not self._strip:
            keys.refuse("a line load on a beam has an extent (start, end), not a position", "at")
            start, end, length = self._extent(number, keys)
            for kind, force in taken.forces.items():
                intensity = taken.scaled(force / per)
                self._loads.append(LineLoad(kind, f"{number}{kind[0]}", intensity, intensity, start, end))
            if twist := taken.source.reaction.twist:
                self._add_twist(
                    self.sheet.taken(TWIST.variant(number), taken.source.member, twist),
                    self._loads[-len(taken.forces) :],
                    self._corners(
                        start or ZERO, end or self._system.length, taken.source.reaction.supply * per.value
                    ),
                )
            self._note_torque(taken, keys, taken.scaled(1 / per), (start or ZERO, end or self._system.length))
            taken.close(length / per.value, _shown_extent(start, end))
        else:
            self._take_at_points(number, keys, taken, per)

    def _note_torque(self, taken: TakenLoad, keys: LoadKeys, share: Expr, extent: tuple[Expr, Expr]) -> None:
        reaction = taken.source.reaction
        is_paired = reaction.balances_in_pairs and taken.factor and taken.factor.value == 2
        if twists(reaction) and not (self._strip or is_paired):
            self.twisting.append(Twisting(taken, keys.side, share, *extent))

    def _add_twist(self, share: Value, loads: Sequence[Load], corners: Sequence[Expr]) -> None:
        """More load along each panel, and as much upwards at its ends, where the slab's corners pull."""
        for load in loads:
            assert isinstance(load, LineLoad)
            for index, (start, end) in enumerate(pairwise(corners), 1):
                name, extra = f"{load.number}d{index}", share * load.left
                pull = self.sheet.step(
                    sym.corner_force.variant(name), -extra * (end - start) / 2, EQUILIBRIUM
                )
                self._loads += [
                    LineLoad(load.kind, name, extra, extra, start, end),
                    PointLoad(load.kind, f"{name}a", pull, start, starts_stretch=True),
                    PointLoad(load.kind, f"{name}e", pull, end),
                ]

    def _corners(self, start: Expr, end: Expr, edge: float) -> list[Expr]:
        """Of the like panels that fill this stretch. One that lies near a support is taken to lie on it."""
        count = max(round((end.value - start.value) / edge), 1)
        supports = [x for part in self._system.spans for x in (part.offset, part.offset + part.l)]
        inner = [start + (end - start) * n / count for n in range(1, count)]
        near = ([x for x in supports if abs(x.value - corner.value) < _NEAR * edge] for corner in inner)
        return [start, *(next(iter(found), corner) for found, corner in zip(near, inner, strict=True)), end]

    def _take_at_points(self, number: int, keys: LoadKeys, taken: TakenLoad, per: Value | None) -> None:
        positions = self._positions(number, keys)
        collected = self._strip if per else taken.width
        basis = per or taken.strip
        forces = {}
        for kind, force in taken.forces.items():
            scaled = taken.scaled(force * collected / basis if collected and basis else force)
            forces[kind] = (
                force
                if scaled is force
                else self.sheet.step(POINT_SYMBOLS[kind].variant(number), scaled, STATICS)
            )
        for at in positions.values():
            scale = taken.scaled(collected / basis if collected and basis else Constant(1))
            self._note_torque(taken, keys, scale, (at, at))
        if per:
            keys.refuse("a line load across a slab has no footprint", "contact")
        share = (
            self._place_on_strip(forces, positions) if per else self._place_forces(forces, positions, keys)
        )
        taken.close(
            share * (collected.value / basis.value if collected and basis else 1),
            listed(list(positions.values())),
        )


def _shown_extent(start: Value | None, end: Value | None) -> Phrase:
    return listed([start, end]) or _EVERYWHERE


def is_uniform(loads: Sequence[Load]) -> bool:
    return all(isinstance(load, LineLoad) and load.is_everywhere for load in loads)

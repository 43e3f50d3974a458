"""The loads of a member that spans one way, as statics receives them."""

from collections.abc import Mapping, Sequence
from typing import Any

from nachweis.codes.books import PERIOD, rule_book
from nachweis.keys.loads import LoadKeys
from nachweis.keys.nodes import fold
from nachweis.members.base.context import Context, member_of
from nachweis.members.base.load_table import COMPUTED, HEIGHT, KINDS, LINE_SYMBOLS, SELF_WEIGHT, listed
from nachweis.members.base.scope import OutOfScope
from nachweis.members.base.span.couples import add_couples
from nachweis.members.base.span.placed_loads import EVERYWHERE, Carrier, PlacedLoads, shown_extent
from nachweis.members.base.span.taken_loads import take
from nachweis.sheet.errors import RefusalError
from nachweis.sheet.expression import ZERO, Expr, cos, tan, total
from nachweis.sheet.phrase import Phrase
from nachweis.sheet.rules import STATICS
from nachweis.sheet.symbols import symbol
from nachweis.sheet.text import Text
from nachweis.sheet.values import Value
from nachweis.statics import symbols as sym
from nachweis.statics.loads import LineLoad, Load
from nachweis.statics.placing import POINT_SYMBOLS
from nachweis.statics.system import BeamSystem, Field

_BASE_ANGLE = symbol("alpha_D", "°", "Basiswinkel des Lastdreiecks", "Base angle of the triangle of load")
_APEX = symbol("h_D", "m", "Höhe des Lastdreiecks", "Height of the triangle of load")
_ARCHES = Text("Die Wand wölbt sich über dem Sturz ab", "The wall arches over the lintel")
_TOO_LOW = Text("Kein Gewölbe: Die ganze Wand lastet", "No arch: the whole wall bears")
_NO_ABUTMENT = Text(
    "Der Sturz liegt nicht auf Mauerwerk; Widerlager und Lastweg des Gewölbes sind nicht nachgewiesen",
    "The lintel does not rest on masonry; the arch's abutments and its load path are not verified",
)
_REST_UNLISTED = Text(
    "Das Mauerwerk unter dem Sturz hat keine Last aus der Wand über dem Lastdreieck",
    "The masonry under the lintel lists no load from the wall above the triangle",
)
_TRIANGLE = Text("Dreieck über der Stützweite", "triangle on the span")
_BESIDE_THE_ARCH = Text(
    "Die Wand über dem Lastdreieck eines Sturzes trägt als Gewölbe auf das Mauerwerk daneben; "
    "ihr Gewicht ist dort anzusetzen.",
    "The wall above a lintel's triangle of load arches onto the masonry beside it, where its weight has to be listed.",
)


class SpanLoads(PlacedLoads):
    def __init__(self, system: BeamSystem, context: Context, carrier: Carrier) -> None:
        super().__init__(system, context, carrier)
        self.own_weight: list[Load] = []
        self.widths: list[Value] = []

    def add_self_weight(self, weight: Expr, part: Field | None = None) -> None:
        """On one field, or on all."""
        home, where = (part.sheet, part.sheet.place.title) if part else (self.sheet, EVERYWHERE)
        symbol = sym.g.variant(0, SELF_WEIGHT)
        g_0 = home.step(symbol.shown_in("kg/m2") if self.strip else symbol, self._in_plan(weight), STATICS)
        self.list_weight(g_0, where or "")
        self.lay_weight("0", (g_0, g_0), (part.offset, part.offset + part.l) if part else (None, None))

    def list_weight(self, weight: Value, where: Phrase) -> None:
        self.rows.append((weight.symbol.meaning, KINDS["dead"], weight, where, COMPUTED))

    def lay_weight(
        self, number: str, ends: tuple[Expr, Expr], extent: tuple[Expr | None, Expr | None]
    ) -> None:
        """A part of the member's own weight: per area for a floor, per length for a beam."""
        left, right = (end * self.strip if self.strip else end for end in ends)
        self.own_weight.append(LineLoad("dead", number, left, left if ends[0] is ends[1] else right, *extent))
        length = (extent[1] or self.system.length).value - (extent[0] or ZERO).value
        self.count("dead", (left.value + right.value) / 2 * length)

    def add_all(self, loads: Sequence[LoadKeys]) -> None:
        for number, keys in enumerate(loads, 1):
            keys.refuse("belongs to the load of a column or a footing", "turned")
            if self.carrier.spread is None:
                keys.refuse("only a solid slab spreads a point load", "contact")
            if keys.source:
                take(self, number, keys)
            elif keys.moment or keys.handrail:
                add_couples(self, number, keys)
            elif keys.point or keys.at:
                self._concentrated(number, keys)
            else:
                self._distributed(number, keys)

    def close(self, *, with_own_weight: bool = True) -> list[Load]:
        """Print the table, and sum up the loads that lie on the whole length."""
        self.print()
        if with_own_weight:
            self.loads[:0] = self.own_weight
        everywhere = [
            load
            for load in self.loads
            if isinstance(load, LineLoad) and load.is_everywhere and load.kind in LINE_SYMBOLS
        ]
        sums: list[Load] = []
        for kind, sign in LINE_SYMBOLS.items():
            if (intensity := total(load.left for load in everywhere if load.kind == kind)) is not ZERO:
                summed = self.sheet.step(sign, intensity, STATICS)
                sums.append(LineLoad(kind, sign.name, summed, summed))
        if len(summed_up := [load.left for load in sums if isinstance(load, LineLoad)]) > 1:
            self.sheet.step(sym.q, total(summed_up), STATICS)
        return sums + [load for load in self.loads if load not in everywhere]

    def _in_plan(self, dead_load: Expr) -> Expr:
        return dead_load / cos(self.carrier.slope) if self.carrier.slope else dead_load

    def _concentrated(self, number: int, keys: LoadKeys) -> None:
        positions, kind = self.positions(number, keys), keys.acts_as
        if keys.point:
            shown = force = self.input(POINT_SYMBOLS[kind], number, keys.point)
            share = self.place_forces({kind: force}, positions, keys)
        elif self.strip:
            keys.refuse("a line load across a floor lies on all of its width", "width")
            (shown,) = self.intensities(number, keys)
            force = self.sheet.step(POINT_SYMBOLS[kind].variant(number), shown * self.strip, STATICS)
            share = self.place_on_strip({kind: force}, positions)
        else:
            raise RefusalError(
                keys.origin_of("at"), "a line load on a beam has an extent (start, end), not a position"
            )
        self.count(kind, force.value * share)
        self.list_own(keys, shown, listed(list(positions.values())))

    def _distributed(self, number: int, keys: LoadKeys) -> None:
        ordinates, kind = self.intensities(number, keys), keys.acts_as
        width = self._width(number, keys)
        intensities = [self._on_member(ordinate, width, keys) for ordinate in ordinates]
        if keys.arching and self._arches(number, keys, intensities[0]):
            return
        start, end, length = self.extent(number, keys)
        self.loads.append(LineLoad(kind, str(number), intensities[0], intensities[-1], start, end))
        self.count(kind, (intensities[0].value + intensities[-1].value) / 2 * length)
        self.list_own(keys, listed([*ordinates, width]), shown_extent(start, end))

    def _on_member(self, ordinate: Value, width: Value | None, keys: LoadKeys) -> Expr:
        intensity: Expr = ordinate
        if keys.is_area:
            intensity = ordinate * (self.strip or width or ZERO)
        elif self.strip and width:
            intensity = ordinate * self.strip / width
        return self._in_plan(intensity) if keys.kind == "dead" else intensity

    def _width(self, number: int, keys: LoadKeys) -> Value | None:
        """A beam collects an area load from it, and a floor spreads a line load over it."""
        if self.strip and keys.is_area:
            keys.refuse("a slab is a strip of 1 m; its area loads have no width", "width")
        elif not (self.strip or keys.is_area):
            keys.refuse("a line load on a beam has no width", "width")
        elif keys.width:
            width = self.input(sym.width, number, keys.width)
            (self.shared_widths if self.strip else self.widths).append(width)
            return width
        elif keys.is_area:
            raise RefusalError(
                keys.origin_of("area") if keys.area else keys.origin,
                "an area load on a beam needs the width that it is collected from"
                + f", in a column {keys.kind}.width" * bool(keys.origin.cell),
            )
        elif self.strip:
            self.shared_widths.append(self.strip)
        return None

    def _arches(self, number: int, keys: LoadKeys, whole: Expr) -> bool:
        sheet, rule, kind = self.sheet, rule_book(PERIOD)["lintel.arching"], keys.acts_as
        if self.strip or len(self.system.fields) > 1 or not self.system.spans:
            raise RefusalError(keys.origin_of("arching"), "a wall arches only over a beam of one span")
        l, height = self.system.spans[0].l, sheet.record.values[HEIGHT.variant(number).name]
        apex = sheet.step(_APEX.variant(number), l / 2 * tan(sheet.rule(_BASE_ANGLE, rule)), rule)
        if not sheet.decide(height, "≥", apex, rule, then=_ARCHES, otherwise=_TOO_LOW):
            return False
        sheet.assume(_BESIDE_THE_ARCH)
        takers = [
            self.context.members[name] for name in self.context.structure.takers.get(sheet.record.id, ())
        ]
        if any(fold(taker.type) not in ("masonry", "pier") for taker in takers):
            sheet.verify(OutOfScope(_NO_ABUTMENT))
        elif any(_has_only_lintels(taker, self.context.members) for taker in takers):
            sheet.verify(OutOfScope(_REST_UNLISTED))
        peak = sheet.step(LINE_SYMBOLS[kind].variant(f"D{number}"), whole * apex / height, rule)
        self.loads += [
            LineLoad(kind, f"{number}l", ZERO, peak, None, l / 2),
            LineLoad(kind, f"{number}r", peak, ZERO, l / 2, None),
        ]
        self.count(kind, peak.value * l.value / 2)
        self.list_own(keys, peak, _TRIANGLE)
        return True


def _has_only_lintels(taker: Any, members: Mapping[str, Any]) -> bool:
    sources = (load.source and members[member_of(load.source, members)] for load in taker.listed_loads())
    return all(
        source and any(getattr(load, "arching", False) for load in source.listed_loads())
        for source in sources
    )


def is_uniform(loads: Sequence[Load]) -> bool:
    return all(isinstance(load, LineLoad) and load.is_everywhere for load in loads)

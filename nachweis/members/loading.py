"""The load table of a slab or beam, and the loads that statics receives from it."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from nachweis.members.schema.loads import LoadKeys
from nachweis.sheet.blocks import Cell
from nachweis.sheet.errors import RefusalError
from nachweis.sheet.expression import Expr, exceeds, total
from nachweis.sheet.phrase import Phrase
from nachweis.sheet.rules import STATICS
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.symbols import Symbol
from nachweis.sheet.text import Text
from nachweis.sheet.values import Quantity, Value
from nachweis.statics import symbols as sym
from nachweis.statics.loads import Kind, LineLoad, Load, PointLoad

KINDS: dict[Kind, Text] = {"dead": Text("ständig", "dead"), "live": Text("Verkehr", "live")}
SELF_WEIGHT = Text("Eigengewicht", "Self weight")
LINE_SYMBOLS: dict[Kind, Symbol] = {"dead": sym.g, "live": sym.p}
POINT_SYMBOLS: dict[Kind, Symbol] = {"dead": sym.G, "live": sym.P}
LOAD_HEADS = (
    Text("Bezeichnung", "Name"),
    Text("Art", "Kind"),
    Text("Last", "Load"),
    Text("Lage", "Position"),
    Text("Herkunft", "Source"),
)
_EVERYWHERE = Text("ganze Länge", "whole length")


def listed(values: Sequence[Value | None]) -> Phrase:
    parts = [part for value in values if value for part in ("; ", value)]
    return tuple(parts[1:])


@dataclass(slots=True)
class LoadTable:
    sheet: Sheet
    length: float
    strip: Value | None
    """The width of a slab's strip; None for a beam."""
    rows: list[Sequence[Cell]] = field(default_factory=list)
    loads: list[Load] = field(default_factory=list)

    def add_self_weight(self, weight: Expr) -> None:
        """Per area for a slab, per length for a beam."""
        symbol = sym.g.variant(0, SELF_WEIGHT)
        g_0 = self.sheet.step(symbol.shown_in("kg/m2") if self.strip else symbol, weight, STATICS)
        intensity = g_0 * self.strip if self.strip else g_0
        self.loads.append(LineLoad("dead", "0", intensity, intensity))
        self.rows.append((SELF_WEIGHT, KINDS["dead"], g_0, _EVERYWHERE, Text("berechnet", "computed")))

    def add(self, number: int, keys: LoadKeys) -> None:
        if keys.at:
            values, position = self._concentrated(number, keys, keys.at)
        else:
            values, position = self._distributed(number, keys)
        origin = keys.origin_of("kind")
        source = origin._replace(key=origin.key.rpartition(".")[0])
        self.rows.append((keys.name or "–", KINDS[keys.kind], values, position, source))

    def close(self) -> list[Load]:
        """Print the table, and sum up the loads that lie on the whole length."""
        self.sheet.table(LOAD_HEADS, self.rows)
        everywhere = [load for load in self.loads if isinstance(load, LineLoad) and load.is_everywhere]
        sums: list[Load] = []
        for kind, symbol in LINE_SYMBOLS.items():
            if terms := [load.left for load in everywhere if load.kind == kind]:
                summed = self.sheet.step(symbol, total(terms), STATICS)
                sums.append(LineLoad(kind, symbol.name, summed, summed))
        return sums + [load for load in self.loads if load not in everywhere]

    def _input(self, symbol: Symbol, number: int | str, quantity: Quantity) -> Value:
        return self.sheet.given(symbol.variant(number), quantity, own_line=False)

    def _position(self, symbol: Symbol, number: int, quantity: Quantity) -> Value:
        if exceeds(quantity.value, self.length):
            raise RefusalError(
                quantity.origin.key,
                f"{quantity.value / 100:g} m lies beyond the member's length of {self.length / 100:g} m",
            )
        return self._input(symbol, number, quantity)

    def _concentrated(self, number: int, keys: LoadKeys, position: Quantity) -> tuple[Phrase, Phrase]:
        at = self._position(sym.start, number, position)
        if keys.point:
            shown = force = self._input(POINT_SYMBOLS[keys.kind], number, keys.point)
        elif keys.line and self.strip:
            shown = self._input(LINE_SYMBOLS[keys.kind], number, keys.line[0])
            force = self.sheet.step(POINT_SYMBOLS[keys.kind].variant(number), shown * self.strip, STATICS)
        else:
            raise RefusalError(
                position.origin.key, "a line load on a beam has an extent (start, end), not a position"
            )
        self.loads.append(PointLoad(keys.kind, str(number), force, at))
        return shown, at

    def _distributed(self, number: int, keys: LoadKeys) -> tuple[Phrase, Phrase]:
        symbol = LINE_SYMBOLS[keys.kind].shown_in("kg/m2") if keys.area else LINE_SYMBOLS[keys.kind]
        quantities = keys.area or keys.line or []
        suffixes = [f"{number}a", f"{number}e"] if len(quantities) == 2 else [str(number)]
        ordinates = [self._input(symbol, *pair) for pair in zip(suffixes, quantities, strict=True)]
        width = self._width(number, keys) if keys.area else None
        intensities = [ordinate * width if width else ordinate for ordinate in ordinates]
        start = self._position(sym.start, number, keys.start) if keys.start else None
        end = self._position(sym.end, number, keys.end) if keys.end else None
        if not exceeds(end.value if end else self.length, start.value if start else 0.0):
            raise RefusalError(
                keys.origin_of("end" if end else "start").key, "the load must end to the right of its start"
            )
        self.loads.append(LineLoad(keys.kind, str(number), intensities[0], intensities[-1], start, end))
        return listed([*ordinates, None if self.strip else width]), listed([start, end]) or _EVERYWHERE

    def _width(self, number: int, keys: LoadKeys) -> Value:
        if self.strip:
            if keys.width:
                raise RefusalError(
                    keys.width.origin.key, "a slab is a strip of 1 m; its area loads have no width"
                )
            return self.strip
        if keys.width is None:
            raise RefusalError(
                keys.origin_of("area").key, "an area load on a beam needs the width that it is collected from"
            )
        return self._input(sym.width, number, keys.width)

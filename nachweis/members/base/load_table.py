"""The load table of a position: what it lists itself, and what it takes from the members above it."""

from collections.abc import Sequence

from nachweis.keys.loads import LoadKeys
from nachweis.members.base.context import Context, Source, Totals, Uptake
from nachweis.sheet.blocks import Cell
from nachweis.sheet.errors import RefusalError
from nachweis.sheet.expression import Expr, total
from nachweis.sheet.phrase import Phrase
from nachweis.sheet.rules import STATICS
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.symbols import Symbol, symbol
from nachweis.sheet.text import Text
from nachweis.sheet.values import Quantity, Taken, Value
from nachweis.statics import symbols as sym
from nachweis.statics.loads import Kind

KINDS: dict[Kind, Text] = {"dead": Text("ständig", "dead"), "live": Text("Verkehr", "live")}
SELF_WEIGHT = Text("Eigengewicht", "Self weight")
COMPUTED = Text("berechnet", "computed")
LINE_SYMBOLS: dict[Kind, Symbol] = {"dead": sym.g, "live": sym.p}
POINT_SYMBOLS: dict[Kind, Symbol] = {"dead": sym.G, "live": sym.P}
_TAKEN_SYMBOLS: dict[Kind, Symbol] = {
    "dead": symbol("G_from", "kg", "Übernommene ständige Last", "Dead load taken over", "G′"),
    "live": symbol("P_from", "kg", "Übernommene Verkehrslast", "Live load taken over", "P′"),
}
_FACTOR = symbol("f", "", "Faktor einer übernommenen Last", "Factor on a load taken over")
TAKEN_STRIP = symbol(
    "b_from", "m", "Streifenbreite der liefernden Platte", "Strip width of the slab above", "b′"
)
_SUMS: dict[Kind, Symbol] = {
    "dead": symbol("P_g", "kg", "Ständige Last", "Dead load"),
    "live": symbol("P_p", "kg", "Verkehrslast", "Live load"),
}
LOAD_HEADS = (
    Text("Bezeichnung", "Name"),
    Text("Art", "Kind"),
    Text("Last", "Load"),
    Text("Lage", "Position"),
    Text("Herkunft", "Source"),
)


def listed(values: Sequence[Value | None]) -> Phrase:
    parts = [part for value in values if value for part in ("; ", value)]
    return tuple(parts[1:])


class TakenLoad:
    """A reaction of another member on this sheet."""

    def __init__(self, table: "LoadTable", number: int, keys: LoadKeys) -> None:
        assert keys.source
        self._table, self._keys = table, keys
        self.source: Source = table.context.source(keys.source)
        member, reaction = self.source.member, self.source.reaction
        parts: dict[Kind, Value] = {"dead": reaction.dead, "live": reaction.live}
        self.forces = {
            kind: table.sheet.taken(_TAKEN_SYMBOLS[kind].variant(number), member, value, own_line=False)
            for kind, value in parts.items()
            if value.value or kind == "dead"
        }
        self.strip = reaction.strip and table.sheet.taken(
            TAKEN_STRIP.variant(number), member, reaction.strip, own_line=False
        )
        self.factor = table.input(_FACTOR, number, keys.factor) if keys.factor else None
        self.width = table.input(sym.width, number, keys.width) if keys.width else None

    def scaled(self, force: Expr) -> Expr:
        return self.factor * force if self.factor else force

    def close(self, share: float, position: Phrase) -> None:
        """`share` is how many times the member takes the reaction, apart from the factor."""
        source, table = self.source, self._table
        places = len(self._keys.at or [None])
        table.context.uptakes.append(
            Uptake(source, share / places, places * (self.factor.value if self.factor else 1))
        )
        name = self._keys.name or Text("Pos. ", "Position ") + ".".join(
            filter(None, (source.member, source.support))
        )
        for kind, force in self.forces.items():
            shown = listed([force, *([self.strip, self.factor, self.width] if kind == "dead" else [])])
            assert isinstance(force.origin, Taken)
            table.rows.append((name, KINDS[kind], shown, position, force.origin))


class LoadTable:
    def __init__(self, sheet: Sheet, context: Context) -> None:
        self.sheet = sheet
        self.context = context
        self.rows: list[Sequence[Cell]] = []
        self.own = Totals()

    def input(self, symbol: Symbol, number: int | str, quantity: Quantity) -> Value:
        return self.sheet.given(symbol.variant(number), quantity, own_line=False)

    def count(self, kind: Kind, resultant: float) -> None:
        self.own = self.own.plus(Totals(**{kind: resultant}))

    def list_own(self, keys: LoadKeys, values: Phrase, position: Phrase) -> None:
        self.rows.append((keys.name or "–", KINDS[keys.kind], values, position, keys.origin))

    def print(self) -> None:
        self.sheet.table(LOAD_HEADS, self.rows)


class AxialLoads(LoadTable):
    """The loads of a column or a footing, all on its axis."""

    def __init__(
        self, sheet: Sheet, context: Context, weight: Expr | None, loads: Sequence[LoadKeys]
    ) -> None:
        super().__init__(sheet, context)
        self._terms: dict[Kind, list[Expr]] = {"dead": [], "live": []}
        self.live_from: dict[str, list[Expr]] = {}
        """By the id of the member that it comes from."""
        if weight is not None:
            G_0 = sheet.step(sym.G.variant(0, SELF_WEIGHT), weight, STATICS)
            self._add_own("dead", G_0)
            self.rows.append((SELF_WEIGHT, KINDS["dead"], G_0, "–", COMPUTED))
        for number, keys in enumerate(loads, 1):
            keys.refuse("this member takes only point loads and loads from other members", "area", "line")
            keys.refuse("the loads of this member act on its axis", "at", "start", "end", "contact")
            if keys.point:
                self._add_own(keys.kind, force := self.input(POINT_SYMBOLS[keys.kind], number, keys.point))
                self.list_own(keys, force, "–")
            else:
                self._take(TakenLoad(self, number, keys), keys)
        self.print()
        self.dead, self.live = (
            sheet.step(_SUMS[kind], total(terms), STATICS) for kind, terms in self._terms.items()
        )

    def without_live_load(self) -> Sheet:
        """The place for a second case, since less force under the same moment opens a joint further."""
        return self.sheet.at("least", Text("ohne Verkehrslast", "without live load"), "g")

    def _add_own(self, kind: Kind, force: Value) -> None:
        self._terms[kind].append(force)
        self.count(kind, force.value)

    def _take(self, taken: TakenLoad, keys: LoadKeys) -> None:
        if taken.strip is None:
            keys.refuse("a single force has no width; use a factor", "width")
        elif taken.width is None:
            raise RefusalError(
                keys.origin_of("from"), "a slab's reaction is per metre: give the width that is collected"
            )
        for kind, force in taken.forces.items():
            term = taken.scaled(force * taken.width / taken.strip if taken.strip and taken.width else force)
            self._terms[kind].append(term)
            if kind == "live":
                self.live_from.setdefault(taken.source.member, []).append(term)
        taken.close(taken.width.value / taken.strip.value if taken.strip and taken.width else 1.0, "–")

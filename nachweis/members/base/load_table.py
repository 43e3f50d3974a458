"""The load table of a position: what it lists itself, and what it takes from the members above it."""

from collections.abc import Sequence

from nachweis.keys.loads import LoadKeys
from nachweis.members.base.actions import Totals
from nachweis.members.base.context import Context, Source, Uptake
from nachweis.sheet.blocks import Cell, values_in_cell
from nachweis.sheet.errors import RefusalError
from nachweis.sheet.expression import Expr
from nachweis.sheet.phrase import Phrase
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.symbols import Symbol, symbol
from nachweis.sheet.text import Text
from nachweis.sheet.values import Quantity, Taken, Value
from nachweis.statics import symbols as sym
from nachweis.statics.loads import Acting, Kind

KINDS: dict[Acting, Text] = {
    "dead": Text("ständig", "dead"),
    "live": Text("Verkehr", "live"),
    "relief": Text("Entlastung", "relief"),
}
SELF_WEIGHT = Text("Eigengewicht", "Self weight")
COMPUTED = Text("berechnet", "computed")
LINE_SYMBOLS: dict[Kind, Symbol] = {"dead": sym.g, "live": sym.p}
_TAKEN_SYMBOLS: dict[Acting, Symbol] = {
    "dead": symbol("G_from", "kg", "Übernommene ständige Last", "Dead load taken over", "G′"),
    "live": symbol("P_from", "kg", "Übernommene Verkehrslast", "Live load taken over", "P′"),
    "relief": symbol("E_from", "kg", "Übernommene Entlastung", "Relief taken over", "P′_e"),
}
_FACTOR = symbol("f", "", "Faktor einer übernommenen Last", "Factor on a load taken over")
TAKEN_STRIP = symbol(
    "b_from", "m", "Streifenbreite der liefernden Platte", "Strip width of the slab above", "b′"
)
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

    def __init__(self, table: "LoadTable", number: int, keys: LoadKeys, width: Value | None = None) -> None:
        """`width` is collected from a slab unless the load says otherwise."""
        assert keys.source
        self._table, self._keys, self.number = table, keys, number
        self.source: Source = table.context.source(keys.source)
        member, reaction = self.source.member, self.source.reaction
        parts: dict[Acting, Value | None] = {
            "dead": reaction.dead,
            "live": reaction.live,
            "relief": reaction.relief,
        }
        self.forces = {
            kind: table.sheet.taken(_TAKEN_SYMBOLS[kind].variant(number), member, value, own_line=False)
            for kind, value in parts.items()
            if value and (value.value or kind == "dead")
        }
        self.strip = reaction.strip and table.sheet.taken(
            TAKEN_STRIP.variant(number), member, reaction.strip, own_line=False
        )
        self.factor = table.input(_FACTOR, number, keys.factor) if keys.factor else None
        self.width = (
            table.input(sym.width, number, keys.width) if keys.width else width if self.strip else None
        )
        self.is_turned = keys.turned
        if reaction.joint and reaction.joint.columns:
            self.is_turned = bool(reaction.joint.is_turned)
            if "turned" in keys.origins and keys.turned != self.is_turned:
                raise RefusalError(keys.origin_of("turned"), f"belongs to the joint that {member} names")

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
        self.sheet.assume_load(keys.name, KINDS[keys.kind], values_in_cell(values))

    def print(self) -> None:
        self.sheet.table(LOAD_HEADS, self.rows)

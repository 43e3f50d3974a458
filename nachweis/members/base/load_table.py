"""The load table of a position: what it lists itself, and what it takes from the members above it."""

from collections.abc import Sequence

from nachweis.concrete.symbols import gamma
from nachweis.keys.loads import LoadKeys
from nachweis.members.base.actions import Totals
from nachweis.members.base.context import Context, Source, Uptake
from nachweis.sheet.blocks import Cell, values_in_cell
from nachweis.sheet.errors import RefusalError
from nachweis.sheet.expression import Expr
from nachweis.sheet.phrase import Phrase
from nachweis.sheet.rules import STATICS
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
_SNOW = Text("Schnee", "snow")
_THICKNESS = symbol("t", "cm", "Dicke der Schicht oder Wand", "Thickness of the layer or wall")
HEIGHT = symbol("h_L", "m", "Höhe der Wand oder des Holms", "Height of the wall or the handrail", "h")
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


def _named(keys: LoadKeys) -> Text | None:
    return Text.verbatim(keys.name) if keys.name else keys.material.title if keys.material else None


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
        factor = self.factor.value if self.factor else 1
        table.context.uptakes.append(Uptake(source, share / places, places * factor, factor))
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

    def intensities(self, number: int, keys: LoadKeys) -> list[Value]:
        """Of an area or a line load: one value, or those at its start and end."""
        per_length = LINE_SYMBOLS[keys.acts_as]
        if keys.line:
            return self._ordinates(per_length, number, keys.line)
        if keys.height is None:
            return self._per_area(per_length.shown_in("kg/m2"), number, keys)
        (face,) = self._per_area(per_length.variant("W").shown_in("kg/m2"), number, keys)
        height = self.sheet.given(HEIGHT.variant(number), keys.height)
        return [self.sheet.step(per_length.variant(number, _named(keys)), face * height, STATICS)]

    def _ordinates(self, symbol: Symbol, number: int, quantities: Sequence[Quantity]) -> list[Value]:
        suffixes = [f"{number}a", f"{number}e"] if len(quantities) == 2 else [str(number)]
        return [self.input(symbol, *pair) for pair in zip(suffixes, quantities, strict=True)]

    def _per_area(self, symbol: Symbol, number: int, keys: LoadKeys) -> list[Value]:
        if keys.area:
            return self._ordinates(symbol, number, keys.area)
        sheet, symbol = self.sheet, symbol.variant(number, _named(keys))
        if keys.material and not keys.thickness:
            return [sheet.rule(symbol, keys.material, own_line=bool(keys.height))]
        assert keys.thickness
        if keys.material:
            weight = sheet.rule(gamma.variant(number, keys.material.title), keys.material)
        else:
            assert keys.unit_weight
            weight = sheet.given(gamma.variant(number), keys.unit_weight)
        return [sheet.step(symbol, weight * sheet.given(_THICKNESS.variant(number), keys.thickness), STATICS)]

    def list_own(self, keys: LoadKeys, values: Phrase, position: Phrase) -> None:
        kind, name = _SNOW if keys.kind == "snow" else KINDS[keys.acts_as], _named(keys)
        source = keys.material if keys.material and not keys.thickness else keys.origin
        self.rows.append((name or "–", kind, values, position, source))
        self.sheet.assume_load(name or "", kind, values_in_cell(values), keys.build_up)

    def print(self) -> None:
        self.sheet.table(LOAD_HEADS, self.rows)

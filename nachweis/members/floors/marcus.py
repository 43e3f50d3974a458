"""Marcus's two strips through the middle of a panel, which share its load so that they sag alike.

The text has the panels that are free or fixed all round. The others follow from the same two conditions.
"""

from collections.abc import Collection, Mapping

from nachweis.sheet.expression import Constant, Expr
from nachweis.sheet.rules import beyond_the_text
from nachweis.sheet.sheet import Basis, Sheet
from nachweis.sheet.symbols import symbol
from nachweis.sheet.text import Text
from nachweis.sheet.values import Value

EDGES = {"x": "AB", "y": "CD"}
ACROSS = {"x": "y", "y": "x"}
BY_STRIPS = beyond_the_text("Streifen nach Marcus", "Marcus's strips")
_SHARE = symbol("kappa", "", "Lastanteil des Streifens", "Share of the load on this strip")
_TWIST = symbol("nu", "", "Abminderung durch Drillung", "Reduction by twisting")
_NO_TWIST = Text(
    "ohne Drillbewehrung oder mit abhebenden Ecken ist ν = 1",
    "ν = 1 without torsion steel or with free corners",
)
_SAG = (5, 2, 1)
"""At mid-span in q·l⁴/(384·E·J), by the number of held ends."""


def direction_of(edge: str) -> str:
    return "x" if edge in EDGES["x"] else "y"


class Panel:
    """Each of its figures is written when it is first asked for."""

    def __init__(
        self,
        places: Mapping[str, Sheet],
        spans: Mapping[str, Value],
        held: Collection[str],
        twisting: str | None,
    ) -> None:
        """`twisting` is the rule under which twisting counts, if it does."""
        self._places, self._spans, self._held, self._twisting = places, spans, held, twisting
        self.ends = {name: sum(edge in held for edge in edges) for name, edges in EDGES.items()}
        self._is_in_the_text = len(held) in (0, 4)
        self.basis: Basis = "two_way" if self._is_in_the_text else BY_STRIPS
        self._shares: dict[str, Value] = {}
        self._twists: dict[str, Value] = {}

    def share(self, name: str) -> Value:
        if name not in self._shares:
            is_alike = self.ends["x"] == self.ends["y"]
            sags = {
                key: l**4 if is_alike or self.ends[key] == 2 else _SAG[self.ends[key]] * l**4
                for key, l in self._spans.items()
            }
            self._shares[name] = self._places[name].step(
                _SHARE, sags[ACROSS[name]] / (sags["x"] + sags["y"]), self.basis
            )
        return self._shares[name]

    def twist(self, name: str) -> Value:
        """A panel of the text has one for both strips."""
        key, sheet = name, self._places[name]
        if self._is_in_the_text or self._twisting is None:
            key, sheet = "", sheet.root if sheet.place.path == name else sheet
        if key not in self._twists:
            self._twists[key] = self._declare_twist(sheet, name)
        return self._twists[key]

    def _declare_twist(self, sheet: Sheet, name: str) -> Value:
        if self._twisting is None:
            return sheet.step(_TWIST, Constant(1), "two_way", case=_NO_TWIST)
        l_x, l_y = self._spans.values()
        if self._is_in_the_text:
            kind = "fixed" if self._held else "simple"
            reduction = 5 / sheet.factor(f"two_way.twist.{kind}") * (l_x**2 * l_y**2 / (l_x**4 + l_y**4))
        else:
            sides = self._spans[name] / self._spans[ACROSS[name]]
            reduction = self.of_span(
                name, 5 / sheet.factor("two_way.twist.simple") * sides**2 * self.share(name) * 8
            )
        if self._twisting == "two_way.half_twist":
            reduction = reduction / sheet.factor(self._twisting)
        return sheet.step(_TWIST, 1 - reduction, self._twisting if self._is_in_the_text else BY_STRIPS)

    def of_span(self, name: str, load_by_span_squared: Expr) -> Expr:
        """The largest sagging moment of a strip."""
        if self.ends[name] == 1:
            return 9 * load_by_span_squared / 128
        return load_by_span_squared / self._places[name].factor(
            "two_way.fixed" if self.ends[name] else "two_way.simple"
        )

    def span_moment(self, name: str, on_strip: Expr) -> Expr:
        return self.of_span(name, self.twist(name) * on_strip * self._spans[name] ** 2)

    def edge_moment(self, name: str, on_strip: Expr) -> Expr:
        divisor = 8 if self.ends[name] == 1 else self._places[name].factor("two_way.edge")
        return -on_strip * self._spans[name] ** 2 / divisor

    def reaction(self, edge: str, on_strip: Expr) -> Expr:
        name = direction_of(edge)
        if self.ends[name] != 1:
            return on_strip * self._spans[name] / 2
        return (5 if edge in self._held else 3) * on_strip * self._spans[name] / 8

    def extra_on_edge(self, edge: str) -> Expr | None:
        """Over its reaction. What twisting spares the crossing strips, the two beams beside them have to carry."""
        name = direction_of(edge)
        other = ACROSS[name]
        if self.twist(other).value == 1:
            return None
        spared = self.of_span(other, 8 * (1 - self.twist(other)) * self.share(other) / self.share(name))
        return spared if self.ends[name] != 1 else spared * 4 / (5 if edge in self._held else 3)

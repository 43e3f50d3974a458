"""The member type `slab`: a strip of 1 m that spans one way."""

from nachweis.concrete import symbols as sym
from nachweis.concrete.depth import SlabSpan
from nachweis.concrete.outline import Prism
from nachweis.concrete.shear import ShearedSection
from nachweis.concrete.stress_checks import BentSection
from nachweis.members.schema.fields import Length
from nachweis.members.spanning import CLEAR_SPAN, SpanningMember
from nachweis.sheet.expression import Expr
from nachweis.sheet.rules import Rule
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.text import Text
from nachweis.sheet.units import LENGTH
from nachweis.sheet.values import Value

STRIP = Rule(
    "strip",
    Text("Plattenstreifen", "slab strip"),
    Text("Streifen von 1 m", "Strip of 1 m"),
    value=100,
    dimension=LENGTH,
)


class Slab(SpanningMember):
    kind = Text("Platte", "Slab")
    subjects = (BentSection, ShearedSection, SlabSpan)
    use = "slab"

    depth: Length

    def declare_geometry(self, sheet: Sheet, span: Sheet) -> tuple[Value, Prism, None]:
        outline = Prism(sheet.rule(sym.b, STRIP), sheet.given(sym.d_slab, self.depth))
        if self.clear_span:
            return (
                span.step(sym.l, span.given(CLEAR_SPAN, self.clear_span) + outline.depth, "slab.span"),
                outline,
                None,
            )
        assert self.spans
        return span.given(sym.l, self.spans[0]), outline, None

    def weight(self, sheet: Sheet, outline: Prism) -> Expr:
        return self.declare_unit_weight(sheet) * outline.depth

"""The member type `beam`: a rectangle or a T-beam."""

from typing import Self

from pydantic import Field, model_validator

from nachweis.concrete import symbols as sym
from nachweis.concrete.depth import BeamSpan
from nachweis.concrete.flange import DeclaredFlange
from nachweis.concrete.outline import Prism
from nachweis.concrete.shear import ShearedSection
from nachweis.concrete.stress_checks import BentSection
from nachweis.members.schema.fields import Length, Truth
from nachweis.members.schema.sections import SectionKeys
from nachweis.members.spanning import CLEAR_SPAN, SpanningMember
from nachweis.sheet.expression import Expr
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.symbols import symbol
from nachweis.sheet.text import Text
from nachweis.sheet.values import Value

BEARING = symbol("l_a", "m", "Auflagerlänge", "Length of the bearing")
_WEB_ONLY = Text(
    "nur der Steg unter der Platte; die Platte gehört zu den angegebenen Lasten",
    "only the web below the slab; the slab belongs to the listed loads",
)


class Beam(SpanningMember):
    kind = Text("Balken", "Beam")
    subjects = (BentSection, ShearedSection, DeclaredFlange, BeamSpan)
    use = "beam"

    section: SectionKeys
    bearing: Length | None = Field(None, description="The length of each bearing, with clear_span")
    web_compression: Truth = False

    @model_validator(mode="after")
    def _bearing_has_a_use(self) -> Self:
        if self.spans:
            self.forbid("spans are already measured between the centres of the bearings", "bearing")
        return self

    def declare_geometry(self, sheet: Sheet, span: Sheet) -> tuple[Value, Prism, DeclaredFlange | None]:
        if self.spans:
            l = span.given(sym.l, self.spans[0])
        else:
            assert self.clear_span
            clear = span.given(CLEAR_SPAN, self.clear_span)
            centres = (
                clear + span.given(BEARING, self.bearing)
                if self.bearing
                else sheet.factor("beam.span") * clear
            )
            l = span.step(sym.l, centres, "beam.span")
        return l, *self.section.declare(sheet, l, counts_web=self.web_compression)

    def weight(self, sheet: Sheet, outline: Prism) -> Expr:
        gamma = self.declare_unit_weight(sheet)
        if outline.flange is None:
            return gamma * outline.web * outline.depth
        sheet.state(Text("Eigengewicht", "Self weight"), _WEB_ONLY)
        return gamma * outline.web * (outline.depth - outline.flange.depth)

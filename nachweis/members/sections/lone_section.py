"""The member type `section`: a cross-section whose forces are known, as in an archived calculation."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from nachweis.concrete import symbols as sym
from nachweis.concrete.depth import BeamSpan, SlabSpan
from nachweis.concrete.flange import DeclaredFlange
from nachweis.concrete.torsion import TORQUE, TwistedSection
from nachweis.keys.fields import Force, Length, Moment, SpacedBar, Truth, one_of
from nachweis.keys.sections import LayerKeys, NamedSection, layer_spec
from nachweis.members.base import headings
from nachweis.members.base.context import Context
from nachweis.members.base.member import ConcreteMember
from nachweis.members.base.section_checker import SUBJECTS, SectionChecker
from nachweis.sheet.errors import RefusalError
from nachweis.sheet.expression import ZERO
from nachweis.sheet.rules import STATICS
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.text import Text

SectionUse = Literal["slab", "beam", "frame"]

_NO_BUCKLING = Text(
    "Ein Querschnittsnachweis enthält keinen Knicknachweis",
    "The check of a section includes no buckling check",
)


class SectionMember(ConcreteMember):
    kind = Text("Querschnitt", "Section")
    subjects = (*SUBJECTS, DeclaredFlange, SlabSpan, BeamSpan, TwistedSection)

    use: Annotated[SectionUse, one_of(SectionUse)] = Field(description="Picks the allowable stresses")
    section: NamedSection
    span: Length | None = Field(None, description="For the flange width and the least depth")
    bottom: LayerKeys | None = None
    top: LayerKeys | None = None
    stirrups: SpacedBar | None = None
    bent_up: SpacedBar | None = Field(
        None, description="At 45°: the bars of each bend, and the spacing of the bends"
    )
    web_compression: Truth = False
    M: Moment | None = Field(None, description="About mid-depth; positive stretches the bottom")
    Q: Force | None = None
    P: Force | None = Field(None, description="At mid-depth; compression is positive")
    torsion: Moment | None = None

    @model_validator(mode="after")
    def _has_forces(self) -> Self:
        if not (self.M or self.Q or self.P or self.torsion):
            raise RefusalError("M", "is missing: a section needs at least one of M, Q, P and torsion")
        return self

    def calculate(self, sheet: Sheet, context: Context) -> None:
        self.declare_materials(sheet)
        sheet.heading(headings.FORCES)
        M = sheet.given(sym.M, self.M) if self.M else sheet.step(sym.M, ZERO, STATICS)
        Q = sheet.given(sym.Q, self.Q) if self.Q else None
        P = sheet.given(sym.P, self.P) if self.P else None

        sheet.heading(headings.SECTION)
        span = sheet.given(sym.l, self.span) if self.span else None
        outline, flange = self.section.declare(sheet, span, counts_web=self.web_compression)
        bottom, top = (layer_spec(keys, is_slab=self.use == "slab") for keys in (self.bottom, self.top))

        if P and P.value > 0:
            sheet.state(Text("Knicken", "Buckling"), _NO_BUCKLING)
        checker = SectionChecker(self.materials, self.use, self.stirrups, self.bent_up)
        checked = checker.bending_with_force(sheet, outline, (bottom, top), M, P)
        if Q:
            sheet.heading(headings.SHEAR)
            checker.shear(sheet, checked, Q)
        if self.torsion:
            sheet.heading(Text("Verdrehung", "Torsion"))
            sheet.verify(TwistedSection(outline, sheet.given(TORQUE, self.torsion)))
        sheet.heading(headings.DETAILING)
        if flange:
            sheet.verify(flange)
        if span and (h := checked.section.h):
            sheet.verify(SlabSpan(h, span) if self.use == "slab" else BeamSpan(h, span))

"""The member type `section`: a cross-section whose forces are known, as in an archived calculation."""

from collections.abc import Iterator
from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from nachweis.concrete import symbols as sym
from nachweis.concrete.depth import BeamSpan, SlabSpan
from nachweis.concrete.flange import DeclaredFlange
from nachweis.concrete.torsion import TORQUE, TwistedSection, torsional_stress
from nachweis.keys.fields import Force, Length, Moment, SpacedBar, Truth, one_of
from nachweis.keys.sections import LayerKeys, NamedSection, layer_spec
from nachweis.members.base import headings
from nachweis.members.base.context import Context
from nachweis.members.base.member import ConcreteMember
from nachweis.members.base.modes import (
    BENDING,
    BOND,
    BUCKLING,
    COMPRESSION,
    DETAILING,
    NO_COMPRESSION,
    NO_SHEAR,
    NO_TORQUE,
    SHEAR,
    TORSION,
)
from nachweis.members.base.section_checker import SUBJECTS, SectionChecker
from nachweis.sheet.errors import RefusalError
from nachweis.sheet.expression import ZERO
from nachweis.sheet.rules import STATICS
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.text import Text

SectionUse = Literal["slab", "beam", "frame"]

_NO_LENGTH = Text(
    "Ein Querschnitt hat keine Länge; das Bauteil, zu dem er gehört, ist damit nicht nachgewiesen",
    "A section has no length; this does not verify the member that it belongs to",
)


class SectionMember(ConcreteMember):
    kind = Text("Querschnitt", "Section")
    subjects = (*SUBJECTS, DeclaredFlange, SlabSpan, BeamSpan, TwistedSection)
    modes = (BENDING, COMPRESSION, SHEAR, BOND, TORSION, BUCKLING, DETAILING)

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

    def idle_keys(self) -> Iterator[str]:
        if self.Q is None:
            yield from ("stirrups", "bent_up", "hooks")
        if self.section.flange is None:
            yield "web_compression"

    @property
    def is_one_metre_wide(self) -> bool:
        return self.use in ("slab", "flat_slab") and self.section.width.value == 100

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
            sheet.state(BUCKLING.title, _NO_LENGTH)
        else:
            sheet.exclude(NO_COMPRESSION, COMPRESSION)
        sheet.exclude(_NO_LENGTH, BUCKLING, DETAILING)
        checker = SectionChecker(self.materials, self.use, self.stirrups, self.bent_up)
        checked = checker.bending_with_force(sheet, outline, (bottom, top), M, P)
        tau_D = None
        if self.torsion:
            sheet.heading(TORSION.title)
            tau_D = torsional_stress(sheet, outline, sheet.given(TORQUE, self.torsion))
            sheet.verify(TwistedSection(tau_D))
        else:
            sheet.exclude(NO_TORQUE, TORSION)
        if Q:
            sheet.heading(headings.SHEAR)
            checker.shear(sheet, checked, Q, tau_D=tau_D)
        else:
            sheet.exclude(NO_SHEAR, SHEAR, BOND)
        sheet.heading(headings.DETAILING)
        if flange:
            sheet.verify(flange)
        if span and (h := checked.section.h):
            sheet.verify(SlabSpan(h, span) if self.use == "slab" else BeamSpan(h, span))

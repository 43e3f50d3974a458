"""The member type `section`: a cross-section whose forces are known, as in an archived calculation."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from nachweis.concrete import symbols as sym
from nachweis.concrete.allowable import bending_stresses
from nachweis.concrete.allowable_1932 import Vibration
from nachweis.concrete.bars import LayerSpec
from nachweis.concrete.bending import Stresses, pure_bending
from nachweis.concrete.column import CONCENTRIC, concentric_place, verify_concentric
from nachweis.concrete.depth import BeamSpan, SlabSpan
from nachweis.concrete.design import DesignTask
from nachweis.concrete.eccentric import (
    Body,
    is_top_compressed,
    uncracked_section,
    under_compression,
    under_tension,
)
from nachweis.concrete.flange import DeclaredFlange
from nachweis.concrete.outline import Prism
from nachweis.concrete.section import Section, declare_section
from nachweis.concrete.shaft import transformed_area
from nachweis.concrete.shear import (
    ShearedSection,
    ShearLimit,
    UnreinforcedShear,
    shear_stress,
    verify_evenly_spread,
)
from nachweis.concrete.situation import Allowable, Situation
from nachweis.concrete.stress_checks import BentSection, ConcentricLoad
from nachweis.concrete.torsion import TORQUE, TwistedSection
from nachweis.members import headings
from nachweis.members.context import Context
from nachweis.members.member import ConcreteMember
from nachweis.members.schema.fields import Force, Length, Moment, SpacedBar, Truth, one_of
from nachweis.members.schema.sections import LayerKeys, NamedSection, layer_spec
from nachweis.members.sketches.section import add_section_figure
from nachweis.sheet.errors import RefusalError
from nachweis.sheet.expression import ZERO
from nachweis.sheet.rules import STATICS
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.text import Text
from nachweis.sheet.values import Value
from nachweis.sheet.verdicts import Finding

SectionUse = Literal["slab", "beam", "frame"]

_NO_BUCKLING = Text(
    "Ein Querschnittsnachweis enthält keinen Knicknachweis",
    "The check of a section includes no buckling check",
)
_NO_AXIS = Text(
    "Ohne gerissene Zugzone wird für den Schub die ganze Höhe als Druckzone angesetzt",
    "Without a cracked zone, shear is checked as if the whole depth were compressed",
)


class SectionMember(ConcreteMember):
    kind = Text("Querschnitt", "Section")
    subjects = (
        BentSection,
        ConcentricLoad,
        ShearLimit,
        ShearedSection,
        DeclaredFlange,
        SlabSpan,
        BeamSpan,
        TwistedSection,
        Vibration,
    )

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

        def bend(
            sheet: Sheet, faces: tuple[LayerSpec | None, LayerSpec | None]
        ) -> tuple[Section, Stresses | None, Allowable]:
            from_top = is_top_compressed(sheet, outline, *faces, P.value if P else 0.0, M.value)
            section = declare_section(sheet, outline, *faces, top_is_compressed=from_top)
            return section, *self._verify_bending(sheet, section, M, P)

        section, stresses, allowable = bend(sheet, (bottom, top))
        sheet.record.tasks.append(
            DesignTask(sheet, outline, M, P, allowable, (bottom, top), self.use == "slab", bend)
        )
        if Q:
            sheet.heading(headings.SHEAR)
            self._verify_shear(sheet, section, stresses, allowable, Q)
        if self.torsion:
            sheet.heading(Text("Verdrehung", "Torsion"))
            sheet.verify(TwistedSection(outline, sheet.given(TORQUE, self.torsion)))
        sheet.heading(headings.DETAILING)
        if flange:
            sheet.verify(flange)
        if span and section.h:
            sheet.verify(SlabSpan(section.h, span) if self.use == "slab" else BeamSpan(section.h, span))

    def _verify_bending(
        self, sheet: Sheet, section: Section, M: Value, P: Value | None
    ) -> tuple[Stresses | None, Allowable]:
        outline, body = section.outline, Body.of(section)
        F_i = self._verify_concentric(sheet, body, P) if P and P.value > 0 else None
        sheet.heading(headings.BENDING_WITH_FORCE if P and P.value else headings.BENDING)
        situation = Situation(self.use, outline.depth, outline.flange is None, at_support=M.value < 0)
        allowable = bending_stresses(sheet, self.materials, situation)
        if P and F_i:
            stresses = under_compression(
                sheet, uncracked_section(sheet, body, F_i, P, M), P, allowable.sigma_b
            )
        elif P and P.value:
            stresses = under_tension(sheet, body, P, M)
        else:
            stresses = pure_bending(sheet, section, M)
        add_section_figure(sheet, section, stresses)
        sheet.verify(BentSection(stresses, allowable, section.tension_key))
        return stresses, allowable

    def _verify_concentric(self, sheet: Sheet, body: Body, P: Value) -> Value:
        sheet.heading(CONCENTRIC)
        sheet.state(Text("Knicken", "Buckling"), _NO_BUCKLING)
        assert isinstance(body.outline, Prism)
        least_side = min(body.outline.web, body.outline.depth, key=lambda side: side.value)
        F_i = transformed_area(sheet, self.materials, body.outline.area(), body.steel_area(), least_side)
        verify_concentric(concentric_place(sheet), self.materials, P, F_i, None)
        return F_i

    def _verify_shear(
        self, sheet: Sheet, section: Section, stresses: Stresses | None, allowable: Allowable, Q: Value
    ) -> None:
        if stresses is None or section.tension is None or section.h is None:
            sheet.verify(UnreinforcedShear(section.tension_key))
            return
        z, b_0 = stresses.z, section.outline.web
        if z is None:
            sheet.state(sym.z.meaning, _NO_AXIS)
            z = sheet.step(sym.z, section.h - section.outline.depth / 3, "shear")
        if z.value <= 0:
            raise RefusalError(
                "Q", "the steel lies too near the compressed face to give a lever arm for shear"
            )
        tau_0 = shear_stress(sheet, Q, b_0, z)

        def verify_steel(sheet: Sheet) -> Finding:
            return verify_evenly_spread(sheet, tau_0, b_0, allowable.sigma_e, self.stirrups, self.bent_up)

        steel = verify_steel if self.stirrups or self.bent_up else None
        has_bends = self.bent_up is not None and section.top_is_compressed
        sheet.verify(ShearLimit(tau_0))
        sheet.verify(
            ShearedSection(
                Q,
                z,
                tau_0,
                section.tension,
                section.tension_key,
                self.materials,
                self.use,
                steel,
                has_bends=has_bends,
            )
        )

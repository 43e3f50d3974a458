"""A section under an axial force, a moment and a shear that act together."""

from typing import NamedTuple

from nachweis.concrete import symbols as sym
from nachweis.concrete.allowable import bending_stresses
from nachweis.concrete.allowable_1932 import Vibration
from nachweis.concrete.bars import BarGroup, Faces
from nachweis.concrete.bending import Stresses, pure_bending
from nachweis.concrete.column import CONCENTRIC, concentric_place, verify_concentric
from nachweis.concrete.design import DesignTask
from nachweis.concrete.eccentric import (
    Body,
    is_top_compressed,
    uncracked_section,
    under_compression,
    under_tension,
)
from nachweis.concrete.materials import Materials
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
from nachweis.concrete.situation import Allowable, Situation, Use
from nachweis.concrete.stress_checks import BentSection, ConcentricLoad
from nachweis.members import headings
from nachweis.members.sketches.section import add_section_figure
from nachweis.sheet.errors import RefusalError
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.text import Text
from nachweis.sheet.values import Value
from nachweis.sheet.verdicts import Finding

_NO_AXIS = Text(
    "Ohne gerissene Zugzone wird für den Schub die ganze Höhe als Druckzone angesetzt",
    "Without a cracked zone, shear is checked as if the whole depth were compressed",
)


class Bent(NamedTuple):
    section: Section
    stresses: Stresses | None
    allowable: Allowable


class ForcedSection(NamedTuple):
    materials: Materials
    use: Use
    stirrups: BarGroup | None = None
    bent_up: BarGroup | None = None

    def bend(self, sheet: Sheet, outline: Prism, faces: Faces, M: Value, P: Value | None) -> Bent:
        """P is positive in compression and acts at mid-depth."""
        from_top = is_top_compressed(sheet, outline, *faces, P.value if P else 0.0, M.value)
        section = declare_section(sheet, outline, *faces, top_is_compressed=from_top)
        stresses, allowable = self._verify_bending(sheet, section, M, P)

        def recheck(sheet: Sheet, faces: Faces) -> Bent:
            return self.bend(sheet, outline, faces, M, P)

        sheet.record.tasks.append(
            DesignTask(sheet, outline, M, P, allowable, faces, self.use == "slab", recheck)
        )
        return Bent(section, stresses, allowable)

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
        assert isinstance(body.outline, Prism)
        least_side = min(body.outline.web, body.outline.depth, key=lambda side: side.value)
        F_i = transformed_area(sheet, self.materials, body.outline.area(), body.steel_area(), least_side)
        verify_concentric(concentric_place(sheet), self.materials, P, F_i, None)
        return F_i

    def shear(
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


SUBJECTS = (BentSection, ConcentricLoad, ShearLimit, ShearedSection, Vibration)

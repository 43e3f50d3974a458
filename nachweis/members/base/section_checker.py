"""Declaring a section and checking it for bending, axial force and shear."""

from collections.abc import Callable
from functools import partial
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
from nachweis.members.base import headings
from nachweis.members.base.section_sketch import add_section_figure
from nachweis.sheet.errors import RefusalError
from nachweis.sheet.expression import Expr
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.symbols import Symbol
from nachweis.sheet.text import Text
from nachweis.sheet.values import Value
from nachweis.sheet.verdicts import Finding

SUBJECTS = (BentSection, ConcentricLoad, ShearLimit, ShearedSection, Vibration)
_NO_AXIS = Text(
    "Ohne gerissene Zugzone wird für den Schub die ganze Höhe als Druckzone angesetzt",
    "Without a cracked zone, shear is checked as if the whole depth were compressed",
)


class CheckedSection(NamedTuple):
    section: Section
    stresses: Stresses | None
    allowable: Allowable
    key: str
    """Of the tension steel in the project file."""

    @property
    def z(self) -> Value | None:
        return self.stresses.z if self.stresses else None

    def moment_of(self, area: Expr) -> Expr:
        """What this much of the tension steel can carry. Less steel has a longer lever arm, so this is safe."""
        assert self.z
        return area * self.allowable.sigma_e * self.z


class SectionChecker(NamedTuple):
    """`faces` is the bottom and the top steel. P is positive in compression and acts at mid-depth."""

    materials: Materials
    use: Use
    stirrups: BarGroup | None = None
    bent_up: BarGroup | None = None
    shear_key: str = "stirrups"
    """The key that helps where the concrete alone cannot take the shear."""
    x_symbol: Symbol = sym.x

    def bending(self, sheet: Sheet, outline: Prism, faces: Faces, M: Value, key: str) -> CheckedSection:
        """Where the member knows which steel is stretched."""
        section = declare_section(
            sheet, outline, *faces, top_is_compressed=M.value >= 0, x_symbol=self.x_symbol
        )
        allowable = self._allowable(sheet, outline, at_support=key.endswith("top"))
        checked = CheckedSection(section, pure_bending(sheet, section, M), allowable, key)
        return self._verify(sheet, checked, (faces, M, None), partial(self.bending, M=M, key=key))

    def bending_with_force(
        self, sheet: Sheet, outline: Prism, faces: Faces, M: Value, P: Value | None
    ) -> CheckedSection:
        from_top = is_top_compressed(sheet, outline, *faces, P.value if P else 0.0, M.value)
        section = declare_section(sheet, outline, *faces, top_is_compressed=from_top, x_symbol=self.x_symbol)
        body = Body.of(section)
        F_i = self._verify_concentric(sheet, section, P) if P and P.value > 0 else None
        sheet.heading(headings.BENDING_WITH_FORCE if P and P.value else headings.BENDING)
        allowable = self._allowable(sheet, outline, at_support=M.value < 0)
        if P and F_i:
            uncracked = uncracked_section(sheet, body, F_i, P, M)
            stresses = under_compression(sheet, uncracked, P, allowable.sigma_b)
        elif P and P.value:
            stresses = under_tension(sheet, body, P, M)
        else:
            stresses = pure_bending(sheet, section, M)
        checked = CheckedSection(section, stresses, allowable, section.tension_key)
        return self._verify(sheet, checked, (faces, M, P), partial(self.bending_with_force, M=M, P=P))

    def concentric(self, sheet: Sheet, outline: Prism, faces: Faces, P: Value) -> None:
        self._verify_concentric(sheet, declare_section(sheet, outline, *faces, top_is_compressed=True), P)

    def shear(self, sheet: Sheet, checked: CheckedSection, Q: Value, z: Value | None = None) -> None:
        section = checked.section
        z, b_0 = z or checked.z, section.outline.web
        if checked.stresses is None or section.tension is None or section.h is None:
            sheet.verify(UnreinforcedShear(checked.key))
            return
        if z is None:
            sheet.state(sym.z.meaning, _NO_AXIS)
            z = sheet.step(sym.z, section.h - section.outline.depth / 3, "shear")
        if z.value <= 0:
            raise RefusalError(
                "Q", "the steel lies too near the compressed face to give a lever arm for shear"
            )
        tau_0, sigma_e_zul = shear_stress(sheet, Q, b_0, z), checked.allowable.sigma_e

        def verify_steel(sheet: Sheet) -> Finding:
            return verify_evenly_spread(sheet, tau_0, b_0, sigma_e_zul, self.stirrups, self.bent_up)

        sheet.verify(ShearLimit(tau_0))
        sheet.verify(
            ShearedSection(
                Q,
                z,
                tau_0,
                section.tension,
                checked.key,
                self.materials,
                self.use,
                verify_steel if self.stirrups or self.bent_up else None,
                has_bends=self.bent_up is not None and section.top_is_compressed,
                steel_key=self.shear_key,
            )
        )

    def _allowable(self, sheet: Sheet, outline: Prism, *, at_support: bool) -> Allowable:
        situation = Situation(self.use, outline.depth, outline.flange is None, at_support=at_support)
        return bending_stresses(sheet, self.materials, situation)

    def _verify(
        self,
        sheet: Sheet,
        checked: CheckedSection,
        given: tuple[Faces, Value, Value | None],
        again: Callable[[Sheet, Prism, Faces], object],
    ) -> CheckedSection:
        (faces, M, P), outline = given, checked.section.outline
        add_section_figure(sheet, checked.section, checked.stresses)
        sheet.verify(BentSection(checked.stresses, checked.allowable, checked.key))

        def recheck(sheet: Sheet, faces: Faces) -> object:
            return again(sheet, outline, faces)

        sheet.record.tasks.append(
            DesignTask(sheet, outline, M, P, checked.allowable, faces, self.use == "slab", recheck)
        )
        return checked

    def _verify_concentric(self, sheet: Sheet, section: Section, P: Value) -> Value:
        sheet.heading(CONCENTRIC)
        outline, steel = section.outline, Body.of(section).steel_area()
        least_side = min(outline.web, outline.depth, key=lambda side: side.value)
        F_i = transformed_area(sheet, self.materials, outline.area(), steel, least_side)
        verify_concentric(concentric_place(sheet), self.materials, P, F_i, None)
        return F_i

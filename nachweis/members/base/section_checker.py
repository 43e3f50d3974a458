"""Declaring a section and checking it for bending, axial force and shear."""

from collections.abc import Callable
from functools import partial
from typing import NamedTuple

from nachweis.concrete import symbols as sym
from nachweis.concrete.allowable import bending_stresses
from nachweis.concrete.allowable_1932 import Vibration
from nachweis.concrete.bars import BarGroup, Faces, thickest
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
from nachweis.concrete.materials import Materials, modular_ratio
from nachweis.concrete.outline import Prism
from nachweis.concrete.placing import PlacedLayer
from nachweis.concrete.section import Section, declare_section
from nachweis.concrete.shaft import transformed_area
from nachweis.concrete.shear import (
    BondedBars,
    ShearedSection,
    ShearLimit,
    ShearStress,
    UnreinforcedShear,
    is_spared_by_hooks,
    shear_stress,
    verify_evenly_spread,
)
from nachweis.concrete.situation import Allowable, Situation, Use
from nachweis.concrete.stress_checks import BentSection, ConcentricLoad
from nachweis.concrete.torsion import with_torsion
from nachweis.members.base import headings
from nachweis.members.base.section_sketch import add_section_figure
from nachweis.sheet.errors import RefusalError
from nachweis.sheet.expression import Expr, minimum
from nachweis.sheet.rules import STATICS
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.symbols import Symbol
from nachweis.sheet.text import Text
from nachweis.sheet.values import Value
from nachweis.sheet.verdicts import Finding

SUBJECTS = (BentSection, ConcentricLoad, ShearLimit, ShearedSection, BondedBars, PlacedLayer, Vibration)
_UNIT_MOMENT = 1e5
_LEVER = ("lever", Text("Hebelarm", "lever arm"), "z")
_ANY_MOMENT = Text(
    "frei gewählt, für Nulllinie und Hebelarm", "chosen freely, for the axis and the lever arm"
)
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

    @property
    def z_shear(self) -> Value | None:
        return (self.stresses.z_shear or self.stresses.z) if self.stresses else None

    def moment_carried(self, sheet: Sheet) -> Expr:
        """The pure moment at which steel or concrete reaches its limit."""
        section, (sigma_b, sigma_e) = self.section, self.allowable
        assert self.stresses and self.stresses.x and self.z and section.tension and section.h
        x = self.stresses.x
        return (
            section.tension.area
            * self.z
            * minimum(sigma_e, modular_ratio(sheet) * sigma_b * (section.h - x) / x)
        )


class SectionChecker(NamedTuple):
    """`faces` is the bottom and the top steel. P is positive in compression and acts at mid-depth."""

    materials: Materials
    use: Use
    stirrups: BarGroup | None = None
    bent_up: BarGroup | None = None
    shear_key: str = "stirrups"
    """The key that helps where the concrete alone cannot take the shear."""
    x_symbol: Symbol = sym.x
    is_bare: bool = False
    """The file says that there is no steel on the stretched side."""
    allowable: Callable[[Sheet, Materials, Situation], Allowable] = bending_stresses

    def moment_carried(self, sheet: Sheet, outline: Prism, faces: Faces, key: str) -> Expr:
        """Of a section that is not checked for a moment of its own. Its axis is the same under any."""
        return self.under_any_moment(sheet, outline, faces, key).moment_carried(sheet)

    def under_any_moment(self, sheet: Sheet, outline: Prism, faces: Faces, key: str) -> CheckedSection:
        M = sheet.solved(sym.M, _UNIT_MOMENT if key.startswith("bottom") else -_UNIT_MOMENT, _ANY_MOMENT, ())
        return self._stress(sheet, outline, faces, M, key)

    def _stress(self, sheet: Sheet, outline: Prism, faces: Faces, M: Value, key: str) -> CheckedSection:
        """`key` names the stretched steel, and ends in `top` for the bars over a support."""
        section = declare_section(
            sheet, outline, *faces, top_is_compressed=M.value >= 0, x_symbol=self.x_symbol
        )
        allowable = self._allowable(sheet, outline, at_support=key.endswith("top"))
        return CheckedSection(section, pure_bending(sheet, section, M), allowable, key)

    def bending(self, sheet: Sheet, outline: Prism, faces: Faces, M: Value, key: str) -> CheckedSection:
        """Where the member knows which steel is stretched."""
        checked = self._stress(sheet, outline, faces, M, key)
        return self._verify(sheet, checked, (faces, M, None), partial(self.bending, M=M, key=key))

    def bending_with_force(
        self,
        sheet: Sheet,
        outline: Prism,
        faces: Faces,
        M: Value,
        P: Value | None,
        omega: Value | None = None,
    ) -> CheckedSection:
        """ω raises the force at the centroid, and not the moment."""
        from_top = is_top_compressed(sheet, outline, *faces, P.value if P else 0.0, M.value)
        section = declare_section(sheet, outline, *faces, top_is_compressed=from_top, x_symbol=self.x_symbol)
        body = Body.of(section)
        load = P
        F_i = self._verify_concentric(sheet, section, P, omega) if P and P.value > 0 else None
        sheet.heading(headings.BENDING_WITH_FORCE if P and P.value else headings.BENDING)
        allowable = self._allowable(sheet, outline, at_support=M.value < 0)
        if P and F_i:
            uncracked = uncracked_section(sheet, body, F_i, P, M)
            load = sheet.step(sym.P_omega, omega * P, "eccentric.buckling") if omega else P
            stresses = under_compression(sheet, uncracked, load, allowable.sigma_b)
        elif P and P.value:
            stresses = under_tension(sheet, body, P, M)
        else:
            stresses = pure_bending(sheet, section, M)
        checked = CheckedSection(section, stresses, allowable, section.tension_key)
        return self._verify(
            sheet, checked, (faces, M, load), partial(self.bending_with_force, M=M, P=P, omega=omega)
        )

    def concentric(self, sheet: Sheet, outline: Prism, faces: Faces, P: Value, omega: Value | None) -> None:
        self._verify_concentric(
            sheet, declare_section(sheet, outline, *faces, top_is_compressed=True), P, omega
        )

    def shear(
        self,
        sheet: Sheet,
        checked: CheckedSection,
        Q: Value,
        z: Value | None = None,
        tau_D: Value | None = None,
    ) -> None:
        section = checked.section
        z, b_0 = z or checked.z_shear, section.outline.web
        if section.tension is None or section.h is None:
            sheet.verify(UnreinforcedShear(checked.key))
            return
        if z is None:
            sheet.state(sym.z.meaning, _NO_AXIS)
            z = sheet.step(sym.z, section.h - section.outline.depth / 3, "shear")
        if z.value <= 0:
            raise RefusalError(
                "Q", "the steel lies too near the compressed face to give a lever arm for shear"
            )
        tau_0 = shear_stress(sheet, Q, b_0, z)
        tau = with_torsion(sheet, tau_0, tau_D) if tau_D else tau_0
        stress = ShearStress(tau, b_0, z)

        def verify_steel(sheet: Sheet) -> Finding:
            return verify_evenly_spread(sheet, stress, checked.allowable.sigma_e, self.stirrups, self.bent_up)

        has_steel, has_bends = self.stirrups or self.bent_up, self.bent_up and section.top_is_compressed
        sheet.verify(ShearLimit(tau))
        sheet.verify(
            ShearedSection(
                tau, self.materials, self.use, verify_steel if has_steel else None, steel_key=self.shear_key
            )
        )
        bonded = BondedBars(Q, z, section.tension.bars, checked.key, self.materials.hooks)
        sheet.verify(bonded._replace(verify_steel=verify_steel) if has_bends else bonded)

    def shear_along(
        self, sheet: Sheet, outline: Prism, faces: Faces, Q: Value, key: str, *, is_strut: bool
    ) -> None:
        """Of a bar whose moment changes along it. A strut is uncracked somewhere, and has that lever arm throughout."""
        if not is_strut:
            self.shear(sheet, self.under_any_moment(sheet.at(*_LEVER), outline, faces, key), Q)
            return
        section = declare_section(
            sheet, outline, *faces, top_is_compressed=key == "bottom", x_symbol=self.x_symbol
        )
        allowable = self._allowable(sheet, outline, at_support=key == "top")
        self.shear(sheet, CheckedSection(section, None, allowable, key), Q)

    def bond_of(self, sheet: Sheet, checked: CheckedSection, shear: Expr) -> None:
        """For bars whose section gets no check for shear. `shear` is the largest where they are stretched."""
        layer, hooks = checked.section.tension, self.materials.hooks
        if (
            layer
            and checked.z
            and not (layer.bars and is_spared_by_hooks(sheet, thickest(layer.bars).value, hooks))
        ):
            sheet.verify(
                BondedBars(sheet.step(sym.Q, shear, STATICS), checked.z, layer.bars, checked.key, hooks)
            )

    def _allowable(self, sheet: Sheet, outline: Prism, *, at_support: bool) -> Allowable:
        situation = Situation(
            self.use, outline.plain_depth or outline.depth, outline.flange is None, at_support=at_support
        )
        return self.allowable(sheet, self.materials, situation)

    def _verify(
        self,
        sheet: Sheet,
        checked: CheckedSection,
        given: tuple[Faces, Value, Value | None],
        again: Callable[[Sheet, Prism, Faces], object],
    ) -> CheckedSection:
        (faces, M, P), outline = given, checked.section.outline
        add_section_figure(sheet, checked.section, checked.stresses)
        sheet.verify(BentSection(checked.stresses, checked.allowable, checked.key, self.is_bare))
        verify_room(sheet, checked.section)

        def recheck(sheet: Sheet, faces: Faces) -> object:
            return again(sheet, outline, faces)

        sheet.record.tasks.append(
            DesignTask(sheet, outline, M, P, checked.allowable, faces, self.use == "slab", recheck)
        )
        return checked

    def _verify_concentric(self, sheet: Sheet, section: Section, P: Value, omega: Value | None) -> Value:
        sheet.heading(CONCENTRIC)
        outline, steel = section.outline, Body.of(section).steel_area()
        least_side = min(outline.web, outline.depth, key=lambda side: side.value)
        F_i = transformed_area(sheet, self.materials, outline.area(), steel, least_side, is_column=False)
        verify_concentric(concentric_place(sheet), self.materials, P, F_i, omega)
        return F_i


def verify_room(sheet: Sheet, section: Section) -> None:
    """With the least cover that any member may have; a member that knows its own asks again."""
    outline, margin = section.outline, sheet.cite("cover.slab.indoor").figure
    for layer, is_on_top in (
        (section.tension, not section.top_is_compressed),
        (section.compression, section.top_is_compressed),
    ):
        if layer:
            width = outline.flange.width if outline.flange and is_on_top else outline.web
            sheet.verify(PlacedLayer(layer, width.value, margin))

"""The sections of a slab or beam that are checked for bending."""

from typing import Literal, NamedTuple

from nachweis.concrete.allowable import Allowable, Situation, bending_stresses
from nachweis.concrete.bars import LayerSpec
from nachweis.concrete.bending import Stresses, pure_bending
from nachweis.concrete.materials import Materials
from nachweis.concrete.outline import Prism
from nachweis.concrete.section import Section, declare_section
from nachweis.concrete.stress_checks import BentSection
from nachweis.members import headings
from nachweis.members.sketches.section import add_section_figure
from nachweis.members.spanning.layout import Layout, weaker
from nachweis.members.spanning.moments import Moments
from nachweis.members.spanning.steel import SteelPlan
from nachweis.sheet.expression import Expr
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.text import Text
from nachweis.sheet.values import Value
from nachweis.statics.system import Field

HOGGING = ("hogging", Text("negatives Feldmoment", "hogging"), "n")


class CheckedSection(NamedTuple):
    section: Section
    stresses: Stresses | None
    allowable: Allowable

    @property
    def z(self) -> Value | None:
        return self.stresses.z if self.stresses else None

    def moment_of(self, area: Expr) -> Expr:
        """What this much of the tension steel can carry. Less steel has a longer lever arm, so this is safe."""
        assert self.z
        return area * self.allowable.sigma_e * self.z


class Sections:
    def __init__(self, layout: Layout, plan: SteelPlan, materials: Materials) -> None:
        self._layout, self._plan, self._materials = layout, plan, materials
        self._use: Literal["slab", "beam"] = "slab" if plan.is_slab else "beam"
        self.spans: dict[Field, CheckedSection] = {}
        self.supports: dict[int, CheckedSection] = {}
        self.hogging: dict[Field, CheckedSection] = {}

    def verify_all(self, moments: Moments) -> None:
        layout, plan = self._layout, self._plan
        for support, sheet in enumerate(layout.system.supports):
            M = moments.supports.get(support)
            outline = layout.outlines[weaker(layout, support)]
            if M and M.value < 0:
                sheet.heading(headings.BENDING)
                self.supports[support] = self._verify(
                    sheet, outline, plan.bottom_over(support), plan.top(support), M, "top"
                )
            if M := moments.sagging_supports.get(support):
                place = sheet.at("sagging", Text("positives Moment", "sagging"), "p")
                place.heading(headings.BENDING)
                self._verify(
                    place, outline, plan.bottom_over(support), plan.top(support), M, "bottom.through"
                )
            if (part := layout.system.beside(support)[1]) and part.is_span:
                part.sheet.heading(headings.BENDING)
                faces = plan.bottom(part), plan.top_in(part)
                self.spans[part] = self._verify(
                    part.sheet, layout.outlines[part], *faces, moments.spans[part], "bottom"
                )

    def verify_hogging(self, sheet: Sheet, part: Field, M: Value) -> None:
        """The bottom bars are not counted, since they may be bent up there."""
        self.hogging[part] = self._verify(
            sheet, self._layout.outlines[part], None, self._plan.top_in(part), M, "top.through"
        )

    def _verify(
        self,
        sheet: Sheet,
        outline: Prism,
        bottom: LayerSpec | None,
        top: LayerSpec | None,
        M: Value,
        key: str,
    ) -> CheckedSection:
        """`key` names the tension steel in the project file."""
        section = declare_section(sheet, outline, bottom, top, top_is_compressed=M.value >= 0)
        situation = Situation(self._use, outline.depth, outline.flange is None, at_support=key == "top")
        allowable = bending_stresses(sheet, self._materials, situation)
        stresses = pure_bending(sheet, section, M)
        add_section_figure(sheet, section, stresses)
        sheet.verify(BentSection(stresses, allowable, key))
        return CheckedSection(section, stresses, allowable)

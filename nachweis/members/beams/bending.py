"""The sections of a slab or beam that are checked for bending."""

from nachweis.concrete.bars import LayerSpec
from nachweis.concrete.materials import Materials
from nachweis.concrete.outline import Prism
from nachweis.concrete.situation import Use
from nachweis.members.base import headings
from nachweis.members.base.section_checker import CheckedSection, SectionChecker
from nachweis.members.beams.layout import Layout, weaker
from nachweis.members.beams.moments import Moments
from nachweis.members.beams.steel import SteelPlan
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.text import Text
from nachweis.sheet.values import Value
from nachweis.statics.system import Field

HOGGING = ("hogging", Text("negatives Feldmoment", "hogging"), "n")


class Sections:
    def __init__(self, layout: Layout, plan: SteelPlan, materials: Materials, use: Use) -> None:
        self._layout, self._plan, self._materials = layout, plan, materials
        self.use = use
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
        return SectionChecker(self._materials, self.use).bending(sheet, outline, (bottom, top), M, key)

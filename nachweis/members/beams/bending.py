"""The sections of a slab or beam that are checked for bending."""

from nachweis.concrete.bars import Faces
from nachweis.concrete.materials import Materials
from nachweis.concrete.outline import Prism
from nachweis.concrete.placing import ThroughBars
from nachweis.concrete.situation import Use
from nachweis.members.base import headings
from nachweis.members.base.governing import governing, try_states
from nachweis.members.base.section_checker import CheckedSection, SectionChecker
from nachweis.members.beams.haunch_sections import HaunchedBars, HaunchSections
from nachweis.members.beams.layout import Layout
from nachweis.members.beams.moments import Moments
from nachweis.members.beams.steel import SteelPlan, Stretch, end_of
from nachweis.sheet.expression import ZERO
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.text import Text
from nachweis.sheet.values import Value
from nachweis.statics.beam_forces import Side
from nachweis.statics.system import Field

HOGGING = ("hogging", Text("negatives Feldmoment", "hogging"), "n")
_SAGGING = ("sagging", Text("positives Moment", "sagging"), "p")
_NO_COMPRESSION_BARS = "ribs.no_compression_bars"
_NOT_COUNTED = Text("über den Stützen nicht angesetzt", "not counted over the supports")
_BEYOND_HAUNCH = ("plain", Text("ohne Voute", "without the haunch"), "0")
_BEYOND_SOLID = ("plain", Text("Rippe", "rib"), "0")
_AT_TIP = ("plain", Text("Spitze", "tip"), "0")
_OTHER_SIDE = {
    "left": ("section_right", Text("Querschnitt rechts", "section on the right"), "R"),
    "right": ("section_left", Text("Querschnitt links", "section on the left"), "L"),
}


class Sections:
    def __init__(self, layout: Layout, plan: SteelPlan, materials: Materials, use: Use) -> None:
        self._layout, self._plan = layout, plan
        self.checker = SectionChecker(materials, use)
        self.spans: dict[Field, CheckedSection] = {}
        self.sides: dict[Side, CheckedSection] = {}
        """Under the hogging moment of their support."""
        self.plain_sides: dict[Side, CheckedSection] = {}
        """The same bars without the haunch."""
        self.hogging: dict[Field, CheckedSection] = {}
        self.haunches = HaunchSections(layout.system.sheet, self.checker)

    def verify_all(self, moments: Moments) -> None:
        layout, plan = self._layout, self._plan
        root = layout.system.sheet
        if self.checker.use == "rib" and moments.supports and root.has(_NO_COMPRESSION_BARS):
            root.state(Text("Druckeisen", "Compression bars"), _NOT_COUNTED, _NO_COMPRESSION_BARS)
        for side, key in plan.overclaimed():
            side.sheet.verify(ThroughBars(key))
        for support, sheet in enumerate(layout.system.supports):
            if (M := moments.supports.get(support)) and M.value < 0:
                checker = self.checker._replace(is_bare=support in plan.bare)
                faces = self.faces_over(support)
                self.sides |= self._verify_both_sides(sheet, support, checker, faces, M, "top")
                self.plain_sides |= {side: self._without_haunch(side) for side in plan.sides_at(support)}
            if M := moments.sagging_supports.get(support):
                faces = plan.bottom_over(support), plan.top(support)
                self._verify_both_sides(
                    sheet.at(*_SAGGING), support, self.checker, faces, M, "bottom.through"
                )
            if (part := layout.system.beside(support)[1]) and part.is_span:
                part.sheet.heading(headings.BENDING)
                faces = plan.bottom(part), plan.top_in(part)
                self.spans[part] = self.checker.bending(
                    part.sheet, layout.outlines[part], faces, moments.spans[part], "bottom"
                )

    def verify_hogging(self, sheet: Sheet, part: Field, M: Value) -> None:
        """The bottom bars are not counted, since they may be bent up there."""
        is_bare = all(side.support in self._plan.bare for side in self._plan.sides_of(part))
        self.hogging[part] = self.checker._replace(is_bare=is_bare).bending(
            sheet, self._layout.outlines[part], (None, self._plan.top_in(part)), M, "top.through"
        )

    def faces_over(self, support: int) -> Faces:
        sheet = self._layout.system.sheet
        counts_bottom = not (self.checker.use == "rib" and sheet.has(_NO_COMPRESSION_BARS))
        return self._plan.bottom_over(support) if counts_bottom else None, self._plan.top(support)

    def haunched(self, side: Side) -> HaunchedBars | None:
        """With all the bars of the support."""
        haunch = self._layout.haunch_at(side)
        return haunch and HaunchedBars(
            haunch, self._layout.outlines[side.part], self.faces_over(side.support), "top"
        )

    def _without_haunch(self, side: Side) -> CheckedSection:
        if (bars := self.haunched(side)) is None:
            return self.sides[side]
        place = side.sheet.at(
            *(_BEYOND_SOLID if bars.haunch.is_solid else _AT_TIP if bars.haunch.is_taper else _BEYOND_HAUNCH)
        )
        place.heading(headings.SECTION)
        return self.checker.under_any_moment(place, bars.plain, bars.faces, bars.key)

    def bottom_along(self, part: Field) -> list[Stretch]:
        checked = self.spans.get(part)
        return self._plan.bottom_along(part, checked.z.value if checked and checked.z else 0.0)

    def top_along(self, part: Field) -> list[Stretch]:
        lever_arms = {}
        for side in self._plan.sides_of(part):
            if (checked := self.plain_sides.get(side) or self.spans.get(part)) and checked.z:
                lever_arms[side] = checked.z.value
        return self._plan.top_along(part, lever_arms)

    def bonded_top(self, part: Field) -> list[Stretch]:
        """Where two supports name different bars that run through, either set has to hold."""
        return [
            stretch._replace(bars=bars)
            for stretch in self.top_along(part)
            for bars in ([stretch.bars] if stretch.over else self._plan.tops_through(part))
        ]

    def _verify_both_sides(
        self, sheet: Sheet, support: int, checker: SectionChecker, faces: Faces, M: Value, key: str
    ) -> dict[Side, CheckedSection]:
        """Where the section changes at a support, the weaker side has the support's own place."""

        def verify(place: Sheet, side: Side) -> CheckedSection:
            place.heading(headings.BENDING)
            if M.value < 0 and (bars := self.haunched(side)):
                return checker.bending(place, *bars.built(place, bars.haunch.share_at(ZERO)), M, key)
            return checker.bending(place, self._layout.outlines[side.part], faces, M, key)

        sides = self._plan.sides_at(support)
        if (
            len(
                {
                    (_shape(self._layout.outlines[side.part], M), self._layout.haunch_at(side))
                    for side in sides
                }
            )
            == 1
        ):
            return dict.fromkeys(sides, verify(sheet, sides[0]))
        weaker = governing(try_states(sheet, sides, verify), ["bending"])[0]
        (other,) = (side for side in sides if side is not weaker)
        return {weaker: verify(sheet, weaker), other: verify(sheet.at(*_OTHER_SIDE[end_of(other)]), other)}


def _shape(outline: Prism, M: Value) -> tuple[float, ...]:
    """What the stresses depend on. A stretched flange only makes room for the bars."""
    flange = outline.flange
    compressed = (flange.width.value, flange.depth.value) if flange and M.value > 0 else ()
    return outline.web.value, outline.depth.value, flange is not None, *compressed

"""Hogging in the spans, and the moment cover of both faces along a slab or beam."""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from nachweis.concrete import symbols as concrete
from nachweis.concrete.moment_cover import BottomCover, Run, SlabReach, TopCover
from nachweis.concrete.shear_steel import Bend
from nachweis.members.base import headings
from nachweis.members.base.section_checker import CheckedSection
from nachweis.members.beams.bending import HOGGING, Sections
from nachweis.members.beams.moments import Moments
from nachweis.members.beams.steel import SteelPlan
from nachweis.sheet.expression import total
from nachweis.sheet.rules import GEOMETRY
from nachweis.sheet.text import Text
from nachweis.sheet.values import Quantity, Value
from nachweis.statics import symbols as sym
from nachweis.statics.beam_forces import Side
from nachweis.statics.system import Field

_WORST_PLACE = Text(
    "Größtes negatives Moment hinter den Stützeisen", "Largest hogging beyond the bars of the supports"
)
_PLACE = sym.x.variant("M")
_NOISE = 1e-7


class FieldCover(NamedTuple):
    part: Field
    bottom: BottomCover | None
    top: TopCover
    reaches: dict[Side, float]
    callout: Text | None
    top_callouts: dict[int, Text]


def _from_support(side: Side, start: float, end: float) -> tuple[float, float]:
    length = side.part.l.value
    return (start, end) if side.sign > 0 else (length - end, length - start)


def _callout(checked: CheckedSection | None) -> Text | None:
    return checked.section.tension.callout if checked and checked.section.tension else None


class CoverChecks:
    def __init__(
        self, moments: Moments, plan: SteelPlan, sections: Sections, bends: dict[Side, list[Bend]]
    ) -> None:
        self._moments, self._plan, self._sections, self._bends = moments, plan, sections, bends

    def verify(self, part: Field) -> FieldCover:
        moments, sides = self._moments, [side for side in self._moments.forces.sides if side.part is part]
        part.sheet.heading(Text("Momentendeckung", "Moment cover"))
        reaches = {side: self._declare_reach(side) for side in sides}
        known = {
            side: reach.value if isinstance(reach, Value) else reach
            for side, reach in reaches.items()
            if reach is not None
        }
        hogged = [side for side in sides if side.support in self._sections.supports]
        bare = [side for side in hogged if side.support not in self._plan.tops]
        unknown = "top" if bare else "top.reach" if any(side not in known for side in hogged) else None
        if part.is_span:
            self._verify_hogging(part, sides, None if unknown else known)
            part.sheet.heading(Text("Momentendeckung", "Moment cover"))
        basis = [
            *filter(None, [moments.spans.get(part), *(moments.supports.get(side.support) for side in sides)])
        ]
        top = TopCover(moments.lower[part].scaled(-1), self._top_runs(part, known), basis, unknown)
        bottom = self._bottom(part, sides, basis)
        if bottom and any(not bend.is_extra for side in sides for bend in self._bends[side]):
            part.sheet.verify(bottom)
        if not part.is_span and moments.upper[part].peak()[1] > _NOISE * abs(basis[0].value):
            part.sheet.verify(BottomCover(moments.upper[part], [], basis))
        if moments.hogging_by_coefficient is None:
            part.sheet.verify(top)
        else:
            for side in hogged:
                if not isinstance(reach := reaches[side], float):
                    side.sheet.verify(SlabReach(reach, part.l))
        at_supports = {side.support: _callout(self._sections.supports.get(side.support)) for side in sides}
        top_callouts = {support: words for support, words in at_supports.items() if words}
        return FieldCover(part, bottom, top, known, _callout(self._sections.spans.get(part)), top_callouts)

    def _declare_reach(self, side: Side) -> Value | float | None:
        reach = self._plan.reach(side)
        return side.sheet.given(concrete.reach, reach) if isinstance(reach, Quantity) else reach

    def _verify_hogging(self, part: Field, sides: Sequence[Side], reaches: dict[Side, float] | None) -> None:
        """At the worst place beyond the bars of the supports; at mid-span while their reach is unknown."""
        moments, sheet, length = self._moments, part.sheet.at(*HOGGING), part.l.value
        start, end = (
            (length / 2, length / 2)
            if reaches is None
            else (reaches.get(sides[0], 0.0), length - reaches.get(sides[1], 0.0))
        )
        if start > end or (start == end and reaches is not None):
            return
        if moments.hogging_by_coefficient is not None:
            if (M := moments.hogging_by_coefficient[part]).value < 0:
                sheet.heading(headings.BENDING)
                self._sections.verify_hogging(sheet, part, M)
            return
        lower = moments.lower[part]
        x, moment = (start, lower.at(start)) if reaches is None else lower.between(start, end).trough()
        has_bars = self._plan.top_in(part) is not None
        # Top bars that end too early are a fault of the moment cover, not missing data.
        if moment >= -_NOISE * max(abs(y) for _, y in lower.corner_points()) or not (
            has_bars or reaches is None
        ):
            return
        sheet.heading(headings.BENDING)
        at = (
            sheet.step(_PLACE, part.l / 2, GEOMETRY)
            if reaches is None
            else sheet.solved(_PLACE, x, _WORST_PLACE, [part.l])
        )
        M = (
            sheet.solved(sym.M, moment, _WORST_PLACE, [at])
            if self._has_edge_moment(sides)
            else moments.hogging_at(sheet, part, at)
        )
        self._sections.verify_hogging(sheet, part, M)

    def _has_edge_moment(self, sides: Sequence[Side]) -> bool:
        return any(
            side.support in self._moments.supports.keys() - self._moments.elastic_supports.keys()
            for side in sides
        )

    def _top_runs(self, part: Field, reaches: dict[Side, float]) -> list[Run]:
        runs = []
        if (through := self._sections.hogging.get(part)) and through.section.tension:
            runs.append(Run(0.0, part.l.value, through.moment_of(through.section.tension.area)))
        for side, reach in reaches.items():
            checked = self._sections.supports.get(side.support)
            if checked and checked.section.tension and checked.z:
                runs += self._stepped(side, checked, reach)
        return runs

    def _stepped(self, side: Side, checked: CheckedSection, reach: float) -> list[Run]:
        """The top bars, less each bent-up bar from where it turns down."""
        assert checked.section.tension and checked.z
        bends = sorted(
            (bend for bend in self._bends[side] if not bend.is_extra), key=lambda bend: bend.at.value
        )
        ends = [*(min(bend.at.value - checked.z.value / 2, reach) for bend in bends), reach]
        areas = [
            checked.section.tension.area - total(bend.area for bend in bends[:gone])
            for gone in range(len(ends))
        ]
        return [
            Run(*_from_support(side, 0.0, end), checked.moment_of(area))
            for end, area in zip(ends, areas, strict=True)
            if end > 0 and area.value > 0
        ]

    def _bottom(self, part: Field, sides: Sequence[Side], basis: Sequence[Value]) -> BottomCover | None:
        checked = self._sections.spans.get(part)
        if checked is None or checked.section.tension is None or checked.z is None:
            return None
        half = checked.z.value / 2
        # Each bar is gone from the bottom between its support and where it turns up.
        gone = [
            (*_from_support(side, 0.0, bend.at.value + half), bend.area)
            for side in sides
            for bend in self._bends[side]
            if not bend.is_extra
        ]
        marks = sorted(
            {0.0, part.l.value, *(x for stretch in gone for x in stretch[:2] if 0 < x < part.l.value)}
        )
        runs = []
        for start, end in pairwise(marks):
            area = checked.section.tension.area - total(
                lost for low, high, lost in gone if low < (start + end) / 2 < high
            )
            if area.value > 0:
                runs.append(Run(start, end, checked.moment_of(area)))
        return BottomCover(self._moments.upper[part], runs, basis)

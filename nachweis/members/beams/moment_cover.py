"""Hogging in the spans, and the moment cover of both faces along a slab or beam."""

from collections.abc import Sequence
from typing import NamedTuple

from nachweis.concrete import symbols as concrete
from nachweis.concrete.bars import callout
from nachweis.concrete.moment_cover import BottomCover, SlabReach, TopCover
from nachweis.members.base import headings
from nachweis.members.base.section_checker import CheckedSection
from nachweis.members.beams.bending import HOGGING, Sections
from nachweis.members.beams.layout import Layout
from nachweis.members.beams.moments import Moments
from nachweis.members.beams.runs import HaunchPlace, Runs
from nachweis.members.beams.steel import SteelPlan, from_support
from nachweis.sheet.curves import ORDINATE, Curve, envelope, joined, line
from nachweis.sheet.rules import GEOMETRY
from nachweis.sheet.text import Text
from nachweis.sheet.values import Quantity, Value
from nachweis.statics import symbols as sym
from nachweis.statics.beam_forces import Side
from nachweis.statics.system import Field

_WORST_PLACE = Text(
    "Größtes negatives Moment hinter den Stützeisen", "Largest hogging beyond the bars of the supports"
)
_HEADING = Text("Momentendeckung", "Moment cover")
_TO_THE_TIP = Text("bis zum Ende des Kragarms", "to the tip of the cantilever")
_PLACE = sym.x.variant("M")
_TOP_BARS = Text("Bewehrung oben", "Top steel")
_NOISE, _JUST_BEYOND = 1e-7, 1e-4


class FieldCover(NamedTuple):
    part: Field
    bottom: BottomCover | None
    top: TopCover
    reaches: dict[Side, float]
    callout: Text | None
    top_callouts: dict[int, Text]
    has_top_bars_throughout: bool


def _callout(checked: CheckedSection | None) -> Text | None:
    return checked.section.tension.callout if checked and checked.section.tension else None


class CoverChecks:
    def __init__(self, layout: Layout, moments: Moments, plan: SteelPlan, sections: Sections) -> None:
        self._layout, self._moments, self._plan, self._sections = layout, moments, plan, sections

    def verify(self, part: Field) -> FieldCover:
        moments, plan, sides = self._moments, self._plan, self._plan.sides_of(part)
        part.sheet.heading(_HEADING)
        reaches = {side: self._declare_reach(side) for side in sides}
        known = {
            side: reach.value if isinstance(reach, Value) else reach
            for side, reach in reaches.items()
            if reach is not None
        }
        hogged = [side for side in sides if side in self._sections.sides]
        unknown = None
        if any(side.support not in plan.tops and side.support not in plan.bare for side in hogged):
            unknown = "top"
        elif any(side not in known for side in hogged):
            unknown = "top.reach"
        if part.is_span:
            self._verify_hogging(part, sides, None if unknown else known)
            part.sheet.heading(_HEADING)
        basis = [
            *filter(None, [moments.spans.get(part), *(moments.supports.get(side.support) for side in sides)])
        ]
        runs = Runs(part, self._layout, self._sections, plan)
        by_envelope = moments.hogging_by_coefficient is None
        demand = moments.lower[part].scaled(-1) if by_envelope else self._by_coefficients(part, hogged, known)
        for side in hogged:
            if self._layout.haunch_at(side) and (place := runs.worst_beside(side, demand)):
                self._verify_haunch(side, place, demand)
                part.sheet.heading(_HEADING)
        top = TopCover(demand, runs.top(demand), basis, unknown)
        bottom = BottomCover(moments.upper[part], runs.bottom(), basis)
        # A span whose bars all stay straight has been checked at its peak.
        if not part.is_span or plan.loses_bars(part):
            part.sheet.verify(bottom)
        if by_envelope or not unknown:
            part.sheet.verify(top)
        if not by_envelope:
            for side in hogged:
                if not isinstance(reach := reaches[side], float):
                    side.sheet.verify(SlabReach(reach, part.l))
        at_supports = {side.support: _callout(self._sections.sides.get(side)) for side in sides}
        top_callouts = {support: words for support, words in at_supports.items() if words}
        has_bottom = any(run.moment for run in bottom.runs)
        return FieldCover(
            part,
            bottom if has_bottom else None,
            top,
            known,
            _callout(self._sections.spans.get(part)),
            top_callouts,
            plan.top_in(part) is not None,
        )

    def _verify_haunch(self, side: Side, place: HaunchPlace, demand: Curve) -> None:
        part, moments, bars = side.part, self._moments, place.bars
        sheet = side.sheet.at("haunch", bars.haunch.title, "V")
        sheet.heading(headings.BENDING)
        distance, share = place.declare(sheet)
        at = distance if side.sign > 0 else sheet.step(sym.x.variant("l"), part.l - distance, GEOMETRY)
        if moments.hogging_by_coefficient is None and not self._has_edge_moment(self._plan.sides_of(part)):
            M = moments.hogging_at(sheet, part, at)
        else:
            M = sheet.solved(
                sym.M, -demand.higher_at(at.value), ORDINATE, [at, moments.supports[side.support]]
            )
        self._sections.checker.bending(sheet, *bars.built(sheet, share), M, bars.key)

    def _by_coefficients(self, part: Field, hogged: Sequence[Side], reaches: dict[Side, float]) -> Curve:
        """Each support's moment dies out over the least reach. Between the bars, hogging has its own check."""
        assert self._moments.hogging_by_coefficient is not None
        length, in_span = part.l.value, max(-self._moments.hogging_by_coefficient[part].value, 0.0)
        level = in_span if sum(reaches.values()) >= length else 0.0
        demand, parts = line(0, length, level, level), part.sheet.cite("slab.reach").figure
        for side in hogged:
            M = -self._moments.supports[side.support].value
            ends = (M, M * (1 - parts)) if side.sign > 0 else (M * (1 - parts), M)
            demand = envelope(demand, [line(0, length, *ends).plus(demand, -1)], 1)
            if haunch := self._layout.haunch_at(side):
                demand = self._with_envelope(
                    demand, side, min(haunch.length.value + _JUST_BEYOND, reaches.get(side, length)), M
                )
        return demand

    def _with_envelope(self, demand: Curve, side: Side, distance: float, most: float) -> Curve:
        """The coefficients say nothing of a haunch's sections, so there the elastic line counts too, scaled to them."""
        length, (low, high) = side.part.l.value, from_support(side, 0.0, distance)
        at_support = -self._moments.elastic_supports[side.support].value
        elastic = self._moments.lower[side.part].scaled(-min(most / at_support, 1.0))
        raised = envelope(demand, [elastic.plus(demand, -1)], 1)
        pieces = ((demand, 0.0, low), (raised, low, high), (demand, high, length))
        return joined([curve.between(start, end) for curve, start, end in pieces if end > start])

    def _declare_reach(self, side: Side) -> Value | float | None:
        reach, bars = self._plan.reach(side), self._plan.top(side.support)
        if bars and bars.groups and side not in self._sections.sides:
            side.sheet.state(_TOP_BARS, callout(bars.groups), bars.groups[0].origin)
        if isinstance(reach, Quantity):
            return side.sheet.given(concrete.reach, reach)
        if reach and not side.part.is_span:
            side.sheet.state(concrete.reach.meaning, _TO_THE_TIP)
        return reach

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

"""Hogging in the spans, and the moment cover of both faces along a slab or beam."""

from collections.abc import Sequence
from typing import NamedTuple

from nachweis.concrete import symbols as concrete
from nachweis.concrete.bars import Faces, callout
from nachweis.concrete.moment_cover import BottomCover, Run, SlabReach, TopCover
from nachweis.concrete.outline import Prism
from nachweis.members.base import headings
from nachweis.members.base.section_checker import CheckedSection
from nachweis.members.beams.bending import HOGGING, Sections
from nachweis.members.beams.layout import Layout
from nachweis.members.beams.moments import Moments
from nachweis.members.beams.steel import SteelPlan, Stretch
from nachweis.sheet.curves import Curve, envelope, line
from nachweis.sheet.expression import Expr
from nachweis.sheet.rules import GEOMETRY
from nachweis.sheet.sheet import Sheet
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
_NOISE = 1e-7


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
        runs = _Runs(part, self._layout.outlines[part], self._sections, plan)
        by_envelope = moments.hogging_by_coefficient is None
        demand = moments.lower[part].scaled(-1) if by_envelope else self._by_coefficients(part, hogged, known)
        top = TopCover(demand, runs.top(), basis, unknown)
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
        return demand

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


class _Runs:
    """What each stretch of one field can carry, by the section that is built there."""

    def __init__(self, part: Field, outline: Prism, sections: Sections, plan: SteelPlan) -> None:
        self._part, self._outline, self._sections, self._plan = part, outline, sections, plan
        self._trial: Sheet | None = None
        self._tried: dict[tuple[Faces, str], float] = {}

    def bottom(self) -> list[Run]:
        part, known = self._part, self._sections.spans.get(self._part)
        top = self._plan.top_in(part)
        return [
            self._run(
                stretch,
                (stretch.bars, top),
                "bottom",
                None if stretch.bars and stretch.bars.without else known,
            )
            for stretch in self._sections.bottom_along(part)
        ]

    def top(self) -> list[Run]:
        runs, sections = [], self._sections
        for stretch in sections.top_along(self._part):
            if (side := stretch.over) is None or side not in sections.sides:
                known = None if side else sections.hogging.get(self._part)
                runs.append(self._run(stretch, (None, stretch.bars), "top.through", known))
                continue
            is_whole = not (stretch.bars and stretch.bars.without)
            # Under vibration the higher stresses are those of the support's own section alone.
            key = (
                "top"
                if is_whole or sections.checker.materials.service in ("static", "bridge")
                else "top.through"
            )
            faces = sections.faces_over(side.support)[0], stretch.bars
            runs.append(self._run(stretch, faces, key, sections.sides[side] if is_whole else None))
        return runs

    def _run(self, stretch: Stretch, faces: Faces, key: str, known: CheckedSection | None) -> Run:
        if stretch.bars is None:
            return Run(stretch.start, stretch.end)
        if known and known.z:
            return Run(
                stretch.start, stretch.end, known.moment_carried(self._part.sheet).value, known.moment_carried
            )

        def derive(sheet: Sheet) -> Expr:
            return self._sections.checker.moment_carried(sheet, self._outline, faces, key)

        if (faces, key) not in self._tried:
            self._trial = self._trial or self._part.sheet.rehearsal()
            self._tried[faces, key] = derive(self._trial.at(f"trial{len(self._tried)}", _HEADING)).value
        return Run(stretch.start, stretch.end, self._tried[faces, key], derive)

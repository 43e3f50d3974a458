"""What solid slabs and ribbed floors share."""

from abc import abstractmethod
from collections.abc import Sequence
from typing import Annotated, ClassVar, Self

from pydantic import Field, model_validator

from nachweis.concrete import symbols as sym
from nachweis.concrete.beam_detailing import BEARING, SlabBearing, WebBars
from nachweis.concrete.depth import SlabSpan
from nachweis.concrete.moment_cover import SlabReach
from nachweis.concrete.outline import Prism
from nachweis.concrete.slab_detailing import Distribution, FreeEnds, Role
from nachweis.keys.fields import BarGroups, Truth, one_of
from nachweis.members.base.actions import JointMoment
from nachweis.members.base.context import Context
from nachweis.members.base.span.keys import nth
from nachweis.members.base.span.layout import CLEAR_SPAN, Places, spans_between_centres
from nachweis.members.beams.coefficients import apply_coefficients, require_conditions
from nachweis.members.beams.detailing import Detail, verify_bars, verify_bearings
from nachweis.members.beams.layout import Layout
from nachweis.members.beams.moments import (
    Moments,
    apply_least_span_moments,
    distance_between_zeros,
    reduce_hogging,
)
from nachweis.members.beams.spanning import SUBJECTS, SpanningMember
from nachweis.sheet.errors import RefusalError
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.values import Value
from nachweis.statics.loads import Load
from nachweis.statics.system import Field as Part


class OneWayFloor(SpanningMember):
    subjects: ClassVar[tuple[type, ...]] = (
        *SUBJECTS,
        SlabSpan,
        SlabReach,
        Distribution,
        FreeEnds,
        SlabBearing,
    )
    use = "slab"

    role: Annotated[Role, one_of(Role)] = Field("floor", description="A ceiling is walked on only for upkeep")
    distribution: BarGroups | None = Field(None, description="Across the span")
    coefficients: Truth = Field(False, description="The moments of § 17.3d instead of the envelope")

    @model_validator(mode="after")
    def _has_haunches_of_a_floor(self) -> Self:
        for haunch in filter(None, self.haunch):
            haunch.forbid("only the web of a beam can be widened", "web")
        if self.coefficients and len(self.haunch) > 1:
            raise RefusalError("haunch", "the coefficients presume the same haunch at all supports")
        if self.coefficients:
            self.forbid("the coefficients allow for the haunches", "haunch_stiffness")
        return self

    @property
    def needs_uniform_load(self) -> bool:
        return self.coefficients

    def footprint(self, layout: Layout, support: int, context: Context) -> tuple[Value, Value] | None:
        """Only masonry asks for it."""
        if not self.bearing or "masonry" not in context.types_below(self.id):
            return None
        outline = next(iter(layout.outlines.values()))
        length = layout.system.supports[support].given(BEARING.variant("F"), nth(self.bearing, support))
        is_solid = any(haunch.is_solid for (at, _), haunch in layout.haunches.items() if at == support)
        return length, (outline.flange.width if outline.flange and is_solid else outline.web)

    def length_for_depth(self, part: Part) -> Value:
        return part.l

    @abstractmethod
    def verify_own_detailing(self, detail: Detail, webs: Sequence[tuple[Sheet, WebBars]]) -> None: ...

    def declare_spans(self, places: Places, outlines: Sequence[Prism]) -> list[Value]:
        if self.clear_span and self.span_count == 1:
            (span,) = places.spans
            return [
                span.step(sym.l, span.given(CLEAR_SPAN, self.clear_span[0]) + outlines[0].depth, "slab.span")
            ]
        return spans_between_centres(places, self, "slab.span")

    def apply_rules(
        self, layout: Layout, moments: Moments, loads: Sequence[Load], context: Context
    ) -> dict[int, list[JointMoment]]:
        system = layout.system
        if self.coefficients:
            require_conditions(system.sheet, system, loads, is_building=not self.materials.is_in_bridge)
            sizes = ((haunch.length, haunch.built) for haunch in layout.haunches.values() if haunch.built)
            apply_coefficients(system.sheet, moments, loads, next(sizes, None))
            return {}
        apply_least_span_moments(moments, "slab.least_moment", {})
        if self.monolithic:
            reduce_hogging(moments, "slab.hogging", is_allowed=True)
        return {}

    def verify_detailing(self, detail: Detail) -> None:
        sheet, system = detail.sheet, detail.layout.system
        is_held = (len(system.spans) > 1 or bool(system.fixed)) and not system.has_hinges
        is_restrained = is_held and (len(system.spans) > 1 or len(system.fixity) < len(system.fixed))
        for part, checked in detail.sections.spans.items():
            if h := checked.section.h:
                l = self.length_for_depth(part)
                between_zeros = (
                    distance_between_zeros(detail.moments, part) if is_held and l is part.l else None
                )
                part.sheet.verify(SlabSpan(h, l, is_restrained, self.role == "ceiling", between_zeros))
        self.verify_own_detailing(detail, verify_bars(self, detail, self.section_use))
        sheet.verify(Distribution(self.distribution))
        verify_bearings(self, detail, is_beam=False)
        if detail.free_ends and not self.monolithic:
            bare = [end for end in detail.free_ends if end not in detail.plan.tops]
            is_silent = bare and not any(end in detail.plan.bare for end in bare)
            sheet.verify(FreeEnds(None if is_silent else not bare))

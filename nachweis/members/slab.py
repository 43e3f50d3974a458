"""The member type `slab`: a strip of 1 m that spans one way."""

from collections.abc import Sequence
from typing import Self

from pydantic import Field, model_validator

from nachweis.concrete import symbols as sym
from nachweis.concrete.depth import SlabSpan
from nachweis.concrete.moment_cover import SlabReach
from nachweis.concrete.outline import Prism
from nachweis.members.context import Context
from nachweis.members.schema.fields import Truth
from nachweis.members.schema.sections import Haunch
from nachweis.members.spanning.coefficients import apply_coefficients, require_conditions
from nachweis.members.spanning.keys import Lengths
from nachweis.members.spanning.layout import CLEAR_SPAN, Geometry, Layout, Places, spans_between_centres
from nachweis.members.spanning.member import SUBJECTS, SpanningMember
from nachweis.members.spanning.moments import Moments, apply_least_span_moments, reduce_hogging
from nachweis.sheet.expression import Expr
from nachweis.sheet.rules import Rule
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.text import Text
from nachweis.sheet.units import LENGTH
from nachweis.sheet.values import Value
from nachweis.statics.loads import Load

STRIP = Rule(
    "strip",
    Text("Plattenstreifen", "slab strip"),
    Text("Streifen von 1 m", "Strip of 1 m"),
    value=100,
    dimension=LENGTH,
)


class Slab(SpanningMember):
    kind = Text("Platte", "Slab")
    subjects = (*SUBJECTS, SlabSpan, SlabReach)
    use = "slab"

    depth: Lengths = Field(description="One for all spans, or a list")
    coefficients: Truth = Field(False, description="The moments of § 17.3d instead of the envelope")
    haunch: Haunch | None = Field(None, description="At the supports; it counts only for the coefficients")

    @model_validator(mode="after")
    def _is_one_slab(self) -> Self:
        self.require_one_or(self.span_count, "span", "depth")
        if not self.coefficients:
            self.forbid("a haunch counts only with coefficients: true", "haunch")
        return self

    def declare_geometry(self, sheet: Sheet, places: Places) -> Geometry:
        strip, homes = sheet.rule(sym.b, STRIP), places.spans if len(self.depth) > 1 else [sheet]
        outlines = [
            Prism(strip, home.given(sym.d_slab, depth)) for home, depth in zip(homes, self.depth, strict=True)
        ]
        if self.clear_span and self.span_count == 1:
            (span,) = places.spans
            return Geometry(
                [
                    span.step(
                        sym.l, span.given(CLEAR_SPAN, self.clear_span[0]) + outlines[0].depth, "slab.span"
                    )
                ],
                outlines,
            )
        return Geometry(spans_between_centres(places, self, "slab.span"), outlines)

    def weight(self, sheet: Sheet, outline: Prism) -> Expr:
        return self.declare_unit_weight(sheet) * outline.depth

    def apply_rules(
        self, layout: Layout, moments: Moments, loads: Sequence[Load], context: Context
    ) -> list[tuple[str, Value]]:
        system = layout.system
        if self.coefficients:
            require_conditions(system.sheet, system, loads, is_building=not self.materials.is_in_bridge)
            apply_coefficients(system.sheet, moments, loads, self.haunch)
            return []
        apply_least_span_moments(moments, "slab.least_moment", {})
        if self.monolithic:
            reduce_hogging(moments, "slab.hogging", is_allowed=True)
        return []

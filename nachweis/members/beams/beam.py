"""The member type `beam`: a rectangle or a T-beam."""

import math
from collections.abc import Iterator, Sequence
from typing import Self

from pydantic import Field, model_validator

from nachweis.concrete import symbols as sym
from nachweis.concrete.beam_detailing import (
    BEARING,
    BeamBearing,
    ColumnSupport,
    FlangeBars,
    ShearBars,
    WebBars,
)
from nachweis.concrete.depth import BeamSpan
from nachweis.concrete.flange import DeclaredFlange
from nachweis.concrete.outline import Prism
from nachweis.concrete.torsion import TwistedSection
from nachweis.keys.fields import Length, OneOrMore, Truth
from nachweis.keys.nodes import Scalar
from nachweis.keys.sections import NamedSection
from nachweis.members.base.actions import JointMoment, RigidJoint
from nachweis.members.base.context import Context
from nachweis.members.base.modes import NO_TORQUE, TORSION
from nachweis.members.base.span.keys import nth
from nachweis.members.base.span.layout import CLEAR_SPAN, Places, spans_between_centres
from nachweis.members.base.span.loads import SpanLoads
from nachweis.members.beams.detailing import Detail, stated, verify_bars, verify_bearings
from nachweis.members.beams.edge_columns import apply_edge_columns
from nachweis.members.beams.layout import Geometry, Layout
from nachweis.members.beams.moments import Moments, apply_least_span_moments, reduce_hogging
from nachweis.members.beams.spanning import SUBJECTS, SpanningMember
from nachweis.members.beams.torque import TwistedSupports
from nachweis.members.columns.joint import ColumnJoint
from nachweis.sheet.errors import RefusalError
from nachweis.sheet.expression import Expr
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.symbols import symbol
from nachweis.sheet.text import Text
from nachweis.sheet.values import Value
from nachweis.statics.loads import Load
from nachweis.statics.placing import through_cross_girders
from nachweis.statics.system import BeamSystem

_GIRDER_SPACING = symbol("l_q", "m", "Abstand der Querträger", "Spacing of the cross girders")
_MOST_PANELS = 200
_WEB_ONLY = Text(
    "Als Eigengewicht eines Plattenbalkens zählt nur der Steg unter der Platte; die Platte gehört zu den Lasten.",
    "The self weight of a T-beam is only its web below the slab; the slab belongs to the listed loads.",
)


class Beam(SpanningMember):
    kind = Text("Balken", "Beam")
    subjects = (
        *SUBJECTS,
        DeclaredFlange,
        BeamSpan,
        WebBars,
        ShearBars,
        FlangeBars,
        BeamBearing,
        ColumnSupport,
        TwistedSection,
        TwistedSupports,
    )
    modes = (*SpanningMember.modes, TORSION)
    use = "beam"
    section_use = "beam"

    section: OneOrMore[NamedSection] = Field(min_length=1, description="One for all spans, or a list")
    web_compression: Truth = False
    cross_girders: Length | None = Field(
        None, description="Their spacing, where all loads arrive through them"
    )
    held_against_twist: Truth | None = Field(None, description="By its supports; a monolithic beam is")
    storey_height: Length | None = Field(None, description="Where the inner supports are columns")
    edge_columns: dict[str, ColumnJoint] = Field(
        default_factory=dict, description="By the name of an end support"
    )

    @model_validator(mode="after")
    def _has_its_sections(self) -> Self:
        self.require_one_or(self.span_count, "span", "section")
        return self

    def idle_keys(self) -> Iterator[str]:
        yield from super().idle_keys()
        if not any(section.flange for section in self.section):
            yield "web_compression"
        if self.span_count < 2:
            yield "storey_height"

    def is_held_against_twist(self, sheet: Sheet, table: SpanLoads) -> bool | None:
        if self.held_against_twist is None:
            return self.monolithic or None
        if not table.twisting:
            sheet.notice("held_against_twist", NO_TORQUE)
        return self.held_against_twist

    def footprint(self, layout: Layout, support: int, context: Context) -> tuple[Value, Value] | None:
        """Only plain concrete, masonry and footings ask for it."""
        if not self.bearing or {"pier", "bearing", "footing", "masonry"}.isdisjoint(
            context.types_below(self.id)
        ):
            return None
        webs = (layout.outlines[part].web for part in layout.system.beside(support) if part)
        length = layout.system.supports[support].given(BEARING.variant("F"), nth(self.bearing, support))
        return length, min(webs, key=lambda web: web.value)

    def joints(self) -> list[tuple[Scalar, Scalar | None]]:
        return [joint.ends for joint in self.edge_columns.values()]

    def rigid_joint(
        self, system: BeamSystem, support: int, moments: Sequence[JointMoment]
    ) -> RigidJoint | None:
        """§ 17.15 spares only the inner columns of buildings. A beam that merely rests there says so by its bearing."""
        is_continuous = len(system.spans) > 1
        is_cast = self.monolithic or (is_continuous and not self.origins.keys() & {"monolithic", "bearing"})
        is_end = support in (0, len(system.spans))
        if support in system.fixed or not (moments or (is_cast and (is_end or self.materials.is_in_bridge))):
            return None
        has_formula = (
            is_end and is_continuous and not system.has_hinges and not system.carries_moment(support)
        )
        columns = [moment.column for moment in moments if moment.is_at_head]
        return RigidJoint(
            columns, "edge_columns" if has_formula else "", moments[0].is_turned if moments else None
        )

    def declare_geometry(self, sheet: Sheet, places: Places) -> Geometry:
        if self.clear_span and not self.bearing:
            (span,) = places.spans
            lengths = [
                span.step(
                    sym.l, sheet.factor("beam.span") * span.given(CLEAR_SPAN, self.clear_span[0]), "beam.span"
                )
            ]
        else:
            lengths = spans_between_centres(places, self, "beam.span")
        first = self.section[0]
        # A flange whose width follows from the span differs from span to span.
        is_shared = len(self.section) == 1 and (
            len(lengths) < 2 or first.flange is None or first.flange.width is not None
        )
        shortest = min(lengths or [l for _, l in places.arms.values()], key=lambda l: l.value)
        outlines, flanges = [], []
        for index, (home, l) in enumerate(
            [(sheet, shortest)] if is_shared else zip(places.spans, lengths, strict=True)
        ):
            outline, flange = nth(self.section, index).declare(home, l, counts_web=self.web_compression)
            outlines.append(outline)
            flanges += [(home, flange)] if flange else []
        return Geometry(lengths, outlines, flanges)

    def weight(self, sheet: Sheet, outline: Prism) -> Expr:
        gamma = self.declare_unit_weight(sheet)
        if outline.flange is None:
            return gamma * outline.web * outline.depth
        sheet.assume(_WEB_ONLY)
        return gamma * outline.web * (outline.depth - outline.flange.depth)

    def as_carried(self, layout: Layout, table: SpanLoads) -> list[Load]:
        """Its own weight lies on the beam itself, not on the cross girders."""
        if self.cross_girders is None:
            return table.close()
        for keys in self.loads:
            keys.refuse("no moment arrives through cross girders", "moment", "handrail")
        loads = table.close(with_own_weight=False)
        sheet, length = layout.system.sheet, layout.system.length
        panels = length.value / self.cross_girders.value
        if not math.isclose(panels, round(panels)) or panels > _MOST_PANELS:
            raise RefusalError(
                "cross_girders", f"the length must be a whole number of panels, at most {_MOST_PANELS}"
            )
        spacing = sheet.given(_GIRDER_SPACING, self.cross_girders)
        return [*table.own_weight, *through_cross_girders(sheet, loads, spacing, length)]

    def apply_rules(
        self, layout: Layout, moments: Moments, loads: Sequence[Load], context: Context
    ) -> dict[int, list[JointMoment]]:
        if self.monolithic:
            is_allowed = (
                all(outline.flange for outline in layout.outlines.values())
                and not self.materials.is_in_bridge
            )
            reduce_hogging(moments, "beam.hogging", is_allowed=is_allowed)
        effects = apply_edge_columns(layout, moments, self.edge_columns, context)
        apply_least_span_moments(moments, "beam.least_moment", effects.reductions)
        return effects.to_columns

    def verify_detailing(self, detail: Detail) -> None:
        sheet, system = detail.sheet, detail.layout.system
        for part, checked in detail.sections.spans.items():
            if h := checked.section.h:
                part.sheet.verify(BeamSpan(h, part.l))
        for place, web in verify_bars(self, detail, "beam"):
            place.verify(web)
        is_bent_up = all(bends for side, bends in detail.shear.bends.items() if side.part.is_span)
        sheet.verify(
            ShearBars(
                detail.has_stirrups(self),
                stated(self, "bent_up", is_bent_up) if system.spans else True,
            )
        )
        for index, section in enumerate(self.section):
            if flange := section.flange:
                place = system.spans[index].sheet if len(self.section) > 1 else sheet
                place.verify(FlangeBars(flange.slab_bars, flange.cross_bars))
        verify_bearings(self, detail, is_beam=True)
        if self.storey_height:
            height = sheet.given(sym.h_s, self.storey_height)
            for support in range(1, self.span_count):
                system.supports[support].verify(
                    ColumnSupport(nth(self.bearing, support) if self.bearing else None, height)
                )

"""The concrete of a slab or beam, field by field."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from nachweis.concrete import symbols as concrete
from nachweis.concrete.flange import DeclaredFlange
from nachweis.concrete.outline import Prism
from nachweis.concrete.stiffness import gross_second_moment
from nachweis.members.base.span.keys import nth
from nachweis.members.base.span.layout import Places, build_system
from nachweis.members.beams.haunches import (
    Haunch,
    declare_haunches,
    declare_taper,
    flexibility_of,
    require_room,
)
from nachweis.members.beams.keys import SpanningKeys
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.text import Text
from nachweis.sheet.values import Value
from nachweis.statics import symbols as sym
from nachweis.statics.beam_forces import Side
from nachweis.statics.system import BeamSystem, Field, Flexibility

_STIFFNESS = {
    True: Text("mit den Vouten", "with the haunches"),
    False: Text("ohne die Vouten, wie üblich", "without the haunches, as is customary"),
}


class Geometry(NamedTuple):
    lengths: Sequence[Value]
    outlines: Sequence[Prism]
    """One for all spans, or one for each."""
    flanges: Sequence[tuple[Sheet, DeclaredFlange]] = ()
    strip: Value | None = None
    """The width of floor that the member stands for; None for a beam."""
    solid: Value | None = None


class Layout(NamedTuple):
    system: BeamSystem
    outlines: dict[Field, Prism]
    """Without the haunches."""
    span_index: dict[Field, int]
    """Of the span whose section and steel a field has; a cantilever has those of its neighbour."""
    second_moments: dict[Field, Value]
    haunches: dict[tuple[int, Field], Haunch]

    def haunch_at(self, side: Side) -> Haunch | None:
        return self.haunches.get((side.support, side.part))


def lay_out(sheet: Sheet, keys: SpanningKeys, places: Places, geometry: Geometry) -> Layout:
    moments = _second_moments(places, geometry)
    reduced = [
        span.step(sym.l_reduced, l * moments[0] / J, "stiffness") if J is not moments[0] else l
        for span, l, J in zip(places.spans, geometry.lengths, moments, strict=bool(moments))
    ]
    by_support = declare_haunches(sheet, places.supports, keys.haunch)
    flexibilities = _flexibilities(sheet, geometry, by_support) if keys.haunch_stiffness else {}
    system = build_system(sheet, keys, places, geometry.lengths, reduced, flexibilities)
    if by_support and any(map(system.is_restrained, by_support)) and system.spans:
        sheet.state(Text("Steifigkeit", "Stiffness"), _STIFFNESS[keys.haunch_stiffness], "stiffness")
    if geometry.solid:
        solid, is_simple = Haunch(geometry.solid, is_solid=True), len(system.fields) == 1 and not system.fixed
        by_support = {n: solid for n in range(len(system.supports)) if system.is_restrained(n) or is_simple}
    layout = Layout(system, {}, {}, {}, {})
    for part in system.fields:
        index = layout.span_index[part] = min(part.left or 0, max(keys.span_count - 1, 0))
        outline = nth(geometry.outlines, index)
        ends = {end: by_support.get(end) for end in (part.left, part.right) if end is not None}
        if keys.cantilevers and keys.cantilevers.tip_depth and not part.is_span:
            ((support, haunch),) = ends.items()
            outline, ends[support] = declare_taper(part.sheet, outline, part.l, keys.cantilevers, haunch)
        require_room(part.l, outline, list(filter(None, ends.values())))
        layout.haunches.update({(support, part): haunch for support, haunch in ends.items() if haunch})
        layout.outlines[part] = outline
        if moments:
            layout.second_moments[part] = moments[index]
    return layout


def _flexibilities(
    sheet: Sheet, geometry: Geometry, haunches: Mapping[int, Haunch]
) -> dict[int, Flexibility]:
    found = {}
    for span, l in enumerate(geometry.lengths):
        if ends := {
            support == span: haunches[support] for support in (span, span + 1) if support in haunches
        }:
            found[span] = flexibility_of(sheet, l.value, nth(geometry.outlines, span), ends)
    return found


def _second_moments(places: Places, geometry: Geometry) -> list[Value]:
    """Only where the spans differ; otherwise the stiffness cancels out."""
    if len(geometry.outlines) == 1:
        return []
    return [
        gross_second_moment(span, outline)
        for span, outline in zip(places.spans, geometry.outlines, strict=True)
    ]


def second_moment_of(layout: Layout, part: Field) -> Value:
    known = layout.second_moments.get(part) or part.sheet.record.values.get(
        part.sheet.place.qualify(concrete.J_c.name)
    )
    return known or gross_second_moment(part.sheet, layout.outlines[part])

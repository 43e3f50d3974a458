"""Putting a slab or beam up for the detailing rules."""

from collections.abc import Sequence
from typing import NamedTuple

from nachweis.concrete import symbols as sym
from nachweis.concrete.bar_detailing import LINK, BentBars, CoveredBars, Splice, TensionBars, declare_cover
from nachweis.concrete.bars import Layer, thickest
from nachweis.concrete.beam_detailing import (
    BeamBearing,
    RailwayBars,
    RailwayBends,
    RailwayDeck,
    SlabBearing,
    WebBars,
)
from nachweis.concrete.materials import Materials
from nachweis.concrete.placing import PlacedLayer
from nachweis.concrete.shear_steel import Bend
from nachweis.members.base.span.keys import nth
from nachweis.members.base.span.layout import CLEAR_SPAN
from nachweis.members.beams.bending import Sections
from nachweis.members.beams.keys import SpanningKeys
from nachweis.members.beams.layout import Layout
from nachweis.members.beams.moments import Moments
from nachweis.members.beams.shear import ShearChecks
from nachweis.members.beams.steel import SteelPlan
from nachweis.sheet.expression import ZERO, exceeds
from nachweis.sheet.rules import GEOMETRY
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.text import Text
from nachweis.sheet.values import Quantity, Value

SUBJECTS = (CoveredBars, TensionBars, BentBars, Splice, RailwayBars, RailwayBends, RailwayDeck)


class Detail(NamedTuple):
    """A calculated member, as its detailing rules need it."""

    layout: Layout
    plan: SteelPlan
    sections: Sections
    shear: ShearChecks
    moments: Moments
    has_point_loads: bool

    @property
    def sheet(self) -> Sheet:
        return self.layout.system.sheet

    @property
    def free_ends(self) -> list[int]:
        system = self.layout.system
        return [end for end in sorted({0, len(system.supports) - 1}) if not system.is_restrained(end)]

    def has_stirrups(self, keys: SpanningKeys) -> bool | None:
        """Along the whole member. Of a stretch that no entry reaches, the file is silent."""
        if self.plan.has_no_shear_steel or self.plan.has_stirrups_throughout():
            return not self.plan.has_no_shear_steel
        named = {entry.span for entry in keys.stirrups}
        return False if named and None not in named and len(named) < keys.span_count else None

    def webs(self, cover: Value | None, link: Quantity | None) -> list[tuple[Sheet, WebBars]]:
        """The tension bars that lie within the web. Those on top of a T-beam can spread into its flange."""
        found = [(part.sheet, checked.section, "bottom") for part, checked in self.sections.spans.items()]
        for support, sheet in enumerate(self.layout.system.supports):
            sections = [
                self.sections.plain_sides[side].section
                for side in self.plan.sides_at(support)
                if side in self.sections.sides
            ]
            if in_web := [section for section in sections if section.outline.flange is None]:
                found.append((sheet, min(in_web, key=lambda section: section.outline.web.value), "top"))
        return [
            (sheet, WebBars(section.tension, key, section.outline.web, cover, link, self.plan.is_slab))
            for sheet, section, key in found
            if section.tension
        ]


def stated(keys: SpanningKeys, key: str, is_met: bool) -> bool | None:
    """None where the file is silent; an empty list says that there is none."""
    return is_met if key in keys.origins else None


def verify_bars(keys: SpanningKeys, detail: Detail, kind: str) -> list[tuple[Sheet, WebBars]]:
    sheet, materials = detail.sheet, keys.materials
    links = [entry.bars.diameter for entry in keys.stirrups]
    link = max(links, key=lambda diameter: diameter.value, default=None)
    layers: list[Layer] = [
        web.layer for _, web in detail.webs(None, None) if kind != "slab" or web.key == "bottom"
    ]
    layers = layers or [web.layer for _, web in detail.webs(None, None)]
    lacks_stirrups = kind == "beam" and "stirrups" not in keys.origins
    cover = declare_cover(sheet, keys.cover, [] if lacks_stirrups and not keys.cover else layers, link)
    sheet.verify(
        CoveredBars(
            "slab" if kind == "slab" else "rib" if kind == "rib" else "beam", cover, "cover", materials
        )
    )

    sections = [
        *detail.sections.spans.values(),
        *detail.sections.sides.values(),
        *detail.sections.hogging.values(),
    ]
    if kind == "beam" and cover:
        _verify_top_cover(sheet, detail.plan, cover, link, materials)
    bars = [
        group for checked in sections if checked.section.tension for group in checked.section.tension.bars
    ]
    sheet.verify(TensionBars(materials, thickest(bars) if bars else None))
    bends: Sequence[Bend] = [bend for side in detail.shear.bends.values() for bend in side]
    if bends:
        sheet.verify(
            BentBars(materials.bend_radius, thickest([group for bend in bends for group in bend.bars]))
        )
    for number, splice in enumerate(keys.splices, 1):
        place = sheet.at(f"splice{number}", Text("Stoß {}", "splice {}").format(number), f"St{number}")
        diameter = place.given(sym.diameter, splice.diameter)
        place.verify(
            Splice(
                splice.kind,
                diameter,
                splice.length,
                splice.per_section,
                splice.extra,
                kind != "slab",
                materials.steel == "mild",
            )
        )

    webs = detail.webs(cover, link)
    if kind != "slab":
        least = keys.cover.value if keys.cover else sheet.cite(f"cover.{kind}.indoor").figure
        for place, web in webs:
            _verify_room(place, web, least + (link.value if link else 0.0))
    if materials.service == "railway":
        sheet.verify(RailwayDeck(keys.ballast, keys.openings))
        for place, web in webs:
            place.verify(RailwayBars(*web))
        for side, steel, _, z in detail.shear.drawn:
            if steel.bends:
                side.sheet.verify(RailwayBends([bend.at for bend in steel.bends], z))
    return webs


def _verify_top_cover(
    sheet: Sheet, plan: SteelPlan, cover: Value, link: Quantity | None, materials: Materials
) -> None:
    """The stirrups go round the top bars too, also where those lie in a flange or are mere hangers."""
    layers = [*map(plan.top, plan.tops), *(layer.through_spec(is_slab=False) for layer in plan.tops.values())]
    bars = [(layer.axis, group.diameter) for layer in layers if layer for group in layer.groups]
    nearest = min(bars, key=lambda bar: bar[0].value - bar[1].value / 2, default=None)
    if nearest and exceeds(
        cover.value + (link.value if link else 0.0), nearest[0].value - nearest[1].value / 2
    ):
        place = sheet.at("top", Text("oben", "top"), "o")
        room = place.given(sym.a, nearest[0]) - place.given(sym.diameter, nearest[1]) / 2
        stirrup = place.given(LINK, link) if link else ZERO
        place.verify(CoveredBars("beam", place.step(sym.cover, room - stirrup, GEOMETRY), "cover", materials))


def _verify_room(sheet: Sheet, web: WebBars, margin: float) -> None:
    """Bars go into several rows to keep their gaps, so then the first row is no fuller than those allow."""
    layer, gap = web.layer, 0.0
    if layer.rows > 1 and layer.bars and "detailing.bar_gap" not in sheet.record.waivers:
        gap = max(thickest(layer.bars).value, sheet.cite("beam.bar_gap").figure)
    if not any(o.check.subject is PlacedLayer and o.place == sheet.place for o in sheet.record.outcomes):
        sheet.verify(PlacedLayer(layer, web.b_0.value, margin, gap))


def verify_bearings(keys: SpanningKeys, detail: Detail, *, is_beam: bool) -> None:
    """Of the ends that merely rest on their support."""
    system = detail.layout.system
    for end in [] if keys.monolithic else detail.free_ends:
        part, support = system.spans[0 if end == 0 else -1], system.supports[end]
        if support.record.values.get(support.place.qualify("M")):
            continue  # it is joined to edge columns
        length = nth(keys.bearing, end) if keys.bearing else None
        if is_beam:
            support.verify(
                BeamBearing(
                    length, support.record.values.get(part.sheet.place.qualify(CLEAR_SPAN.name), part.l)
                )
            )
        else:
            support.verify(SlabBearing(length, detail.layout.outlines[part].depth))

"""Putting a slab or beam up for the detailing rules."""

from collections.abc import Sequence
from typing import NamedTuple

from nachweis.concrete import symbols as sym
from nachweis.concrete.bar_detailing import BentBars, CoveredBars, Splice, TensionBars, declare_cover
from nachweis.concrete.bars import Layer, thickest
from nachweis.concrete.beam_detailing import (
    BeamBearing,
    RailwayBars,
    RailwayBends,
    RailwayDeck,
    SlabBearing,
    WebBars,
)
from nachweis.concrete.shear_steel import Bend
from nachweis.members.beams.bending import Sections
from nachweis.members.beams.keys import SpanningKeys
from nachweis.members.beams.layout import CLEAR_SPAN, Layout, nth
from nachweis.members.beams.shear import ShearChecks
from nachweis.members.beams.steel import SteelPlan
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

    @property
    def sheet(self) -> Sheet:
        return self.layout.system.sheet

    @property
    def free_ends(self) -> list[int]:
        system = self.layout.system
        return [end for end in sorted({0, len(system.supports) - 1}) if not system.carries_moment(end)]

    def webs(self, cover: Value | None, link: Quantity | None) -> list[tuple[Sheet, WebBars]]:
        """The tension bars that lie within the web. Those on top of a T-beam can spread into its flange."""
        found = [(part.sheet, checked.section, "bottom") for part, checked in self.sections.spans.items()]
        found += [
            (self.layout.system.supports[support], checked.section, "top")
            for support, checked in self.sections.supports.items()
            if checked.section.outline.flange is None
        ]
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

    sections = [*detail.sections.spans.values(), *detail.sections.supports.values()]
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
    if materials.service == "railway":
        sheet.verify(RailwayDeck(keys.ballast, keys.openings))
        for place, web in webs:
            place.verify(RailwayBars(*web))
        for side, steel, _, z in detail.shear.drawn:
            if steel.bends:
                side.sheet.verify(RailwayBends([bend.at for bend in steel.bends], z))
    return webs


def verify_bearings(keys: SpanningKeys, detail: Detail, *, is_beam: bool) -> None:
    """Of the ends that merely rest on their support."""
    system = detail.layout.system
    for end in [] if keys.monolithic else detail.free_ends:
        part, support = system.spans[0 if end == 0 else -1], system.supports[end]
        if support.place.qualify("M") in support.record.values:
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

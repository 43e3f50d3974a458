"""The member type `slab`: a strip of 1 m that spans one way."""

from collections.abc import Sequence
from typing import Self

from pydantic import Field, model_validator

from nachweis.concrete import symbols as sym
from nachweis.concrete.beam_detailing import WebBars
from nachweis.concrete.outline import Prism
from nachweis.concrete.slab_detailing import STRIP, MainBars, SlabThickness
from nachweis.members.beams.detailing import Detail
from nachweis.members.beams.keys import Lengths
from nachweis.members.beams.layout import Geometry, Places
from nachweis.members.beams.one_way import OneWayFloor
from nachweis.sheet.expression import Expr
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.text import Text


class Slab(OneWayFloor):
    kind = Text("Platte", "Slab")
    subjects = (*OneWayFloor.subjects, SlabThickness, MainBars)
    section_use = "slab"

    depth: Lengths = Field(description="One for all spans, or a list")

    @model_validator(mode="after")
    def _has_its_depths(self) -> Self:
        self.require_one_or(self.span_count, "span", "depth")
        return self

    def declare_geometry(self, sheet: Sheet, places: Places) -> Geometry:
        strip, homes = sheet.rule(sym.b, STRIP), places.spans if len(self.depth) > 1 else [sheet]
        outlines = [
            Prism(strip, home.given(sym.d_slab, depth)) for home, depth in zip(homes, self.depth, strict=True)
        ]
        return Geometry(self.declare_spans(places, outlines), outlines, strip=strip)

    def weight(self, sheet: Sheet, outline: Prism) -> Expr:
        return self.declare_unit_weight(sheet) * outline.depth

    def verify_own_detailing(self, detail: Detail, webs: Sequence[tuple[Sheet, WebBars]]) -> None:
        thinnest = min((outline.depth for outline in detail.layout.outlines.values()), key=lambda d: d.value)
        detail.sheet.verify(SlabThickness(thinnest, self.role, self.service == "road_deck"))
        for part, checked in detail.sections.spans.items():
            if layer := checked.section.tension:
                part.sheet.verify(MainBars(layer, checked.section.outline.web, checked.section.outline.depth))

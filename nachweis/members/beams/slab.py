"""The member type `slab`: a strip of 1 m that spans one way."""

from collections.abc import Sequence
from typing import Self

from pydantic import Field, model_validator

from nachweis.concrete import symbols as sym
from nachweis.concrete.beam_detailing import WebBars
from nachweis.concrete.outline import Prism
from nachweis.concrete.slab_detailing import STRIP, MainBars, SlabThickness
from nachweis.members.base.span.keys import Lengths
from nachweis.members.base.span.layout import Places
from nachweis.members.base.span.loads import SpanLoads
from nachweis.members.beams.detailing import Detail
from nachweis.members.beams.flight import Flight, Kink, StepKeys, declare_flight
from nachweis.members.beams.layout import Geometry, Layout
from nachweis.members.beams.one_way import OneWayFloor
from nachweis.sheet.expression import Expr
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.text import Text
from nachweis.sheet.values import Value
from nachweis.statics.system import Field as Part

_NO_WEIGHT = Text(
    "Ohne Eigengewicht fehlt auch das Gewicht von Neigung und Stufen",
    "Without self weight, that of the slope and the steps is not added either",
)


class Slab(OneWayFloor):
    kind = Text("Platte", "Slab")
    subjects = (*OneWayFloor.subjects, SlabThickness, MainBars, Kink)
    section_use = "slab"

    depth: Lengths = Field(description="One for all spans, or a list")
    steps: StepKeys | None = Field(
        None, description="For a flight of stairs; its spans and loads are in plan"
    )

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

    def declare_further_geometry(self, sheet: Sheet) -> None:
        if self.steps:
            declare_flight(sheet, self.steps)
        if self.steps and not self.self_weight:
            sheet.notice("steps", _NO_WEIGHT)

    def add_own_weight(self, layout: Layout, table: SpanLoads) -> None:
        super().add_own_weight(layout, table)
        if self.steps:
            assert table.carrier.depth
            Flight.on(table.sheet, self.steps).add_weight(
                table, self.declare_unit_weight(table.sheet), table.carrier.depth
            )

    def length_for_depth(self, part: Part) -> Value:
        return Flight.on(part.sheet, self.steps).true_length(part) if self.steps else part.l

    def verify_own_detailing(self, detail: Detail, webs: Sequence[tuple[Sheet, WebBars]]) -> None:
        if self.steps and Flight.on(detail.sheet, self.steps).has_kinks(detail.layout.system.length.value):
            detail.sheet.verify(Kink(self.steps.crossed_bars))
        thinnest = min((outline.depth for outline in detail.layout.outlines.values()), key=lambda d: d.value)
        detail.sheet.verify(SlabThickness(thinnest, self.role, self.service == "road_deck"))
        for part, checked in detail.sections.spans.items():
            if layer := checked.section.tension:
                part.sheet.verify(MainBars(layer, checked.section.outline.web, checked.section.outline.depth))

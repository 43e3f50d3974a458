"""The member type `ribbed_floor`: one rib with its share of the topping, under the rules for slabs."""

from collections.abc import Sequence
from typing import Self

from pydantic import Field, model_validator

from nachweis.concrete import symbols as sym
from nachweis.concrete.beam_detailing import RibBearing, WebBars
from nachweis.concrete.outline import Flange, Prism
from nachweis.concrete.slab_detailing import Ribs, clear_spacing
from nachweis.keys.fields import AreaLoad, Length, Number, Truth
from nachweis.keys.model import Model
from nachweis.members.base.span.keys import nth
from nachweis.members.base.span.layout import Places
from nachweis.members.beams.detailing import Detail
from nachweis.members.beams.haunches import Haunch
from nachweis.members.beams.layout import Geometry
from nachweis.members.beams.one_way import OneWayFloor
from nachweis.sheet.errors import RefusalError
from nachweis.sheet.expression import Expr, maximum
from nachweis.sheet.modes import mode
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.symbols import symbol
from nachweis.sheet.text import Text
from nachweis.sheet.values import Value

_FILLERS = symbol("g_F", "kg/m2", "Gewicht der Füllkörper", "Weight of the fillers")


_TOPPING = mode("topping.bending", "Druckplatte zwischen den Rippen", "Topping between the ribs")
_UNDER_WHEELS = Text("Unter Einzellasten ist sie nicht nachgewiesen", "It is not verified under point loads")
_BY_ITS_SIZE = Text(
    "Ohne Einzellasten genügen ihre Mindestmaße", "Without point loads its least sizes are enough"
)


class RibKeys(Model):
    width: Length
    spacing: Length = Field(description="From centre to centre")

    @model_validator(mode="after")
    def _leave_room(self) -> Self:
        if self.width.value >= self.spacing.value:
            raise RefusalError("spacing", "must be more than the width of a rib")
        return self


class Fillers(Model):
    weight: AreaLoad = Field(description="Per area of floor")
    strong: Truth = Field(False, description="Fired blocks, or as strong")


class RibbedFloor(OneWayFloor):
    kind = Text("Rippendecke", "Ribbed floor")
    subjects = (*OneWayFloor.subjects, Ribs, RibBearing, WebBars)
    modes = (*OneWayFloor.modes, _TOPPING)
    section_use = "rib"

    depth: Length = Field(description="Overall")
    topping: Length
    ribs: RibKeys
    fillers: Fillers | None = None
    cross_ribs: Number | None = Field(None, description="In each span")
    solid: Length | None = Field(
        None, description="Solid concrete on each side of the supports that hold a moment"
    )

    @model_validator(mode="after")
    def _has_ribs(self) -> Self:
        if self.topping.value >= self.depth.value:
            raise RefusalError("topping", "must be thinner than the overall depth")
        if self.solid:
            self.forbid("a ribbed floor has either solid zones or haunched ribs", "haunch")
        return self

    def declare_geometry(self, sheet: Sheet, places: Places) -> Geometry:
        spacing = sheet.given(sym.e_R, self.ribs.spacing)
        flange = Flange(spacing, sheet.given(sym.d_slab, self.topping))
        outline = Prism(sheet.given(sym.b_0, self.ribs.width), sheet.given(sym.d_0, self.depth), flange)
        return Geometry(
            self.declare_spans(places, [outline]),
            [outline],
            strip=spacing,
            solid=sheet.given(sym.l_solid, self.solid) if self.solid else None,
        )

    def weight(self, sheet: Sheet, outline: Prism) -> Expr:
        assert outline.flange
        concrete = self.declare_unit_weight(sheet) * outline.area() / outline.flange.width
        if self.fillers is None:
            return concrete
        return concrete + (
            sheet.record.values.get(_FILLERS.name) or sheet.given(_FILLERS, self.fillers.weight)
        )

    def haunch_weight(self, sheet: Sheet, strip: Value | None, plain: Prism, haunch: Haunch) -> Expr:
        if not (haunch.is_solid and plain.flange):
            return super().haunch_weight(sheet, strip, plain, haunch)
        filled = (
            self.declare_unit_weight(sheet)
            * (plain.depth - plain.flange.depth)
            * (1 - plain.web / plain.flange.width)
        )
        fillers = sheet.record.values.get(_FILLERS.name)
        return maximum(filled - fillers, 0) if fillers else filled

    def verify_own_detailing(self, detail: Detail, webs: Sequence[tuple[Sheet, WebBars]]) -> None:
        sheet, outline = detail.sheet, next(iter(detail.layout.outlines.values()))
        assert outline.flange
        longest = max((part.l for part in detail.layout.system.fields), key=lambda l: l.value)
        clear = clear_spacing(sheet, outline.flange.width, outline.web)
        has_stirrups, is_strong = (
            detail.has_stirrups(self),
            bool(self.fillers and self.fillers.strong),
        )
        sheet.verify(
            Ribs(clear, outline.web, outline.flange.depth, longest, has_stirrups, self.cross_ribs, is_strong)
        )
        if self.materials.is_in_bridge or detail.has_point_loads:
            sheet.leave_open(_TOPPING, _UNDER_WHEELS)
        else:
            sheet.exclude(_BY_ITS_SIZE, _TOPPING)
        for place, web in webs:
            place.verify(web)
        for end in [] if self.monolithic else detail.free_ends:
            detail.layout.system.supports[end].verify(
                RibBearing(nth(self.bearing, end) if self.bearing else None)
            )

"""The keys that describe a cross-section and its steel."""

import re
from collections.abc import Sequence
from typing import Annotated, Self

from pydantic import Field, model_validator

from nachweis.concrete import symbols as sym
from nachweis.concrete.bars import BarGroup, LayerSpec
from nachweis.concrete.flange import DeclaredFlange, FlangeSpec, declare_flange
from nachweis.concrete.outline import Prism
from nachweis.keys.fields import BarGroups, Length, Number, SteelArea, Truth, also, one_of
from nachweis.keys.model import Model
from nachweis.keys.nodes import MapNode, Scalar, quoted
from nachweis.sheet.errors import RefusalError
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.values import Value

_SIDES = re.compile(
    r"(?:b ?/ ?[dh]0? ?= ?)?([0-9][0-9.,]*) ?([a-z]*?) ?[/x×] ?([0-9][0-9.,]*) ?([a-z]*)", re.I
)


def is_pair_of_sides(text: str) -> bool:
    return bool(_SIDES.fullmatch(text.strip()))


class Sided(Model):
    """Its width and depth may be written as 25/55 cm."""

    @classmethod
    def from_shorthand(cls, node: object) -> object:
        if not (isinstance(node, Scalar) and (match := _SIDES.fullmatch(node.strip()))):
            return super().from_shorthand(node)
        width, own_unit, depth, unit = match.groups()
        if not unit:
            raise ValueError(f"{quoted(node)} has no unit; write it like 25/55 cm")
        sides = MapNode(node.origin)
        for key, text in (("width", f"{width} {own_unit or unit}"), ("depth", f"{depth} {unit}")):
            origin = node.origin._replace(key=f"{node.origin.key}.{key}")
            sides[Scalar(key, origin)] = Scalar(text, origin)
        return sides


class Rectangle(Sided):
    width: Length
    depth: Length


Haunch = Rectangle


class FlangeKeys(Model):
    depth: Length
    width: Length | None = Field(None, description="The width to calculate with; by § 17.14 if left out")
    spacing: Length | None = Field(None, description="From centre to centre of the ribs")
    haunch: Haunch | None = None
    one_sided: Truth = False
    overhang: Length | None = Field(
        None, description="Of a one-sided flange, beyond the outer face of the web"
    )
    slab_bars: Annotated[str, one_of(("across", "parallel"))] | None = Field(
        None, description="How the slab's main bars run to the beam"
    )
    cross_bars: BarGroups | None = Field(None, description="On top, across the beam, per metre")

    @model_validator(mode="after")
    def _is_bounded(self) -> Self:
        if self.width is None:
            self.require("without a width, § 17.14 needs the spacing of the ribs", "spacing")
        if not self.one_sided:
            self.forbid("only a flange with one_sided: true has an outer overhang", "overhang")
        return self

    @property
    def spec(self) -> FlangeSpec:
        haunch = (self.haunch.width, self.haunch.depth) if self.haunch else None
        return FlangeSpec(self.depth, self.width, self.spacing, haunch, self.overhang, self.one_sided)


class SectionKeys(Sided):
    width: Length = Field(description="Of the rectangle, or of the web")
    depth: Length = Field(description="Overall, with the flange")
    flange: FlangeKeys | None = None

    def declare(
        self, sheet: Sheet, span: Value | None, *, counts_web: bool
    ) -> tuple[Prism, DeclaredFlange | None]:
        if self.flange is None:
            return Prism(sheet.given(sym.b, self.width), sheet.given(sym.d, self.depth)), None
        b_0, d_0 = sheet.given(sym.b_0, self.width), sheet.given(sym.d_0, self.depth)
        declared = declare_flange(sheet, self.flange.spec, b_0, d_0, span)
        return Prism(b_0, d_0, declared.flange, counts_web), declared


NamedSection = Annotated[SectionKeys, also({"type": "string"})]
"""Names are replaced by their sections before the member is read."""


class LayerKeys(Model):
    bars: BarGroups | None = None
    area: SteelArea | None = None
    axis: Length = Field(description="From the face to the centroid of the bars")
    rows: Number | None = Field(None, description="Of bars above each other")
    row_gap: Length | None = Field(None, description="Clear, between the rows")

    @model_validator(mode="after")
    def _has_steel(self) -> Self:
        self.require_one_of("bars", "area")
        if self.rows and self.rows.value < 1:
            raise RefusalError("rows", "must be at least 1")
        if any(group.count and group.spacing for group in self.bars or ()):
            raise RefusalError("bars", "give the number of bars or their spacing, not both")
        return self

    def spec(self, *, is_slab: bool) -> LayerSpec:
        if not is_slab:
            require_counted(self.bars or ())
        return LayerSpec(self.axis, tuple(self.bars or ()), self.area, self.rows, self.row_gap)


def layer_spec(keys: LayerKeys | None, *, is_slab: bool = False) -> LayerSpec | None:
    return keys.spec(is_slab=is_slab) if keys else None


def require_counted(groups: Sequence[BarGroup]) -> None:
    for group in groups:
        if group.spacing:
            raise RefusalError(group.origin, "only a slab has bars by spacing; count them here, like 4 Ø20")

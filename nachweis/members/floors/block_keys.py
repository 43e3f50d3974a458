"""The keys of a `block_floor`."""

from collections.abc import Iterator
from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from nachweis.concrete import symbols as sym
from nachweis.keys.fields import AreaLoad, Distance, Length, Spans, Strength, Truth, one_of
from nachweis.keys.loads import Loads
from nachweis.keys.model import Model
from nachweis.keys.sections import Haunch, LayerKeys
from nachweis.members.base.member import ConcreteMember
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.values import Value

Ends = Literal["free", "built_in", "steel_beams"]


class Blocks(Model):
    depth: Length
    strength: Strength | None = Field(None, description="The mean of about ten tests, on the net section")
    net_width: Length | None = Field(None, description="Of blocks and joints in one metre, without the voids")


class FlatBars(Model):
    thickness: Length
    height: Length
    spacing: Length
    axis: Length


class BlockFloorKeys(ConcreteMember):
    spans: Annotated[Spans, Field(min_length=1, max_length=100)]
    ends: Annotated[Ends, one_of(Ends)] = Field("free", description="Of a single span")
    blocks: Blocks
    topping: Length | None = None
    weight: AreaLoad = Field(description="Of the bare floor, with joints and topping")
    bottom: LayerKeys | None = None
    flat_bars: FlatBars | None = None
    top: LayerKeys | None = Field(None, description="Over the inner supports")
    solid: Length | None = Field(
        None, description="Solid concrete and top bars on each side of the inner supports"
    )
    haunch: Haunch | None = None
    joint: Length | None = None
    wearing_layer: Distance | None = None
    end_bars: Truth | None = Field(None, description="Top bars, or every other bar bent up, at the ends")
    role: Annotated[str, one_of(("floor", "roof"))] = "floor"
    unreinforced: Annotated[str, one_of(("dwelling", "factory"))] | None = Field(
        None, description="The building, for a floor without steel"
    )
    camber: Distance | None = None
    thrust_resisted: Truth | None = None
    loads: Loads = Field(default_factory=list)

    @model_validator(mode="after")
    def _is_one_floor(self) -> Self:
        if self.require_one_of("bottom", "flat_bars", "unreinforced") == "unreinforced":
            self.forbid(
                "a floor without steel has no use for it",
                "top",
                "solid",
                "haunch",
                "joint",
                "end_bars",
                "ends",
            )
        else:
            self.forbid("only a floor without steel has a use for it", "camber", "thrust_resisted")
        if len(self.spans) > 1:
            self.forbid("the coefficients of a continuous floor allow for its ends", "ends")
        else:
            self.forbid("only a continuous floor has a use for it", "top", "solid", "haunch")
        return self

    def idle_keys(self) -> Iterator[str]:
        if self.unreinforced:
            yield from ("wearing_layer", "role", "hooks")
        if len(self.spans) == 1:
            yield "stress_column"

    def declare_haunch(self, sheet: Sheet) -> tuple[Value, Value] | None:
        if self.haunch is None:
            return None
        known = sheet.record.values
        return (
            known.get(sym.b_v.name) or sheet.given(sym.b_v, self.haunch.width),
            known.get(sym.d_v.name) or sheet.given(sym.d_v, self.haunch.depth),
        )

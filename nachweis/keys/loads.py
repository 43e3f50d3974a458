"""The keys of a load."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Annotated, ClassVar, Self

from pydantic import Field, model_validator

from nachweis.keys.fields import (
    AreaLoad,
    Distance,
    Factor,
    Length,
    Line,
    LineLoad,
    Load,
    OneOrMore,
    Reference,
    Truth,
    one_of,
)
from nachweis.keys.model import Model
from nachweis.keys.nodes import Scalar
from nachweis.keys.train import AxleKeys
from nachweis.sheet.errors import RefusalError
from nachweis.sheet.values import Input, Quantity
from nachweis.statics.loads import Kind

MOST_LOADS = 500


class Contact(Model):
    along: Length = Field(description="In the direction of the span")
    across: Length
    topping: Distance | None = Field(None, description="The layer that spreads the load above the slab")


class LoadEntry(Model):
    """What the loads of all member types have in common."""

    sizes: ClassVar[tuple[str, ...]]
    """The keys that grow with the load."""

    name: Line = ""
    kind: str

    @property
    def origin(self) -> Input:
        """Of the whole entry."""
        origin = self.origin_of("from" if "from" in self.origins else "kind")
        return origin._replace(key=origin.key.rpartition(".")[0])

    @property
    def is_live(self) -> bool:
        return self.kind == "live"

    def scaled(self, factor: float) -> Self:
        return self.model_copy(update={key: _scaled(getattr(self, key), factor) for key in self.sizes})


def _scaled(size: object, factor: float) -> object:
    if isinstance(size, list):
        return [_scaled(item, factor) for item in size]
    if isinstance(size, AxleKeys):
        return size.model_copy(update={"load": _scaled(size.load, factor)})
    return replace(size, value=size.value * factor) if isinstance(size, Quantity) else size


class LoadKeys(LoadEntry):
    sizes = ("area", "line", "point")

    kind: Annotated[Kind, one_of(Kind)] = "dead"
    area: OneOrMore[AreaLoad] | None = Field(None, description="One value, or those at start and end")
    line: OneOrMore[LineLoad] | None = Field(None, description="One value, or those at start and end")
    point: Load | None = None
    source: Reference | None = Field(None, alias="from", description="A support such as D1.A, or a column")
    floor: Line = Field("", description="The name of a build-up under floors")
    factor: Factor | None = Field(None, description="On a load from another member")
    turned: Truth = Field(False, description="Its moments bend a column or footing across the width")
    side: Annotated[str, one_of(("left", "right"))] | None = Field(
        None, description="Of a beam that it twists; loads on opposite sides hold each other"
    )
    width: Length | None = Field(None, description="The width that the load is collected from or spread over")
    at: Annotated[OneOrMore[Distance], Field(min_length=1, max_length=100)] | None = Field(
        None, description="From the left end"
    )
    start: Distance | None = Field(None, description="From the left end; 0 if left out")
    end: Distance | None = Field(None, description="From the left end; the right end if left out")
    contact: Contact | None = Field(None, description="The footprint of a point load on a slab")

    @model_validator(mode="after")
    def _is_one_load(self) -> Self:
        self.forbid("a floor cannot be part of another floor", "floor")
        form = self.require_one_of("area", "line", "point", "from")
        if form == "from":
            self.forbid("dead and live load are passed on apart, so it has no kind", "kind")
        else:
            self.require("write dead or live", "kind")
            self.forbid("only a load from another member has a factor", "factor")
            self.forbid("only a load from another member brings moments", "turned", "side")
        if form in ("line", "point"):
            self.forbid("only an area load or one from another member has a width", "width")
        if form in ("area", "line"):
            self.forbid("only a point load has a footprint", "contact")
        if self.at or form == "point":
            self.forbid("a load has either a position (at) or an extent (start, end)", "start", "end")
        if form == "area":
            self.forbid("an area load has an extent (start, end), not a position", "at")
        ordinates = self.area if form == "area" else self.line
        if ordinates is not None and len(ordinates) not in ((1,) if self.at else (1, 2)):
            raise RefusalError(form, "give one value, or two for the start and the end of a distributed load")
        return self

    def refuse(self, cause: str, *keys: str) -> None:
        """For keys that mean nothing on the type of member that has this load."""
        for key in keys:
            if key in self.origins:
                raise RefusalError(self.origin_of(key), cause)


Loads = Annotated[list[LoadKeys], Field(max_length=MOST_LOADS)]


def sources_of(loads: Sequence[LoadKeys]) -> list[Scalar]:
    return [load.source for load in loads if load.source]

"""The keys of a load."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Annotated, ClassVar, Literal, Self

from pydantic import Field, model_validator

from nachweis.keys.fields import (
    AreaLoad,
    Distance,
    Factor,
    Length,
    Line,
    LineLoad,
    Load,
    Moment,
    OneOrMore,
    Reference,
    Truth,
    UnitWeight,
    one_of,
)
from nachweis.keys.model import Model
from nachweis.keys.nodes import Scalar
from nachweis.keys.train import AxleKeys
from nachweis.keys.weights import Material
from nachweis.sheet.errors import RefusalError
from nachweis.sheet.units import UNIT_WEIGHT
from nachweis.sheet.values import Input, Quantity
from nachweis.statics.loads import Kind

MOST_LOADS = 500
LoadKind = Literal["dead", "live", "snow"]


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
        origin = self.origin_of(next(key for key in ("from", "kind", *self.origins) if key in self.origins))
        return origin._replace(key=origin.key.rpartition(".")[0] or origin.key * bool(origin.cell))

    @property
    def build_up(self) -> str:
        """The name under `floors`, if it stands there."""
        section, _, rest = self.origin.key.partition(".")
        return rest.rpartition("[")[0] if section == "floors" else ""

    @property
    def is_live(self) -> bool:
        return self.kind == "live"

    @property
    def can_grow(self) -> bool:
        """Not so earth and water, or a strain."""
        return self.scaled(2) != self

    def scaled(self, factor: float) -> Self:
        return self.model_copy(update={key: _scaled(getattr(self, key), factor) for key in self.sizes})


def _scaled(size: object, factor: float) -> object:
    if isinstance(size, list):
        return [_scaled(item, factor) for item in size]
    if isinstance(size, AxleKeys):
        return size.model_copy(update={"load": _scaled(size.load, factor)})
    return replace(size, value=size.value * factor) if isinstance(size, Quantity) else size


class LoadKeys(LoadEntry, defer_build=False):
    sizes = ("area", "line", "point", "moment", "handrail", "thickness")

    kind: Annotated[LoadKind, one_of(LoadKind)] = Field(
        "dead", description="Snow is placed like live load, but `capacity` does not raise it"
    )
    area: OneOrMore[AreaLoad] | None = Field(None, description="One value, or those at start and end")
    line: OneOrMore[LineLoad] | None = Field(None, description="One value, or those at start and end")
    point: Load | None = None
    moment: Moment | None = Field(None, description="Anticlockwise; on a slab per metre of its width")
    handrail: LineLoad | None = Field(None, description="Its horizontal force per metre of rail")
    thickness: Length | None = Field(None, description="Of a layer or a wall")
    unit_weight: UnitWeight | None = Field(None, description="Of a layer or a wall")
    material: Material | None = Field(None, description="From the table of weights")
    height: Length | None = Field(None, description="Of a wall, or of a handrail above the member")
    arching: Truth = Field(False, description="The wall arches over a lintel, which carries a triangle of it")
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

    @property
    def acts_as(self) -> Kind:
        return "dead" if self.kind == "dead" else "live"

    @property
    def is_layer(self) -> bool:
        return bool(self.thickness or self.material)

    @property
    def is_area(self) -> bool:
        return bool(self.area or self.is_layer) and not self.height

    @property
    def is_line(self) -> bool:
        """A wall is one too."""
        return bool(self.line or (self.height and not self.handrail))

    @property
    def even_area(self) -> float | None:
        """Its size, if it covers a member evenly."""
        if not self.is_area or self.start or self.end:
            return None
        if self.area:
            return self.area[0].value if len(self.area) == 1 else None
        weight = (
            self.material.figure if self.material else self.unit_weight.value if self.unit_weight else 0.0
        )
        return weight * self.thickness.value if self.thickness else weight

    def scaled(self, factor: float) -> Self:
        if self.material and not self.thickness:
            material = replace(self.material, value=self.material.figure * factor)
            return self.model_copy(update={"material": material})
        return super().scaled(factor)

    @model_validator(mode="after")
    def _is_one_load(self) -> Self:
        self.forbid("a floor cannot be part of another floor", "floor")
        layer = "material" if self.material else "thickness"
        form = self.require_one_of("area", "line", "point", "from", "moment", "handrail", layer)
        if form == "from":
            self.forbid("dead and live load are passed on apart, so it has no kind", "kind")
        else:
            self.forbid("only a load from another member has a factor", "factor")
            self.forbid("only a load from another member brings moments", "turned", "side")
        if form == layer:
            self._require_one_weight()
        else:
            self.forbid("only a layer with a thickness has one", "unit_weight")
            self.forbid("a load is either a layer or given as a force", "thickness")
            if form != "from":
                self.require("write dead, live or snow", "kind")
        if form == "handrail":
            self.require("the force of a handrail acts at its height, across the member", "height", "at")
        elif form not in ("area", layer):
            self.forbid("only a wall or a handrail has a height", "height")
        if not (self.is_line and self.height) or self.at:
            self.forbid("only a wall along a lintel arches; give its height", "arching")
        if self.arching:
            self.forbid("the triangle stands on the whole span", "start", "end")
        self._require_one_place(form)
        return self

    def _require_one_weight(self) -> None:
        if self.material is None:
            self.require("or name its material", "unit_weight")
            return
        self.forbid("the material has its weight", "unit_weight")
        if self.material.dimension == UNIT_WEIGHT:
            self.require(f"{self.material.key} is weighed by its volume", "thickness")
        else:
            self.forbid(f"the weight of {self.material.key} is that of the whole layer", "thickness")

    def _require_one_place(self, form: str) -> None:
        if form in ("point", "moment"):
            self.forbid("only a distributed load or one from another member has a width", "width")
        if form not in ("point", "from"):
            self.forbid("only a point load has a footprint", "contact")
        if self.at or form in ("point", "moment"):
            self.forbid("a load has either a position (at) or an extent (start, end)", "start", "end")
        if self.is_area:
            self.forbid("an area load has an extent (start, end), not a position", "at")
        ordinates = self.area if form == "area" else self.line
        if ordinates is not None and len(ordinates) not in ((1,) if self.at or self.height else (1, 2)):
            raise RefusalError(form, "give one value, or two for the start and the end of a distributed load")

    def refuse(self, cause: str, *keys: str) -> None:
        """For keys that mean nothing on the type of member that has this load."""
        for key in keys:
            if key in self.origins:
                raise RefusalError(self.origin_of(key), cause)


Loads = Annotated[list[LoadKeys], Field(max_length=MOST_LOADS)]


def sources_of(loads: Sequence[LoadKeys]) -> list[Scalar]:
    return [load.source for load in loads if load.source]

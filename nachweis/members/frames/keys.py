"""The keys of a frame's nodes, bars, supports and loads."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from nachweis.concrete.bars import Faces
from nachweis.keys.fields import (
    AreaLoad,
    BarGroups,
    Distance,
    Factor,
    Length,
    Line,
    LineLoad,
    Load,
    Moment,
    Offset,
    OneOrMore,
    Reference,
    SpacedBar,
    Truth,
    also,
    measure,
    one_of,
)
from nachweis.keys.loads import LoadEntry
from nachweis.keys.model import Model
from nachweis.keys.sections import LayerKeys, SectionKeys, layer_spec
from nachweis.keys.soil import Soil
from nachweis.keys.train import Axles
from nachweis.members.base.bar_rules import Role
from nachweis.members.base.limits import TieKeys
from nachweis.sheet import units
from nachweis.sheet.errors import RefusalError
from nachweis.sheet.values import Quantity

SupportKind = Literal["fixed", "pinned", "roller", "wall", "free"]
LoadKind = Literal["dead", "live", "wind", "snow", "temperature", "shrinkage", "settlement"]
Direction = Literal["down", "up", "right", "left", "normal"]
Kelvin = Annotated[Quantity, measure(units.NUMBER, "15 K", "any")]
Pair = Annotated[list[Offset], Field(min_length=2, max_length=2)]
FORCES = ("down", "up", "right", "left")


class SupportKeys(Model):
    kind: Annotated[SupportKind, one_of(SupportKind)] = Field(
        description="A roller holds y only, a wall x only"
    )
    spring_x: Annotated[Quantity, measure(units.LINE_LOAD, "50 t/cm")] | None = None
    spring_y: Annotated[Quantity, measure(units.LINE_LOAD, "50 t/cm")] | None = None
    spring_rotation: Annotated[Quantity, measure(units.MOMENT, "5000 tm")] | None = Field(
        None, description="Per radian"
    )

    @classmethod
    def from_shorthand(cls, node: object) -> object:
        return {"kind": node}


Support = Annotated[SupportKeys, also({"type": "string"})]


class HaunchKeys(Model):
    node: Reference
    length: Length
    depth: Length = Field(description="Overall, at the node")


class BendKeys(Model):
    bars: SpacedBar = Field(
        description="At 45°, beside the straight bars: those of each bend, and their spacing"
    )
    within: Length = Field(description="From the node")
    node: Reference | None = Field(None, description="Both ends if left out")


class BarKeys(Model):
    id: Reference
    nodes: list[Reference] = Field(min_length=2, max_length=2)
    section: SectionKeys | None = None
    tie: TieKeys | None = Field(None, description="Steel, hinged at both ends")
    hinges: OneOrMore[Reference] = Field(
        default_factory=list, description="The nodes at which this bar is hinged"
    )
    haunches: OneOrMore[HaunchKeys] = Field(default_factory=list)
    bottom: LayerKeys | None = Field(
        None, description="On the right-hand side, from the first node to the second"
    )
    top: LayerKeys | None = None
    stirrups: SpacedBar | None = None
    bent_up: Annotated[OneOrMore[BendKeys], Field(max_length=2)] = Field(default_factory=list)
    use: Annotated[Role, one_of(("post", "beam", "slab"))] | None = Field(
        None, description="Whose detailing rules apply; by its slope and forces if left out"
    )
    distribution: BarGroups | None = Field(None, description="Of a slab or a wall, per metre")
    cover: Length | None = Field(None, description="Clear; a single row of bars implies it")
    buckling_length: Length | None = Field(None, description="From the critical load if left out")
    sideways_length: Length | None = Field(None, description="The buckling length out of the plane")
    braced: Truth = Field(False, description="Buckling out of the plane is securely prevented")

    @property
    def faces(self) -> Faces:
        return layer_spec(self.bottom, is_slab=self.use == "slab"), layer_spec(
            self.top, is_slab=self.use == "slab"
        )

    @model_validator(mode="after")
    def _is_concrete_or_steel(self) -> Self:
        if self.require_one_of("section", "tie") == "tie":
            self.forbid(
                "does not apply to a tie", *(key for key in self.origins if key not in ("id", "nodes", "tie"))
            )
        if self.use != "slab":
            self.forbid("belongs to a bar with use: slab", "distribution")
        if self.braced or self.use == "slab":
            self.forbid("this bar is held sideways", "sideways_length")
        return self


class WallLayerKeys(Model):
    thickness: Length
    conductivity: Factor = Field(description="In kcal/(m·h·K)")
    structural: Truth = Field(False, description="This layer is the bar")


class LayeredWallKeys(Model):
    difference: Kelvin = Field(description="The air at the bottom side less that at the top")
    transfer: list[Factor] = Field(
        min_length=2, max_length=2, description="Of both surfaces, in kcal/(m²·h·K)"
    )
    layers: list[WallLayerKeys] = Field(min_length=1, max_length=20)

    @model_validator(mode="after")
    def _has_its_bar(self) -> Self:
        if sum(layer.structural for layer in self.layers) != 1:
            raise RefusalError("layers", "exactly one layer has structural: true")
        return self


class WaterKeys(Model):
    level: Offset = Field(description="Its y")


class SoilWaterKeys(WaterKeys):
    porosity: Factor
    case: Line = Field("", description="Binds it to the live loads of this case")


class EarthKeys(Model):
    soil: Soil
    ground: Offset = Field(description="The y of its level surface")
    surcharge: AreaLoad | None = None
    groundwater: SoilWaterKeys | None = None
    yields: Truth = Field(False, description="The wall gives way, so that the pressure stays active")

    @model_validator(mode="after")
    def _has_its_water_in_the_soil(self) -> Self:
        if (water := self.groundwater) and water.level.value > self.ground.value:
            raise RefusalError(water.level.origin, "lies above the ground")
        if water and water.porosity.value >= 1:
            raise RefusalError(water.porosity.origin, "is a share below 1")
        return self


_COMPANIONS = {
    **dict.fromkeys(("earth", "water"), ("bar", "side", "strip")),
    "line": ("bar", "direction", "per", "start", "end"),
    "point": ("bar", "node", "direction", "at"),
    **dict.fromkeys((*FORCES, "moment"), ("node",)),
    "width": ("bar", "pressure", "direction"),
    "axles": ("bar",),
    "from": ("bar", "node"),
    "settles": ("node", "direction"),
    **dict.fromkeys(("change", "difference", "wall"), ("bar",)),
}
_OF_KIND = {
    "temperature": ("change", "difference", "wall"),
    "shrinkage": ("change",),
    "settlement": ("settles",),
}


class FrameLoadKeys(LoadEntry):
    sizes = ("line", "point", "moment", "axles", "width", *FORCES)

    kind: Annotated[LoadKind, one_of(LoadKind)] = "dead"
    case: Line = Field("", description="Loads of one kind and case act together")
    bar: OneOrMore[Reference] = Field(default_factory=list)
    node: Reference | None = None
    line: Annotated[OneOrMore[LineLoad], Field(min_length=1, max_length=2)] | None = None
    per: Annotated[str, one_of(("length", "projection"))] = "length"
    start: Distance | None = None
    end: Distance | None = None
    point: Load | None = None
    at: Distance | None = None
    direction: Annotated[Direction, one_of(Direction)] = Field(
        "down", description="Normal is towards the bottom"
    )
    down: Load | None = None
    up: Load | None = None
    right: Load | None = None
    left: Load | None = None
    moment: Moment | None = Field(None, description="Clockwise")
    width: Length | None = Field(None, description="Of the surface that the wind meets")
    pressure: AreaLoad | None = Field(None, description="Of the wind; 125 kg/m2 if left out")
    axles: Axles | None = None
    source: Reference | None = Field(None, alias="from")
    settles: Length | None = None
    change: Kelvin | None = Field(None, description="Either way for temperature; the drop for shrinkage")
    difference: Kelvin | None = Field(None, description="The bottom face less the top face")
    wall: LayeredWallKeys | None = None
    earth: EarthKeys | None = None
    water: WaterKeys | None = None
    side: Annotated[str, one_of(("top", "bottom"))] | None = Field(
        None, description="Where the earth or water lies"
    )
    strip: Length | None = Field(None, description="The width that it presses on; the bar's own if left out")

    @property
    def is_live(self) -> bool:
        """Water cannot grow beyond its level."""
        return super().is_live and self.water is None

    @property
    def form(self) -> str:
        return next((key for key in _COMPANIONS if key in self.origins), "change")

    @model_validator(mode="after")
    def _is_one_load(self) -> Self:
        if self.kind not in ("temperature", "shrinkage") or self.origins.keys() & _COMPANIONS.keys():
            self.require_one_of(*_COMPANIONS)
        form = self.form
        known = {"name", "kind", "case", form, *_COMPANIONS[form]}
        self.forbid(f"does not go with {form}", *(key for key in self.origins if key not in known))
        if form == "from":
            self.forbid("dead and live load are passed on apart", "kind", "case")
        else:
            self.require("write dead, live, wind, snow, temperature, shrinkage or settlement", "kind")
        imposed = {key for keys in _OF_KIND.values() for key in keys}
        if (form in imposed or self.kind in _OF_KIND) and form not in _OF_KIND.get(self.kind, ()):
            raise RefusalError(form, f"does not go with the kind {self.kind}")
        for key, kind in (("width", "wind"), ("axles", "live"), ("earth", "dead")):
            if form == key and self.kind != kind:
                raise RefusalError(key, f"belongs to the kind {kind}")
        if form in ("earth", "water"):
            self.require(f"write top or bottom, the side of the bars on which the {form} lies", "side")
        if form == "water" and self.kind not in ("dead", "live"):
            raise RefusalError(form, "is dead if it is always there, and live otherwise")
        if self.kind == "dead" or form == "axles":
            self.forbid("this load has no case", "case")
        if form not in _OF_KIND["temperature"]:
            self.require_one_of(*(key for key in ("bar", "node") if key in _COMPANIONS[form]))
        if form == "point":
            (self.require if self.bar else self.forbid)("it is the distance along a bar", "at")
        if self.direction == "normal" and not self.bar:
            raise RefusalError("direction", "only a bar has a normal")
        if form == "width" and self.direction not in ("right", "left"):
            raise RefusalError("direction", "the wind blows to the right or to the left")
        return self


class DeflectionKeys(Model):
    bar: Reference | None = Field(None, description="Its largest deflection off its chord")
    node: Reference | None = None
    direction: Annotated[str, one_of(("x", "y"))] = "y"
    limit: Length | None = None

    @model_validator(mode="after")
    def _has_its_place(self) -> Self:
        if self.require_one_of("bar", "node") == "bar":
            self.forbid("a bar deflects across its axis", "direction")
        return self

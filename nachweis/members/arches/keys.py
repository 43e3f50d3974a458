"""The keys of a three-hinged arch."""

from itertools import pairwise
from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from nachweis.keys.fields import (
    Distance,
    Length,
    LineLoad,
    Load,
    Offset,
    OneOrMore,
    SpacedBar,
    Strength,
    Truth,
    measure,
    one_of,
)
from nachweis.keys.loads import LoadEntry
from nachweis.keys.model import Model
from nachweis.keys.sections import LayerKeys, Rectangle
from nachweis.keys.train import Axles
from nachweis.members.base.critical_load import BucklingSafety
from nachweis.members.base.joints import HingeKeys
from nachweis.members.base.limits import TieKeys
from nachweis.members.base.member import ConcreteMember
from nachweis.sheet import units
from nachweis.sheet.errors import RefusalError
from nachweis.sheet.values import Quantity
from nachweis.statics import three_hinged
from nachweis.statics.three_hinged import Arch

Axis = Literal["parabola", "circle"]
Kind = Literal["dead", "live", "snow", "wind"]
Pair = Annotated[list[Distance], Field(min_length=2, max_length=2)]


class ArchLoadKeys(LoadEntry):
    sizes = ("line", "point", "axles")

    kind: Annotated[Kind, one_of(Kind)]
    line: Annotated[OneOrMore[LineLoad], Field(min_length=1, max_length=2)] | None = Field(
        None, description="Per metre of plan; wind per metre of height"
    )
    start: Distance | None = None
    end: Distance | None = None
    point: Load | None = None
    at: Distance | None = None
    axles: Axles | None = None

    @model_validator(mode="after")
    def _is_one_load(self) -> Self:
        form = self.require_one_of("line", "point", "axles")
        (self.require if form == "point" else self.forbid)("it is the place of a point load", "at")
        if form != "line" or self.kind == "wind":
            self.forbid("only a vertical line load has an extent", "start", "end")
        if self.kind == "wind" and len(self.line or ()) != 1:
            raise RefusalError(form, "wind is one line load per metre of height")
        if form == "axles" and self.kind != "live":
            raise RefusalError("axles", "belong to the kind live")
        return self


class ArchSectionKeys(Model):
    at: Length = Field(description="From the left springing")
    kern: Pair | None = Field(None, description="The lower and the upper kern point above the chord")


class ArchKeys(ConcreteMember, HingeKeys):
    span: Length
    rise: Length | None = Field(None, description="Of the middle hinge above the chord")
    hinge: Length | None = Field(None, description="From the left springing; at mid-span if left out")
    step: Offset | None = Field(None, description="The right springing above the left")
    axis: Annotated[Axis, one_of(Axis)] = "parabola"
    points: list[Pair] | None = Field(
        None, max_length=200, description="x and the height above the chord, between the springings"
    )
    section: Rectangle
    tie: TieKeys | None = None
    bottom: LayerKeys | None = None
    top: LayerKeys | None = None
    stirrups: SpacedBar | None = None
    cover: Length | None = Field(None, description="Clear; a single row of bars implies it")
    buckling_length: Length | None = Field(
        None, description="In the plane; from the critical load if left out"
    )
    sideways_length: Length | None = Field(None, description="The buckling length out of the plane")
    braced: Truth = Field(False, description="Buckling out of the plane is securely prevented")
    safety: BucklingSafety | None = None
    allowable: Strength | None = Field(None, description="The edge stress of an arch without steel")
    allowable_tension: Annotated[Quantity, measure(units.STRESS, "3 kg/cm2")] | None = Field(
        None, description="None if left out"
    )
    sections: list[ArchSectionKeys] = Field(
        default_factory=list, max_length=20, description="To be derived in full"
    )
    loads: list[ArchLoadKeys] = Field(default_factory=list, max_length=200)
    self_weight: Truth = True
    anchored: OneOrMore[Annotated[str, one_of(("A", "B"))]] = Field(
        default_factory=list, description="Springings that are held down"
    )

    def live_area_load(self) -> None:
        return None

    @model_validator(mode="after")
    def _is_an_arch(self) -> Self:
        span = self.span.value
        if self.require_one_of("rise", "points") == "points":
            self.forbid("the points give the axis", "axis")
        if self.rise and self.axis == "circle":
            self.forbid(
                "a circle has level springings and its hinge at the crown; give points otherwise",
                "hinge",
                "step",
            )
            if self.rise.value > span / 2:
                raise RefusalError("rise", "must not be more than half the span")
        if self.braced:
            self.forbid("this arch is held sideways", "sideways_length")
        if self.bottom or self.top:
            self.forbid(
                "the Bestimmungen give the stresses of a reinforced arch", "allowable", "allowable_tension"
            )
        for place in filter(
            None, [self.hinge, *(section.at for section in self.sections), *(x for x, _ in self.points or ())]
        ):
            if not 0 < place.value < span:
                raise RefusalError(place.origin, "must lie between the springings")
        for (before, _), (x, _) in pairwise(self.points or ()):
            if x.value <= before.value:
                raise RefusalError(x.origin, "must lie to the right of the point before it")
        for load in self.loads:
            start, end = load.start.value if load.start else 0, (load.at or load.end or self.span).value
            if end > span or (load.line and start >= end):
                raise RefusalError(load.origin_of("kind"), "the load does not lie within the span")
        arch = self.arch()
        if arch.shape(arch.hinge)[0] < span / 100:
            raise RefusalError(
                "rise" if self.rise else "points",
                "the hinge lies almost on the chord, so the arch is a mechanism",
            )
        return self

    def arch(self) -> Arch:
        span, step = self.span.value, self.step.value if self.step else 0.0
        hinge = self.hinge.value if self.hinge else span / 2
        if self.rise is None:
            shape = three_hinged.polygon(
                [(0, 0), *((x.value, y.value) for x, y in self.points or ()), (span, 0)], step
            )
        elif self.axis == "circle":
            shape = three_hinged.circle(span, self.rise.value)
        else:
            shape = three_hinged.parabola(span, hinge, self.rise.value, step)
        return Arch(span, hinge, step, shape)

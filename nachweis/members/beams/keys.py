"""The keys of a slab or beam."""

from typing import Annotated, Literal, Self

from pydantic import BeforeValidator, Field, model_validator

from nachweis.concrete.bars import LayerSpec
from nachweis.keys.fields import (
    BarGroups,
    Count,
    Length,
    Number,
    OneOrMore,
    SpacedBar,
    SteelArea,
    Truth,
    also,
    one_of,
    read_truth_or_bars,
    scalar,
)
from nachweis.keys.model import Model
from nachweis.keys.nodes import Scalar, fold
from nachweis.keys.sections import LayerKeys, require_counted
from nachweis.members.base.member import ConcreteMember
from nachweis.members.base.span.keys import Cantilevers, End, Lengths, SystemKeys
from nachweis.sheet.errors import RefusalError

ReactionModel = Literal["simple", "continuous"]
ShearLoad = Literal["full_load", "envelope"]


class RunningLayer(LayerKeys):
    through: Annotated[bool | BarGroups, scalar(read_truth_or_bars, {"type": ["boolean", "string"]})] = Field(
        False,
        description="true, or those bars that run on: top bars through the spans, bottom bars over the supports",
    )

    def through_spec(self, *, is_slab: bool) -> LayerSpec | None:
        if isinstance(self.through, bool):
            return self.spec(is_slab=is_slab) if self.through else None
        if not is_slab:
            require_counted(self.through)
        return LayerSpec(self.axis, tuple(self.through))


class TopLayer(RunningLayer):
    reach: Annotated[OneOrMore[Length], Field(min_length=1, max_length=2)] | None = Field(
        None, description="From the support into the span: one length, or left and right"
    )


def none_as_nothing(node: object) -> object:
    return None if isinstance(node, Scalar) and fold(node) == "none" else node


OptionalTop = Annotated[TopLayer | None, BeforeValidator(none_as_nothing), also({"const": "none"})]


class Placed(Model):
    """Steel that lies at both ends of every span, unless it says otherwise."""

    span: Count | None = Field(None, description="Only in this span, counted from 1")
    side: Annotated[End, one_of(End)] | None = Field(None, description="Only at this end of the span")

    def lies_in(self, span: int, end: End) -> bool:
        return (self.span is None or self.span == span) and self.side in (None, end)


class Stirrups(Placed):
    bars: SpacedBar
    within: Length | None = Field(None, description="Only up to this distance from the support")

    @classmethod
    def from_shorthand(cls, node: object) -> object:
        return {"bars": node}

    @model_validator(mode="after")
    def _side_has_a_zone(self) -> Self:
        if self.side:
            self.require("stirrups at one end need the length of their zone", "within")
        return self


class BentUp(Placed):
    bars: BarGroups = Field(description="Of each bend")
    at: Lengths = Field(description="From the support to where each bend crosses mid-depth")
    extra: Truth = Field(False, description="Separate shear bars, not taken from the bottom steel")


SpliceKind = Literal["lap", "weld", "coupler"]


class SpliceKeys(Model):
    kind: Annotated[SpliceKind, one_of(SpliceKind)]
    diameter: Length
    length: Length | None = Field(None, description="Of a lap")
    per_section: Number | None = Field(None, description="How many splices lie in one section")
    extra: SteelArea | None = Field(None, description="The extra bars at a weld")


class TaperedCantilevers(Cantilevers):
    tip_depth: Length | None = Field(None, description="The depth falls evenly to this at the free end")
    root_depth: Length | None = Field(None, description="At the support, if not that of the member")

    @model_validator(mode="after")
    def _tapers(self) -> Self:
        if self.root_depth:
            self.require("a cantilever with a depth of its own tapers from root to tip", "tip_depth")
        return self


class HaunchKeys(Model):
    width: Length = Field(description="Its length along the span, from the axis of the support")
    depth: Length | None = Field(None, description="What it adds to the depth at that axis")
    web: Length | None = Field(None, description="What it adds to the width of a beam's web at that axis")

    @model_validator(mode="after")
    def _adds_something(self) -> Self:
        if not self.web:
            self.require("a haunch adds depth, or width to the web", "depth")
        return self


Haunches = OneOrMore[Annotated[HaunchKeys | None, BeforeValidator(none_as_nothing), also({"const": "none"})]]


class SpanningKeys(SystemKeys, ConcreteMember):
    cantilevers: TaperedCantilevers | None = None
    haunch: Haunches = Field(default_factory=list, description="One for all supports, or one for each")
    haunch_stiffness: Truth = Field(
        False, description="The haunches count in the distribution of the moments"
    )
    monolithic: Truth = Field(False, description="Cast with its supports, which reduces hogging in the spans")
    bottom: OneOrMore[RunningLayer] = Field(default_factory=list, description="One for all spans, or a list")
    top: OneOrMore[OptionalTop] = Field(default_factory=list, description="One for all supports, or a list")
    stirrups: OneOrMore[Annotated[Stirrups, also({"type": "string"})]] = Field(default_factory=list)
    bent_up: Annotated[OneOrMore[BentUp], Field(max_length=200)] = Field(default_factory=list)
    cover: Length | None = Field(None, description="Clear; a single row of bars implies it")
    splices: Annotated[OneOrMore[SpliceKeys], Field(max_length=100)] = Field(default_factory=list)
    ballast: Length | None = Field(None, description="Under railway track")
    openings: Truth | None = Field(None, description="Under railway track: whether the web has any")
    shear_from: Annotated[ShearLoad, one_of(ShearLoad)] | None = Field(
        None, description="Full load where § 17.12 allows it"
    )
    reactions: Annotated[ReactionModel, one_of(ReactionModel)] = Field(
        "simple", description="Which are passed on"
    )

    @model_validator(mode="after")
    def _has_its_steel(self) -> Self:
        self.require_one_or(self.span_count, "span", "bottom")
        for placed in (*self.stirrups, *self.bent_up):
            if placed.span and placed.span > self.span_count:
                raise RefusalError(placed.origin_of("span"), f"the member has {self.span_count} spans")
        if self.haunch_stiffness:
            self.require("without haunches the stiffness is even", "haunch")
        return self

"""The keys of a slab or beam."""

from typing import Annotated, Literal, Self

from pydantic import BeforeValidator, Field, model_validator

from nachweis.concrete.bars import LayerSpec
from nachweis.keys.fields import (
    BarGroups,
    Count,
    Distance,
    Length,
    Number,
    OneOrMore,
    Reference,
    SpacedBar,
    SteelArea,
    Truth,
    also,
    one_of,
    read_truth_or_bars,
    scalar,
)
from nachweis.keys.loads import Loads
from nachweis.keys.model import Model
from nachweis.keys.nodes import Scalar, fold
from nachweis.keys.sections import LayerKeys, require_counted
from nachweis.members.base.member import ConcreteMember
from nachweis.sheet.errors import RefusalError

MOST_SPANS = 100
End = Literal["left", "right"]
Ends = Literal["left", "right", "both"]
ReactionModel = Literal["simple", "continuous"]
ShearLoad = Literal["full_load", "envelope"]
Lengths = Annotated[OneOrMore[Length], Field(min_length=1, max_length=MOST_SPANS + 1)]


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


def _none_as_nothing(node: object) -> object:
    return None if isinstance(node, Scalar) and fold(node) == "none" else node


OptionalTop = Annotated[TopLayer | None, BeforeValidator(_none_as_nothing), also({"const": "none"})]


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


class Cantilevers(Model):
    left: Length | None = None
    right: Length | None = None


class SpanningKeys(ConcreteMember):
    spans: Lengths | None = None
    clear_span: Lengths | None = Field(None, description="One, or a list with bearing")
    bearing: Lengths | None = Field(None, description="The width of the supports: one for all, or a list")
    cantilevers: Cantilevers | None = None
    fixed_ends: Annotated[Ends, one_of(Ends)] | None = None
    hinges: OneOrMore[Length] = Field(default_factory=list, description="From the left end")
    monolithic: Truth = Field(False, description="Cast with its supports, which reduces hogging in the spans")
    bottom: OneOrMore[RunningLayer] = Field(default_factory=list, description="One for all spans, or a list")
    top: OneOrMore[OptionalTop] = Field(default_factory=list, description="One for all supports, or a list")
    stirrups: OneOrMore[Annotated[Stirrups, also({"type": "string"})]] = Field(default_factory=list)
    bent_up: Annotated[OneOrMore[BentUp], Field(max_length=200)] = Field(default_factory=list)
    cover: Length | None = Field(None, description="Clear; a single row of bars implies it")
    splices: Annotated[OneOrMore[SpliceKeys], Field(max_length=100)] = Field(default_factory=list)
    ballast: Length | None = Field(None, description="Under railway track")
    openings: Truth | None = Field(None, description="Under railway track: whether the web has any")
    loads: Loads = Field(default_factory=list)
    self_weight: Truth = True
    shear_from: Annotated[ShearLoad, one_of(ShearLoad)] | None = Field(
        None, description="Full load where § 17.12 allows it"
    )
    reactions: Annotated[ReactionModel, one_of(ReactionModel)] = Field(
        "simple", description="Which are passed on"
    )
    anchored: OneOrMore[Reference] = Field(default_factory=list, description="Supports that are held down")
    stations: Annotated[OneOrMore[Distance], Field(max_length=200)] = Field(
        default_factory=list, description="Places at which M and Q are printed"
    )

    @property
    def span_count(self) -> int:
        return len(self.spans or self.clear_span or ())

    @model_validator(mode="after")
    def _is_one_system(self) -> Self:
        arms = self.cantilevers or Cantilevers.model_construct()
        if self.cantilevers and not (self.spans or self.clear_span):
            if bool(arms.left) == bool(arms.right):
                raise RefusalError(
                    "cantilevers", "without a span the member is one cantilever from a fixed support"
                )
            self.forbid("a lone cantilever is fixed in any case", "fixed_ends")
        else:
            self.require_one_of("spans", "clear_span")
        if self.span_count > MOST_SPANS:
            raise RefusalError("spans" if self.spans else "clear_span", f"the limit is {MOST_SPANS} spans")
        if self.clear_span and self.span_count > 1:
            self.require("the spans run between the centres of the supports", "bearing")
        if (arms.left and self.fixed_ends in ("left", "both")) or (
            arms.right and self.fixed_ends in ("right", "both")
        ):
            raise RefusalError(
                "fixed_ends",
                "an end with a cantilever cannot be fixed; make the cantilever a member of its own",
            )
        if not (self.loads or self.self_weight):
            raise RefusalError("loads", "is missing: without self weight the member would carry nothing")
        self.require_one_or(self.span_count, "span", "bottom")
        self.require_one_or(self.span_count + 1, "support", "bearing")
        for placed in (*self.stirrups, *self.bent_up):
            if placed.span and placed.span > self.span_count:
                raise RefusalError(placed.origin_of("span"), f"the member has {self.span_count} spans")
        return self

    def require_one_or(self, count: int, what: str, key: str) -> None:
        if (given := len(getattr(self, key) or ())) not in (0, 1, count):
            raise RefusalError(
                key, f"has {given} entries; give one for all, or one for each {what} ({count})"
            )

"""The keys of the static system and the loads."""

from collections.abc import Sequence
from typing import Annotated, Literal, Self, TypeVar

from pydantic import Field, model_validator

from nachweis.keys.fields import (
    Distance,
    Length,
    OneOrMore,
    Reference,
    Spans,
    Truth,
    also,
    as_scalar,
    measure,
)
from nachweis.keys.german import in_english
from nachweis.keys.loads import Loads, sources_of
from nachweis.keys.model import Model
from nachweis.keys.nodes import Scalar, fold, not_one_of
from nachweis.keys.numerals import read_quantity
from nachweis.members.base.member import Member
from nachweis.sheet.errors import RefusalError
from nachweis.sheet.record import Record
from nachweis.sheet.units import NUMBER
from nachweis.sheet.values import Quantity

MOST_SPANS = 100
End = Literal["left", "right"]
Lengths = Annotated[OneOrMore[Length], Field(min_length=1, max_length=MOST_SPANS + 1)]
SpanLengths = Annotated[Spans, Field(min_length=1, max_length=MOST_SPANS + 1)]
Fixity = Annotated[Quantity, measure(NUMBER, "50 %")]
_ENDS = {"left": ["left"], "right": ["right"], "both": ["left", "right"]}
_NO_SHARE = "is a share of full fixity, above 0 and up to 100 %"

Item = TypeVar("Item")


def nth(items: Sequence[Item], index: int) -> Item:
    """Of a list that has one entry for all, or one for each."""
    return items[index if len(items) > 1 else 0]


class Cantilevers(Model):
    left: Length | None = None
    right: Length | None = None


class FixedEnds(Model):
    left: Fixity | None = Field(None, description="Its share of the moment under full fixity")
    right: Fixity | None = Field(None, description="Its share of the moment under full fixity")

    @classmethod
    def from_shorthand(cls, node: object) -> object:
        text = as_scalar(node)
        if (word := in_english(text, _ENDS) or fold(text)) in _ENDS:
            return dict.fromkeys(_ENDS[word], Scalar("100 %", text.origin))
        if not any(map(str.isdigit, text)):
            raise ValueError(not_one_of(text, "value", [*_ENDS, "50 %"]))
        if not 0 < read_quantity(text, text.origin, NUMBER, "50 %").value <= 1:
            raise ValueError(_NO_SHARE)
        return dict.fromkeys(_ENDS["both"], text)

    @model_validator(mode="after")
    def _are_shares(self) -> Self:
        for share in filter(None, (self.left, self.right)):
            if share.value > 1:
                raise RefusalError(share.origin, _NO_SHARE)
        return self


class SystemKeys(Member):
    spans: SpanLengths | None = Field(
        None, description="Between the centres of the supports; 9 x 2.00 m for nine"
    )
    clear_span: SpanLengths | None = Field(None, description="One, or a list with bearing")
    bearing: Lengths | None = Field(None, description="The width of the supports: one for all, or a list")
    cantilevers: Cantilevers | None = None
    fixed_ends: (
        Annotated[FixedEnds, also({"type": ["string", "number"], "examples": [*_ENDS, "50 %"]})] | None
    ) = Field(None, description="left, right or both; or the share by which both or each are fixed")
    hinges: OneOrMore[Length] = Field(default_factory=list, description="From the left end")
    loads: Loads = Field(default_factory=list)
    self_weight: Truth = True
    anchored: OneOrMore[Reference] = Field(default_factory=list, description="Supports that are held down")
    stations: Annotated[OneOrMore[Distance], Field(max_length=200)] = Field(
        default_factory=list, description="Places at which M and Q are printed"
    )

    @property
    def span_count(self) -> int:
        return len(self.spans or self.clear_span or ())

    def can_recover(self, record: Record) -> bool:
        return False

    def sources(self) -> list[Scalar]:
        return sources_of(self.loads)

    @model_validator(mode="after")
    def _is_one_system(self) -> Self:
        self.require_system()
        return self

    def require_system(self) -> None:
        arms = self.cantilevers or Cantilevers.blank()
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
        fixed = self.fixed_ends or FixedEnds.blank()
        if (arms.left and fixed.left) or (arms.right and fixed.right):
            raise RefusalError(
                "fixed_ends",
                "an end with a cantilever cannot be fixed; make the cantilever a member of its own",
            )
        if any(share and share.value < 1 for share in (fixed.left, fixed.right)):
            self.forbid("a member with hinges is either free or fully fixed at its ends", "hinges")
        if not (self.loads or self.self_weight):
            raise RefusalError("loads", "is missing: without self weight the member would carry nothing")
        self.require_one_or(self.span_count + 1, "support", "bearing")

    def require_one_or(self, count: int, what: str, key: str) -> None:
        if (given := len(getattr(self, key) or ())) not in (0, 1, count):
            choices = f", or one for each {what} ({count})" if count > 1 else ""
            raise RefusalError(key, f"has {given} entries; give one{' for all' * bool(choices)}{choices}")

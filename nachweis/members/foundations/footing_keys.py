"""The keys of a footing."""

from typing import Self

from pydantic import Field, model_validator

from nachweis.keys.fields import BarGroups, Count, Friction, Length, Moment, Strength, Truth
from nachweis.keys.loads import Loads
from nachweis.keys.sections import LayerKeys, Rectangle
from nachweis.members.base.member import ConcreteMember
from nachweis.members.base.open_joint import OpenShare
from nachweis.members.foundations.stability import SafetyKeys


class FootingKeys(ConcreteMember):
    length: Length = Field(description="M bends along the length; across the wall of a strip footing")
    width: Length = Field(description="Of a strip footing, the length of wall that it stands for")
    depth: Length | None = None
    allowable: Strength | None = Field(None, description="The soil pressure")
    loads: Loads = Field(min_length=1)
    count: Count = Field(1, description="How many like footings there are, for the balance of the loads")
    self_weight: Truth = True
    M: Moment | None = Field(None, description="About the centre of the base, on top of what arrives")
    M_across: Moment | None = Field(None, description="The same along the width")
    base_friction: Friction | None = None
    safety: SafetyKeys | None = None
    open_joint: OpenShare = None
    column: Rectangle | None = Field(
        None, description="Its depth lies along the length; from above if left out"
    )
    wall: Length | None = Field(None, description="The thickness of the wall on a strip footing")
    bottom: LayerKeys | None = Field(None, description="Along the length, per metre")
    bottom_across: LayerKeys | None = Field(None, description="Along the width, per metre")
    top: LayerKeys | None = Field(None, description="Each way, per metre; for a side that lifts")
    distribution: BarGroups | None = Field(None, description="Along the wall of a strip footing")
    allowable_tension: Strength | None = Field(None, description="Of a footing without steel")

    @model_validator(mode="after")
    def _is_one_footing(self) -> Self:
        if self.self_weight:
            self.require("the self weight needs it", "depth")
        if self.wall:
            self.forbid("a strip footing spans across its wall alone", "column", "bottom_across", "M_across")
        else:
            self.forbid("belongs to a strip footing, which has a wall", "distribution")
        if self.allowable_tension:
            self.forbid(
                "a footing with allowable_tension has no steel",
                "bottom",
                "bottom_across",
                "top",
                "distribution",
            )
        return self

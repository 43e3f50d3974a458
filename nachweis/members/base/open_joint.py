"""A joint without tension that opens, against the share that the author allows."""

from typing import Annotated, NamedTuple

from pydantic import Field

from nachweis.keys.fields import measure
from nachweis.members.base.limits import AUTHORS, NOT_GIVEN
from nachweis.sheet import units
from nachweis.sheet.errors import RefusalError
from nachweis.sheet.registry import check
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.values import Quantity
from nachweis.sheet.verdicts import Finding, at_most, missing, required
from nachweis.statics.base_pressure import LIFTS_OFF, BasePressure

OpenShare = Annotated[
    Annotated[Quantity, measure(units.NUMBER, "50 %", "not negative")] | None,
    Field(description="The share of the joint that may open"),
]


class OpenJoint(NamedTuple):
    pressure: BasePressure
    limit: Quantity | None


class OpenBed(OpenJoint):
    """In masonry."""


@check("compression.open_joint", OpenBed, AUTHORS, "Klaffende Fuge", "Open joint")
@check("soil.open_joint", OpenJoint, AUTHORS, "Klaffende Fuge", "Open joint")
def open_joint(sheet: Sheet, joint: OpenJoint) -> Finding | None:
    if joint.pressure.least:
        return None
    if joint.pressure.largest is None:
        return required(False, LIFTS_OFF)
    share = joint.pressure.opened_share(sheet)
    if joint.limit is None:
        return missing("open_joint", NOT_GIVEN)
    if joint.limit.value >= 1:
        raise RefusalError(joint.limit.origin, "is a share of the joint; write it like 50 %")
    return at_most(share, sheet.given(share.symbol.variant("zul"), joint.limit))

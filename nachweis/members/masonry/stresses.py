"""What masonry may carry, and its checks."""

from typing import Annotated, NamedTuple

from pydantic import Field

from nachweis.concrete import symbols as sym
from nachweis.keys.fields import Factor, Strength, also
from nachweis.members.base.open_joint import OpenBed
from nachweis.members.base.period import ALLOWABLE, SIGMA, AllowableKeys, within
from nachweis.sheet.expression import exceeds
from nachweis.sheet.registry import NORMAL_STRESSES, check
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.text import Text
from nachweis.sheet.values import Quantity, Value
from nachweis.sheet.verdicts import Finding, at_most, exempt, missing, required
from nachweis.statics.base_pressure import BasePressure

EDGE_STRESSES = SIGMA, SIGMA.variant("min", Text("Kleinste Randspannung", "Least edge stress"))
MASONRY = Text("Mauerwerk", "Masonry")
_TOO_SLENDER = Text(
    "So schlankes Mauerwerk braucht eine abgeminderte Spannung; anzugeben ist, bis zu welcher Schlankheit sie gilt",
    "Masonry as slender as this needs a reduced stress; give the slenderness up to which it holds",
)
_HOLDS = Text(
    "Die zulässige Spannung gilt für diese Schlankheit", "The allowable stress holds for this slenderness"
)


class MasonryStresses(AllowableKeys):
    family, chief = "masonry", "compression"

    compression: Strength | None = None
    bearing: Strength | None = Field(None, description="Under a beam's end; that in compression if left out")
    slenderness: Factor | None = Field(None, description="Up to which the stress in compression holds")


Stresses = Annotated[
    MasonryStresses, also({"type": "string", "examples": ["10 kg/cm2", "Bavaria 1918 hard brick"]})
]


class Bed(NamedTuple):
    pressure: BasePressure


class Seat(NamedTuple):
    """`stress` is None where the load falls outside it."""

    stress: Value | None
    limit: Value | None


class Slenderness(NamedTuple):
    ratio: Value
    limit: Quantity | None


SUBJECTS = (Bed, OpenBed, Slenderness)
_OUTSIDE = Text(
    "Die Last fällt aus dem Querschnitt, oder sie zieht", "The load falls outside the section, or it pulls"
)


@check("compression.masonry", Bed, ALLOWABLE, "Kantenpressung des Mauerwerks", "Edge stress of the masonry")
def edge_stress(sheet: Sheet, bed: Bed) -> Finding:
    largest = bed.pressure.largest
    return within(largest, bed.pressure.allowable, "allowable") if largest else required(False, _OUTSIDE)


@check("compression.seat", Seat, ALLOWABLE, "Pressung unter dem Auflager", "Bearing under a support")
def seat_stress(sheet: Sheet, seat: Seat) -> Finding:
    return within(seat.stress, seat.limit, "allowable") if seat.stress else required(False, _OUTSIDE)


@check("stability.slenderness", Slenderness, ALLOWABLE, "Schlankheit", "Slenderness", guards=NORMAL_STRESSES)
def slenderness(sheet: Sheet, shape: Slenderness) -> Finding:
    limit = (
        sheet.given(sym.slenderness_max, shape.limit)
        if shape.limit
        else sheet.limit(sym.slenderness_max, "slenderness")
    )
    if not exceeds(shape.ratio.value, limit.value):
        return exempt(shape.ratio, limit, _HOLDS)
    return at_most(shape.ratio, limit) if shape.limit else missing("allowable.slenderness", _TOO_SLENDER)


def verify_bed(sheet: Sheet, pressure: BasePressure, open_joint: Quantity | None) -> None:
    sheet.verify(Bed(pressure))
    if pressure.largest:
        sheet.verify(OpenBed(pressure, open_joint))

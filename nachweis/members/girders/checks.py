"""The checks of an elastic beam."""

import re
from dataclasses import replace
from typing import Annotated, NamedTuple

from nachweis.keys.fields import scalar
from nachweis.keys.nodes import Scalar, quoted
from nachweis.keys.numerals import read_quantity
from nachweis.members.base.limits import AUTHORS, NOT_GIVEN
from nachweis.members.base.period import ALLOWABLE, within
from nachweis.sheet.expression import exceeds
from nachweis.sheet.modes import mode
from nachweis.sheet.registry import NORMAL_STRESSES, check
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.symbols import symbol
from nachweis.sheet.text import Text
from nachweis.sheet.units import NUMBER
from nachweis.sheet.values import Quantity, Value
from nachweis.sheet.verdicts import Finding, at_most, missing

DEFLECTION = mode("deflection", "Durchbiegung", "Deflection")
BEARING = mode("bearing", "Auflager", "Bearing")
SIDEWAYS = mode("stability.sideways", "Seitliches Ausweichen", "Sideways buckling", guards=NORMAL_STRESSES)
TAU = symbol("tau", "kg/cm2", "Schubspannung", "Shear stress")
TAU_ZUL = symbol("tau_zul", "kg/cm2", "Zulässige Schubspannung", "Allowable shear stress")
_LIMIT = symbol("f_zul", "cm", "Zulässige Durchbiegung", "Allowable deflection")
_NO_SIZE = Text("Das Maß ist nicht angegeben", "The size is not given")
_LEAST_DIVISOR = 20


def _read_divisor(text: Scalar) -> Quantity:
    match = re.fullmatch(r"(?:[lL1] ?/ ?)?([0-9]+)", text.strip())
    if match is None or int(match[1]) < _LEAST_DIVISOR:
        raise ValueError(f"expected a fraction of the span like l/300, not {quoted(text)}")
    divisor = read_quantity(match[1], text.origin, NUMBER, "l/300")
    return replace(divisor, written=f"l/{divisor.written}")


Divisor = Annotated[Quantity, scalar(_read_divisor, {"type": ["string", "integer"], "examples": ["l/300"]})]


class Stress(NamedTuple):
    value: Value
    limit: Value | None


class EdgeStress(Stress):
    pass


class BearingStress(Stress):
    pass


class WallStress(Stress):
    pass


class ShearStress(NamedTuple):
    tau: Value
    limit: Value | None
    is_bound: bool = False
    """The limit only stands in for one that the file does not give."""


class Sag(NamedTuple):
    f: Value
    length: Value
    divisor: Value | None


class UnknownShear(NamedTuple):
    key: str


class UnknownBearing(NamedTuple):
    key: str


@check("bending.stress", EdgeStress, ALLOWABLE, "Biegung", "Bending")
def edge_stress(sheet: Sheet, stress: EdgeStress) -> Finding:
    return within(*stress, "allowable")


@check("shear.stress", ShearStress, ALLOWABLE, "Schub", "Shear")
def shear_stress(sheet: Sheet, stress: ShearStress) -> Finding:
    is_beyond = stress.is_bound and stress.limit and exceeds(stress.tau.value, stress.limit.value)
    return within(stress.tau, None if is_beyond else stress.limit, "allowable.shear")


@check("bearing.stress", BearingStress, ALLOWABLE, "Pressung am Auflager", "Bearing at the support")
def bearing_stress(sheet: Sheet, stress: BearingStress) -> Finding:
    return within(*stress, "allowable.bearing")


@check("bearing.wall", WallStress, ALLOWABLE, "Pressung des Mauerwerks", "Pressure on the wall")
def wall_stress(sheet: Sheet, stress: WallStress) -> Finding:
    return within(*stress, "allowable.wall")


@check("shear.stress", UnknownShear, ALLOWABLE, "Schub", "Shear")
def unknown_shear(sheet: Sheet, size: UnknownShear) -> Finding:
    return missing(size.key, _NO_SIZE)


@check("bearing.stress", UnknownBearing, ALLOWABLE, "Pressung am Auflager", "Bearing at the support")
def unknown_bearing(sheet: Sheet, size: UnknownBearing) -> Finding:
    return missing(size.key, _NO_SIZE)


@check("deflection.span", Sag, AUTHORS, "Durchbiegung", "Deflection")
def deflection(sheet: Sheet, sag: Sag) -> Finding:
    if sag.divisor is None:
        return missing("deflection", NOT_GIVEN)
    return at_most(sag.f, sheet.step(_LIMIT, sag.length / sag.divisor, AUTHORS))

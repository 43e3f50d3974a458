"""The principal stresses at one point of a gate's plating, and their check."""

from typing import NamedTuple

from nachweis.sheet.expression import PI, ZERO, Expr, atan, maximum, sqrt
from nachweis.sheet.registry import check
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.symbols import symbol
from nachweis.sheet.text import Text
from nachweis.sheet.values import Value
from nachweis.sheet.verdicts import Finding, at_most, missing

_STRESS = "kg/cm2"
SIGMA_X = symbol("sigma_x", _STRESS, "Normalspannung in Längsrichtung", "Normal stress lengthwise")
SIGMA_Y = symbol("sigma_y", _STRESS, "Normalspannung in Querrichtung", "Normal stress crosswise")
TAU = symbol("tau", _STRESS, "Schubspannung", "Shear stress")
SIGMA_ZUL = symbol("sigma_zul", _STRESS, "Zulässige Beanspruchung", "Allowable stress")
PITCH = symbol("t_N", "mm", "Nietteilung", "Rivet pitch")
HOLE = symbol("d_N", "mm", "Nietlochdurchmesser", "Diameter of the rivet hole")
_SIGMA_M = symbol("sigma_m", _STRESS, "Mittlere Normalspannung", "Mean normal stress")
_TAU_MAX = symbol("tau_max", _STRESS, "Halbmesser des Spannungskreises", "Radius of Mohr's circle")
_SIGMA_1 = symbol("sigma_1", _STRESS, "Größere Hauptspannung", "Larger principal stress")
_SIGMA_2 = symbol("sigma_2", _STRESS, "Kleinere Hauptspannung", "Smaller principal stress")
_ALPHA = symbol(
    "alpha", "°", "Richtung der größeren Hauptspannung gegen x", "Direction of the larger one from x"
)
_TENSION = symbol("sigma_tension", _STRESS, "Maßgebende Zugspannung", "Governing tension", "sigma_z")
_COMPRESSION = symbol(
    "sigma_compression", _STRESS, "Maßgebende Druckspannung", "Governing compression", "sigma_d"
)

_LARGEST_STRESS = Text(
    "Die Blechhaut wird mit der größten Hauptspannung nachgewiesen, nicht mit einer Vergleichsspannung. "
    "Ermüdung ist nicht untersucht.",
    "Plating is checked by its largest principal stress, not by an equivalent stress. "
    "Fatigue is not examined.",
)
_NO_ALLOWABLE = Text("Die zulässige Beanspruchung ist nicht angegeben", "The allowable stress is not given")


class PlaneStress(NamedTuple):
    sigma_x: Value
    sigma_y: Value
    tau: Value
    sigma_m: Value
    tau_max: Value
    sigma_1: Value
    sigma_2: Value
    alpha: Value


class Rivets(NamedTuple):
    pitch: Value
    hole: Value

    def on_net_section(self, stress: Expr) -> Expr:
        return stress * self.pitch / (self.pitch - self.hole)


class PlatingPoint(NamedTuple):
    tension: Value
    compression: Value
    allowable: Value | None


def principal_stresses(sheet: Sheet, sigma_x: Value, sigma_y: Value, tau: Value) -> PlaneStress:
    sheet.assume(_LARGEST_STRESS)
    sigma_m = sheet.step(_SIGMA_M, (sigma_x + sigma_y) / 2, "principal_stress")
    tau_max = sheet.step(_TAU_MAX, sqrt(((sigma_x - sigma_y) / 2) ** 2 + tau**2), "principal_stress")
    sigma_1 = sheet.step(_SIGMA_1, sigma_m + tau_max, "principal_stress")
    sigma_2 = sheet.step(_SIGMA_2, sigma_m - tau_max, "principal_stress")
    if tau.value:
        direction = atan((sigma_1 - sigma_x) / tau)
    elif sigma_x.value >= sigma_y.value:
        direction = ZERO
    else:
        direction = PI / 2
    alpha = sheet.step(_ALPHA, direction, "principal_stress")
    return PlaneStress(sigma_x, sigma_y, tau, sigma_m, tau_max, sigma_1, sigma_2, alpha)


def governing_tension(sheet: Sheet, stress: PlaneStress, rivets: Rivets | None) -> Value:
    pull = maximum(stress.sigma_1, 0)
    if rivets:
        return sheet.step(_TENSION, rivets.on_net_section(pull), "rivet_holes")
    return sheet.step(_TENSION, pull, "principal_stress")


def governing_compression(sheet: Sheet, stress: PlaneStress) -> Value:
    return sheet.step(_COMPRESSION, maximum(-stress.sigma_2, 0), "principal_stress")


def within_allowable(stress: Value, allowable: Value | None) -> Finding:
    return missing("allowable", _NO_ALLOWABLE) if allowable is None else at_most(stress, allowable)


@check("principal_stress.tension", PlatingPoint, "plating.allowable", "Hauptzugspannung", "Principal tension")
def tension(sheet: Sheet, point: PlatingPoint) -> Finding:
    return within_allowable(point.tension, point.allowable)


@check(
    "principal_stress.compression",
    PlatingPoint,
    "plating.allowable",
    "Hauptdruckspannung",
    "Principal compression",
)
def compression(sheet: Sheet, point: PlatingPoint) -> Finding:
    return within_allowable(point.compression, point.allowable)

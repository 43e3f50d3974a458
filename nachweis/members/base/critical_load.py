"""The factor on the axial forces at which a structure buckles."""

from typing import NamedTuple

from pydantic import Field

from nachweis.keys.fields import Factor
from nachweis.keys.model import Model
from nachweis.members.base.limits import safe_against
from nachweis.members.base.modes import BUCKLING
from nachweis.sheet.expression import PI, Constant, Expr, sqrt
from nachweis.sheet.registry import NORMAL_STRESSES, check
from nachweis.sheet.rules import beyond_the_text
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.symbols import Symbol, symbol
from nachweis.sheet.text import Text
from nachweis.sheet.values import Value
from nachweis.sheet.verdicts import Finding, at_least

EULER = beyond_the_text("elastische Knicklast", "elastic critical load")
FACTOR = symbol(
    "nu_cr", "", "Vielfaches der Längskräfte beim Knicken", "Multiple of the axial forces at buckling", "nu_k"
)
LENGTH = symbol("l_k", "m", "Knicklänge", "Buckling length")
COMPUTED = symbol(
    "l_cr", "m", "Knicklänge aus der Knicklast", "Buckling length from the critical load", "l_ki"
)
SIDEWAYS = symbol("l_side", "m", "Knicklänge aus der Ebene", "Buckling length out of the plane", "l_kz")
COMPRESSION = symbol("P_max", "t", "Größte Druckkraft", "Largest compression")
MODULUS = symbol("E_b", "kg/cm2", "Elastizitätsmodul des Betons", "Modulus of the concrete")
EIGENVALUE = Text(
    "Eigenwert des Systems, überall mit der größten Druckkraft",
    "eigenvalue of the system, with the largest compression everywhere",
)
MOST_GROWTH = 0.03
"""Of the thrust by the loss of rise, up to which a first-order analysis is taken to hold."""
TOO_FLAT = Text(
    "Das Tragwerk ist so flach, dass seine Verformung den Schub um mehr als 3 % erhöht",
    "The structure is so flat that its deflection raises the thrust by more than 3 %",
)
OUT_OF_PLANE = ("sideways", Text("aus der Ebene", "out of the plane"), "z")
_SAME_LENGTH = 0.95
_AS_SAFE_AS_OMEGA = 10
"""About the least safety against the elastic critical load that Tafel III gives."""
_TOO_SHORT = Text(
    "Mit der angegebenen, kürzeren Knicklänge sichert ω nicht gegen die nahe Knicklast",
    "With the shorter buckling length that is given, ω is no safety against the critical load, which is near",
)
HELD_SIDEWAYS = Text("Nach Angabe des Aufstellers seitlich gehalten", "Held sideways, as the author states")


class BucklingSafety(Model):
    buckling: Factor | None = Field(None, description="On the elastic critical load")


class CriticalLoad(NamedTuple):
    factor: Value
    safety: BucklingSafety | None
    has_omega: bool = True
    """Then the safety lies in ω, and the critical load only must not be reached."""


class SnapThrough(CriticalLoad):
    pass


def buckling_length(
    sheet: Sheet, stiffness: Expr, factor: Value, compression: Value, name: Symbol = COMPUTED
) -> Value:
    return sheet.step(name, PI * sqrt(stiffness / (factor * compression)), EULER)


@check("stability.snap_through", SnapThrough, EULER, "Durchschlagen", "Snap-through", guards=NORMAL_STRESSES)
@check("stability.buckling", CriticalLoad, EULER, "Knicklast", "Critical load", guards=NORMAL_STRESSES)
def critical_load(sheet: Sheet, load: CriticalLoad) -> Finding:
    required = load.safety.buckling if load.safety else None
    if required is None and load.has_omega:
        return at_least(load.factor, sheet.step(FACTOR.variant("erf"), Constant(1), EULER))
    return safe_against(sheet, load.factor, required, "safety.buckling")


def euler_factor(stiffness: Expr, length: Expr, compression: Expr) -> Expr:
    return PI**2 * stiffness / (length**2 * compression)


def verify_sideways(
    sheet: Sheet,
    stiffness: Expr,
    length: Value,
    compression: Expr,
    safety: BucklingSafety | None,
    *,
    has_omega: bool,
) -> None:
    factor = sheet.step(FACTOR, euler_factor(stiffness, length, compression), EULER)
    sheet.verify(CriticalLoad(factor, safety, has_omega))


def verify_given_length(sheet: Sheet, length: Value, computed: float, factor: float) -> None:
    """A stated safety does not help, because the moments grow as the critical load comes near."""
    if length.value < _SAME_LENGTH * computed and factor < _AS_SAFE_AS_OMEGA:
        sheet.leave_open(BUCKLING, _TOO_SHORT)

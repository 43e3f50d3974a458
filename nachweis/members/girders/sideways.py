"""Whether a beam can tip over sideways."""

from typing import Annotated, NamedTuple

from nachweis.keys.fields import read_truth_or_length, scalar
from nachweis.members.base.limits import AUTHORS, safe_against
from nachweis.members.girders.profiles import Profile
from nachweis.sheet.expression import PI, ZERO, Expr, magnitude, sqrt
from nachweis.sheet.registry import NORMAL_STRESSES, check
from nachweis.sheet.rules import GEOMETRY, beyond_the_text
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.symbols import symbol
from nachweis.sheet.text import Text
from nachweis.sheet.values import Quantity, Value
from nachweis.sheet.verdicts import Finding, missing, required

Restraint = Annotated[bool | Quantity, scalar(read_truth_or_length, {"type": ["boolean", "string"]})]

_TIPPING = beyond_the_text(
    "elastisches Kippen unter Last am Obergurt", "elastic tipping under a load on the top flange"
)
_WEAK = symbol("J_y", "cm4", "Trägheitsmoment um die Stegachse", "Second moment about the web")
_TWIST = symbol("J_D", "cm4", "Drillungswiderstand", "Torsion constant")
_EULER = symbol("P_y", "t", "Eulerlast zur Seite", "Euler load sideways")
_CRITICAL = symbol("M_K", "kgm", "Ideelles Kippmoment", "Elastic critical moment")
_SAFETY = symbol("nu_K", "", "Kippsicherheit", "Safety against tipping")
_E_OVER_G = 2.6
_HELD = Text(
    "Der gedrückte Rand ist nach Angabe des Aufstellers überall seitlich gehalten",
    "The compressed edge is held sideways throughout, as the author states",
)
_NOT_HELD = Text(
    "Der gedrückte Rand muss seitlich gehalten sein", "The compressed edge has to be held sideways"
)


class HeldSideways(NamedTuple):
    is_held: bool


class FreeLength(NamedTuple):
    """Of an I between places at which it can neither move sideways nor twist."""

    profile: Profile
    length: Value
    M: Value
    E: Value
    safety: Quantity | None


def weak_second_moment(sheet: Sheet, profile: Profile) -> Value:
    b, t, taper = profile["width"], profile["flange"], profile.get("taper")
    thinned = taper * b**4 / 48 if taper and taper.value else ZERO
    return sheet.record.values.get(_WEAK.name) or sheet.root.step(_WEAK, t * b**3 / 6 - thinned, GEOMETRY)


@check(
    "stability.sideways",
    HeldSideways,
    AUTHORS,
    "Seitlicher Halt",
    "Sideways restraint",
    guards=NORMAL_STRESSES,
)
def held(sheet: Sheet, beam: HeldSideways) -> Finding:
    return required(True, _HELD) if beam.is_held else missing("held_sideways", _NOT_HELD)


@check("stability.sideways", FreeLength, _TIPPING, "Kippen", "Tipping", guards=NORMAL_STRESSES)
def tipping(sheet: Sheet, beam: FreeLength) -> Finding | None:
    """Under an even moment, which is the worst shape, and with half the depth as the load's height."""
    if not beam.M.value:
        return None
    profile = beam.profile
    h, b, s, t = (profile[key] for key in ("depth", "width", "web", "flange"))
    J_y = weak_second_moment(sheet, profile)
    J_D = sheet.record.values.get(_TWIST.name) or sheet.root.step(
        _TWIST, (2 * b * t**3 + (h - 2 * t) * s**3) / 3, GEOMETRY
    )
    P_y = sheet.step(_EULER, PI**2 * beam.E * J_y / beam.length**2, _TIPPING)
    arm: Expr = sqrt((h - t) ** 2 / 4 + beam.E * J_D / (_E_OVER_G * P_y) + (h / 4) ** 2) - h / 4
    M_K = sheet.step(_CRITICAL, profile.in_all(P_y * arm), _TIPPING)
    return safe_against(sheet, sheet.step(_SAFETY, M_K / magnitude(beam.M), _TIPPING), beam.safety, "safety")

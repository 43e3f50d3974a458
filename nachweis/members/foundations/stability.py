"""Sliding and overturning, against the safety factors that the author gives."""

from typing import NamedTuple

from nachweis.members.base.limits import AUTHORS, NOT_GIVEN
from nachweis.members.foundations.wall_keys import SafetyKeys
from nachweis.sheet.errors import RefusalError
from nachweis.sheet.registry import check
from nachweis.sheet.rules import EQUILIBRIUM
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.symbols import symbol
from nachweis.sheet.values import Quantity, Value
from nachweis.sheet.verdicts import Finding, at_least, missing

_FRICTION = symbol("mu", "", "Reibungszahl der Sohle", "Friction of the base")
_SLIDING = symbol("nu_sliding", "", "Gleitsicherheit", "Safety against sliding", "nu_G")
_OVERTURNING = symbol("nu_overturning", "", "Kippsicherheit", "Safety against overturning", "nu_K")


class Stability(NamedTuple):
    vertical: Value
    horizontal: Value
    holding: Value
    tipping: Value
    friction: Quantity | None
    safety: SafetyKeys | None


def _against(sheet: Sheet, found: Value, required: Quantity | None, key: str) -> Finding:
    if required is None:
        return missing(key, NOT_GIVEN)
    if required.value < 1:
        raise RefusalError(required.origin, "a safety factor is at least 1")
    return at_least(found, sheet.given(found.symbol.variant("erf"), required))


@check("stability.sliding", Stability, AUTHORS, "Gleiten", "Sliding")
def sliding(sheet: Sheet, wall: Stability) -> Finding:
    if wall.friction is None:
        return missing("base_friction", NOT_GIVEN)
    found = sheet.step(
        _SLIDING, sheet.given(_FRICTION, wall.friction) * wall.vertical / wall.horizontal, EQUILIBRIUM
    )
    return _against(sheet, found, wall.safety.sliding if wall.safety else None, "safety.sliding")


@check("stability.overturning", Stability, AUTHORS, "Kippen", "Overturning")
def overturning(sheet: Sheet, wall: Stability) -> Finding:
    found = sheet.step(_OVERTURNING, wall.holding / wall.tipping, EQUILIBRIUM)
    return _against(sheet, found, wall.safety.overturning if wall.safety else None, "safety.overturning")

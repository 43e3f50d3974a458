"""Sliding, overturning, uplift and the open joint, against the limits that the author gives."""

from typing import NamedTuple

from nachweis.keys.fields import Factor
from nachweis.keys.model import Model
from nachweis.members.base.limits import AUTHORS, NO_FRICTION, NOT_GIVEN, safe_against
from nachweis.members.base.open_joint import OpenJoint
from nachweis.sheet.expression import Expr
from nachweis.sheet.registry import check
from nachweis.sheet.rules import EQUILIBRIUM
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.symbols import symbol
from nachweis.sheet.values import Quantity
from nachweis.sheet.verdicts import Finding, missing
from nachweis.statics.base_pressure import BasePressure

_FRICTION = symbol("mu", "", "Reibungszahl der Sohle", "Friction of the base")
_SLIDING = symbol("nu_sliding", "", "Gleitsicherheit", "Safety against sliding", "nu_G")
_OVERTURNING = symbol("nu_overturning", "", "Kippsicherheit", "Safety against overturning", "nu_K")
_UPLIFT = symbol("nu_uplift", "", "Sicherheit gegen Abheben", "Safety against uplift", "nu_A")


class SafetyKeys(Model):
    sliding: Factor | None = None
    overturning: Factor | None = None
    uplift: Factor | None = None


class Sliding(NamedTuple):
    vertical: Expr
    horizontal: Expr
    friction: Quantity | None
    safety: SafetyKeys | None


class Overturning(NamedTuple):
    holding: Expr
    tipping: Expr
    safety: SafetyKeys | None


class Uplift(NamedTuple):
    holding: Expr
    pull: Expr
    safety: SafetyKeys | None


SUBJECTS = (BasePressure, OpenJoint, Sliding, Overturning)


@check("stability.sliding", Sliding, AUTHORS, "Gleiten", "Sliding")
def sliding(sheet: Sheet, base: Sliding) -> Finding:
    if base.friction is None or base.friction.value > 1:
        return missing("base_friction", NO_FRICTION if base.friction else NOT_GIVEN)
    found = sheet.step(
        _SLIDING, sheet.given(_FRICTION, base.friction) * base.vertical / base.horizontal, EQUILIBRIUM
    )
    return safe_against(sheet, found, base.safety.sliding if base.safety else None, "safety.sliding")


@check("stability.overturning", Overturning, AUTHORS, "Kippen", "Overturning")
def overturning(sheet: Sheet, base: Overturning) -> Finding:
    found = sheet.step(_OVERTURNING, base.holding / base.tipping, EQUILIBRIUM)
    return safe_against(sheet, found, base.safety.overturning if base.safety else None, "safety.overturning")


@check("stability.lifting", Uplift, AUTHORS, "Abheben des Fundaments", "Uplift of the footing")
def lifting(sheet: Sheet, base: Uplift) -> Finding:
    found = sheet.step(_UPLIFT, base.holding / base.pull, EQUILIBRIUM)
    return safe_against(sheet, found, base.safety.uplift if base.safety else None, "safety.uplift")

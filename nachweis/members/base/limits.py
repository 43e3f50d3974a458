"""Checks against limits that no source gives, and that the project file therefore has to."""

from typing import NamedTuple

from pydantic import Field

from nachweis.keys.fields import SteelArea, Strength
from nachweis.keys.model import Model
from nachweis.keys.sections import Rectangle
from nachweis.sheet.errors import RefusalError
from nachweis.sheet.expression import Constant, maximum
from nachweis.sheet.registry import STRESSES, check
from nachweis.sheet.rules import EQUILIBRIUM, STATICS, principle
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.symbols import symbol
from nachweis.sheet.text import Text
from nachweis.sheet.values import Quantity, Value
from nachweis.sheet.verdicts import Finding, at_least, at_most, missing, required
from nachweis.statics.beyer import beyer

AUTHORS = principle("Angabe des Aufstellers", "the author's limit")
NOT_GIVEN = Text("Der zulässige Wert ist nicht angegeben", "The allowable value is not given")
STEEL_RATIO = beyer(
    "(1933)", "Stahl gegen Beton bei Formänderungen", "Steel over concrete for deformations", (10, "")
)
NO_FRICTION = Text(
    "So groß ist keine Reibungszahl; ein Winkel braucht sein °",
    "No friction number is that large; an angle needs its °",
)
TIE_AREA = symbol("F_Z", "cm2", "Fläche des Zugbands", "Area of the tie")
_TIE_STRESS = symbol("sigma_Z", "kg/cm2", "Spannung des Zugbands", "Stress of the tie")
_TIE_LIMIT = symbol("sigma_Z_zul", "kg/cm2", "Zulässige Spannung des Zugbands", "Allowable stress of the tie")


class TieKeys(Model):
    area: SteelArea
    allowable: Strength | None = None
    anchor: Rectangle | None = Field(None, description="The plate at each end")


class Tie(NamedTuple):
    keys: TieKeys
    area: Value
    most: Value
    least: Value


class Deflection(NamedTuple):
    size: Value
    limit: Value


class Undescribed(NamedTuple):
    key: str
    remark: Text


NO_STEEL = Text("Die Bewehrung ist nicht angegeben", "The reinforcement is not given")


def safe_against(sheet: Sheet, found: Value, factor: Quantity | None, key: str) -> Finding:
    """A safety below 1 fails whatever factor the author would ask for."""
    if factor is None and found.value >= 1:
        return missing(key, NOT_GIVEN)
    if factor is None:
        return at_least(found, sheet.step(found.symbol.variant("erf"), Constant(1), EQUILIBRIUM))
    if factor.value < 1:
        raise RefusalError(factor.origin, "a safety factor is at least 1")
    return at_least(found, sheet.given(found.symbol.variant("erf"), factor))


@check("tension.tie", Tie, AUTHORS, "Zugband", "Tie")
def tie_stress(sheet: Sheet, tie: Tie) -> Finding:
    if tie.least.value < -1e-6:
        return required(False, Text("Das Zugband wird gedrückt", "The tie is compressed"))
    stress = sheet.step(_TIE_STRESS, maximum(tie.most, 0) / tie.area, STATICS)
    if tie.keys.allowable is None:
        return missing("tie.allowable", NOT_GIVEN)
    return at_most(stress, sheet.given(_TIE_LIMIT, tie.keys.allowable))


@check("deflection.limit", Deflection, AUTHORS, "Verformung", "Deflection")
def deflection(sheet: Sheet, found: Deflection) -> Finding:
    return at_most(found.size, found.limit)


@check("bending.section", Undescribed, STATICS, "Querschnitt", "Section", guards=STRESSES)
def undescribed(sheet: Sheet, part: Undescribed) -> Finding:
    return missing(part.key, part.remark)

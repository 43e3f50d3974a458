"""Checks against limits that no source gives, and that the project file therefore has to."""

from typing import NamedTuple

from nachweis.keys.fields import SteelArea, Strength
from nachweis.keys.model import Model
from nachweis.sheet.expression import maximum
from nachweis.sheet.registry import STRESSES, check
from nachweis.sheet.rules import STATICS, principle
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.symbols import symbol
from nachweis.sheet.text import Text
from nachweis.sheet.values import Value
from nachweis.sheet.verdicts import Finding, at_most, missing, required

AUTHORS = principle("Angabe des Aufstellers", "the author's limit")
NOT_GIVEN = Text("Der zulässige Wert ist nicht angegeben", "The allowable value is not given")
TIE_AREA = symbol("F_Z", "cm2", "Fläche des Zugbands", "Area of the tie")
_TIE_STRESS = symbol("sigma_Z", "kg/cm2", "Spannung des Zugbands", "Stress of the tie")
_TIE_LIMIT = symbol("sigma_Z_zul", "kg/cm2", "Zulässige Spannung des Zugbands", "Allowable stress of the tie")


class TieKeys(Model):
    area: SteelArea
    allowable: Strength | None = None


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

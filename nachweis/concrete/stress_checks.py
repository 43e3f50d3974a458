"""The stresses of a section against the allowable ones."""

from dataclasses import dataclass
from typing import NamedTuple

from nachweis.concrete.bending import Stresses
from nachweis.concrete.situation import Allowable
from nachweis.sheet.registry import check
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.text import Text
from nachweis.sheet.values import Value
from nachweis.sheet.verdicts import Finding, absent, at_most

NO_TENSION_STEEL = Text(
    "Auf der Zugseite ist keine Bewehrung angegeben", "No steel is given on the tension side"
)


@dataclass(frozen=True, slots=True)
class BentSection:
    stresses: Stresses | None
    allowable: Allowable
    tension_key: str
    is_bare: bool = False
    """The file says that there is no steel on that side."""


@dataclass(frozen=True, slots=True)
class EccentricColumn(BentSection):
    pass


@dataclass(frozen=True, slots=True)
class BiaxialColumn(EccentricColumn):
    pass


class ConcentricLoad(NamedTuple):
    sigma_b: Value
    sigma_b_zul: Value


@check("compression.concentric", ConcentricLoad, "concentric", "Mittiger Druck", "Concentric compression")
def concentric(sheet: Sheet, load: ConcentricLoad) -> Finding:
    return at_most(load.sigma_b, load.sigma_b_zul)


@check("compression.corner", BiaxialColumn, "allowable", "Eckpressung", "Corner compression")
@check("compression.edge", EccentricColumn, "allowable", "Kantenpressung", "Edge compression")
@check("bending.concrete", BentSection, "allowable", "Biegung, Beton", "Bending, concrete")
def concrete(sheet: Sheet, section: BentSection) -> Finding:
    if section.stresses is None:
        return absent(section.tension_key, section.is_bare, NO_TENSION_STEEL)
    return at_most(section.stresses.sigma_b, section.allowable.sigma_b)


@check(
    "compression.corner_steel", BiaxialColumn, "allowable", "Eckeisen der Säule", "Corner bar of the column"
)
@check("compression.steel", EccentricColumn, "allowable", "Zugeisen der Säule", "Tension steel of the column")
@check("bending.steel", BentSection, "allowable", "Biegung, Eisen", "Bending, steel")
def steel(sheet: Sheet, section: BentSection) -> Finding:
    if section.stresses is None or section.stresses.sigma_e is None:
        return absent(section.tension_key, section.is_bare, NO_TENSION_STEEL)
    return at_most(section.stresses.sigma_e, section.allowable.sigma_e)

"""Torsion of a rectangle without torsion steel."""

from typing import NamedTuple

from nachweis.concrete.outline import Prism
from nachweis.sheet.expression import magnitude, maximum, minimum
from nachweis.sheet.registry import check
from nachweis.sheet.rules import GEOMETRY, beyond_the_text, principle
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.symbols import symbol
from nachweis.sheet.values import Value
from nachweis.sheet.verdicts import Finding, at_most

TORQUE = symbol("M_D", "kgm", "Drehmoment", "Torque")
_SIDE = symbol("b_D", "cm", "Kleinere Seite des Rechtecks", "Shorter side of the rectangle")
_RATIO = symbol("n_D", "", "Seitenverhältnis", "Ratio of the sides")
_PSI_1 = symbol("psi_1", "", "Beiwert der Drehungsspannung", "Coefficient of the torsional stress", "ψ_1")
_PSI_3 = symbol("psi_3", "", "Beiwert des Drillwiderstands", "Coefficient of the torsion constant", "ψ_3")
_CONSTANT = symbol("J_D", "cm4", "Drillwiderstand", "Torsion constant")
_STRESS = symbol("tau_D", "kg/cm2", "Drehungsspannung", "Torsional stress")
_ALLOWABLE = symbol("tau_D_zul", "kg/cm2", "Zulässige Drehungsspannung", "Allowable torsional stress")
_SUM = symbol("tau_sum", "kg/cm2", "Schub aus Querkraft und Drehung", "Shear from force and torque", "Στ")
_SAME_FACE = beyond_the_text("Überlagerung", "superposition")
_BEYER = principle("Beyer (65), (66)", "Beyer (65), (66)")


class TwistedSection(NamedTuple):
    tau_D: Value


def _shape(sheet: Sheet, outline: Prism) -> tuple[Value, Value, Value]:
    """A T-beam counts with its web alone."""
    sides = outline.web, outline.depth
    b = sheet.step(_SIDE, minimum(*sides), GEOMETRY)
    n = sheet.step(_RATIO, maximum(*sides) / b, GEOMETRY)
    return b, n, sheet.step(_PSI_3, (n - 0.63 + 0.052 / n**4) / (3 * n), _BEYER)


def torsion_constant(sheet: Sheet, outline: Prism) -> Value:
    b, n, psi_3 = _shape(sheet, outline)
    return sheet.step(_CONSTANT, n * psi_3 * b**4, _BEYER)


def torsional_stress(sheet: Sheet, outline: Prism, torque: Value) -> Value:
    b, n, psi_3 = _shape(sheet, outline)
    psi_1 = sheet.step(_PSI_1, 1 - 0.65 / (1 + n**3), _BEYER)
    return sheet.step(_STRESS, psi_1 * magnitude(torque) / (n * psi_3 * b**3), _BEYER)


def with_torsion(sheet: Sheet, tau_0: Value, tau_D: Value) -> Value:
    """The rules do not say so, but both stresses peak on the same side face."""
    return sheet.step(_SUM, tau_0 + tau_D, _SAME_FACE)


@check("torsion.stress", TwistedSection, "torsion", "Drehungsspannung", "Torsion")
def torsion(sheet: Sheet, section: TwistedSection) -> Finding:
    return at_most(section.tau_D, sheet.limit(_ALLOWABLE, "torsion"))

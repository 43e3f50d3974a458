"""Shear (§ 18.4) and bond (§ 18.5) at one section."""

from typing import NamedTuple

from nachweis.concrete import symbols as sym
from nachweis.concrete.bars import BarGroup, Layer, bar_area, perimeter_of
from nachweis.concrete.materials import Materials
from nachweis.concrete.stress_checks import NO_TENSION_STEEL
from nachweis.sheet.expression import Constant, Expr, exceeds, magnitude
from nachweis.sheet.registry import check
from nachweis.sheet.rules import GEOMETRY
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.text import Text
from nachweis.sheet.values import Value
from nachweis.sheet.verdicts import Finding, at_most, exempt, missing

_NO_PROOF_NEEDED = Text("Schubsicherung nicht nachzuweisen", "Shear steel needs no proof")
_STEEL_TAKES_ALL = Text("Das Eisen muss den ganzen Schub aufnehmen", "Steel has to carry all the shear")


class ShearedSection(NamedTuple):
    Q: Value
    b_0: Value
    z: Value
    tau_0: Value
    tension: Layer
    tension_key: str
    sigma_e_zul: Value
    materials: Materials
    stirrups: BarGroup | None


class UnreinforcedShear(NamedTuple):
    """A section under shear that has no lever arm, for want of tension steel."""

    tension_key: str


def shear_stress(sheet: Sheet, Q: Value, b_0: Value, z: Value) -> Value:
    return sheet.step(sym.tau_0, magnitude(Q) / (b_0 * z), "shear")


def stirrup_stress(sheet: Sheet, stirrups: BarGroup, b_0: Value, sigma_e_zul: Value) -> Value:
    """The shear stress that the stirrups can carry. They have two legs unless a count is given."""
    assert stirrups.spacing is not None
    diameter = sheet.given(sym.diameter_B, stirrups.diameter, own_line=False)
    spacing = sheet.given(sym.e_B, stirrups.spacing, own_line=False)
    declared = [diameter, spacing]
    legs: Expr = Constant(2)
    if stirrups.count:
        declared.append(legs := sheet.given(sym.legs, stirrups.count, own_line=False))
    cuts = Text(", {}-schnittig", ", {} legs").format(int(legs.value))
    sheet.state(Text("Bügel", "Stirrups"), stirrups.callout + cuts, stirrups.origin, declared)
    F_B = sheet.step(sym.F_B, legs * bar_area(diameter), GEOMETRY)
    return sheet.step(sym.tau_B, F_B * sigma_e_zul / (b_0 * spacing), "shear", "Riepert (26a)")


@check("shear.limit", ShearedSection, "shear.most", "Schub, obere Grenze", "Shear, upper limit")
def upper_limit(sheet: Sheet, section: ShearedSection) -> Finding:
    return at_most(section.tau_0, sheet.rule(sym.tau_0_max, "shear.most", own_line=False))


@check("shear.steel", ShearedSection, "shear", "Schubsicherung", "Shear steel")
def shear_steel(sheet: Sheet, section: ShearedSection) -> Finding:
    tau_0 = section.tau_0
    tau_0_zul = sheet.rule(sym.tau_0_zul, f"shear.allowable.{section.materials.cement}", own_line=False)
    if not exceeds(tau_0.value, tau_0_zul.value):
        return at_most(tau_0, tau_0_zul, _NO_PROOF_NEEDED)
    sheet.decide(tau_0, "≤", tau_0_zul, "shear", then=_NO_PROOF_NEEDED, otherwise=_STEEL_TAKES_ALL)
    if section.stirrups is None:
        return missing("stirrups", Text("Es ist keine Schubbewehrung angegeben", "No shear steel is given"))
    return at_most(tau_0, stirrup_stress(sheet, section.stirrups, section.b_0, section.sigma_e_zul))


@check("bond.stress", ShearedSection, "bond", "Haftspannung", "Bond stress")
def bond(sheet: Sheet, section: ShearedSection) -> Finding:
    bars, hooks = section.tension.bars, section.materials.hooks
    if not bars:
        return missing(
            f"{section.tension_key}.bars", Text("Die Eisen sind nicht angegeben", "The bars are not given")
        )
    thickest = max((group.diameter for group in bars), key=lambda diameter: diameter.value)
    hooks_would_do = not exceeds(thickest.value, sheet.cite("bond.hooked_diameter").figure)
    if hooks and hooks_would_do:
        limit = sheet.limit(sym.diameter_hooked, "bond.hooked_diameter")
        return exempt(
            thickest, limit, Text("Eisen mit Haken: kein Nachweis nötig", "Hooked bars need no proof")
        )
    u = sheet.step(sym.u, perimeter_of(bars), GEOMETRY)
    tau_1 = sheet.step(sym.tau_1, magnitude(section.Q) / (u * section.z), "bond")
    tau_1_zul = sheet.rule(sym.tau_1_zul, "bond.allowable", own_line=False)
    if hooks is None and hooks_would_do and exceeds(tau_1.value, tau_1_zul.value):
        return missing(
            "hooks", Text("Nur zulässig, wenn die Eisen Haken haben", "Allowed only if the bars are hooked")
        )
    return at_most(tau_1, tau_1_zul)


@check("bond.stress", UnreinforcedShear, "bond", "Haftspannung", "Bond stress")
@check("shear.limit", UnreinforcedShear, "shear.most", "Schub, obere Grenze", "Shear, upper limit")
def without_lever_arm(sheet: Sheet, section: UnreinforcedShear) -> Finding:
    return missing(section.tension_key, NO_TENSION_STEEL)

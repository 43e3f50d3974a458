"""Shear (§ 18.4) and bond (§ 18.5) at one section."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from nachweis.concrete import symbols as sym
from nachweis.concrete.bar_detailing import NO_BARS
from nachweis.concrete.bars import (
    BarGroup,
    Bars,
    as_found,
    bar_area,
    girth_as_found,
    perimeter_of,
    size_symbol,
    thickest,
)
from nachweis.concrete.materials import Materials
from nachweis.concrete.situation import Use
from nachweis.concrete.stress_checks import NO_TENSION_STEEL
from nachweis.sheet.expression import Constant, Expr, exceeds, magnitude, sqrt
from nachweis.sheet.registry import check
from nachweis.sheet.rules import GEOMETRY
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.symbols import Symbol
from nachweis.sheet.text import Text
from nachweis.sheet.values import Value
from nachweis.sheet.verdicts import Finding, Verdict, absent, at_most, exempt, missing

_NO_PROOF_NEEDED = Text("Schubsicherung nicht nachzuweisen", "Shear steel needs no proof")
_STEEL_TAKES_ALL = Text("Das Eisen muss den ganzen Schub aufnehmen", "Steel has to carry all the shear")
TOO_FAR_APART = Text(
    "Zwischen den Schubeisen hat ein Riss unter 45° Platz; es sind engere nötig",
    "A crack at 45° fits between the shear bars; closer ones are needed",
)
_HALF_SHEAR = Text(
    "halbe Querkraft, da Schrägeisen und Bügel den ganzen Schub aufnehmen",
    "half the shear, since bent-up bars and stirrups carry all of it",
)


class ShearStress(NamedTuple):
    tau_0: Value
    b_0: Value
    z: Value


class ShearLimit(NamedTuple):
    tau_0: Value


class ShearedSection(NamedTuple):
    tau_0: Value
    """With the torsional stress, where both act on one face."""
    materials: Materials
    use: Use
    verify_steel: Callable[[Sheet], Finding] | None
    """Compares the shear with the steel that is given for it, if any is."""
    has_bent_bars: bool = False
    """Some of the tension bars are bent up."""
    steel_key: str = "stirrups"
    """The key that helps where shear steel is needed."""
    is_bare: bool = False
    """The file says that there is no shear steel."""


class BondedBars(NamedTuple):
    Q: Value
    z: Value
    bars: Sequence[Bars]
    key: str
    hooks: bool | None
    bent_away: Sequence[Bars] = ()
    verify_steel: Callable[[Sheet], Finding] | None = None
    """Only for straight bottom bars beside bent-up ones."""


class UnreinforcedShear(NamedTuple):
    """A section under shear that has no lever arm, for want of tension steel."""

    tension_key: str


def shear_stress(sheet: Sheet, Q: Value, b_0: Value, z: Value) -> Value:
    return sheet.step(sym.tau_0, magnitude(Q) / (b_0 * z), "shear")


def _area_and_spacing(
    sheet: Sheet, group: BarGroup, label: Text, mark: str, usual_count: int
) -> tuple[Value, Value]:
    def marked(symbol: Symbol) -> Symbol:
        return symbol.variant(mark) if mark else symbol

    assert group.spacing is not None
    diameter = sheet.given(marked(size_symbol(group, sym.diameter_B)), group.diameter, own_line=False)
    spacing = sheet.given(marked(sym.e_B), group.spacing, own_line=False)
    declared = [diameter, spacing]
    count: Expr = Constant(usual_count)
    if group.count:
        declared.append(count := sheet.given(marked(sym.legs), group.count, own_line=False))
    sheet.state(label, group.callout, group.origin, declared)
    return sheet.step(
        marked(sym.F_B), as_found(sheet, count * bar_area(diameter, is_square=group.is_square)), GEOMETRY
    ), spacing


def stirrup_stress(sheet: Sheet, stirrups: BarGroup, b_0: Value, sigma_e_zul: Value, mark: str = "") -> Value:
    """The shear stress that the stirrups can carry. They have two legs unless a count is given."""
    F_B, spacing = _area_and_spacing(sheet, stirrups, Text("Bügel", "Stirrups"), mark, 2)
    symbol = sym.tau_B.variant(mark) if mark else sym.tau_B
    return sheet.step(symbol, F_B * sigma_e_zul / (b_0 * spacing), "shear", "Riepert (26a)")


def verify_evenly_spread(
    sheet: Sheet, stress: ShearStress, sigma_e_zul: Value, stirrups: BarGroup | None, bent_up: BarGroup | None
) -> Finding:
    """For a single section, where both kinds of steel are given by their spacing."""
    tau_0, b_0, z = stress
    shares: list[tuple[Value, bool]] = []
    if stirrups and stirrups.spacing:
        shares.append(
            (stirrup_stress(sheet, stirrups, b_0, sigma_e_zul), exceeds(stirrups.spacing.value, z.value))
        )
    if bent_up:
        F_s, spacing = _area_and_spacing(sheet, bent_up, Text("Schrägeisen", "Bent-up bars"), "s", 1)
        tau_s = sheet.step(sym.tau_s, sqrt(2) * F_s * sigma_e_zul / (b_0 * spacing), "shear", "Riepert (26b)")
        shares.append((tau_s, exceeds(spacing.value, 2 * z.value)))
    carried = (
        shares[0][0] if len(shares) == 1 else sheet.step(sym.tau_steel, shares[0][0] + shares[1][0], "shear")
    )
    finding, close = at_most(tau_0, carried), sum(share.value for share, is_wide in shares if not is_wide)
    if finding.verdict is Verdict.PASS and exceeds(tau_0.value, close):
        return missing("stirrups" if stirrups else "bent_up", TOO_FAR_APART)
    return finding


def _lower_limit(sheet: Sheet, section: ShearedSection) -> str:
    """1925 goes by the cement, and 1932 by the kind of member."""
    if not sheet.has("shear.ribs"):
        return f"shear.allowable.{section.materials.cement}"
    if section.use == "rib":
        return "shear.ribs.bent_up" if section.has_bent_bars else "shear.ribs.one_bar"
    return "shear.allowable.slab" if section.use in ("slab", "flat_slab") else "shear.allowable.beam"


@check("shear.limit", ShearLimit, "shear.most", "Schub, obere Grenze", "Shear, upper limit")
def upper_limit(sheet: Sheet, section: ShearLimit) -> Finding:
    return at_most(section.tau_0, sheet.limit(sym.tau_0_max, "shear.most"))


@check("shear.steel", ShearedSection, "shear", "Schubsicherung", "Shear steel")
def shear_steel(sheet: Sheet, section: ShearedSection) -> Finding:
    tau_0 = section.tau_0
    tau_0_zul = sheet.rule(sym.tau_0_zul, _lower_limit(sheet, section), own_line=False)
    if not exceeds(tau_0.value, tau_0_zul.value):
        return at_most(tau_0, tau_0_zul, _NO_PROOF_NEEDED)
    sheet.decide(tau_0, "≤", tau_0_zul, "shear", then=_NO_PROOF_NEEDED, otherwise=_STEEL_TAKES_ALL)
    if section.verify_steel is None:
        return absent(
            section.steel_key,
            section.is_bare,
            Text("Es ist keine Schubbewehrung angegeben", "No shear steel is given"),
        )
    return section.verify_steel(sheet)


def is_spared_by_hooks(sheet: Sheet, diameter: float, hooks: bool | None) -> bool:
    return bool(hooks) and not exceeds(diameter, sheet.cite("bond.hooked_diameter").figure)


@check("bond.stress", BondedBars, "bond", "Haftspannung", "Bond stress")
def bond(sheet: Sheet, bonded: BondedBars) -> Finding:
    if not bonded.bars:
        return missing(f"{bonded.key}.bars", NO_BARS)
    diameter = thickest(bonded.bars)
    if is_spared_by_hooks(sheet, diameter.value, bonded.hooks):
        limit = sheet.limit(sym.diameter_hooked, "bond.hooked_diameter")
        return exempt(
            diameter, limit, Text("Eisen mit Haken: kein Nachweis nötig", "Hooked bars need no proof")
        )
    u = sheet.step(
        sym.u, girth_as_found(sheet, perimeter_of(bonded.bars) - perimeter_of(bonded.bent_away)), GEOMETRY
    )
    if u.value <= 0:
        return missing(
            f"{bonded.key}.bars",
            Text("Die abgebogenen Eisen gehören nicht dazu", "The bent bars are not among them"),
        )
    Q = magnitude(bonded.Q)
    if bonded.verify_steel and bonded.verify_steel(sheet.scratch()).verdict is Verdict.PASS:
        sheet.state(sym.Q.meaning, _HALF_SHEAR, "bond")
        Q = Q / 2
    tau_1 = sheet.step(sym.tau_1, Q / (u * bonded.z), "bond")
    tau_1_zul = sheet.rule(sym.tau_1_zul, "bond.allowable", own_line=False)
    hooks_would_do = bonded.hooks is None and is_spared_by_hooks(sheet, diameter.value, hooks=True)
    if hooks_would_do and exceeds(tau_1.value, tau_1_zul.value):
        return missing(
            "hooks", Text("Nur zulässig, wenn die Eisen Haken haben", "Allowed only if the bars are hooked")
        )
    return at_most(tau_1, tau_1_zul)


@check("shear.steel", UnreinforcedShear, "shear", "Schubsicherung", "Shear steel")
@check("bond.stress", UnreinforcedShear, "bond", "Haftspannung", "Bond stress")
@check("shear.limit", UnreinforcedShear, "shear.most", "Schub, obere Grenze", "Shear, upper limit")
def without_lever_arm(sheet: Sheet, section: UnreinforcedShear) -> Finding:
    return missing(section.tension_key, NO_TENSION_STEEL)

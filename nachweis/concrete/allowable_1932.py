"""Allowable stresses of 1932: a base value with an increase or a deduction, where 1925 has columns."""

from typing import NamedTuple

from nachweis.concrete import symbols as sym
from nachweis.concrete.materials import Materials, cube_strength, least_strength
from nachweis.concrete.situation import Allowable, Situation, reaches
from nachweis.sheet.errors import RefusalError
from nachweis.sheet.expression import exceeds, minimum
from nachweis.sheet.registry import STRESSES, check
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.text import Text
from nachweis.sheet.values import Value
from nachweis.sheet.verdicts import Finding, affirmed

_TABLE = Text.verbatim("Tafel IV")


class Vibration(NamedTuple):
    impact_included: bool | None


@check("loads.impact", Vibration, "impact", "Stoßzuschlag", "Impact allowance", guards=STRESSES)
def impact(sheet: Sheet, vibration: Vibration) -> Finding:
    words = Text(
        "Die Lasten müssen den Stoßzuschlag enthalten", "The loads have to include the impact allowance"
    )
    return affirmed("impact_included", vibration.impact_included, words)


def bending_stresses(sheet: Sheet, materials: Materials, situation: Situation) -> Allowable:
    amendment, reason = _amendment(sheet, materials, situation)
    sheet.state(_TABLE, reason, amendment or "allowable")
    symbol = sym.sigma_b_base if amendment else sym.sigma_b_zul
    if materials.W_b28:
        cap = sheet.rule(sym.sigma_b_cap, "allowable.proven.cap")
        sigma_b = sheet.step(
            symbol,
            minimum(cube_strength(sheet) / sheet.factor("allowable.proven.divisor"), cap),
            "allowable.proven",
        )
    else:
        sigma_b = sheet.rule(symbol, f"allowable.base.{materials.cement}")
    if amendment:
        change = sheet.rule(sym.sigma_b_change, amendment)
        sigma_b = sheet.step(
            sym.sigma_b_zul,
            sigma_b - change if amendment == "allowable.thin_slab" else sigma_b + change,
            amendment,
        )
    return Allowable(sigma_b, _steel_stress(sheet, materials, situation))


def _amendment(sheet: Sheet, materials: Materials, situation: Situation) -> tuple[str | None, Text]:
    if materials.stress_column in ("c", "d"):
        raise RefusalError(
            "stress_column", "1932 has no columns c and d; a means the increased stress and b the base value"
        )
    if materials.stress_column:
        words = Text("vom Aufsteller gesetzt: ", "set by the author: ")
        if materials.stress_column == "a":
            return "allowable.increase", words + Text("erhöhter Wert", "increased value")
        return None, words + Text("Grundwert", "base value")
    if situation.use == "slab":
        is_thick, depth = reaches(sheet, situation.depth, "allowable.thin_slab.below")
        if not is_thick:
            return "allowable.thin_slab", Text(
                "Abzug: Platte unter {} cm Dicke", "Deduction: slab less than {} cm thick"
            ).format(depth)
    if situation.use == "rib" and situation.at_support:
        return "allowable.rib_increase", Text(
            "Zuschlag: Rippe unter Stützmoment", "Increase: rib under a support moment"
        )
    is_deep = (
        situation.is_rectangle and reaches(sheet, situation.depth, "allowable.increase.thick_rectangle")[0]
    )
    if situation.use in ("frame", "flat_slab") or (
        situation.use == "beam" and (situation.at_support or is_deep)
    ):
        words = Text(
            "Zuschlag: Stützmoment, hohes Rechteck, Pilzdecke oder Rahmen",
            "Increase: support moment, deep rectangle, flat slab or frame",
        )
        return "allowable.increase", words
    return None, Text("Grundwert", "Base value")


def _steel_stress(sheet: Sheet, materials: Materials, situation: Situation) -> Value:
    steel = materials.steel
    if steel != "mild":
        needed = sheet.cite(f"allowable.St52_from.{'rectangle' if situation.is_rectangle else 't_beam'}")
        words = Text(
            "Der Beton reicht für die volle Spannung", "The concrete is strong enough for the full stress"
        )
        if exceeds(needed.figure, least_strength(sheet, materials)):
            steel, words = (
                "mild",
                Text("wie Handelseisen: der Beton ist zu schwach", "as mild steel: the concrete is too weak"),
            )
        sheet.state(Text("Stahl St 52", "Steel St 52"), words, needed)
    return sheet.rule(sym.sigma_e_zul, f"allowable.{steel}.b")


def counted_strength(sheet: Sheet, least_side: Value) -> Value:
    """K_b of the column formulas for concrete of proven strength."""
    if known := sheet.record.values.get(sym.K_b.name):
        return known
    least, W = sheet.cite("proven.column"), cube_strength(sheet)
    if exceeds(least.figure, W.value):
        raise RefusalError(
            "concrete.W_b28",
            f"{least.clause.en} needs at least {least.figure:g} kg/cm2 in columns; otherwise name the cement",
        )
    is_thick = exceeds(least_side.value, sheet.cite("column.strength.thick_from").figure)
    cap = sheet.root.rule(sym.K_b_cap, "column.strength.thick_cap" if is_thick else "column.strength.cap")
    return sheet.root.step(sym.K_b, minimum(W, cap), "column.strength")

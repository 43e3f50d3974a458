"""The detailing of columns (§ 14.11)."""

from collections.abc import Sequence
from typing import NamedTuple

from nachweis.concrete import symbols as sym
from nachweis.concrete.bars import BarGroup, Bars, as_drawn
from nachweis.sheet.expression import Expr, exceeds, minimum
from nachweis.sheet.registry import check
from nachweis.sheet.rules import GEOMETRY
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.text import Text
from nachweis.sheet.values import Value
from nachweis.sheet.verdicts import Finding, at_least, at_most, missing

_BY_EXCEPTION = Text("Sonst nur ausnahmsweise zulässig", "Otherwise allowed only by exception")


class ColumnDetails(NamedTuple):
    F_b: Value
    F_e: Value
    s: Value
    slenderness: Value
    bars: Sequence[Bars]
    """Empty unless all bars are known."""
    ties: BarGroup | None
    core: Value | None
    """Of a spiral column."""
    is_proven: bool
    needed_area: Expr | None
    """The transformed area that a concentric load needs; None for a column that is bent."""
    ties_key: str = "ties"


class StrutDetails(ColumnDetails):
    pass


@check("detailing.least_steel", StrutDetails, "column.least_steel", "Mindestbewehrung", "Least steel")
@check("detailing.least_steel", ColumnDetails, "column.least_steel", "Mindestbewehrung", "Least steel")
def least_steel(sheet: Sheet, column: ColumnDetails) -> Finding:
    if column.core:
        F_e_min = sheet.step(
            sym.F_e_min,
            sheet.factor("spiral.least_steel") * (column.core if sheet.has("spiral.of_core") else column.F_b),
            "spiral.least_steel",
        )
        return at_least(column.F_e, F_e_min)
    mu, area = _least_ratio(sheet, column.slenderness), column.F_b
    if (
        column.needed_area is not None
        and not column.is_proven
        and exceeds((mu * area).value, column.F_e.value)
    ):
        needed = minimum(column.needed_area / (1 + sheet.factor("column.tied") * mu), area)
        area = sheet.step(sym.F_b_erf, needed, "column.least_steel")
    return at_least(column.F_e, sheet.step(sym.F_e_min, mu * area, "column.least_steel"))


def _least_ratio(sheet: Sheet, slenderness: Value) -> Value:
    """The clause gives no ratio below its stocky point, so that point's ratio is kept."""
    stocky, stocky_at, slender, slender_at = (
        sheet.factor(f"column.least_steel.{name}")
        for name in ("stocky", "stocky_at", "slender", "slender_at")
    )
    if stocky_at.value < slenderness.value < slender_at.value:
        ratio = stocky + (slender - stocky) * (slenderness - stocky_at) / (slender_at - stocky_at)
        return sheet.step(sym.mu_min, ratio, "column.least_steel")
    return sheet.rule(sym.mu_min, (stocky if slenderness.value <= stocky_at.value else slender).rule)


@check("detailing.most_steel", StrutDetails, "column.most_steel", "Höchstbewehrung", "Most steel")
@check("detailing.most_steel", ColumnDetails, "column.most_steel", "Höchstbewehrung", "Most steel")
def most_steel(sheet: Sheet, column: ColumnDetails) -> Finding:
    key, area, clause = "column.most_steel", column.F_b, "column.most_steel"
    if column.is_proven:
        key, area = (
            ("column.most_steel.proven_core", column.core)
            if column.core
            else ("column.most_steel.proven", area)
        )
    elif column.core and sheet.has("column.most_steel.of_core"):
        area, clause = column.core, "column.most_steel.of_core"
    F_e_max = sheet.step(sym.F_e_max, sheet.factor(key) * area, clause)
    if sheet.record.steel_loss is None:
        return at_most(column.F_e, F_e_max)
    drawn = sym.F_e_total.variant("0", Text("Längsbewehrung, geplant", "Longitudinal steel, as designed"))
    return at_most(sheet.step(drawn, as_drawn(sheet, column.F_e), GEOMETRY), F_e_max)


@check("detailing.ties", StrutDetails, "column.tie_spacing", "Bügelabstand", "Spacing of ties")
@check("detailing.ties", ColumnDetails, "column.tie_spacing", "Bügelabstand", "Spacing of ties")
def tie_spacing(sheet: Sheet, column: ColumnDetails) -> Finding | None:
    if column.core:
        return None
    if column.ties is None or column.ties.spacing is None:
        return missing(column.ties_key, Text("Die Bügel sind nicht angegeben", "The ties are not given"))
    if not column.bars:
        return missing(
            "bars", Text("Der Durchmesser der Längseisen fehlt", "The diameter of the bars is not given")
        )
    e_B = sheet.given(sym.e_B, column.ties.spacing, own_line=False)
    sheet.state(Text("Bügel", "Ties"), column.ties.callout, column.ties.origin, [e_B])
    thinnest = min((group.diameter for group in column.bars), key=lambda diameter: diameter.value)
    limit = minimum(column.s, sheet.factor("column.tie_spacing") * thinnest)
    return at_most(e_B, sheet.step(sym.e_B_max, limit, "column.tie_spacing"))


@check("detailing.column_size", ColumnDetails, "column.size", "Säulendicke", "Least side of the column")
def least_side(sheet: Sheet, column: ColumnDetails) -> Finding:
    return at_least(column.s, sheet.limit(sym.s_min, "column.size"), _BY_EXCEPTION)


@check("detailing.slenderness", ColumnDetails, "column.slenderness", "Schlankheit", "Slenderness")
def slenderness(sheet: Sheet, column: ColumnDetails) -> Finding:
    return at_most(column.slenderness, sheet.limit(sym.slenderness_max, "column.slenderness"), _BY_EXCEPTION)

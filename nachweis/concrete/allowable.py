"""Allowable stresses of 1925, by Tafel II and IV. The column of Tafel IV belongs to the section, not to the member."""

import math

from nachweis.concrete import allowable_1932
from nachweis.concrete import symbols as sym
from nachweis.concrete.materials import SERVICES, Materials, StressColumn, cube_strength, has_proven_columns
from nachweis.concrete.situation import Allowable, Situation, reaches
from nachweis.sheet.errors import RefusalError
from nachweis.sheet.expression import exceeds, minimum
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.text import Text
from nachweis.sheet.values import Value

_COLUMN = Text("Spalte {}: {}", "Column {}: {}")
_TABLE = Text.verbatim("Tafel IV")


def bending_stresses(sheet: Sheet, materials: Materials, situation: Situation) -> Allowable:
    if sheet.has("allowable.increase"):
        return allowable_1932.bending_stresses(sheet, materials, situation)
    column, reason = _choose_column(sheet, materials, situation)
    if materials.stress_column in (None, column):
        sheet.state(_TABLE, _COLUMN.format(column, reason), "allowable")
    else:
        overruled = Text(
            "vom Aufsteller gesetzt; sonst Spalte {} ({})", "set by the author; otherwise column {} ({})"
        )
        overruled, column = overruled.format(column, reason), materials.stress_column or column
        sheet.state(_TABLE, _COLUMN.format(column, overruled), materials.origins["stress_column"])
    return Allowable(
        _concrete_stress(sheet, materials, "allowable", column),
        _steel_stress(sheet, materials, situation, column),
    )


def concentric_stress(sheet: Sheet, materials: Materials) -> Value:
    if has_proven_columns(sheet, materials):
        K_b = sheet.record.values[sym.K_b.name]
        return sheet.step(sym.sigma_b_zul, K_b / sheet.factor("concentric.proven"), "concentric.proven")
    in_bridge = materials.is_in_bridge
    words = (
        Text("Stützen in Brücken", "Columns in bridges")
        if in_bridge
        else Text("Stützen im Allgemeinen", "Columns in general")
    )
    sheet.state(Text("Anwendung", "Application"), words, "concentric")
    return _concrete_stress(sheet, materials, "concentric", "bridge" if in_bridge else "general")


def _choose_column(sheet: Sheet, materials: Materials, situation: Situation) -> tuple[StressColumn, Text]:
    """Where the lists of § 19.4 overlap, the stricter column applies."""
    is_support_of_beam = situation.use in ("beam", "rib") and situation.at_support
    if materials.service == "railway":
        return "d", SERVICES["railway"]
    if materials.service in ("vibration", "road_deck"):
        if is_support_of_beam:
            return "b", Text(
                "Stützenquerschnitt eines Balkens der Spalte c", "support section of a beam of column c"
            )
        return "c", SERVICES[materials.service]
    if situation.use == "slab":
        is_thick, depth = reaches(sheet, situation.depth, "allowable.thick_slab")
        if is_thick:
            return "b", Text("Platte von mindestens {} cm Dicke", "slab at least {} cm thick").format(depth)
        return "c", Text("Platte von weniger als {} cm Dicke", "slab less than {} cm thick").format(depth)
    if situation.use == "column":
        return "b", Text("außermittig belastete Stütze", "eccentrically loaded column")
    if situation.use == "flat_slab":
        return "a", Text("Pilzdecke", "flat slab")
    if situation.use == "frame":
        return "a", Text("Teil eines ausführlich berechneten Rahmens", "part of a fully analysed frame")
    if is_support_of_beam:
        return "a", Text("Balken unter Stützmoment", "beam under a support moment")
    is_deep, depth = reaches(sheet, situation.depth, "allowable.thick_rectangle")
    if situation.is_rectangle and is_deep:
        return "a", Text(
            "volles Rechteck von mindestens {} cm Höhe", "solid rectangle at least {} cm deep"
        ).format(depth)
    return "b", Text("Balken oder Plattenbalken im Feld", "beam or T-beam in the span")


def _concrete_stress(sheet: Sheet, materials: Materials, table: str, column: str) -> Value:
    if materials.W_b28:
        cap = sheet.rule(sym.sigma_b_cap, f"{table}.cap.{column}")
        share = cube_strength(sheet) / sheet.factor(f"{table}.divisor.{column}")
        return sheet.step(sym.sigma_b_zul, minimum(share, cap), table)
    key = f"{table}.{materials.cement}.{column}"
    if key not in sheet.record.book:
        raise RefusalError(
            "concrete",
            f"column {column} of Tafel IV admits only concrete of proven strength; give W_b28 and W_e28",
        )
    return sheet.rule(sym.sigma_b_zul, key)


def _steel_stress(sheet: Sheet, materials: Materials, situation: Situation, column: StressColumn) -> Value:
    steel = materials.steel
    if steel != "mild" and (obstacle := _obstacle_to_high_stress(sheet, materials, situation)):
        as_mild = Text("wie Handelseisen: höhere Spannungen {}", "as mild steel: higher stresses {}")
        sheet.state(Text("Stahl St 48", "Steel St 48"), as_mild.format(obstacle), "allowable")
        steel = "mild"
    return sheet.rule(sym.sigma_e_zul, f"allowable.{steel}.{column}")


def _obstacle_to_high_stress(sheet: Sheet, materials: Materials, situation: Situation) -> Text | None:
    measured = sheet.record.values.get(sym.W_found.name)
    has_decayed = measured and exceeds(
        min(
            materials.W_b28.value if materials.W_b28 else math.inf,
            sheet.cite("cube_strength.high_grade").figure,
        ),
        measured.value,
    )
    if has_decayed or not materials.is_better_concrete:
        return Text(
            "nur mit hochwertigem oder nachgewiesenem Beton", "only with high-grade or tested concrete"
        )
    # A road deck may be the passage of a building, so it counts as one.
    if situation.use not in ("slab", "flat_slab") and materials.service not in ("bridge", "railway"):
        return Text("in Hochbauten nur für Platten", "in buildings only for slabs")
    return None

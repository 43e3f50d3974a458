"""The spiral of a round column: its credit (§ 18.7) and its conditions (§ 14.11)."""

from typing import NamedTuple

from nachweis.concrete import symbols as sym
from nachweis.concrete.bars import BarGroup, as_found, bar_area, size_symbol
from nachweis.sheet.errors import RefusalError
from nachweis.sheet.expression import PI
from nachweis.sheet.registry import check
from nachweis.sheet.rules import GEOMETRY
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.text import Text
from nachweis.sheet.values import Value
from nachweis.sheet.verdicts import Comparison, Finding, at_least, at_most, compare


class Spiral(NamedTuple):
    D_k: Value
    diameter: Value
    F_k: Value
    F_s: Value
    F_e: Value
    tight_pitch: Comparison
    small_pitch: Comparison
    F_e_erf: Value

    @property
    def earns_credit(self) -> bool:
        has_bars = Comparison(self.F_e, "≥", self.F_e_erf)
        return self.tight_pitch.holds and self.small_pitch.holds and has_bars.holds


def declare_spiral(sheet: Sheet, winding: BarGroup, D_b: Value, cover: Value, F_e: Value) -> Spiral:
    assert winding.spacing is not None
    diameter = sheet.given(size_symbol(winding, sym.diameter_s), winding.diameter, own_line=False)
    pitch = sheet.given(sym.pitch, winding.spacing, own_line=False)
    sheet.state(Text("Umschnürung", "Spiral"), winding.callout, winding.origin, [diameter, pitch])
    D_k = sheet.step(sym.D_k, D_b - 2 * cover - diameter, GEOMETRY)
    if D_k.value <= 0:
        raise RefusalError("cover", "it leaves no core")
    F_k = sheet.step(sym.F_k, PI * D_k**2 / 4, "column.spiral")
    F_s = sheet.step(
        sym.F_s,
        as_found(sheet, PI * D_k * bar_area(diameter, is_square=winding.is_square) / pitch),
        "column.spiral",
    )
    of_core = sheet.step(sym.pitch_core, D_k / sheet.factor("spiral.ratio.core_to_pitch"), "spiral.ratio")
    F_e_erf = sheet.step(sym.F_e_spiral, F_s / sheet.factor("spiral.ratio.spiral_to_bars"), "spiral.ratio")
    tight, small = (
        Comparison(pitch, "<", of_core),
        Comparison(pitch, "≤", sheet.limit(sym.pitch_max, "spiral.pitch")),
    )
    return Spiral(D_k, diameter, F_k, F_s, F_e, tight, small, F_e_erf)


@check("detailing.spiral_pitch", Spiral, "spiral.pitch", "Ganghöhe", "Pitch of the spiral")
def pitch(sheet: Sheet, spiral: Spiral) -> Finding:
    return at_most(spiral.small_pitch.left, spiral.small_pitch.right)


@check("detailing.spiral_core", Spiral, "spiral.ratio", "Ganghöhe und Kern", "Pitch against the core")
def pitch_against_core(sheet: Sheet, spiral: Spiral) -> Finding:
    return compare(spiral.tight_pitch.left, "<", spiral.tight_pitch.right)


@check(
    "detailing.spiral_bars", Spiral, "spiral.ratio", "Längseisen und Umschnürung", "Bars against the spiral"
)
def bars_against_spiral(sheet: Sheet, spiral: Spiral) -> Finding:
    return at_least(spiral.F_e, spiral.F_e_erf)

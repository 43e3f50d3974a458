"""Controls of step 7: the shears round the section have to balance the water. They are not in the book."""

from nachweis.gates.box import LEFT, RIGHT
from nachweis.gates.box_section import Gate
from nachweis.gates.box_stresses import MIDDLE, Distribution
from nachweis.gates.load_split import Split, weighted_sum
from nachweis.sheet.expression import Expr, total
from nachweis.sheet.rules import EQUILIBRIUM
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.symbols import Symbol, symbol
from nachweis.sheet.text import Text

_HORIZONTAL = symbol("H", "t", "Waagerechte Kräfte", "Horizontal forces", "ΣH")
_VERTICAL = symbol("V", "t", "Lotrechte Kräfte", "Vertical forces", "ΣV")
_MOMENT = symbol("M", "tm", "Moment um die Drempeldichtung", "Moment about the sill seal", "ΣM")
_WEB = symbol("Q_web", "t", "Summe der Schubspannungen im Steg", "Sum of the web's shear stresses", "Q_τ")
_INNER, _OUTER = Text(", innen", ", inner"), Text(", außen", ", outer")
_BEYOND_BOOK = Text(" (nicht im Buch)", " (not in the book)")
_APPROXIMATE = 0.02
"""The method takes a web's depth for the distance of the walls, and puts the chords at its edges."""


def control_end_field(sheet: Sheet, gate: Gate, split: Split, shears: Distribution) -> None:
    box, frames = gate.box, split.frames

    def balance(name: Symbol, inner: Expr, outer: Expr, within: float = 0) -> None:
        left = sheet.step(name.variant("i", name.meaning + _INNER), inner, EQUILIBRIUM)
        right = sheet.step(name.variant("a", name.meaning + _OUTER), outer, EQUILIBRIUM)
        sheet.control(name.meaning + _BEYOND_BOOK, left, right, within=within)

    left, right = total(shears.walls[LEFT]), total(shears.walls[RIGHT])
    balance(_HORIZONTAL, total(shears.girders), weighted_sum(split.weights, [f.on_box for f in frames]))
    balance(_VERTICAL, left + right, gate.friction * weighted_sum(split.weights, [f.on_sill for f in frames]))
    of_girders = total(shear * girder.z for shear, girder in zip(shears.girders, box.girders, strict=True))
    of_water = sum(split.weights) * split.frame_load * split.level
    balance(
        _MOMENT,
        of_girders + left * (box.b + gate.seal) + right * gate.seal,
        of_water,
        _APPROXIMATE * of_water.value,
    )
    for n, tau in shears.webs.items():
        simpson = (tau[LEFT] + 4 * tau[MIDDLE] + tau[RIGHT]) / 6 * box.girders[n].d * box.b_web
        summed = sheet.step(_WEB.variant(n + 1), simpson, EQUILIBRIUM)
        allowed = _APPROXIMATE * split.fields[0].shears.horizontal.value
        sheet.control(_WEB.meaning + _BEYOND_BOOK, summed, shears.girders[n], within=allowed)

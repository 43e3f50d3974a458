"""The bending stresses where the girders meet the walls, which no panel's search reaches."""

from typing import NamedTuple

from nachweis.gates.box import SIDES, girder_sheets
from nachweis.gates.box_stresses import BoxStresses
from nachweis.gates.load_split import Moments
from nachweis.gates.principal import within_allowable
from nachweis.sheet.expression import ZERO, maximum
from nachweis.sheet.registry import check
from nachweis.sheet.repeats import printing_one, tabulate
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.symbols import symbol
from nachweis.sheet.text import Text
from nachweis.sheet.values import Value
from nachweis.sheet.verdicts import Finding

_HORIZONTAL = symbol("sigma_h", "kg/cm2", "Aus waagerechter Biegung", "From horizontal bending", "σ′")
_VERTICAL = symbol("sigma_v", "kg/cm2", "Aus lotrechter Biegung", "From vertical bending", "σ″")
_BOTH = symbol("sigma_both", "kg/cm2", "Summe der Beträge", "Sum of their sizes", "sigma_G")
_LARGEST = symbol("sigma_chord", "kg/cm2", "Größte Gurtspannung", "Largest chord stress", "sigma_G_max")


class Chords(NamedTuple):
    stresses: list[Value]
    allowable: Value | None


def check_chords(sheet: Sheet, stresses: BoxStresses, largest: Moments, allowable: Value | None) -> None:
    since, sums = len(sheet.record.values), []
    sheets = printing_one(girder_sheets(sheet, len(stresses.box.girders)), 0)
    for at, girder, bent in zip(sheets, stresses.box.girders, stresses.bending.girders, strict=True):
        horizontal = [
            at.step(
                side.of(_HORIZONTAL),
                stresses.bending_stress(
                    side.signed(bent.flanges[side].sig), girder.z, largest.horizontal, ZERO
                ),
                "box",
            )
            for side in SIDES
        ]
        vertical = at.step(_VERTICAL, stresses.bending_stress(ZERO, girder.z, ZERO, largest.vertical), "box")
        sums.append(at.step(_BOTH, maximum(*map(abs, horizontal)) + abs(vertical), "box"))
    tabulate(sheet, sheets, Text("Gurte aller Hauptträger", "Chords of all girders"), since)
    sheet.verify(Chords(sums, allowable))


@check("bending.chords", Chords, "plating.allowable", "Gurte der Hauptträger", "Chords of the girders")
def chord_stress(sheet: Sheet, chords: Chords) -> Finding:
    return within_allowable(sheet.step(_LARGEST, maximum(*chords.stresses), "box"), chords.allowable)

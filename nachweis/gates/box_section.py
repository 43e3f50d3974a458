"""Steps 3 to 5 in their order: all that the cross-section decides, up to the decay length."""

from collections.abc import Sequence
from typing import NamedTuple

from nachweis.gates.box import Box, girder_sheets
from nachweis.gates.horizontal import Bending, divide_walls
from nachweis.gates.load_planes import (
    HorizontalPlane,
    ShearCentre,
    VerticalPlane,
    flange_shears,
    horizontal_plane,
    shear_centre,
)
from nachweis.gates.torsion import Torsion
from nachweis.gates.water import Water
from nachweis.gates.wide_flange import WideFlange
from nachweis.sheet.errors import RefusalError
from nachweis.sheet.expression import sqrt, total
from nachweis.sheet.repeats import printing_one, tabulate
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.symbols import symbol
from nachweis.sheet.text import Text
from nachweis.sheet.values import Value

RATIO = symbol("c", "", "Durchbiegung gegen den untersten Hauptträger", "Deflection over the lowest girder's")
_RHO = symbol("rho", "", "Hilfswert", "Auxiliary value")
_SQUARE = symbol("k_square", "m2", "Quadrat der Abklinglänge", "Square of the decay length", "κ")
DECAY = symbol("k", "cm", "Abklinglänge", "Decay length")


class Gate(NamedTuple):
    """What no assumption of the iteration changes."""

    box: Box
    water: Water
    seal: Value
    friction: Value
    torsion: Torsion
    e_2: VerticalPlane


class Division(NamedTuple):
    """The assumptions on which the section's part of the chain rests."""

    s_1: Value
    mean_widths: Sequence[Value]
    ratios: Sequence[Value]


class Section(NamedTuple):
    gate: Gate
    bending: Bending
    e_1: HorizontalPlane
    centre: ShearCentre
    decay_squares: Sequence[Value]


def trace_section(sheet: Sheet, gate: Gate, division: Division) -> Section:
    box = gate.box
    sheet.heading(Text("Waagerechte Biegung", "Horizontal bending"))
    wide, since = WideFlange(sheet, box.length), len(sheet.record.values)
    sheets = printing_one(girder_sheets(sheet, len(box.girders)), min(1, len(box.girders) - 2))
    bending = divide_walls(sheets, box, wide, division.s_1, division.mean_widths)
    above, below = flange_shears(sheets, box, bending)
    tabulate(
        sheet, sheets, Text("Alle Hauptträger, von unten gezählt", "All girders, from the lowest"), since
    )
    sheet.heading(Text("Lastebene E1 und Schubmittelpunkt", "Load plane E1 and shear centre"))
    e_1 = horizontal_plane(sheet, box, bending, above, below)
    centre = shear_centre(sheet, gate.seal, e_1, gate.e_2)
    sheet.heading(Text("Abklinglänge", "Decay length"))
    cot_beta, phi, torsion = gate.e_2.cot_beta, gate.friction, gate.torsion
    rho = sheet.step(_RHO, (1 - e_1.tan_alpha * cot_beta) / (1 + phi * cot_beta), "decay")
    squares = []
    for n, at_girder in enumerate(girder_sheets(sheet, len(box.girders))):
        lever = rho * (centre.height - phi * centre.distance) * torsion.axis * division.ratios[n]
        per_inertia = lever / (torsion.constant * bending.shares[n]) - 1 / (box.b_web * box.girders[n].d)
        squares.append(
            at_girder.step(_SQUARE, box.e_over_g * bending.girders[n].inertia * per_inertia, "decay")
        )
    return Section(gate, bending, e_1, centre, squares)


def decay_length(sheet: Sheet, section: Section) -> Value:
    for number, square in enumerate(section.decay_squares, 1):
        if square.value <= 0:
            raise RefusalError(
                "girders",
                f"girder {number} has no real decay length (k² = {square.value:.0f} cm²): the box is too "
                "stiff in torsion, or the girder's web too soft in shear, for the method",
            )
    weighted = zip(section.bending.shares, section.decay_squares, strict=True)
    return sheet.step(DECAY, sqrt(total(share * square for share, square in weighted)), "decay.mean")

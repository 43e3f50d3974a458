"""How far the results move with the two least certain assumptions. This is not in the book."""

from collections.abc import Sequence
from heapq import nlargest

from nachweis.gates.box_section import Gate
from nachweis.gates.load_split import LIFT_OFF, M_H, M_V, Split
from nachweis.gates.panel import SearchedPanel
from nachweis.gates.panel_loads import field_values
from nachweis.sheet.errors import UndefinedResultError
from nachweis.sheet.repeats import tabulate
from nachweis.sheet.replay import replay
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.symbols import symbol
from nachweis.sheet.text import Text
from nachweis.sheet.values import Value

_STRESS = symbol(
    "sigma_h", "kg/cm2", "Größte Hauptspannung, dem Betrag nach", "Largest principal stress, by size"
)
_RERUN = Text("die Rechnung mit diesen Annahmen", "the calculation under these assumptions")
_CAPTION = Text(
    "Empfindlichkeit gegen Abhebepunkt und Drempelreibung bei sonst gleichen Annahmen (nicht im Buch)",
    "Sensitivity to the lift-off point and the sill friction, all else alike (not in the book)",
)
_LIFT_OFF_STEP, _FRICTION_STEP = 0.01, 0.1
_PLACES = 25
"""Of each kind of point. So small a change does not move the worst place further down the list."""


def show_sensitivity(
    sheet: Sheet, gate: Gate, split: Split, x_0: Value, panels: Sequence[SearchedPanel]
) -> None:
    fields = field_values(split)
    run = replay([x_0, gate.friction], [*split.largest, *(value for field in fields for value in field)])
    worst = [
        (survey, nlargest(_PLACES, found)) for panel in panels for survey, found in panel.surveys.items()
    ]
    length, phi, size = gate.box.length.value, gate.friction.value, len(fields[0])
    cases = [(x_0.value + sign * _LIFT_OFF_STEP * length, phi) for sign in (0, -1, 1)]
    cases += [(x_0.value, phi + sign * _FRICTION_STEP) for sign in (-1, 1)]
    sheets = []
    for number, (lift_off, friction) in enumerate(cases):
        if friction < 0 or not 0 < lift_off <= length / 2:
            continue
        try:
            m_h, m_v, *forces = run(lift_off, friction)
        except UndefinedResultError:
            continue
        results = {LIFT_OFF: lift_off, gate.friction.symbol: friction, M_H: m_h, M_V: m_v}
        if worst:
            by_field = [forces[start : start + size] for start in range(0, len(forces), size)]
            results[_STRESS] = max(survey.again(by_field, samples) for survey, samples in worst)
        sheets.append(
            at := sheet.at(f"variant_{number}", Text("Variante {}", "variant {}").format(number), str(number))
        )
        for name, result in results.items():
            at.solved(name, result, _RERUN, (x_0, gate.friction), own_line=False)
    tabulate(sheet, sheets, _CAPTION)

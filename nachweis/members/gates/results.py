"""The extreme principal stresses of all searched panels."""

from collections.abc import Sequence

from nachweis.gates.panel import SearchedPanel
from nachweis.members.gates.mohr_sketch import add_mohr_figure
from nachweis.sheet.blocks import Role, Topic
from nachweis.sheet.expression import maximum
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.symbols import symbol
from nachweis.sheet.text import Text

_MOST = symbol(
    "sigma_h_max",
    "kg/cm2",
    "Größte Hauptspannung, mit Nietschwächung",
    "Largest principal stress, with rivet holes",
)
_LEAST = symbol("sigma_h_min", "kg/cm2", "Kleinste Hauptspannung", "Least principal stress")


def state_extremes(sheet: Sheet, panels: Sequence[SearchedPanel]) -> None:
    if not panels:
        return
    sheet.heading(Topic("Maßgebende Hauptspannungen", "Governing principal stresses", Role.WHOLE))
    sheet.step(_MOST, maximum(*(panel.tension for panel in panels)), "principal_stress")
    sheet.step(_LEAST, -maximum(*(panel.compression for panel in panels)), "principal_stress")
    point = max((panel.governing for panel in panels), key=lambda point: point.demand.value)
    assert point.stress is not None and point.demand.place.title is not None, "it lies in a plate"
    sheet.state(Text("Maßgebende Stelle", "Governing place"), (point.demand.place.title, ": ", point.demand))
    add_mohr_figure(sheet, point.stress)

"""Mohr's circle for one point of the plating."""

from nachweis.gates.principal import PlaneStress
from nachweis.sheet.drawing import Chart, Circle, Dot, Label, Line
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.symbols import symbol
from nachweis.sheet.text import Text

_NORMAL_STRESS = symbol("sigma", "kg/cm2", "Normalspannung", "Normal stress")


def add_mohr_figure(sheet: Sheet, stress: PlaneStress) -> None:
    sheet.figure(Text("Mohrscher Spannungskreis", "Mohr's circle"), lambda: mohr_chart(stress))


def mohr_chart(stress: PlaneStress) -> Chart:
    tau = stress.tau.value
    on_x, on_y = (stress.sigma_x.value, tau), (stress.sigma_y.value, -tau)
    larger, smaller = (stress.sigma_1.value, 0.0), (stress.sigma_2.value, 0.0)
    x_is_larger = on_x[0] >= on_y[0]
    return Chart(
        _NORMAL_STRESS,
        stress.tau.symbol,
        [
            Circle((stress.sigma_m.value, 0), stress.tau_max.value, "light", "heavy"),
            Line([on_x, on_y], "dashed"),
            *(Dot(point, "white") for point in (on_x, on_y)),
            *(Dot(point) for point in (larger, smaller)),
            Label(on_x, stress.sigma_x.symbol, "left" if x_is_larger else "right"),
            Label(on_y, stress.sigma_y.symbol, "right" if x_is_larger else "left"),
            Label(larger, stress.sigma_1, "right"),
            Label(smaller, stress.sigma_2, "left"),
        ],
        same_scale=True,
    )

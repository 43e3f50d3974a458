"""A column under its load: concentric by Tafel II and, where it is bent, at the edges by Tafel IV."""

from nachweis.concrete import symbols as sym
from nachweis.concrete.allowable import bending_stresses, concentric_stress
from nachweis.concrete.bending import DISPLACED_CONCRETE, Stresses
from nachweis.concrete.eccentric import uncracked_section, under_compression, under_tension
from nachweis.concrete.materials import Materials, modular_ratio
from nachweis.concrete.shaft import Shaft
from nachweis.concrete.situation import Situation
from nachweis.concrete.stress_checks import ConcentricLoad, EccentricColumn
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.text import Text
from nachweis.sheet.values import Value

CONCENTRIC = Text("Mittiger Druck", "Concentric load")
_WITHOUT_OMEGA = Text(
    "Die ω-fache Last entlastet die Zugseite; deshalb wird auch die einfache Last nachgewiesen",
    "The load times ω relieves the tension side, so the plain load is checked as well",
)


def verify_concentric(sheet: Sheet, materials: Materials, P: Value, F_i: Value, omega: Value | None) -> Value:
    """Returns the allowable stress."""
    sheet.assume(DISPLACED_CONCRETE)
    sigma_b_zul = concentric_stress(sheet, materials)
    if omega is None or omega.value == 1:
        sigma_b = sheet.step(sym.sigma_b, P / F_i, "column.tied")
        sheet.step(sym.P_zul, sigma_b_zul * F_i, "column.tied")
    else:
        sigma_b = sheet.step(sym.sigma_b, omega * P / F_i, "buckling")
        sheet.step(sym.P_zul, sigma_b_zul * F_i / omega, "buckling")
    sheet.step(sym.sigma_e, -modular_ratio(sheet) * sigma_b, "bending", "Riepert (30)")
    sheet.verify(ConcentricLoad(sigma_b, sigma_b_zul))
    return sigma_b_zul


def concentric_place(sheet: Sheet) -> Sheet:
    """Tafel IV allows more than Tafel II, so a small eccentricity must not spare the concentric check."""
    return sheet.at("concentric", None, "m")


def verify_eccentric(
    sheet: Sheet, shaft: Shaft, materials: Materials, P: Value, M: Value | None
) -> Stresses | None:
    body = shaft.section.body
    sheet.heading(Text("Außermittiger Druck", "Eccentric load"))
    allowable = bending_stresses(sheet, materials, Situation("column", body.outline.depth))
    if P.value < 0:
        sheet.verify(EccentricColumn(pulled := under_tension(sheet, body, P, M), allowable, "bars"))
        return pulled
    section = uncracked_section(sheet, body, shaft.F_i, P, M)
    is_slender = shaft.omega.value > 1
    load = sheet.step(sym.P_omega, shaft.omega * P, "eccentric.buckling") if is_slender else P
    stresses = under_compression(sheet, section, load, allowable.sigma_b)
    sheet.verify(EccentricColumn(stresses, allowable, "bars"))
    if is_slender and section.edge_tension(P).value > 0:
        plain = sheet.at("plain", Text("ohne ω", "without ω"), "1")
        sheet.heading(Text("Außermittiger Druck ohne ω", "Eccentric load without ω"))
        plain.state(Text("Lastfall", "Load case"), _WITHOUT_OMEGA, "eccentric")
        plain.verify(
            EccentricColumn(under_compression(plain, section, P, allowable.sigma_b), allowable, "bars")
        )
    return stresses

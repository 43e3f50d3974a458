"""Stresses under pure bending: plane sections, and no tension in the concrete (§ 18.1)."""

from typing import NamedTuple

from nachweis.concrete import symbols as sym
from nachweis.concrete.materials import modular_ratio
from nachweis.concrete.outline import Flange
from nachweis.concrete.section import Section
from nachweis.sheet.expression import Expr, magnitude, sqrt, total
from nachweis.sheet.rules import EQUILIBRIUM
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.symbols import Symbol
from nachweis.sheet.text import Text
from nachweis.sheet.values import Value

DISPLACED_CONCRETE = Text(
    "Der vom Eisen verdrängte Beton wird nicht abgezogen.", "Concrete displaced by the bars is not deducted."
)
_COMPRESSION_BARS = Text(
    "Eisen in der Druckzone zählen dort, wo die Eingabe sie anordnet.",
    "Bars in the compression zone count where the input puts them.",
)
_WEB_NEGLECTED = Text(
    "Druckspannungen im Steg eines Plattenbalkens werden wie bei Riepert vernachlässigt.",
    "Compression in the web of a T-beam is neglected, as in Riepert.",
)
_AXIS_IN_FLANGE = Text(
    "Nulllinie in der Platte: Rechteck der Breite b", "Axis in the flange: a rectangle of width b"
)
_AXIS_IN_WEB = {
    False: Text("Nulllinie im Steg; Stegdruck vernachlässigt", "Axis in the web; web compression neglected"),
    True: Text("Nulllinie im Steg; Stegdruck berücksichtigt", "Axis in the web; web compression counted"),
}


class Stresses(NamedTuple):
    """`x` is None where the whole section is compressed or stretched, or taken as uncracked."""

    sigma_b: Value
    sigma_e: Value | None
    x: Value | None = None
    z: Value | None = None
    sigma_bz: Value | None = None
    """The stress at the other face, where the section is taken as uncracked."""
    z_shear: Value | None = None
    """Where the second layer is stretched too, which shortens the lever arm of all the tension."""


def pure_bending(sheet: Sheet, section: Section, M: Value) -> Stresses | None:
    """None if no steel lies on the tension side."""
    if section.tension is None or section.h is None:
        return None
    sheet.assume(DISPLACED_CONCRETE)
    outline, F_e, h = section.outline, section.tension.area, section.h
    flange = outline.flange if section.top_is_compressed else None
    if flange is None:
        if outline.flange:
            words = Text(
                "Platte gezogen: Rechteck mit der Stegbreite",
                "Flange in tension: a rectangle as wide as the web",
            )
            sheet.state(Text("Druckzone", "Compression zone"), words, "bending")
            section = section._replace(outline=outline._replace(flange=None))
        x, is_in_web = _axis_of_rectangle(sheet, section, outline.web, section.x_symbol), False
    else:
        x, is_in_web = _axis_of_t_beam(sheet, section, flange)

    if section.compression or (is_in_web and outline.counts_web):
        return _stresses_from_second_moment(sheet, section, F_e, h, x, magnitude(M))
    if flange and is_in_web:
        return _stresses_of_flange_alone(sheet, flange.depth, F_e, h, x, magnitude(M))
    return _stresses_of_rectangle(sheet, flange.width if flange else outline.web, F_e, h, x, magnitude(M))


def _steel_sums(section: Section) -> tuple[Expr, Expr]:
    return total(area for area, _ in section.steel), total(area * depth for area, depth in section.steel)


def _axis_of_rectangle(sheet: Sheet, section: Section, b: Value, symbol: Symbol) -> Value:
    n, (F, S) = modular_ratio(sheet), _steel_sums(section)
    if section.compression is None and section.h is not None:
        return sheet.step(
            symbol, n * F / b * (sqrt(1 + 2 * b * section.h / (n * F)) - 1), "bending", "Riepert (1)"
        )
    return sheet.step(symbol, n * F / b * (sqrt(1 + 2 * b * S / (n * F**2)) - 1), "bending", "Riepert (15)")


def _axis_of_t_beam(sheet: Sheet, section: Section, flange: Flange) -> tuple[Value, bool]:
    n, (F, S) = modular_ratio(sheet), _steel_sums(section)
    b, d, b_0, counts_web = flange.width, flange.depth, section.outline.web, section.outline.counts_web
    x_trial = _axis_of_rectangle(sheet, section, b, sym.x_trial)
    if sheet.decide(x_trial, "≤", d, "bending", then=_AXIS_IN_FLANGE, otherwise=_AXIS_IN_WEB[counts_web]):
        return sheet.step(section.x_symbol, x_trial, "bending"), False
    if counts_web:
        F_i = sheet.step(sym.F_web, (b - b_0) * d + n * F, "bending")
        radicand = F_i**2 + b_0 * ((b - b_0) * d**2 + 2 * n * S)
        return sheet.step(section.x_symbol, (sqrt(radicand) - F_i) / b_0, "bending"), True
    sheet.assume(_WEB_NEGLECTED)
    book = "Riepert (20)" if section.compression else "Riepert (9)"
    return sheet.step(section.x_symbol, (b * d**2 / 2 + n * S) / (b * d + n * F), "bending", book), True


def _stresses_of_rectangle(sheet: Sheet, b: Value, F_e: Value, h: Value, x: Value, M: Expr) -> Stresses:
    z = sheet.step(sym.z, h - x / 3, "bending")
    sigma_b = sheet.step(sym.sigma_b, 2 * M / (b * x * z), "bending", "Riepert (2)")
    sigma_e = sheet.step(sym.sigma_e, M / (F_e * z), "bending", "Riepert (3)")
    return Stresses(sigma_b, sigma_e, x, z)


def _stresses_of_flange_alone(sheet: Sheet, d: Value, F_e: Value, h: Value, x: Value, M: Expr) -> Stresses:
    y = sheet.step(sym.y, x - d / 2 + d**2 / (6 * (2 * x - d)), "bending", "Riepert (10a)")
    z = sheet.step(sym.z, h - x + y, "bending", "Riepert (10c)")
    sigma_e = sheet.step(sym.sigma_e, M / (F_e * z), "bending", "Riepert (11)")
    sigma_b = sheet.step(
        sym.sigma_b, sigma_e * x / (modular_ratio(sheet) * (h - x)), "bending", "Riepert (12)"
    )
    return Stresses(sigma_b, sigma_e, x, z)


def _stresses_from_second_moment(
    sheet: Sheet, section: Section, F_e: Value, h: Value, x: Value, M: Expr
) -> Stresses:
    n, from_top = modular_ratio(sheet), section.top_is_compressed
    J_b = section.outline.zone_moment(x, 2, from_top=from_top)
    J = sheet.step(
        sym.J, J_b + n * total(area * (depth - x) ** 2 for area, depth in section.steel), "bending"
    )
    z = sheet.step(sym.z, J / (n * F_e * (h - x)), "bending")
    sigma_b = sheet.step(sym.sigma_b, M * x / J, "bending")
    sigma_e = steel_stress(sheet, sigma_b, x, h)
    compression = sigma_b * section.outline.zone_moment(x, 1, from_top=from_top) / x
    if section.compression:
        compression += section.compression.area * compression_steel_stress(
            sheet, sigma_b, x, section.compression.axis
        )
    D, Z = sheet.step(sym.D, compression, EQUILIBRIUM), sheet.step(sym.Z, F_e * sigma_e, EQUILIBRIUM)
    sheet.control(Text("Druckkraft gleich Zugkraft", "Compression equals tension"), D, Z)
    if section.compression is None or section.compression.axis.value <= x.value:
        return Stresses(sigma_b, sigma_e, x, z)
    z_shear = sheet.step(
        sym.z.variant("S"), J / section.outline.zone_moment(x, 1, from_top=from_top), "shear"
    )
    return Stresses(sigma_b, sigma_e, x, z, z_shear=z_shear)


def steel_stress(sheet: Sheet, sigma_b: Value, x: Value, h: Value) -> Value:
    return sheet.step(sym.sigma_e, modular_ratio(sheet) * sigma_b * (h - x) / x, "bending", "Riepert (17)")


def compression_steel_stress(sheet: Sheet, sigma_b: Value, x: Value, h_comp: Value) -> Value:
    sheet.assume(_COMPRESSION_BARS)
    return sheet.step(
        sym.sigma_e_comp, modular_ratio(sheet) * sigma_b * (x - h_comp) / x, "bending", "Riepert (18)"
    )

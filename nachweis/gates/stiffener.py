"""Step 10: a stiffener with its strip of plate (chapter 8)."""

from typing import Literal, NamedTuple

from nachweis.gates.wide_flange import WideFlange
from nachweis.sheet.expression import PI, ZERO, Expr, maximum, sqrt
from nachweis.sheet.rules import GEOMETRY
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.symbols import symbol
from nachweis.sheet.text import Text
from nachweis.sheet.values import Value

Shape = Literal["I", "channel", "zed", "angle"]

_CLEAR = symbol(
    "a_clear", "cm", "Abstand der Nietreihen im Feld", "Distance of the rivet rows across a bay", "a′"
)
_HALF = symbol("w_eff", "cm", "Wirksame Breite je Seite", "Effective width on each side", "b_w")
_STRIP = symbol("F_strip", "cm2", "Wirksamer Blechstreifen", "Effective strip of plate", "F_B")
_LEVER = symbol(
    "e_plate", "cm", "Profilschwerpunkt bis Blechmitte", "Profile's centroid to the plate's middle", "e_B"
)
_SHIFT = symbol("s", "cm", "Verschiebung des Schwerpunkts", "Shift of the centroid")
_INERTIA = symbol("J_w", "cm4", "Trägheitsmoment mit Blech", "Inertia with the plate")
_TO_PLATE = symbol("c_plate", "cm", "Schwerpunkt bis Blechmitte", "Centroid to the plate's middle", "c′")
_TO_FACE = symbol("c_u", "cm", "Schwerpunkt bis Blechaußenseite", "Centroid to the plate's outer face")
_TO_FLANGE = symbol("c_o", "cm", "Schwerpunkt bis freier Flansch", "Centroid to the free flange")
_GROSS = symbol("F_gross", "cm2", "Profil mit vollem Blechstreifen", "Profile with its whole strip", "F")
_KAPPA = symbol("kappa", "", "Anteil der Kastenspannung im Blech", "Share of the box stress in the plate")
_KAPPA_FLANGE = symbol("kappa_o", "", "Ihr Anteil im freien Flansch", "Its share in the free flange")
_SHEAR = symbol("k_tau", "", "Beiwert der Schubspannung", "Factor of the shear stress", "k_τ")
_CROSS = symbol("k_y", "", "Beiwert der Querspannung", "Factor of the crosswise stress")
_ARM = symbol("h_f", "cm", "Freier Flansch bis Blechmitte", "Free flange to the plate's middle")
_BEDDING = symbol("K", "cm4", "Nachgiebigkeit der Flanschbettung", "Flexibility of the flange's bedding")
_ONE_WAVE = symbol("l_one", "cm", "Knicklänge bei einer Welle", "Buckling length for one wave", "l_01")
_WAVES = symbol(
    "l_several", "cm", "Knicklänge bei mehreren Wellen", "Buckling length for several waves", "l_02"
)
_THREE_WAVES = symbol("l_three", "cm", "Grenze für drei Wellen", "Limit for three waves", "l_3")
_LENGTH = symbol("l_0", "cm", "Knicklänge des freien Flansches", "Buckling length of the free flange")


class Profile(NamedTuple):
    shape: Shape
    spacing: Value
    depth: Value
    area: Value
    inertia: Value
    flange_width: Value
    gauge: Value
    """Between the two rivet rows of an I; otherwise from the back of the web to the single row."""
    centroid: Expr
    """From the face that lies on the plate."""
    web: Value | None
    flange_thickness: Value | None


class Stiffener(NamedTuple):
    clear: Value
    effective_width: Value
    inertia: Value
    to_face: Value
    to_flange: Value
    gross_area: Value
    kappa: Value
    kappa_flange: Value
    shear_factor: Value
    cross_factor: Value


def with_plate(sheet: Sheet, profile: Profile, d: Value, span: Value, e_over_g: Value) -> Stiffener:
    a, gauge = profile.spacing, profile.gauge if profile.shape == "I" else ZERO
    clear, wide = sheet.step(_CLEAR, a - gauge, GEOMETRY), WideFlange(sheet, span)
    half = wide.effective(sheet, _HALF, clear / 2)
    strip = sheet.step(_STRIP, (gauge + 2 * half) * d, "stiffener")
    lever = sheet.step(_LEVER, profile.centroid + d / 2, GEOMETRY)
    shift = sheet.step(_SHIFT, strip * lever / (profile.area + strip), "stiffener")
    inertia = sheet.step(_INERTIA, profile.inertia + profile.area * shift * lever, "stiffener")
    to_plate = sheet.step(_TO_PLATE, lever - shift, GEOMETRY)
    to_face = sheet.step(_TO_FACE, to_plate + d / 2, GEOMETRY)
    to_flange = sheet.step(_TO_FLANGE, profile.depth + d - to_face, GEOMETRY)
    gross = sheet.step(_GROSS, profile.area + a * d, GEOMETRY)
    kappa, kappa_flange = (
        sheet.step(name, a * d * (1 / gross + to_plate * fibre / inertia), "stiffener.box")
        for name, fibre in ((_KAPPA, to_face), (_KAPPA_FLANGE, -to_flange))
    )
    shear = sheet.step(_SHEAR, 4 * half / (wide.reach * sqrt(e_over_g)), "flange.shear")
    cross = sheet.step(
        _CROSS,
        (1 / e_over_g + sheet.factor("flange.crosswise") / 3) * 2 * half / clear - 1 / e_over_g,
        "flange.crosswise",
    )
    return Stiffener(clear, half, inertia, to_face, to_flange, gross, kappa, kappa_flange, shear, cross)


class FreeFlange(NamedTuple):
    lateral_inertia: Value
    thickness: Value
    web: Value
    fixity: Expr


def buckling_length(
    sheet: Sheet, flange: FreeFlange, depth: Value, clear: Value, d: Value, span: Value
) -> Value:
    arm = sheet.step(_ARM, depth + (d - flange.thickness) / 2, GEOMETRY)
    bedding = flange.lateral_inertia * arm**2 * (4 * arm / flange.web**3 + 3 * clear / d**3)
    bedding = sheet.step(_BEDDING, bedding, "buckling")
    ends = (1.328 - flange.fixity) / (1.5 - flange.fixity)
    one = sheet.step(_ONE_WAVE, span * sqrt(ends / (1 + span**4 / (PI**4 * bedding))), "buckling.one_wave")
    limit = sheet.step(_THREE_WAVES, 3 * PI * sqrt(sqrt(bedding)), "buckling.three_waves")
    few, many = Text("drei Wellen", "three waves"), Text("viele Wellen", "many waves")
    if sheet.decide(span, "<", limit, "buckling.three_waves", then=few, otherwise=many):
        several = sheet.step(_WAVES, span / (3 * sqrt(1 + (span / limit) ** 4)), "buckling.three_waves")
    else:
        several = sheet.step(_WAVES, limit / (3 * sqrt(2)), "buckling.many_waves")
    return sheet.step(_LENGTH, maximum(one, several), "buckling")

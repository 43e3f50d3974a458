"""Step 9: the plate's moment over the stiffeners, per unit of pressure (chapter 7)."""

from typing import NamedTuple

from nachweis.gates.stiffener import Profile
from nachweis.sheet.expression import ZERO, Expr, minimum
from nachweis.sheet.rules import GEOMETRY
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.symbols import symbol
from nachweis.sheet.text import Text
from nachweis.sheet.values import Value

_INSET = symbol(
    "inset", "cm", "Auflagerlinie hinter der Flanschkante", "Contact inside the flange's edge", "i"
)
_FREE = symbol(
    "a_free", "cm", "Lichte Weite zwischen den Auflagerlinien", "Width between the lines of contact", "a″"
)
_MOMENT = symbol(
    "m_y", "cm2", "Stützmoment des Blechs je Druckeinheit", "Plate's support moment per pressure"
)
_KNIFE_EDGE = symbol("m_I", "cm2", "Dasselbe bei Schneidenlagerung", "The same on knife edges")
_CENTRE_MOMENT = symbol(
    "m_0", "cm2", "Moment am Schubmittelpunkt je Druckeinheit", "Unit moment at the shear centre"
)
_SHIFT = symbol(
    "s_full", "cm", "Schwerpunktverschiebung bei vollem Blech", "Centroid's shift with the whole plate", "s_v"
)
_INERTIA = symbol("J_x", "cm4", "Trägheitsmoment bei vollem Blech", "Inertia with the whole plate")
_OUTSTAND = symbol(
    "S_f", "cm3", "Statisches Moment eines Flansches um den Steg", "A flange's static moment about the web"
)
_BETWEEN = symbol("h_flanges", "cm", "Abstand der Flansche", "Distance of the flanges", "h′")
_PRODUCT = symbol("J_xy", "cm4", "Zentrifugalmoment eines Flansches", "A flange's product of inertia")
_CENTRE = symbol("c", "cm", "Schubmittelpunkt bis Stegmitte", "Shear centre to the middle of the web")
_BACK = symbol("e_0", "cm", "Schubmittelpunkt bis Stegrücken", "Shear centre to the back of the web")
_NEAR = symbol(
    "e_near", "cm", "Schubmittelpunkt bis Auflager am Steg", "Shear centre to the contact at the web", "e_1"
)
_RIVET = symbol("e_rivet", "cm", "Schubmittelpunkt bis Nietreihe", "Shear centre to the rivet row", "e_2")
_FAR = symbol(
    "e_far",
    "cm",
    "Schubmittelpunkt bis Auflager am Flanschende",
    "Shear centre to the contact at the tip",
    "e_3",
)
_LEVER = symbol("e", "cm", "Maßgebender Hebelarm", "Governing lever")


class PlateMoments(NamedTuple):
    """On the gross section: rivet holes enter once, with the principal tension."""

    over_stiffener: Value
    as_for_i: Value
    """The basis of the moment at a panel's short side."""


class Contacts(NamedTuple):
    """From the shear centre towards the flange's tip."""

    near: Value
    rivet: Value
    far: Value


def plate_moments(
    sheet: Sheet, profile: Profile, clear: Value, d: Value, *, is_pressed_on: bool
) -> PlateMoments:
    a, inset = profile.spacing, sheet.rule(_INSET, "plate.inset")
    if profile.shape != "I":
        moment = unsymmetric_moment(
            sheet, a, _contacts(sheet, profile, d, inset), is_pressed_on=is_pressed_on
        )
        return PlateMoments(moment, sheet.step(_KNIFE_EDGE, a**2 / 12, "plate.pulled"))
    if is_pressed_on:
        free = sheet.step(_FREE, a - profile.flange_width + 2 * inset, GEOMETRY)
        moment = sheet.step(_MOMENT, free**3 / (12 * clear), "plate.pressed")
    else:
        moment = sheet.step(_MOMENT, clear**3 / (12 * a), "plate.pulled")
    return PlateMoments(moment, moment)


def unsymmetric_moment(sheet: Sheet, a: Value, contacts: Contacts, *, is_pressed_on: bool) -> Value:
    near, rivet, far = contacts
    lever: Value
    if not is_pressed_on:
        first, second, lever = rivet, far, rivet
    elif near.value >= 0:
        first, second, lever = near, rivet, near
    else:
        first, second, lever = (
            near,
            far,
            sheet.step(_LEVER, -minimum(abs(near), abs(far)), "plate.unsymmetric"),
        )
    at_centre = sheet.step(_CENTRE_MOMENT, a**2 / 12 - first * second / 2, "plate.unsymmetric")
    return sheet.step(_MOMENT, at_centre + (a * lever + lever**2) / 2, "plate.unsymmetric")


def shear_centre_offset(
    sheet: Sheet, profile: Profile, d: Value, outstand: Value, flange_lever: Expr, between: Value
) -> Value:
    """Of a channel or zed on its plate. `flange_lever` reaches from the profile's middle to a flange."""
    plate, lever = profile.spacing * d, (profile.depth + d) / 2
    shift = sheet.step(_SHIFT, plate * lever / (profile.area + plate), "plate.shear_centre")
    inertia = sheet.step(_INERTIA, profile.inertia + profile.area * shift * lever, "plate.shear_centre")
    free, riveted = (
        sheet.step(_PRODUCT.variant(number, _PRODUCT.meaning + words), outstand * arm, "plate.shear_centre")
        for number, words, arm in (
            (1, Text(", frei", ", free"), flange_lever + shift),
            (3, Text(", angenietet", ", riveted"), flange_lever - shift),
        )
    )
    both = free - riveted if profile.shape == "channel" else free + riveted
    return sheet.step(
        _CENTRE, (free * between + both * (lever - between / 2)) / inertia, "plate.shear_centre"
    )


def _contacts(sheet: Sheet, profile: Profile, d: Value, inset: Value) -> Contacts:
    web, thickness, width = profile.web, profile.flange_thickness, profile.flange_width
    assert web is not None, "the schema asks for it"
    centre: Expr = ZERO
    if profile.shape != "angle":
        assert thickness is not None, "the schema asks for it"
        outstand = sheet.step(_OUTSTAND, thickness * (width - web) * width / 2, GEOMETRY)
        between = sheet.step(_BETWEEN, profile.depth - thickness, GEOMETRY)
        centre = shear_centre_offset(sheet, profile, d, outstand, between / 2, between)
    back = sheet.step(_BACK, (centre if profile.shape == "channel" else -centre) - web / 2, GEOMETRY)
    return Contacts(
        sheet.step(_NEAR, back + inset, GEOMETRY),
        sheet.step(_RIVET, back + profile.gauge, GEOMETRY),
        sheet.step(_FAR, back + width - inset, GEOMETRY),
    )

"""Step 11: adding up the stresses at a point of a stiffened plate (chapter 10)."""

from typing import NamedTuple

from nachweis.gates import principal
from nachweis.gates.plate import PlateMoments
from nachweis.gates.principal import PlaneStress, Rivets, principal_stresses
from nachweis.gates.stiffener import FreeFlange, Profile, Stiffener
from nachweis.sheet.expression import ZERO, Expr
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.symbols import symbol
from nachweis.sheet.values import Value

_STRESS = "kg/cm2"
PRESSURE = symbol("p", "t/m2", "Überdruck auf das Blech", "Net pressure on the plate")
MEMBRANE = symbol("sigma_x3", _STRESS, "Längsspannung des Tragwerks", "Lengthwise stress of the structure")
SHEAR = symbol("tau_2", _STRESS, "Schubspannung des Tragwerks", "Shear stress of the structure")
_PLATE = symbol(
    "sigma_y1", _STRESS, "Plattenbiegung über der Versteifung", "Plate bending over the stiffener"
)
_SHORT_SIDE = symbol(
    "sigma_x1", _STRESS, "Plattenbiegung über dem Querträger", "Plate bending over the frame"
)
_MOMENT = symbol("M", "tm", "Feldmoment der Versteifung", "Mid-span moment of the stiffener")
_PEAK = symbol("sigma_u", _STRESS, "Daraus im Blech in Feldmitte", "From it, in the plate at mid-span")
_LENGTHWISE = symbol("sigma_x2", _STRESS, "Biegung der Versteifung", "Bending of the stiffener")
_CROSSWISE = symbol("sigma_y2", _STRESS, "Querspannung daraus", "Crosswise stress from it")
_RIVET_ROW = symbol("tau_1", _STRESS, "Schubspannung daraus", "Shear stress from it")
FLANGE = symbol("sigma_o", _STRESS, "Spannung im freien Flansch", "Stress of the free flange")


class Skin(NamedTuple):
    d: Value
    span: Value
    profile: Profile
    stiffener: Stiffener
    moments: PlateMoments
    is_pressed_on: bool
    rivets: Rivets | None
    free_flange: FreeFlange | None
    buckling_stress: Value | None


class LocalLoad(NamedTuple):
    """Pressures are positive where they press the plate onto the stiffeners."""

    on_plate: Expr
    on_stiffener: Expr
    sigma: Expr = ZERO
    tau: Expr = ZERO
    thrust: Expr = ZERO
    """A lengthwise stress that is alike in plate and stiffener."""
    either_way_x: Expr = ZERO
    either_way_y: Expr = ZERO
    """Stresses known by size alone, which take the sign of the plate's bending."""
    mean_y: Expr = ZERO
    """The size of the crosswise stress, as a mean over the field."""


def _moment(sheet: Sheet, skin: Skin, load: LocalLoad) -> Value:
    return sheet.step(_MOMENT, load.on_stiffener * skin.profile.spacing * skin.span**2 / 8, "stiffener")


def _plate_stress(skin: Skin, load: LocalLoad, moment: Value) -> Expr:
    return 6 * abs(load.on_plate) * moment / skin.d**2


def _combine(sheet: Sheet, sigma_x: Expr, sigma_y: Expr, tau: Expr) -> PlaneStress:
    parts = zip((principal.SIGMA_X, principal.SIGMA_Y, principal.TAU), (sigma_x, sigma_y, tau), strict=True)
    return principal_stresses(sheet, *(sheet.step(name, expr, "stiffener") for name, expr in parts))


def _on_face(stress: Expr, face: int) -> Expr:
    return stress if face > 0 else -stress


def over_stiffener(sheet: Sheet, skin: Skin, load: LocalLoad, xi: Value, face: int) -> PlaneStress:
    """`face` is +1 for the face that the plate's bending stretches, −1 for the other."""
    stiffener = skin.stiffener
    plate = sheet.step(_PLATE, _plate_stress(skin, load, skin.moments.over_stiffener), "stiffener")
    peak = sheet.step(_PEAK, -_moment(sheet, skin, load) * stiffener.to_face / stiffener.inertia, "stiffener")
    lengthwise = sheet.step(_LENGTHWISE, peak * (1 - 4 * xi**2), "stiffener")
    crosswise = sheet.step(_CROSSWISE, stiffener.cross_factor * peak * (1 - 12 * xi**2), "flange.crosswise")
    shear = sheet.step(_RIVET_ROW, stiffener.shear_factor * peak * (xi - 4 * xi**3), "flange.shear")
    return _combine(
        sheet,
        lengthwise + stiffener.kappa * (load.sigma + _on_face(load.either_way_x, face)) + load.thrust,
        _on_face(plate + load.either_way_y, face) + crosswise,
        (ZERO if load.tau is ZERO else abs(load.tau)) + abs(shear),
    )


def over_frame(sheet: Sheet, skin: Skin, load: LocalLoad, xi: Value, face: int) -> PlaneStress:
    """Midway between two stiffeners. `xi` only says at which end of the field."""
    bending = sheet.factor("plate.short_side") * _plate_stress(skin, load, skin.moments.as_for_i)
    plate = sheet.step(_SHORT_SIDE, bending, "plate.short_side")
    sigma_x = _on_face(plate + load.either_way_x, face) + load.sigma + load.thrust
    return _combine(sheet, sigma_x, _on_face(load.either_way_y, face), load.tau)


def along_edge(sheet: Sheet, skin: Skin, load: LocalLoad, xi: Value, face: int) -> PlaneStress:
    """The girder's chord holds the plate as a stiffener does, but takes none of the box's stress from it."""
    plate = sheet.step(_PLATE, _plate_stress(skin, load, skin.moments.as_for_i), "stiffener")
    sigma_x = _on_face(load.either_way_x, face) + load.sigma + load.thrust
    return _combine(sheet, sigma_x, _on_face(plate + load.either_way_y, face), load.tau)


def from_stiffener(sheet: Sheet, skin: Skin, load: LocalLoad, xi: Value) -> Expr:
    """The lengthwise stress that its bending gives the middle of the plate."""
    stiffener = skin.stiffener
    return (
        -_moment(sheet, skin, load) * (1 - 4 * xi**2) * (stiffener.to_face - skin.d / 2) / stiffener.inertia
    )


def in_free_flange(sheet: Sheet, skin: Skin, load: LocalLoad, xi: Value, face: int) -> Value:
    stiffener = skin.stiffener
    bending = _moment(sheet, skin, load) * (1 - 4 * xi**2) * stiffener.to_flange / stiffener.inertia
    # The flange's share is mostly negative, which must not turn a stress of unknown sign into a relief.
    adverse = _on_face(abs(stiffener.kappa_flange) * load.either_way_x, face)
    return sheet.step(
        FLANGE, bending + stiffener.kappa_flange * load.sigma + adverse + load.thrust, "stiffener"
    )

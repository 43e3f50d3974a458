"""Elastic buckling of the plating, between its stiffeners and together with them. The book has none of this."""

from functools import partial
from typing import NamedTuple

from nachweis.gates.panel import Kind, Loading, Survey
from nachweis.gates.skin import LocalLoad, Skin, from_stiffener
from nachweis.gates.steel_bars import MODULUS
from nachweis.sheet.expression import PI, ZERO, Expr, maximum, sqrt
from nachweis.sheet.rules import beyond_the_text
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.symbols import symbol
from nachweis.sheet.text import Text
from nachweis.sheet.values import Value

CLASSICAL = beyond_the_text("Beulen bei gelenkigen Rändern", "buckling with hinged edges")
_STRESS = "kg/cm2"
_RIGIDITY = symbol("D_plate", "kgcm", "Biegesteifigkeit des Blechs", "Rigidity of the plate", "D")
_EULER = symbol("sigma_E", _STRESS, "Bezugsspannung des Beulens", "Reference stress of buckling", "sigma_e")
_CRITICAL = symbol("sigma_cr", _STRESS, "Beulspannung", "Critical stress", "sigma_ki")
_CRITICAL_SHEAR = symbol("tau_cr", _STRESS, "Beulschubspannung", "Critical shear stress", "tau_ki")
_PRESSED = symbol("sigma_d", _STRESS, "Längsdruck im Blech", "Lengthwise compression of the plate")
_SHARE = symbol("r", "", "Druck durch Beulspannung", "Compression over its critical stress")
_USED = symbol("u", "", "Last durch Beullast", "Load over the critical load")
_SAFETY = symbol("nu_plate", "", "Beulsicherheit", "Safety against buckling", "nu_B")
_TITLE = Text("Beulen", "buckling")
_WHOLE_FIELD = [step / 8 for step in range(-4, 5)]


class Critical(NamedTuple):
    lengthwise: Value
    crosswise: Value
    shear: Value
    with_stiffeners: tuple[Value, Value]
    """Lengthwise and in shear, where the stiffeners bend too."""


def critical_stresses(sheet: Sheet, skin: Skin) -> Critical:
    E, a, l, d = sheet.root.rule(MODULUS, "steel.modulus"), skin.profile.spacing, skin.span, skin.d
    D = sheet.step(_RIGIDITY, E * d**3 / (12 * (1 - sheet.factor("flange.crosswise") ** 2)), CLASSICAL)
    euler, stiffener = sheet.step(_EULER, PI**2 * D / (a**2 * d), CLASSICAL), E * skin.stiffener.inertia
    return Critical(
        sheet.step(_CRITICAL.variant("x"), 4 * euler, CLASSICAL),
        sheet.step(_CRITICAL.variant("y"), (1 + (a / l) ** 2) ** 2 * euler, CLASSICAL),
        sheet.step(_CRITICAL_SHEAR, (5.34 + 4 * (a / l) ** 2) * euler, CLASSICAL),
        (
            sheet.step(_CRITICAL.variant("V"), PI**2 * stiffener / (l**2 * a * d), CLASSICAL),
            sheet.step(
                _CRITICAL_SHEAR.variant("V"),
                32.5 * sqrt(stiffener / a * sqrt(stiffener / a * D)) / (l**2 * d),
                CLASSICAL,
            ),
        ),
    )


def _used(critical: Critical, sheet: Sheet, skin: Skin, load: LocalLoad, xi: Value, face: int) -> Value:
    """Compression counts linearly and shear by its square. Tension is not credited."""
    of_box = load.either_way_x - load.sigma
    pressed = sheet.step(
        _PRESSED, maximum(of_box - load.thrust - from_stiffener(sheet, skin, load, xi), 0), CLASSICAL
    )
    on_plate_alone = of_box - load.thrust * skin.stiffener.gross_area / (skin.profile.spacing * skin.d)

    def combined(mark: str, compression: Expr, shear: Value) -> Value:
        r = sheet.step(_SHARE.variant(mark), compression, CLASSICAL)
        both = r if load.tau is ZERO else r / 2 + sqrt(r**2 / 4 + (load.tau / shear) ** 2)
        return sheet.step(_USED.variant(mark), both, CLASSICAL)

    lengthwise, in_shear = critical.with_stiffeners
    plate = combined("B", pressed / critical.lengthwise + load.mean_y / critical.crosswise, critical.shear)
    whole = combined(
        "V", ZERO if on_plate_alone is ZERO else maximum(on_plate_alone, 0) / lengthwise, in_shear
    )
    return sheet.step(_USED, maximum(plate, whole), CLASSICAL)


def safety_against_buckling(sheet: Sheet, skin: Skin, loading: Loading) -> Value | None:
    """At the worst place; None where nothing compresses or shears the plate."""
    sheet.heading(_TITLE.capitalised())
    kind = Kind(
        "buckling", "B", _TITLE, partial(_used, critical_stresses(sheet, skin)), 1, "midway", _WHOLE_FIELD
    )
    survey = Survey(sheet, skin, loading, kind)
    if (worst := survey.worst()).stress <= 0:
        return None
    at = sheet.at(kind.name, kind.title, kind.tag)
    at.heading(Text("Feld {}", "field {}").format(worst.field + 1))
    return sheet.step(_SAFETY, 1 / survey.trace(at, worst)[1].demand, CLASSICAL)

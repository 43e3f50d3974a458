"""The pressure under a stiff rectangular base, which cannot pull on the soil."""

from typing import NamedTuple

from nachweis.sheet.expression import ZERO, Expr, exceeds, magnitude, total
from nachweis.sheet.registry import check
from nachweis.sheet.rules import EQUILIBRIUM, GEOMETRY, principle
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.stress_plane import PLANE, Plane, stress_plane
from nachweis.sheet.symbols import Symbol, symbol
from nachweis.sheet.text import Text
from nachweis.sheet.values import Value
from nachweis.sheet.verdicts import Finding, at_most, missing, required

LENGTH = symbol("a", "m", "Länge der Sohle", "Length of the base")
WIDTH = symbol("b", "m", "Breite der Sohle", "Width of the base")
N = symbol("N", "kg", "Lotrechte Last in der Sohle", "Vertical load on the base")
ALLOWABLE = symbol("sigma_zul", "kg/cm2", "Zulässige Bodenpressung", "Allowable soil pressure")
_ECCENTRICITY = symbol("e", "m", "Ausmitte", "Eccentricity")
_KERN = symbol("k", "m", "Kernweite", "Kern width")
_EDGE_DISTANCE = symbol("c", "m", "Randabstand der Last", "From the load to the edge")
_LARGEST = symbol("sigma_max", "kg/cm2", "Größte Bodenpressung", "Largest soil pressure")
_LEAST = symbol("sigma_min", "kg/cm2", "Kleinste Bodenpressung", "Least soil pressure")
_OPENED = symbol("opened", "%", "Klaffender Teil der Fuge", "Share of the joint that is open", "κ")
_PRESSED_AREA = Text("Gleichgewicht über die gedrückte Fläche", "Equilibrium over the pressed area")
_LINEAR = principle("lineare Pressung", "linear pressure")
LIFTS_OFF = Text("Die ganze Sohle hebt ab", "The whole base lifts off")
_CLOSED = Text("Die ganze Fläche trägt", "The whole area bears")
_OPEN = Text("Die Fuge klafft; es trägt die Länge 3 c", "The joint opens; the length 3 c bears")


class BasePressure(NamedTuple):
    N: Value
    length: Value
    allowable: Value | None
    largest: Value | None = None
    """None where the load falls outside the base."""
    least: Value | None = None
    eccentricity: float = 0.0
    plane: Plane | None = None
    """Where moments about both axes open the joint."""

    def opened_share(self, sheet: Sheet) -> Value:
        if self.plane:
            return sheet.solved(_OPENED, 1 - self.plane.pressed_share, _PRESSED_AREA, [self.N])
        c = sheet.record.values[sheet.place.qualify(_EDGE_DISTANCE.name)]
        return sheet.step(_OPENED, 1 - 3 * c / self.length, GEOMETRY)


def base_pressure(
    sheet: Sheet,
    N: Value,
    M: Value | None,
    a: Value,
    b: Value,
    allowable: Value | None,
    symbols: tuple[Symbol, Symbol] = (_LARGEST, _LEAST),
    M_across: Value | None = None,
) -> BasePressure:
    pressure = BasePressure(N, a, allowable)
    if M_across and M_across.value:
        return _at_a_corner(sheet, pressure, b, (M or ZERO, M_across), symbols) if N.value > 0 else pressure
    if N.value < 0:
        return pressure
    if M is None or M.value == 0:
        uniform = sheet.step(symbols[0], N / (a * b), _LINEAR)
        return pressure._replace(largest=uniform, least=uniform)
    if N.value <= 0:
        return pressure
    e = sheet.step(_ECCENTRICITY, magnitude(M) / N, EQUILIBRIUM)
    pressure = pressure._replace(eccentricity=e.value)
    if not exceeds(a.value / 2, e.value):
        return pressure
    if sheet.decide(e, "≤", sheet.step(_KERN, a / 6, GEOMETRY), _LINEAR, then=_CLOSED, otherwise=_OPEN):
        largest = sheet.step(symbols[0], N / (a * b) * (1 + 6 * e / a), _LINEAR)
        return pressure._replace(
            largest=largest, least=sheet.step(symbols[1], N / (a * b) * (1 - 6 * e / a), _LINEAR)
        )
    c = sheet.step(_EDGE_DISTANCE, a / 2 - e, GEOMETRY)
    return pressure._replace(largest=sheet.step(symbols[0], 2 * N / (3 * b * c), _LINEAR))


def _at_a_corner(
    sheet: Sheet, pressure: BasePressure, b: Value, moments: tuple[Expr, Expr], symbols: tuple[Symbol, Symbol]
) -> BasePressure:
    N, a = pressure.N, pressure.length
    e, e_across = (
        sheet.step(name, magnitude(M) / N, EQUILIBRIUM)
        for name, M in zip((_ECCENTRICITY, _ECCENTRICITY.variant("q")), moments, strict=True)
    )
    pressure = pressure._replace(eccentricity=e.value)
    if not (exceeds(a.value / 2, e.value) and exceeds(b.value / 2, e_across.value)):
        return pressure
    tilt = 6 * e / a + 6 * e_across / b
    if not exceeds(tilt.value, 1):
        largest = sheet.step(symbols[0], N / (a * b) * (1 + tilt), _LINEAR)
        return pressure._replace(
            largest=largest, least=sheet.step(symbols[1], N / (a * b) * (1 - tilt), _LINEAR)
        )
    forces = N.value, 2 * N.value * e.value / a.value, 2 * N.value * e_across.value / b.value
    if (plane := stress_plane(a.value * b.value, (), forces)) is None:
        return pressure
    parts = [
        sheet.solved(name, size, _PRESSED_AREA, [N, e, e_across, a, b])
        for name, size in zip(PLANE, plane, strict=True)
    ]
    return pressure._replace(largest=sheet.step(symbols[0], total(parts), _LINEAR), plane=plane)


@check("soil.pressure", BasePressure, _LINEAR, "Bodenpressung", "Soil pressure")
def soil_pressure(sheet: Sheet, base: BasePressure) -> Finding:
    if base.N.value < 0:
        return required(False, LIFTS_OFF)
    if base.largest is None:
        return required(
            False,
            Text("Die Last fällt aus der Sohle: Kippen", "The load falls outside the base: it overturns"),
        )
    if base.allowable is None:
        return missing(
            "allowable", Text("Die zulässige Bodenpressung fehlt", "The allowable soil pressure is not given")
        )
    return at_most(base.largest, base.allowable)

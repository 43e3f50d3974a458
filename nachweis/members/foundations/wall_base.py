"""The heel and the toe, as cantilevers from the stem."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from nachweis.concrete.materials import Materials
from nachweis.members.base import headings
from nachweis.members.base.strip import check_strip, strip_width
from nachweis.members.foundations.wall_forces import Force, force_of, moment_of
from nachweis.members.foundations.wall_keys import BaseKeys
from nachweis.sheet.expression import ZERO, Expr, maximum, minimum, total
from nachweis.sheet.rules import EQUILIBRIUM, GEOMETRY
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.symbols import Symbol, symbol
from nachweis.sheet.text import Text
from nachweis.sheet.values import Value
from nachweis.statics import base_pressure as joint

_CONTACT = symbol("l_contact", "m", "Tragende Länge der Sohle", "Bearing length of the base", "l_c")
_GRADIENT = symbol("gradient", "t/m3", "Abnahme der Pressung", "Gradient of the pressure", "σ′")
_BORNE = symbol("l_borne", "m", "Gedrückte Länge des Sporns", "Pressed length of the cantilever", "l_p")
_EDGE = symbol("sigma_face", "t/m2", "Pressung am Anschnitt", "Pressure at the stem's face", "sigma_A")
_FORCE = symbol("q_face", "t/m", "Kraft je Längeneinheit", "Force per length", "V")
_MOMENT = symbol("m_face", "t", "Moment je Längeneinheit", "Moment per length", "m")
_CAUSES = {
    "B": Text(" aus Bodenpressung", " from the soil pressure"),
    "U": Text(" aus Sohlenwasserdruck", " from the uplift"),
    "G": Text(" aus Gewichten", " from the weights"),
}


class Base(NamedTuple):
    keys: BaseKeys
    materials: Materials
    gamma: Value
    thickness: Value
    width: Value
    toe: Value
    heel: Value
    uplift: Expr

    def verify(self, sheet: Sheet, pressure: joint.BasePressure, on_heel: Sequence[Force]) -> None:
        """All lever arms count from the face of the stem."""
        if (most := pressure.largest) is None:
            return  # the wall overturns, which has failed it
        strip = strip_width(sheet)
        contact = (
            self.width
            if pressure.least
            else sheet.step(_CONTACT, 2 * pressure.N / (most * strip), EQUILIBRIUM)
        )
        gradient = sheet.step(_GRADIENT, (most - (pressure.least or ZERO)) / contact, EQUILIBRIUM)
        steel = {"base.bottom": self.keys.bottom, "base.top": self.keys.top}
        for name, title, length in (
            ("heel", Text("hinterer Sporn", "heel"), self.heel),
            ("toe", Text("vorderer Sporn", "toe"), self.toe),
        ):
            if not length.value:
                continue
            at, is_toe = sheet.at(name, title, length.symbol.indices[0]), length is self.toe
            at.heading(headings.FORCES)
            soil: list[Force]
            if is_toe == (pressure.eccentricity >= 0):
                borne = at.step(_BORNE, minimum(length, contact), GEOMETRY)
                soil = [
                    (most * borne, length - borne / 2),
                    (-(gradient * borne**2 / 2), length - 2 * borne / 3),
                ]
            else:
                borne = at.step(_BORNE, maximum(contact - self.width + length, 0), GEOMETRY)
                edge = at.step(_EDGE, maximum(most - gradient * (self.width - length), 0), EQUILIBRIUM)
                soil = [(edge * borne, borne / 2), (-(gradient * borne**2 / 2), 2 * borne / 3)]
            weights = [(self.gamma * self.thickness * length, length / 2), *(() if is_toe else on_heel)]
            causes = {"B": soil, "U": self._uplift_on(length), "G": weights}
            moment, shear = _upwards(at, _MOMENT, moment_of, causes), _upwards(at, _FORCE, force_of, causes)
            check_strip(at, self.materials, self.thickness, steel, (moment, None, shear))

    def _uplift_on(self, length: Value) -> list[Force]:
        """It rises from nothing at the toe."""
        rising = self.uplift * (length / self.width) ** 2
        if length is self.toe:
            return [(rising, length / 3)]
        return [(2 * self.uplift * length / self.width, length / 2), (-rising, length / 3)]


def _upwards(
    sheet: Sheet, name: Symbol, effect: Callable[[Sequence[Force]], Expr], causes: dict[str, list[Force]]
) -> Expr:
    """A step for each cause, and their sum."""
    found = {
        cause: sheet.step(name.variant(cause, name.meaning + _CAUSES[cause]), size, EQUILIBRIUM)
        for cause, forces in causes.items()
        if (size := effect(forces)) is not ZERO
    }
    return total(-value if cause == "G" else value for cause, value in found.items())

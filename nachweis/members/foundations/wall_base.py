"""The heel and the toe, as cantilevers from the stem."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from nachweis.concrete.materials import Materials
from nachweis.members.base import headings
from nachweis.members.base.governing import governing, numbered, try_states
from nachweis.members.base.modes import BENDING, BOND, SHEAR
from nachweis.members.base.strip import check_strip, strip_width
from nachweis.members.foundations.wall_forces import OnHeel, force_of, moment_of
from nachweis.members.foundations.wall_keys import BaseKeys
from nachweis.sheet.expression import ZERO, Expr, maximum, minimum, total
from nachweis.sheet.replay import replay
from nachweis.sheet.rules import EQUILIBRIUM, GEOMETRY
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.symbols import Symbol, symbol
from nachweis.sheet.text import Text
from nachweis.sheet.values import Value
from nachweis.statics import base_pressure as joint
from nachweis.statics.earth import Force

_CONTACT = symbol("l_contact", "m", "Tragende Länge der Sohle", "Bearing length of the base", "l_c")
_GRADIENT = symbol("gradient", "t/m3", "Abnahme der Pressung", "Gradient of the pressure", "σ′")
_BORNE = symbol("l_borne", "m", "Gedrückte Länge des Sporns", "Pressed length of the cantilever", "l_p")
_EDGE = symbol("sigma_face", "t/m2", "Pressung am Schnitt", "Pressure at the section", "sigma_A")
_FORCE = symbol("q_face", "t/m", "Kraft je Längeneinheit", "Force per length", "V")
_MOMENT = symbol("m_face", "t", "Moment je Längeneinheit", "Moment per length", "m")
_CUT = symbol("l_cut", "m", "Abstand des Schnitts vom Spornende", "From the cut to the tip", "l_x")
_WORST = Text("ungünstigster Schnitt", "worst section")
_CUTS = 400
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

    def verify(self, sheet: Sheet, pressure: joint.BasePressure, on_heel: Sequence[OnHeel]) -> None:
        if (most := pressure.largest) is None:
            for mode in (BENDING, SHEAR, BOND):
                sheet.leave_open(mode, Text("Die Wand kippt", "The wall overturns"))
            return
        contact = self.width
        if not pressure.least:
            contact = sheet.step(_CONTACT, 2 * pressure.N / (most * strip_width(sheet)), EQUILIBRIUM)
        gradient = sheet.step(_GRADIENT, (most - (pressure.least or ZERO)) / contact, EQUILIBRIUM)
        for name, title, length in (
            ("heel", Text("hinterer Sporn", "heel"), self.heel),
            ("toe", Text("vorderer Sporn", "toe"), self.toe),
        ):
            if length.value:
                is_toe = length is self.toe
                soil = _Soil(
                    most, gradient, contact, is_largest_at_tip=is_toe == (pressure.eccentricity >= 0)
                )
                _Cantilever(self, length, soil, () if is_toe else on_heel).verify(
                    sheet, (name, title, length.symbol.indices[0])
                )


class _Soil(NamedTuple):
    most: Value
    gradient: Value
    contact: Value
    is_largest_at_tip: bool


class _Cantilever(NamedTuple):
    """A cut is given by the length from it to the tip, and all lever arms count from it."""

    base: Base
    length: Value
    soil: _Soil
    weights: Sequence[OnHeel]

    def verify(self, sheet: Sheet, place: tuple[str, Text, str]) -> None:
        """At the stem, and wherever else a check finds more."""
        trials = try_states(sheet, [None, *self._peaks(sheet)], self._verify_cut)
        further = [cut for cut in governing(trials, ["bending", "shear", "bond"]) if cut is not None]
        for number, cut in enumerate([None, *further], 1):
            self._verify_cut(numbered(sheet, place, number), cut)

    def _peaks(self, sheet: Sheet) -> list[float]:
        """The cuts with the largest moment of either sign, and the largest shear under each stretched face."""
        trial, whole = sheet.scratch(), self.length.value
        cut = trial.solved(_CUT, whole / 2, _WORST, ())
        forces = replay([cut], self._forces(trial, cut))
        samples = [(length, *forces(length)) for length in (whole * step / _CUTS for step in range(1, _CUTS))]
        peaks = []
        for sign in (1, -1):
            if of_face := [sample for sample in samples if sign * sample[1] > 0]:
                peaks += [max(of_face, key=lambda sample: abs(sample[part]))[0] for part in (1, 2)]
        return list(dict.fromkeys(peaks))

    def _verify_cut(self, sheet: Sheet, cut: float | None) -> None:
        base = self.base
        sheet.heading(headings.FORCES)
        moment, shear = self._forces(
            sheet, self.length if cut is None else sheet.solved(_CUT, cut, _WORST, [self.length])
        )
        steel = {"base.bottom": base.keys.bottom, "base.top": base.keys.top}
        check_strip(sheet, base.materials, base.thickness, steel, (moment, None, shear))

    def _forces(self, sheet: Sheet, length: Value) -> tuple[Expr, Expr]:
        base = self.base
        weights = [(base.gamma * base.thickness * length, length / 2)]
        weights += [force for weight in self.weights for force in weight.beyond(self.length, length)]
        causes = {"B": self._soil_on(sheet, length), "U": self._uplift_on(length), "G": weights}
        return _upwards(sheet, _MOMENT, moment_of, causes), _upwards(sheet, _FORCE, force_of, causes)

    def _soil_on(self, sheet: Sheet, length: Value) -> list[Force]:
        (most, gradient, contact, is_largest_at_tip), width = self.soil, self.base.width
        if is_largest_at_tip:
            borne = sheet.step(_BORNE, minimum(length, contact), GEOMETRY)
            return [(most * borne, length - borne / 2), (-(gradient * borne**2 / 2), length - 2 * borne / 3)]
        borne = sheet.step(_BORNE, maximum(contact - width + length, 0), GEOMETRY)
        edge = sheet.step(_EDGE, maximum(most - gradient * (width - length), 0), EQUILIBRIUM)
        return [(edge * borne, borne / 2), (-(gradient * borne**2 / 2), 2 * borne / 3)]

    def _uplift_on(self, length: Value) -> list[Force]:
        """It rises from nothing at the toe."""
        uplift, width = self.base.uplift, self.base.width
        rising = uplift * (length / width) ** 2
        if self.length is self.base.toe:
            return [(rising, length / 3)]
        return [(2 * uplift * length / width, length / 2), (-rising, length / 3)]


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

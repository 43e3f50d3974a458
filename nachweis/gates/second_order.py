"""Stiffeners that the structure compresses bend further than the book reckons."""

from collections.abc import Sequence
from typing import NamedTuple

from nachweis.gates.panel import FLANGE_KINDS, KINDS, Loading, SearchedPanel, Survey, numbers_of
from nachweis.gates.principal import within_allowable
from nachweis.gates.skin import LocalLoad, Skin
from nachweis.gates.steel_bars import MODULUS
from nachweis.sheet.expression import PI, exceeds, maximum
from nachweis.sheet.registry import check
from nachweis.sheet.rules import beyond_the_text
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.symbols import symbol
from nachweis.sheet.values import Value
from nachweis.sheet.verdicts import Finding

_RULE = beyond_the_text("Theorie II. Ordnung", "second order")
_ON_PLATE = symbol("P_plate", "t", "Druckkraft im Blechstreifen", "Compression of the strip of plate", "P_B")
_SHARE = symbol("euler_share", "", "Druckkraft durch Knicklast", "Compression over the Euler load", "alpha")
_LOAD = symbol("p_second", "t/m2", "Ersatzlast der Versteifung", "Equivalent load on the stiffener", "p_II")
_STRESS = symbol("sigma_second", "kg/cm2", "Größte Spannung", "Largest stress", "sigma_II")
_NEARLY_BUCKLED = 0.001


class DeflectedStiffener(NamedTuple):
    stress: Value
    allowable: Value | None


class _Deflected(NamedTuple):
    """The loading, with the further moment as more load on the stiffeners."""

    skin: Skin
    loading: Loading

    @property
    def fields(self) -> Sequence[Sequence[Value]]:
        return self.loading.fields

    @property
    def edges(self) -> Sequence[float]:
        return self.loading.edges

    def lines(self) -> tuple[list[float], list[float]]:
        return self.loading.lines()

    def load_at(self, sheet: Sheet, field: int, across: float, xi: Value) -> tuple[Value, LocalLoad]:
        """The force in the plate lies off the centroid. The factors are the first terms of the sine series."""
        (place, load), skin = self.loading.load_at(sheet, field, across, xi), self.skin
        stiffener, a, l = skin.stiffener, skin.profile.spacing, skin.span
        on_plate = sheet.step(_ON_PLATE, (load.either_way_x - load.sigma) * a * skin.d, _RULE)
        euler = PI**2 * sheet.root.rule(MODULUS, "steel.modulus") * stiffener.inertia / l**2
        share = sheet.step(_SHARE, maximum(on_plate - load.thrust * stiffener.gross_area, 0) / euler, _RULE)
        off_centre = 4 / PI * 8 * on_plate * (stiffener.to_face - skin.d / 2) / (a * l**2)
        further = (32 / PI**3 * load.on_stiffener + off_centre) * share / maximum(1 - share, _NEARLY_BUCKLED)
        return place, load._replace(on_stiffener=sheet.step(_LOAD, load.on_stiffener + further, _RULE))


def check_second_order(sheet: Sheet, panel: SearchedPanel, allowable: Value | None) -> None:
    """Only where it finds more than the book's own checks."""
    loading = _Deflected(panel.skin, panel.loading)
    surveys = [Survey(sheet, panel.skin, loading, kind) for kind in (*KINDS[:2], *FLANGE_KINDS)]
    found = ((sample, survey) for survey in surveys for sample in survey.samples(numbers_of(loading)))
    sample, survey = max(found, key=lambda pair: abs(pair[0].stress))
    if exceeds(abs(sample.stress), max(panel.tension.value, panel.compression.value, panel.in_flange)):
        at = sheet.at("second_order", _RULE.title, "II")
        at.heading(survey.kind.title)
        sheet.verify(
            DeflectedStiffener(at.step(_STRESS, abs(survey.trace(at, sample)[1].demand), _RULE), allowable)
        )


@check("stiffener.second_order", DeflectedStiffener, _RULE, "Gedrückte Versteifung", "Compressed stiffener")
def second_order(sheet: Sheet, stiffener: DeflectedStiffener) -> Finding:
    return within_allowable(stiffener.stress, stiffener.allowable)

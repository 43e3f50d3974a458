"""Stirrups and bent-up bars along one side of a span (§ 18.4; Riepert, chapter VII).

The stirrups take a band of the τ₀ diagram and the bent-up bars all that lies above it. A bar at 45° serves
the stretch within one lever arm of where it crosses mid-depth, which is the reach of the struts beside it.
"""

from collections.abc import Sequence
from itertools import combinations, pairwise
from typing import NamedTuple

from nachweis.concrete import symbols as sym
from nachweis.concrete.bars import Bars
from nachweis.concrete.shear import TOO_FAR_APART, ShearStress
from nachweis.sheet.curves import Curve
from nachweis.sheet.expression import ZERO, exceeds, sqrt, total
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.text import Text
from nachweis.sheet.values import Value
from nachweis.sheet.verdicts import Finding, Verdict, at_most, missing, required

_AREA_METHOD = Text(
    "Inhalt der Schubfläche auf dieser Feldseite", "Area of the shear diagram on this side of the span"
)
_REST_METHOD = Text("Schubfläche über dem Anteil der Bügel", "The shear diagram above the stirrups' share")
_STRETCH_METHOD = Text("Am stärksten beanspruchte Strecke", "The most heavily used stretch")
_PEAK_METHOD = Text(
    "Größtwert der Schubfläche auf dieser Strecke", "Peak of the shear diagram on this stretch"
)
_ON_PLAIN_WEB = Text(", bezogen auf den unverbreiterten Steg", ", referred to the plain web")
_NO_BAR = Text("Kein Schrägeisen erreicht diese Stelle", "No bent-up bar reaches this place")
_NOISE = 1e-9


class StirrupZone(NamedTuple):
    """Distances are from the support."""

    end: float
    tau_B: Value | None = None
    """None where there are no stirrups."""
    spacing: float = 0.0


class Bend(NamedTuple):
    area: Value
    bars: Sequence[Bars]
    at: Value
    is_extra: bool
    """A separate shear bar, which the main steel does not lose."""


class ShearSteel(NamedTuple):
    tau: Curve
    """τ₀ over the distance from the support, and zero beyond this side."""
    zones: Sequence[StirrupZone]
    bends: Sequence[Bend]
    is_even: bool = True
    """Otherwise the section changes, and `tau` is referred to the plain web."""

    def band(self) -> Curve:
        levels = [(zone.tau_B.value if zone.tau_B else 0.0, 0.0, 0.0, 0.0) for zone in self.zones]
        return Curve([0.0, *(zone.end for zone in self.zones)], levels)

    @property
    def is_given(self) -> bool:
        return bool(self.bends) or any(zone.tau_B for zone in self.zones)

    def rest(self) -> Curve:
        return self.tau.plus(self.band(), -1).positive_part()


def verify_along(sheet: Sheet, steel: ShearSteel, stress: ShearStress, sigma_e_zul: Value) -> Finding:
    """The rules set no spacing, but stirrups further apart than the lever arm miss some cracks."""
    finding = _verify_along(sheet, steel, stress, sigma_e_zul)
    if finding.verdict is not Verdict.PASS or not any(
        exceeds(zone.spacing, stress.z.value) for zone in steel.zones
    ):
        return finding
    close = [StirrupZone(zone.end) if exceeds(zone.spacing, stress.z.value) else zone for zone in steel.zones]
    is_enough = (
        _verify_along(sheet.scratch(), steel._replace(zones=close), stress, sigma_e_zul).verdict
        is Verdict.PASS
    )
    return finding if is_enough else missing("stirrups", TOO_FAR_APART)


def _verify_along(sheet: Sheet, steel: ShearSteel, stress: ShearStress, sigma_e_zul: Value) -> Finding:
    tau_0, b_0, z = stress
    sheet.solved(sym.T, steel.tau.integral() * b_0.value, _AREA_METHOD, [tau_0, b_0])
    rest, length = steel.rest(), steel.tau.breaks[-1]
    noise = _NOISE * tau_0.value * length
    if not steel.bends or rest.integral() <= noise:
        return _by_stirrups_alone(sheet, steel, tau_0, [(0.0, length)], None)
    reaches = {bend.at: (bend.at.value - z.value, bend.at.value + z.value) for bend in steel.bends}
    marks = sorted({0.0, length, *(x for reach in reaches.values() for x in reach if 0 < x < length)})

    def serving(start: float, end: float) -> list[Bend]:
        return [bend for bend in steel.bends if reaches[bend.at][0] < end and reaches[bend.at][1] > start]

    def demand(start: float, end: float) -> float:
        return rest.between(start, end).integral()

    if bare := [stretch for stretch in pairwise(marks) if not serving(*stretch) and demand(*stretch) > noise]:
        return _by_stirrups_alone(sheet, steel, tau_0, bare, _NO_BAR)
    served = [stretch for stretch in combinations(marks, 2) if serving(*stretch)]
    start, end = max(
        served, key=lambda stretch: demand(*stretch) / sum(bend.area.value for bend in serving(*stretch))
    )
    positions = [bend.at for bend in steel.bends]
    x_1, x_2 = (
        sheet.solved(symbol, x, _STRETCH_METHOD, [*positions, z])
        for symbol, x in ((sym.x_from, start), (sym.x_to, end))
    )
    stirrups = [zone.tau_B for zone in steel.zones if zone.tau_B]
    T_s = sheet.solved(
        sym.T_s, demand(start, end) * b_0.value, _REST_METHOD, [tau_0, b_0, x_1, x_2, *stirrups]
    )
    carried = sqrt(2) * total(bend.area for bend in serving(start, end)) * sigma_e_zul
    return at_most(T_s, sheet.step(sym.T_s_zul, carried, "shear", "Riepert (26b)"))


def _by_stirrups_alone(
    sheet: Sheet,
    steel: ShearSteel,
    tau_0: Value,
    stretches: Sequence[tuple[float, float]],
    remark: Text | None,
) -> Finding:
    """At the place within these stretches where τ₀ is largest against the stirrups there."""
    candidates = []
    for index, (low, high, level) in enumerate(steel.band().parts()):
        for start, end in stretches:
            if max(low, start) < min(high, end):
                x, tau = steel.tau.between(max(low, start), min(high, end)).peak()
                if tau > _NOISE * tau_0.value:
                    candidates.append((tau / level[0] if level[0] else float("inf"), -x, tau, index))
    if not candidates:
        return required(True, Text("Es wirkt keine Querkraft", "No shear acts"))
    _, minus_x, tau, index = max(candidates)
    if minus_x or not steel.is_even:
        x_1 = sheet.solved(sym.x_from, -minus_x, _STRETCH_METHOD, [tau_0])
        tau_0 = sheet.solved(
            sym.tau_x, tau, _PEAK_METHOD if steel.is_even else _PEAK_METHOD + _ON_PLAIN_WEB, [tau_0, x_1]
        )
    return at_most(tau_0, steel.zones[index].tau_B or sheet.step(sym.tau_B.variant(0), ZERO, "shear"), remark)

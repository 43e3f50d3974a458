"""Shear along a haunch. As Riepert explains, a wider web always helps, and more depth only under hogging."""

from itertools import pairwise
from typing import NamedTuple

from nachweis.concrete import symbols as concrete
from nachweis.concrete.shear import shear_stress
from nachweis.members.beams.bending import Sections
from nachweis.members.beams.haunch_sections import HaunchedBars
from nachweis.members.beams.runs import DISTANCE
from nachweis.sheet.curves import ORDINATE, Curve, joined, line
from nachweis.sheet.expression import ZERO, exceeds, maximum
from nachweis.sheet.text import Text
from nachweis.sheet.values import Value
from nachweis.statics import symbols as sym
from nachweis.statics.beam_forces import Side

_CHORDS = 4
"""Of 1/(b·z), which is convex, so that they lie above it."""
_AT_AXIS = ("axis", Text("Auflagermitte", "axis of the support"), "0")
_PEAK = Text("Stelle der größten Schubspannung", "Place of the largest shear stress")
_LEVER_ARM = Text("Querschnitt an dieser Stelle der Voute", "Section at that place of the haunch")


class HaunchedShear(NamedTuple):
    tau_0: Value
    z_support: Value
    shear: Curve
    """What would give the plain section as much shear per length."""


class _Profile(NamedTuple):
    """Over the distance from the support, each as a share of the plain section's."""

    per_length: Curve
    stress: Curve


def shear_in_haunch(
    side: Side, sections: Sections, forces: tuple[Value, Curve], z: Value, hogs_to: float
) -> HaunchedShear:
    """`forces` is the shear at the support and its line from there; `z` is the lever arm of the plain section."""
    bars, (Q, along), at_support = sections.haunched(side), forces, sections.sides.get(side)
    assert bars
    deep = at_support.z_shear if at_support and exceeds(hogs_to, 0) else None
    deep_to = min(hogs_to, bars.haunch.length.value) if deep else 0.0
    profile = _profile(sections, bars, z.value, deep_to, side.part.l.value)
    axis = side.sheet.at(*_AT_AXIS)
    web = (
        at_support.section.outline.web
        if at_support
        else bars.haunch.web_with(axis, bars.plain, bars.haunch.share_at(ZERO))
    )
    stresses = [shear_stress(axis, Q, web, deep or z)]

    x, _ = along.times(profile.stress).peak()
    x = x or bars.haunch.length.value
    sides = (
        along.at(x, from_left=is_left) * profile.stress.at(x, from_left=is_left) for is_left in (False, True)
    )
    from_left = exceeds(*reversed(list(sides)))
    if (size := along.at(x, from_left=from_left)) > 0:
        place = side.sheet.at("haunch_shear", bars.haunch.title, "V")
        is_at_end = abs(x - bars.haunch.length.value) < 1e-6
        distance = bars.haunch.length if is_at_end else place.solved(DISTANCE, x, _PEAK, [Q])
        web = bars.haunch.web_with(place, bars.plain, bars.haunch.share_at(distance, is_beyond=not from_left))
        if deep and exceeds(1, share := profile.per_length.at(x, from_left=from_left)):
            z = place.solved(concrete.z, z.value / share, _LEVER_ARM, [distance, deep, z])
        stresses.append(shear_stress(place, place.solved(sym.Q, size, ORDINATE, [distance, Q]), web, z))
    tau_0 = side.sheet.step(concrete.tau_0, maximum(*stresses), "haunch")
    return HaunchedShear(tau_0, deep or z, along.times(profile.per_length))


def _profile(sections: Sections, bars: HaunchedBars, z: float, deep_to: float, length: float) -> _Profile:
    haunch, plain, end = bars.haunch, bars.plain.web.value, bars.haunch.length.value
    added = (
        bars.plain.flange.width.value - plain
        if haunch.is_solid and bars.plain.flange
        else (haunch.web or ZERO).value
    )

    def shares(x: float, *, is_deep: bool) -> tuple[float, float]:
        lever_arm = sections.haunches.at(bars, x).checked.z_shear if is_deep else None
        per_length = z / lever_arm.value if lever_arm else 1.0
        return per_length, per_length * plain / (plain + added * bars.share_within(x))

    pieces = []
    for low, high in pairwise(sorted({deep_to, *(end * step / _CHORDS for step in range(_CHORDS + 1))})):
        ends = (shares(x, is_deep=low < deep_to) for x in (low, high))
        pieces.append([line(low, high, *pair) for pair in zip(*ends, strict=True)])
    if exceeds(length, end):
        pieces.append([line(end, length, 1.0, 1.0)] * 2)
    return _Profile(*map(joined, zip(*pieces, strict=True)))

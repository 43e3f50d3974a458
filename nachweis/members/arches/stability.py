"""Buckling of an arch, in its plane and out of it."""

import math
from functools import partial
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from nachweis.concrete import symbols as sym
from nachweis.concrete.buckling import any_buckling_factor
from nachweis.concrete.outline import Prism
from nachweis.concrete.stiffness import gross_second_moment
from nachweis.concrete.torsion import torsion_constant
from nachweis.members.arches.keys import ArchKeys
from nachweis.members.arches.sketches import buckled_arch
from nachweis.members.arches.symbols import HINGE, OF_AXIS, RISE, WORST
from nachweis.members.base import critical_load as critical
from nachweis.members.base.limits import STEEL_RATIO
from nachweis.members.base.modes import BUCKLING, NO_COMPRESSION
from nachweis.members.base.scope import OutOfScope
from nachweis.sheet.expression import Expr, maximum
from nachweis.sheet.rules import GEOMETRY, Factor, beyond_the_text
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.symbols import symbol
from nachweis.sheet.text import Text
from nachweis.sheet.values import Value
from nachweis.statics import symbols as statics
from nachweis.statics.arch_loads import ArchLoads
from nachweis.statics.frame.buckling import LEAST_COMPRESSION, Buckling
from nachweis.statics.frame.model import Bar, Frame, X, Y
from nachweis.statics.frame.sideways import critical_factor

ARC = symbol("s_arc", "m", "Länge der Bogenachse", "Length of the axis", "s_B")
_INERTIA = symbol("J_z", "cm4", "Trägheitsmoment gegen seitliches Ausweichen", "Second moment sideways")
_SINKING = symbol(
    "sinking", "cm", "Senkung des Scheitels aus Längsdehnung", "Sinking of the crown by axial strain", "Δf"
)
_SNAP = beyond_the_text("Durchschlagen", "snap-through")
_AT_QUARTER = Text("im Viertelspunkt; ", "at the quarter point; ") + WORST
_BENT_AND_TWISTED = Text(
    "Eigenwert für Biegung und Drillung, G = 3/7 E", "eigenvalue for bending and twisting, G = 3/7 E"
)
_G_OVER_E = 3 / 7
_TOPPLES = Text("Ein so hoher Bogen kippt um seine Sehne", "So high an arch topples about its chord")
_DIVISIONS, _NEARLY_A_SEMICIRCLE = 48, 0.95 * math.pi


class Slenderness(NamedTuple):
    factor: Value | None = None
    """On the axial forces, at which it buckles in its plane."""
    omega: Value | None = None


def _divisions(keys: ArchKeys) -> list[float]:
    """Closer towards the springings, where an arch is steep."""
    arch = keys.arch()
    fixed = [0.0, arch.hinge, arch.span, *(x.value for x, _ in keys.points or ())]
    found: list[float] = []
    for x in (*fixed, *(arch.span * (1 - math.cos(math.pi * n / _DIVISIONS)) / 2 for n in range(_DIVISIONS))):
        if all(
            math.dist((x, arch.height(x)), (other, arch.height(other))) > arch.span / 2000 for other in found
        ):
            found.append(x)
    return sorted(found)


def declare_arc(sheet: Sheet, keys: ArchKeys) -> Value:
    arch = keys.arch()
    points = [(x, arch.height(x)) for x in _divisions(keys)]
    return sheet.solved(ARC, sum(math.dist(*pair) for pair in pairwise(points)), OF_AXIS, ())


def verify_stability(
    sheet: Sheet, keys: ArchKeys, loads: ArchLoads, outline: Prism, sizes: tuple[Value, Value | None]
) -> Slenderness:
    """`sizes` are the length of the axis and the area of the tie."""
    (arc, tie), places, arch = sizes, _divisions(keys), loads.arch

    def compression(x: float) -> float:
        return -loads.worst_forces(x, [(-1, 0, 0)])[0].N

    forces = [compression((start + end) / 2) for start, end in pairwise(places)]
    if max(forces) <= LEAST_COMPRESSION:
        sheet.exclude(NO_COMPRESSION, BUCKLING)
        return Slenderness()
    sheet.heading(BUCKLING.title)
    E, J = sheet.rule(critical.MODULUS, "deformation"), gross_second_moment(sheet, outline)
    last, stiffnesses = len(places) - 1, ((E * outline.area()).value, (E * J).value)
    bars = [
        Bar(n, n + 1, *stiffnesses, (False, math.isclose(places[n + 1], arch.hinge))) for n in range(last)
    ]
    held = dict.fromkeys([(0, X), (0, Y), (last, Y), *([] if tie else [(last, X)])], math.inf)
    if tie:
        bars.append(
            Bar(0, last, (Factor(STEEL_RATIO) * E * tie).value, stiffnesses[1], (True, True), is_tie=True)
        )
    analysis = Buckling(Frame([(x, arch.height(x)) for x in places], bars, held))
    mode = analysis.mode([np.full_like(*pair) for pair in zip(analysis.places, [*forces, 0.0], strict=False)])
    assert mode, "a compressed bar can buckle"
    sheet.figure(Text("Knickfigur", "Buckled shape"), partial(buckled_arch, analysis, mode), is_aside=True)
    has_steel = bool(keys.bottom or keys.top)
    factor = sheet.solved(critical.FACTOR, mode.factor, critical.EIGENVALUE, [E, J])
    sheet.verify(critical.CriticalLoad(factor, keys.safety, has_steel))
    compliance = arc / (E * outline.area())
    if tie:
        compliance += sheet.record.values[statics.l.name] / (Factor(STEEL_RATIO) * E * tie)
    _verify_snap_through(sheet, keys, factor, compliance, max(forces))
    at_quarter = min(compression(share * arch.span) for share in (0.25, 0.75))
    P = sheet.solved(critical.COMPRESSION, max(at_quarter, max(forces) / 2), _AT_QUARTER, ())
    computed = critical.buckling_length(sheet, E * J, factor, P)
    length = sheet.given(critical.LENGTH, keys.buckling_length) if keys.buckling_length else computed
    ratios = [length / outline.depth]
    if has_steel:
        critical.verify_given_length(sheet, length, computed.value, factor.value)
    if sideways := _verify_sideways(
        sheet.at(*critical.OUT_OF_PLANE),
        keys,
        outline,
        (E, places, forces),
    ):
        ratios.append(sideways / outline.web)
    if not has_steel:
        return Slenderness(factor)
    return Slenderness(
        factor, any_buckling_factor(sheet, sheet.step(sym.slenderness, maximum(*ratios), "buckling"))
    )


def _verify_snap_through(
    sheet: Sheet, keys: ArchKeys, eigenvalue: Value, compliance: Expr, force: float
) -> None:
    """Two stiff halves snap when they would sink by a quarter of the rise. Bending adds to that, as by Dunkerley."""
    span, hinge, rise = (sheet.record.values[name.name] for name in (statics.l, HINGE, RISE))
    at = sheet.at("snap", Text("Durchschlagen", "snap-through"), "D")
    P = at.solved(critical.COMPRESSION, force, WORST, ())
    sinking = at.step(_SINKING, P * compliance * hinge * (span - hinge) / (span * rise), _SNAP)
    factor = at.step(critical.FACTOR, 1 / (1 / eigenvalue + 4 * sinking / rise), _SNAP)
    at.verify(critical.SnapThrough(factor, keys.safety, bool(keys.bottom or keys.top)))
    if sinking.value > critical.MOST_GROWTH * rise.value:
        at.verify(OutOfScope(critical.TOO_FLAT))


def _verify_sideways(
    sheet: Sheet, keys: ArchKeys, outline: Prism, given: tuple[Value, list[float], list[float]]
) -> Value | None:
    """The springings hold the arch against twisting, and the crown passes on moments out of the plane."""
    (E, places, forces), arch = given, keys.arch()
    if keys.braced:
        sheet.state(critical.SIDEWAYS.meaning, critical.HELD_SIDEWAYS)
        return None
    J = sheet.step(_INERTIA, outline.depth * outline.web**3 / 12, GEOMETRY)
    P = sheet.solved(critical.COMPRESSION, max(forces), WORST, ())
    if keys.sideways_length:
        length = sheet.given(critical.SIDEWAYS, keys.sideways_length)
    elif arch.shape(0)[1] - arch.shape(arch.span)[1] > _NEARLY_A_SEMICIRCLE:
        sheet.leave_open(BUCKLING, _TOPPLES, "sideways_length")
        return None
    else:
        J_D, points = torsion_constant(sheet, outline), [(x, arch.height(x)) for x in places]
        found = critical_factor(points, ((E * J).value, (_G_OVER_E * E * J_D).value), forces)
        factor = sheet.solved(critical.FACTOR.variant("E"), found, _BENT_AND_TWISTED, [E, J, J_D])
        length = critical.buckling_length(sheet, E * J, factor, P, critical.SIDEWAYS)
    critical.verify_sideways(sheet, E * J, length, P, keys.safety, has_omega=bool(keys.bottom or keys.top))
    return length

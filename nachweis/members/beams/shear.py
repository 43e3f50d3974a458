"""Shear and bond on each side of each support."""

from collections.abc import Mapping, Sequence
from functools import partial
from itertools import pairwise
from typing import NamedTuple

from nachweis.concrete import symbols as concrete
from nachweis.concrete.allowable import bending_stresses
from nachweis.concrete.materials import Materials
from nachweis.concrete.shear import (
    BondedBars,
    ShearedSection,
    ShearLimit,
    ShearStress,
    UnreinforcedShear,
    shear_stress,
)
from nachweis.concrete.shear_steel import Bend, ShearSteel, verify_along
from nachweis.concrete.situation import Allowable, Situation
from nachweis.concrete.torsion import with_torsion
from nachweis.members.base import headings
from nachweis.members.base.section_checker import CheckedSection
from nachweis.members.beams.bending import Sections
from nachweis.members.beams.bond import BondLine, verify_bond_along
from nachweis.members.beams.haunch_shear import shear_in_haunch
from nachweis.members.beams.keys import ShearLoad
from nachweis.members.beams.layout import Layout
from nachweis.members.beams.moments import Moments
from nachweis.members.beams.steel import SteelPlan
from nachweis.members.beams.torque import FieldTorque
from nachweis.sheet.curves import NO_CUBIC, Curve, envelope, line, value_of
from nachweis.sheet.errors import RefusalError
from nachweis.sheet.expression import maximum, minimum, total
from nachweis.sheet.rules import EQUILIBRIUM, STATICS
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.text import Text
from nachweis.sheet.values import Value
from nachweis.statics import symbols as sym
from nachweis.statics.beam_forces import Side, analyse
from nachweis.statics.loads import Load
from nachweis.statics.system import Field

_DIVISIONS, _NOISE = 8, 1e-7
_WITH_EDGE = sym.Q.variant("R", Text("Querkraft mit dem Randmoment", "Shear with the edge moment"))
_WORDS = {
    "full_load": Text("aus Vollbelastung aller Felder", "from full load on all spans"),
    "envelope": Text(
        "aus der ungünstigsten feldweisen Laststellung", "from the worst pattern of loaded spans"
    ),
    "partial": Text(
        "aus streckenweiser Verkehrslast, in Achteln jedes Feldes",
        "from live load on parts of each span, in eighths",
    ),
}
_INNER_PEAK = Text(
    "Größtwert der Querkraftlinie auf dieser Feldseite", "Peak of the shear line on this side of the span"
)


class ShearLines(NamedTuple):
    """The shear on each side: its design value at the support, and its line from there, both counted positive."""

    at_support: dict[Side, Value]
    along: dict[Side, Curve]
    moments: dict[Side, Curve]
    """The highest that can go with that shear, over the field."""

    def hogs_to(self, side: Side) -> float:
        """How far from the support."""
        curve = side.seen_from_support(self.moments[side])
        noise = _NOISE * max(abs(M) for _, M in curve.corner_points())
        sagging = (
            low
            for low, high, cubic in curve.positive_part().parts()
            if value_of(cubic, (low + high) / 2) > noise
        )
        return next(sagging, curve.breaks[-1])

    def add_edge_moment(self, side: Side, M: Value) -> None:
        """A moment that holds the end of a span draws shear to that end."""
        Q, l = self.at_support[side], side.part.l
        self.at_support[side] = side.sheet.step(
            _WITH_EDGE, Q - M / l if side.sign > 0 else Q + M / l, EQUILIBRIUM
        )
        self.along[side] = self.along[side].plus(line(0, l.value, 1, 1), -M.value / l.value)


class SideSteel(NamedTuple):
    side: Side
    steel: ShearSteel
    tau_0: Value
    z: Value


def shear_lines(
    moments: Moments, loads: Sequence[Load], wanted: ShearLoad | None, materials: Materials
) -> ShearLines:
    forces, system = moments.forces, moments.forces.system
    allows_full_load = system.is_plainly_continuous and (
        materials.service == "static" or (system.is_simple and not materials.is_in_bridge)
    )
    if wanted == "full_load" and not allows_full_load:
        raise RefusalError(
            "shear_from", "§ 17.12 allows full load only under static service, without cantilevers or hinges"
        )
    is_full = allows_full_load and wanted != "envelope"
    finer = analyse(system.unprinted(), loads, _DIVISIONS) if materials.is_in_bridge else forces
    if not system.is_simple or materials.is_in_bridge:
        mode = "full_load" if is_full else "partial" if materials.is_in_bridge else "envelope"
        system.sheet.state(Text("Querkräfte", "Shear forces"), _WORDS[mode], "shear.load")
    lines = ShearLines({}, {}, {})
    for side in forces.sides:
        effect, sheet = side.shear, side.sheet
        if system.is_simple or is_full:
            if not system.is_simple:
                forces.extreme(sheet, sym.Q_max if side.sign > 0 else sym.Q_min, effect, side.sign)
            Q = sheet.step(
                sym.Q, total(map(effect, forces.full_load)), STATICS if system.is_simple else "shear.load"
            )
        else:
            Q = sheet.step(
                sym.Q,
                forces.extreme(sheet, sym.Q_max if side.sign > 0 else sym.Q_min, effect, side.sign),
                "shear.load",
            )
        part = finer.system.fields[system.fields.index(side.part)]
        curve = (
            forces.under_full_load(side.part).slope()
            if is_full
            else finer.shear_envelopes(part)[side.sign < 0]
        )
        if materials.is_in_bridge:
            curve = _bridged(curve, forces.cases[0].curves[side.part].slope(), side.sign)
        lines.at_support[side] = Q
        lines.moments[side] = forces.under_full_load(side.part) if is_full else moments.upper[side.part]
        lines.along[side] = curve if side.sign > 0 else curve.mirrored().scaled(-1)
    return lines


def _bridged(shear: Curve, dead: Curve, sign: int) -> Curve:
    """The envelope is exact only where the parts meet. Between those places a chord is on the safe side."""
    live, length = shear.plus(dead, -1), shear.breaks[-1]
    places = [length * step / _DIVISIONS for step in range(_DIVISIONS + 1)]
    chords = [
        line(low, high, live.at(low), live.at(high, from_left=True)).cubics[0]
        for low, high in pairwise(places)
    ]
    return envelope(shear, [Curve(places, chords).plus(live, -1)], sign)


def _with_torque(tau: Curve, side: Side, torque: FieldTorque) -> Curve:
    """As far as this side reaches."""
    twist = torque.along if side.sign > 0 else torque.along.mirrored()
    reach = max((high for _, high, cubic in tau.parts() if any(cubic)), default=0.0)
    both = tau.plus(twist)
    return Curve(both.breaks, [cubic if low < reach else NO_CUBIC for low, _, cubic in both.parts()])


class ShearChecks:
    def __init__(self, layout: Layout, plan: SteelPlan, sections: Sections, moments: Moments) -> None:
        self._layout, self._plan, self._sections, self._moments = layout, plan, sections, moments
        self._materials, self._use = sections.checker.materials, sections.checker.use
        self.bends: dict[Side, list[Bend]] = {}
        self.drawn: list[SideSteel] = []

    def verify_all(self, lines: ShearLines, torques: Mapping[Field, FieldTorque]) -> None:
        stresses: dict[Side, Value] = {}
        for part in self._layout.system.fields:
            sides = self._plan.sides_of(part)
            part.sheet.heading(headings.SHEAR)
            for side in sides:
                if tau_0 := self._verify(side, lines, torques.get(part)):
                    stresses[side] = tau_0
            if found := [stresses[side] for side in sides if side in stresses]:
                part.sheet.verify(ShearLimit(part.sheet.step(concrete.tau_0, maximum(*found), "shear")))
            for side in sides:
                support = self._layout.system.supports[side.support]
                both = [stresses[other] for other in self._plan.sides_at(side.support) if other in stresses]
                if side.sign > 0 and side.sheet is not support and both:
                    support.step(concrete.tau_0, maximum(*both), "shear", own_line=False)

    def _verify(self, side: Side, lines: ShearLines, torque: FieldTorque | None) -> Value | None:
        sheet, part = side.sheet, side.part
        Q, along = lines.at_support[side], lines.along[side].positive_part()
        in_span, at_support = self._sections.spans.get(part), self._sections.plain_sides.get(side)
        b_0 = self._layout.outlines[part].web
        bends = self.bends[side] = self._plan.bends(side, b_0, in_span.section.tension if in_span else None)
        peak, checked = along.peak()[1], at_support or in_span
        if checked is None and peak > 0:  # a cantilever beside a support without hogging
            sheet.verify(UnreinforcedShear("top"))
        if checked is None or (peak == 0 and Q.value):
            return None  # the shear has the other sign, and is larger at the span's other end
        haunch = self._layout.haunch_at(side)
        if (along.at(0) if haunch else peak) > (1 + 1e-9) * side.sign * Q.value:
            peak = along.at(0) if haunch else peak
            Q = sheet.solved(sym.Q.variant("x"), peak, _INNER_PEAK, [Q])
        if checked.z_shear is None or checked.section.tension is None:
            sheet.verify(UnreinforcedShear(checked.section.tension_key))
            return None
        z = z_support = self._lever_arm(sheet, checked.z_shear, in_span)
        if haunch:
            tau, z_support, on_plain = shear_in_haunch(
                side, self._sections, (Q, along), z, lines.hogs_to(side)
            )
        else:
            tau, on_plain = shear_stress(sheet, Q, b_0, z), along
        tau_along = on_plain.scaled(1 / (b_0.value * z.value))
        if torque:
            tau, tau_along = with_torsion(sheet, tau, torque.tau_D), _with_torque(tau_along, side, torque)
        stress = ShearStress(tau, b_0, z)
        sigma_e_zul = (in_span.allowable if in_span else self._away_from_support(part, checked)).sigma_e
        steel = ShearSteel(
            tau_along, self._plan.stirrup_zones(side, b_0, sigma_e_zul), bends, is_even=not haunch
        )
        self.drawn.append(SideSteel(side, steel, stress.tau_0, z))
        verify = partial(verify_along, steel=steel, stress=stress, sigma_e_zul=sigma_e_zul)
        bent = [group for bend in bends if at_support is None and not bend.is_extra for group in bend.bars]
        sheet.verify(
            ShearedSection(
                stress.tau_0,
                self._materials,
                self._use,
                verify if steel.is_given else None,
                has_bent_bars=bool(bent),
                is_bare=self._plan.has_no_shear_steel,
            )
        )
        of_bottom = verify if bends else None
        at_end = BondedBars(
            Q,
            z_support,
            checked.section.tension.bars,
            checked.section.tension_key,
            self._materials.hooks,
            bent,
        )
        sheet.verify(at_end if at_support else at_end._replace(verify_steel=of_bottom))
        verify_bond_along(
            BondLine(side, {"bottom": along, "top": on_plain}, b_0, z, at_end, of_bottom),
            self._sections,
            self._moments,
        )
        return stress.tau_0

    def _away_from_support(self, part: Field, at_support: CheckedSection) -> Allowable:
        """Under vibration only the support's own section has the higher steel stress."""
        if self._materials.service not in ("vibration", "road_deck"):
            return at_support.allowable
        outline = self._layout.outlines[part]
        return bending_stresses(
            part.sheet, self._materials, Situation(self._use, outline.depth, outline.flange is None)
        )

    @staticmethod
    def _lever_arm(sheet: Sheet, z: Value, in_span: CheckedSection | None) -> Value:
        """One side runs from the support into the span, so the shorter of their lever arms counts."""
        if in_span is None or in_span.z_shear is None or in_span.z_shear is z:
            return z
        return sheet.step(concrete.z.variant("Q"), minimum(z, in_span.z_shear), "shear")

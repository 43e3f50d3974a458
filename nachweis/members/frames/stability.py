"""Buckling of a frame: its critical load, and the factor ω of each compressed bar."""

from collections.abc import Sequence
from functools import partial

from nachweis.concrete import symbols as sym
from nachweis.concrete.buckling import any_buckling_factor
from nachweis.concrete.outline import Prism
from nachweis.members.base import critical_load as critical
from nachweis.members.base.modes import BUCKLING
from nachweis.members.frames.sketches import buckled_shape
from nachweis.members.frames.system import System
from nachweis.sheet.expression import Expr, maximum, sqrt
from nachweis.sheet.rules import GEOMETRY, STATICS
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.symbols import symbol
from nachweis.sheet.text import Text
from nachweis.sheet.values import Value, trial_length
from nachweis.statics.frame.buckling import LEAST_COMPRESSION, Buckling
from nachweis.statics.frame.envelope import NORMAL, BarEnvelope
from nachweis.statics.frame.layout import sideways_lengths
from nachweis.statics.frame.model import Frame

_GROSS = symbol("J", "cm4", "Trägheitsmoment für das Knicken", "Second moment for buckling")
_SIDE = symbol("s", "cm", "Ersatzdicke für das Knicken", "Equivalent side for buckling")
_TRACE = 1e-6
_OWN_MODE = Text(
    "niedrigster Eigenwert, an dem der Stab beteiligt ist; früher knickende Stäbe sind entlastet",
    "lowest eigenvalue in which the bar takes part; bars that buckle sooner are unloaded",
)
_BETWEEN_HOLDS = Text(
    "Auflager, Ecken und Anschlüsse gelten als seitlich gehalten; ein freies Ende zählt doppelt",
    "supports, corners and junctions count as held sideways; a free end counts twice",
)


class Stability:
    def __init__(
        self, system: System, envelopes: Sequence[BarEnvelope], safety: critical.BucklingSafety | None
    ) -> None:
        self._system, self._safety, self._analysis = (
            system,
            safety,
            Buckling(_without_slack_ties(system.frame, envelopes)),
        )
        pairs = zip(envelopes, self._analysis.places, strict=True)
        self._lengths = self._analysis.lengths([envelope.compression(places) for envelope, places in pairs])
        self._sideways = sideways_lengths(system.frame)

    def verify(self) -> None:
        sheet = self._system.sheet
        if not self._lengths:
            return
        mode = min((found.mode for found in self._lengths.values()), key=lambda mode: mode.factor)
        sheet.heading(BUCKLING.title)
        sheet.figure(
            Text("Knickfigur", "Buckled shape"), partial(buckled_shape, self._analysis, mode), is_aside=True
        )
        sheet.verify(
            critical.CriticalLoad(
                sheet.solved(critical.FACTOR, mode.factor, critical.EIGENVALUE, ()), self._safety
            )
        )

    def omega(self, index: int, outline: Prism, span: Value, least_force: Value) -> Value:
        """The rules give a column its full height, so no computed length is less than the bar's span."""
        keys, sheet = self._system.bars[index].keys, self._system.bars[index].sheet
        computed = self._computed(index, least_force)
        if keys.buckling_length:
            length = sheet.given(critical.LENGTH, keys.buckling_length)
            if computed:
                factor = sheet.record.values[sheet.place.qualify(critical.FACTOR.name)]
                critical.verify_given_length(sheet, length, computed.value, factor.value)
        else:
            length = sheet.step(critical.LENGTH, maximum(*filter(None, (computed, span))), "buckling")
        ratios = [length / _side(sheet, outline, is_in_plane=True)]
        if keys.braced or keys.use == "slab":
            sheet.state(critical.SIDEWAYS.meaning, critical.HELD_SIDEWAYS)
        else:
            if given := keys.sideways_length or keys.buckling_length:
                sideways = sheet.given(critical.SIDEWAYS, given)
            else:
                sideways = sheet.solved(critical.SIDEWAYS, self._sideways[index], _BETWEEN_HOLDS, [span])
            side = _side(sheet, outline, is_in_plane=False)
            ratios.append(sideways / side)
            if computed:
                stiffness = self._system.modulus * outline.area() * side**2 / 12
                self._verify_sideways(index, stiffness, sideways, -least_force)
        return any_buckling_factor(sheet, sheet.step(sym.slenderness, maximum(*ratios), "buckling"))

    def _verify_sideways(self, index: int, stiffness: Expr, length: Value, force: Expr) -> None:
        keys, sheet = self._system.bars[index].keys, self._system.bars[index].sheet
        if self._safety and self._safety.buckling:
            at = sheet.at(*critical.OUT_OF_PLANE)
            critical.verify_sideways(at, stiffness, length, force, self._safety, has_omega=True)
        if not keys.sideways_length:
            # Only that key vouches for something that holds the bar sideways.
            unheld = trial_length(self._sideways[index])
            factor = critical.euler_factor(stiffness, unheld, force)
            critical.verify_given_length(sheet, length, unheld.value, factor.value)

    def _computed(self, index: int, least_force: Value) -> Value | None:
        if (found := self._lengths.get(index)) is None:
            return None
        bar = self._system.bars[index]
        assert bar.inertia, "it is no tie"
        factor = bar.sheet.solved(critical.FACTOR, found.mode.factor, _OWN_MODE, ())
        compression = bar.sheet.step(critical.COMPRESSION, -least_force, STATICS)
        return critical.buckling_length(bar.sheet, self._system.modulus * bar.inertia, factor, compression)


def _without_slack_ties(frame: Frame, envelopes: Sequence[BarEnvelope]) -> Frame:
    """A tie that some combination leaves without tension holds nothing. A trace keeps the equations solvable."""
    bars = [
        bar._replace(axial_stiffness=_TRACE * bar.axial_stiffness)
        if bar.is_tie and envelope.bounds(NORMAL)[0].min() < LEAST_COMPRESSION
        else bar
        for bar, envelope in zip(frame.bars, envelopes, strict=True)
    ]
    return frame._replace(bars=bars)


def _side(sheet: Sheet, outline: Prism, *, is_in_plane: bool) -> Expr:
    """A T counts as the rectangle with the same radius of gyration."""
    if (flange := outline.flange) is None:
        return outline.depth if is_in_plane else outline.web
    if is_in_plane:
        inertia = outline.second_moment(outline.first_moment(from_top=True) / outline.area(), from_top=True)
    else:
        inertia = (flange.depth * flange.width**3 + (outline.depth - flange.depth) * outline.web**3) / 12
    axis = "y" if is_in_plane else "z"
    J = sheet.step(_GROSS.variant(axis), inertia, GEOMETRY)
    return sheet.step(_SIDE.variant(axis), sqrt(12 * J / outline.area()), GEOMETRY)

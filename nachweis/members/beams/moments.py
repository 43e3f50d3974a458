"""The elastic extremes of the moments, and § 17 on top of them."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import partial

from nachweis.sheet.curves import Curve, envelope, line, lower_of, summed
from nachweis.sheet.expression import ZERO, Expr, maximum, minimum, sqrt, total
from nachweis.sheet.rules import EQUILIBRIUM, STATICS
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.symbols import symbol
from nachweis.sheet.text import Text
from nachweis.sheet.values import Value
from nachweis.statics import symbols as sym
from nachweis.statics.beam_forces import BeamForces, SpanState, span_state
from nachweis.statics.end_rotations import load_terms
from nachweis.statics.loads import simple_reaction
from nachweis.statics.system import Case, Field

DESIGN_MOMENT = symbol("M", "kgm", "Maßgebendes Moment", "Governing moment")
_FULLY_FIXED = Text("Bei voller beiderseitiger Einspannung", "With both ends fully fixed")
_DEAD = symbol("M_g", "kgm", "Moment aus ständiger Last", "Moment from dead load")
_OWN = symbol("M_p", "kgm", "Moment aus Verkehrslast im eigenen Feld", "Moment from live load in this span")


@dataclass(slots=True)
class Moments:
    """What the sections are checked for. It starts as the elastic envelope, and each rule amends it."""

    forces: BeamForces
    elastic_spans: dict[Field, Value] = field(default_factory=dict)
    elastic_supports: dict[int, Value] = field(default_factory=dict)
    spans: dict[Field, Value] = field(default_factory=dict)
    supports: dict[int, Value] = field(default_factory=dict)
    sagging_supports: dict[int, Value] = field(default_factory=dict)
    upper: dict[Field, Curve] = field(default_factory=dict)
    lower: dict[Field, Curve] = field(default_factory=dict)
    hogging_rule: str | None = None
    """The key of the rule that reduces hogging in the spans, where one does."""
    hogging_by_coefficient: dict[Field, Value] | None = None
    """Set where coefficients replace the envelope."""

    def hogging_at(self, sheet: Sheet, part: Field, x: Value) -> Value:
        elastic = self.forces.moment_at(sheet, part, x, -1)
        if self.hogging_rule is None:
            return elastic
        dead = sheet.step(_DEAD, span_state(sheet, part, self.forces.cases[:1]).moment(x), EQUILIBRIUM)
        reduced = dead + sheet.fraction(self.hogging_rule) * (elastic - dead)
        if own := [case for case in self.forces.full_load if case.stretch is part]:
            loaded = sheet.step(_OWN, span_state(sheet, part, own).moment(x), EQUILIBRIUM)
            reduced = minimum(reduced, elastic + maximum(loaded, 0))
        return sheet.step(DESIGN_MOMENT, reduced, self.hogging_rule)


def elastic_moments(forces: BeamForces) -> Moments:
    moments, system = Moments(forces), forces.system
    for support, sheet in enumerate(system.supports):
        if system.carries_moment(support):
            effect = partial(Case.moment, support=support)
            moments.elastic_supports[support] = forces.extreme(sheet, sym.M_min, effect, -1)
            if forces.can_be_positive(effect):
                moments.sagging_supports[support] = forces.extreme(sheet, sym.M_max, effect, 1)
    for part in system.fields:
        moments.upper[part], moments.lower[part] = forces.moment_envelopes(part)
        if part.is_span:
            moments.elastic_spans[part] = forces.largest_moment(part, moments.upper[part].peak()[0])
    moments.spans, moments.supports = dict(moments.elastic_spans), dict(moments.elastic_supports)
    return moments


def clamped_span(
    sheet: Sheet, forces: BeamForces, part: Field, further: Sequence[Case] = ()
) -> tuple[SpanState, Value]:
    """The span under its full load with both ends fixed, and the moment at its right end."""
    pieces = [piece for case in (*forces.full_load, *further) for piece in case.on(part)]
    left, right = load_terms(sheet, pieces, part.l, lambda symbol: symbol)
    M_left = sheet.step(sym.M_left, (right - 2 * left) / 3, STATICS)
    M_right = sheet.step(sym.M_right, (left - 2 * right) / 3, STATICS)
    Q_left = sheet.step(
        sym.Q_left, simple_reaction(pieces, part.l, left=True) + (M_right - M_left) / part.l, EQUILIBRIUM
    )
    return SpanState(sheet, part.l, pieces, M_left, Q_left), M_right


def uniform_load(forces: BeamForces, part: Field) -> Sequence[Expr] | None:
    """The intensities on a span that has only loads over its whole length."""
    pieces = [piece for case in forces.full_load for piece in case.on(part)]
    return [piece.intensity for piece in pieces] if all(piece.covers(part.l) for piece in pieces) else None


def distance_between_zeros(moments: Moments, part: Field) -> Expr | None:
    """Of the parabola that has the span's governing moment under the whole uniform load."""
    intensities, M = uniform_load(moments.forces, part), moments.spans[part]
    if not intensities or M.value <= 0 or total(intensities).value <= 0:
        return None
    return sqrt(8 * M / total(intensities))


def least_span_moment(forces: BeamForces, part: Field, clause: str) -> Value:
    sheet = part.sheet.at("clamped", Text("voll eingespannt", "fully fixed"), "E")
    if (intensities := uniform_load(forces, part)) is not None:
        return sheet.step(sym.M_max, total(intensities) * part.l**2 / 24, clause, case=_FULLY_FIXED)
    state, _ = clamped_span(sheet, forces, part)
    return state.largest_moment(state.curve().peak()[0], _FULLY_FIXED)


def apply_least_span_moments(moments: Moments, clause: str, reductions: dict[Field, Expr]) -> None:
    system = moments.forces.system
    for part, M_max in moments.elastic_spans.items():
        assert part.left is not None and part.right is not None
        inner = [
            support
            for support in (part.left, part.right)
            if support in system.fixed or 0 < support < len(system.spans)
        ]
        if inner and not system.has_hinges:
            least = least_span_moment(moments.forces, part, clause)
            moments.spans[part] = part.sheet.step(
                DESIGN_MOMENT, maximum(M_max - reductions.get(part, ZERO), least), clause
            )
        elif M_max.value < 0:
            moments.spans[part] = part.sheet.step(DESIGN_MOMENT, maximum(M_max, 0), STATICS)


def reduce_hogging(moments: Moments, clause: str, *, is_allowed: bool) -> None:
    """Only while the span itself is unloaded, so the moments over the supports stay as they are."""
    system, label = moments.forces.system, Text("Negative Feldmomente", "Hogging in the spans")
    sheet = system.sheet
    has_relief = any(case.is_relief for case in moments.forces.cases)
    if has_relief or not (is_allowed and system.is_plainly_continuous):
        sheet.state(
            label,
            Text("nicht abgemindert: die Regel gilt hier nicht", "not reduced: the rule does not apply here"),
            clause,
        )
        return
    sheet.state(
        label,
        Text("abgemindert, da mit den Auflagern fest verbunden", "reduced, since cast with the supports"),
        clause,
    )
    moments.hogging_rule = clause
    factor, (dead, *live) = sheet.cite(clause).figure, moments.forces.cases
    for part in system.spans:
        others = envelope(
            line(0, part.l.value, 0, 0), [case.curves[part] for case in live if case.stretch is not part], -1
        )
        own = [case.curves[part] for case in live if case.stretch is part]
        unloaded = dead.curves[part].plus(others, factor)
        moments.lower[part] = (
            lower_of(unloaded, summed([dead.curves[part], others, *own])) if own else unloaded
        )

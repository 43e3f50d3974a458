"""A bar's extreme forces, and its sections under the N and M of one combination."""

from collections.abc import Sequence
from functools import partial
from typing import NamedTuple

import numpy as np

from nachweis.concrete import symbols as sym
from nachweis.concrete.materials import Materials
from nachweis.concrete.outline import Prism
from nachweis.concrete.situation import Use, reaches
from nachweis.members.base.section_checker import SectionChecker
from nachweis.members.base.worst_state import EXTREMES, JUST_CRACKED, NORMAL_FORCE, WorstStates
from nachweis.members.frames.system import DeclaredBar, System
from nachweis.sheet.expression import exceeds
from nachweis.sheet.rules import GEOMETRY, STATICS, beyond_the_text, principle
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.symbols import symbol
from nachweis.sheet.text import Text
from nachweis.sheet.values import Value
from nachweis.statics import rivals
from nachweis.statics.frame.combining import Indices
from nachweis.statics.frame.envelope import MOMENT, NORMAL, SHEAR, BarEnvelope, State

SHEAR_FORCE = symbol("Q", "t", "Querkraft", "Shear force")
BENDING_MOMENT = symbol("M", "tm", "Biegemoment", "Bending moment")
FORCE_SYMBOLS = {MOMENT: BENDING_MOMENT, SHEAR: SHEAR_FORCE, NORMAL: NORMAL_FORCE}
_EXTREME_SYMBOLS = [
    (part, sign, name.variant(suffix, name.meaning + words))
    for part, name in FORCE_SYMBOLS.items()
    for sign, (suffix, words) in EXTREMES.items()
]
_PLACE = symbol("s_bar", "m", "Abstand vom Stabanfang", "Distance from the bar's start", "s")
_AXIS_MOMENT = symbol("M_axis", "tm", "Moment um die Stabachse", "Moment about the bar's axis", "M_s")
_WHOLE_SHEAR = sym.Q.variant(
    "ges", Text("Querkraft mit dem Anteil des Gurts", "Shear with the chord's share")
)
_CHORD = symbol("chord", "", "Zunahme der Höhe längs des Stabs", "Growth of the depth along the bar", "tanα")
_OF_HAUNCH = Text("in der Voute", "in the haunch")
_ONE_IN_THREE = principle("Voute bis 1 : 3, nach Riepert", "haunch up to 1 : 3, after Riepert")
_INCLINED = beyond_the_text("geneigter Gurt", "inclined chord")
_BETWEEN = Text("zwischen zwei Stellungen: {} und {}; {}", "between two patterns: {} and {}; {}")
_NOISE = 1e-3
LEAST_MOMENT = 1.0
_MOST_NAMED = 8


def combination(labels: Sequence[str], cases: Sequence[int] | Indices) -> Text:
    names = " + ".join(labels[case] for case in cases[:_MOST_NAMED]) + " + …" * (len(cases) > _MOST_NAMED)
    return Text(f"Lastfälle {names}", f"cases {names}")


def clean(number: float) -> float:
    return 0.0 if abs(number) < _NOISE else number


def extremes(bar: DeclaredBar, envelope: BarEnvelope, labels: Sequence[str]) -> dict[str, Value]:
    found = {}
    for part, sign, name in _EXTREME_SYMBOLS:
        state = envelope.extreme(part, sign)
        # The places lie a billionth of the bar inside its ends, which leaves a hinge a trace of moment.
        is_hinge = (
            part == MOMENT and abs(state.forces[part]) < 1e-7 * abs(state.forces[SHEAR]) * bar.length.value
        )
        size = 0.0 if is_hinge else clean(state.forces[part])
        found[name.name] = bar.sheet.solved(name, size, combination(labels, state.cases), (), own_line=False)
    return found


def verify_sections(
    bar: DeclaredBar, states: "BarStates", envelope: BarEnvelope, omega: Value | None
) -> None:
    assert bar.outline, "it is no tie"
    sheet, depth = bar.sheet, bar.outline.depth.value
    plain, *raised = envelope.corners(depth, [1.0, omega.value] if omega and omega.value > 1 else [1.0])
    corners = [_Candidate(state) for state in plain]
    corners += [_Candidate(state, omega) for found in raised for state in found if state.forces[NORMAL] < 0]
    states.verify_bending(sheet, corners)
    sheared = [
        state for state in envelope.shears(depth, states.largest_axis) if clean(states.shear_of(state))
    ]
    states.verify_shear(sheet, [_Candidate(state, is_for_shear=True) for state in sheared])


def _use_of(bar: DeclaredBar, *, is_steep: bool, is_framed: bool) -> Use:
    """The stresses of frames are not for a straight beam or post that is merely entered as one."""
    if bar.keys.use == "slab":
        return "slab"
    if is_framed or bar.outline is None:
        return "frame"
    if not is_steep:
        return "beam"
    key = (
        "allowable.thick_rectangle"
        if bar.sheet.has("allowable.thick_rectangle")
        else "allowable.increase.thick_rectangle"
    )
    is_deep = bar.outline.flange is None and reaches(bar.sheet, bar.outline.depth, key)[0]
    return "frame" if is_deep else "column"


class _Candidate(NamedTuple):
    state: State
    omega: Value | None = None
    is_for_shear: bool = False
    """Then the least moment tells which bars are stretched next to a hinge."""
    towards: State | None = None
    """The other combination, for forces that lie between two."""


class BarStates(WorstStates[_Candidate]):
    def __init__(
        self,
        system: System,
        of_bar: tuple[int, BarEnvelope],
        materials: Materials,
        labels: Sequence[str],
        *,
        is_framed: bool,
    ) -> None:
        index, envelope = of_bar
        least, most = envelope.bounds(SHEAR)
        bar, is_steep, cosine = system.bars[index], system.frame.is_steep(index), system.frame.axis(index)[1]
        self._senses = [most[-end] + least[-end] for end in (0, 1)] if is_steep else [cosine, -cosine]
        checker = SectionChecker(
            materials, _use_of(bar, is_steep=is_steep, is_framed=is_framed), bar.keys.stirrups
        )
        super().__init__(checker, bar.keys.faces, is_strut=is_steep)
        assert bar.outline, "it is no tie"
        self._outline, self._length, self._labels, self._bends = (
            bar.outline,
            bar.length,
            labels,
            system.bends(index),
        )
        self._depth_ratio, self._depth_gradient = (
            partial(ratio, index) for ratio in (system.frame.depth_ratio, system.frame.depth_gradient)
        )
        self._sheet, self._envelope = bar.sheet, envelope
        self._axis = max((face.axis for face in bar.keys.faces if face), key=lambda axis: axis.value)

    @property
    def largest_axis(self) -> float:
        return self._axis.value

    def shear_of(self, state: State) -> float:
        """What the web is left with."""
        if not self._depth_gradient(np.array([state.place]))[0]:
            return state.forces[SHEAR]
        return self.declare_shear(self._sheet.scratch(), _Candidate(state))[1].value

    def checker_for(self, state: _Candidate) -> SectionChecker:
        """Bends cross the cracks of one sense: they rise to their node, or in a post slant for its larger shear."""
        for end, bend in self._bends.items():
            distance = self._length.value - state.state.place if end else state.state.place
            if distance < bend.within.value and self._senses[end] * self.shear_of(state.state) > 0:
                return self._checker._replace(bent_up=bend.bars)
        return self._checker

    def is_sagging(self, state: _Candidate) -> bool:
        return bool(state.state.forces[MOMENT] >= (0 if state.is_for_shear else -LEAST_MOMENT))

    def omega(self, state: _Candidate) -> Value | None:
        return state.omega

    def place_of(self, state: _Candidate) -> float:
        return state.state.place

    def sides_at(self, state: _Candidate) -> list[tuple[_Candidate, _Candidate]]:
        depth = self._outline.depth.value
        found = self._envelope.at_place(state.state.place, depth)
        N, _, M = np.array([each.forces for each in found]).T
        sides = rivals.sides_near_cracking(N, M, depth, state.omega.value if state.omega else 1.0)
        return [
            (state._replace(state=found[first]), state._replace(state=found[last])) for first, last in sides
        ]

    def between(self, first: _Candidate, last: _Candidate, share: float) -> _Candidate:
        N, Q, M = (
            start + share * (end - start)
            for start, end in zip(first.state.forces, last.state.forces, strict=True)
        )
        return first._replace(state=first.state._replace(forces=(N, Q, M)), towards=last.state)

    def declare(self, sheet: Sheet, state: _Candidate) -> tuple[Prism, Value, Value]:
        found, words = state.state, combination(self._labels, state.state.cases)
        if state.towards:
            words = _BETWEEN.format(words, combination(self._labels, state.towards.cases), JUST_CRACKED)
        place, outline = self._declare_place(sheet, found)
        P = sheet.step(
            sym.P, -sheet.solved(NORMAL_FORCE, clean(found.forces[NORMAL]), words, [place]), STATICS
        )
        outline = self._within_slope(sheet, found, outline)
        moment = found.forces[MOMENT] if abs(found.forces[MOMENT]) > LEAST_MOMENT else 0.0
        if outline.flange is None:
            return outline, sheet.solved(sym.M, moment, words, [place]), P
        above_middle = outline.depth / 2 - outline.first_moment(from_top=True) / outline.area()
        about_axis = sheet.solved(_AXIS_MOMENT, moment, words, [place])
        return outline, sheet.step(sym.M, about_axis + P * above_middle, GEOMETRY), P

    def _within_slope(self, sheet: Sheet, state: State, outline: Prism) -> Prism:
        slope = abs(float(self._depth_gradient(np.array([state.place]))[0])) * self._outline.depth.value
        if not exceeds(3 * slope, 1):
            return outline
        own, steepness = self._outline.depth, sheet.solved(_CHORD, slope, _OF_HAUNCH, ())
        counted = own + (outline.depth - own) / (3 * steepness)
        return outline._replace(depth=sheet.step(own.symbol.variant("w"), counted, _ONE_IN_THREE))

    def _declare_place(self, sheet: Sheet, state: State) -> tuple[Value, Prism]:
        outline = self._outline
        place = sheet.solved(_PLACE, round(state.place, 3), Text("ungünstigste Stelle", "worst place"), ())
        if (ratio := float(self._depth_ratio(np.array([state.place]))[0])) > 1 + 1e-6:
            depth = outline.depth
            outline = outline._replace(
                depth=sheet.solved(depth.symbol, ratio * depth.value, _OF_HAUNCH, [place, depth])
            )
        return place, outline

    def declare_shear(self, sheet: Sheet, state: _Candidate) -> tuple[Prism, Value]:
        place, outline = self._declare_place(sheet, state.state)
        words = combination(self._labels, state.state.cases)
        _, shear, moment = state.state.forces
        if not (gradient := float(self._depth_gradient(np.array([state.state.place]))[0])):
            return outline, sheet.solved(sym.Q, shear, words, [place])
        Q, M = (sheet.solved(*pair, words, [place]) for pair in ((_WHOLE_SHEAR, shear), (sym.M, moment)))
        slope = sheet.solved(_CHORD, gradient * self._outline.depth.value, _OF_HAUNCH, [place])
        h = outline.depth - sheet.given(sym.a.variant("V"), self._axis)
        return outline, sheet.step(sym.Q, Q - M * slope / h, _INCLINED)

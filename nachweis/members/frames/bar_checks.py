"""A bar's extreme forces, and its sections under the N and M of one combination."""

import math
from collections.abc import Sequence
from functools import partial
from typing import NamedTuple

import numpy as np

from nachweis.concrete import symbols as sym
from nachweis.concrete.buckling import buckling_factor, last_buckling_factor
from nachweis.concrete.materials import Materials
from nachweis.concrete.outline import Prism
from nachweis.concrete.situation import Use, reaches
from nachweis.keys.sections import layer_spec
from nachweis.members.base.limits import NO_STEEL, Tie, Undescribed
from nachweis.members.base.modes import BUCKLING
from nachweis.members.base.section_checker import SectionChecker
from nachweis.members.base.worst_state import EXTREMES, NORMAL_FORCE, WorstStates
from nachweis.members.frames.system import DeclaredBar
from nachweis.sheet.errors import RefusalError
from nachweis.sheet.expression import Expr, maximum, minimum, sqrt
from nachweis.sheet.rules import GEOMETRY, STATICS
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.symbols import symbol
from nachweis.sheet.text import Text
from nachweis.sheet.values import Value
from nachweis.statics.frame.envelope import MOMENT, NORMAL, SHEAR, BarEnvelope, State
from nachweis.statics.frame.model import Frame, X, Y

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
_BUCKLING_LENGTH = symbol("l_k", "m", "Knicklänge", "Buckling length")
_NOISE = 1e-3
LEAST_MOMENT = 1.0
_MOST_NAMED = 8
_STEEP = 0.7
_BETWEEN_SUPPORTS = Text(
    "Die Stablänge, da beide Enden gehalten sind", "The bar's own length, since both its ends are held"
)
_UNKNOWN_LENGTH = Text(
    "Die Knicklänge kann größer sein als die angesetzte Stablänge",
    "The buckling length can be more than the bar's own, which is used",
)
_GROSS = symbol("J", "cm4", "Trägheitsmoment für das Knicken", "Second moment for buckling")
_WEAK_SIDE = symbol("s", "cm", "Ersatzdicke für das Knicken", "Equivalent side for buckling")
_TOO_SLENDER = Text(
    "Der gedrückte Stab ist schlanker als die Tafel der Knickzahlen reicht",
    "The compressed bar is more slender than the buckling factors reach",
)


def combination(labels: Sequence[str], cases: Sequence[int]) -> Text:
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


def verify_bar(
    bar: DeclaredBar, states: "BarStates", envelope: BarEnvelope, extreme: dict[str, Value]
) -> None:
    keys, sheet = bar.keys, bar.sheet
    sheet.heading(Text("Nachweise", "checks"))
    if keys.tie:
        sheet.verify(Tie(keys.tie, bar.area, extreme["N_max"], extreme["N_min"]))
        return
    is_sheared = max(extreme["Q_max"].value, -extreme["Q_min"].value) > 0
    if bar.outline is None or not (keys.bottom or keys.top):
        sheet.verify(Undescribed("bottom", NO_STEEL))
        return
    if bar.flange:
        sheet.verify(bar.flange)
    omega = (
        _omega(bar, bar.outline, is_held=states.is_held_at_both_ends) if extreme["N_min"].value < 0 else None
    )
    corners = [_Candidate(state) for state in envelope.corners(bar.outline.depth.value)]
    if omega and omega.value > 1:
        corners += [_Candidate(state, omega) for state, _ in corners if state.forces[NORMAL] < 0]
    states.verify_bending(sheet, corners)
    if is_sheared:
        states.verify_shear(sheet, list(map(_Candidate, envelope.shears(bar.outline.depth.value))))


def _omega(bar: DeclaredBar, outline: Prism, *, is_held: bool) -> Value:
    """Where it is open, the least that it can be: a bar that fails with it fails in any case."""
    keys, sheet = bar.keys, bar.sheet
    length = sheet.given(_BUCKLING_LENGTH, keys.buckling_length) if keys.buckling_length else bar.length
    slenderness = sheet.step(
        sym.slenderness, length / _side(sheet, outline, is_braced=keys.braced), "buckling"
    )
    try:
        omega = buckling_factor(sheet, slenderness, is_spiral=False)
    except RefusalError:
        sheet.leave_open(BUCKLING, _TOO_SLENDER)
        return last_buckling_factor(sheet)
    if keys.buckling_length is None and is_held:
        sheet.state(_BUCKLING_LENGTH.meaning, _BETWEEN_SUPPORTS)
    elif keys.buckling_length is None:
        sheet.leave_open(BUCKLING, _UNKNOWN_LENGTH, "buckling_length")
    return omega


def _side(sheet: Sheet, outline: Prism, *, is_braced: bool) -> Expr:
    """A T counts as the rectangle with the same radius of gyration."""
    if (flange := outline.flange) is None:
        return (maximum if is_braced else minimum)(outline.web, outline.depth)
    in_plane = outline.second_moment(outline.first_moment(from_top=True) / outline.area(), from_top=True)
    sideways = (flange.depth * flange.width**3 + (outline.depth - flange.depth) * outline.web**3) / 12
    moments = [
        sheet.step(_GROSS.variant(axis), J, GEOMETRY) for axis, J in (("y", in_plane), ("z", sideways))
    ]
    least = moments[0] if is_braced else minimum(*moments)
    return sheet.step(_WEAK_SIDE, sqrt(12 * least / outline.area()), GEOMETRY)


def _use_of(bar: DeclaredBar, sine: float, *, is_framed: bool) -> Use:
    """The stresses of frames are not for a straight beam or post that is merely entered as one."""
    if is_framed or bar.outline is None:
        return "frame"
    if abs(sine) < _STEEP:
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


class BarStates(WorstStates[_Candidate]):
    def __init__(
        self,
        bar: DeclaredBar,
        frame: Frame,
        index: int,
        materials: Materials,
        labels: Sequence[str],
        *,
        is_framed: bool,
    ) -> None:
        keys, (_, cosine, sine) = bar.keys, frame.axis(index)
        checker = SectionChecker(materials, _use_of(bar, sine, is_framed=is_framed), keys.stirrups)
        super().__init__(checker, (layer_spec(keys.bottom), layer_spec(keys.top)))
        self._outline, self._depth_ratio, self._labels = (
            bar.outline,
            partial(frame.depth_ratio, index),
            labels,
        )
        across = [freedom for freedom, share in ((X, sine), (Y, cosine)) if abs(share) > _NOISE]
        self.is_held_at_both_ends = all(
            frame.supports.get((node, freedom)) == math.inf
            for node in frame.bars[index][:2]
            for freedom in across
        )

    def is_sagging(self, state: _Candidate) -> bool:
        return bool(state.state.forces[MOMENT] >= -LEAST_MOMENT)

    def hogs_beside(self, state: _Candidate) -> bool:
        return state.state.forces[MOMENT] < 0

    def declare(self, sheet: Sheet, state: _Candidate) -> tuple[Prism, Value, Value]:
        (found, omega), outline = state, self._outline
        assert outline is not None, "it is no tie"
        words = combination(self._labels, found.cases)
        place = sheet.solved(_PLACE, round(found.place, 3), Text("ungünstigste Stelle", "worst place"), ())
        normal = sheet.solved(NORMAL_FORCE, clean(found.forces[NORMAL]), words, [place])
        moment = found.forces[MOMENT] if abs(found.forces[MOMENT]) > LEAST_MOMENT else 0.0
        P = sheet.step(
            sym.P, -omega * normal if omega else -normal, "eccentric.buckling" if omega else STATICS
        )
        if (ratio := float(self._depth_ratio(np.array([found.place]))[0])) > 1 + 1e-6:
            depth, haunch = outline.depth, Text("in der Voute", "in the haunch")
            outline = outline._replace(
                depth=sheet.solved(depth.symbol, ratio * depth.value, haunch, [place, depth])
            )
        if outline.flange is None:
            return outline, sheet.solved(sym.M, moment, words, [place]), P
        above_middle = outline.depth / 2 - outline.first_moment(from_top=True) / outline.area()
        about_axis = sheet.solved(_AXIS_MOMENT, moment, words, [place])
        return outline, sheet.step(sym.M, about_axis + P * above_middle, GEOMETRY), P

    def declare_shear(self, sheet: Sheet, state: _Candidate) -> Value:
        return sheet.solved(
            sym.Q, state.state.forces[SHEAR], combination(self._labels, state.state.cases), ()
        )

"""A bar's extreme forces, and its sections under the N and M of one combination."""

from collections.abc import Sequence
from functools import partial

import numpy as np

from nachweis.concrete import symbols as sym
from nachweis.concrete.buckling import buckling_factor
from nachweis.concrete.materials import Materials
from nachweis.concrete.outline import Prism
from nachweis.members.forced_section import ForcedSection
from nachweis.members.frames.system import DeclaredBar
from nachweis.members.limits import NO_STEEL, Tie, Undescribed
from nachweis.members.schema.sections import layer_spec
from nachweis.members.worst_state import worst_states
from nachweis.sheet.errors import RefusalError
from nachweis.sheet.expression import Expr, maximum, minimum
from nachweis.sheet.rules import GEOMETRY, STATICS
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.symbols import symbol
from nachweis.sheet.text import Text
from nachweis.sheet.values import Value
from nachweis.statics.frame.envelope import MOMENT, NORMAL, SHEAR, BarEnvelope, State
from nachweis.statics.frame.model import Frame

NORMAL_FORCE = symbol("N", "t", "Längskraft, Zug positiv", "Axial force, tension positive")
SHEAR_FORCE = symbol("Q", "t", "Querkraft", "Shear force")
BENDING_MOMENT = symbol("M", "tm", "Biegemoment", "Bending moment")
FORCE_SYMBOLS = {MOMENT: BENDING_MOMENT, SHEAR: SHEAR_FORCE, NORMAL: NORMAL_FORCE}
EXTREMES = {1: ("max", Text(", Größtwert", ", largest")), -1: ("min", Text(", Kleinstwert", ", least"))}
_EXTREME_SYMBOLS = [
    (part, sign, name.variant(suffix, name.meaning + words))
    for part, name in FORCE_SYMBOLS.items()
    for sign, (suffix, words) in EXTREMES.items()
]
_PLACE = symbol("s_bar", "m", "Abstand vom Stabanfang", "Distance from the bar's start", "s")
_AXIS_MOMENT = symbol("M_axis", "tm", "Moment um die Stabachse", "Moment about the bar's axis", "M_s")
_BUCKLING_LENGTH = symbol("l_k", "m", "Knicklänge", "Buckling length")
_GROUPS = {
    "sagging": (Text("Zug unten", "bottom stretched"), "u"),
    "hogging": (Text("Zug oben", "top stretched"), "o"),
}
_NOISE = 1e-3
_MOST_NAMED = 8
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


class BarChecker:
    def __init__(
        self, bar: DeclaredBar, frame: Frame, index: int, materials: Materials, labels: Sequence[str]
    ) -> None:
        self._bar, self._frame, self._index, self._labels = bar, frame, index, labels
        self._forced = ForcedSection(materials, "frame", bar.keys.stirrups)

    def check(self, envelope: BarEnvelope, extreme: dict[str, Value]) -> None:
        bar, keys, sheet = self._bar, self._bar.keys, self._bar.sheet
        sheet.heading(Text("Nachweise", "checks"))
        if keys.tie:
            sheet.verify(Tie(keys.tie, bar.area, extreme["N_max"], extreme["N_min"]))
            return
        if bar.outline is None or not (keys.bottom or keys.top):
            sheet.verify(Undescribed("bottom", NO_STEEL))
            return
        if bar.flange:
            sheet.verify(bar.flange)
        omega = self._omega(bar.outline) if extreme["N_min"].value < 0 else None
        states: list[tuple[State, Value | None]] = [
            (state, None) for state in envelope.corners(bar.outline.depth.value)
        ]
        if omega and omega.value > 1:
            states += [(state, omega) for state, _ in states if state.forces[NORMAL] < 0]
        worst = worst_states(
            sheet, states, self._bend, lambda pair: "sagging" if pair[0].forces[MOMENT] >= -1 else "hogging"
        )
        for name, (title, tag) in _GROUPS.items():
            if name in worst:
                self._bend(sheet.at(name, title, tag), worst[name])
        if max(extreme["Q_max"].value, -extreme["Q_min"].value) > 0:
            (state,) = worst_states(
                sheet, envelope.shears(), partial(self._shear, only_shear=True), lambda _: ""
            ).values()
            self._shear(sheet.at("shear", Text("größte Querkraft", "largest shear"), "Q"), state)

    def _omega(self, outline: Prism) -> Value | None:
        keys, sheet = self._bar.keys, self._bar.sheet
        length = (
            sheet.given(_BUCKLING_LENGTH, keys.buckling_length) if keys.buckling_length else self._bar.length
        )
        side: Expr = (
            outline.depth
            if outline.flange
            else (maximum if keys.braced else minimum)(outline.web, outline.depth)
        )
        try:
            return buckling_factor(
                sheet, sheet.step(sym.slenderness, length / side, "buckling"), is_spiral=False
            )
        except RefusalError:
            sheet.verify(Undescribed("buckling_length", _TOO_SLENDER))
            return None

    def _forces(self, sheet: Sheet, state: State, omega: Value | None) -> tuple[Prism, Value, Value]:
        outline, words = self._bar.outline, combination(self._labels, state.cases)
        assert outline is not None, "it is no tie"
        sheet.heading(Text("Schnittkräfte", "forces"))
        place = sheet.solved(_PLACE, round(state.place, 3), Text("ungünstigste Stelle", "worst place"), ())
        normal = sheet.solved(NORMAL_FORCE, clean(state.forces[NORMAL]), words, [place])
        moment = state.forces[MOMENT] if abs(state.forces[MOMENT]) > 1 else 0.0
        P = sheet.step(
            sym.P, -omega * normal if omega else -normal, "eccentric.buckling" if omega else STATICS
        )
        if (ratio := float(self._frame.depth_ratio(self._index, np.array([state.place]))[0])) > 1 + 1e-6:
            haunch = Text("in der Voute", "in the haunch")
            outline = outline._replace(
                depth=sheet.solved(
                    outline.depth.symbol, ratio * outline.depth.value, haunch, [place, outline.depth]
                )
            )
        if outline.flange is None:
            return outline, sheet.solved(sym.M, moment, words, [place]), P
        above_middle = outline.depth / 2 - outline.first_moment(from_top=True) / outline.area()
        return (
            outline,
            sheet.step(
                sym.M, sheet.solved(_AXIS_MOMENT, moment, words, [place]) + P * above_middle, GEOMETRY
            ),
            P,
        )

    def _bend(self, sheet: Sheet, pair: tuple[State, Value | None]) -> None:
        outline, M, P = self._forces(sheet, *pair)
        self._forced.bend(
            sheet, outline, (layer_spec(self._bar.keys.bottom), layer_spec(self._bar.keys.top)), M, P
        )

    def _shear(self, sheet: Sheet, state: State, *, only_shear: bool = False) -> None:
        outline, M, P = self._forces(sheet, state, None)
        bent = self._forced.bend(
            sheet, outline, (layer_spec(self._bar.keys.bottom), layer_spec(self._bar.keys.top)), M, P
        )
        if only_shear:
            sheet.record.outcomes.clear()
        sheet.heading(Text("Schub", "shear"))
        self._forced.shear(
            sheet, *bent, sheet.solved(sym.Q, state.forces[SHEAR], combination(self._labels, state.cases), ())
        )

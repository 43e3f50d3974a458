"""Shear, reactions and their extremes over all live-load patterns, by superposition."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from nachweis.sheet.curves import Curve, envelopes, summed
from nachweis.sheet.expression import ZERO, Expr, exceeds, total
from nachweis.sheet.rules import EQUILIBRIUM, STATICS, principle
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.symbols import Symbol
from nachweis.sheet.text import Text
from nachweis.sheet.values import Value, values_in
from nachweis.statics import symbols as sym
from nachweis.statics.loads import (
    Load,
    Piece,
    breaks_of,
    force_up_to,
    moment_at,
    moment_curve,
    simple_reaction,
)
from nachweis.statics.system import BeamSystem, Case, Field, load_cases, pattern_of
from nachweis.statics.three_moment import case_table, solve_support_moments

SUPERPOSITION = principle("Überlagerung", "superposition")
_ZERO_SHEAR = Text(
    "Vorzeichenwechsel der Querkraft oder Feldende", "Change of sign of the shear, or end of the span"
)
_FULLY_FIXED = Text("Moment bei voller Einspannung", "Moment under full fixity")
_LIKEWISE = Text("Die übrigen Lastfälle nach denselben Formeln", "The other load cases by the same formulas")
_SIDES = {True: ("left", Text("links", "left"), "l"), False: ("right", Text("rechts", "right"), "r")}


class Side(NamedTuple):
    """Where a field meets a support."""

    sheet: Sheet
    support: int
    part: Field

    @property
    def sign(self) -> int:
        """Of the shear that downward load causes here."""
        return 1 if self.part.left == self.support else -1

    def seen_from_support(self, curve: Curve) -> Curve:
        """A curve of the field, over the distance from this support."""
        return curve if self.sign > 0 else curve.mirrored()

    def shear(self, case: Case) -> Value:
        return case.shears[self.support, self.part]


class BeamForces(NamedTuple):
    system: BeamSystem
    cases: Sequence[Case]
    sides: Sequence[Side]

    @property
    def full_load(self) -> list[Case]:
        return [case for case in self.cases if not case.is_relief]

    def moment_envelopes(self, part: Field) -> tuple[Curve, Curve]:
        dead, *live = (case.curves[part] for case in self.cases)
        return envelopes(dead, live)

    def shear_envelopes(self, part: Field) -> tuple[Curve, Curve]:
        dead, *live = (case.curves[part].slope() for case in self.cases)
        return envelopes(dead, live)

    def under_full_load(self, part: Field) -> Curve:
        return summed(case.curves[part] for case in self.full_load)

    def worst(self, effect: Callable[[Case], float], sign: int) -> list[Case]:
        """The dead case, and the live cases that drive an effect in this direction."""
        effects = list(map(effect, self.cases))
        noise, (dead, *live) = 1e-11 * max(map(abs, effects)), self.cases
        return [dead, *(case for case, size in zip(live, effects[1:], strict=True) if sign * size > noise)]

    def extreme(self, sheet: Sheet, symbol: Symbol, effect: Callable[[Case], Expr], sign: int) -> Value:
        cases = self.worst(lambda case: effect(case).value, sign)
        return sheet.step(symbol, total(map(effect, cases)), SUPERPOSITION, case=self.pattern(cases))

    def can_be_positive(self, effect: Callable[[Case], Expr]) -> bool:
        return total(map(effect, self.worst(lambda case: effect(case).value, 1))).value > 0

    def pattern(self, cases: Sequence[Case]) -> Text | None:
        return None if self.system.is_simple else pattern_of(cases)

    def _worst_at(self, part: Field, x: float, sign: int) -> tuple[list[Case], bool]:
        """Where a couple makes the moment jump, also whether it is worse just beyond x."""

        def pattern(is_beyond: bool) -> tuple[float, list[Case], bool]:
            def moment(case: Case) -> float:
                return case.curves[part].at(x, from_left=not is_beyond)

            cases = self.worst(moment, sign)
            return sign * sum(map(moment, cases)), cases, is_beyond

        sides = [False]
        if self.system.couples:
            sides = [
                is_beyond
                for is_beyond, has_room in ((False, x > 0), (True, exceeds(part.l.value, x)))
                if has_room
            ]
        return max(map(pattern, sides), key=lambda found: found[0])[1:]

    def largest_moment(self, part: Field, x: float) -> Value:
        """`x` is where the envelope has its peak."""
        cases, is_beyond = self._worst_at(part, x, 1)
        state = span_state(part.sheet, part, cases)._replace(is_beyond=is_beyond)
        return state.largest_moment(x, self.pattern(cases))

    def moment_at(self, sheet: Sheet, part: Field, x: Value, sign: int, mark: str = "") -> Value:
        cases, is_beyond = self._worst_at(part, x.value, sign)
        moment = span_state(sheet, part, cases, mark)._replace(is_beyond=is_beyond).moment(x)
        return sheet.step(sym.M_max if sign > 0 else sym.M_min, moment, EQUILIBRIUM, case=self.pattern(cases))

    def print_station(self, sheet: Sheet, part: Field, x: Value) -> None:
        """The extreme moments at x, and the extreme shear forces just to the left of it."""
        for sign, name in ((1, "max"), (-1, "min")):
            self.moment_at(sheet, part, x, sign, f"M{name}")
            self.shear_left_of(sheet, part, x, sign, f"Q{name}")

    def shear_left_of(self, sheet: Sheet, part: Field, x: Value, sign: int, mark: str = "") -> Value:
        cases = self.worst(lambda case: case.curves[part].slope().at(x.value, from_left=True), sign)
        state = span_state(sheet, part, cases, mark)
        shear = state.Q_left - force_up_to(state.pieces, x)
        return sheet.step(sym.Q_max if sign > 0 else sym.Q_min, shear, EQUILIBRIUM, case=self.pattern(cases))


class SpanState(NamedTuple):
    """A field under one load pattern, as a free body."""

    sheet: Sheet
    l: Value
    pieces: Sequence[Piece]
    M_left: Expr
    Q_left: Expr
    is_simple: bool = False
    is_beyond: bool = False
    """A couple that stands at the section belongs to the free body."""

    def moment(self, x: Expr) -> Expr:
        return moment_at(self.pieces, x, self.M_left, self.Q_left, is_beyond=self.is_beyond)

    def curve(self) -> Curve:
        return moment_curve(
            self.pieces, breaks_of(self.pieces, self.l.value), self.M_left.value, self.Q_left.value
        )

    def largest_moment(self, x: float, case: Text | None) -> Value:
        sheet, is_uniform = self.sheet, all(piece.covers(self.l) for piece in self.pieces)
        q = _by_its_name(sheet, total(piece.intensity for piece in self.pieces)) if is_uniform else ZERO
        if is_uniform and self.is_simple and q.value >= 0:
            return sheet.step(sym.M_max, q * self.l**2 / 8, STATICS, case=case)
        if is_uniform and 0 < x < self.l.value and q.value > 0:
            sheet.step(sym.x_0, self.Q_left / q, STATICS)
            return sheet.step(sym.M_max, self.M_left + self.Q_left**2 / (2 * q), STATICS, case=case)
        operands = values_in(self.Q_left, *(piece.resultant for piece in self.pieces))
        return sheet.step(
            sym.M_max, self.moment(sheet.solved(sym.x_0, x, _ZERO_SHEAR, operands)), EQUILIBRIUM, case=case
        )


def _by_its_name(sheet: Sheet, load: Expr) -> Expr:
    """q for g + p, as old calculations write it and an audit has to show it."""
    q = sheet.record.values.get(sym.q.name)
    return q if q and q.value == load.value and set(q.operands) == set(values_in(load)) else load


def span_state(sheet: Sheet, part: Field, cases: Sequence[Case], mark: str = "") -> SpanState:
    pieces = [piece for case in cases for piece in case.on(part)]
    if part.left is None:
        return SpanState(sheet, part.l, pieces, ZERO, ZERO)

    def summed_up(symbol: Symbol, terms: Sequence[Expr]) -> Expr:
        expr = total(terms)
        if isinstance(expr, Value) or expr is ZERO:
            return expr
        return sheet.step(symbol.variant(mark) if mark else symbol, expr, SUPERPOSITION)

    is_simple = all(case.moment(end) is ZERO for case in cases for end in (part.left, part.right))
    shears = [case.shears[part.left, part] for case in cases]
    if is_simple and all(piece.covers(part.l) for piece in pieces):
        return SpanState(sheet, part.l, pieces, ZERO, total(shears), is_simple=True)
    M_left = summed_up(sym.M_left, [case.moment(part.left) for case in cases])
    return SpanState(sheet, part.l, pieces, M_left, summed_up(sym.Q_left, shears))


def analyse(system: BeamSystem, loads: Sequence[Load], divisions: int = 1) -> BeamForces:
    cases = load_cases(system, loads, divisions)
    if system.fixity:
        _fix_in_part(system, cases, loads, divisions)
    solve_support_moments(system, cases)
    sides = _sides(system)
    is_tabulated = len(cases) > 2 or not system.is_simple
    for case in cases:
        _shears_and_reactions(system, sides, case, own_line=case is cases[0] or not is_tabulated)
    if is_tabulated and len(cases) > 1:
        columns = [[case.shears[side.support, side.part] for case in cases] for side in sides]
        case_table(system.sheet, cases, [sym.Q] * len(sides), columns, _LIKEWISE)
        columns = [[case.reactions[support] for case in cases] for support in range(len(system.supports))]
        case_table(system.sheet, cases, [sym.R] * len(columns), columns, sym.R.meaning)
    _control_equilibrium(system.sheet, cases)
    for part in system.fields:
        breaks = breaks_of([piece for case in cases for piece in case.on(part)], part.l.value)
        for case in cases:
            Q_left = 0.0 if part.left is None else case.shears[part.left, part].value
            case.curves[part] = moment_curve(case.on(part), breaks, case.moment(part.left).value, Q_left)
    return BeamForces(system, cases, sides)


def _fix_in_part(system: BeamSystem, cases: Sequence[Case], loads: Sequence[Load], divisions: int) -> None:
    rigid = system.unprinted()._replace(fixity={})
    solve_support_moments(rigid, twins := load_cases(rigid, loads, divisions))
    for support, share in system.fixity.items():
        sheet = system.supports[support]
        for case, twin in zip(cases, twins, strict=True):
            whole = sheet.solved(case.of(sym.M.variant("E")), twin.moment(support).value, _FULLY_FIXED, ())
            case.moments[support] = sheet.step(case.of(sym.M), share * whole, STATICS)


def _sides(system: BeamSystem) -> list[Side]:
    sides = []
    for support, sheet in enumerate(system.supports):
        before, after = system.beside(support)
        for part in filter(None, (before, after)):
            sides.append(
                Side(sheet.at(*_SIDES[part is before]) if before and after else sheet, support, part)
            )
    return sides


def _shears_and_reactions(system: BeamSystem, sides: Sequence[Side], case: Case, *, own_line: bool) -> None:
    forces: list[list[Expr]] = [[] for _ in system.supports]
    from_moments = {
        part: (case.moment(part.right) - case.moment(part.left)) / part.l for part in system.spans
    }
    shear_symbol, reaction_symbol = case.of(sym.Q), case.of(sym.R)
    for sheet, support, part in sides:
        shear, is_left = from_moments.get(part, ZERO), part.left == support
        if pieces := case.on(part):
            carried = (
                simple_reaction(pieces, part.l, left=is_left)
                if part.is_span
                else total(piece.resultant for piece in pieces)
            )
            shear = (carried if is_left else -carried) + shear
        Q = case.shears[support, part] = sheet.step(shear_symbol, shear, EQUILIBRIUM, own_line=own_line)
        forces[support].insert(0, Q if is_left else -Q)
    for support, sheet in enumerate(system.supports):
        reaction = total([*forces[support], *case.direct.get(support, ())])
        case.reactions[support] = sheet.step(reaction_symbol, reaction, EQUILIBRIUM, own_line=own_line)


def _control_equilibrium(sheet: Sheet, cases: Sequence[Case]) -> None:
    """Printed for the first case that has any load, and for all cases of a simple beam."""
    shown = (
        cases if len(cases) <= 2 else [next((case for case in cases if case.resultant is not ZERO), cases[0])]
    )
    title = pattern_of(shown)
    load_sum = sheet.step(sym.load_sum, total(case.resultant for case in shown), STATICS, case=title)
    reaction_sum = sheet.step(
        sym.reaction_sum, total(R for case in shown for R in case.reactions.values()), STATICS
    )
    sheet.control(Text("Lotrechtes Gleichgewicht", "Vertical equilibrium"), reaction_sum, load_sum)

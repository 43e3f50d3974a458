"""The support moments of each load case, by the three-moment equations and the conditions at hinges.

A hinge adds one unknown, its kink, and one equation, that its moment is zero.
"""

from collections.abc import Callable, Sequence
from functools import partial
from operator import attrgetter
from typing import NamedTuple

from nachweis.sheet.blocks import Bare, Cell
from nachweis.sheet.errors import RefusalError
from nachweis.sheet.expression import ZERO, Expr, total
from nachweis.sheet.phrase import Amount, Part, head
from nachweis.sheet.rules import EQUILIBRIUM, GEOMETRY
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.solvers import solve_linear
from nachweis.sheet.symbols import Symbol
from nachweis.sheet.text import Text
from nachweis.sheet.values import Value, values_in
from nachweis.statics import symbols as sym
from nachweis.statics.end_rotations import THREE_MOMENT, ReducedLengths, load_terms_of, reduced_lengths
from nachweis.statics.loads import moment_at, simple_reaction
from nachweis.statics.system import BeamSystem, Case, Field

_METHOD = Text("Lösung des Gleichungssystems", "Solution of the system of equations")
_TABLE_COLUMNS = 6
_NOISE = 1e-11

Unknown = int | Value
"""A support, for its moment; or the relative position of a hinge, for its kink."""


class _Equation(NamedTuple):
    sheet: Sheet
    label: Text
    terms: Sequence[tuple[Value, Unknown]]
    sides: dict[Case, Value]
    left_side: Symbol


def solve_support_moments(system: BeamSystem, cases: Sequence[Case]) -> None:
    known = {*_cantilever_moments(system, cases), *_applied_moments(system, cases), *system.fixity}
    free = [
        index for index in range(len(system.supports)) if system.carries_moment(index) and index not in known
    ]
    hinges = [_Hinge(part, number, at) for part in system.fields for number, at in enumerate(part.hinges, 1)]
    if len(hinges) > len(free) or any(not hinge.part.is_span for hinge in hinges):
        raise _mechanism()
    unknowns: list[Unknown] = [*free]
    equations = [hinge.equation(cases) for hinge in hinges]
    if len(hinges) < len(free):
        terms = {
            (case, part): load_terms_of(part, case.on(part), case.of)
            for part in system.spans
            for case in cases
            if case.on(part)
        }
        lengths = {part: reduced_lengths(part) for part in system.spans}
        equations += [_continuity(system, support, cases, (lengths, terms), hinges) for support in free]
        unknowns += [hinge.xi for hinge in hinges]
    if not unknowns:
        return
    kinks = {hinge.xi: hinge for hinge in hinges}
    for equation in equations:
        _print_equation(system, equation, kinks)
    solution = _solve(equations, unknowns, cases)
    found = _write_solution(system, cases, equations, solution, unknowns, kinks)
    for equation in equations:
        _control(equation, found, cases)


def _mechanism() -> RefusalError:
    return RefusalError("hinges", "with these hinges the member is a mechanism: a part of it can move freely")


def _cantilever_moments(system: BeamSystem, cases: Sequence[Case]) -> set[int]:
    known = set()
    for part in system.fields:
        if part.is_span:
            continue
        support = part.left if part.left is not None else part.right or 0
        known.add(support)
        for case in cases:
            if pieces := case.on(part):
                arms = [
                    p.centroid if part.left is not None or p.covers(part.l) else part.l - p.centroid
                    for p in pieces
                ]
                moment = total(-(piece.resultant * arm) for piece, arm in zip(pieces, arms, strict=True))
                couples = total(piece.intensity for piece in pieces if piece.shape == "couple")
                moment += -couples if part.left is None else couples
                case.moments[support] = system.supports[support].step(case.of(sym.M), moment, EQUILIBRIUM)
    return known


def _applied_moments(system: BeamSystem, cases: Sequence[Case]) -> set[int]:
    for case in cases:
        for support, moments in case.applied.items():
            case.moments[support] = system.supports[support].step(case.of(sym.M), total(moments), EQUILIBRIUM)
    return {support for case in cases for support in case.applied}


class _Hinge:
    def __init__(self, part: Field, number: int, at: Value) -> None:
        self.part, self.at = part, at
        self.sheet = part.sheet.at(
            f"hinge{number}", Text("Gelenk {}", "hinge {}").format(number), f"G{number}"
        )
        self.xi = self.sheet.step(sym.xi, at / part.l, GEOMETRY)
        self.rest = self.sheet.step(sym.xi_rest, 1 - self.xi, GEOMETRY)

    def equation(self, cases: Sequence[Case]) -> _Equation:
        part, sides = self.part, {}
        assert part.left is not None and part.right is not None
        for case in cases:
            if pieces := case.on(part):
                simple = moment_at(pieces, self.at, ZERO, simple_reaction(pieces, part.l, left=True))
                sides[case] = self.sheet.step(case.of(sym.right_side.shown_in("kgm")), -simple, EQUILIBRIUM)
        terms = [(self.rest, part.left), (self.xi, part.right)]
        label = Text("Kein Moment im Gelenk", "No moment at the hinge")
        return _Equation(self.sheet, label, terms, sides, sym.left_side.shown_in("kgm"))


def _continuity(
    system: BeamSystem,
    support: int,
    cases: Sequence[Case],
    rotations: tuple[dict[Field, ReducedLengths], dict[tuple[Case, Field], tuple[Expr, Expr]]],
    hinges: Sequence[_Hinge],
) -> _Equation:
    lengths, load_term = rotations
    sheet, (before, after) = system.supports[support], system.beside(support)
    adjacent = [(part, end) for part, end in ((before, 1), (after, 0)) if part]
    diagonal = sheet.step(sym.diagonal, 2 * total(lengths[part][end] for part, end in adjacent), THREE_MOMENT)
    terms: list[tuple[Value, Unknown]] = [(lengths[before].across, support - 1)] if before else []
    terms += [(diagonal, support), *([(lengths[after].across, support + 1)] if after else [])]
    terms += [
        (hinge.xi if hinge.part is before else hinge.rest, hinge.xi)
        for hinge in hinges
        if hinge.part in (before, after)
    ]
    sides = {}
    for case in cases:
        if loaded := [(part, end) for part, end in adjacent if (case, part) in load_term]:
            side = total([-(load_term[case, part][end] * part.reduced) for part, end in loaded])
            sides[case] = sheet.step(case.of(sym.right_side), side, THREE_MOMENT)
    return _Equation(
        sheet,
        Text("Gleichung für Auflager {}", "Equation of support {}").format(sheet.place.tag),
        terms,
        sides,
        sym.left_side,
    )


def _print_equation(system: BeamSystem, equation: _Equation, kinks: dict[Value, _Hinge]) -> None:
    parts: list[Part] = []
    for coefficient, unknown in equation.terms:
        if isinstance(unknown, Value):
            parts += [" + ", Amount.of(coefficient), " · ", sym.kink.at(kinks[unknown].sheet.place.tag)]
        elif system.carries_moment(unknown):
            parts += [" + ", Amount.of(coefficient), " · ", sym.M.at(system.supports[unknown].place.tag)]
    side = sym.right_side.at(equation.sheet.place.tag)
    equation.sheet.state(
        equation.label,
        (*parts[1:], " = ", side),
        THREE_MOMENT if equation.left_side is sym.left_side else EQUILIBRIUM,
    )


def _solve(
    equations: Sequence[_Equation],
    unknowns: Sequence[Unknown],
    cases: Sequence[Case],
    number_of: Callable[[Expr], float] = attrgetter("value"),
) -> list[list[float]]:
    columns = {unknown: column for column, unknown in enumerate(unknowns)}
    matrix, sides = [], []
    for equation in equations:
        row = [0.0] * len(unknowns)
        side = [number_of(equation.sides[case]) if case in equation.sides else 0.0 for case in cases]
        for coefficient, unknown in equation.terms:
            if unknown in columns:
                row[columns[unknown]] += number_of(coefficient)
            elif isinstance(unknown, int):
                side = [
                    number - number_of(coefficient) * number_of(case.moment(unknown))
                    for number, case in zip(side, cases, strict=True)
                ]
        matrix.append(row)
        sides.append(side)
    if (solution := solve_linear(matrix, sides)) is None:
        raise _mechanism()
    return solution


def _solved_again(
    equations: Sequence[_Equation],
    unknowns: Sequence[Unknown],
    case: Case,
    support: int,
    number_of: Callable[[Expr], float],
) -> float:
    return _solve(equations, unknowns, [case], number_of)[unknowns.index(support)][0]


def _write_solution(
    system: BeamSystem,
    cases: Sequence[Case],
    equations: Sequence[_Equation],
    solution: Sequence[Sequence[float]],
    unknowns: Sequence[Unknown],
    kinks: dict[Value, _Hinge],
) -> dict[tuple[Case, Unknown], Value]:
    found: dict[tuple[Case, Unknown], Value] = {}
    coefficients = dict.fromkeys(coefficient for equation in equations for coefficient, _ in equation.terms)
    for column, case in enumerate(cases):
        sides = [equation.sides[case] for equation in equations if case in equation.sides]
        operands = (*sides, *values_in(*case.moments.values()), *coefficients)
        largest = max(
            abs(row[column])
            for row, unknown in zip(solution, unknowns, strict=True)
            if isinstance(unknown, int)
        )
        for unknown, row in zip(unknowns, solution, strict=True):
            if isinstance(unknown, Value):
                found[case, unknown] = kinks[unknown].sheet.solved(
                    case.of(sym.kink), row[column], _METHOD, operands, own_line=False
                )
            else:
                moment = row[column] if abs(row[column]) > _NOISE * largest else 0.0
                again = partial(_solved_again, equations, unknowns, case, unknown)
                value = system.supports[unknown].solved(
                    case.of(sym.M), moment, _METHOD, operands, own_line=False, again=again
                )
                found[case, unknown] = case.moments[unknown] = value
    columns = [[found[case, unknown] for case in cases] for unknown in unknowns]
    symbols = [sym.kink if isinstance(unknown, Value) else sym.M for unknown in unknowns]
    case_table(system.sheet, cases, symbols, columns, _METHOD)
    return found


def case_table(
    sheet: Sheet,
    cases: Sequence[Case],
    symbols: Sequence[Symbol],
    columns: Sequence[Sequence[Value]],
    caption: Text,
) -> None:
    """A row per load case; wide tables are split."""
    heads = [head(symbol.at(column[0].place.tag)) for symbol, column in zip(symbols, columns, strict=True)]
    for first in range(0, len(columns), _TABLE_COLUMNS):
        shown = slice(first, first + _TABLE_COLUMNS)
        rows: list[list[Cell]] = [
            [case.name, *(Bare(column[index]) for column in columns[shown])]
            for index, case in enumerate(cases)
        ]
        sheet.table([Text("Lastfall", "Load case"), *heads[shown]], rows, caption if first == 0 else "")


def _control(equation: _Equation, found: dict[tuple[Case, Unknown], Value], cases: Sequence[Case]) -> None:
    """Substitutes the solution of the first load case that loads this equation."""
    if (case := next((case for case in cases if case in equation.sides), None)) is None:
        return
    left = total(
        coefficient * (found[case, unknown] if isinstance(unknown, Value) else case.moment(unknown))
        for coefficient, unknown in equation.terms
    )
    left_side = equation.sheet.step(case.of(equation.left_side), left, EQUILIBRIUM)
    equation.sheet.control(
        Text("Die Gleichung ist erfüllt", "The equation holds"), left_side, equation.sides[case]
    )

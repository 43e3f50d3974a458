"""How the ends of a simply supported span turn: the coefficients and load terms of the three-moment equation."""

from collections.abc import Callable, Sequence
from functools import cache
from itertools import pairwise
from typing import NamedTuple

from nachweis.sheet.expression import ZERO, Expr, total
from nachweis.sheet.rules import principle
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.symbols import Symbol
from nachweis.sheet.text import Text
from nachweis.sheet.values import Value, values_in
from nachweis.statics import symbols as sym
from nachweis.statics.loads import Piece, breaks_of, moment_curve, simple_reaction
from nachweis.statics.system import Field, Flexibility

THREE_MOMENT = principle("Dreimomentensatz", "three-moment equation")
_INTEGRAL = Text("Arbeitsintegral mit veränderlichem J", "Work integral with a varying J")
_GAUSS_POINTS = 10

Name = Callable[[Symbol], Symbol]


class ReducedLengths(NamedTuple):
    """All are the same in a span of one section."""

    left: Value
    right: Value
    across: Value
    """For the rotation of one end under a moment at the other."""


def reduced_lengths(part: Field) -> ReducedLengths:
    if (flexibility := part.flexibility) is None:
        return ReducedLengths(part.reduced, part.reduced, part.reduced)
    l = part.l.value
    shapes: dict[str, Callable[[float], float]] = {
        "l": lambda x: 3 * (1 - x / l) ** 2,
        "r": lambda x: 3 * (x / l) ** 2,
        "lr": lambda x: 6 * x / l * (1 - x / l),
    }
    return ReducedLengths(
        *(
            part.sheet.solved(
                sym.l_reduced.variant(mark),
                part.reduced.value * _mean(shape, flexibility, [0.0, l]),
                _INTEGRAL,
                [part.reduced],
            )
            for mark, shape in shapes.items()
        )
    )


def load_terms(sheet: Sheet, pieces: Sequence[Piece], l: Value, name: Name) -> tuple[Expr, Expr]:
    if not pieces:
        return ZERO, ZERO
    left = sheet.step(
        name(sym.term_left), total(piece.load_term(l, left=True) for piece in pieces), THREE_MOMENT
    )
    if all(piece.covers(l) for piece in pieces):
        return left, left
    return left, sheet.step(
        name(sym.term_right), total(piece.load_term(l, left=False) for piece in pieces), THREE_MOMENT
    )


def load_terms_of(part: Field, pieces: Sequence[Piece], name: Name) -> tuple[Expr, Expr]:
    if (flexibility := part.flexibility) is None:
        return load_terms(part.sheet, pieces, part.l, name)
    l, operands = part.l.value, values_in(*(piece.intensity for piece in pieces))
    breaks = breaks_of(pieces, l)
    simple = moment_curve(pieces, breaks, 0.0, simple_reaction(pieces, part.l, left=True).value)
    left = _mean(lambda x: 6 * simple.at(x) * (1 - x / l), flexibility, breaks)
    right = _mean(lambda x: 6 * simple.at(x) * x / l, flexibility, breaks)
    return (
        part.sheet.solved(name(sym.term_left), left, _INTEGRAL, operands),
        part.sheet.solved(name(sym.term_right), right, _INTEGRAL, operands),
    )


@cache
def _gauss_points() -> list[tuple[float, float]]:
    """Each with its weight."""
    from numpy.polynomial.legendre import leggauss  # most projects never need numpy

    nodes, weights = leggauss(_GAUSS_POINTS)
    return list(zip(nodes.tolist(), weights.tolist(), strict=True))


def _mean(function: Callable[[float], float], flexibility: Flexibility, breaks: Sequence[float]) -> float:
    integral = 0.0
    for low, high in pairwise(sorted({*breaks, *flexibility.breaks})):
        for node, weight in _gauss_points():
            x = (low + high + node * (high - low)) / 2
            integral += weight * (high - low) / 2 * function(x) * flexibility.at(x)
    return integral / breaks[-1]

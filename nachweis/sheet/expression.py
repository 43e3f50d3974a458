"""Expression trees. Building one computes it and checks its dimensions; printing it reads the same tree."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from operator import mul, neg, truediv
from typing import TYPE_CHECKING, Any

from nachweis.sheet.errors import DimensionError, UndefinedResultError
from nachweis.sheet.units import NUMBER, Dimension, product_of

if TYPE_CHECKING:
    from nachweis.sheet.rules import Rule

UNFLAGGED: frozenset[Rule] = frozenset()
NOISE = 1e-12
"""Relative size of floating-point error: numbers that are closer than this count as equal."""


class Expr:
    __slots__ = ("dimension", "flagged", "value")
    value: float
    dimension: Dimension
    flagged: frozenset[Rule]
    """The rules that it rests on and that the report has to list."""

    def leaves(self) -> Iterator[Expr]:
        yield self

    def evaluate(self, leaf_value: Callable[[Expr], float]) -> float:
        """The same formula with other numbers at its leaves."""
        return leaf_value(self)

    def __add__(self, other: Operand) -> Expr:
        if (
            isinstance(other, Expr)
            and self.dimension == other.dimension
            and _is_term(self)
            and _is_term(other)
        ):
            return _of_two("+", self, other, self.dimension, _sum_of_two(self.value, other.value))
        return total([self, other])

    def __radd__(self, other: float) -> Expr:
        return total([other, self])

    def __sub__(self, other: Operand) -> Expr:
        return self + -as_expr(other)

    def __rsub__(self, other: float) -> Expr:
        return total([other, -self])

    def __mul__(self, other: Operand) -> Expr:
        other = other if isinstance(other, Expr) else as_expr(other)
        if self is ZERO or other is ZERO:
            return ZERO
        return _of_two(
            "*", self, other, product_of(self.dimension, other.dimension), self.value * other.value
        )

    def __rmul__(self, other: float) -> Expr:
        return as_expr(other) * self

    def __truediv__(self, other: Operand) -> Expr:
        other = other if isinstance(other, Expr) else as_expr(other)
        if self is ZERO and other.value:
            return ZERO
        quotient = self.value / other.value if other.value else math.nan
        return _of_two("/", self, other, product_of(self.dimension, other.dimension, -1), quotient)

    def __rtruediv__(self, other: float) -> Expr:
        return as_expr(other) / self

    def __pow__(self, exponent: Operand) -> Expr:
        exponent = as_expr(exponent)
        if self is ZERO and exponent.value > 0:
            return ZERO
        return Operation("**", (self, _plain(exponent)), self.dimension.power(exponent.value))

    def __neg__(self) -> Expr:
        return ZERO if self is ZERO else Operation("neg", (self,), self.dimension)

    def __abs__(self) -> Expr:
        return Operation("abs", (self,), self.dimension)


Operand = Expr | float


class Constant(Expr):
    """A plain number that belongs to the formula itself."""

    __slots__ = ()

    def __init__(self, value: float) -> None:
        self.value = value
        self.dimension = NUMBER
        self.flagged = UNFLAGGED


PI = Constant(math.pi)
ZERO = Constant(0)
"""The literal 0, which fits every dimension and drops out of formulas."""


def _sum(*terms: float) -> float:
    result = math.fsum(terms)
    return 0.0 if abs(result) < NOISE * max(map(abs, terms)) else result


def _sum_of_two(first: float, second: float) -> float:
    result = first + second
    return 0.0 if abs(result) < NOISE * abs(first) else result


def _wave(function: Callable[[float], float]) -> Callable[[float], float]:
    """π is rounded, so cos(π/2) would leave a trace."""
    return lambda angle: 0.0 if abs(result := function(angle)) < NOISE * min(abs(angle), 1) else result


OPERATORS: dict[str, Callable[..., float]] = {
    "+": _sum,
    "*": mul,
    "/": truediv,
    "**": math.pow,
    "neg": neg,
    "abs": abs,
    "min": min,
    "max": max,
    "sqrt": math.sqrt,
    "sin": _wave(math.sin),
    "cos": _wave(math.cos),
    **{name: getattr(math, name) for name in ("tan", "atan", "sinh", "cosh", "tanh", "atanh")},
    "exp": math.exp,
}


class Operation(Expr):
    __slots__ = ("arguments", "operator")

    def __init__(self, operator: str, arguments: Sequence[Expr], dimension: Dimension) -> None:
        self.operator = operator
        self.arguments = arguments
        self.dimension = dimension
        self.flagged, numbers = UNFLAGGED, []
        for argument in arguments:
            numbers.append(argument.value)
            if argument.flagged:
                self.flagged |= argument.flagged
        self.value = self._apply(numbers)

    def _apply(self, numbers: list[float]) -> float:
        try:
            result = OPERATORS[self.operator](*numbers)
        except (ArithmeticError, ValueError):
            result = math.nan
        if not math.isfinite(result):
            raise UndefinedResultError(f"'{self.operator}' is undefined for {numbers}")
        return result

    def leaves(self) -> Iterator[Expr]:
        pending: list[Expr] = [self]
        while pending:
            if isinstance(expr := pending.pop(), Operation):
                pending += expr.arguments[::-1]
            else:
                yield expr

    def evaluate(self, leaf_value: Callable[[Expr], float]) -> float:
        return self._apply([argument.evaluate(leaf_value) for argument in self.arguments])


def _of_two(operator: str, first: Expr, second: Expr, dimension: Dimension, value: float) -> Operation:
    """Most operations have two operands, and take half the time without the general constructor."""
    if not math.isfinite(value):
        return Operation(operator, (first, second), dimension)  # which says why
    operation = object.__new__(Operation)
    operation.operator, operation.arguments = operator, (first, second)
    operation.dimension, operation.value = dimension, value
    operation.flagged = first.flagged | second.flagged if second.flagged else first.flagged
    return operation


def _is_term(expr: Expr) -> bool:
    return expr is not ZERO and not (type(expr) is Operation and expr.operator == "+")


def as_expr(operand: Operand) -> Expr:
    if isinstance(operand, Expr):
        return operand
    return Constant(operand) if operand else ZERO


def with_operands(expr: Expr, others: Mapping[Any, Expr]) -> Expr:
    """The same formula with some of its leaves replaced."""
    if isinstance(expr, Operation):
        return Operation(
            expr.operator, [with_operands(argument, others) for argument in expr.arguments], expr.dimension
        )
    return others.get(expr, expr)


def is_operation(expr: Expr, *operators: str) -> bool:
    return isinstance(expr, Operation) and expr.operator in operators


def common_dimension(operands: Iterable[Expr]) -> Dimension:
    found = None
    for operand in operands:
        if operand is not ZERO and operand.dimension != found:
            if found is not None:
                names = sorted((found.describe(), operand.dimension.describe()))
                raise DimensionError("cannot combine " + " with ".join(names))
            found = operand.dimension
    return NUMBER if found is None else found


def _plain(operand: Expr) -> Expr:
    if operand.dimension != NUMBER:
        raise DimensionError(f"expected a plain number, not {operand.dimension.describe()}")
    return operand


def total(operands: Iterable[Operand]) -> Expr:
    """A flat sum, without the terms that are a literal 0."""
    terms: list[Expr] = []
    for operand in operands:
        if type(operand) is Operation and operand.operator == "+":
            terms += operand.arguments
        elif operand is not ZERO and operand:
            terms.append(operand if isinstance(operand, Expr) else Constant(operand))
    if len(terms) > 1:
        return Operation("+", terms, common_dimension(terms))
    return terms[0] if terms else ZERO


def _combine(operator: str, operands: Sequence[Operand]) -> Expr:
    arguments = list(map(as_expr, operands))
    return (
        arguments[0] if len(arguments) == 1 else Operation(operator, arguments, common_dimension(arguments))
    )


def minimum(*operands: Operand) -> Expr:
    return _combine("min", operands)


def maximum(*operands: Operand) -> Expr:
    return _combine("max", operands)


def magnitude(expr: Expr) -> Expr:
    """The absolute value, with bars only where they change something."""
    return abs(expr) if expr.value < 0 else expr


def sqrt(operand: Operand) -> Expr:
    radicand = as_expr(operand)
    return Operation("sqrt", (radicand,), radicand.dimension.power(0.5))


def _function(name: str) -> Callable[[Expr], Expr]:
    return lambda operand: Operation(name, (_plain(operand),), NUMBER)


sin, cos, tan, atan = map(_function, ("sin", "cos", "tan", "atan"))
sinh, cosh, tanh, atanh, exp = map(_function, ("sinh", "cosh", "tanh", "atanh", "exp"))


def exceeds(left: float, right: float) -> bool:
    """left > right by more than floating-point error, so that 27.6 does not exceed 12 · 2.3."""
    return left - right > NOISE * max(abs(left), abs(right))

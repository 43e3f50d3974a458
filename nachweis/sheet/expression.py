"""Expression trees. Building one computes it and checks its dimensions; printing it reads the same tree."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Iterator, Sequence

from nachweis.sheet.errors import DimensionError, UndefinedResultError
from nachweis.sheet.units import NUMBER, Dimension

NOISE = 1e-12
"""Relative size of floating-point error: numbers that are closer than this count as equal."""


class Expr:
    __slots__ = ("dimension", "value")
    value: float
    dimension: Dimension

    def leaves(self) -> Iterator[Expr]:
        yield self

    def evaluate(self, leaf_value: Callable[[Expr], float]) -> float:
        """The same formula with other numbers at its leaves."""
        return leaf_value(self)

    def __add__(self, other: Operand) -> Expr:
        return total([self, other])

    def __radd__(self, other: float) -> Expr:
        return total([other, self])

    def __sub__(self, other: Operand) -> Expr:
        return total([self, -as_expr(other)])

    def __rsub__(self, other: float) -> Expr:
        return total([other, -self])

    def __mul__(self, other: Operand) -> Expr:
        other = as_expr(other)
        if is_zero(self) or is_zero(other):
            return ZERO
        return Operation("*", (self, other), self.dimension.times(other.dimension))

    def __rmul__(self, other: float) -> Expr:
        return Constant(other) * self

    def __truediv__(self, other: Operand) -> Expr:
        other = as_expr(other)
        if is_zero(self) and other.value:
            return ZERO
        return Operation("/", (self, other), self.dimension.times(other.dimension.power(-1)))

    def __rtruediv__(self, other: float) -> Expr:
        return Constant(other) / self

    def __pow__(self, exponent: Operand) -> Expr:
        exponent = as_expr(exponent)
        if is_zero(self) and exponent.value > 0:
            return ZERO
        return Operation("**", (self, _plain(exponent)), self.dimension.power(exponent.value))

    def __neg__(self) -> Expr:
        return ZERO if is_zero(self) else Operation("neg", (self,), self.dimension)

    def __abs__(self) -> Expr:
        return Operation("abs", (self,), self.dimension)


Operand = Expr | float


class Constant(Expr):
    """A plain number that belongs to the formula itself."""

    __slots__ = ()

    def __init__(self, value: float) -> None:
        self.value = value
        self.dimension = NUMBER


PI = Constant(math.pi)
ZERO = Constant(0)


def _sum(*terms: float) -> float:
    result = math.fsum(terms)
    return 0.0 if abs(result) < NOISE * max(map(abs, terms)) else result


OPERATORS: dict[str, Callable[..., float]] = {
    "+": _sum,
    "*": lambda left, right: left * right,
    "/": lambda left, right: left / right,
    "**": math.pow,
    "neg": lambda value: -value,
    "abs": abs,
    "min": min,
    "max": max,
    "sqrt": math.sqrt,
    **{name: getattr(math, name) for name in ("sin", "cos", "tan", "atan", "sinh", "cosh", "tanh", "atanh")},
    "exp": math.exp,
}


class Operation(Expr):
    __slots__ = ("arguments", "operator")

    def __init__(self, operator: str, arguments: Sequence[Expr], dimension: Dimension) -> None:
        self.operator = operator
        self.arguments = arguments
        self.dimension = dimension
        self.value = self._apply([argument.value for argument in arguments])

    def _apply(self, numbers: list[float]) -> float:
        try:
            result = OPERATORS[self.operator](*numbers)
        except (ArithmeticError, ValueError):
            result = math.nan
        if not math.isfinite(result):
            raise UndefinedResultError(f"'{self.operator}' is undefined for {numbers}")
        return result

    def leaves(self) -> Iterator[Expr]:
        for argument in self.arguments:
            yield from argument.leaves()

    def evaluate(self, leaf_value: Callable[[Expr], float]) -> float:
        return self._apply([argument.evaluate(leaf_value) for argument in self.arguments])


def as_expr(operand: Operand) -> Expr:
    return operand if isinstance(operand, Expr) else Constant(operand)


def is_zero(expr: Expr) -> bool:
    """Whether this is the literal 0, which fits every dimension and drops out of formulas."""
    return type(expr) is Constant and expr.value == 0


def is_operation(expr: Expr, *operators: str) -> bool:
    return isinstance(expr, Operation) and expr.operator in operators


def common_dimension(operands: Iterable[Expr]) -> Dimension:
    dimensions = {operand.dimension for operand in operands if not is_zero(operand)}
    if len(dimensions) > 1:
        raise DimensionError("cannot combine " + " with ".join(sorted(d.describe() for d in dimensions)))
    return dimensions.pop() if dimensions else NUMBER


def _plain(operand: Expr) -> Expr:
    if operand.dimension != NUMBER:
        raise DimensionError(f"expected a plain number, not {operand.dimension.describe()}")
    return operand


def total(operands: Iterable[Operand]) -> Expr:
    """A flat sum, without the terms that are a literal 0."""
    terms: list[Expr] = []
    for term in map(as_expr, operands):
        if isinstance(term, Operation) and term.operator == "+":
            terms += term.arguments
        elif not is_zero(term):
            terms.append(term)
    return _combine("+", terms) if terms else ZERO


def _combine(operator: str, operands: Sequence[Operand]) -> Expr:
    arguments = [as_expr(operand) for operand in operands]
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

"""Turning an expression tree into a line. Brackets follow from precedence, here and nowhere else."""

from abc import ABC, abstractmethod
from enum import IntEnum
from typing import Generic, TypeVar

from nachweis.sheet.expression import PI, Expr, Operation, is_operation
from nachweis.sheet.notation import MOST_DIGITS, Notation
from nachweis.sheet.substitution import Substitution
from nachweis.sheet.values import Value

Written = TypeVar("Written")


class Binding(IntEnum):
    SUM = 1
    """Also whatever starts with a minus sign."""
    PRODUCT = 2
    AMOUNT = 3
    """A number with its unit, which needs brackets only under a power."""
    ATOM = 4


class FormulaWriter(ABC, Generic[Written]):
    """Subclasses change how the pieces look, never where brackets go."""

    plus, minus, times, over, negative, comma = " + ", " - ", " * ", " / ", "-", ", "

    @abstractmethod
    def join(self, *pieces: Written | str) -> Written: ...

    @abstractmethod
    def value(self, value: Value) -> Written: ...

    @abstractmethod
    def constant(self, constant: Expr) -> str: ...

    @abstractmethod
    def power(self, base: Written, exponent: Expr) -> Written: ...

    def write(self, expr: Expr) -> Written:
        if isinstance(expr, Value):
            return self.value(expr)
        if not isinstance(expr, Operation):
            return self.join(self.constant(expr))
        first, last = expr.arguments[0], expr.arguments[-1]
        match expr.operator:
            case "+":
                return self.join(self._operand(first, Binding.SUM), *map(self.term, expr.arguments[1:]))
            case "neg":
                return self.join(self.negative, self._operand(first, Binding.PRODUCT))
            case "*":
                return self.join(self._leading(first), self.times, self._operand(last, Binding.PRODUCT))
            case "/":
                return self.quotient(first, last)
            case "**":
                return self.power(self._operand(first, Binding.ATOM), last)
            case _:
                return self.call(expr)

    def binding(self, expr: Expr) -> Binding:
        if not isinstance(expr, Operation):
            return Binding.SUM if expr.value < 0 and not isinstance(expr, Value) else Binding.ATOM
        if expr.operator in ("+", "neg"):
            return Binding.SUM
        if expr.operator in ("*", "/"):
            return Binding.SUM if self._starts_with_minus(expr) else Binding.PRODUCT
        return Binding.AMOUNT if expr.operator == "**" else Binding.ATOM

    def quotient(self, numerator: Expr, denominator: Expr) -> Written:
        return self.join(self._leading(numerator), self.over, self._operand(denominator, Binding.AMOUNT))

    def call(self, call: Operation) -> Written:
        return self.join(call.operator, "(", self.arguments(call), ")")

    def arguments(self, call: Operation) -> Written:
        first, *others = map(self.write, call.arguments)
        return self.join(first, *(self.join(self.comma, other) for other in others))

    def bracketed(self, expr: Expr) -> Written:
        return self.join("(", self.write(expr), ")")

    def term(self, term: Expr) -> Written:
        if isinstance(term, Operation) and term.operator == "neg":
            return self.join(self.minus, self._operand(term.arguments[0], Binding.PRODUCT))
        return self.join(self.plus, self._operand(term, Binding.PRODUCT))

    def _operand(self, expr: Expr, least: Binding) -> Written:
        return self.write(expr) if self.binding(expr) >= least else self.bracketed(expr)

    def _leading(self, factor: Expr) -> Written:
        """The first factor may carry a minus sign that belongs to the formula: −q·l²/8."""
        return (
            self.write(factor) if self._starts_with_minus(factor) else self._operand(factor, Binding.PRODUCT)
        )

    def _starts_with_minus(self, expr: Expr) -> bool:
        while isinstance(expr, Operation) and expr.operator in ("*", "/"):
            expr = expr.arguments[0]
        return is_operation(expr, "neg")


class PythonSource(FormulaWriter[str]):
    """Writes the `expr` of the JSON."""

    def join(self, *pieces: str) -> str:
        return "".join(pieces)

    def value(self, value: Value) -> str:
        return value.name

    def constant(self, constant: Expr) -> str:
        return "pi" if constant is PI else repr(float(constant.value)).removesuffix(".0")

    def power(self, base: str, exponent: Expr) -> str:
        return f"{base}**{self._operand(exponent, Binding.ATOM)}"


class ForReaders(FormulaWriter[Written]):
    """Writes with symbols, or with numbers if a substitution is given."""

    minus, times, negative = " − ", " · ", "−"

    def __init__(self, notation: Notation, substitution: Substitution | None = None) -> None:
        self.notation = notation
        self.substitution = substitution
        self.comma = notation.argument_separator

    def write(self, expr: Expr) -> Written:
        is_minus_zero = self.substitution and is_operation(expr, "neg") and expr.value == 0
        return self.join("0") if is_minus_zero else super().write(expr)

    def binding(self, expr: Expr) -> Binding:
        if self.substitution and isinstance(expr, Value):
            if expr.value < 0:
                return Binding.SUM
            return Binding.AMOUNT if self.substitution.unit_of(expr).name else Binding.ATOM
        return super().binding(expr)

    def constant(self, constant: Expr) -> str:
        return "π" if constant is PI else self.notation.number(constant.value, MOST_DIGITS - 3)


class PlainText(ForReaders[str]):
    def join(self, *pieces: str) -> str:
        return "".join(pieces)

    def value(self, value: Value) -> str:
        if self.substitution is None:
            return value.name
        return self.notation.amount(value.value, self.substitution.unit_of(value), self.substitution.digits)

    def power(self, base: str, exponent: Expr) -> str:
        return f"{base}^{self._operand(exponent, Binding.ATOM)}"

"""Dropping what says nothing: steps that only rename, terms that are zero, and the strip of one metre."""

import math
from itertools import combinations

from nachweis.report.editing.passages import Outline
from nachweis.sheet.blocks import Role
from nachweis.sheet.expression import Constant, Expr, Operation, is_operation
from nachweis.sheet.notation import Notation
from nachweis.sheet.rules import Rule
from nachweis.sheet.substitution import substitution_for
from nachweis.sheet.text import Text
from nachweis.sheet.units import LENGTH
from nachweis.sheet.values import Formula, Origin, Taken, Value
from nachweis.sheet.verdicts import Comparison

_METRE, _MOST_RIVALS = 100.0, 4
_KEEP_THEIR_NAMES = (Role.EXTREMES, Role.PASSED_ON)


def simplified(expr: Expr) -> Expr:
    if not isinstance(expr, Operation):
        return expr
    arguments = list(map(simplified, expr.arguments))
    if expr.operator == "+":
        arguments = _without_opposites([term for term in arguments if term.value]) or arguments
    elif expr.operator in ("min", "max"):
        bounds = [each for each in dict.fromkeys(arguments) if each.value or not isinstance(each, Constant)]
        arguments = bounds if any(each.value == expr.value for each in bounds) else arguments
        if len(arguments) > _MOST_RIVALS:
            return next(each for each in arguments if each.value == expr.value)
    if len(arguments) == 1 and expr.operator in ("+", "min", "max"):
        return arguments[0]
    return _rebuilt(expr, arguments)


def _rebuilt(expr: Operation, arguments: list[Expr]) -> Expr:
    return expr if arguments == list(expr.arguments) else Operation(expr.operator, arguments, expr.dimension)


def _without_opposites(terms: list[Expr]) -> list[Expr]:
    kept = list(terms)
    for term in terms:
        if isinstance(term, Operation) and term.operator == "neg" and term.arguments[0] in kept:
            kept.remove(term)
            kept.remove(term.arguments[0])
    for first, second in combinations(kept, 2):
        is_taken_back = math.isclose(first.value, -second.value) and all(map(_is_taken, (first, second)))
        if is_taken_back and first in kept and second in kept:
            kept.remove(first)
            kept.remove(second)
    return kept


def _is_taken(term: Expr) -> bool:
    return all(isinstance(leaf, Value) and isinstance(leaf.origin, Taken) for leaf in term.leaves())


def _is_strip(expr: Expr) -> bool:
    return (
        isinstance(expr, Value)
        and isinstance(expr.origin, Rule)
        and (expr.value, expr.dimension) == (_METRE, LENGTH)
    )


def per_metre(expr: Expr) -> Expr | None:
    """The formula without the strip's width, if that is a factor of all of it."""
    if not isinstance(expr, Operation):
        return None
    if expr.operator == "*" and _is_strip(expr.arguments[1]):
        return expr.arguments[0]
    if expr.operator == "+":
        terms = [term for term in map(per_metre, expr.arguments) if term]
        return Operation("+", terms, terms[0].dimension) if len(terms) == len(expr.arguments) else None
    return None


def shape_of(expr: Expr) -> object:
    """Equal for the same formula at another place."""
    if isinstance(expr, Operation):
        return expr.operator, *map(shape_of, expr.arguments)
    return (expr.symbol.general or expr.symbol).name if isinstance(expr, Value) else expr.value


class Shortcuts:
    def __init__(self, outline: Outline, notation: Notation) -> None:
        self._outline, self._notation = outline, notation
        self._stand_ins: dict[Value, Value] = {}
        self._formulas: dict[Value, Expr | None] = {}

    def stand_in(self, value: Value) -> Value:
        """The value itself, unless it only renames another or picks it from those of several places."""
        if value not in self._stand_ins:
            source = self._renamed(value)
            self._stand_ins[value] = self.stand_in(source) if source else value
        return self._stand_ins[value]

    def picked(self, value: Value) -> Value:
        """The value of the place that governs, if this one only picks it."""
        stand_in = self.stand_in(value)
        return stand_in if stand_in.symbol.name == value.symbol.name else value

    def _renamed(self, value: Value) -> Value | None:
        origin, role = value.origin, self._outline.passage_of(value).role
        is_total = role is Role.LOADS and value in self._outline.totals
        if not isinstance(origin, Formula) or origin.case or role in _KEEP_THEIR_NAMES or is_total:
            return None
        if value in self._outline.tabled:
            return None
        expr = simplified(origin.expr)
        if isinstance(expr, Operation) and is_operation(expr, "min", "max"):
            rivals = [
                each
                for each in expr.arguments
                if isinstance(each, Value) and each.symbol.name == value.symbol.name
            ]
            if len(rivals) == len(expr.arguments):
                return next(each for each in rivals if each.value == value.value)
        return expr if isinstance(expr, Value) else None

    def formula(self, value: Value) -> Expr | None:
        """None for a value that rests on no other."""
        if value not in self._formulas:
            origin = value.origin
            has_formula = isinstance(origin, Formula) and (
                value.operands or isinstance(origin.expr, Operation)
            )
            self._formulas[value] = (
                simplified(self._with_stand_ins(origin.expr))
                if isinstance(origin, Formula) and has_formula
                else None
            )
        return self._formulas[value]

    def per_metre(self, value: Value) -> Expr | None:
        """Only where the numbers are in metres, so that they still give the result."""
        whole = self.formula(value)
        expr = per_metre(whole) if whole else None
        if isinstance(expr, Value) and expr not in self._outline.tabled:
            expr = self.formula(expr) or expr
        return expr if expr and substitution_for(value, expr, self._notation).length == "m" else None

    def printed(self, value: Value) -> Expr | None:
        return self.per_metre(value) or self.formula(value)

    def label(self, value: Value) -> Text:
        """Its meaning, and what its formula no longer shows."""
        expr = value.origin.expr if isinstance(value.origin, Formula) else None
        while isinstance(expr, Operation) and expr.operator == "neg":
            expr = expr.arguments[0]
        if (
            isinstance(expr, Operation)
            and expr.operator in ("min", "max")
            and len(expr.arguments) > _MOST_RIVALS
        ):
            return value.symbol.meaning + Text(
                ", der maßgebende von {} Werten", ", the governing one of {} values"
            ).format(len(expr.arguments))
        return value.symbol.meaning + (Text(", je m", ", per m") if self.per_metre(value) else "")

    def source(self, value: Value) -> Origin:
        """That of the force per metre, if its formula is printed in this one's place."""
        whole = self.formula(value)
        inner = per_metre(whole) if whole and self.per_metre(value) else None
        return (
            inner.origin if isinstance(inner, Value) and self.per_metre(value) is not inner else value.origin
        )

    def comparison(self, comparison: Comparison | None) -> Comparison | None:
        return comparison and Comparison(
            self.stand_in(comparison.left), comparison.relation, self.stand_in(comparison.right)
        )

    def _with_stand_ins(self, expr: Expr) -> Expr:
        if isinstance(expr, Operation):
            return _rebuilt(expr, list(map(self._with_stand_ins, expr.arguments)))
        return self.stand_in(expr) if isinstance(expr, Value) else expr

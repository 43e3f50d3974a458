"""Our steps, done again with the figures of an old calculation."""

from collections.abc import Callable, Mapping
from functools import partial

from nachweis.sheet.errors import RefusalError, UndefinedResultError
from nachweis.sheet.expression import Expr
from nachweis.sheet.values import Formula, Solved, Value
from nachweis.statics import symbols as sym


class WithFigures:
    """Evaluates steps again with other figures in place of some values."""

    def __init__(self, figures: Mapping[Value, float]) -> None:
        self._known: dict[Expr, float] = dict(figures.items())
        self._grounds: dict[Expr, frozenset[Value]] = {value: frozenset([value]) for value in figures}
        # The formulas take g and p apart, so a slip in their sum has to enter through one of them.
        self._sums: dict[Expr, Value] = {
            parts[0]: value
            for value in figures
            if value.name == sym.q.name
            and (parts := [part for part in value.operands if part not in figures])
        }

    def __call__(self, leaf: Expr) -> float:
        if leaf not in self._known:
            self._known[leaf] = self.step(leaf) if isinstance(leaf, Value) else leaf.value
            if whole := self._sums.get(leaf):
                self._known[leaf] += self(whole) - self.step(whole)
        return self._known[leaf]

    def step(self, value: Value) -> float:
        """From its operands, even where the value has a figure of its own."""
        if (again := _again(value)) is None or not self.operands_replaced(value):
            return value.value
        try:
            return again(partial(self.operand_of, value))
        except (UndefinedResultError, RefusalError):
            return value.value

    def operand_of(self, value: Value, leaf: Expr) -> float:
        return self.step(leaf) if isinstance(leaf, Value) and self._sums.get(leaf) is value else self(leaf)

    def replaced(self, value: Value) -> frozenset[Value]:
        if value not in self._grounds:
            whole = self._sums.get(value)
            self._grounds[value] = frozenset([whole]) if whole else self.operands_replaced(value)
        return self._grounds[value]

    def operands_replaced(self, value: Value) -> frozenset[Value]:
        """The nearest replaced values on which it rests."""
        grounds = (
            self.operands_replaced(operand) if self._sums.get(operand) is value else self.replaced(operand)
            for operand in (value.operands if _again(value) else ())
        )
        return frozenset().union(*grounds)


def _again(value: Value) -> Callable[[Callable[[Expr], float]], float] | None:
    if isinstance(value.origin, Formula):
        return value.origin.expr.evaluate
    return value.origin.again if isinstance(value.origin, Solved) else None

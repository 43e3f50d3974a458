"""The water on both sides of a gate. Levels count from the sill seal."""

from typing import NamedTuple

from nachweis.sheet.expression import Expr, maximum
from nachweis.sheet.values import Value


class Water(NamedTuple):
    high: Value
    low: Value
    gamma: Value

    @staticmethod
    def _depth(surface: Value, level: Expr | None) -> Expr:
        return surface if level is None else maximum(surface - level, 0)

    def high_pressure(self, level: Expr) -> Expr:
        return self.gamma * self._depth(self.high, level)

    def low_pressure(self, level: Expr) -> Expr:
        return self.gamma * self._depth(self.low, level)

    def _difference(self, level: Expr | None, power: int) -> Expr:
        return self._depth(self.high, level) ** power - self._depth(self.low, level) ** power

    def force_above(self, level: Expr | None = None) -> Expr:
        """Per length of gate; without a level, of the whole height."""
        return self.gamma * self._difference(level, 2) / 2

    def moment_above(self, level: Expr | None = None) -> Expr:
        """Of the same water, about that level."""
        return self.gamma * self._difference(level, 3) / 6

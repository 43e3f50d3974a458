"""Running steps that are on a sheet again with other numbers.

Solvers and searches need a chain of formulas thousands of times. Replaying the traced chain keeps each
formula in one place. The chain must not branch on the numbers that vary, other than by min, max and abs.
"""

from collections.abc import Callable, Sequence
from typing import Any

from nachweis.sheet.errors import UndefinedResultError
from nachweis.sheet.expression import OPERATORS, Expr, Operation
from nachweis.sheet.values import Formula, Value

Replay = Callable[..., list[float]]

_INFIX = ("+", "*", "/")


class _Program:
    """Straight-line source, eight times as fast as walking the tree. It holds no name or text of a user."""

    def __init__(self, inputs: Sequence[Value]) -> None:
        self.parameters = [f"x{number}" for number in range(len(inputs))]
        self.lines: list[str] = []
        self._operands: dict[Expr, str | None] = dict(zip(inputs, self.parameters, strict=True))

    def operand(self, expr: Expr) -> str:
        return self._variable(expr) or f"({float(expr.value)!r})"

    def _variable(self, expr: Expr) -> str | None:
        """None for what no input reaches."""
        if expr not in self._operands:
            self._operands[expr] = self._assign(expr)
        return self._operands[expr]

    def _assign(self, expr: Expr) -> str | None:
        if isinstance(expr, Value) and isinstance(expr.origin, Formula):
            return self._variable(expr.origin.expr)
        if not isinstance(expr, Operation) or not any(map(self._variable, expr.arguments)):
            return None
        operands, name = list(map(self.operand, expr.arguments)), f"t{len(self.lines)}"
        if expr.operator in _INFIX:
            self.lines.append(f"{name} = {expr.operator.join(operands)}")
        elif expr.operator == "neg":
            self.lines.append(f"{name} = -{operands[0]}")
        else:
            self.lines.append(f"{name} = {expr.operator.replace('**', 'pow')}({', '.join(operands)})")
        return name


def replay(inputs: Sequence[Value], outputs: Sequence[Expr]) -> Replay:
    """A function from numbers for `inputs` to the numbers of `outputs`. All else stays as it is."""
    program = _Program(inputs)
    results = f"return [{', '.join(map(program.operand, outputs))}]"
    source = (
        f"def run({', '.join(program.parameters)}):\n"
        f" try: {'; '.join([*program.lines, results])}\n"
        " except (ArithmeticError, ValueError): raise Undefined('a formula is undefined for a trial')"
    )
    namespace: dict[str, Any] = {**OPERATORS, "pow": OPERATORS["**"], "Undefined": UndefinedResultError}
    exec(source, namespace)
    run: Replay = namespace["run"]
    return run

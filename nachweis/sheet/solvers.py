"""Small solvers. Importing numpy or scipy for them would take longer than checking a project."""

from collections.abc import Callable, Sequence

_RELATIVE_WIDTH = 1e-14
_MOST_STEPS = 200
_SINGULAR = 1e-11


def find_root(function: Callable[[float], float], low: float, high: float) -> float:
    """The root of a function that is negative at `low` and positive at `high` (Illinois method)."""
    at_low, at_high = function(low), function(high)
    if at_low >= 0 or at_high <= 0:
        return low if at_low >= 0 else high
    last_side = 0
    for _ in range(_MOST_STEPS):
        guess = (low * at_high - high * at_low) / (at_high - at_low)
        residual = function(guess)
        if residual == 0 or high - low <= _RELATIVE_WIDTH * abs(guess) or guess in (low, high):
            break
        if residual < 0:
            low, at_low, at_high, last_side = guess, residual, at_high / (2 if last_side < 0 else 1), -1
        else:
            high, at_high, at_low, last_side = guess, residual, at_low / (2 if last_side > 0 else 1), 1
    return guess


def solve_linear(
    matrix: Sequence[Sequence[float]], sides: Sequence[Sequence[float]]
) -> list[list[float]] | None:
    """Row i of the result holds unknown i for each column of `sides`; None if the matrix is singular."""
    size, rows = len(matrix), []
    for coefficients, side in zip(matrix, sides, strict=True):
        scale = max(map(abs, coefficients)) or 1.0
        rows.append([number / scale for number in (*coefficients, *side)])
    for column in range(size):
        best = max(range(column, size), key=lambda index: abs(rows[index][column]))
        if abs(rows[best][column]) < _SINGULAR:
            return None
        pivot = [number / rows[best][column] for number in rows[best]]
        rows[best], rows[column] = rows[column], pivot
        for index, row in enumerate(rows):
            if index != column and (factor := row[column]):
                rows[index] = [number - factor * above for number, above in zip(row, pivot, strict=True)]
    return [row[size:] for row in rows]

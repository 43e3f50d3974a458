"""Small solvers. Importing numpy or scipy for them would take longer than checking a project."""

import math
from collections.abc import Callable, Sequence
from contextlib import suppress

from nachweis.sheet.errors import UndefinedResultError

_RELATIVE_WIDTH = 1e-14
_MOST_STEPS = 200
_SINGULAR = 1e-11
_MOST_NEWTON_STEPS = 60
_MOST_HALVINGS = 20
_SETTLED = 1e-5
_SCAN, _ZOOMS = 24, 5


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


def find_jump(holds: Callable[[float], bool], low: float, high: float, halvings: int) -> tuple[float, float]:
    """Just before and just beyond the place at which what holds at `low` stops doing so."""
    for _ in range(halvings):
        middle = (low + high) / 2
        low, high = (middle, high) if holds(middle) else (low, middle)
    return low, high


def find_peak(function: Callable[[float], float], low: float, high: float) -> float:
    """Where it is largest: a scan, so that a second hump does not mislead, and then finer scans round the best."""
    best = low
    for _ in range(_ZOOMS):
        step = (high - low) / _SCAN
        best = max((low + step * (n + 0.5) for n in range(_SCAN)), key=function)
        low, high = max(low, best - step), min(high, best + step)
    return best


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


def solve_system(
    residuals: Callable[..., Sequence[float]], start: Sequence[float], step: float
) -> list[float] | None:
    """Newton's method, halving steps that do not help. `step` is a small change of one unknown."""
    unknowns, left = list(start), residuals(*start)
    for _ in range(_MOST_NEWTON_STEPS):
        nudged = [residuals(*_moved(unknowns, index, step)) for index in range(len(unknowns))]
        slopes = [[(column[row] - left[row]) / step for column in nudged] for row in range(len(left))]
        if (solution := solve_linear(slopes, [[residual] for residual in left])) is None:
            return None
        changes = [row[0] for row in solution]
        if max(map(abs, changes)) < step * _SETTLED:
            return unknowns
        for halvings in range(_MOST_HALVINGS):
            trial = [old - change / 2**halvings for old, change in zip(unknowns, changes, strict=True)]
            with suppress(UndefinedResultError):
                if math.hypot(*(found := residuals(*trial))) < math.hypot(*left):
                    unknowns, left = trial, found
                    break
        else:
            return None
    return None


def _moved(numbers: Sequence[float], index: int, step: float) -> list[float]:
    return [number + step * (place == index) for place, number in enumerate(numbers)]

"""Root finding for solved values. Importing scipy for it would take longer than checking a project."""

from collections.abc import Callable

_RELATIVE_WIDTH = 1e-14
_MOST_STEPS = 200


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

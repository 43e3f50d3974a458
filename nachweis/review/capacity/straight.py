"""What a member hands down, between loads under which it has been run.

Each force is the worst of several that grow linearly with the load. If it lies on a straight line under three loads, it
does so under all between them.
"""

import math
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from nachweis.members.base.actions import Delivery
from nachweis.sheet.values import Value

_RELATIVE_NOISE, _NOISE = 1e-9, 1e-5


def is_straight(factors: Sequence[float], deliveries: Sequence[Delivery]) -> bool:
    low, middle, high = factors
    share, leaves = (middle - low) / (high - low), [list(_leaves(delivery)) for delivery in deliveries]
    return len(set(map(len, leaves))) == 1 and all(
        _is_in_line(*three, share=share) for three in zip(*leaves, strict=True)
    )


def _is_in_line(first: object, middle: object, last: object, *, share: float) -> bool:
    if first == middle == last:
        return True
    if isinstance(first, float) and isinstance(middle, float) and isinstance(last, float):
        return math.isclose(first + share * (last - first), middle, rel_tol=_RELATIVE_NOISE, abs_tol=_NOISE)
    return False


def _leaves(node: object) -> Iterator[object]:
    """Its numbers, and all that makes its form."""
    if isinstance(node, Value):
        yield from (node.name, node.flagged, node.value)
    elif isinstance(node, Mapping | list | tuple):
        yield len(node)
        for part in node.items() if isinstance(node, Mapping) else node:
            yield from _leaves(part)
    else:
        yield node


def between(low: Any, high: Any, share: float) -> Any:
    """Of two deliveries of one form, or of their like parts."""
    if isinstance(low, Value):
        return Value(low.symbol, low.place, between(low.value, high.value, share), low.origin, low.flagged)
    if isinstance(low, Mapping):
        return {key: between(part, high[key], share) for key, part in low.items()}
    if isinstance(low, list | tuple):
        parts = [between(*pair, share) for pair in zip(low, high, strict=True)]
        return getattr(low, "_make", type(low))(parts)
    return low + share * (high - low) if isinstance(low, float) and low != high else low

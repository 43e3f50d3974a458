"""A load that changes linearly along a straight line, as plain numbers."""

from typing import TYPE_CHECKING, TypeVar

if TYPE_CHECKING:
    import numpy as np
    from numpy.typing import NDArray

Numbers = TypeVar("Numbers", float, "NDArray[np.float64]")


def resultant(first: float, slope: float, reach: Numbers, arm: Numbers) -> tuple[Numbers, Numbers]:
    """The force of the load's first `reach`, and its moment about a point `arm` behind the load's start."""
    force = reach * (first + slope * reach / 2)
    return force, force * arm - reach**2 * (first / 2 + slope * reach / 3)

"""Forces per length of wall, each with its lever arm."""

from collections.abc import Sequence

from nachweis.sheet.expression import ZERO, Expr, Operation, cos, total
from nachweis.statics.pressures import EarthForce

Force = tuple[Expr, Expr]
"""Its size, and its lever arm."""


def earth_pushes(force: EarthForce, height: Expr, wetted: Expr | None, angle: Expr) -> list[Force]:
    """The horizontal parts, with their heights."""
    inclined = [
        (force.weight, height / 3),
        (force.surcharge, height / 2),
        (-force.relief, (wetted or ZERO) / 3),
    ]
    return [
        *((size if angle is ZERO else _times(size, cos(angle)), level) for size, level in inclined),
        (force.water, (wetted or ZERO) / 3),
    ]


def force_of(forces: Sequence[Force]) -> Expr:
    return total(size for size, _ in forces)


def moment_of(forces: Sequence[Force]) -> Expr:
    return total(_times(size, arm) for size, arm in forces)


def _times(size: Expr, factor: Expr) -> Expr:
    """A minus stays in front, where a sum prints it as a subtraction."""
    if isinstance(size, Operation) and size.operator == "neg":
        return -(size.arguments[0] * factor)
    return size * factor

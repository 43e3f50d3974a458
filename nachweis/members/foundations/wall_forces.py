"""Forces per length of wall, each with its lever arm."""

from collections.abc import Sequence
from typing import Literal, NamedTuple

from nachweis.sheet.expression import ZERO, Expr, Operation, cos, maximum, total
from nachweis.statics.earth import Force, Pressing


class OnHeel(NamedTuple):
    """A weight on the heel, and how it is spread from the stem to the tip."""

    size: Expr
    shape: Literal["even", "rising", "falling", "at_tip"]
    reach: Expr = ZERO
    """Where a falling one ends."""

    def arm(self, heel: Expr) -> Expr:
        """From the back of the stem."""
        return {"even": heel / 2, "rising": 2 * heel / 3, "falling": self.reach / 3, "at_tip": heel}[
            self.shape
        ]

    def beyond(self, heel: Expr, length: Expr) -> list[Force]:
        """What lies on the last `length` of the heel, with lever arms from that cut."""
        if length is heel or self.shape == "at_tip":
            return [(self.size, self.arm(length))]
        if self.shape == "falling":
            rest = maximum(self.reach - heel + length, 0)
            return [(self.size * (rest / self.reach) ** 2, rest / 3)]
        if self.shape == "even":
            return [(self.size * length / heel, length / 2)]
        return [
            (2 * self.size * length / heel, length / 2),
            (-(self.size * (length / heel) ** 2), length / 3),
        ]


def earth_pushes(pressing: Pressing, angle: Expr) -> list[Force]:
    """The horizontal parts, with their heights."""
    earth = [(size if angle is ZERO else _times(size, cos(angle)), level) for size, level in pressing.earth]
    return [*earth, *pressing.water]


def force_of(forces: Sequence[Force]) -> Expr:
    return total(size for size, _ in forces)


def moment_of(forces: Sequence[Force]) -> Expr:
    return total(_times(size, arm) for size, arm in forces)


def _times(size: Expr, factor: Expr) -> Expr:
    """A minus stays in front, where a sum prints it as a subtraction."""
    if isinstance(size, Operation) and size.operator == "neg":
        return -(size.arguments[0] * factor)
    return size * factor

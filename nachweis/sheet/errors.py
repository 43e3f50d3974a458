"""The ways in which a calculation stops instead of giving a doubtful result."""

from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from nachweis.sheet.values import Input


class RefusalError(ValueError):
    """The input is contradictory or beyond the method's range. `key` is an input, or a path within the member."""

    def __init__(self, key: "str | Input", cause: str) -> None:
        super().__init__(f"{key}: {cause}")
        self.key = key
        self.cause = cause


class UndefinedResultError(ArithmeticError):
    """A step has no finite value, or a control does not balance."""


class DimensionError(TypeError):
    """A formula mixes dimensions: a fault of the check, never of the input."""

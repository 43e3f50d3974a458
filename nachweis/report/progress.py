"""What a writer tells while it works."""

from collections.abc import Callable

Progress = Callable[[int, int], object]
"""Is told how many parts are done, and how many there are."""


class ReportWarning(UserWarning):
    """The report is written, but not quite as it was asked for."""

"""What a writer tells while it works."""

from collections.abc import Callable

Progress = Callable[[int, int], object]
"""Is told how many parts are done, and how many there are."""


class MissingGlyphWarning(UserWarning):
    """The report has characters that its own fonts lack."""

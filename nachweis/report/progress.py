"""How a writer tells of its progress."""

from collections.abc import Callable

Progress = Callable[[int, int], None]
"""Told how many parts are done, and of how many."""

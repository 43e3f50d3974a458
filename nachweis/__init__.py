"""Traceable structural calculations by the German rules of the 1920s and 30s.

What is exported here is the public API. Everything else is internal and may change.
"""

from typing import TYPE_CHECKING

from nachweis.version import __version__

if TYPE_CHECKING:
    from nachweis.api import (
        Calculation,
        InputError,
        Project,
        Result,
        check,
        load,
        register_check,
        write_report,
    )

__all__ = [
    "Calculation",
    "InputError",
    "Project",
    "Result",
    "__version__",
    "check",
    "load",
    "register_check",
    "write_report",
]


def __getattr__(name: str) -> object:
    """Imports on first use, so that the command can tune Python before the bulk is loaded."""
    if name not in __all__:
        raise AttributeError(f"module 'nachweis' has no attribute {name!r}")
    from nachweis import api

    return getattr(api, name)


def __dir__() -> list[str]:
    return __all__

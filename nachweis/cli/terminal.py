"""Plain columns and a little colour."""

import os
import sys
from collections.abc import Iterator, Sequence

from nachweis.sheet.verdicts import Verdict

_COLOURS = {Verdict.PASS: 32, Verdict.FAIL: 31, Verdict.OPEN: 33}


def coloured(word: str) -> str:
    if isinstance(word, Verdict) and sys.stdout.isatty() and "NO_COLOR" not in os.environ:
        return f"\x1b[{_COLOURS[word]}m{word}\x1b[0m"
    return word


def aligned(rows: Sequence[Sequence[str]]) -> Iterator[str]:
    """Columns as wide as their contents, never wrapped, so that the output can be searched line by line."""
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    for row in rows:
        yield "  ".join(
            coloured(cell) + " " * (width - len(cell)) for cell, width in zip(row, widths, strict=True)
        ).rstrip()

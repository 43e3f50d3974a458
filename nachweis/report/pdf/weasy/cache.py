"""Typeset parts on disk, by a key of their content. Losing the cache, or any entry, costs only time."""

import hashlib
import os
from contextlib import suppress
from functools import cache
from importlib.metadata import version
from pathlib import Path

from nachweis.report.assets import TEMPLATES
from nachweis.report.atomic_file import write_atomically

MOST_BYTES = 500_000_000
_CHECKSUM = 32


@cache
def program_digest() -> str:
    """Of all that decides a page besides its HTML."""
    files = [*Path(__file__).parents[2].rglob("*.py"), *TEMPLATES.iterdir()]
    parts = [path.read_bytes() for path in sorted(files)]
    parts += [version(name).encode() for name in ("weasyprint", "matplotlib", "pydyf", "fonttools")]
    return hashlib.sha256(b"\0".join(parts)).hexdigest()


class Cache:
    def __init__(self) -> None:
        base = Path(os.environ.get("XDG_CACHE_HOME", ""))
        self._folder = (base if base.is_absolute() else Path("~/.cache").expanduser()) / "nachweis"

    def get(self, key: str) -> bytes | None:
        try:
            entry = (path := self._folder / key).read_bytes()
            path.touch()
        except OSError:
            return None
        return entry[_CHECKSUM:] if hashlib.sha256(entry[_CHECKSUM:]).digest() == entry[:_CHECKSUM] else None

    def put(self, key: str, content: bytes) -> None:
        with suppress(OSError):
            self._folder.mkdir(mode=0o700, parents=True, exist_ok=True)
            write_atomically(self._folder / key, hashlib.sha256(content).digest() + content)

    def trim(self, most: int = MOST_BYTES) -> None:
        """Keeps what was used last."""
        with suppress(OSError):  # another run may be trimming too
            entries = sorted(
                ((path.stat(), path) for path in self._folder.iterdir()), key=lambda e: -e[0].st_mtime_ns
            )
            for status, path in entries:
                if (most := most - status.st_size) < 0:
                    path.unlink(missing_ok=True)

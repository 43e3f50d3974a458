"""Writing a file whole or not at all."""

import errno
import os
import stat
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

_IN_USE = "it cannot be replaced; close it if another program has it open"


class InputAsOutputError(ValueError):
    pass


def require_spared(target: Path, sources: Iterable[Path]) -> None:
    for source in sources:
        with suppress(OSError):
            if target.samefile(source):
                raise InputAsOutputError(
                    f"{target}: the project reads this file; choose another name for the output"
                )


def write_atomically(path: Path, content: bytes) -> None:
    """A file that it replaces keeps its mode."""
    target = Path(os.path.realpath(path))
    draft = target.with_name(f".nachweis-{os.urandom(4).hex()}.tmp")
    try:
        mode = _mode_of(target)
        with open(
            draft, "xb", opener=lambda name, flags: os.open(name, flags, 0o666 if mode is None else 0o600)
        ) as file:
            file.write(content)
            file.flush()
            os.fsync(file.fileno())
        if mode is not None:
            draft.chmod(mode)
        try:
            draft.replace(target)
        except PermissionError:  # Windows, while a viewer holds the file
            raise PermissionError(errno.EACCES, _IN_USE) from None
    except OSError as error:
        raise OSError(error.errno, error.strerror, str(path)) from None
    finally:
        with suppress(OSError):
            draft.chmod(0o600)  # Windows deletes no read-only file
            draft.unlink()


def _mode_of(target: Path) -> int | None:
    try:
        status = target.stat()
    except FileNotFoundError:
        return None
    if not (stat.S_ISREG(status.st_mode) or stat.S_ISDIR(status.st_mode)):
        raise OSError(errno.EINVAL, "is not a regular file")
    return stat.S_IMODE(status.st_mode)

"""The project's folder: the only place from which a project may take further files."""

import os
import unicodedata
from pathlib import Path, PurePosixPath, PureWindowsPath
from typing import Protocol

from nachweis.project import limits


class UnreadableError(Exception):
    """Says why, in words that follow the file's name."""


class Folder(Protocol):
    def read(self, name: str, *, may_leave: bool = False) -> bytes:
        """Only an office's rule file, which its projects share, may lie outside."""


def relative_path(name: str, *, may_leave: bool) -> PurePosixPath:
    path = PurePosixPath(name.strip().replace("\\", "/"))
    if path.is_absolute() or PureWindowsPath(name).drive or (".." in path.parts and not may_leave):
        raise UnreadableError(
            "must be a path relative to the project" if may_leave else "lies outside the project's folder"
        )
    return path


def spellings(name: str) -> list[str]:
    """macOS stores an umlaut as two characters."""
    return list(dict.fromkeys([name, unicodedata.normalize("NFD", name)]))


def legible(name: str) -> str:
    """A file's name may be bytes of an old code page."""
    try:
        return name.encode().decode()
    except UnicodeError:
        return os.fsencode(name).decode("cp1252", "replace")


def require_size(size: int) -> None:
    if size > limits.FILE_BYTES:
        raise UnreadableError(f"is larger than the limit of {limits.FILE_BYTES // 10**6} MB")


def read_file(path: Path) -> bytes:
    try:
        with path.open("rb") as file:
            content = file.read(limits.FILE_BYTES + 1)
    except OSError as error:
        raise UnreadableError(f"cannot be read: {error.strerror}") from None
    require_size(len(content))
    return content


class DiskFolder:
    def __init__(self, path: Path) -> None:
        self._path = path.resolve()
        self.paths: list[Path] = []
        """Of the files that were asked for."""

    def read(self, name: str, *, may_leave: bool = False) -> bytes:
        relative = relative_path(name, may_leave=may_leave)
        candidates = [self._path / spelling for spelling in spellings(str(relative))]
        try:
            path = next(filter(os.path.lexists, candidates), candidates[0]).resolve()
        except (OSError, RuntimeError):
            raise UnreadableError("is a link that leads to itself") from None
        self.paths.append(path)
        if not may_leave and not path.is_relative_to(self._path):
            raise UnreadableError("is a link that leads out of the project's folder")
        if path.exists() and not path.is_file():
            raise UnreadableError("is not a file")
        return read_file(path)

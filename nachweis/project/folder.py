"""The project's folder: the only place from which a project may take further files."""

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

    def read(self, name: str, *, may_leave: bool = False) -> bytes:
        path = (self._path / relative_path(name, may_leave=may_leave)).resolve()
        if not may_leave and not path.is_relative_to(self._path):
            raise UnreadableError("is a link that leads out of the project's folder")
        if path.exists() and not path.is_file():
            raise UnreadableError("is not a file")
        return read_file(path)

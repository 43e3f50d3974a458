"""A project as it was at a git revision, read without touching the work tree."""

import os
import posixpath
import subprocess
from pathlib import Path

from nachweis.project.folder import (
    DiskFolder,
    UnreadableError,
    legible,
    relative_path,
    require_size,
    spellings,
)
from nachweis.project.problems import refuse
from nachweis.project.reading import ProjectFile, parse_project, read_project


def git(where: Path, *arguments: str) -> bytes | None:
    """None where git refuses."""
    try:
        done = subprocess.run(["git", *arguments], cwd=where, capture_output=True, check=False)
    except OSError:
        return None
    return None if done.returncode else done.stdout


class _RevisionFolder:
    def __init__(self, where: Path, commit: str, folder: str) -> None:
        """No commit stands for what is staged."""
        self._where, self._commit, self._folder = where, commit, folder

    def read(self, name: str, *, may_leave: bool = False) -> bytes:
        path = posixpath.normpath(posixpath.join(self._folder, relative_path(name, may_leave=may_leave)))
        if may_leave and path.startswith(
            "../"
        ):  # an office's rule file beside the repository has no revision
            top = os.fsdecode(git(self._where, "rev-parse", "--show-toplevel") or b"").strip("\n")
            return DiskFolder(Path(top)).read(path, may_leave=True)
        for spelling in spellings(path):
            entry = f"{self._commit or ':0'}:{spelling}"
            require_size(int(git(self._where, "cat-file", "-s", entry) or 0))
            if (content := git(self._where, "cat-file", "blob", entry)) is not None:
                return content
        raise UnreadableError("is not a file in this revision")


def _object_named(where: Path, name: str) -> bytes | None:
    return git(where, "rev-parse", "--verify", "--quiet", "--end-of-options", name)


def read_version(source: str, near: Path | None = None) -> ProjectFile:
    """A file, REV:PATH, or :PATH as it is staged. PATH counts from the repository's top, or else from here."""
    revision, colon, path = source.partition(":")
    if Path(source).exists() or not (colon or _object_named(Path(), source)):
        return read_project(Path(source))
    if not colon:
        raise refuse(source, 0, f"is a revision without a file; write it like {source}:project.yaml")
    for where in (Path(), *([near] if near else [])):
        commit = _object_named(where, f"{revision}^{{commit}}") if revision else b""
        here = os.fsdecode(git(where, "rev-parse", "--show-prefix") or b"").strip("\n")
        for start in ([here] if path.startswith(".") else ["", here]) if commit is not None else ():
            folder, name = posixpath.split(posixpath.normpath(posixpath.join(start, path.replace("\\", "/"))))
            files = _RevisionFolder(where, (commit or b"").decode().strip(), folder)
            try:
                content = files.read(name)
            except UnreadableError:
                continue
            return parse_project(content, legible(f"{revision}:{name}" if revision else name), files)
    raise refuse(source, 0, "is neither a file, nor a revision and a path that git knows here")

"""A project as it was at a git revision, read without touching the work tree."""

import posixpath
import subprocess
from pathlib import Path

from nachweis.project.folder import UnreadableError, relative_path, require_size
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
        self._where, self._commit, self._folder = where, commit, folder

    def read(self, name: str, *, may_leave: bool = False) -> bytes:
        path = posixpath.normpath(posixpath.join(self._folder, relative_path(name, may_leave=may_leave)))
        size = git(self._where, "cat-file", "-s", f"{self._commit}:{path}")
        require_size(int(size or 0))
        if (content := git(self._where, "cat-file", "blob", f"{self._commit}:{path}")) is None:
            raise UnreadableError("is not a file in this revision")
        return content


def read_version(source: str, near: Path | None = None) -> ProjectFile:
    """A file, or REV:PATH. PATH counts from the repository's top or, failing that, from the current folder."""
    revision, colon, path = source.partition(":")
    if not colon or Path(source).exists():
        return read_project(Path(source))
    for where in (Path(), *([near] if near else [])):
        commit = git(where, "rev-parse", "--verify", "--quiet", "--end-of-options", f"{revision}^{{commit}}")
        here = (git(where, "rev-parse", "--show-prefix") or b"").decode().strip("\n")
        for start in ([here] if path.startswith(".") else ["", here]) if commit else ():
            folder, name = posixpath.split(posixpath.normpath(posixpath.join(start, path.replace("\\", "/"))))
            files = _RevisionFolder(where, (commit or b"").decode().strip(), folder)
            try:
                content = files.read(name)
            except UnreadableError:
                continue
            return parse_project(content, f"{revision}:{name}", files)
    raise refuse(source, 0, "is neither a file, nor a revision and a path that git knows here")

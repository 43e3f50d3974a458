"""A pre-commit hook and a CI job that check a project."""

import json
import shlex
from pathlib import Path

from nachweis.cli.support import UsageError
from nachweis.project.revisions import git

_HOOK = """\
#!/bin/sh
# Checks the project as it is staged. Open checks (status 3) do not stop a commit.
staged=$(mktemp -d) && trap 'rm -rf "$staged"' EXIT
git checkout-index --all --prefix="$staged/"
[ -e "$staged"/{file} ] || exit 0
nachweis check "$staged"/{file}
status=$?
[ $status -eq 0 ] || [ $status -eq 3 ]
"""
_JOB = """\
name: nachweis
on: [push, pull_request]
jobs:
  check:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with: {{python-version: "3.12"}}
      # requirements.txt names where your office gets nachweis, and which version.
      - run: pip install -r requirements.txt
      - run: nachweis check "./$PROJECT"
        env: {{PROJECT: {file}}}
"""


def git_files(project: Path, *, hook: bool, job: bool) -> dict[Path, str]:
    """What to write where. Files that exist are never replaced."""
    folder = project.resolve().parent
    found = git(folder, "rev-parse", "--show-toplevel", "--git-path", "hooks/pre-commit")
    if found is None:
        raise UsageError(f"{project}: is not in a git repository; run git init first")
    top, hook_path = found.decode().splitlines()
    name = project.resolve().relative_to(Path(top).resolve()).as_posix()
    files = {folder / hook_path: _HOOK.format(file=shlex.quote(name))} if hook else {}
    if job:
        files[Path(top, ".github", "workflows", "nachweis.yml")] = _JOB.format(file=json.dumps(name))
    if existing := next((path for path in files if path.exists()), None):
        raise UsageError(f"{existing}: exists already")
    return files

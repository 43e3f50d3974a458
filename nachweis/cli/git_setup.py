"""A pre-commit hook and a CI job that check a project."""

import json
import os
import shlex
from pathlib import Path

from nachweis.cli.support import UsageError
from nachweis.project.revisions import git

_HOOK = """\
#!/bin/sh
# Stops a commit whose project is refused, or in which a verdict got worse. git commit --no-verify overrules it.
project={file}
if ! git cat-file -e ":0:$project" 2>/dev/null; then
  git cat-file -e "HEAD:$project" 2>/dev/null && status=1 || status=0
  [ $status -eq 0 ] && [ -e "$project" ] && exit 0
  printf 'nachweis: the project %s is gone, so nothing was checked; correct its name in %s\\n' "$project" "$0" >&2
  exit $status
fi
exec nachweis diff --worse -- "HEAD:$project" ":$project"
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
    top, hook_path = os.fsdecode(found).splitlines()
    name = project.resolve().relative_to(Path(top).resolve()).as_posix()
    files = {folder / hook_path: _HOOK.format(file=shlex.quote(name))} if hook else {}
    if job:
        files[Path(top, ".github", "workflows", "nachweis.yml")] = _JOB.format(file=json.dumps(name))
    if existing := next((path for path in files if path.exists()), None):
        raise UsageError(f"{existing}: exists already")
    return files

"""The overview on a terminal, and the git hook."""

import subprocess
from pathlib import Path

import pytest

from nachweis.project.key_list import key_page

from support import ROOT, SECTION, changed, git_environment, invoke, project_text

FAILING = changed(SECTION, M="20 tm")


def test_the_summary_fits_the_width_and_groups_like_causes(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("COLUMNS", "60")
    members = [changed(FAILING, title="Ein langer Titel " * 9), FAILING, *[changed(SECTION, bottom=None)] * 2]
    lines = invoke("check", "p.yaml", "--summary", members=members).stdout.splitlines()
    assert max(map(len, lines)) <= 60 and [line.split()[0] for line in lines[1:5]] == ["M1", "M2", "M3", "M4"]
    text = " ".join(" ".join(lines).split())
    assert "bending.steel in M1, M2; worst at M1" in text and text.count("in M3, M4") == 1
    assert invoke("check", "p.yaml", "--all").stdout == invoke("check", "p.yaml").stdout


def test_the_page_of_keys_is_current():
    assert (ROOT / "docs" / "keys.md").read_text(encoding="utf-8") == key_page()


@pytest.fixture
def git(tmp_path, monkeypatch):
    (tmp_path / "repository" / "Statik").mkdir(parents=True)
    monkeypatch.chdir(tmp_path / "repository")

    def run(*arguments):
        return subprocess.run(["git", *arguments], capture_output=True, text=True, env=git_environment())

    run("init")
    invoke("init", "Statik/p.yaml", "--hook")
    return run


def commit(git, *members, **top):
    Path("Statik/p.yaml").write_text(project_text(*members, **top), encoding="utf-8")
    git("add", "-A")
    return git("commit", "-m", "x")


def test_the_hook_stops_only_refused_input_and_worse_verdicts(git):
    assert commit(git, FAILING, SECTION).returncode == 0
    assert commit(git, FAILING, SECTION, FAILING).returncode == 0
    worse = commit(git, FAILING, FAILING, FAILING)
    assert worse.returncode == 1 and "M2  bending.steel" in worse.stderr
    assert commit(git, changed(SECTION, M="6")).returncode == 1


def test_the_hook_knows_a_member_that_was_renamed(git):
    commit(git, SECTION)
    renamed = commit(git, changed(FAILING, id="M1a"))
    assert renamed.returncode == 1 and "Dropped: M1\n" in renamed.stderr


def test_a_rule_file_beside_the_repository_is_read_from_disk(git, tmp_path):
    (tmp_path / "rules.yaml").write_text("format: 1")
    assert commit(git, SECTION, rule_files="../../rules.yaml").returncode == 0
    assert invoke("diff", "HEAD:Statik/p.yaml", "Statik/p.yaml").exit_code == 0


def test_the_hook_says_that_the_project_is_gone(git):
    commit(git, SECTION)
    git("mv", "Statik", "Statik2")
    moved = git("commit", "-m", "x")
    assert moved.returncode == 1 and "Statik/p.yaml is gone" in moved.stderr

"""Choosing an engine, on systems that are not like this one."""

import os
import subprocess
import sys

import pytest
from pypdf import PdfReader

from support import SECTION, project_text

SPAWNING = """
import multiprocessing, sys, nachweis
multiprocessing.set_start_method("spawn")
project = nachweis.load("p.yaml")
import nachweis.report.pdf.weasy.engine as engine
engine.sys = type("sys", (), {"platform": "win32"})
print("once")
nachweis.write_report(nachweis.check(project), "spawned.pdf", engine=sys.argv[1])
"""


@pytest.fixture
def python(tmp_path):
    def run(*arguments, has_pango=True, **top):
        (tmp_path / "p.yaml").write_text(project_text(SECTION, **top), encoding="utf-8")
        (tmp_path / "block.html").write_text("<p>{{ title }}</p>", encoding="utf-8")
        if not has_pango:
            (tmp_path / "weasyprint.py").write_text(
                "print('advice'); raise OSError('cannot load library')", "utf-8"
            )
        command = [sys.executable, *arguments]
        environment = os.environ | {"XDG_CACHE_HOME": str(tmp_path / f"cache{arguments[0]}")}
        return subprocess.run(command, cwd=tmp_path, env=environment, capture_output=True, text=True)

    return run


REPORT = ("-m", "nachweis", "report", "p.yaml")


def test_without_pango_typst_steps_in_and_one_line_says_so(python, tmp_path):
    done = python(*REPORT, has_pango=False)
    assert (done.returncode, done.stderr) == (
        0,
        "warning: WeasyPrint cannot load Pango, so Typst sets the PDF\n",
    )
    assert "Typst" in PdfReader(tmp_path / "p.pdf").metadata.producer and "advice" not in done.stdout


@pytest.mark.parametrize(
    ("flags", "top", "words"),
    [
        (["--engine", "weasyprint"], {}, "apt install"),
        ([], {"office": {"title_block": "block.html"}}, "remove office.title_block"),
        (["--engine", "typst"], {"office": {"cover": "block.html"}}, "Typst cannot use office.cover"),
    ],
)
def test_what_needs_weasyprint_is_never_dropped(python, flags, top, words, tmp_path):
    done = python(*REPORT, *flags, has_pango=False, **top)
    assert done.returncode == 2 and words in done.stderr and not (tmp_path / "p.pdf").exists()


@pytest.mark.parametrize("engine", ["weasyprint", "typst"])
def test_a_script_without_a_main_guard_gets_the_same_bytes_where_nothing_forks(python, engine, tmp_path):
    (tmp_path / "script.py").write_text(SPAWNING, encoding="utf-8")
    assert python("script.py", engine).stdout == "once\n"
    python(*REPORT, "--engine", engine)
    assert (tmp_path / "spawned.pdf").read_bytes() == (tmp_path / "p.pdf").read_bytes()


def test_no_file_is_opened_in_the_systems_own_encoding(python):
    strict = ("-X", "warn_default_encoding", "-W", "error::EncodingWarning")
    assert python(*strict, *REPORT, "--engine", "typst").returncode == 0
    assert python(*strict, "-m", "nachweis", "init", "new.yaml").returncode == 0

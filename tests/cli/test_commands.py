import json
import os
import subprocess
import sys
import zipfile
from pathlib import Path
from xml.etree import ElementTree

import pytest
from hatchling.builders.wheel import WheelBuilder

import nachweis

from support import COLUMN, ROOT, SECTION, changed, invoke

FAILING, OPEN = changed(SECTION, M="60 tm"), changed(COLUMN, ties=None)


@pytest.mark.parametrize(
    ("members", "status"),
    [([SECTION], 0), ([OPEN, FAILING], 1), ([changed(SECTION, M="6")], 2), ([SECTION, OPEN], 3)],
)
def test_exit_status(members, status):
    assert invoke("check", "p.yaml", members=members).exit_code == status
    assert invoke("check", "p.yaml", "--json").exit_code == status


def test_the_table_names_what_would_close_an_open_check():
    assert "give 'ties'" in invoke("check", "p.yaml", members=[OPEN]).stdout


def test_json_is_what_the_api_gives():
    printed = json.loads(invoke("check", "p.yaml", "--json", members=[SECTION]).stdout)
    assert printed == nachweis.check(nachweis.load("p.yaml")).as_dict()
    values = printed["members"][0]["values"]
    assert values["M"] == {"value": 600000.0, "unit": "kg*cm", "input": "p.yaml:13"}
    assert values["sigma_e_zul"] == {
        "value": 1200.0,
        "unit": "kg/cm2",
        "rule": "1925 § 19.4",
        "status": "sourced",
    }
    assert (values["sigma_e"]["expr"], values["sigma_e"]["clause"]) == ("M / (F_e * z)", "1925 § 18.1")


def test_junit_shows_neither_a_failing_nor_an_open_check_as_green():
    invoke("check", "p.yaml", "--junit", "out.xml", members=[FAILING | {"id": "<&>"}, OPEN])
    root = ElementTree.parse("out.xml").getroot()
    assert (root.get("failures"), root.get("errors"), root[0].get("name")) == ("2", "2", "<&>")


def test_explain_goes_down_to_inputs_and_clauses():
    output = invoke(
        "explain", "p.yaml", "1.10.sigma_e", members=[SECTION | {"id": "1"}, SECTION | {"id": "1.10"}]
    ).stdout
    for expected in ("= M / (F_e · z)", "[1925 § 18.2]", "bottom.bars]", "(see above)"):
        assert expected in output


@pytest.mark.parametrize(
    ("reference", "hint"), [("M1.sigma_ee", "did you mean 'sigma_e'"), ("M2.x", "unknown member")]
)
def test_explain_refuses_an_unknown_name(reference, hint):
    result = invoke("explain", "p.yaml", reference, members=[SECTION])
    assert (result.exit_code, hint in result.stderr) == (2, True)


def test_init_writes_a_passing_project_and_never_overwrites():
    assert invoke("init").exit_code == invoke("check", "project.yaml").exit_code == 0
    Path("project.yaml").write_text("mine")
    assert (invoke("init").exit_code, Path("project.yaml").read_text()) == (2, "mine")


def test_schema_checks_and_version():
    assert "members" in json.loads(invoke("schema").stdout)["properties"]
    (line,) = [line for line in invoke("checks").stdout.splitlines() if line.startswith("compression.edge")]
    assert "1925 § 19.4" in line and "Kantenpressung" in line and "column" in line
    assert invoke("--version").stdout == f"nachweis {nachweis.__version__}\n"


def test_a_report_is_written_when_checks_fail_and_kept_when_input_is_refused():
    assert invoke("report", "p.yaml", "-o", "r.html", "--lang", "en", members=[FAILING]).exit_code == 1
    before = Path("r.html").read_bytes()
    assert b"Structural calculation" in before
    assert invoke("report", "p.yaml", "-o", "r.html", members=[changed(SECTION, M="6")]).exit_code == 2
    assert Path("r.html").read_bytes() == before


def test_a_failed_write_leaves_the_earlier_file_and_no_litter(monkeypatch):
    def disk_full(*_):
        raise OSError(28, "No space left on device")

    Path("out.xml").write_text("earlier")
    monkeypatch.setattr(os, "fsync", disk_full)
    result = invoke("check", "p.yaml", "--junit", "out.xml", members=[SECTION])
    assert (result.exit_code, result.stderr) == (2, "out.xml: No space left on device\n")
    assert {path.name: path.read_text()[:7] for path in Path().iterdir()} == {
        "out.xml": "earlier",
        "p.yaml": "format:",
    }


@pytest.mark.parametrize(
    "arguments",
    [
        ("check", "absent.yaml"),
        ("check", "."),
        ("check", "p.yaml", "--junit", "p.yaml"),
        ("report", "p.yaml", "-o", "r.docx"),
        ("report", "p.yaml", "-o", "absent/r.pdf"),
    ],
)
def test_unusable_paths_are_refused_in_one_line(arguments):
    result = invoke(*arguments, members=[SECTION])
    assert (result.exit_code, len(result.stderr.splitlines())) == (2, 1)


def test_check_loads_neither_matplotlib_nor_weasyprint():
    invoke("init")
    command = [sys.executable, "-X", "importtime", "-m", "nachweis", "check", "project.yaml"]
    imported = subprocess.run(command, capture_output=True, text=True, check=True).stderr
    assert "pydantic" in imported
    assert not [name for name in ("matplotlib", "weasyprint", "typst", "numpy") if name in imported]


def test_the_wheel_works_outside_the_checkout(tmp_path):
    (wheel,) = WheelBuilder(str(ROOT)).build(directory=str(tmp_path), versions=["standard"])
    with zipfile.ZipFile(wheel) as archive:
        archive.extractall(tmp_path)
    for arguments in (["init"], ["report", "project.yaml", "-o", "r.html"]):
        # The current folder comes first on the path, so this is the unpacked wheel.
        subprocess.run([sys.executable, "-m", "nachweis", *arguments], check=True)
    assert "Statische Berechnung" in Path("r.html").read_text(encoding="utf-8")

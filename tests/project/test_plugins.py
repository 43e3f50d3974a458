import os
import re
import subprocess
import sys

import pytest

import nachweis

from support import ROOT, SECTION, SLAB, html_of, project_text, refusal, result_of, run

DOCUMENTED = re.search(
    r"```python\n(# office_checks.*?)```", (ROOT / "docs/python-api.md").read_text("utf-8"), re.S
)[1]
TITLE = {"de": "Probe", "en": "Trial"}


def test_the_documented_check_runs_and_is_printed(own_registry):
    exec(DOCUMENTED, {})
    assert run(SLAB).check("office.slab_thickness")["utilisation"] == pytest.approx((315 / 25 + 2) / 15)
    assert run(SLAB, depth="14 cm").verdict_of("office.slab_thickness") == "fail"
    assert not run(SECTION).has_check("office.slab_thickness")
    assert "Bürorichtlinie 3" in html_of(result_of(project_text(SLAB)))


def test_an_installed_package_adds_its_checks_through_the_entry_point(tmp_path):
    (tmp_path / "office_checks.py").write_text(DOCUMENTED, encoding="utf-8")
    info = tmp_path / "office_checks-1.dist-info"
    info.mkdir()
    (info / "METADATA").write_text("Name: office-checks\nVersion: 1\n")
    (info / "entry_points.txt").write_text("[nachweis.checks]\noffice = office_checks\n")
    command, env = [sys.executable, "-m", "nachweis", "checks"], os.environ | {"PYTHONPATH": str(tmp_path)}
    assert b"office.slab_thickness" in subprocess.run(command, env=env, capture_output=True).stdout
    (tmp_path / "office_checks.py").write_text("raise RuntimeError('broken')")
    broken = subprocess.run(command, env=env, capture_output=True)
    assert (broken.returncode, b"cannot be loaded" in broken.stderr) == (2, True)


@pytest.mark.parametrize("function", [lambda sheet: sheet["no_such_value"], lambda sheet: True])
def test_a_faulty_check_refuses_the_run_instead_of_passing(own_registry, function):
    nachweis.register_check("office.faulty", clause="1", title=TITLE, applies_to=["slab"])(function)
    assert "the added check office.faulty" in refusal(SLAB)


@pytest.mark.parametrize(
    ("name", "member"), [("bending.steel", "slab"), ("office.x", "slap"), ("Nofamily", "slab")]
)
def test_a_wrong_registration_is_an_error(own_registry, name, member):
    with pytest.raises(ValueError, match=r"already|unknown|family"):
        nachweis.register_check(name, clause="1", title=TITLE, applies_to=[member])(lambda sheet: None)

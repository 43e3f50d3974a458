"""What `audit`, `capacity` and `design` print, and how they end."""

import json
from pathlib import Path

import pytest

from support import SECTION, SLAB, changed, exactly, example_member, invoke

BENT_SLAB = changed(SLAB, checks=["bending"])


def row_of(run, first):
    return next(line.split() for line in run.stdout.splitlines() if line.split()[:1] == [first])


@pytest.mark.parametrize(("stated", "word", "status"), [("819 kgm", "agrees", 0), ("718 kgm", "slip,", 1)])
def test_audit_judges_a_stated_moment(stated, word, status):
    """660 · 3.15² / 8 = 818.6 kgm."""
    slab = changed(BENT_SLAB, stated={"span1.M_max": stated})
    run = invoke("audit", "p.yaml", "-o", "audit.html", members=[slab])
    assert row_of(run, "M1")[:7] == ["M1", "span1.M_max", *stated.split(), "818.6", "kgm", word]
    assert run.exit_code == status and "818,6" in Path("audit.html").read_text("utf-8")


def test_audit_lists_a_broken_rule_that_no_figure_mentions():
    run = invoke("audit", "p.yaml", members=[changed(SECTION, M="20 tm")])
    assert "No member has stated figures." in run.stdout
    assert row_of(run, "M1")[1] == "bending.concrete" and run.exit_code == 1


@pytest.mark.parametrize(("finish", "factor"), [("50 kg/m2", "1.685"), ("49.5 kg/m2", "1.687")])
def test_capacity_rounds_down(finish, factor):
    """Riepert's slab has σb = 31.76 of 40 under 660 kg/m², so it takes 831.3 − 410 = 421.3 kg/m².

    Half a kilogram less finish makes that 421.8 kg/m² or 4.136 kN/m², which must not be rounded up.
    """
    slab = changed(BENT_SLAB, loads=[{"kind": "dead", "area": finish}, SLAB["loads"][1]])
    run = invoke("capacity", "p.yaml", members=[slab])
    figures = f"at most {factor} at most 421 at most 4.13 M1 bending.concrete span1 left out: shear.steel"
    assert " ".join(row_of(run, "M1")).startswith(f"M1 alone {figures}")
    assert run.exit_code == 0


@pytest.mark.parametrize(
    ("member", "remark", "status"),
    [
        (SLAB, "open: detailing.", 3),
        (changed(BENT_SLAB, loads=[{"kind": "live", "area": "600 kg/m2"}]), "bending.concrete", 1),
        (changed(SECTION, M="20 tm"), "fails under dead load alone", 1),
        (SECTION, "no live load reaches it", 0),
    ],
)
def test_capacity_ends_well_only_where_the_given_load_passes(member, remark, status):
    run = invoke("capacity", "p.yaml", members=[member])
    assert remark in run.stdout and run.exit_code == status


def test_capacity_of_one_member():
    run = invoke("capacity", "p.yaml", "--member", "M2", "--json", members=[SECTION, BENT_SLAB])
    (found,) = json.loads(run.stdout)["members"]
    assert found["kg_per_m2"] == pytest.approx(421.3, abs=0.1)
    assert "use one of M1, M2" in invoke("capacity", "p.yaml", "--member", "M22").stderr


def test_design_gives_the_depth_that_reaches_both_stresses():
    """At 40 and 1200 kg/cm² the axis lies at h/3, so M = 40/2 · b · h/3 · 8h/9."""
    (found,) = json.loads(invoke("design", "p.yaml", "--json", members=[SLAB]).stdout)["sections"]
    assert found["h_req"] == exactly((81_861 / (20 * 100 * 8 / 27)) ** 0.5)
    run = invoke("design", "p.yaml", "-o", "design.html")
    assert row_of(run, "M1")[2] == "11.75" and run.exit_code == 0
    assert "Erforderliche Nutzhöhe" in Path("design.html").read_text("utf-8")


def test_design_is_open_where_no_bars_fit():
    run = invoke("design", "p.yaml", members=[example_member("riepert_1926", 5)])
    assert "no bars fit" in run.stdout and run.exit_code == 3

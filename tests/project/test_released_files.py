"""The example files of each released format keep opening, and their stated figures keep being compared."""

import pytest
import yaml

import nachweis

from support import ROOT, SECTION, SLAB, members_of, refusal, run

RELEASED = sorted((ROOT / "tests" / "data").glob("format_*/*.yaml"))


@pytest.mark.parametrize("path", RELEASED, ids=lambda path: f"{path.parent.name}/{path.stem}")
def test_a_released_example_opens_whole(path):
    listed = yaml.safe_load(path.read_text(encoding="utf-8"))["members"]
    members = members_of(nachweis.check(nachweis.load(path)))
    assert list(members) == [member["id"] for member in listed]
    for keys in listed:
        assert [name for name in keys.get("stated", {}) if name not in members[keys["id"]]] == []


def test_a_released_name_without_a_value_here_is_listed_as_not_compared():
    notices = run(SECTION, stated={"tau_0": "3 kg/cm2"}).data["notices"]
    assert [notice["key"] for notice in notices] == ["stated.tau_0"]


@pytest.mark.parametrize("name", ["sigma_q", "span1.sigma_q", "span7.sigma_b"])
def test_a_name_that_the_type_never_had_is_refused(name):
    assert f"has no value '{name}'" in refusal(SLAB, stated={name: "30 kg/cm2"})

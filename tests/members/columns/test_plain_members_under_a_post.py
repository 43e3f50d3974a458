"""Piers and bearing blocks under a moment and a thrust from above, by hand."""

import pytest

from sampling import utilisations
from support import BEARING, PIER, changed, exactly, run_all
from witness.random_piers import post

WEIGHT = 0.0024 * 50 * 60 * 250
ALLOWED = 30 / 2
"""W_e28 / 5, halved at a slenderness of 5."""
DEAD, WIND = {"kind": "dead", "down": "20 t"}, {"kind": "wind", "right": "200 kg"}


def under_post(base, loads=(DEAD, WIND), load=None, **keys):
    member = changed(base, P=None, loads=[{"from": "R.a"} | (load or {})], **keys)
    return run_all(post(200, loads), member)[-1]


@pytest.mark.parametrize(("load", "modulus"), [({}, 50 * 60**2 / 6), ({"turned": True}, 60 * 50**2 / 6)])
def test_the_thrust_bends_a_pier_over_its_height(load, modulus):
    edge = (20e3 + WEIGHT) / 3000 + 200 * (200 + 250) / modulus
    assert utilisations(under_post(PIER, load=load))["compression.pier"] == exactly(edge / ALLOWED)


def test_a_floor_at_the_head_takes_the_thrust_but_not_the_moment():
    pier = under_post(PIER, held_at_head=True)
    edge = (20e3 + WEIGHT) / 3000 + 200 * 200 / 30e3
    assert utilisations(pier)["compression.pier"] == exactly(edge / ALLOWED)
    assert not pier.has_check("shear.joint")


def test_a_pier_slides_first_at_its_head():
    assert utilisations(under_post(PIER, joint_friction=0.5))["shear.joint"] == exactly(200 / 20e3 / 0.5)


@pytest.mark.parametrize("base", [PIER, BEARING], ids=["pier", "bearing"])
def test_without_a_friction_number_a_thrust_leaves_the_member_open(base):
    checks = under_post(base).data["checks"]
    assert {check["missing"] for check in checks if check["check"] == "shear.joint"} == {"joint_friction"}


def test_the_moment_opens_the_joint_on_the_loaded_face():
    """e = 2 cm on a face 10 cm deep, so 9 cm bear. The area is an eighth of the block's, which doubles the stress."""
    found = utilisations(under_post(BEARING, self_weight=False))
    assert found["compression.bearing"] == exactly(2 * 20e3 / (20 * 9) / (2 * 35))


def test_a_block_slides_first_on_its_loaded_face():
    assert utilisations(under_post(BEARING, joint_friction=0.5))["shear.joint"] == exactly(200 / 20e3 / 0.5)


def test_snow_and_wind_without_a_crane_that_relieves_the_edge():
    crane = {"kind": "live", "case": "crane"}
    loads = [DEAD | {"down": "30 t"}, {"kind": "snow", "down": "10 t"}, WIND | {"right": "600 kg"}]
    loads += [crane | {"down": "6 t"}, crane | {"moment": "-1.2 tm"}]
    edge = (40e3 + WEIGHT) / 3000 + 600 * (200 + 250) / 30e3
    assert utilisations(under_post(PIER, loads))["compression.pier"] == exactly(edge / ALLOWED)

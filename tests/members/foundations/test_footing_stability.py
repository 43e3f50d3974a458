"""Soil pressure under two moments, the open joint, sliding, overturning and uplift, by hand."""

import pytest

from sampling import utilisations
from support import BEAM, COLUMN, FOOTING, changed, exactly, run, run_all
from witness.grid import Grid
from witness.random_piers import post

SAFETY = {"sliding": 1.5, "overturning": 1.5, "uplift": 1.5}
HEAVY = changed(FOOTING, self_weight=None, depth="1 m", safety=SAFETY)
"""It weighs 7.2 t."""


def pulled(pull, **keys):
    loads = [{"kind": "live", "point": f"{2 * pull} t", "at": "7.5 m"}]
    beam = changed(BEAM, cantilevers={"right": "2.5 m"}, anchored="A", loads=loads)
    return run_all(beam, changed(HEAVY, loads=[{"from": "M1.A"}], **keys))[-1]


def test_two_moments_within_the_kern():
    assert run(FOOTING, M="4 tm", M_across="-3 tm")["sigma_max"] == exactly(1 + 0.4 + 0.4)


def test_a_load_near_a_corner_stands_on_a_pyramid():
    """40 and 30 cm from the edges. The legs of the pressed triangle are four times that."""
    largest, opened = 6 * 30e3 / (160 * 120), 1 - 160 * 120 / 2 / (200 * 150)
    found = utilisations(run(FOOTING, M="18 tm", M_across="13.5 tm", open_joint="50 %"))
    assert (found["soil.pressure"], found["soil.open_joint"]) == exactly((largest / 2, opened / 0.5))
    grid = Grid(150, 200)
    plane = grid.cracked(30e3, 18e5, 13.5e5)
    assert (grid.extremes(plane)[1], grid.open_share(plane)) == exactly((largest, opened))


@pytest.mark.parametrize(("limit", "verdict"), [("26 %", "pass"), ("24 %", "fail"), (None, "open")])
def test_a_joint_that_opens_by_a_quarter(limit, verdict):
    assert run(FOOTING, M="15 tm", open_joint=limit).verdict_of("soil.open_joint") == verdict


@pytest.mark.parametrize(
    "keys", [{"M": "30 tm"}, {"M_across": "22.5 tm"}, {"M": "1 tm", "M_across": "23 tm"}]
)
def test_a_load_on_the_edge_or_beyond_it_fails(keys):
    assert run(FOOTING, **keys).verdict_of("soil.pressure") == "fail"


@pytest.mark.parametrize(("turned", "side"), [(False, 200), (True, 150)])
def test_a_thrust_acts_over_the_depth_and_with_the_least_load(turned, side):
    loads = [
        {"kind": "dead", "down": "10 t"},
        {"kind": "snow", "down": "9 t"},
        {"kind": "wind", "left": "1 t"},
    ]
    footing = changed(HEAVY, loads=[{"from": "R.a", "turned": turned}], base_friction=0.4)
    found = utilisations(run_all(post(300, loads), footing)[-1])
    assert found["stability.sliding"] == exactly(1.5 * 1000 / (0.4 * 17200))
    assert found["stability.overturning"] == exactly(1.5 * 1000 * 400 / (17200 * side / 2))


def test_uplift():
    assert utilisations(pulled(4))["stability.lifting"] == exactly(1.5 * 4 / 7.2)
    assert pulled(8, safety=None).verdict == "fail"


def test_a_pull_tips_a_footing_as_uplift_tips_a_wall():
    found = utilisations(pulled(4.5, M="1.3 tm"))
    assert found["stability.overturning"] == exactly(1.5 * (1.3 + 4.5 * 1) / (7.2 * 1))


@pytest.mark.parametrize(
    "M",
    [
        "0.001 kgm",
        None,
    ],
)
def test_a_moment_across_a_column_acts_across_its_footing(M):
    column = changed(COLUMN, P="30 t", M=M, M_across="6 tm")
    footing = run_all(column, changed(FOOTING, loads=[{"from": "M1"}]))[-1]
    assert footing["sigma_max"] == exactly(1 + 6e5 / (200 * 150**2 / 6))

import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from support import PLATING, refusal, run

RIVETS = {"pitch": "120 mm", "diameter": "20 mm"}
STRESSES = st.just(0) | st.integers(-1500, 1500)


@given(STRESSES, STRESSES, STRESSES)
def test_principal_stresses_are_the_eigenvalues_and_alpha_points_along_the_larger(sigma_x, sigma_y, tau):
    member = run(PLATING, sigma_x=f"{sigma_x} at", sigma_y=f"{sigma_y} at", tau=f"{tau} at")
    tensor = np.array([[sigma_x, tau], [tau, sigma_y]])
    assert [member["sigma_2"], member["sigma_1"]] == pytest.approx(np.linalg.eigvalsh(tensor), abs=1e-9)
    direction = np.array([math.cos(member["alpha"]), math.sin(member["alpha"])])
    assert tensor @ direction == pytest.approx(member["sigma_1"] * direction, abs=1e-6)


def test_eggenschwylers_floor_over_the_middle_bulkhead():
    """Chapter 11 h: −1224, and 6/5 · 913 on the tension side."""
    plain = {"sigma_y": "0 at", "tau": "0 at", "rivets": RIVETS}
    parts = {"plate": "-642 at", "horizontal": "-445 at", "vertical": "-87 at", "thrust": "-50 at"}
    assert run(PLATING, sigma_x=parts, **plain).utilisation == pytest.approx(1224 / 1400)
    assert run(PLATING, sigma_x="913 at", **plain)["sigma_tension"] == pytest.approx(6 / 5 * 913)


@pytest.mark.parametrize(
    ("stress", "rivets", "verdict"),
    [
        (1400, None, "pass"),
        (1401, None, "fail"),
        (-1401, None, "fail"),
        (1200, RIVETS, "fail"),
        (-1400, RIVETS, "pass"),
    ],
)
def test_rivet_holes_weaken_only_the_tension_side(stress, rivets, verdict):
    assert run(PLATING, sigma_x=f"{stress} at", tau="0 at", rivets=rivets).verdict == verdict


def test_without_an_allowable_stress_the_point_is_open():
    assert run(PLATING, allowable=None).check("principal_stress.tension")["missing"] == "allowable"


def test_holes_must_leave_some_plate():
    assert "rivets.diameter" in refusal(PLATING, rivets={"pitch": "20 mm", "diameter": "20 mm"})

"""Piers of plain concrete."""

import pytest

from support import (
    PIER,
    changed,
    refusal,
    run,
)

Q_X, Q_Y = 1000 * 6**4 / (4**4 + 6**4), 1000 * 4**4 / (4**4 + 6**4)
K = 4**2 * 6**2 / (4**4 + 6**4)


@pytest.mark.parametrize(
    ("keys", "allowable"),
    [
        ({"height": "40 cm"}, 30),
        ({"height": "1.5 m"}, 22.5),
        ({}, 15),
        ({"height": "5 m"}, 7.5),
        ({"W_e28": "300 at"}, 25),
        ({"W_b28": "60 at"}, 10),
    ],
)
def test_the_allowable_stress_of_a_pier(keys, allowable):
    assert run(PIER, **keys)["sigma_b_zul"] == pytest.approx(allowable)


def test_the_stresses_of_a_pier():
    assert [run(PIER, P=P).verdict for P in ("45 t", "45.01 t")] == ["pass", "fail"]
    # N/F = 5, W = 30 000 cm³, and a twentieth of 15 is 0.75.
    within, beyond = (run(PIER, P="15 t", M=f"{moment} cmkg") for moment in (172500, 172600))
    assert (within.verdict, beyond.verdict_of("compression.pier_tension")) == ("pass", "fail")
    assert within["sigma_b"] == pytest.approx(2 * 15000 / (3 * 50 * (30 - 11.5)))


def test_a_slender_pier_needs_a_waiver_and_a_lower_stress():
    slender = changed(PIER, height="5.5 m", P="10 t")
    assert (run(slender).verdict, run(slender).check("compression.pier")["missing"]) == ("fail", "allowable")
    assert (
        run(slender, allowable="6 at", waive={"detailing.pier_slenderness": "ausgesteift"}).verdict == "pass"
    )
    assert "must stay below the 7.5" in refusal(slender, allowable="7.5 at")

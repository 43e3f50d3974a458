"""The silo against Beyer's recomputed cases."""

import pytest

from support import exactly, example_member, refusal, run

T, TM = 1e3, 1e5
SILO = example_member("silo")


@pytest.mark.parametrize(
    ("fill", "expected"),
    [
        ("rye", (0.24858, 1.2727, 7.3142, 0.78397, 1.2006, 2.5114)),
        ("wheat", (0.40586, 2, 6.5704, 1.3108, 1.9182, 1.732)),
    ],
)
def test_beyers_silo(fill, expected):
    silo = run(SILO, fill=fill)
    pressures = silo["zone_1.p_s"] * 10, silo["zone_2.p_s"] * 10, silo["zone_2.p_hopper"] / silo["zone_2.p_s"]
    assert (silo["k_1"], silo["p_s_max"] * 10, silo["z_0"] / 100, *pressures) == exactly(expected)
    assert silo["zone_2.wall_1.corner.M"] == exactly(-expected[4] * 3.4**2 / 12 * TM)


def test_a_round_cell_is_in_ring_tension():
    assert run(SILO, sides=None, diameter="3.2 m")["zone_2.P"] == exactly(-1.2006 * 1.6 * T)


@pytest.mark.parametrize(
    ("fill", "ratio"),
    [
        ("coke", 0.17157),
        ("lignite", 0.27099),
        ("salt", 0.21744),
        ("barley", 0.39046),
        ("peas", 0.40067),
        ("linseed", 0.41373),
        ("malt", 0.45496),
    ],
)
def test_table_3_of_fills(fill, ratio):
    assert run(SILO, fill=fill)["k_1"] == exactly(ratio)


def test_a_wide_cell_is_refused():
    assert "narrow cells" in refusal(SILO, sides=["30 m", "30 m"])

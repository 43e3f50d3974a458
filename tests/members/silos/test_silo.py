"""The silo against Beyer's recomputed cases."""

import math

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


FILL = {"unit_weight": "800 kg/m3", "friction": "30°", "wall_friction": 0.4}


def test_the_foot_carries_what_hangs_on_the_wall():
    """The friction is the integral of μ·p over the depth."""
    zone = SILO["zones"][-1] | {"depth": "20 m"}
    silo = run(SILO, sides=["4 m", "4 m"], thickness="11 cm", fill=FILL, zones=[zone], roof="2 t/m")
    decay = 100 / (0.4 / 3)
    friction = 0.0008 * 100 * (2000 - decay * (1 - math.exp(-2000 / decay)))
    stress, omega = (friction + 0.0024 * 11 * 2000 + 20) / 11, 1 + 0.05 * (411 / 2 / 11 - 15)
    assert silo.check("compression.concentric")["utilisation"] == exactly(omega * stress / 35)


def test_a_round_wall_buckles_at_the_classical_stress_of_a_cylinder():
    length = run(SILO, sides=None, diameter="5 m", thickness="12 cm")["foot.l_k"]
    assert math.pi**2 * 12**2 / (12 * length**2) == exactly(12 / (256 * math.sqrt(3)))

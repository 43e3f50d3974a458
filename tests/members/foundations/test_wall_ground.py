"""Broken and layered ground behind a retaining wall, in its limiting cases and by hand."""

import pytest

from sampling import utilisations
from support import changed, exactly, example_member, run

WET = changed(example_member("retaining_wall"), open_joint="50 %")
WALL = changed(WET, groundwater=None)
LEVEL = changed(WALL, slope=None, surcharge=None, wall_friction=None)


def test_a_very_long_slope_is_the_straight_one():
    assert utilisations(run(WALL, slope_length="500 m")) == exactly(utilisations(run(WALL)))


def test_a_very_short_slope_is_level_ground():
    assert utilisations(run(WET, slope_length="0.01 mm")) == exactly(utilisations(run(WET, slope=None)))


def test_the_stem_gets_more_the_longer_the_slope():
    moments = [run(WALL, slope_length=f"{length} m")["stem.M"] for length in (0.2, 0.5, 1, 2)]
    assert (
        run(WALL, slope=None)["stem.M"]
        < moments[0]
        < moments[1]
        < moments[2]
        < moments[3]
        < run(WALL)["stem.M"]
    )


def test_two_like_layers_are_one_soil():
    layered = run(WET, lower_soil={"depth": "1.5 m", "soil": WET["soil"]})
    assert utilisations(layered) == exactly(utilisations(run(WET)))


def test_two_layers_by_hand():
    """1 m with a ratio of 1/3 lays 2 t/m2 on 3 m with tan² 35° = 0.49029."""
    lower = {"depth": "1 m", "soil": {"unit_weight": "1.8 t/m3", "friction": "20°"}}
    moment = 2 / 3 / 2 * (3 + 1 / 3) + 0.49029 * (2 * 3**2 / 2 + 1.8 * 3**3 / 6)
    assert run(LEVEL, lower_soil=lower)["stem.M"] == exactly(moment * 1e5)


def test_the_stem_with_its_weight_and_the_friction_on_its_back():
    """Coulomb's ratio for 30° and 30° is 0.29717, and half of that force acts downwards, 25 cm behind the axis."""
    wall, force = run(LEVEL, wall_friction="30°"), 0.29717 * 2 * 4**2 / 2
    assert wall["stem.pressed.P"] == exactly((2.4 * 0.5 * 4 + force / 2) * 1e3)
    assert wall["stem.pressed.M"] == exactly((force * 0.86603 * 4 / 3 - force / 2 * 0.25) * 1e5)


@pytest.mark.parametrize("key", ["surcharge", "groundwater"])
def test_what_may_be_absent_helps_no_check(key):
    """The stem's concentric stress, a small share of its limit, is found with both present."""
    base = WET["base"] | {"toe": "2.5 m", "heel": "1 m"}
    present, absent = (utilisations(run(WET, base=base, **keys)) for keys in ({}, {key: None}))
    del absent["compression.concentric"]
    assert [name for name in absent if absent[name] > present[name] * (1 + 1e-9)] == []


def test_a_very_long_slope_is_the_straight_one_in_groundwater_too():
    wall = changed(WET, slope="28°", groundwater={"level": "4 m", "porosity": 0.3})
    assert run(wall)["stem.M"] == exactly(run(wall, slope_length="500 m")["stem.M"])

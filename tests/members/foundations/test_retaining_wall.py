"""The retaining wall against Beyer and a calculation of its own."""

import math

from support import exactly, example_member, refusal, run

T, TM = 1e3, 1e5
WALL = example_member("retaining_wall")


def test_rankines_force_on_beyers_cantilever_wall():
    height = 480 - 55 - 260 * math.tan(math.radians(10))
    wall = run(WALL, stem=WALL["stem"] | {"height": f"{height:.5f} cm"})
    assert (wall["k_1"], wall["E_g"] / 10) == exactly((0.36039, 8.0529))


def test_a_wall_by_hand():
    """E = 1.8 · 4²/6 = 4.8 t. Stem 4.2 t at 0.75 m, base 3.6 t at 1.5 m, soil 12.6 t at 2 m."""
    keys = {
        "stem": {"height": "3.5 m", "thickness": "50 cm"},
        "base": {"toe": "0.5 m", "heel": "2 m", "thickness": "50 cm"},
    }
    wall = run(
        {
            "type": "retaining_wall",
            "soil": {"unit_weight": "1.8 t/m3", "friction": "30°"},
            "base_friction": 0.3,
            **keys,
        },
        safety={"sliding": 1.5},
    )
    moment = 20.4 * 1.5 - 33.75 + 6.4
    toe, heel = 20.4 / 3 + moment / 1.5, 20.4 / 3 - moment / 1.5
    face = heel + (toe - heel) * 2 / 3
    assert (wall["nu_sliding"], wall["nu_overturning"], wall["sigma_max"]) == exactly(
        (1.275, 33.75 / 6.4, toe / 10)
    )
    assert wall["stem.M"] == exactly(0.6 * 3.5**3 / 6 * TM)
    assert wall["heel.M"] == exactly((heel * 2 + (face - heel) * 2 / 3 - 7.5 * 2) * TM)
    assert (wall.verdict_of("stability.sliding"), wall.verdict_of("stability.overturning")) == (
        "fail",
        "open",
    )


def test_the_base_of_a_wet_wall_balances_its_stem():
    """Without slope and wall friction, the moments of stem, heel and toe meet at the stem's axis."""
    thin = {
        "stem": {"height": "4 m", "thickness": "0.001 mm"},
        "base": {"toe": "1 m", "heel": "3 m", "thickness": "0.001 mm"},
    }
    wall = run(WALL, slope=None, wall_friction=None, surcharge=None, **thin)
    assert wall["toe.M"] - wall["heel.M"] == exactly(wall["stem.M"])


def test_refusals():
    assert "angle of friction" in refusal(WALL, slope="31°")
    assert "expected an angle" in refusal(WALL, slope=0.1)

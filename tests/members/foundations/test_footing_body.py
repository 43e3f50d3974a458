"""The body of a footing as cantilevers from its column or wall, by hand. The soil presses with 1 kg/cm2."""

import math

import pytest

from sampling import utilisations
from support import COLUMN, FOOTING, changed, exactly, run, run_all

PLAIN = changed(FOOTING, depth="60 cm", allowable_tension="4 at")
OBLONG = {"width": "30 cm", "depth": "60 cm"}


def bending(overhang):
    return 6 * overhang**2 / 2 / 60**2 / 4


@pytest.mark.parametrize(
    ("section", "turned", "overhangs"),
    [
        (OBLONG, False, (70, 60)),
        (OBLONG, True, (85, 45)),
        ({"diameter": "40 cm"}, False, (100 - 10 * math.sqrt(math.pi), 75 - 10 * math.sqrt(math.pi))),
    ],
)
def test_the_column_above_tells_its_size(section, turned, overhangs):
    column = changed(COLUMN, P="30 t", section=section, bars="8 Ø20")
    footing = run_all(column, changed(PLAIN, loads=[{"from": "M1", "turned": turned}]))[-1]
    found = [footing.check("bending.plain", way)["utilisation"] for way in ("along", "across")]
    assert found == exactly(list(map(bending, overhangs)))


def test_the_own_weight_does_not_bend_the_body():
    assert utilisations(run(PLAIN, column=OBLONG, self_weight=None))["bending.plain"] == exactly(bending(70))


def test_under_a_moment_the_more_pressed_side_governs():
    """1.5 kg/cm2 at the edge and 1.15 at the face."""
    moment = 1.15 * 70**2 / 2 + 0.35 * 70**2 / 3
    assert utilisations(run(PLAIN, column=OBLONG, M="-5 tm"))["bending.plain"] == exactly(
        6 * moment / 60**2 / 4
    )


def test_shear_round_a_small_column():
    found = utilisations(run(PLAIN, depth="30 cm", column={"width": "20 cm", "depth": "20 cm"}))
    assert found["shear.plain"] == exactly(1.5 * (30e3 - 50**2) / (4 * 50) / 30 / 4)


def test_a_reinforced_strip():
    loads = [{"kind": "dead", "line": "20 t/m"}]
    bottom, steel = {"bars": "Ø12 / 10 cm", "axis": "5 cm"}, 3.6 * math.pi
    x = 0.15 * steel * (math.sqrt(1 + 200 * 35 / (15 * steel)) - 1)
    found = utilisations(run(FOOTING, wall="40 cm", depth="40 cm", bottom=bottom, loads=loads))
    assert found["bending.steel"] == exactly(100 * 80**2 / 2 / (steel * (35 - x / 3)) / 1200)
    assert found["shear.limit"] == exactly(80 / (35 - x / 3) / 14)


@pytest.mark.parametrize(
    "keys",
    [
        {},
        {"column": OBLONG},
        {"column": OBLONG, "bottom": {"bars": "Ø12 / 10 cm", "axis": "5 cm"}},
    ],
    ids=["no column", "no steel", "no steel across"],
)
def test_a_body_that_is_not_described_is_open(keys):
    assert run(FOOTING, depth="60 cm", **keys).mode("bending.body")["verdict"] == "open"

"""The torque from balconies, fixed slabs and fixed beams, by hand."""

import math

import pytest

from sampling import utilisations
from support import BEAM, COLUMN, SLAB, changed, exactly, run_all
from witness.span_torque import twisting_modulus

BALCONY = changed(
    SLAB,
    clear_span=None,
    bottom=None,
    cantilevers={"right": "1 m"},
    top={"bars": "Ø10 / 10 cm", "axis": "2 cm"},
    self_weight=False,
    loads=[{"kind": "dead", "area": "200 kg/m2"}, {"kind": "live", "area": "400 kg/m2"}],
)
"""100 kgm on a metre from the dead load, and 300 with the live load."""
MODULUS = twisting_modulus(30, 55)
LOAD = {"from": "M1.A"}


def twisted(*loads, above=BALCONY, **keys):
    return run_all(above, changed(BEAM, loads=list(loads), **keys))[-1]


def torque_of(beam):
    """In kgm."""
    return utilisations(beam)["torsion.stress"] * 4 * MODULUS / 100


@pytest.mark.parametrize(
    ("loads", "torque"),
    [
        ([LOAD], 300 * 2.5),
        ([LOAD | {"start": "3 m"}], 300 * 2 * 4 / 5),
        ([LOAD | {"width": "2 m", "at": "1 m"}], 300 * 2 * 4 / 5),
        ([LOAD, LOAD], 600 * 2.5),
        ([LOAD | {"side": "left"}] * 2, 600 * 2.5),
        ([LOAD | {"side": "left"}, LOAD | {"side": "right"}], (300 - 100) * 2.5),
        ([LOAD | {"side": "left"}, LOAD | {"side": "right", "factor": 2}], (600 - 100) * 2.5),
    ],
)
def test_balconies(loads, torque):
    assert torque_of(twisted(*loads)) == exactly(torque)


def test_a_fixed_slab():
    slab = changed(BALCONY, cantilevers=None, spans="3 m", fixed_ends="left", bottom=BALCONY["top"])
    assert torque_of(twisted(LOAD, above=slab)) == exactly(600 * 3**2 / 8 * 2.5)


def test_the_fixed_end_of_a_beam():
    beam = changed(BEAM, spans="3 m", fixed_ends="both")
    assert torque_of(twisted(LOAD | {"at": "2 m"}, above=beam)) == exactly(1000 * 3**2 / 12 * 3 / 5)


def test_a_cantilever_brings_all_its_torque_to_its_support():
    assert torque_of(twisted(LOAD | {"start": "5 m"}, cantilevers={"right": "2 m"})) == exactly(300 * 2)


def test_the_torsional_stress_adds_to_the_shear():
    x = 2 * math.pi * (math.sqrt(1 + 50 / math.pi) - 1)
    shear = 600 * 2.5 / (30 * (50 - x / 3))
    assert utilisations(twisted(LOAD))["shear.limit"] == exactly((shear + 750e2 / MODULUS) / 14)


@pytest.mark.parametrize(
    ("keys", "verdict"),
    [
        ({}, "open"),
        ({"held_against_twist": True}, "pass"),
        ({"monolithic": True}, "pass"),
        ({"held_against_twist": False}, "fail"),
    ],
)
def test_the_supports_have_to_hold_the_beam(keys, verdict):
    assert twisted(LOAD, **keys).verdict_of("torsion.supports") == verdict


@pytest.mark.parametrize(("support", "torque"), [("A", 750e2), ("B", 1500e2)])
def test_a_column_gets_the_torque_of_the_spans_beside_it(support, torque):
    beam = changed(BEAM, spans=["5 m", "5 m"], bearing="30 cm", loads=[LOAD])
    column = changed(COLUMN, P=None, loads=[{"from": f"M2.{support}"}])
    assert abs(run_all(BALCONY, beam, column)[-1]["M"]) == exactly(torque)

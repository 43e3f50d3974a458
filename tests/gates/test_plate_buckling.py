"""Plate buckling against a double sine series, the edge of a panel, and plates that were found thinner."""

import copy
import math

import numpy as np
import pytest

from sampling import utilisations
from support import changed, exactly, example_member, run

E, SPACING, SPAN = 2_160_000, 62.5, 250
RIGIDITY = E * 1.2**3 / (12 * (1 - 0.3**2))
GATE = changed(example_member("sliding_gate"), stated=None, frames=None)
PANEL = {
    "type": "stiffened_panel",
    "span": f"{SPAN} cm",
    "thickness": "1.2 cm",
    "stiffeners": changed(GATE["panels"]["floor"], side=None, plate_weight=None, stiffener_weight=None),
    "head": "0.01 mm",
    "water_side": "plate",
    "allowable": "1400 at",
}


def series_factor(sides, rigidities, *, along=0.0, across=0.0, shear=0.0, waves=(24, 8)):
    """On these stresses in a hinged plate 1.2 cm thick. The rigidities are lengthwise, twisting and crosswise."""
    m, n = (each.ravel() for each in np.meshgrid(*(np.arange(1, count + 1) for count in waves)))
    x, y = (math.pi * m / sides[0]) ** 2, (math.pi * n / sides[1]) ** 2

    def coupling(k):
        return np.divide(
            np.outer(k, k),
            np.subtract.outer(k**2, k**2),
            where=np.add.outer(k, k) % 2 == 1,
            out=np.zeros((len(k),) * 2),
        )

    softening = np.diag(along * x + across * y) + 32 * shear / math.prod(sides) * coupling(m) * coupling(n)
    scale = np.dot(rigidities, [x**2, 2 * x * y, y**2]) ** -0.5
    return 1 / float(1.2 * np.linalg.eigvalsh(softening * np.outer(scale, scale)).max())


def between_stiffeners(**stresses):
    return series_factor((SPAN, SPACING), [RIGIDITY] * 3, **stresses)


def test_the_critical_stresses_in_compression():
    found = run(PANEL, sigma_x="-500 at")
    assert (found["sigma_cr_x"], found["sigma_cr_y"]) == exactly(
        (between_stiffeners(along=1), between_stiffeners(across=1))
    )
    assert found["nu_plate"] == exactly(between_stiffeners(along=500))


@pytest.mark.parametrize(("pressed", "shear"), [(0, 500), (300, 500), (800, -300)])
def test_with_shear_the_safety_is_just_below_that_of_the_series(pressed, shear):
    found = run(PANEL, sigma_x=f"{-pressed} at", tau=f"{shear} at")["nu_plate"]
    assert 0.98 < found / between_stiffeners(along=pressed, shear=shear) <= 1


def test_tension_is_not_credited():
    assert 0.98 < run(PANEL, sigma_x="900 at", tau="500 at")["nu_plate"] / between_stiffeners(shear=500) <= 1


def test_the_stiffeners_buckle_with_the_plate():
    """As a wide orthotropic plate without stiffness in twist."""
    found = run(PANEL, tau="500 at")
    rigidities = E * found["J_w"] / SPACING, 0, RIGIDITY
    width = 10 * SPAN * (rigidities[2] / rigidities[0]) ** 0.25
    in_shear = series_factor((SPAN, width), rigidities, shear=1, waves=(8, 30))
    assert 0.98 < found["tau_cr_V"] / in_shear <= 1
    assert found["sigma_cr_V"] == exactly(series_factor((SPAN, 1e5), rigidities, along=1))


@pytest.mark.parametrize(("share", "verdict"), [(None, "open"), (0.99, "pass"), (1.01, "fail")])
def test_the_safety_comes_from_the_file(share, verdict):
    safety = share and {"plate": round(share * between_stiffeners(along=1000), 3)}
    assert run(PANEL, sigma_x="-1000 at", safety=safety).verdict_of("stability.plate") == verdict


def test_a_thinner_plate_buckles_by_the_cube_under_the_same_force():
    found = run(PANEL, sigma_x="-500 at", found={"thickness": "0.9 cm"})
    assert found["nu_plate"] == exactly(between_stiffeners(along=500) * 0.75**3)


def test_the_edge_of_the_books_floor_bends_as_over_a_stiffener():
    """By (101), under 12 m of water less the plate's weight."""
    assert run(GATE)["floor.edge.sigma_y1"] == exactly(1.19 * (62.5 - 13.1 + 0.4) ** 3 / (2 * 55.5 * 1.2**2))


def test_a_surveyed_gate_is_the_gate_with_those_plates_and_gains_nothing_from_thicker_ones():
    thinner = copy.deepcopy(GATE)
    thinner["girders"][1]["web"], thinner["right"]["plates"][1] = "1.05 cm", "0.9 cm"
    surveyed = run(GATE, found={"plates": {"floor": "1.05 cm", "right_2": "0.9 cm", "deck": "1.3 cm"}})
    assert utilisations(surveyed) == exactly(utilisations(run(thinner)))


def test_the_low_wall_of_the_tank_takes_the_whole_head_once_the_water_is_levelled():
    gate, at = (
        run(changed(example_member("sliding_gate_iterated"), stated=None)),
        "right_2.levelled.frame_tension",
    )
    assert abs(gate[f"{at}.p"]) == exactly((1840 - gate[f"{at}.z"]) / 1000)

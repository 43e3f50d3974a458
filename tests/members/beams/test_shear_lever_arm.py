"""The shear flow at the neutral axis is the change of all the tension, Q·S/J, so its lever arm is J/S."""

import math

import pytest

from sampling import utilisations
from support import SECTION, exactly, run
from witness import fibre


@pytest.mark.parametrize("axis", [2, 6], ids=["compressed", "stretched"])
def test_a_slab_with_a_second_layer(axis):
    keys = {
        "use": "slab",
        "section": {"width": "100 cm", "depth": "14 cm"},
        "bottom": {"bars": "Ø10 / 20 cm", "axis": "2 cm"},
        "top": {"bars": "Ø10 / 10 cm", "axis": f"{axis} cm"},
    }
    layers = [(1.25 * math.pi, 12), (2.5 * math.pi, axis)]
    z = fibre.stresses(14, fibre.rectangles((0, 14, 100)), layers, 0, 1).lever_arm
    found = utilisations(run(SECTION, M="300 kgm", Q="2 t", **keys))
    assert found["shear.limit"] == exactly(2000 / (100 * z) / 14)

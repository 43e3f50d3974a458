"""Columns and foundations against a checker that shares no code with them."""

import random

import numpy as np
import pytest

from sampling import assert_agrees_with_witness, batches
from witness import (
    columns,
    fibre,
    foundations,
    random_supports,
)

# Generator, witness, and the number of samples in the quick form.
WITNESSED = [
    (random_supports.column, columns.column, 20),
    (random_supports.round_column, columns.round_column, 12),
    (random_supports.column_under_cantilever, columns.column, 5),
    (random_supports.edge_column, columns.column, 6),
    (random_supports.pier, foundations.pier, 12),
    (random_supports.bearing, foundations.bearing, 8),
    (random_supports.footing, foundations.footing, 10),
    (random_supports.footing_under_column, foundations.footing, 4),
    (random_supports.retaining_wall, foundations.retaining_wall, 10),
]


@pytest.mark.parametrize(
    ("generator", "witness", "seeds"),
    [
        pytest.param(generator, witness, seeds, id=f"{generator.__name__}-{seeds.start}")
        for generator, witness, quick in WITNESSED
        for seeds in batches(quick)
    ],
)
def test_utilisations_agree_with_the_witness(generator, witness, seeds):
    assert_agrees_with_witness(generator, witness, seeds)


def test_every_generator_has_a_witness():
    witnessed = {generator for generator, _, _ in WITNESSED}
    assert witnessed == set(random_supports.GENERATORS)


def test_the_tabulated_section_is_the_fibre_section():
    rng = random.Random(1)
    top, bottom = {"bars": "2 Ø12", "axis": "4 cm"}, {"bars": "4 Ø20", "axis": "5 cm"}
    section, layers = columns.Section({}, 30, 60, top, bottom), columns.layers_of({}, 60, top, bottom)
    for _ in range(40):
        P, M = rng.uniform(-1e4, 4e4), rng.uniform(-8e5, 8e5)
        expected = fibre.stresses(60, fibre.rectangles((0, 60, 30)), layers, P, M)
        edges = section.cracked(np.array([P]), np.array([M]))
        found = max(edges.max(), 0), section.pull(edges)[0]
        assert found == pytest.approx(expected[:2], rel=5e-4, abs=0.01)

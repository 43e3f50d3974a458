"""Columns and foundations against a checker that shares no code with them."""

import random

import numpy as np
import pytest

from sampling import assert_agrees_with_witness, batches
from witness import (
    bent_columns,
    columns,
    fibre,
    footings,
    piers,
    random_columns,
    random_foundations,
    random_piers,
    random_supports,
    walls,
)

# Generator, witness, and the number of samples in the quick form.
WITNESSED = [
    (random_columns.column, bent_columns.column, 20),
    (random_columns.column_about_two_axes, bent_columns.column, 16),
    (random_columns.round_column, bent_columns.round_column, 12),
    (random_columns.pulled_column, bent_columns.column, 8),
    (random_columns.column_under_cantilever, bent_columns.column, 5),
    (random_columns.column_under_fixed_beams, bent_columns.column, 6),
    (random_columns.column_under_twisted_beam, bent_columns.column, 4),
    (random_columns.edge_column, bent_columns.column, 6),
    (random_columns.corner_column, bent_columns.column, 4),
    (random_piers.pier, piers.pier, 12),
    (random_piers.pier_under_post, piers.pier, 6),
    (random_piers.bearing, piers.bearing, 8),
    (random_piers.bearing_under_post, piers.bearing, 6),
    (random_foundations.footing, footings.footing, 12),
    (random_foundations.footing_under_column, footings.footing, 8),
    (random_foundations.footing_under_post, footings.footing, 5),
    (random_foundations.pulled_footing, footings.footing, 4),
    (random_foundations.strip_footing, footings.footing, 5),
    (random_foundations.retaining_wall, walls.retaining_wall, 12),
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

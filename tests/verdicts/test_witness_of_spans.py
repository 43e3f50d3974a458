"""Random sections, spans and floors against the second witness."""

import math
from functools import partial

import pytest

from sampling import assert_agrees_with_witness, batches
from support import project_text, run_all
from witness import floors, random_floors, random_spans, spans

WITNESSES = [
    (random_spans.section, spans.section, 50),
    (random_spans.beam, spans.spanning, 25),
    (random_spans.slab, spans.spanning, 15),
    (random_spans.slab_by_coefficients, spans.spanning, 6),
    (random_spans.ribbed_floor, spans.spanning, 10),
    (random_spans.beam_under_slab, spans.spanning, 8),
    (random_spans.twisted_beam, spans.spanning, 12),
    (random_floors.two_way_slab, floors.two_way_slab, 20),
    (random_floors.beam_under_two_way_slab, spans.spanning, 8),
    (random_floors.flat_slab, floors.flat_slab, 10),
    (random_floors.block_floor, floors.block_floor, 25),
]


def finite_bounds(witness, members):
    """A force that no steel takes has no utilisation to compare: its check must be open or fail."""
    bounds = witness(members)
    bare = [names for names, (least, _) in bounds.items() if least == math.inf]
    if bare:
        unproven = {c["check"] for c in run_all(*members)[-1].data["checks"] if c["verdict"] != "pass"}
        for names in bare:
            assert unproven & set(names), f"{names} pass without steel\n{project_text(*members)}"
    return {names: bound for names, bound in bounds.items() if names not in bare}


def test_every_generator_has_a_witness():
    assert {generator for generator, _, _ in WITNESSES} == {
        *random_spans.GENERATORS,
        *random_floors.GENERATORS,
    }


@pytest.mark.parametrize(
    ("generator", "witness", "seeds"),
    [
        pytest.param(generator, witness, seeds, id=f"{generator.__name__}-{seeds.start}")
        for generator, witness, quick in WITNESSES
        for seeds in batches(quick)
    ],
)
def test_utilisations_agree_with_the_witness(generator, witness, seeds):
    assert_agrees_with_witness(generator, partial(finite_bounds, witness), seeds)

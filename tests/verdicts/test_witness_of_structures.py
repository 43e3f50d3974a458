"""Frames, arches, silos and gates against a checker that shares no code with them."""

import math

import pytest

from sampling import assert_agrees_with_witness, batches, sample, utilisations
from support import run_all
from witness import (
    arches,
    columns,
    frames,
    gate_bars,
    random_steel,
    random_structures,
    silos,
    steel,
)
from witness.frame_elements import Bar, Line, internal_forces

# Generator, witness, and the number of samples in the quick form.
WITNESSED = [
    (random_structures.portal, frames.frame, 3),
    (random_structures.gable, frames.frame, 2),
    (random_structures.two_bays, frames.frame, 1),
    (random_structures.post, frames.frame, 3),
    (random_structures.beam_on_springs, frames.frame, 2),
    (random_structures.haunched_portal, frames.frame, 1),
    (random_structures.culvert, frames.frame, 3),
    (random_structures.arch, arches.arch, 1),
    (random_structures.plain_arch, arches.arch, 3),
    (random_structures.silo, silos.silo, 6),
    (random_steel.plating, steel.plating, 10),
    (random_steel.stiffened_panel, steel.stiffened_panel, 10),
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


@pytest.mark.parametrize("seeds", batches(2), ids=lambda seeds: seeds.start)
def test_a_gate_is_in_equilibrium_and_its_plating_and_bars_follow_from_its_box(seeds):
    for seed in seeds:
        (gate,) = sample(random_steel.sliding_gate, seed)
        (checked,) = run_all(gate)
        for name, expected in steel.gate_statics(gate, checked).items():
            assert checked[name] == pytest.approx(expected, rel=columns.TOLERANCE), f"seed {seed}, {name}"
        for (name,), (least, most) in steel.gate_plating(gate, checked).items():
            assert least <= utilisations(checked)[name] <= most, f"seed {seed}, {name}"
        for (name, at), (least, most) in gate_bars.utilisations(gate, checked).items():
            assert least <= checked.check(name, at)["utilisation"] <= most, f"seed {seed}, {name} at {at}"


def test_every_generator_has_a_witness():
    witnessed = {generator for generator, _, _ in WITNESSED} | {random_steel.sliding_gate}
    assert witnessed == {
        *random_structures.GENERATORS,
        *random_structures.WITNESSED_ONLY,
        *random_steel.GENERATORS,
    }


def test_the_elements_give_the_corner_moment_of_a_two_hinged_portal():
    nodes = {"a": (0, 0), "b": (0, 400), "c": (800, 400), "d": (800, 0)}
    bars = {name: Bar(tuple(name), 1e4, 1) for name in ("ab", "bc", "cd")}
    supports = dict.fromkeys("ad", (math.inf, math.inf, 0))
    forces = internal_forces(nodes, bars, supports, [[Line("bc", 0, 800, (1, 1), (0, -1))]])
    assert forces["bc"][0, 1].min() == pytest.approx(-(800**2) / (4 * (2 * 400 / 800 + 3)), rel=1e-3)

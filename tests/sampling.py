"""Seeded random members: a few of each type in CI, and as many as NACHWEIS_SAMPLES asks for."""

import os
import random

from support import project_text, run_all
from witness import (
    random_floors,
    random_period,
    random_spans,
    random_steel,
    random_structures,
    random_supports,
)

_MODULES = (random_spans, random_floors, random_supports, random_structures, random_steel, random_period)
GENERATORS = [generator for module in _MODULES for generator in module.GENERATORS]
_BATCH = 25


def batches(quick):
    """Ranges of seeds, so that a long run spreads over the workers."""
    count = int(os.environ.get("NACHWEIS_SAMPLES", quick))
    return [range(start, min(start + _BATCH, count)) for start in range(0, count, _BATCH)]


def sample(generator, seed):
    return generator(random.Random(f"{generator.__name__} {seed}"))


def utilisations(member):
    """The largest of each check. A failure without a figure counts as infinite."""
    found = {}
    for check in member.data["checks"]:
        size = check["utilisation"]
        if size is None and check["verdict"] == "fail":
            size = float("inf")
        if size is not None:
            found[check["check"]] = max(size, found.get(check["check"], 0.0))
    return found


def assert_agrees_with_witness(generator, witness, seeds):
    """`witness` gives for a tuple of check names the least and the most that their largest utilisation may be."""
    for seed in seeds:
        members = sample(generator, seed)
        checked = run_all(*members)[-1]
        found, bounds = utilisations(checked), witness(members)
        assert bounds, f"the witness says nothing about seed {seed}"
        for names, (least, most) in bounds.items():
            ours = max(found.get(name, 0.0) for name in names)
            assert least <= ours <= most, (
                f"seed {seed}, {names}: {ours} is outside {least} … {most}\n{project_text(*members)}"
            )

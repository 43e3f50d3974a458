"""Critical loads against closed forms, and against cubic elements on random frames."""

import math
import random

import numpy as np
import pytest

from nachweis.statics.frame.buckling import Buckling
from nachweis.statics.frame.model import Bar, Frame, Taper

from sampling import batches
from support import exactly
from witness import frame_elements
from witness.frame_buckling import Stability

HELD, RIGID = math.inf, 1e7
FIXED, PINNED, GUIDED, FREE = (HELD, HELD, HELD), (HELD, HELD, 0), (HELD, 0, 0), (0, 0, 0)


def root(function, low, high):
    for _ in range(60):
        middle = (low + high) / 2
        low, high = (middle, high) if function(middle) * function(low) > 0 else (low, middle)
    return low


def critical_factor(nodes, bars, supports, forces):
    """A force is a number, or a function of the place along its bar."""
    held = {(node, n): size for node, sizes in supports.items() for n, size in enumerate(sizes) if size}
    analysis = Buckling(Frame(nodes, bars, held))
    pairs = zip(forces, analysis.places, strict=True)
    mode = analysis.mode([P(x) if callable(P) else np.full_like(x, P) for P, x in pairs])
    return mode.factor if mode else math.inf


def post(foot, head, force=1.0, **keys):
    return critical_factor([(0, 0), (0, 1)], [Bar(0, 1, RIGID, 1, **keys)], {0: foot, 1: head}, [force])


@pytest.mark.parametrize(
    ("foot", "head", "load"),
    [
        (FIXED, FREE, math.pi**2 / 4),
        (PINNED, GUIDED, math.pi**2),
        (FIXED, GUIDED, root(lambda u: math.tan(u) - u, 4, 4.7) ** 2),
        (FIXED, (HELD, 0, HELD), 4 * math.pi**2),
    ],
)
def test_eulers_four_cases(foot, head, load):
    assert post(foot, head) == exactly(load)


def test_hinges_undo_fixed_ends():
    assert post(FIXED, (HELD, 0, HELD), hinges=(True, True)) == exactly(math.pi**2)


def test_a_post_under_its_own_weight():
    """Greenhill's 9/4 j², with the first zero of the Bessel function of order −1/3."""
    assert post(FIXED, FREE, lambda x: 1 - x) == exactly(9 / 4 * 1.86635**2)


@pytest.mark.parametrize("spring", [0.3, 3, 30])
def test_a_post_on_springs(spring):
    turning = root(lambda u: u * math.tan(u) - spring, 0, 1.57)
    assert post((HELD, HELD, spring), FREE) == exactly(turning**2)
    assert post(PINNED, (spring, 0, 0)) == exactly(min(spring, math.pi**2))


def test_a_stretched_bar_does_not_buckle():
    assert post(PINNED, GUIDED, -1.0) > 1e12


@pytest.mark.parametrize("beam", [0.1, 1, 10])
@pytest.mark.parametrize(
    ("foot", "equation", "within"),
    [
        (PINNED, lambda u, k: u * math.tan(u) - 6 * k, (0, 1.5707)),
        (FIXED, lambda u, k: u / math.tan(u) + 6 * k, (1.5708, 3.1415)),
    ],
    ids=["pinned", "fixed"],
)
def test_a_portal_that_sways(foot, equation, within, beam):
    nodes, bars = (
        [(0, 0), (0, 1), (2, 1), (2, 0)],
        [Bar(n, n + 1, RIGID, EJ) for n, EJ in enumerate((1, 2 * beam, 1))],
    )
    expected = root(lambda u: equation(u, beam), *within) ** 2
    assert critical_factor(nodes, bars, {0: foot, 3: foot}, [1.0, 0.0, 1.0]) == exactly(expected)


def test_a_post_that_holds_a_leaning_one():
    """tan u / u = 1 + P / P_leaning."""
    nodes, hinged = [(0, 0), (0, 1), (1, 1), (1, 0)], (True, True)
    bars = [Bar(0, 1, RIGID, 1), Bar(1, 2, RIGID, 1, hinged), Bar(2, 3, RIGID, 100, hinged)]
    expected = root(lambda u: math.tan(u) / u - 4 / 3, 0.1, 1.57) ** 2
    assert critical_factor(nodes, bars, {0: FIXED, 3: PINNED}, [1.0, 0.0, 3.0]) == exactly(expected)


def test_a_post_with_steep_haunches():
    bar, supports = Bar(0, 1, 1e5, 1, tapers=(Taper(0.3, 3),) * 2), {0: FIXED, 1: (HELD, 0, HELD)}
    expected = Stability({0: (0, 0), 1: (0, 1)}, {0: as_elements(bar)}, supports, {0: ([0], [1])}, count=60)
    assert post(*supports.values(), tapers=bar.tapers) == pytest.approx(expected.factor, rel=2e-3)


def random_frame(rng):
    """Up to two storeys and two bays, out of square, with hinged beams, haunches, springs and diagonal ties."""
    columns, rows = rng.randint(2, 3), rng.randint(2, 3)
    nodes = [
        (600 * i + rng.uniform(-80, 80), 400 * j + rng.uniform(-60, 60))
        for j in range(rows)
        for i in range(columns)
    ]
    posts = [(n, n + columns) for n in range(len(nodes) - columns)]
    beams = [(n, n + 1) for n in range(columns, len(nodes)) if (n + 1) % columns]
    bars, forces = [], []
    for ends in posts + beams:
        EF = rng.uniform(2e8, 6e8)
        hinges = tuple(ends in beams and rng.random() < 0.3 for _ in ends)
        tapers = tuple(
            Taper(rng.uniform(40, 130), rng.uniform(1.1, 3)) if rng.random() < 0.3 else Taper() for _ in ends
        )
        bars.append(Bar(*rng.sample(ends, 2), EF, EF * rng.uniform(100, 400), hinges, tapers))
        forces.append([rng.uniform(-2e4, 1e5) if bars[1:] else 1e5 for _ in ends])
    if rng.random() < 0.4:
        bars.append(Bar(0, columns + 1, rng.uniform(1e6, 2e7), 1e6, (True, True), is_tie=True))
        forces.append([-rng.uniform(0, 3e4)] * 2)
    feet = [
        FIXED,
        (HELD, HELD, rng.uniform(1e8, 1e9)),
        PINNED,
        (rng.uniform(1e3, 1e5), rng.uniform(1e4, 1e6), 0),
    ]
    return nodes, bars, {n: rng.choice(feet if n else feet[:2]) for n in range(columns)}, forces


def as_elements(bar):
    ends = bar[:2]
    hinges = [node for node, is_hinged in zip(ends, bar.hinges, strict=True) if is_hinged]
    haunches = [(node, *taper) for node, taper in zip(ends, bar.tapers, strict=True) if taper.length]
    return frame_elements.Bar(
        ends, bar.axial_stiffness, bar.bending_stiffness * (not bar.is_tie), hinges, haunches
    )


@pytest.mark.parametrize("seeds", batches(8), ids=str)
def test_random_frames_agree_with_cubic_elements(seeds):
    for seed in seeds:
        nodes, bars, supports, forces = random_frame(random.Random(seed))
        lines = [
            ([0, math.dist(nodes[bar.start], nodes[bar.end])], P) for bar, P in zip(bars, forces, strict=True)
        ]
        elements = dict(enumerate(map(as_elements, bars)))
        expected = Stability(
            dict(enumerate(nodes)), elements, supports, dict(enumerate(lines)), count=8
        ).factor
        found = critical_factor(
            nodes, bars, supports, [lambda x, line=line: np.interp(x, *line) for line in lines]
        )
        assert found == pytest.approx(expected, rel=2e-3), f"seed {seed}"

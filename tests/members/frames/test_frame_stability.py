"""The critical load of a frame, and the lengths from which its bars get omega."""

import math
from itertools import pairwise

import pytest

from support import exactly, run

EJ, P = 210_000 * 30 * 40**3 / 12, 20_000
LAYER = {"bars": "3 Ø20", "axis": "4 cm"}
BAR = {
    "section": {"width": "30 cm", "depth": "40 cm"},
    "bottom": LAYER,
    "top": LAYER,
    "stirrups": "Ø8 / 20 cm",
}
GUIDED = {"kind": "wall", "spring_rotation": "100000000 tm"}


def frame(points, supports, loads, pairs=None, **of_bars):
    """Nodes a, b, c, ... in a chain unless `pairs` names the bars. `loads` has the kg on each node."""
    names = "abcdefgh"[: len(points)]
    pairs = pairs or list(map("".join, pairwise(names)))
    return {
        "type": "frame",
        "nodes": {name: [f"{x} m", f"{y} m"] for name, (x, y) in zip(names, points, strict=True)},
        "bars": [{"id": pair, "nodes": list(pair)} | BAR | of_bars.get(pair, {}) for pair in pairs],
        "supports": supports,
        "loads": [{"kind": "dead", "node": node, "down": f"{size} kg"} for node, size in loads.items()],
        "self_weight": False,
    }


def post(supports, height=5, **keys):
    return frame([(0, 0), (0, height)], supports, {"b": P}, ab=keys)


def euler(length, force=P):
    return math.pi**2 * EJ / length**2 / force


@pytest.mark.parametrize(
    ("supports", "length", "sideways"),
    [
        ({"a": "fixed"}, 1000, 1000),
        ({"a": "pinned", "b": "wall"}, 500, 500),
        ({"a": "fixed", "b": "wall"}, 500 * math.pi / 4.49341, 500),
        ({"a": "fixed", "b": GUIDED}, 250, 500),
    ],
)
def test_eulers_cases_and_no_length_below_the_height(supports, length, sideways):
    found = run(post(supports))
    assert (found["nu_cr"], found["ab.l_cr"]) == exactly((euler(length), length))
    assert (found["ab.l_k"], found["ab.l_side"]) == exactly((max(length, 500), sideways))


@pytest.mark.parametrize(("foot", "u"), [("pinned", 1.34955), ("fixed", 2.71646)])
def test_a_square_portal_sways(foot, u):
    """u solves u·tan u = 6 and u/tan u = −6. The closed forms know no axial strain, so the posts are tall."""
    points = [(0, 0), (0, 40), (40, 40), (40, 0)]
    found = run(frame(points, dict.fromkeys("ad", foot), dict.fromkeys("bc", 100)))
    assert (found["ab.l_k"], found["cd.l_k"]) == exactly((4000 * math.pi / u,) * 2)


def test_further_nodes_change_nothing():
    found = run(frame([(0, 0), (0, 0.3), (0, 2), (0, 4.9), (0, 5)], {"a": "fixed"}, {"e": P}))
    assert found["nu_cr"] == exactly(euler(1000))
    for bar in "ab", "bc", "cd", "de":
        assert (found[f"{bar}.l_k"], found[f"{bar}.l_side"]) == exactly((1000, 1000))


def test_a_bar_with_little_force_does_not_get_the_length_of_a_mode_that_others_drive():
    """That would be a hundred times its height."""
    supports = {"a": "fixed", "c": "pinned", "d": "wall"}
    found = run(frame([(0, 0), (0, 5), (3, 0), (3, 5)], supports, {"b": P, "d": P / 2500}, ["ab", "cd"]))
    assert (found["nu_cr"], found["ab.l_k"], found["cd.l_k"]) == exactly((euler(1000), 1000, 500))


def test_live_load_counts_where_it_presses():
    loads = [{"kind": "live", "node": "b", way: f"{P} kg"} for way in ("down", "up")]
    member = post({"a": "fixed"})
    assert run(member, loads=member["loads"] + loads)["nu_cr"] == exactly(euler(1000, 2 * P))


def test_a_given_length_rules_with_the_computed_one_beside_it():
    found = run(post({"a": "fixed"}, buckling_length="6 m"))
    assert [found[f"ab.{name}"] for name in ("l_k", "l_side", "l_cr", "omega")] == exactly(
        [600, 600, 1000, 1.25]
    )


@pytest.mark.parametrize(
    ("keys", "omega"),
    [
        ({}, 1.75 * (1000 / 30 / 25) ** 2),
        ({"braced": True}, 1.75),
        ({"sideways_length": "3 m"}, 1.75),
        ({"sideways_length": "9 m"}, 1.75 * (30 / 25) ** 2),
    ],
)
def test_the_more_slender_direction_gives_omega(keys, omega):
    assert run(post({"a": "fixed"}, **keys))["ab.omega"] == exactly(omega)


def test_a_bracket_holds_nothing_sideways():
    points, supports = [(0, 0), (0, 3), (0, 5), (1, 3)], {"a": "pinned", "c": "wall"}
    assert run(frame(points, supports, {"c": P}, ["ab", "bc", "bd"]))["ab.l_side"] == exactly(500)


def test_a_post_above_its_last_hold_counts_twice_with_the_one_below():
    found = run(frame([(0, 0), (0, 3), (0, 5)], {"a": "pinned", "b": "wall"}, {"c": P}))
    assert found["bc.l_side"] == exactly(2 * 200 + 300)


@pytest.mark.parametrize(
    ("factor", "safety", "verdict"),
    [
        (10.1, None, "pass"),
        (9.9, None, "open"),
        (1.01, {"buckling": 1}, "open"),
        (0.99, None, "fail"),
        (12.01, {"buckling": 12}, "pass"),
        (11.99, {"buckling": 12}, "fail"),
    ],
)
def test_the_critical_load_must_not_be_reached_even_with_a_given_length(factor, safety, verdict):
    height = math.sqrt(euler(1) / factor) / 200
    found = run(post({"a": "fixed"}, round(height, 4), buckling_length="3 m", braced=True), safety=safety)
    assert found.mode("stability.buckling")["verdict"] == verdict

"""Haunches, bent-up bars, earth and water, joints and detailing of frames, by derivation."""

import math

import pytest

from support import changed, exactly, refusal, run, run_all

LAYER = {"bars": "3 Ø20", "axis": "5 cm"}
BAR = {
    "section": {"width": "30 cm", "depth": "50 cm"},
    "bottom": LAYER,
    "top": LAYER,
    "stirrups": "Ø8 / 20 cm",
}
SOIL = {"unit_weight": "1800 kg/m3", "friction": "30°"}
GAMMA, WATER, ACTIVE, AT_REST = 0.0018, 0.001, 1 / 3, 1 / 2
BOTH_ENDS = {"a": "pinned", "b": "roller"}


def frame(nodes, supports, bars, *loads):
    return {
        "type": "frame",
        "nodes": {name: [f"{x} m", f"{y} m"] for name, (x, y) in nodes.items()},
        "bars": [
            {"id": pair, "nodes": list(pair)} | (keys if "tie" in keys else changed(BAR, **keys))
            for pair, keys in bars.items()
        ],
        "supports": supports,
        "loads": [{"kind": "dead"} | load for load in loads],
        "self_weight": False,
    }


def one_bar(end, supports, *loads, **keys):
    return frame({"a": (0, 0), "b": end}, supports, {"ab": keys}, *loads)


def largest(member, check):
    return max(each["utilisation"] for each in member.data["checks"] if each["check"] == check)


def test_a_haunch_that_deepens_with_the_moment_relieves_the_web():
    """With the load at the tip, the web keeps Q · h_tip / h."""
    haunch = {"node": "a", "length": "2 m", "depth": "90 cm"}
    found = run(one_bar((2, 0), {"a": "fixed"}, {"node": "b", "down": "5 t"}, haunches=haunch))
    assert (found["ab.shear.s_bar"], abs(found["ab.shear.Q"])) == exactly((200, 5000))


@pytest.mark.parametrize("node", "ab")
def test_a_haunch_that_thins_as_the_moment_grows_burdens_the_web(node):
    haunch = {"node": node, "length": "1 m", "depth": "80 cm"}
    found = run(one_bar((6, 0), BOTH_ENDS, {"bar": "ab", "point": "10 t", "at": "3 m"}, haunches=haunch))
    assert abs(found["ab.shear.Q"]) == exactly(5000 + 5000 * 100 * 0.3 / 45)


def with_bends(pair="ab", way="down", **bend):
    """A simple beam with 10 t of shear throughout."""
    bars = {pair: {"bent_up": {"bars": "2 Ø16 / 40 cm", "within": "2 m"} | bend}}
    load = {"bar": pair, "point": "20 t", "at": "2 m", "direction": way}
    return run(frame({"a": (0, 0), "b": (4, 0)}, BOTH_ENDS, bars, load))


STIRRUPS, BENDS = (
    2 * math.pi * 0.4**2 * 1200 / (30 * 20),
    math.sqrt(2) * 2 * math.pi * 0.8**2 * 1200 / (30 * 40),
)


def carried(member):
    """The shear stress that the steel takes at the worst place."""
    return 14 * largest(member, "shear.limit") / largest(member, "shear.steel")


@pytest.mark.parametrize(
    ("keys", "expected"),
    [
        ({}, STIRRUPS + BENDS),
        ({"within": "1.9 m"}, STIRRUPS),
        ({"node": "a"}, STIRRUPS),
        ({"way": "up"}, STIRRUPS),
    ],
)
def test_bent_up_bars_count_within_their_reach_and_across_the_cracks(keys, expected):
    assert carried(with_bends(**keys)) == exactly(expected)


def test_bent_up_bars_rise_whichever_way_the_bar_runs():
    assert carried(with_bends("ba")) == exactly(STIRRUPS + BENDS)


def wall(**load):
    return run(one_bar((0, 4), {"a": "fixed"}, {"bar": "ab", "side": "top"} | load))


@pytest.mark.parametrize(
    ("earth", "push"),
    [
        ({"yields": True}, ACTIVE * GAMMA * 400**2 / 2),
        ({}, AT_REST * GAMMA * 400**2 / 2),
        ({"ground": "3 m"}, AT_REST * GAMMA * 300**2 / 2),
        ({"ground": "5 m"}, AT_REST * GAMMA * (500**2 - 100**2) / 2),
        ({"surcharge": "1 t/m2"}, AT_REST * (GAMMA * 400**2 / 2 + 0.1 * 400)),
        (
            {"yields": True, "groundwater": {"level": "2 m", "porosity": 0.3}},
            ACTIVE * (GAMMA * 400**2 - 0.7 * WATER * 200**2) / 2 + WATER * 200**2 / 2,
        ),
    ],
)
def test_earth_on_a_wall(earth, push):
    assert wall(earth={"soil": SOIL, "ground": "4 m"} | earth)["ab.Q_max"] == exactly(30 * push)


@pytest.mark.parametrize(("side", "extreme", "sign"), [("top", "M_min", -1), ("bottom", "M_max", 1)])
def test_water_pushes_from_its_side_on_its_strip(side, extreme, sign):
    found = wall(water={"level": "3 m"}, side=side, strip="1 m")
    assert found[f"ab.{extreme}"] == exactly(sign * 100 * WATER * 300**3 / 6)


def test_water_stands_normal_on_a_slope():
    found = run(one_bar((3, 4), {"a": "fixed"}, {"bar": "ab", "side": "top", "water": {"level": "4 m"}}))
    head = 400 - 25 * 3 / 5  # the wet face lies half the depth off the axis
    assert (found["ab.Q_max"], found["ab.N_min"]) == exactly((30 * WATER * head**2 / 2 * 5 / 4, 0))


def test_water_under_a_slab_presses_on_its_soffit():
    found = run(one_bar((4, 0), BOTH_ENDS, {"bar": "ab", "side": "bottom", "water": {"level": "1 m"}}))
    assert found["ab.M_min"] == exactly(-30 * WATER * 125 * 400**2 / 8)


TEE = {"width": "30 cm", "depth": "50 cm", "flange": {"depth": "12 cm", "spacing": "3 m"}}


def test_water_on_a_flange_needs_its_strip():
    load = {"bar": "ab", "side": "top", "water": {"level": "2 m"}}
    assert "strip" in refusal(one_bar((4, 0), BOTH_ENDS, load, section=TEE))


def test_a_node_does_not_narrow_a_flange():
    """Half the span limits the width."""
    nodes, bars = {"a": (0, 0), "c": (1, 0), "b": (3, 0)}, {bar: {"section": TEE} for bar in ("ac", "cb")}
    assert run(frame(nodes, BOTH_ENDS, bars))["ac.b"] == exactly(150)


@pytest.mark.parametrize(
    ("loads", "keys", "key"),
    [
        ([{"side": "top", "water": {"level": "-1 m"}}], {}, "loads[1].water"),
        ([{"kind": "wind", "line": "1 t/m"}, {"kind": "wind", "line": "1 t/m", "case": "west"}], {}, "loads"),
        (
            [],
            {"use": "slab", "bottom": {"area": "8 cm2", "axis": "2 cm"}, "top": None},
            "bars[1].bottom.area",
        ),
    ],
)
def test_what_may_be_meant_otherwise_gets_a_notice(loads, keys, key):
    found = run(one_bar((4, 0), BOTH_ENDS, *({"bar": "ab"} | load for load in loads), **keys))
    assert [notice["key"] for notice in found.data["notices"]] == [key]


def test_earth_under_a_bar_is_refused():
    load = {"bar": "ab", "side": "bottom", "earth": {"soil": SOIL, "ground": "2 m"}}
    assert "support and no load" in refusal(one_bar((4, 0), BOTH_ENDS, load))


PORTAL = {"a": (0, 0), "b": (0, 4), "c": (4, 4), "d": (4, 0)}


def roof_moment(**earth):
    load = {"bar": ["ab", "bc", "cd"], "side": "top", "earth": {"soil": SOIL, "ground": "4.5 m"} | earth}
    return run(frame(PORTAL, dict.fromkeys("ad", "pinned"), {bar: {} for bar in load["bar"]}, load))[
        "bc.M_max"
    ]


def test_the_pressure_at_rest_does_not_relieve_a_roof():
    assert roof_moment() == exactly(roof_moment(yields=True))


def test_nor_does_that_of_a_surcharge():
    assert roof_moment(surcharge="5 t/m2") >= roof_moment(surcharge="5 t/m2", yields=True) * 0.9999


def truss(*loads, tie=None, left=None, right=None):
    """Two rafters at 3:4 with 12 t on the ridge: 10 t in each, and 8 t in the tie."""
    bars = {
        "ab": left or {},
        "bc": right or {},
        "ac": {"tie": {"area": "10 cm2", "allowable": "1200 at"} | (tie or {})},
    }
    nodes, supports = {"a": (0, 0), "b": (4, 3), "c": (8, 0)}, {"a": "pinned", "c": "roller"}
    return frame(nodes, supports, bars, {"node": "b", "down": "12 t"}, *loads) | {"hinges": ["b"]}


def test_a_hinge_bears_on_its_contact_and_slides_by_its_slant():
    """A load across a rafter at its middle gives the hinge half of it as shear, and adds to the thrust."""
    keys = {"hinge_contact": "10 cm", "joint_friction": 0.5}
    assert largest(run(truss(), **keys), "joints.hinge") == exactly(10_000 / 300 / (35 * 5 ** (1 / 3)))
    across = ({"bar": bar, "point": "4 t", "at": "2.5 m", "direction": "normal"} for bar in ("ab", "bc"))
    assert largest(run(truss(*across), **keys), "shear.joint") == exactly(2 / (10 + 2 * 4 / 3) / 0.5)


def test_a_hinge_is_open_if_undescribed_or_pulled_apart():
    keys, lift = (
        {"hinge_contact": "10 cm", "joint_friction": 0.5},
        {"kind": "live", "node": "b", "up": "13 t"},
    )
    members = run_all(truss() | keys, truss(), truss(lift) | keys)
    assert [member.mode("joints.hinges")["verdict"] for member in members] == ["pass", "open", "open"]


@pytest.mark.parametrize(("width", "loaded"), [(15, 15 * 20), (45, 30 * 20)])
def test_an_anchor_plate_bears_with_what_lies_on_the_concrete(width, loaded):
    found = run(truss(tie={"anchor": {"width": f"{width} cm", "depth": "20 cm"}}))
    assert largest(found, "joints.anchor") == exactly(8000 / loaded / (35 * (1500 / loaded) ** (1 / 3)))


def test_a_tie_without_a_plate_is_open():
    assert run(truss()).mode("joints.anchor")["verdict"] == "open"


def test_an_anchor_plate_is_checked_at_both_ends():
    left, right = ({"section": {"width": f"{b} cm", "depth": f"{d} cm"}} for b, d in ((20, 100), (40, 45)))
    found = run(truss(tie={"anchor": {"width": "40 cm", "depth": "5 cm"}}, left=left, right=right))
    assert largest(found, "joints.anchor") == exactly(8000 / 100 / (35 * 20 ** (1 / 3)))


@pytest.mark.parametrize(("given", "verdict"), [(True, "pass"), (None, "open"), (False, "fail")])
def test_corners_need_continuous_bars(given, verdict):
    portal = frame(
        PORTAL, dict.fromkeys("ad", "pinned"), {"ab": {}, "bc": {}, "cd": {}}, {"bar": "bc", "line": "1 t/m"}
    )
    assert run(portal, continuous_bars=given).verdict_of("joints.nodes") == verdict


def detailing(member):
    return {each["check"].removeprefix("detailing.") for each in member.data["checks"]}


def test_a_bar_follows_the_rules_of_what_it_is():
    telling = {"column_size", "ties", "beam_depth", "distribution"}
    mesh, line = {"bars": "Ø12 / 10 cm", "axis": "3 cm"}, {"bar": "ab", "line": "1 t/m"}
    members = run_all(
        one_bar((0, 4), {"a": "fixed"}, {"node": "b", "down": "10 t"}),
        one_bar((4, 0), BOTH_ENDS, {"node": "b", "left": "10 t"}),
        one_bar((4, 0), BOTH_ENDS, line),
        one_bar((4, 0), BOTH_ENDS, line, use="slab", bottom=mesh, top=mesh, stirrups=None),
    )
    expected = [{"column_size", "ties"}, {"ties"}, {"beam_depth"}, {"distribution"}]
    assert [detailing(member) & telling for member in members] == expected


@pytest.mark.parametrize(("spacing", "verdict"), [(24, "pass"), (25, "fail")])
def test_the_ties_of_a_post_lie_within_twelve_diameters(spacing, verdict):
    found = run(one_bar((0, 4), {"a": "fixed"}, {"node": "b", "down": "10 t"}, stirrups=f"Ø8 / {spacing} cm"))
    assert found.verdict_of("detailing.ties") == verdict


def test_a_node_does_not_shorten_the_span_that_limits_a_beams_depth():
    """The rules ask for a twentieth of the span."""
    nodes, supports = {"a": (0, 0), "b": (5, 0), "c": (10, 0)}, {"a": "pinned", "c": "roller"}
    found = run(frame(nodes, supports, {"ab": {}, "bc": {}}, {"node": "b", "down": "1 t"}))
    assert largest(found, "detailing.beam_depth") == exactly(1000 / 20 / 45)

"""The rules of § 17 on top of the elastic result."""

import pytest

from support import BEAM, COLUMN, SLAB, changed, refusal, run, run_all

TOP = {"bars": "Ø10 / 10 cm", "axis": "2 cm"}
TEE = {"width": "30 cm", "depth": "55 cm", "flange": {"width": "120 cm", "depth": "10 cm"}}


def loads(g, p, form="line", unit="kg/m"):
    return [{"kind": kind, form: f"{size} {unit}"} for kind, size in (("dead", g), ("live", p))]


def slab(*spans, g=400, p=300, **keys):
    keys = {
        "clear_span": None,
        "self_weight": False,
        "top": TOP,
        "loads": loads(g, p, "area", "kg/m2"),
    } | keys
    return changed(SLAB, spans=[f"{span} m" for span in spans], **keys)


def test_spans_from_clear_widths():
    member = run(BEAM, spans=None, clear_span=["4 m", "5 m"], bearing=["20 cm", "40 cm", "30 cm"])
    assert (member["span1.l"], member["span2.l"]) == pytest.approx((430, 535))


def test_the_span_moment_is_at_least_that_of_the_fixed_span():
    member = run(BEAM, spans=["5 m"] * 3)
    assert (member["span2.M_max"], member["span2.M"]) == pytest.approx((0.025 * 25e5, 25e5 / 24))
    assert member["span1.M"] == pytest.approx(0.08 * 25e5)
    points = run(
        BEAM,
        spans=["8 m", "4 m", "8 m"],
        loads=[{"kind": "dead", "point": "1 t", "at": ["4 m", "10 m", "16 m"]}],
    )
    assert points["span2.M"] == pytest.approx(4e5 / 8)


@pytest.mark.parametrize(
    ("member", "factor"),
    [
        (slab(3, 3, 3, g=100, p=1000), 1),
        (slab(3, 3, 3, g=100, p=1000, monolithic=True), 1 / 2),
        (changed(BEAM, spans=["3 m"] * 3, loads=loads(100, 1000), section=TEE, monolithic=True), 2 / 3),
        (changed(BEAM, spans=["3 m"] * 3, loads=loads(100, 1000), monolithic=True), 1),
    ],
)
def test_hogging_in_the_spans_is_reduced_only_where_the_rule_applies(member, factor):
    checked = run(member)
    name = "span2.hogging.M" if factor < 1 else "span2.hogging.M_min"
    assert checked[name] == pytest.approx((0.025 * 100 - factor * 0.05 * 1000) * 900)
    assert checked.check("bending.steel", "span2.hogging")["missing"] == "top.through"
    assert checked["B.M_min"] == pytest.approx(-(0.1 * 100 + 7 / 60 * 1000) * 900)


@pytest.mark.parametrize(
    ("haunch", "end", "inner"),
    [
        (None, 11, 15),
        (("30 cm", "10 cm"), 12, 18),
        (("29 cm", "10 cm"), 11, 15),
        (("30 cm", "9.9 cm"), 11, 15),
    ],
)
def test_the_coefficients_of_slabs(haunch, end, inner):
    member = run(
        slab(
            3,
            3,
            3,
            3,
            coefficients=True,
            haunch=haunch and dict(zip(("width", "depth"), haunch, strict=True)),
        )
    )
    expected = {
        "span1.M": 1 / end,
        "span2.M": 1 / inner,
        "span4.M": 1 / end,
        "B.M": -1 / 9,
        "C.M": -1 / 10,
        "D.M": -1 / 9,
    }
    assert {name: member[name] / (700 * 900) for name in expected} == pytest.approx(expected)
    assert member["span2.M_min"] == pytest.approx(900 / 24 * (400 - 300 / 2))


def test_the_coefficient_for_two_spans_takes_the_longer_one():
    assert run(slab(4, 5, coefficients=True))["B.M"] == pytest.approx(-700 * 2500 / 8)


@pytest.mark.parametrize(("reach", "verdict"), [("0.6 m", "pass"), ("0.59 m", "fail"), (None, "open")])
def test_with_coefficients_the_top_bars_reach_a_fifth_of_the_span(reach, verdict):
    member = run(slab(3, 3, coefficients=True, top=changed(TOP, reach=reach)))
    assert member.verdict_of("moment_cover.reach", "B.left") == verdict


@pytest.mark.parametrize(
    ("member", "cause"),
    [
        (slab(3.99, 5), "at least 0.8 of the longest"),
        (slab(3), "two or more spans"),
        (slab(3, 3, cantilevers={"left": "1 m"}), "without cantilevers"),
        (slab(3, 3, service="road_deck"), "only for buildings"),
        (slab(3, 3, loads=[{"kind": "live", "point": "1 t", "at": "1 m"}]), "uniform load"),
        (changed(BEAM, spans=["3 m"] * 2), "unknown key 'coefficients'"),
    ],
)
def test_the_coefficients_are_refused_beyond_their_conditions(member, cause):
    assert cause in refusal(member, coefficients=True)


@pytest.mark.parametrize(
    ("keys", "share"),
    [
        ({}, 0.375),
        ({"shear_from": "envelope"}, 0.4375),
        ({"service": "vibration"}, 0.4375),
        ({"service": "bridge"}, 0.4375),
    ],
)
def test_shear_comes_from_full_load_only_under_static_service(keys, share):
    assert run(BEAM, spans=["4 m"] * 2, loads=loads(0, 1000), **keys)["A.Q"] == pytest.approx(share * 4000)


def test_full_load_is_refused_where_it_is_not_allowed():
    assert "§ 17.12 allows full load only" in refusal(
        BEAM, cantilevers={"left": "1 m"}, shear_from="full_load"
    )


def test_on_a_bridge_live_load_stands_on_parts_of_the_span():
    """Beyer (107): max Q = p·x′²/(2 l), whose area is 4/3 of that under full load; eighths come within 2 %."""
    keys = {"spans": ["8 m"], "loads": loads(0, 3000), "stirrups": "Ø10 / 10 cm"}
    assert run(BEAM, **keys, service="bridge")["A.T"] == pytest.approx(
        4 / 3 * run(BEAM, **keys)["A.T"], rel=0.02
    )


@pytest.mark.parametrize(
    ("at", "contact", "width"),
    [
        (1.5, None, 200),
        (0, None, 100),
        (0.75, None, 150),
        (2.25, None, 150),
        (1.5, {"along": "20 cm", "across": "2 m", "topping": "10 cm"}, 220),
    ],
)
def test_a_point_load_on_a_slab_spreads(at, contact, width):
    member = run(slab(3, loads=[changed({"kind": "live", "point": "1 t", "at": f"{at} m"}, contact=contact)]))
    force, spread = 1000 * 100 / width, 40 if contact else 0
    assert member["load1.b"] == pytest.approx(width)
    assert member["span1.M_max"] == pytest.approx(force * (at * (3 - at) / 3 * 100 - spread / 8), abs=1e-6)


def test_a_point_load_on_a_cantilever_needs_its_footprint():
    keys = slab(3, cantilevers={"right": "1 m"}, loads=[{"kind": "live", "point": "1 t", "at": "3.8 m"}])
    assert "give the load's contact" in refusal(keys)


def test_the_least_depth_of_a_continuous_slab_takes_four_fifths_of_the_span():
    assert run(slab(4, 4))["span1.h_min"] == pytest.approx(0.8 * 400 / 27)


def test_edge_columns():
    joint = {"A": {"below": "M2", "above": "M3"}}
    girder = changed(BEAM, spans=["6 m"] * 2, loads=loads(2000, 1000), top=BEAM["bottom"], edge_columns=joint)
    lower = changed(
        COLUMN,
        height="4 m",
        P=None,
        self_weight=False,
        loads=[{"from": "M1.A"}, {"kind": "live", "point": "9 t"}],
    )
    beam, below, above = run_all(girder, lower, changed(COLUMN, height="3 m"))
    c_u, c_o = (6 / height * 30**3 / 55**3 for height in (4, 3))
    M_u, M_o = (3000 * 3600 / 12 * c / (c_o + 1 + c_u) for c in (c_u, c_o))
    assert (below["M"], above["M"], beam["A.M"]) == pytest.approx((M_u, M_o, -M_u - M_o))
    assert beam["span1.M"] == pytest.approx(beam["span1.M_max"] - (M_u + M_o) / 2)
    assert beam.has_check("bending.steel", "A")
    assert (below["P"], below["least.P"]) == pytest.approx((18000, 9000))


@pytest.mark.parametrize(
    ("joint", "cause"),
    [({"B": {"below": "M1"}}, "cycle"), ({"A": {"below": "S9"}}, "there is no member 'S9'")],
)
def test_wrong_edge_columns_are_refused(joint, cause):
    assert cause in refusal(BEAM, spans=["6 m"] * 2, edge_columns=joint)

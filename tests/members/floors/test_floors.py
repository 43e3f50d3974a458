"""Two-way slabs, flat slabs and block floors."""

import math

import pytest

from support import (
    BEAM,
    BLOCKS,
    COLUMN,
    FLAT,
    TWO_WAY,
    changed,
    flat_direction,
    project_text,
    refusal,
    result_of,
    run,
    run_all,
    verdicts,
)

Q_X, Q_Y = 1000 * 6**4 / (4**4 + 6**4), 1000 * 4**4 / (4**4 + 6**4)
K = 4**2 * 6**2 / (4**4 + 6**4)


def in_kgm(member, *names):
    return [member[name] / 100 for name in names]


def test_marcus_for_an_oblong_slab():
    assert in_kgm(run(TWO_WAY), "x.M", "y.M") == pytest.approx([Q_X * 16 / 8, Q_Y * 36 / 8])
    nu = 1 - 5 * K / 6
    assert in_kgm(run(TWO_WAY, torsion_steel=True), "x.M", "y.M") == pytest.approx(
        [nu * Q_X * 2, nu * Q_Y * 4.5]
    )
    nu, fixed = 1 - 5 * K / 18, run(TWO_WAY, edges="fixed", torsion_steel=True)
    expected = [nu * Q_X * 16 / 24, nu * Q_Y * 36 / 24, -Q_X * 16 / 12, -Q_Y * 36 / 12]
    assert in_kgm(fixed, "x.M", "y.M", "x.edge.M", "y.edge.M") == pytest.approx(expected)


def test_marcus_is_close_to_naviers_plate():
    odd = range(1, 99, 2)
    terms = [
        (m, n, (-1) ** ((m + n) // 2 - 1) / (m * n * (m**2 / 16 + n**2 / 36) ** 2)) for m in odd for n in odd
    ]
    M_x = 16000 / math.pi**4 * sum(term * m**2 / 16 for m, _, term in terms)
    assert run(TWO_WAY, torsion_steel=True)["x.M"] / 100 == pytest.approx(M_x, rel=0.02)


def test_turning_a_two_way_slab_turns_its_moments():
    slab, turned = (
        run(TWO_WAY, torsion_steel=True),
        run(TWO_WAY, torsion_steel=True, x=TWO_WAY["y"], y=TWO_WAY["x"]),
    )
    assert (turned["x.M"], turned["y.M"], turned.utilisation) == pytest.approx(
        (slab["y.M"], slab["x.M"], slab.utilisation)
    )


def test_the_side_ratio_ends_at_two():
    assert run(TWO_WAY, y=TWO_WAY["y"] | {"span": "8 m"})["y.l"] == 800
    assert "side ratio of 2" in refusal(TWO_WAY, y=TWO_WAY["y"] | {"span": "8.01 m"})


@pytest.mark.parametrize(
    ("keys", "h_min"),
    [
        ({}, 400 / 30),
        ({"edges": "fixed"}, 320 / 30),
        ({"code": 1932}, 8),
        ({"code": 1932, "edges": "fixed"}, 400 / 60),
        ({"code": 1932, "y": TWO_WAY["y"] | {"span": "6.01 m"}}, 400 / 35),
    ],
)
def test_least_depth_of_a_two_way_slab(keys, h_min):
    member = run(TWO_WAY, **keys)
    assert member.check("detailing.two_way_depth")["utilisation"] == pytest.approx(h_min / 12)


def test_a_two_way_slab_passes_all_its_load_on():
    beams = [
        changed(BEAM, spans=f"{span} m", loads=[{"from": f"M1.{edge}"}])
        for edge, span in (("A", 6), ("C", 4))
    ]
    _, long, short = run_all(TWO_WAY, *beams)
    assert 2 * (long["load_sum"] + short["load_sum"]) == pytest.approx(24000)
    assert long["p"] == pytest.approx(0.6 * Q_X * 2 / 100)
    assert result_of(project_text(TWO_WAY, *beams)).as_dict()["balance"]["live.applied"] == pytest.approx(
        24 * 600
    )


PANEL = {"drop_panel": {"width": "2.4 m", "depth": "8 cm"}}


@pytest.mark.parametrize(("keys", "raised"), [({}, 1.25), (PANEL, 1)])
def test_the_moments_of_a_flat_slab(keys, raised):
    per_square_metre = {
        "field.outer": raised * (400 / 16 + 600 / 13),
        "column.outer": raised * (400 / 13 + 600 / 11),
        "field.inner": raised * (400 / 32 + 600 / 16),
        "column.inner": raised * (400 / 26 + 600 / 13),
        "field.first_row": -1000 / 24,
        "column.first_row": -1000 / 8,
        "field.other_rows": -1000 / 30,
        "column.other_rows": -1000 / 10,
    }
    member = run(FLAT, **keys)
    for axis, span in (("x", 5), ("y", 6)):
        assert {
            name: member[f"{axis}.{name}.M"] / 100 / span**2 for name in per_square_metre
        } == pytest.approx(per_square_metre)
    assert member["x.column.outer.sigma_b_zul"] == 50


@pytest.mark.parametrize(("code", "share"), [(1925, 0.5), (1932, 1)])
def test_the_column_strip_at_the_edge(code, share):
    member = run(FLAT, code=code)
    assert member["x.column.inner.M_edge"] == pytest.approx(share * member["x.column.inner.M"])


def test_a_flat_slab_bends_and_loads_its_columns():
    column = changed(
        COLUMN, section={"width": "40 cm", "depth": "40 cm"}, height="4 m", P=None, self_weight=False
    )
    joints = {"inner_columns": {"below": "M2"}, "edge_columns": {"below": "M3"}, "lintels": True}
    slab, inner, edge = run_all(
        FLAT | joints, column | {"loads": [{"from": "M1.inner"}]}, column | {"loads": [{"from": "M1.edge"}]}
    )
    c = 600 / 400 * 40**4 / (500 * 22**3)
    assert (inner["M"], edge["M"]) == pytest.approx(
        [load * 30 * 600 / 12 * c / (1 + c) for load in (600, 1000)]
    )
    assert (inner["P"], inner["least.P"], edge["P"]) == pytest.approx((30000, 12000, 15000))
    assert slab["x.field.outer.M"] == pytest.approx(0.8 * run(FLAT)["x.field.outer.M"])
    assert slab["s_min"] == 30


def test_the_shear_round_a_column_head():
    member = run(FLAT)
    assert member["head.tau_0"] == pytest.approx(
        1000 * (30 - 1.4**2) / (4 * 140 * member["y.column.first_row.z"])
    )


def test_the_sizes_of_a_flat_slab():
    assert verdicts(FLAT, "flat_thickness", {"depth": "18.75 cm"}, {"depth": "18.7 cm"}) == ["pass", "fail"]
    assert verdicts(FLAT | {"role": "roof"}, "flat_thickness", {"depth": "15 cm"}, {"depth": "14.9 cm"}) == [
        "pass",
        "fail",
    ]
    assert verdicts(FLAT, "column_head", {"head": "1.34 m"}, {"head": "1.33 m"}) == ["pass", "fail"]
    assert verdicts(FLAT | PANEL, "drop_panel", {}, {"waive": {"detailing.drop_panel": "Abb. 154"}}) == [
        "open",
        "pass",
    ]
    for height, verdict in (("4.5 m", "pass"), ("4.51 m", "fail")):
        slab, _ = run_all(FLAT | {"inner_columns": {"below": "M2"}}, COLUMN | {"height": height})
        assert slab.verdict_of("detailing.flat_column") == verdict
    assert "at least 0.8" in refusal(FLAT, x=flat_direction(5, 2) | {"spans": ["5 m", "3.99 m"]})


def blocks(**keys):
    return {"blocks": BLOCKS["blocks"] | keys}


@pytest.mark.parametrize(
    ("keys", "sigma_b", "sigma_e", "h"),
    [
        ({}, 30, 1200, 10),
        (blocks(strength="300 at"), 36, 1200, 10),
        ({"service": "vibration"}, 210 / 8, 1000, 10),
        ({"service": "road_deck"}, 210 / 9, 900, 10),
        ({"topping": "2.9 cm"}, 30, 1200, 10),
        ({"topping": "3 cm"}, 36, 1200, 13),
        ({"topping": "4.9 cm", "service": "road_deck"}, 27, 900, 14.9),
    ],
)
def test_the_allowable_stresses_of_block_floors(keys, sigma_b, sigma_e, h):
    member = run(BLOCKS, **keys)
    assert (member["sigma_b_zul"], member["sigma_e_zul"], member["h"]) == pytest.approx((sigma_b, sigma_e, h))


def test_the_moments_and_stresses_of_block_floors():
    whole, nF = 400 * 2.5**2 * 100, 15 * 5 * math.pi / 4
    x = nF / 100 * (math.sqrt(1 + 2000 / nF) - 1)
    member = run(BLOCKS)
    assert (member["span1.sigma_b"], member["tau_0"]) == pytest.approx(
        (whole / 4 / (100 * x * (10 - x / 3)), 500 / (50 * (10 - x / 3)))
    )
    assert run(BLOCKS, ends="steel_beams")["span1.M"] == pytest.approx(whole / 10)
    continuous = run(BLOCKS, spans=["2.5 m"] * 4)
    assert [whole / continuous[f"{place}.M"] for place in ("span1", "span2", "B", "C")] == pytest.approx(
        [11, 15, -9, -10]
    )
    assert continuous["Q"] == pytest.approx(500 + 1000 / 9)


def test_the_limits_of_block_floors():
    two = {"spans": ["2.4 m"] * 2}
    for check, passing, failing in [
        ("block_thickness", blocks(depth="10 cm"), blocks(depth="9.9 cm")),
        (
            "block_thickness",
            blocks(depth="6 cm") | {"role": "roof"},
            blocks(depth="5.9 cm") | {"role": "roof"},
        ),
        ("block_height", blocks(depth="20 cm"), blocks(depth="20.1 cm")),
        ("block_span", {"spans": "6.5 m"}, {"spans": "6.51 m"}),
        ("block_depth", {"spans": "2.7 m"}, {"spans": "2.71 m"}),
        (
            "mortar_cover",
            *({"bottom": {"bars": "Ø10 / 20 cm", "axis": axis}} for axis in ("1.5 cm", "1.49 cm")),
        ),
        (
            "joint_width",
            {"joint": "2 cm"},
            {"joint": "2 cm", "bottom": {"bars": "Ø11 / 20 cm", "axis": "2 cm"}},
        ),
        ("wearing_layer", {"wearing_layer": "1 cm"}, {"wearing_layer": "0 cm"}),
        ("block_end_bars", {"end_bars": True}, {"end_bars": False}),
        ("solid_zone", two | {"solid": "40 cm"}, two | {"solid": "39 cm"}),
    ]:
        assert verdicts(BLOCKS, check, passing, failing) == ["pass", "fail"], check
    narrowest = run(BLOCKS)["tau_0"] * 50 / 2.5
    assert [
        run(BLOCKS, **blocks(net_width=f"{narrowest * k:.4f} cm")).verdict_of("shear.blocks")
        for k in (1.001, 0.999)
    ] == ["pass", "fail"]
    thin = {"bottom": {"bars": "Ø6 / 20 cm", "axis": "2 cm"}}
    assert [run(BLOCKS, **thin, hooks=hooks).verdict_of("bond.blocks") for hooks in (True, False, None)] == [
        "pass",
        "fail",
        "open",
    ]
    assert "is a ribbed_floor" in refusal(BLOCKS, topping="5 cm")


@pytest.mark.parametrize(
    ("building", "depth", "span"),
    [("dwelling", 10, 130), ("dwelling", 12, 140), ("factory", 10, 100), ("factory", 12, 110)],
)
def test_block_floors_without_steel(building, depth, span):
    plain = changed(
        BLOCKS,
        bottom=None,
        unreinforced=building,
        camber="3 cm",
        thrust_resisted=True,
        **blocks(depth=f"{depth} cm"),
    )
    assert [run(plain, spans=f"{length} cm").verdict for length in (span, span + 1)] == ["pass", "fail"]

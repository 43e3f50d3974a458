"""Haunches, solid zones, partial fixity, stairs, and the loads of a real building."""

import math

import pytest

from support import BEAM, BLOCKS, COLUMN, KNM, RIBBED, SLAB, TWO_WAY, changed, exactly, refusal, run, run_all

BARS = {"bars": "4 Ø20", "axis": "5 cm"}
TWO_SPANS = changed(BEAM, spans=["6 m", "6 m"], top=BARS | {"through": True}, stirrups="Ø8 / 12 cm")
BALCONY = changed(SLAB, clear_span=None, bottom=None, top=SLAB["bottom"], cantilevers={"right": "1.5 m"})


def cracked(b, h, F):
    """The depth of the axis and the lever arm of a rectangle."""
    x = 15 * F / b * (math.sqrt(1 + 2 * b * h / (15 * F)) - 1)
    return x, h - x / 3


@pytest.mark.parametrize(("depth", "counted"), [(20, 20), (45, 30)])
def test_a_haunch_counts_to_one_in_three_and_weighs_as_built(depth, counted):
    beam = run(TWO_SPANS, haunch={"width": "90 cm", "depth": f"{depth} cm"}, self_weight=True)
    assert beam["B.h"] == exactly(50 + counted)
    weight = 2400e-6 * 30 * (55 * 1200 + 4 * depth * 90 / 2)
    assert sum(beam[f"{support}.V_g"] for support in "ABC") == exactly(10 * 1200 + weight)


def test_the_end_of_a_short_haunch_governs():
    beam = run(
        TWO_SPANS,
        haunch={"width": "30 cm", "depth": "10 cm"},
        loads=[{"kind": "dead", "point": "9 t", "at": ["3 m", "9 m"]}],
    )
    M, (_, z) = 3 / 16 * 9000 * 600 - 11 / 16 * 9000 * 30, cracked(30, 50, 4 * math.pi)
    assert beam["B.left.haunch.sigma_e"] == exactly(M / (4 * math.pi * z))


def test_at_a_free_end_only_a_wider_web_helps_against_shear():
    plain = run(BEAM)["A.tau_0"]
    assert run(BEAM, haunch={"width": "90 cm", "depth": "30 cm"})["A.tau_0"] == exactly(plain)
    assert run(BEAM, haunch={"width": "90 cm", "web": "10 cm"})["A.tau_0"] == exactly(plain * 30 / 40)


def test_a_tapered_slab_is_a_thin_slab_from_where_it_is_thin():
    load = [{"kind": "dead", "line": "600 kg/m", "at": "1.5 m"}]
    slab = run(
        BALCONY,
        depth="10.5 cm",
        cantilevers={"right": "1.5 m", "tip_depth": "8 cm"},
        self_weight=False,
        loads=load,
        top={"bars": "Ø12 / 8 cm", "axis": "2 cm"},
    )
    assert (slab["A.sigma_b_zul"], slab["A.haunch.sigma_b_zul"], slab["A.haunch.x_V"]) == exactly(
        (40, 35, 30)
    )


def test_the_solid_zone_of_a_ribbed_floor():
    floor = changed(
        RIBBED,
        spans=["5 m", "5 m"],
        depth="24 cm",
        ribs={"width": "6 cm", "spacing": "31 cm"},
        top={"bars": "1 Ø18", "axis": "2 cm", "reach": "1.2 m"},
        solid="60 cm",
        fillers={"weight": "95 kg/m2"},
    )
    bare = 2400 * (0.05 + 0.19 * 6 / 31) + 95
    loads = [
        {"kind": "dead", "area": f"{bare:.4f} kg/m2"},
        {"kind": "dead", "area": "0.5 kN/m2"},
        {"kind": "live", "area": "2 kN/m2"},
    ]
    weightless = run(floor, self_weight=False, loads=loads)
    assert (weightless["B.sigma_b"], weightless["B.left.haunch.sigma_b"]) == pytest.approx(
        (28.1, 39.4), abs=0.05
    )
    extra = (2400 * 0.19 * 25 / 31 - 95) * 0.31 * 1.2
    assert sum(
        run(floor, loads=loads[1:])[f"{end}.V_g"] - weightless[f"{end}.V_g"] for end in "ABC"
    ) == pytest.approx(extra, abs=0.01)


def test_half_fixity_holds_half_the_fixing_moment():
    beam = run(BEAM, fixed_ends="50 %", top=BARS)
    assert (beam["A.M_min"], beam["span1.M"]) == exactly((-10 * 500**2 / 24, 10 * 500**2 / 12))
    assert run(BEAM, fixed_ends={"left": "40 %"}, top=BARS)["A.M_min"] == exactly(-0.4 * 10 * 500**2 / 8)


def test_moments_at_the_ends_of_a_beam():
    ends = [{"kind": "dead", "moment": M, "at": at} for M, at in (("20 kNm", "0 m"), ("-20 kNm", "12 m"))]
    beam = run(BEAM, spans="12 m", top=BARS, loads=[{"kind": "dead", "line": "5 kN/m"}, *ends])
    assert (beam["span1.M_max"], beam["A.M_min"], beam["B.M_min"]) == exactly(
        (70 * KNM, -20 * KNM, -20 * KNM)
    )


def test_a_variable_moment_relieves_nothing():
    loads = [{"kind": "live", "line": "1 t/m"}, {"kind": "live", "moment": "2 tm", "at": "0 m"}]
    assert run(BEAM, top=BARS, loads=loads)["span1.M_max"] == exactly(10 * 500**2 / 8)


def test_a_handrail_bends_the_balcony_and_pushes_what_holds_it():
    rail = {"kind": "live", "handrail": "50 kg/m", "height": "1 m", "at": "1.4 m"}
    slab, beam = run_all(
        changed(BALCONY, self_weight=False, loads=[rail]), changed(BEAM, loads=[{"from": "M1.A"}])
    )
    assert slab["A.M_min"] == exactly(-50 * 115)
    assert beam.mode("actions.thrust")["state"] == "open"


def test_a_flight_and_its_landing():
    steps = {"rise": "17.5 cm", "going": "28 cm", "unit_weight": "2200 kg/m3"}
    flight = changed(SLAB, clear_span=None, spans="3 m", depth="16 cm", steps=steps, loads=None)
    landing = changed(SLAB, self_weight=False, loads=[{"from": "M1.B", "width": "80 cm"}])
    flight, landing = run_all(flight, landing)
    weight = 0.16 * 2400 * math.hypot(17.5, 28) / 28 + 2200 * 0.175 / 2
    assert (100 * flight["g"], 100 * landing["g"]) == exactly((weight, weight * 1.5 / 0.8))
    assert flight["span1.h_min"] == exactly(300 * math.hypot(17.5, 28) / 28 / 27)


def test_a_landing_that_shares_the_load_too_widely_is_open():
    landing = changed(SLAB, loads=[{"from": "M1.B", "width": "1.5 m"}])
    assert run_all(SLAB, landing)[1].verdict_of("scope.method") == "open"


@pytest.mark.parametrize(("height", "M"), [(3, 684 * math.sqrt(3) * 2**2 / 12), (1.5, 684 * 1.5 * 2**2 / 8)])
def test_a_wall_arches_over_a_lintel_only_if_it_is_high_enough(height, M):
    wall = {"thickness": "38 cm", "unit_weight": "1800 kg/m3", "height": f"{height} m", "arching": True}
    assert run(BEAM, spans="2 m", loads=[wall])["span1.M_max"] == exactly(100 * M)


def test_layers_by_weight_and_by_name():
    layers = [
        {"thickness": "6 cm", "unit_weight": "2400 kg/m3"},
        {"thickness": "16 cm", "unit_weight": "850 kg/m3"},
    ]
    assert run(SLAB, self_weight=False, loads=layers)["g"] == exactly(2.80)
    named = [{"material": "Estrich", "thickness": "2 cm"}, {"material": "plaster"}, {"material": "linoleum"}]
    assert run(TWO_WAY, loads=named)["g"] == exactly(69e-4)


def test_square_bars():
    beam = run(BEAM, bottom={"bars": "3 □20", "axis": "5 cm"}, hooks=False)
    assert (beam["span1.F_e"], beam["A.u"]) == exactly((12, 24))


@pytest.mark.parametrize(("ends", "divisor"), [("free", 8), ("steel_beams", 10)])
def test_a_partition_on_a_block_floor_gets_no_relief_from_the_ends(ends, divisor):
    floor = run(
        BLOCKS, ends=ends, loads=[*BLOCKS["loads"], {"kind": "dead", "line": "150 kg/m", "at": "1.25 m"}]
    )
    assert (floor["span1.M"], floor["A.V_g"]) == exactly(
        (4 * 250**2 / divisor + 150 * 250 / 4, 1.5 * 125 + 75)
    )


def test_a_square_panel_with_one_fixed_edge():
    """The strips sag alike at 2/384 against 5/384, so they share the load as 5 to 2."""
    edges = {"A": "fixed", "B": "simple", "C": "simple", "D": "simple"}
    slab = run(TWO_WAY, edges=edges, torsion_steel=True, y=TWO_WAY["y"] | {"span": "4 m"})
    whole, x, y = 10 * 400**2, 5 / 7 * 9 / 128, 2 / 7 / 8
    assert (slab["x.M"], slab["y.M"]) == exactly((whole * x * (1 - 20 / 3 * x), whole * y * (1 - 20 / 3 * y)))
    assert (slab["x.A.M"], slab["x.A.Q"], slab["x.B.Q"]) == exactly(
        (-whole * 5 / 56, 4000 * 25 / 56, 4000 * 15 / 56)
    )


def test_a_continuous_panel_has_half_its_live_load_on_free_edges():
    def M(edges, dead, live):
        loads = [{"kind": "dead", "area": f"{dead} kg/m2"}, {"kind": "live", "area": f"{live} kg/m2"}]
        return run(TWO_WAY, edges=edges, torsion_steel=True, loads=loads)["x.M"]

    assert M("continuous", 400, 600) == exactly(M("fixed", 700, 0) + M("simple", 300, 0))


def test_old_calculations_state_their_figures_under_short_names():
    slab = run(SLAB, stated={"q": "660 kg/m2", "M": "819 kgm", "A": "1040 kg", "sigma_b": "31.8 at"})
    assert (slab["q_F"], slab["A.V"]) == exactly((660e-4, 660 * 3.15 / 2))


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ({"haunch": {"width": "3 m", "depth": "10 cm"}}, "no room"),
        ({"fixed_ends": 50}, "share of full fixity"),
        (
            {"fixed_ends": "left", "loads": [{"kind": "dead", "moment": "1 tm", "at": "0 m"}]},
            "straight into the support",
        ),
        ({"loads": [{"material": "screed", "width": "1 m"}]}, "weighed by its volume"),
        ({"loads": [{"material": "Putz", "thickness": "2 cm", "width": "1 m"}]}, "whole layer"),
        (
            {"loads": [{"kind": "live", "handrail": "50 kg/m", "height": "1 m", "at": "1 m"}]},
            "needs the width",
        ),
    ],
)
def test_refusals(keys, message):
    assert message in refusal(BEAM, **keys)


def test_a_list_of_one_haunch_on_two_spans_is_that_of_the_inner_support():
    assert run(TWO_SPANS, haunch=[{"width": "1 m", "web": "20 cm"}])["A.tau_0"] == exactly(
        run(TWO_SPANS)["A.tau_0"]
    )


def test_a_haunch_is_not_stretched_along_a_tapered_cantilever():
    arm = {"right": "1.5 m", "tip_depth": "10 cm"}
    assert "root_depth" in refusal(BALCONY, cantilevers=arm, haunch={"width": "20 cm", "depth": "12 cm"})


def test_a_variable_moment_reaches_the_edge_column():
    loads = [{"kind": "dead", "line": "1 t/m"}, {"kind": "live", "moment": "-6 tm", "at": "0.5 m"}]
    beam = changed(TWO_SPANS, spans=["5 m"] * 2, loads=loads, edge_columns={"A": {"below": "M2"}})
    beam, _ = run_all(beam, changed(COLUMN, P=None, loads=[{"from": "M1.A"}]))
    assert beam["A.M_E"] == exactly(100 * (1000 * 25 / 12 + 6000 * 4.5 * 3.5 / 25))


def test_a_continuous_block_floor_under_a_wall_keeps_its_coefficient_and_is_open_where_it_hogs():
    floor = changed(BLOCKS, spans=["3 m"] * 3, solid="60 cm", top={"bars": "Ø10 / 15 cm", "axis": "2 cm"})
    walled = run(
        floor,
        loads=[{"kind": "dead", "area": "250 kg/m2"}, {"kind": "dead", "line": "20 kg/m", "at": "1.5 m"}],
    )
    assert (walled["B.M"], walled.verdict_of("scope.method")) == (exactly(-4 * 300**2 / 9), "open")


def test_any_point_load_leaves_the_topping_of_a_ribbed_floor_open():
    assert (
        run_all(COLUMN, changed(RIBBED, loads=[{"from": "M1", "at": "2 m"}]))[1].mode("topping.bending")[
            "state"
        ]
        == "open"
    )


@pytest.mark.parametrize(
    ("span", "held", "coefficient"),
    [("8 m", "C", 0.122), ("4 m", "C", 0.084), ("4 m", "AC", 0.068)],
)
def test_a_fixed_edge_has_the_moment_of_a_plate(span, held, coefficient):
    """The classical coefficients of plate theory, for sides of 1 : 2 and 1 : 1."""
    edges = {edge: "fixed" if edge in held else "simple" for edge in "ABCD"}
    M = run(TWO_WAY, edges=edges, y=TWO_WAY["y"] | {"span": span})["y.C.M"]
    assert pytest.approx(coefficient * 10 * 400**2, rel=0.07) == -M


def test_a_block_floor_weighs_its_solid_concrete_and_its_haunches():
    keys = {"spans": ["3 m", "3 m"], "solid": "75 cm", "haunch": {"width": "40 cm", "depth": "13 cm"}}
    floor = run(BLOCKS, **keys, top=BLOCKS["bottom"])
    assert floor["B.V_g"] == exactly(150 * 1.5 + 2400 * (0.12 * 1.5 + 0.40 * 0.13))


@pytest.mark.parametrize(
    ("load", "is_open"), [({}, True), ({"width": "1 m"}, True), ({"width": "40 cm"}, False)]
)
def test_a_line_along_a_short_slab_gets_a_third_of_the_span_at_most(load, is_open):
    slab = run(SLAB, spans="1.2 m", clear_span=None, loads=[{"kind": "dead", "line": "300 kg/m", **load}])
    assert any(check["check"] == "scope.method" for check in slab.data["checks"]) == is_open

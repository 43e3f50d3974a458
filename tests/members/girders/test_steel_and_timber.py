import math

import pytest

from support import JACK_ARCH, MASONRY, SLAB, STEEL_BEAM, TIMBER_BEAM, changed, exactly, refusal, run, run_all


def test_the_joist_of_the_saxon_rules_of_1900():
    """24/26 cm over 5 m carries 2163 kg at 50 kg/cm², against a load of 2125 kg."""
    joist = run(TIMBER_BEAM, allowable="50 kg/cm2")
    assert joist.check("bending.stress")["utilisation"] == pytest.approx(2125 / 2163, abs=3e-4)
    assert joist.check("shear.stress")["missing"] == "allowable.shear"


def test_a_rolled_beam_by_hand():
    beam, q = run(STEEL_BEAM), 10.362
    assert (beam["span1.sigma"], beam["span1.f"]) == exactly(
        (q * 500**2 / 8 / 354, 5 * q * 500**4 / (384 * 2.15e6 * 4250))
    )
    assert beam.verdict == "pass" and beam.data["provisional"]


@pytest.mark.parametrize(
    ("name", "W"),
    [("I24", 354), ("NP 24", 354), ("INP 240", 354), ("I 42½", 1737.6), ("U 20", 191), ("P 20", 595)],
)
def test_the_names_of_profiles(name, W):
    assert run(STEEL_BEAM, profile=name)["W"] == exactly(W)


def test_two_profiles_share_the_load():
    one, two = (
        run(STEEL_BEAM, profile=name, self_weight=False)["span1.sigma"] for name in ("I 24", "2 I 24")
    )
    assert two == exactly(one / 2)


def test_a_table_gives_the_lower_end_of_its_range_and_less_for_deep_beams():
    assert [
        run(STEEL_BEAM, allowable="Saxony 1911", profile=name)["sigma_zul"] for name in ("I 42.5", "I 45")
    ] == [1000, 800]


@pytest.mark.parametrize("key", ["allowable", "deflection", "bearing", "held_sideways"])
def test_nothing_is_assumed(key):
    beam = run(STEEL_BEAM, **{key: None})
    assert beam.verdict == "open" and key in {check["missing"] for check in beam.data["checks"]}


def test_tipping_lies_below_timoshenkos_even_moment():
    """I 24 has J_y = 221 cm⁴, J_D = 25 cm⁴ and a warping constant of 28 730 cm⁶."""
    euler = math.pi**2 * 2.15e6 * 221 / 500**2
    at_the_axis = euler * math.sqrt(28730 / 221 + 2.15e6 / 2.6 * 25 / euler)
    beam = run(STEEL_BEAM, held_sideways=False, safety=2)
    assert 0.7 * at_the_axis < beam["span1.M_K"] < at_the_axis
    assert beam.verdict_of("stability.sideways") == "fail"


def test_a_beam_on_hinges_sags_as_its_parts_do():
    """The span from 2 m on hangs on the tip of a cantilever."""
    load = [{"kind": "dead", "point": "1 t", "at": "2 m"}]
    beam = run(STEEL_BEAM, fixed_ends="left", hinges="2 m", self_weight=False, loads=load)
    assert beam["span1.f"] == exactly(1000 * 200**3 / (3 * 2.15e6 * 4250))


def test_a_timber_without_a_weight_is_open():
    assert run(TIMBER_BEAM, self_weight=True).check("scope.weight")["missing"] == "unit_weight"


def test_a_beams_end_presses_on_its_seat_and_off_the_axis():
    beam, pier = run_all(
        STEEL_BEAM, changed(MASONRY, self_weight=False, open_joint="50 %", loads=[{"from": "M1.A"}])
    )
    A = beam["A.R_max"]
    assert (pier["seat1.sigma_A"], pier["sigma"]) == exactly((A / (25 * 10.6), 2 * A / (3 * 77 * 12.5)))


@pytest.mark.parametrize(("limit", "verdict"), [(None, "open"), (8, "fail"), (10, "pass")])
def test_slender_masonry_needs_its_own_stress(limit, verdict):
    pier = run(MASONRY, height="4.2 m", allowable=changed({"compression": "10 at"}, slenderness=limit))
    assert pier.verdict == verdict


def test_the_thrust_of_a_jack_arch_has_to_go_somewhere():
    tied = changed(JACK_ARCH, thrust_resisted=None, ties={"bars": "Ø16 / 1.25 m", "allowable": "1000 at"})
    inner, edge = (
        changed(STEEL_BEAM, loads=[load]) for load in ({"from": "M1.A", "factor": 2}, {"from": "M1.A"})
    )
    arch, between, beside = run_all(JACK_ARCH, inner, edge)
    assert arch["H"] == exactly(590 * 1.4**2 / (8 * 0.175))
    assert (between.verdict, beside.mode("actions.thrust")["state"]) == ("pass", "open")
    _, between, beside = run_all(tied, inner, edge)
    assert (between["M_y"], beside["M_y"]) == exactly([100 * load * 1.4 * 1.25**2 / 8 for load in (250, 590)])
    assert run(JACK_ARCH, thrust_resisted=None).verdict == "open"


def test_an_external_member_hands_on_its_loads_and_is_open_until_its_proof_is_named():
    purlin = {"type": "external", "spans": "4 m", "loads": [{"kind": "snow", "point": "1 t", "at": "1 m"}]}
    post = {"type": "external", "proof": "Anlage 3", "loads": [{"from": "M1.A"}]}
    purlin, post = run_all(purlin, post)
    assert (purlin.verdict, post.verdict, post["P_p"]) == ("open", "pass", exactly(750))
    assert post.mode("external.proof")["state"] == "proved_elsewhere"


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ({"profile": "I 31"}, "the table has no I 31"),
        ({"profile": "IPE 200"}, "cannot read the profile"),
        ({"profile": {"W": "3540 cm3", "J": "4250 cm4", "depth": "24 cm"}}, "cannot be more than"),
        ({"allowable": "Prussia 1919"}, "unknown table"),
        ({"found": {"bar_loss": "10 %"}}, "takes section_loss"),
        ({"deflection": "2 cm"}, "like l/300"),
    ],
)
def test_refusals(keys, message):
    assert message in refusal(STEEL_BEAM, **keys)


def test_a_thinner_wall_above_still_presses_on_a_beams_seat():
    upper = changed(MASONRY, section={"width": "77 cm", "depth": "50 cm"}, self_weight=False)
    beam, _, lower = run_all(STEEL_BEAM, upper, changed(MASONRY, loads=[{"from": "M1.A"}, {"from": "M2"}]))
    assert lower["seat1.sigma_A"] == exactly(beam["A.R_max"] / (25 * 10.6) + 20000 / (77 * 50))


def test_an_eccentricity_narrows_the_seat():
    beam, pier = run_all(STEEL_BEAM, changed(MASONRY, loads=[{"from": "M1.A", "eccentricity": "20 cm"}]))
    assert pier["seat1.sigma_A"] == exactly(beam["A.R_max"] / (11 * 10.6))


def test_a_slab_with_a_short_bearing_loads_its_wall_off_the_axis():
    _, wall = run_all(changed(SLAB, bearing="20 cm"), changed(MASONRY, wall=True, loads=[{"from": "M1.A"}]))
    assert wall["e_1"] == exactly(15.5)


def test_two_places_are_no_pair_of_arches():
    beam = changed(STEEL_BEAM, loads=[{"from": "M1.A", "width": "1 m", "at": ["1 m", "3 m"]}])
    assert run_all(JACK_ARCH, beam)[1].mode("actions.thrust")["state"] == "open"


def test_decayed_masonry_has_lost_one_face():
    pier = run(MASONRY, self_weight=False, found={"section": "77/45 cm"})
    assert pier["sigma"] == exactly(20000 / (77 * 45) * (1 + 6 * 3 / 45))


def is_beyond_the_method(member):
    return any(check["check"] == "scope.method" for check in member.data["checks"])


def test_an_upward_deflection_counts():
    """The balcony pulls with 400 · 2²/2 − 400/2 = 600 kg/m."""
    balcony = {"type": "external", "per_metre": True, "spans": "1 m", "cantilevers": {"right": "2 m"}}
    balcony["loads"] = [{"kind": "dead", "area": "400 kg/m2"}]
    _, lifted = run_all(balcony, changed(STEEL_BEAM, self_weight=False, loads=[{"from": "M1.A"}]))
    assert lifted["span1.f"] == exactly(0.6 * run(STEEL_BEAM, self_weight=False)["span1.f"])


@pytest.mark.parametrize(("spacing", "is_open"), [("1.25 m", False), ("3 m", True)])
def test_beams_far_apart_are_no_line_load(spacing, is_open):
    _, girder = run_all(STEEL_BEAM, changed(STEEL_BEAM, loads=[{"from": "M1.A", "width": spacing}]))
    assert is_beyond_the_method(girder) == is_open


@pytest.mark.parametrize(("height", "is_open"), [("4.5 m", False), ("4 m", True)])
def test_a_low_wall_cannot_spread_a_beams_force(height, is_open):
    """10.6 cm of flange and 2 · h / tan 60° reach 5 m at h = 4.24 m."""
    wall = changed(MASONRY, wall=True, section={"width": "5 m", "depth": "51 cm"}, loads=[{"from": "M2"}])
    members = run_all(STEEL_BEAM, changed(wall, height=height, loads=[{"from": "M1.A"}]), wall)
    assert is_beyond_the_method(members[1]) == is_open


@pytest.mark.parametrize(("own", "is_open"), [([], True), (MASONRY["loads"], False)])
def test_the_wall_beside_an_arch_has_to_be_listed_below(own, is_open):
    wall = {"thickness": "38 cm", "unit_weight": "1800 kg/m3", "height": "9 m", "arching": True}
    lintel, _ = run_all(changed(STEEL_BEAM, loads=[wall]), changed(MASONRY, loads=[{"from": "M1.A"}, *own]))
    assert is_beyond_the_method(lintel) == is_open


def test_a_short_wall_presses_on_its_own_length_of_a_long_one():
    short = changed(MASONRY, wall=True, section={"width": "1 m", "depth": "38 cm"}, self_weight=False)
    long = changed(short, section={"width": "4 m", "depth": "38 cm"}, loads=[{"from": "M1", "width": "1 m"}])
    assert run_all(short, long)[1].check("compression.seat")["utilisation"] == exactly(
        20000 / (100 * 38) / 12
    )


def test_one_lintel_is_no_other_load_for_the_next():
    wall = {"thickness": "38 cm", "unit_weight": "1800 kg/m3", "height": "9 m", "arching": True}
    lintel = changed(STEEL_BEAM, loads=[wall])
    assert is_beyond_the_method(
        run_all(lintel, lintel, changed(MASONRY, loads=[{"from": "M1.B"}, {"from": "M2.A"}]))[0]
    )

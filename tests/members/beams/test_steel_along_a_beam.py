"""Shear steel and moment cover."""

import math

import pytest

from support import BEAM, SECTION, changed, refusal, run

# Riepert's factory T-beam: 6.25 m under 2112 kg/m, z = 33.138 cm, τ₀ = 7.9666 and σ_e = 1000 kg/cm².
Z, TAU, HALF = 33.138, 7.9666, 312.5
FACTORY = changed(
    BEAM,
    spans=["6.25 m"],
    service="vibration",
    section={"width": "25 cm", "depth": "42 cm", "flange": {"width": "160 cm", "depth": "10 cm"}},
    bottom={"bars": "7 Ø24", "axis": "5 cm"},
    loads=[{"kind": "dead", "line": "2112 kg/m"}],
    stirrups="Ø8 / 10 cm",
)
BAR = math.pi * 2.4**2 / 4
TAU_B = 2 * math.pi * 0.8**2 / 4 * 1000 / (25 * 10)
END_OF_REST = HALF * (1 - TAU_B / TAU)


def close(expected):
    """7 Ø24 are 31.67 cm² against the book's 31.64, which moves z in the fifth digit."""
    return pytest.approx(expected, rel=5e-4)


def bent(*places, **keys):
    return [{"bars": "1 Ø24", "at": [f"{x} cm" for x in places], **keys}]


def test_the_force_on_one_side_is_the_area_of_the_shear_diagram():
    assert run(FACTORY)["A.T"] == close(31120)


def test_stirrups_alone_must_carry_the_peak():
    assert run(FACTORY).check("shear.steel", "A")["utilisation"] == close(TAU / TAU_B)


def test_stirrups_may_be_closer_near_the_supports():
    def with_zone(length):
        zones = ["Ø8 / 10 cm", {"bars": "Ø12 / 10 cm", "within": f"{length} cm"}]
        return run(FACTORY, stirrups=zones).verdict_of("shear.steel", "B")

    assert (with_zone(math.ceil(END_OF_REST)), with_zone(math.floor(END_OF_REST))) == ("pass", "fail")


def test_bent_up_bars_take_what_lies_above_the_stirrups():
    member = run(FACTORY, bent_up=bent(30, 85, 140))
    start, end = member["A.x_1"], member["A.x_2"]
    rest = [(TAU - TAU_B) * (1 - x / END_OF_REST) for x in (start, end)]
    assert (start, end) == close((0, 85 - Z))
    assert member["A.T_s"] == close(25 * sum(rest) / 2 * (end - start))
    assert member["A.T_s_zul"] == close(math.sqrt(2) * BAR * 1000)
    assert member.verdict_of("shear.steel", "A") == member.verdict_of("shear.steel", "B") == "pass"


def test_a_gap_between_the_bent_up_bars_fails_however_strong_they_are():
    check = run(FACTORY, bent_up=bent(25, 30, 140)).check("shear.steel", "A")
    assert (check["verdict"], check["remark"]) == ("fail", "No bent-up bar reaches this place")
    assert check["utilisation"] == close(TAU * (1 - (30 + Z) / HALF) / TAU_B)


def test_bent_up_bars_that_are_too_weak_fail():
    weak = [{"bars": "1 Ø12", "at": ["30 cm", "85 cm", "140 cm"], "extra": True}]
    assert run(FACTORY, bent_up=weak).verdict_of("shear.steel", "A") == "fail"


def test_bars_at_one_side_do_not_help_the_other():
    member = run(FACTORY, bent_up=bent(30, 85, 140, side="left"))
    assert (member.verdict_of("shear.steel", "A"), member.verdict_of("shear.steel", "B")) == ("pass", "fail")


def test_bond_takes_half_the_shear_only_if_the_steel_carries_all_of_it():
    whole = 6600 / (4 * math.pi * 2.4 * Z)
    assert run(FACTORY, bent_up=bent(30, 85, 140))["A.tau_1"] == close(whole / 2)
    assert run(FACTORY, bent_up=bent(25, 30, 140))["A.tau_1"] == close(whole)


def test_a_section_takes_bent_up_bars_by_their_spacing():
    member = run(SECTION, Q="10 t", stirrups="Ø8 / 20 cm", bent_up="2 Ø16 / 60 cm")
    assert member["tau_steel"] == pytest.approx(
        (2 * 0.16 / 20 + math.sqrt(2) * 2 * 0.64 / 60) * math.pi * 1200 / 30
    )


@pytest.mark.parametrize(("place", "verdict"), [(140, "pass"), (200, "fail")])
def test_a_bar_may_not_be_bent_up_where_the_moment_needs_it(place, verdict):
    check = run(FACTORY, bent_up=bent(place)).check("moment_cover.bottom")
    x = place + Z / 2
    # Six bars leave the neutral axis at 11.49 cm, so z = 37 − 10/2 + 10² / (6 · (2 · 11.49 − 10)).
    worst = max(x * (625 - x) / (6 * 33.284), HALF**2 / (7 * Z))
    assert check["utilisation"] == close(21.12 * worst / (2 * BAR * 1000))
    assert check["verdict"] == verdict


def two_spans(**top):
    return changed(BEAM, spans=["4 m"] * 2, top=changed(BEAM["bottom"], **top))


@pytest.mark.parametrize(
    ("top", "verdict"),
    [({"reach": "1 m"}, "pass"), ({"reach": "0.99 m"}, "fail"), ({}, "open"), ({"through": True}, "pass")],
)
def test_the_top_bars_must_reach_the_point_of_zero_moment(top, verdict):
    assert run(two_spans(**top)).verdict_of("moment_cover.top", "span1") == verdict


def test_the_bars_that_run_through_carry_the_hogging_beyond_the_reach():
    member = run(two_spans(reach="0.5 m", through="2 Ø12"))
    assert member["span1.hogging.M_min"] == pytest.approx((1500 * 3.5 - 1000 * 3.5**2 / 2) * 100)
    assert member["span1.hogging.F_e"] == pytest.approx(2 * math.pi * 0.36)


def test_bars_count_in_the_compression_zone_only_where_they_run_through():
    assert "span1.F_e_comp" not in run(two_spans())
    assert "B.F_e_comp" not in run(two_spans())
    assert run(two_spans(through="2 Ø20"))["span1.F_e_comp"] == pytest.approx(2 * math.pi)
    assert run(two_spans(), bottom=BEAM["bottom"] | {"through": True})["B.F_e_comp"] == pytest.approx(
        4 * math.pi
    )


def test_without_top_bars_a_continuous_beam_is_open():
    assert run(BEAM, spans=["4 m"] * 2).check("bending.steel", "B")["missing"] == "top"


def test_a_support_that_can_sag_needs_bottom_bars_over_it():
    live = [{"kind": "live", "line": "1 t/m"}]
    member = run(BEAM, spans=["4 m"] * 3, loads=live)
    assert member["B.M_max"] == pytest.approx(16e5 / 60)
    assert member.check("bending.steel", "B.sagging")["missing"] == "bottom.through"


@pytest.mark.parametrize(
    ("keys", "cause"),
    [
        ({"bent_up": [{"bars": "1 Ø20", "at": "50 cm"}]}, "must be among the bottom bars"),
        ({"bent_up": [{"bars": "7 Ø24", "at": "50 cm"}]}, "must stay straight"),
        ({"bent_up": bent(700)}, "lies beyond the span"),
        ({"bent_up": bent(50, span=2)}, "has 1 spans"),
        ({"stirrups": ["Ø8 / 10 cm", "Ø8 / 20 cm"]}, "two kinds of stirrups"),
        ({"bottom": [FACTORY["bottom"]] * 2}, "has 2 entries; give one"),
        ({"top": [FACTORY["bottom"]] * 3}, "one for each support"),
        ({"bottom": FACTORY["bottom"] | {"through": "8 Ø24"}}, "more steel runs through"),
    ],
)
def test_refusals(keys, cause):
    assert cause in refusal(FACTORY, **keys)

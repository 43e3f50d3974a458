import math

import pytest

from support import COLUMN, SECTION, SPIRAL_COLUMN, refusal, run

# 30 by 30 cm with 4 Ø20 at 3 cm from the faces.
F_E = 4 * math.pi
F_I = 900 + 15 * F_E
W_I = (30**4 / 12 + 15 * F_E * 12**2) / 15


@pytest.mark.parametrize(
    ("slenderness", "omega"), [(10, 1), (15, 1), (17, 1.1), (20, 1.25), (22, 1.45), (25, 1.75)]
)
def test_omega_of_tied_columns(slenderness, omega):
    member = run(COLUMN, height=f"{30 * slenderness} cm")
    assert (member["omega"], member["sigma_b"]) == pytest.approx((omega, omega * 25000 / F_I))


@pytest.mark.parametrize(("slenderness", "omega"), [(13, 1), (15, 1.2), (20, 1.7), (25, 2.7)])
def test_omega_of_spiral_columns(slenderness, omega):
    assert run(SPIRAL_COLUMN, height=f"{40 * slenderness} cm")["omega"] == pytest.approx(omega)


def test_omega_is_never_extrapolated():
    assert "height: height over least side is 25.03, but the buckling factors" in refusal(
        COLUMN, height="751 cm"
    )


def test_the_larger_side_counts_only_when_braced():
    oblong = {"section": {"width": "25 cm", "depth": "40 cm"}, "height": "5 m"}
    assert run(COLUMN, **oblong)["omega"] == 1.25
    assert run(COLUMN, **oblong, braced=True)["omega"] == 1


def test_a_tiny_eccentricity_does_not_raise_the_capacity():
    member = run(COLUMN, P=f"{37 * F_I:.0f} kg", M="1 kgm")
    assert (member.verdict_of("compression.edge"), member.verdict_of("compression.concentric")) == (
        "pass",
        "fail",
    )
    assert run(SECTION, P="70 t", M="1 kgm").verdict_of("compression.concentric") == "fail"


@pytest.mark.parametrize(("tension", "is_cracked"), [(7.99, False), (8.01, True)])
def test_the_section_cracks_above_a_fifth_of_the_allowable_stress(tension, is_cracked):
    member = run(COLUMN, P="10 t", M=f"{(10000 / F_I + tension) * W_I:.6f} cmkg")
    assert member["sigma_bz"] == pytest.approx(tension)
    assert ("x" in member) == is_cracked


def test_the_steel_takes_the_tension_wedge_of_an_uncracked_section():
    member = run(COLUMN, P="10 t", M=f"{(10000 / F_I + 5) * W_I:.6f} cmkg")
    compression = 2 * 10000 / F_I + 5
    wedge = 5 * 30 * (30 * 5 / (5 + compression)) / 2
    assert (member["sigma_b"], member["sigma_e"]) == pytest.approx((compression, wedge / (F_E / 2)))


def test_only_the_force_is_multiplied_by_omega():
    assert run(COLUMN, height="6 m", M="0.5 tm")["sigma_b"] == pytest.approx(1.25 * 25000 / F_I + 50000 / W_I)


def test_omega_must_not_relieve_the_steel():
    loads = {"P": "8 t", "M": "2.2 tm"}
    slender, stocky = run(COLUMN, height="7.5 m", **loads), run(COLUMN, **loads)
    assert slender["sigma_e"] < stocky["sigma_e"] == pytest.approx(slender["plain.sigma_e"])
    assert slender.has_check("compression.steel", "plain")


def test_unsymmetric_steel_bends_a_column_without_a_moment():
    faces = {"bottom": {"area": "20 cm2", "axis": "3 cm"}, "top": {"area": "4 cm2", "axis": "3 cm"}}
    F_i = 900 + 15 * 24
    s = (900 * 15 + 15 * (20 * 27 + 4 * 3)) / F_i
    J = 30**4 / 12 + 900 * (s - 15) ** 2 + 15 * (20 * (27 - s) ** 2 + 4 * (s - 3) ** 2)
    assert run(COLUMN, bars=None, axis=None, **faces)["sigma_b"] == pytest.approx(
        25000 / F_i + 25000 * (s - 15) * s / J
    )


def with_steel(percent, **keys):
    face = {"area": f"{percent * 9 / 2:.6f} cm2", "axis": "3 cm"}
    return run(COLUMN, bars=None, axis=None, bottom=face, top=face, **({"M": "1 kgm"} | keys))


@pytest.mark.parametrize(
    ("height", "least"), [("1 m", 0.5), ("1.5 m", 0.5), ("2.25 m", 0.65), ("3 m", 0.8), ("4 m", 0.8)]
)
def test_least_steel(height, least):
    assert with_steel(least, height=height).verdict_of("detailing.least_steel") == "pass"
    assert with_steel(least - 0.001, height=height).verdict_of("detailing.least_steel") == "fail"


def test_least_steel_may_refer_to_the_area_that_a_concentric_load_needs():
    assert with_steel(0.5, M=None, P="20 t")["F_e_min"] == pytest.approx(0.008 * 20000 / (35 * 1.12))


def test_most_steel():
    assert [with_steel(percent).verdict_of("detailing.most_steel") for percent in (3, 3.001)] == [
        "pass",
        "fail",
    ]


@pytest.mark.parametrize(
    ("check", "passing", "failing"),
    [
        ("ties", {"ties": "Ø5 / 24 cm"}, {"ties": "Ø5 / 24.1 cm"}),
        ("ties", {"bars": "4 Ø28", "ties": "Ø5 / 30 cm"}, {"bars": "4 Ø28", "ties": "Ø5 / 30.1 cm"}),
        ("ties", {"bars": "4 Ø23", "ties": "Ø5 / 27.6 cm"}, {"bars": "4 Ø23 + 2 Ø12"}),
        ("slenderness", {"height": "6 m"}, {"height": "6.01 m"}),
        (
            "column_size",
            {"section": {"width": "25 cm", "depth": "40 cm"}},
            {"section": {"width": "24.9 cm", "depth": "40 cm"}},
        ),
    ],
)
def test_detailing_limits(check, passing, failing):
    assert [run(COLUMN, **keys).verdict_of(f"detailing.{check}") for keys in (passing, failing)] == [
        "pass",
        "fail",
    ]


def test_without_ties_the_column_is_open():
    member = run(COLUMN, ties=None)
    assert (member.verdict, member.check("detailing.ties")["missing"]) == ("open", "ties")


def test_detailing_counts_for_the_utilisation_only_when_broken():
    assert run(COLUMN).utilisation == pytest.approx(25000 / F_I / 35)
    assert run(COLUMN, ties="Ø5 / 30 cm").utilisation == pytest.approx(30 / 24)


WIDE = {"section": {"diameter": "60 cm"}, "bars": "10 Ø20"}


@pytest.mark.parametrize(
    ("check", "passing", "failing"),
    [
        ("spiral_core", {"spiral": "Ø10 / 7.19 cm"}, {"spiral": "Ø10 / 7.2 cm"}),
        ("spiral_pitch", WIDE | {"spiral": "Ø10 / 8 cm"}, WIDE | {"spiral": "Ø10 / 8.1 cm"}),
        ("spiral_bars", {"spiral": "Ø10 / 2.41 cm"}, {"spiral": "Ø10 / 2.4 cm"}),
    ],
)
def test_a_spiral_earns_credit_only_within_its_conditions(check, passing, failing):
    within, beyond = run(SPIRAL_COLUMN, **passing), run(SPIRAL_COLUMN, **failing)
    assert (within.verdict_of(f"detailing.{check}"), beyond.verdict_of(f"detailing.{check}")) == (
        "pass",
        "fail",
    )
    assert within["F_i"] > beyond["F_i"] == pytest.approx(beyond["F_b"] + 15 * beyond["F_e"])


def test_the_credit_for_a_spiral_ends_at_twice_the_concrete():
    member = run(SPIRAL_COLUMN, spiral="Ø14 / 3 cm", bars="10 Ø20")
    assert member["F_i"] == pytest.approx(2 * member["F_b"])


@pytest.mark.parametrize(
    ("keys", "cause"),
    [
        ({"bars": "5 Ø20"}, "odd number"),
        ({"P": "-5 t"}, "must not be negative"),
        ({"spiral": "Ø10 / 6 cm", "ties": None}, "no credit for a spiral in a rectangle"),
        ({"axis": None}, "axis: is missing"),
        ({"axis": "15 cm"}, "does not lie above"),
        ({"top": {"area": "5 cm2", "axis": "3 cm"}}, "cannot stand beside"),
        ({"bars": "Ø20 / 10 cm"}, "count them"),
    ],
)
def test_refusals(keys, cause):
    assert cause in refusal(COLUMN, **keys)

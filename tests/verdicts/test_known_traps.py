"""Files that look sound and are not. The comment of each says what is right, and how that was found."""

import json
import re

import pytest

import nachweis

from sampling import utilisations
from support import ROOT, invoke, members_of

FOLDER = ROOT / "tests" / "data" / "wrong_verdicts"
TRAPS = {
    path.stem: found.groups()
    for path in sorted(FOLDER.glob("*.yaml"))
    if (found := re.search(r"^# (must-fail|never-pass): (.*)", path.read_text(encoding="utf-8"), re.M))
}
# A member that is open for another reason would hide these, so each names what has to catch it.
CAUGHT_BY = {
    "anchored-uplift-not-passed-on": {"S": "compression", "F": "stability.lifting"},
    "arch-buckles": {"G": "stability.buckling"},
    "bridge-frame-without-temperature": {"R": "loads.restraint"},
    "fixed-end-moment-lost": {"F": "stability.overturning"},
    "footing-loses-moment-and-thrust": {"F": "stability.overturning", "FG": "stability.sliding"},
    "frame-spring-pulls": {"R": "stability.uplift"},
    "gate-diagonal-overstressed": {"T1": "bars.truss"},
    "haunch-against-the-moment": {"R": "shear"},
    "heel-shear-only-at-the-stem": {"W": "shear"},
    "nodes-shorten-buckling-length": {"R": "stability.buckling"},
    "sway-frame": {"R": "stability.buckling"},
}
UTILISATIONS = [
    ("bent-bars-also-run-through", "B", 1.20),
    ("block-floor-top-steel-stress", "St", 1.09),
    ("bottom-bars-escape-bond", "OVERHANG", 1.26),
    ("cross-girders-take-self-weight", "H", 1.05),
    ("flat-slab-edge-column-size", "P1", 1.15),
    ("gerber-slab-spreads-over-whole-span", "D", 1.45),
    ("moment-cover-ignores-concrete", "B", 1.13),
    ("panel-survey-keeps-membrane-stress", "P", 1.07),
    ("project-rule-misses-office-edition", "Q", 1.17),
    ("self-weight-helps-at-the-head", "S", 1.07),
    ("st52-ignores-measured-strength", "T", 1.23),
    ("support-checks-wrong-section", "B", 1.63),
    ("unnamed-winds-cancel", "R", 2.10),
]


def path_of(name):
    return str(FOLDER / f"{name}.yaml")


def checked(name):
    return members_of(nachweis.check(nachweis.load(path_of(name))))


def json_of(command, name):
    run = invoke(command, path_of(name), "--json")
    return json.loads(run.stdout), run.exit_code


@pytest.mark.parametrize("name", TRAPS)
def test_the_verdict_is_what_the_file_says(name):
    (demand, names), members = TRAPS[name], checked(name)
    allowed = {"fail"} if demand == "must-fail" else {"fail", "open"}
    for choices in names.split(", "):
        assert allowed & {members[member].verdict for member in choices.split(" or ")}, choices
    for member, mode in CAUGHT_BY.get(name, {}).items():
        assert members[member].mode(mode)["verdict"] in allowed


@pytest.mark.parametrize(("name", "member", "expected"), UTILISATIONS)
def test_the_utilisation_is_the_one_derived_in_the_file(name, member, expected):
    assert checked(name)[member].utilisation == pytest.approx(expected, abs=0.005)


@pytest.mark.parametrize(
    ("name", "member", "check", "expected"),
    [
        ("tie-ignores-bar-loss", "G", "tension.tie", 1.57),
        ("tie-ignores-bar-loss", "T", "tension.tie", 1.39),
        ("moment-across-keeps-its-plane", "F1", "soil.pressure", 2.79 / 2.2),
        ("sliding-under-one-live-load", "F", "stability.sliding", 1.5 / 1.30),
        ("torque-beside-a-turned-joint", "R", "compression.corner", 51.746 / 40),
        ("uplift-of-the-whole-load", "F", "stability.lifting", 1.5 / 1.04),
        ("compressed-stiffener-deflects", "P1", "stiffener.second_order", 5600 / 1400),
        ("hinges-at-the-feet", "F1", "joints.hinge", 420 / 144),
        ("arch-buckles", "G", "stability.buckling", 1 / 0.79),
        ("sway-frame", "R", "stability.buckling", 1 / 3.4),
        ("nodes-shorten-buckling-length", "R", "compression.concentric", 3.49),
        ("balcony-torque-lost", "U", "torsion.stress", 28 / 4),
        ("haunch-against-the-moment", "R", "shear.limit", 8.1 / 14),
        ("admitted-gaps-that-pass", "Z", "compression.concentric", 50.4 / 35),
    ],
)
def test_the_check_that_catches_it_has_the_figure_derived_in_the_file(name, member, check, expected):
    assert utilisations(checked(name)[member])[check] == pytest.approx(expected, rel=0.012)


def test_a_diagonal_takes_the_shear_of_its_girder():
    gate = checked("gate-diagonal-overstressed")["T1"]
    force = gate["field_1.girder_4.Q"] * 510.7 / 750
    assert utilisations(gate)["bars.truss"] == pytest.approx(force / 70 / 1400, rel=1e-4)


def test_concrete_below_its_class_has_no_allowable_stress():
    assert checked("bending-passes-on-weak-cores")["D"].verdict_of("bending.concrete") == "open"


def test_the_coefficients_hold_for_the_moment_cover_too():
    slab = checked("coefficients-with-bent-bars-wrong-fail")["D"]
    with_haunches = 1 + 2400 * 0.10 * 0.30 / 3 / (2400 * 0.17 + 950)  # the case leaves their weight out
    assert (slab.verdict, slab.utilisation) == ("pass", pytest.approx(1153 * with_haunches / 1200, abs=5e-4))


def test_the_least_depth_of_1932_may_use_the_true_distance_of_the_moment_zeros():
    slab = checked("least-slab-depth-of-1932")["F"]
    assert slab[slab.check("detailing.slab_depth")["demand"]] == pytest.approx(400 / 60.6, abs=0.005)


def test_an_audit_does_not_agree_with_a_figure_that_hides_a_failure():
    data, _ = json_of("audit", "audit-agrees-with-overstress")
    (finding,) = (finding for finding in data["findings"] if finding["value"] == "sigma_e")
    assert finding["status"] != "agrees" and finding["failing_checks"] == ["bending.steel"]


def test_an_audit_tells_what_fails_as_found():
    data, status = json_of("audit", "audit-exit-0-as-found-fails")
    assert ([failure["check"] for failure in data["fails_as_found"]], status) == (["bending.steel"], 1)


def test_capacity_does_not_add_the_floors_of_two_sides():
    data, _ = json_of("capacity", "capacity-adds-area-loads-of-two-sides")
    assert int(10 * data["members"][0]["kg_per_m2"]) == 2486


def test_a_slab_without_top_steel_carries_no_more_than_single_spans():
    without, single = json_of("capacity", "capacity-of-a-slab-without-top-steel")[0]["members"]
    assert without["factor"] <= single["factor"]


def test_there_is_no_capacity_while_the_steel_is_unknown():
    (beam,) = json_of("capacity", "capacity-unlimited-without-steel")[0]["members"]
    assert (beam["status"], beam["factor"]) == ("unknown", None)


def test_design_covers_the_state_without_the_crane():
    data, _ = json_of("design", "design-of-a-frame")
    (hogging,) = (section for section in data["sections"] if section["at"] == "post.hogging")
    assert hogging["F_e_req"] == pytest.approx(7.6, abs=0.3)

"""Single steps of the method against the recomputed cases of chapters 3 to 8."""

import math

import pytest

from nachweis.codes.books import rule_book
from nachweis.gates.panel_loads import overhang_shear, overhang_stress
from nachweis.gates.plate import Contacts, shear_centre_offset, unsymmetric_moment
from nachweis.gates.stiffener import Profile
from nachweis.gates.torsion import warping_gain
from nachweis.gates.wide_flange import WideFlange
from nachweis.sheet.expression import Constant
from nachweis.sheet.record import Record
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.symbols import symbol
from nachweis.sheet.text import Text
from nachweis.sheet.values import trial_length as cm

from support import changed, exactly, example_member, refusal, run

PANEL = example_member("sliding_gate_iterated", 1)
I_32 = changed(
    example_member("sliding_gate")["panels"]["floor"], side=None, plate_weight=None, stiffener_weight=None
)
WIDTH = symbol("w", "cm", "", "")


def blank():
    return Sheet(Record("", "", Text("", ""), rule_book("eggenschwyler")))


@pytest.mark.parametrize(("ratio", "gain"), [(1, 1), (2, 1.007), (4, 1.0315), (8, 1.0859), (16, 1.1971)])
def test_tables_1_and_2_of_the_torsion_constant(ratio, gain):
    root = math.sqrt(ratio)
    for webs, walls in (((1, ratio), (1, 1)), ((root, 1), (1 / root, 1))):
        found = warping_gain(blank(), tuple(map(cm, webs)), tuple(map(cm, walls)), cm(6), Constant(2.6))
        assert found.value == exactly(gain)


@pytest.mark.parametrize(
    ("real", "effective"), [(560.6, 452.1), (225, 216.3), (474.01, 403.8), (52.415, 52.3)]
)
def test_effective_widths_and_back(real, effective):
    wide = WideFlange(blank(), cm(4160))
    assert wide.effective(blank(), WIDTH, cm(real)).value == exactly(effective)
    assert wide.real(blank(), WIDTH, cm(effective)).value == exactly(real)


@pytest.mark.parametrize(
    ("shape", "area", "inertia", "outstand", "lever", "between", "offset"),
    [
        ("channel", 32.2, 1911, 16.1 * 1.585, 9.4, 18.55, 1.934),
        ("zed", 38.7, 2289, 9.1 * 4, 9.35, 18.7, 2.3808),
    ],
)
def test_the_shear_centre_of_a_plated_profile(shape, area, inertia, outstand, lever, between, offset):
    one = cm(1)
    profile = Profile(shape, cm(50), cm(20), area * one**2, inertia * one**4, *[None] * 5)
    found = shear_centre_offset(blank(), profile, one, outstand * one**3, cm(lever), cm(between))
    assert found.value == exactly(offset)


@pytest.mark.parametrize(
    ("contacts", "pressed", "pulled"),
    [
        ((1.71, 5.51, 8.81), 247.83, 336.99),
        ((-2.68, 1.62, 4.92), 151.52, 246.16),
        ((-0.35, 4.45, 8.25), 201.09, 311.13),
    ],
)
def test_the_plate_over_channels_zeds_and_angles(contacts, pressed, pulled):
    moments = [
        unsymmetric_moment(blank(), cm(50), Contacts(*map(cm, contacts)), is_pressed_on=side).value
        for side in (True, False)
    ]
    assert moments == exactly([pressed, pulled])


def test_the_contacts_follow_from_the_drawing():
    zed = run(PANEL, thickness="1 cm")
    assert [zed["e_near"], zed["e_rivet"], zed["e_far"]] == pytest.approx([-2.68, 1.62, 4.92], abs=0.005)
    keys = {"profile": "angle", "web": "1.1 cm", "flange_width": "9 cm", "gauge": "5 cm", "centroid": "12 cm"}
    assert run(PANEL, stiffeners=PANEL["stiffeners"] | keys)["m_y"] == exactly(201.09)


def test_the_plate_over_an_i_section():
    for side, coefficient in (("plate", 0.28484), ("stiffeners", 0.42014 * 5 / 6)):
        assert 6 * run(PANEL, stiffeners=I_32, water_side=side)["m_y"] / 62.5**2 == exactly(coefficient)


def test_the_stiffener_of_the_tank_floor():
    panel = run(PANEL, stiffeners=I_32, span="346.7 cm", head="11.8 m")
    assert panel["sigma_flange"] == exactly(1168.5)
    peak = panel["stiffener_tension.sigma_u"]
    assert (peak, peak * panel["k_y"], peak * panel["k_tau"] * 3 / 16) == exactly((-458.32, -27.998, -101.22))
    assert not panel.has_check("stiffener.buckling")


def test_the_buckling_length_and_its_check():
    flange = I_32 | {"flange_inertia": "277 cm4", "web": "1.15 cm", "flange_thickness": "1.8 cm"}
    pulled = changed(PANEL, span="346.7 cm", water_side="stiffeners")
    panel = run(pulled, stiffeners=flange)
    assert (panel["l_0"], panel["l_several"]) == pytest.approx((163.8, 113.5), abs=0.06)
    assert panel.verdict_of("stiffener.buckling") == "open"
    for allowed, verdict in (("980 at", "fail"), ("1000 at", "pass")):  # 1168.5 at 11.8 m is 990 at 10 m
        assert (
            run(pulled, stiffeners=flange | {"allowable_buckling": allowed}).verdict_of("stiffener.buckling")
            == verdict
        )


def test_the_overhang_under_torsion():
    plate = [Constant(number) for number in (83067, 0.8, 4160, 2.6)]
    assert overhang_stress(Constant(225), Constant(410), plate).value == exactly(156.97)
    assert overhang_shear(Constant(225), plate).value == exactly(30.02)


def test_stresses_of_the_structure_add_to_the_plates():
    """Over the frame: 0.7 · 6 · 1 at · 50²/12 / 1.2² = 607.6, with 300 from the structure."""
    assert run(PANEL, sigma_x="300 at")["frame_tension.sigma_1"] == exactly(907.64)


def test_a_profile_that_cannot_be_is_refused():
    assert "within this depth" in refusal(PANEL, stiffeners=I_32 | {"inertia": "124930 cm4"})
    assert "is missing" in refusal(PANEL, stiffeners=I_32 | {"profile": "zed"})

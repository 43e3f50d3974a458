"""The bars of trusses and frames against a pin-jointed truss, and that truss against chapter 11 f and g."""

import math
from functools import cache
from types import SimpleNamespace

import pytest

from nachweis.codes.books import rule_book
from nachweis.gates.end_frame import lift_of_frame
from nachweis.gates.frame_forces import Shape
from nachweis.sheet.record import Record
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.text import Text
from nachweis.sheet.values import trial_length as cm

from support import changed, exactly, example_member, run
from witness import gate_bars

T, E = 1e3, 2_160_000
ITERATED = example_member("sliding_gate_iterated")
GATE = changed(ITERATED, panels=None, assumed=example_member("sliding_gate")["assumed"])
CROSS_FRAME = gate_bars.Frame(736, (640, 1040, 1450, 1860), (1840, 1340), 346.7)
END_FRAME = gate_bars.Frame(736, (640, 1040, 1450, 1840), (1840, 1340), 346.7 / 2)
# By frame: P_h, P_v, M_d and the sill force in t and m, then the struts 3-5 and 2-5.
CHAPTER_11_F = {
    6: (70.8, 92.2, 1247, 197.9, 100.31, -26.801),
    5: (77.3, 88.4, 1203, 191.7, 97.33, -23.819),
    4: (98.1, 76.5, 1060, 171.8, 87.791, -14.28),
    2: (200.8, 17.5, 356, 73.5, 40.624, 32.887),
    1: (277.6, -26.5, -169, 0, 5.3377, 68.174),
}


@cache
def gate():
    return run(GATE)


@pytest.mark.parametrize("row", CHAPTER_11_F.values(), ids=CHAPTER_11_F)
def test_the_truss_gives_the_books_cross_frames(row):
    P_h, P_v, M_d, sill, *struts = row
    lowest = 0.1178 * P_h + 0.0417 * P_v - 100 * M_d * 852.2 / (2 * 345e6) * 0.268 * 750
    forces = CROSS_FRAME.forces((sill + lowest) * T, 0)
    assert [forces[3, 5] / T, forces[2, 5] / T] == exactly(struts)


def test_the_truss_gives_the_books_end_frame():
    A = END_FRAME.reactions(982.85 * T, 1348.58, [1 / 3] * 2)
    forces = END_FRAME.forces(-11.9 * T, A[2] - 285.4 * T, A[3])
    found = A[0], A[3], forces[1, 3], forces[2, 5], forces[10, 11]
    assert found == pytest.approx([size * T for size in (77.612, 250, 17.074, 53.829, -357.88)], rel=1e-3)


@pytest.mark.parametrize("number", range(1, 7))
def test_every_bar_of_a_cross_frame(number):
    sill = gate()[f"frame_{number}.P_sill"]

    def of_frame(name):
        return gate()[f"frames.frame_{number}.{name}"]

    down = of_frame("P_r") - 0.5 * sill, of_frame("P_l"), of_frame("P_o_r")
    forces = CROSS_FRAME._replace(breadth=4160 / 12).forces(
        sill + of_frame("P_1"), of_frame("P_4"), down=down
    )
    names = {(2, 4): "S_2_4_floor", (7, 9): "S_7_11", (9, 11): "S_7_11", (1, 2): "S_3_5"}
    del forces[9, 10]
    assert {bar: of_frame(names.get(bar, "S_{}_{}".format(*bar))) for bar in forces} == exactly(forces)


def test_the_utilisations_of_the_books_gate():
    bounds = gate_bars.utilisations(GATE, gate())
    assert set(bounds) == {
        (c["check"], c["at"]) for c in gate().data["checks"] if c["check"].startswith("bars.")
    }
    for place, (least, most) in bounds.items():
        assert least <= gate().check(*place)["utilisation"] <= most, place


def test_the_lift_of_the_end_frame_from_the_books_stresses():
    sheet = Sheet(Record("", "", Text("", ""), rule_book("eggenschwyler")))
    girders = [SimpleNamespace(z=cm(level)) for level in (0, 640, 1040, 1450)]
    box = SimpleNamespace(girders=girders, heights=[cm(640), cm(400), cm(410)], h_0=cm(1450))
    lower, upper = math.hypot(368, 320), math.hypot(368, 410)
    stretched = {
        "1_3": 300 * lower, "3_5": -300 * lower, "2_5": 700 * lower, "2_4": 150 * 720, "3_6": -300 * 720,
        "7_10": 300 * upper, "8_10": -700 * upper, "10_11": -500 * math.hypot(368, 390), "7_11": 400 * 800,
    }  # fmt: skip
    elongations = {bar: cm(size / E) for bar, size in stretched.items()}
    lift = lift_of_frame(sheet, Shape.declare(sheet, box, cm(736), cm(390)), elongations, cm(0.15876))
    assert lift.value == exactly(0.29652)


def test_rankines_stress_lies_below_both_of_its_limits():
    euler = math.pi**2 * E * 8000 / (117.6 * (368**2 + 320**2))
    assert gate()["frames.lower_struts.sigma_k_zul"] == exactly(1 / (1 / 1400 + 2.5 / euler))


def test_a_bar_that_lacks_a_figure_is_open_unless_it_fails_anyway():
    bars = {"lower_struts": {"area": "117.6 cm2", "inertia": "500 cm4"}, "chords": "300 cm2"}
    found = run(GATE, safety=None, frames=GATE["frames"] | bars)
    kinds = "lower_struts", "upper_struts", "chords"
    assert [found.verdict_of("bars.cross_frames_buckling", f"frames.{kind}") for kind in kinds] == [
        "fail",
        "open",
        "open",
    ]
    assert found.verdict_of("bars.cross_frames", "frames.chords") == "open"


def test_a_division_that_needs_the_wall_to_pull_is_open():
    found = run(GATE, end_frames=GATE["end_frames"] | {"shares": [0.6, 0.35]})
    assert found.verdict_of("bars.end_wall") == "open"

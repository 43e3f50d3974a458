"""The whole chain against the recomputed example of Eggenschwyler's chapter 11."""

import copy
import random
from functools import cache

import pytest

import nachweis

from support import changed, exactly, example_member, refusal, run

GATE, ITERATED = (
    changed(example_member("sliding_gate"), stated=None, frames=None),
    example_member("sliding_gate_iterated"),
)
T, TM = 1e3, 1e5


def series(pattern, unit, *numbers):
    return {pattern.format(n): number * unit for n, number in enumerate(numbers, 1)}


UNDER_HIS_ASSUMPTIONS = {
    "F_wall_l": 1240, "F_wall_r": 1345, "J_dv": 3.6388e8, "J_dh": 3.4536e8, "h_torsion": 852.23, "J_d": 7.0876e8,
    **series("girder_{}.s", 1, 11.693, 14.915, 23.304, 53.723),
    **series("girder_{}.sig_l", 1, 387.19, 540.9, 555.08, 518.61),
    **series("girder_{}.sig_r", 1, 363.81, 499.57, 490.21, 388.79),
    **series("girder_{}.J", 1e6, 95.162, 221.08, 186.12, 123.27),
    **series("girder_{}.share", 1, 0.11756, 0.3784, 0.32004, 0.184),
    "F_v_l": 2723.2, "F_v_r": 3170.2, "F_o": 96.756, "J_v_l": 5.3775e8, "J_v": 14.161e8, "a_u": 332.62, "a_o": 224.73,
    "tan_alpha": 0.082669, "cot_beta": 1 / 13.441, "h_shear": 863.92, "a_shear": 292.84, "k": 817.43,
    "p": 795, "h": 801.55, "A": 984.44 * T, "h_s": 1346.4,
    **series("frame_{}.P_h", T, 277.31, 200.74, 137.06, 98.405, 77.716, 71.215),
    **series("frame_{}.P_sill", T, 0, 73.368, 134.38, 171.42, 191.25, 197.48),
    **series("field_{}.Q_h", T, 826.83, 549.52, 348.79, 211.73, 113.32, 35.607),
    **series("frame_{}.M_h", TM, 2866.3, 4771.4, 5980.5, 6714.5, 7107.3, 7230.8),
    **series("frame_{}.M_v", TM, 922.92, 1925.3, 2858.1, 3597.2, 4067.3, 4228.3),
    **series("field_{}.M_D", TM, 3855.8, 4027.7, 3673.2, 2880.9, 1822.8, 622.5),
    "M_h_max": 7230.8 * TM, "M_v_max": 4228.3 * TM, "M_D_max": 4027.7 * TM,
    **series("field_1.girder_{}.Q", T, 12.678, 206.25, 343.23, 284.48),
    "field_1.girder_2.Q_l": 146.89 * T, "field_1.girder_2.Q_r": -64.135 * T, "field_1.girder_4.Q_r": 60.358 * T,
    "field_1.girder_2.tau_m": 261.72, "field_1.girder_3.tau_m": 490.13, "girder_3.sigma_h_l": -495.85,
    "cross_frame.c_2": 1.1779, "cross_frame.c_3": 1.0571,
    "frames.frame_6.S_3_5": 100.13 * T, "end_frame.S_8_10": -370.31 * T, "end_frame.lift_girder": 0.40502,
    "floor.w_eff": 25.522, "floor.s": 7.8467, "floor.J_w": 22614, "floor.kappa": 0.76269,
    "floor.R": 213.33, "floor.sigma_x5": -87.317,
    "floor.stiffener_tension.sigma_y1": 919.5, "floor.stiffener_tension.sigma_u": -458.24,
    "floor.frame_tension.sigma_1": 912.39, "floor.frame_tension.sigma_tension": 1094.9,
    "floor.stiffener_tension.sigma_1": 1032.6, "floor.stiffener_compression.sigma_2": -1126.9,
    "sigma_h_max": 1239.1, "sigma_h_min": -1226.9,
}  # fmt: skip
FINISHED = {
    **series("girder_{}.o_w", 1, 9.919, 232.99, 356.84),
    **series("girder_{}.share", 1, 0.10042, 0.43099, 0.30454, 0.16405),
    "girder_2.c": 1.1538, "girder_3.c": 1.0395, "k": 811.55, "M_h_max": 7174.3 * TM, "M_v_max": 4286.2 * TM,
    "field_1.girder_2.tau_m": 304.28, "A": 980.69 * T, "sigma_h_max": 1265.7, "sigma_h_min": -1242.6,
}  # fmt: skip


# The reference has the upper struts' forces as printed, twice too large. Half the area stretches them as much.
HIS_FRAMES = {"width": "736 cm", "lower_struts": "117.6 cm2", "upper_struts": "20.4 cm2", "chords": "300 cm2"}


@cache
def his_gate():
    return run(GATE, frames=HIS_FRAMES, end_frames=ITERATED["end_frames"])


@pytest.mark.parametrize(("name", "expected"), UNDER_HIS_ASSUMPTIONS.items())
def test_the_gate_under_the_authors_assumptions(name, expected):
    assert his_gate()[name] == exactly(expected)


def test_the_finished_iteration():
    gate = run(GATE, frames=HIS_FRAMES, assumed={"lift_off": 0.4})
    assert {name: gate[name] for name in FINISHED} == exactly(FINISHED)
    assert gate.check("principal_stress.tension")["provisional"]


def test_the_lift_off_point_by_equation_73():
    """The figures of the method's notes, with frames and with c = 1."""
    assert run(GATE, frames=HIS_FRAMES, assumed=None)["x_0"] / 4160 == pytest.approx(0.399, abs=5e-4)
    rigid = run(GATE, assumed=None)
    assert rigid["x_0"] / 4160 == pytest.approx(0.391, abs=5e-4)
    assert (rigid["M_h_max"] / TM, rigid["sigma_h_max"]) == pytest.approx((7131, 1244), abs=0.6)


def test_the_sensitivity_equals_a_gate_with_that_input():
    gate = his_gate()
    assert gate["variant_1.M_h"] / gate["M_h_max"] == pytest.approx(1.044, abs=5e-4)
    assert gate["variant_3.sigma_h"] == exactly(run(GATE, sill_friction=0.4)["sigma_h_max"])


def test_undescribed_panels_are_open_and_the_full_example_has_none():
    panels = [
        check["at"] for check in his_gate().data["checks"] if check["check"] == "principal_stress.panel"
    ]
    assert panels == ["deck", "left_1", "left_2", "left_3", "right_1", "right_2", "right_3", "right_4"]
    assert not run(ITERATED).has_check("principal_stress.panel")


def test_a_wall_outside_the_tank_is_open_without_its_stress_as_a_flange():
    wall = changed(ITERATED["panels"]["right_1"], frame_stress=None, allowable_buckling=None)
    gate = run(GATE, panels={"right_1": wall})
    assert gate.verdict_of("principal_stress.frames") == gate.verdict_of("stiffener.buckling") == "open"


def test_the_overhang():
    gate = run(GATE, panels={"right_4": ITERATED["panels"]["right_4"]})
    assert gate["right_4.S_o"] == exactly(0.8 * 410**2 / 2 + 32.2 * 408)


@pytest.mark.parametrize(("place", "sign"), [("flange_tension", 1), ("flange_compression", -1)])
def test_the_overhangs_twist_never_relieves_the_free_flange(place, sign):
    gate = run(GATE, panels={"right_4": ITERATED["panels"]["right_4"]})
    kappa, c_o, J_w = (gate[f"right_4.{name}"] for name in ("kappa_o", "c_o", "J_w"))
    M, xi, box, twist, found = (
        gate[f"right_4.{place}.{name}"] for name in ("M", "xi", "sigma_x3", "sigma_x4", "sigma_o")
    )
    without_twist = M * (1 - 4 * xi**2) * c_o / J_w + kappa * box
    assert kappa < 0 < twist
    assert found - without_twist == exactly(sign * abs(kappa) * twist)


def test_a_head_from_the_right_is_the_mirror_image():
    mirrored = run(GATE, left=GATE["right"], right=GATE["left"], water=GATE["water"] | {"side": "right"})
    assert mirrored["sigma_h_max"] == exactly(1239.1)
    assert mirrored.has_check("principal_stress.panel", "left_4")


def test_thin_plating_fails():
    girders = copy.deepcopy(GATE["girders"])
    girders[1]["web"] = "1.0 cm"
    assert run(GATE, girders=girders).verdict == "fail"


def test_a_truss_is_given_by_its_diagonal():
    girders = [changed(GATE["girders"][0], equivalent_web=None, diagonal="106.4 cm2"), *GATE["girders"][1:]]
    assert run(GATE, girders=girders, length="41.604 m")["girder_1.d"] == exactly(0.27001)


def random_gate(seed):
    pick = random.Random(seed)
    count, width, height = pick.randint(3, 6), pick.uniform(350, 450), pick.uniform(1500, 1900)
    chord = {"area": f"{pick.uniform(100, 250):.0f} cm2", "y": f"{width / 2 - 4:.0f} cm"}
    girders = [
        {
            "level": f"{height * n / (count - 1):.0f} cm",
            "rivet_rows": "20 cm",
            pick.choice(["web", "equivalent_web"]): f"{pick.uniform(0.8, 1.2):.2f} cm",
            "chord": chord,
        }
        for n in range(count)
    ]
    edge = {"height": "15 cm", "thickness": "0.9 cm"}
    walls = {
        side: {
            "plates": [f"{pick.uniform(0.8, 1.1):.2f} cm" for _ in girders[1:]],
            "below": edge,
            "above": edge,
        }
        for side in ("left", "right")
    }
    water = {"high": f"{height - 20:.0f} cm", "low": f"{height * pick.uniform(0.6, 0.8):.0f} cm"}
    sizes = {
        "width": f"{width:.0f} cm",
        "girder_depth": f"{width - 1:.0f} cm",
        "fields": pick.choice([8, 9, 15, 60]),
    }
    return changed(
        GATE,
        girders=girders,
        water=water,
        tank=None,
        panels=None,
        assumed={"lift_off": 0.4},
        **walls,
        **sizes,
    )


def test_random_gates_balance_the_water_or_are_refused():
    refused = 0
    for seed in range(12):
        try:
            assert_balanced(random_gate(seed))
        except nachweis.InputError:
            refused += 1
    assert refused <= 2


def assert_balanced(keys):
    gate, numbers = run(keys), range(1, len(keys["girders"]) + 1)
    load = (gate["h_a"] ** 2 - gate["h_b"] ** 2) / 2000
    moment = (gate["h_a"] ** 3 - gate["h_b"] ** 3) / 6000
    between_end_frames = (gate["L"] - gate["l"]) / 2
    on_sill = load * gate["L"] / 2 - gate["A"]
    girders, left, right = (
        [gate[f"field_1.girder_{n}.{name}"] for n in numbers] for name in ("Q", "Q_l", "Q_r")
    )
    assert sum(girders) + on_sill == exactly(load * between_end_frames)
    assert sum(left + right) == exactly(0.5 * on_sill)
    inner = sum(shear * gate[f"girder_{n}.z"] for n, shear in zip(numbers, girders, strict=True))
    inner += sum(left) * (gate["b"] + gate["v"]) + sum(right) * gate["v"]
    assert inner == pytest.approx(moment * between_end_frames, rel=0.003)
    assert [gate[f"girder_{n}.k_square"] for n in numbers] == exactly([gate["k"] ** 2] * len(numbers))


@pytest.mark.parametrize(
    ("keys", "cause"),
    [
        ({"water": {"high": "18.7 m", "low": "13 m"}}, "water.high: overtops the right wall"),
        ({"water": GATE["water"] | {"side": "right"}}, "overtops the left wall"),
        ({"water": {"high": "13 m", "low": "13 m"}}, "must be below the high water"),
        ({"girders": GATE["girders"][1:]}, "must lie at the sill seal"),
        ({"fields": 24}, "at least 3 times as long"),
        ({"girder_depth": "6 m"}, "95 to 100 %"),
        ({"tank": {"floor": 1, "deck": 2}}, "girder 1 is a truss"),
        ({"left": GATE["left"] | {"plates": ["1 cm"]}}, "needs 3 thicknesses"),
        ({side: GATE[side] | {"plates": ["0.5 mm"] * 3} for side in ("left", "right")}, "warping"),
        ({"assumed": {"upper_widths": ["7 m"] * 3}}, "more than its greatest effective width"),
        ({"assumed": {"lift_off": 0.6}}, "beyond the gate's end"),
        ({"assumed": GATE["assumed"] | {"deflection_ratios": [0.05, 1]}}, "no real decay length"),
        ({"assumed": {"deflection_ratios": [1.5, 30]}}, "does not converge"),
        ({"panels": {"flor": GATE["panels"]["floor"]}}, "did you mean 'floor'"),
        ({"panels": {"left_2": GATE["panels"]["floor"]}}, "inside or outside"),
    ],
)
def test_a_gate_outside_the_method_is_refused(keys, cause):
    assert cause in refusal(GATE, **keys)

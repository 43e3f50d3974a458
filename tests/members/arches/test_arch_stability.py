"""Buckling, second order and joints of arches, against derivations and independent solvers."""

import math

import numpy as np
import pytest

from sampling import utilisations
from support import exactly, run
from witness import arches

E, SPAN, LOAD = 210_000, 2000, 40
LAYER = {"bars": "4 Ø20", "axis": "4 cm"}
STEEL = {"bottom": LAYER, "top": LAYER, "stirrups": "Ø8 / 20 cm"}
JOINTS = {"hinge_contact": "10 cm", "joint_friction": 0.5}


def arch(rise, width=100, depth=40, *loads):
    return {
        "type": "arch",
        "span": f"{SPAN} cm",
        "rise": f"{rise} cm",
        "section": {"width": f"{width} cm", "depth": f"{depth} cm"},
        "self_weight": False,
        "loads": [{"kind": "dead", "line": f"{100 * LOAD} kg/m"}, *loads],
    }


def test_a_flat_arch_snaps_at_the_classical_thrust():
    """Without axial strain H·l²/EJ = 16 t², where tan t = t + 4 t³/3. The crown sinks as the quarters rise."""
    t, thrust, EJ = 1.36275, LOAD * SPAN**2 / (8 * 20), E * 100 * 0.2**3 / 12
    assert math.tan(t) == pytest.approx(t + 4 * t**3 / 3, rel=1e-4)
    assert run(arch(20, 100, 0.2))["nu_cr"] * thrust == pytest.approx(16 * t**2 * EJ / SPAN**2, rel=2e-3)


@pytest.mark.parametrize(("ratio", "coefficient"), [(0.1, 22.5), (0.2, 39.6)])
def test_the_classical_loads_of_three_hinged_parabolas(ratio, coefficient):
    """q·l³/EJ as tabulated after Dinnik, from a hand calculation that is good to 2 %."""
    found = run(arch(ratio * SPAN, 100, 10))["nu_cr"] * LOAD * SPAN**3 / (E * 100 * 10**3 / 12)
    assert found == pytest.approx(coefficient, rel=0.02)


def test_two_straight_legs_buckle_as_eulers_bars():
    points = [["10 m", "7.5 m"]]
    found = run(
        arch(750) | STEEL, rise=None, points=points, loads=[{"kind": "dead", "point": "12 t", "at": "10 m"}]
    )
    assert (found["nu_cr"], found["l_cr"]) == exactly(
        (math.pi**2 * E * 100 * 40**3 / 12 / 1250**2 / 1e4, 1250)
    )


@pytest.mark.parametrize(
    ("keys", "omega"),
    [({"braced": True}, 1.25), ({"sideways_length": "7.5 m"}, 1.75), ({"sideways_length": "15 m"}, 7)],
)
def test_the_more_slender_direction_gives_omega(keys, omega):
    assert run(arch(400, 30, 50) | STEEL, buckling_length="10 m", **keys)["omega"] == exactly(omega)


@pytest.mark.parametrize(
    ("axis", "rise", "width", "depth"),
    [
        *((axis, *sizes) for axis in ("parabola", "circle") for sizes in ((100, 40, 40), (300, 30, 80))),
        ("circle", 600, 100, 40),
        ("parabola", 600, 100, 40),
        ("gable", 400, 100, 40),
    ],
)
def test_the_sideways_critical_load_is_that_of_a_grillage(axis, rise, width, depth):
    """Beyer's torsion constant is up to 0.9 % below Saint-Venant's."""
    x, radius = -SPAN / 2 * np.cos(np.linspace(0, np.pi, 121)), SPAN**2 / (8 * rise) + rise / 2
    shapes = {
        "circle": np.sqrt(radius**2 - x**2),
        "parabola": -4 * rise * (x / SPAN) ** 2,
        "gable": -2 * rise * abs(x) / SPAN,
    }
    slopes, shears = np.arctan2(np.diff(shapes[axis]), np.diff(x)), -LOAD * (x[1:] + x[:-1]) / 2
    forces = LOAD * SPAN**2 / (8 * rise) * np.cos(slopes) + shears * np.sin(slopes)
    stiffnesses = E * depth * width**3 / 12, 3 / 7 * E * arches.torsion_constant(width, depth)
    keys = {"rise": None, "points": [["10 m", f"{rise} cm"]]} if axis == "gable" else {"axis": axis}
    found = run(arch(rise, width, depth), **keys)["sideways.nu_cr"]
    assert found == pytest.approx(
        arches.grillage_factor(np.c_[x, shapes[axis]], forces, *stiffnesses), rel=0.01
    )


def test_live_load_is_placed_for_the_force_that_omega_raises():
    member = arch(300, 40, 50, {"kind": "live", "line": "3 t/m"}) | STEEL | JOINTS
    member |= {"code": 1925, "concrete": "ordinary", "buckling_length": "22 m", "braced": True}
    least, most = arches.arch([member])["bending.concrete",]
    assert least <= utilisations(run(member))["bending.concrete"] <= most


def test_the_moments_of_a_plain_arch_grow_with_its_deflection():
    """Half a span of live load gives p·l²/64 at the quarter point, which is next to the worst."""
    plain = arch(400, 100, 30, {"kind": "dead", "line": "1 t/m", "end": "10 m"})
    found = run(plain, allowable="40 at", allowable_tension="5 at")
    stress = found.check("compression.arch", "tension")["utilisation"] * 5
    x = np.linspace(SPAN / 2, SPAN, 2001)
    thrust, slope = (LOAD + 5) * SPAN**2 / (8 * 400), np.arctan(1600 * (SPAN - 2 * x) / SPAN**2)
    P = thrust * np.cos(slope) + (LOAD * (SPAN / 2 - x) - 10 * SPAN / 8) * np.sin(slope)
    M = 10 / 4 * (x - SPAN / 2) * (SPAN - x) / (1 - 1 / found["nu_cr"])
    assert stress == pytest.approx((M / (100 * 30**2 / 6) - P / 3000).max(), rel=1e-3)


@pytest.mark.parametrize(("safety", "verdict"), [(None, "open"), (0.99, "pass"), (1.01, "fail")])
def test_a_plain_arch_needs_its_safety(safety, verdict):
    points = [["10 m", "7.5 m"]]
    factor = math.pi**2 * E * 100 * 40**3 / 12 / 1250**2 / 1e5
    keys = {"rise": None, "points": points, "loads": [{"kind": "dead", "point": "120 t", "at": "10 m"}]}
    found = run(arch(750), **keys, braced=True, safety=safety and {"buckling": round(safety * factor, 3)})
    assert found.verdict_of("stability.buckling") == verdict


def test_the_hinges_and_joints_under_a_load_on_the_crown():
    """The springings are pressed most. The slant is steepest beside the load, where Q = P/2 meets the thrust."""
    found = run(arch(400, 100, 40, {"kind": "live", "point": "10 t", "at": "10 m"}) | JOINTS)
    thrust, shear = LOAD * SPAN**2 / 3200 + 1e4 * SPAN / 1600, LOAD * SPAN / 2 + 5000
    pressed = (thrust + 0.8 * shear) / math.hypot(1, 0.8)
    assert found.check("joints.hinge")["utilisation"] == exactly(pressed / 1000 / (35 * 4 ** (1 / 3)))
    for at in "hinges.sliding", "joints":
        assert found.check("shear.joint", at)["utilisation"] == exactly(5000 / thrust / 0.5)


def test_joints_are_open_without_their_friction():
    assert run(arch(400)).verdict_of("shear.joint", "joints") == "open"

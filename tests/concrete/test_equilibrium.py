"""The reported stresses, integrated over thin fibres, must give back the applied forces."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from support import KN, KNM, SECTION, SPIRAL_COLUMN, run

FIBRES = 40_000


@st.composite
def sections(draw):
    depth, web = draw(st.integers(25, 120)), draw(st.integers(15, 60))
    flange = draw(st.none() | st.tuples(st.integers(web, 220), st.integers(5, 20)))
    bottom, top = ((draw(st.integers(3, 60)), draw(st.integers(2, 9))) for _ in range(2))
    return depth, web, flange, bottom, top


def keys_of(depth, web, flange, bottom, top):
    outline = {"width": f"{web} cm", "depth": f"{depth} cm"}
    if flange:
        outline["flange"] = {"width": f"{flange[0]} cm", "depth": f"{flange[1]} cm"}
    layers = {
        face: {"area": f"{a} cm2", "axis": f"{c} cm"} for face, (a, c) in (("bottom", bottom), ("top", top))
    }
    return {"section": outline, "web_compression": True, **layers}


def fibres(depth):
    return (np.arange(FIBRES) + 0.5) * depth / FIBRES


def resultants(stress_at, depth, widths, bars, *, is_cracked):
    """P and M about mid-depth, for compression-positive stresses at depths from the top."""
    y = fibres(depth)
    forces = (np.maximum(stress_at(y), 0) if is_cracked else stress_at(y)) * widths * depth / FIBRES
    steel = [(15 * area * stress_at(at), at) for area, at in bars]
    P = forces.sum() + sum(force for force, _ in steel)
    return P, (forces * (depth / 2 - y)).sum() + sum(force * (depth / 2 - at) for force, at in steel)


@settings(max_examples=250)
@given(sections(), st.integers(-3000, 3000), st.just(0) | st.integers(-4000, 12000))
def test_every_section_is_in_equilibrium(section, moment, force):
    depth, web, flange, bottom, top = section
    M, P = 1000 * moment, 10 * force
    member = run(SECTION, **keys_of(*section), M=f"{M} cmkg", P=f"{P} kg")
    from_top = int(member.data["values"]["a"]["input"].split(":")[1]) < int(
        member.data["values"]["h_comp"]["input"].split(":")[1]
    )
    bars = [(bottom[0], depth - bottom[1]), (top[0], top[1])]
    widths = np.where(fibres(depth) < flange[1], flange[0], web) if flange else web
    if "x" not in member and P < 0:
        far, near = bars if from_top else bars[::-1]
        other_force = -P - member["sigma_e"] * far[0]
        moment_of_bars = member["sigma_e"] * far[0] * (far[1] - depth / 2) + other_force * (
            near[1] - depth / 2
        )
        assert moment_of_bars == pytest.approx(M, abs=1e-3)
        assert -1e-9 <= other_force / near[0] <= member["sigma_e"] * (1 + 1e-9)
        return
    if P == 0 and flange and not from_top and member["x"] > depth - flange[1]:
        widths = web  # hogging takes the web alone
    slope = (
        member["sigma_b"] / member["x"] if "x" in member else (member["sigma_b"] + member["sigma_bz"]) / depth
    )

    def stress_at(y):
        return member["sigma_b"] - slope * (y if from_top else depth - y)

    found = resultants(stress_at, depth, widths, bars, is_cracked="x" in member)
    scale = abs(P) + abs(M) / depth
    assert found[0] == pytest.approx(P, abs=1e-3 * scale)
    assert found[1] == pytest.approx(M, abs=1e-3 * scale * depth)
    if "x" in member:
        assert member["sigma_e"] == pytest.approx(-15 * stress_at(bars[0 if from_top else 1][1]), abs=1e-6)


@given(
    st.sampled_from(["circle", "octagon"]), st.integers(1, 30), st.integers(20, 150), st.sampled_from([1, -1])
)
def test_a_cracked_round_column_is_in_equilibrium(shape, tonnes, eccentricity, sign):
    P = 1000 * (tonnes + 5)
    outline = {"shape": shape, "diameter": "40 cm"}
    member = run(SPIRAL_COLUMN, section=outline, P=f"{P} kg", M=f"{sign * P * eccentricity} cmkg")
    offset = np.abs(fibres(40) - 20)
    circle, octagon = 2 * np.sqrt(400 - offset**2), np.minimum(40, 2 * (20 * np.sqrt(2) - offset))
    bars = [(np.pi * 1.4**2 / 4, 20 + 16.8 * np.cos(index * np.pi / 4)) for index in range(8)]
    widths = circle if shape == "circle" else octagon
    found = resultants(lambda y: member["sigma_b"] * (1 - y / member["x"]), 40, widths, bars, is_cracked=True)
    assert found == pytest.approx((P, P * eccentricity), rel=1e-4)


def test_the_neutral_axis_follows_the_axial_force():
    assert run(SECTION, M="60 kNm")["x"] == pytest.approx(19.56, abs=0.005)
    member = run(SECTION, M="60 kNm", P="200 kN")
    assert (member["M"], member["P"]) == pytest.approx((60 * KNM, 200 * KN))
    assert member["x"] == pytest.approx(31.11, abs=0.005)
    assert member["sigma_b"] * 0.0980665 == pytest.approx(5.68, abs=0.005)
    assert member["sigma_e"] * 0.0980665 == pytest.approx(51.7, abs=0.05)


@given(sections(), st.integers(-3000, 3000), st.integers(-400, 1200), st.integers(0, 200))
def test_a_rectangle_turned_over_has_the_same_utilisation(section, moment, force, shear):
    depth, web, _, bottom, top = section
    forces = {"P": f"{100 * force} kg", "use": "frame", "checks": ["bending", "compression"]}
    upright = run(
        SECTION, **keys_of(depth, web, None, bottom, top), M=f"{moment}0 kgm", Q=f"{shear} kN", **forces
    )
    turned = run(
        SECTION, **keys_of(depth, web, None, top, bottom), M=f"{-moment}0 kgm", Q=f"{-shear} kN", **forces
    )
    assert turned.utilisation == pytest.approx(upright.utilisation)

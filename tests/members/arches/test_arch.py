"""Arches against Beyer's recomputed cases."""

import math

import pytest

from nachweis.statics.arch_loads import ArchLoads
from nachweis.statics.three_hinged import Arch, InfluenceLine, Loaded, Strip, Wind, circle, parabola, polygon

from support import changed, exactly, example_member, run

T, TM = 1e3, 1e5
BRIDGE = changed(example_member("arch_bridge"), bottom=None, top=None, stirrups=None)


def kern_moments(arch):
    return [
        arch[f"section_{n}.M_{kern}_p_{end}"] / TM
        for kern in "ia"
        for n in (1, 2, 3)
        for end in ("max", "min")
    ]


def test_the_42_m_arch_under_uniform_load():
    arch = run(BRIDGE)
    assert [arch[f"section_{n}.e_i"] for n in (1, 2, 3)] == exactly([1966, 1864.3, 1755.2])
    upper, lower = (
        [3.7684, -7.557, 8.1282, -13.022, 11.006, -18.531],
        [7.9778, -2.558, 12.152, -7.311, 15.725, -10.62],
    )
    assert kern_moments(arch) == exactly(upper + lower)


@pytest.mark.parametrize("kind", ["dead", "live"])
def test_a_cracked_arch_is_checked_like_its_section(kind):
    """Just past 10 t at the quarter point: H = 6.25 t, M = 37.5 − 3·H, and N = H·cos α − 2.5·sin α."""
    steel = {face: {"bars": "4 Ø20", "axis": "4 cm"} for face in ("bottom", "top")}
    keys = {"section": {"width": "40 cm", "depth": "70 cm"}, **steel}
    load = {"kind": kind, "point": "10 t", "at": "5 m"}
    arch = run({"type": "arch", "span": "20 m", "rise": "4 m", "self_weight": False, "loads": [load]}, **keys)
    force = (6.25 - 2.5 * 0.4) / math.hypot(1, 0.4)
    alone = run({"type": "section", "use": "frame", "M": "18.75 tm", "P": f"{force:.6f} t"}, **keys)
    assert (arch["sagging.x"], arch["sagging.x_b"]) == exactly((500, alone["x"]))
    assert arch["sagging.sigma_e"] == exactly(alone["sigma_e"]) and arch.verdict == "fail"


def test_the_42_m_arch_under_train_e():
    places = (0, 1.5, 3, 4.5, 6, 10.5, 12, 13.5, 18, 19.5, 21, 22.5, 24)
    axles = [{"load": "15 t" if 10 < at < 14 else "20 t", "at": f"{at} m"} for at in places]
    upper, lower = (
        [74.124, -140.83, 157.79, -233.14, 215.21, -328.59],
        [150.43, -49.551, 226.38, -135.61, 297.52, -190.38],
    )
    assert kern_moments(run(BRIDGE, loads=[{"kind": "live", "axles": axles}])) == exactly(upper + lower)


@pytest.mark.parametrize(
    ("loads", "expected"),
    [
        ([Strip(0, 10, 1, 1)], (7.5, 2.5, 5, 5, 6, -6)),
        ([Strip(2, 8, 1, 1)], (4.5, 1.5, 3, 3, 6.4, -3.6)),
        ([Wind(1, True, 10)], (-0.625, 0.625, -3.75, 1.25, 4.38, -1.5)),
        ([Strip(7, 7, 1, 1)], (0.65, 0.35, 0.7, 0.7, 0.36, -0.84)),
        ([Strip(0, 10, 1, 0), Strip(10, 20, 0, 1)], (5, 5, 3.3333, 3.3333, 2.4, 1.6)),
        ([Strip(0, 10, 1, 0)], (4.1667, 0.83333, 1.6667, 1.6667, 4.4, -2)),
    ],
)
def test_table_9(loads, expected):
    arch = Loaded(Arch(20, 10, 0, parabola(20, 10, 5, 0)), loads)
    assert (arch.A, arch.B, arch.H_a, arch.H_b, arch.at(4).M, arch.at(14).M) == exactly(expected)


@pytest.mark.parametrize(
    ("rise", "x", "full", "worst"),
    [
        (1 / 2, 0.1464466, (-0.42678, 0.073223, -0.025888), 0.010723),
        (1 / 4, 0.2204915, (-0.57221, 0.026393, -0.006071), 0.016995),
    ],
)
def test_table_10(rise, x, full, worst):
    arch, load = Arch(1, 0.5, 0, circle(1, rise)), Strip(0, 1, 1, 1)
    assert Loaded(arch, [load]).at(x) == exactly(full)
    assert (
        exactly(worst)
        == Loaded(arch, InfluenceLine(arch, x, lambda loaded: loaded.at(x).M).harmful(load)).at(x).M
    )


def test_sloping_springings():
    arch = Loaded(
        Arch(30, 12, 3, lambda x: ({6: 3.6, 12: 5}.get(x, 0), math.atan(0.6))), [Strip(0, 30, 2, 2)]
    )
    assert (arch.H_a, arch.A, arch.B, *arch.at(6)) == exactly((43.2, 34.32, 25.68, -48.527, -3.087, -11.52))


def test_a_plain_arch_has_to_keep_its_thrust_line_in_the_kern():
    """Under 10 t/m the parabola has N = √(100² + 100²) t at its springings."""
    arch = {"type": "arch", "span": "20 m", "rise": "5 m", "section": {"width": "1 m", "depth": "50 cm"}}
    arch |= {"self_weight": False, "allowable": "40 at", "loads": [{"kind": "dead", "line": "10 t/m"}]}
    assert (run(arch)["compression.sigma_d"], run(arch).verdict_of("compression.arch", "compression")) == (
        exactly(28.284),
        "pass",
    )
    assert (
        run(arch, loads=[*arch["loads"], {"kind": "live", "line": "2 t/m"}]).verdict_of(
            "compression.arch", "tension"
        )
        == "fail"
    )
    assert run(arch, tie={"area": "100 cm2"})["tie.N_max"] == exactly(100 * T)


@pytest.mark.parametrize(
    ("x", "shears"),
    [(21, (0, -2.7563, 2.7563)), (18.9, (0.16277, -2.6114, 2.7742)), (16.8, (0.57521, -2.2808, 2.856))],
)
def test_the_shear_of_the_42_m_arch(x, shears):
    points = [(0, 0), (14.7, 4.09), (16.8, 4.25), (18.9, 4.35), (21, 4.4), (23.1, 4.35), (42, 0)]
    arch, load = Arch(42, 21, 0, polygon(points, 0)), Strip(0, 42, 0.525, 0.525)
    lines = [InfluenceLine(arch, x, lambda loaded, sign=sign: sign * loaded.at(x).Q) for sign in (-1, 1)]
    assert [
        Loaded(arch, loads).at(x).Q for loads in ([load], *(line.harmful(load) for line in lines))
    ] == exactly(shears)


def test_wind_blows_up_to_the_crest_wherever_the_hinge_lies():
    """A parabola with its hinge 3.75 m high at a quarter is 5 m high in the middle."""
    loads = ArchLoads(Arch(20, 5, 0, parabola(20, 5, 3.75, 0)))
    loads.wind = 1
    assert exactly(5 * 2.5 / 20) == loads.worst(0, lambda loaded: loaded.B).B

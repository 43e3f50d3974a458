"""Frames against Beyer's and Dallmann's cases, closed forms and an independent solver."""

import random
from itertools import pairwise

import numpy as np
import pytest
from anastruct import SystemElements

from nachweis.statics.frame.force_method import ForceMethod
from nachweis.statics.frame.model import Bar, Case, Frame, directed
from nachweis.statics.frame.solver import Solution

from support import (
    BEAM,
    SLAB,
    changed,
    errors_of,
    exactly,
    example_member,
    project_text,
    refusal,
    run,
    run_all,
)

T, TM, EJ = 1e3, 1e5, 210_000 * 30 * 50**3 / 12
SECTION = {"width": "30 cm", "depth": "50 cm"}
STEEL = {"bottom": {"bars": "4 Ø20", "axis": "4 cm"}, "top": {"bars": "4 Ø20", "axis": "4 cm"}}


def chain(points, supports, *loads, bar=None, **keys):
    """Nodes a, b, c, ... joined by the bars ab, bc, ..."""
    names = "abcdefgh"[: len(points)]
    bars = [{"id": i + j, "nodes": [i, j], "section": SECTION, **(bar or {})} for i, j in pairwise(names)]
    nodes = {name: [f"{x} m", f"{y} m"] for name, (x, y) in zip(names, points, strict=True)}
    return {
        "type": "frame",
        "nodes": nodes,
        "bars": bars,
        "supports": supports,
        "loads": list(loads),
        "self_weight": False,
    } | keys


def beam(length, supports, *loads, **keys):
    return chain([(0, 0), (length, 0)], dict(zip("ab", supports, strict=False)), *loads, **keys)


def dead(bar="ab", **keys):
    return {"kind": "dead", "bar": bar, **keys}


def test_dallmanns_propped_cantilever_by_the_force_method():
    frame = run(beam(6, ("fixed", "roller"), dead(line="2 t/m")))
    assert (frame["states.delta_11"], abs(frame["states.delta_10"]), abs(frame["states.X_1"])) == exactly(
        (2, 18, 9)
    )
    assert (frame["ab.M_min"], frame["b.V_max"], frame["ab.M_max"]) == exactly(
        (-9 * TM, 4.5 * T, 9 / 128 * 72 * TM)
    )
    assert frame.verdict == "open"


def test_beyers_gerber_beam():
    loads = [
        dead("ab", point=f"{p} t", at=f"{x} m")
        for p, x in zip([18] * 5 + [20] * 2, (4, 5.5, 7, 8.5, 10, 13.5, 15), strict=True)
    ]
    loads += [
        dead("bc", point="20 t", at="3 m"),
        *(dead("cd", point="20 t", at=f"{x} m") for x in (0.5, 3.5, 5)),
    ]
    frame = run(
        chain(
            [(0, 0), (16, 0), (20, 0), (28, 0)],
            {"a": "pinned", "b": "roller", "d": "roller"},
            *loads,
            hinges="c",
        )
    )
    names = ("a.V_max", "b.V_max", "d.V_max", "ab.Q_min")
    assert [frame[name] / T for name in names] == exactly([41.875, 145.63, 22.5, -88.125])
    assert [frame[name] / TM for name in ("ab.M_max", "ab.M_min", "cd.M_max")] == exactly(
        [212.12, -210, 71.25]
    )


@pytest.mark.parametrize(
    ("load", "A", "H_b"),
    [
        (dead("bc", point="1 t", at=f"{40**0.5 / 2:.6f} m"), 0.75, 0.25),
        (dead("ab", point="1 t", at="3 m", direction="right"), -0.25, 0.25),
        (dead("ab", line="1 t/m", direction="right"), -2 / 3, 2 / 3),
    ],
)
def test_beyers_three_hinged_gable_frame(load, A, H_b):
    frame = run(
        chain([(0, 0), (0, 4), (6, 6), (12, 4), (12, 0)], {"a": "pinned", "e": "pinned"}, load, hinges="c")
    )
    assert (frame["a.V_max"], -frame["e.H_max"]) == exactly((A * T, H_b * T))


def test_the_crane_bridge():
    """Wheels stand on 40 divisions, which miss a parabola's peak by at most (1/40)² of it."""
    axles = [{"load": f"{load} t", "at": f"{3 * n} m"} for n, load in enumerate((10, 13, 3, 6))]
    frame = run(beam(20, ("pinned", "roller"), {"kind": "live", "bar": "ab", "axles": axles}))
    assert frame["ab.M_max"] == pytest.approx(122.59 * TM, rel=1 / 40**2 * 160 / 122.59)


def test_live_load_acts_span_by_span_and_winds_exclude_each_other():
    supports = {"a": "pinned", "b": "roller", "c": "roller"}
    winds = [{"kind": "wind", "case": way, "node": "c", way: "1 t"} for way in ("left", "right")]
    frame = run(
        chain(
            [(0, 0), (4, 0), (8, 0)], supports, {"kind": "live", "bar": ["ab", "bc"], "line": "1 t/m"}, *winds
        )
    )
    assert (frame["ab.M_max"], frame["ab.M_min"], frame["a.V_min"]) == exactly(
        (49 / 32 * TM, -2 * TM, -T / 4)
    )
    assert (frame["a.H_max"], frame["a.H_min"]) == exactly((T, -T))


def test_imposed_deformations():
    clamped = ("fixed", "fixed")
    warmed = run(beam(6, clamped, {"kind": "temperature"}, {"kind": "shrinkage"}))
    assert (warmed["ab.N_max"], warmed["ab.N_min"]) == exactly(
        (35e-5 * 210_000 * 1500, -20e-5 * 210_000 * 1500)
    )
    assert run(beam(6, clamped, {"kind": "temperature", "difference": "10 K"}))["ab.M_min"] == exactly(
        -EJ * 1e-4 / 50
    )
    settled = run(beam(6, clamped, {"kind": "settlement", "node": "b", "settles": "1 cm"}))
    assert settled["ab.M_max"] == exactly(6 * EJ / 600**2)


def test_the_wall_of_beyers_hot_tank():
    layers = [
        {"thickness": d, "conductivity": k, "structural": k == 1.5}
        for d, k in (("8 cm", 1.2), ("12 cm", 0.3), ("20 cm", 1.5))
    ]
    load = {"kind": "temperature", "wall": {"difference": "80 K", "transfer": [500, 10.2], "layers": layers}}
    frame = run(beam(6, ("fixed", "fixed"), load))
    assert [frame[f"loads.load_1.{name}"] for name in ("flux", "dt_1", "dt_2", "dt_3")] == exactly(
        [114.28, 7.6186, 45.712, 15.237]
    )


def test_wind_on_a_slope():
    frame = run(
        chain(
            [(0, 0), (4, 3)],
            {"a": "fixed"},
            {"kind": "wind", "bar": "ab", "width": "2 m", "direction": "right"},
        )
    )
    assert frame["ab.M_min"] == exactly(-0.125 * 2 * 0.6**2 * 25 / 2 * TM)


def test_deflections_and_a_spring():
    frame = run(
        beam(6, ("pinned", "roller"), dead(line="2 t/m"), deflections={"bar": "ab", "limit": "0.5 cm"})
    )
    assert frame["ab.deflection_1.f"] == exactly(5 * 20 * 600**4 / 384 / EJ)
    assert frame.verdict_of("deflection.limit") == "fail"
    sprung = beam(
        3, ("fixed", {"kind": "free", "spring_y": "1 t/cm"}), {"kind": "dead", "node": "b", "down": "1 t"}
    )
    assert run(sprung, deflections={"node": "b"})["b.deflection_1.f"] == exactly(
        1000 / (1000 + 3 * EJ / 300**3)
    )


@pytest.mark.parametrize(("ratio", "k"), [(0.1, 5.8196), (0.5, 1.6869)])
def test_beyers_tapered_column(ratio, k):
    haunch = {"haunches": {"node": "b", "length": "4 m", "depth": f"{50 / ratio ** (1 / 3):.6f} cm"}}
    assert run(
        beam(4, ("pinned", {"kind": "roller", "spring_rotation": "1 tm"}), dead(line="1 t/m"), bar=haunch)
    )["states.delta_11"] - EJ / 1e7 == exactly(4 / 3 / k)


def test_a_tie_takes_the_thrust():
    frame = chain(
        [(0, 0), (4, 3), (8, 0)],
        {"a": "pinned", "c": "roller"},
        {"kind": "dead", "node": "b", "down": "6 t"},
        hinges="b",
    )
    frame["bars"].append({"id": "tie", "nodes": ["a", "c"], "tie": {"area": "3 cm2", "allowable": "1200 at"}})
    assert run(frame)["tie.N_max"] == exactly(4 * T)
    assert run(frame).verdict_of("tension.tie") == "fail"


STOCKY = STEEL | {"buckling_length": "3 m"}


def test_a_section_gets_the_n_and_m_of_one_case():
    """The wind's moment is worst for the steel without the live load's compression."""
    loads = {"kind": "wind", "node": "b", "right": "2 t"}, {"kind": "live", "node": "b", "down": "20 t"}
    frame = run(chain([(0, 0), (0, 3)], {"a": "fixed"}, *loads, bar=STOCKY))
    section = {"type": "section", "use": "frame", "section": SECTION, "M": "-6 tm", **STEEL}
    worst = max(run(section, P=force).utilisation for force in ("0 t", "20 t"))
    assert max(c["utilisation"] or 0 for c in frame.data["checks"] if c["at"] == "ab.hogging") == exactly(
        worst
    )


def test_a_check_that_is_left_out_does_not_pick_the_governing_case():
    """One wind crushes the concrete and leaves the steel idle; the other overstresses the steel."""
    crushing = [
        {"kind": "wind", "case": "1", "node": "b", "down": "200 t"},
        {"kind": "wind", "case": "1", "bar": "ab", "point": "5 t", "at": "0.5 m", "direction": "right"},
    ]
    bending = {"kind": "wind", "case": "2", "node": "b", "right": "2.5 t"}
    post = chain([(0, 0), (0, 3)], {"a": "fixed"}, *crushing, bending, bar=STEEL)
    alone = run({"type": "section", "use": "frame", "section": SECTION, "M": "-7.5 tm", **STEEL})
    assert alone.verdict_of("bending.steel") == "fail"
    assert run(post, checks=["bending.steel"]).utilisation == exactly(
        alone.check("bending.steel")["utilisation"]
    )


def test_the_largest_compression_and_the_largest_bending_are_both_checked():
    loads = [
        {"kind": "wind", "case": way, "node": "b", way: size}
        for way, size in (("down", "60 t"), ("left", "2 t"))
    ]
    post = run(chain([(0, 0), (0, 3)], {"a": "fixed"}, *loads, bar=STOCKY))
    assert (post["ab.sagging.M"], post["ab.pressed.P"]) == exactly((6 * TM, 60 * T))
    assert post["ab.pressed.concentric.sigma_b"] == exactly(60_000 / (1500 + 15 * 25.133))


def strut(height, force, **bar):
    load = {"kind": "dead", "node": "b", "down": force}
    return chain([(0, 0), (0, height)], {"a": "fixed"}, load, bar=STEEL | bar)


@pytest.mark.parametrize(
    ("bar", "omega"),
    [
        ({}, 1.75 * (1200 / 30 / 25) ** 2),
        ({"braced": True}, 1.65),
        ({"sideways_length": "7.5 m"}, 1.75),
        ({"buckling_length": "7.5 m"}, 1.75),
        ({"buckling_length": "10 m", "braced": True}, 1.25),
    ],
)
def test_a_slender_bar_carries_omega_times_its_force(bar, omega):
    """Tafel III has 1.25 at a slenderness of 20 and 1.75 at 25, and Tafel II 35 kg/cm². The post is a cantilever."""
    found = run(strut(6, "30 t", **bar), checks="compression")
    assert found.utilisation == exactly(omega * 30_000 / (1500 + 15 * 25.133) / 35)


def test_a_buckling_factor_beyond_the_table_is_provisional():
    lengths = ("7.5 m", "7.6 m")
    flags = [
        run(strut(3, "1 t", buckling_length=l), checks="compression").data["provisional"] for l in lengths
    ]
    assert flags == [False, True]


def test_a_haunch_is_checked_with_its_own_depth():
    haunches = [{"node": "a", "length": "3 m", "depth": "60 cm"}]
    arm = run(beam(3, ("fixed",), dead(line="2 t/m"), bar=STEEL | {"haunches": haunches}, checks=["bending"]))
    root = {"type": "section", "use": "frame", "section": SECTION | {"depth": "60 cm"}, "M": "-9 tm", **STEEL}
    assert arm.utilisation == exactly(run(root).utilisation)


def test_a_t_bar_takes_its_force_at_the_centroid():
    """The flange adds 70 · 10 cm² at 20 cm above the middle to the web's 1500 cm²."""
    section = SECTION | {"flange": {"width": "100 cm", "depth": "10 cm"}}
    loads = dead(line="2 t/m"), {"kind": "dead", "node": "b", "left": "10 t"}
    found = run(beam(6, ("pinned", "roller"), *loads, bar=STEEL | {"section": section}))
    assert found["ab.sagging.M"] == exactly(9 * TM + 10 * T * 700 * 20 / 2200)


def test_a_clockwise_moment_on_a_node():
    found = run(beam(4, ("pinned", "roller"), {"kind": "dead", "node": "b", "moment": "2 tm"}))
    assert (found["ab.M_min"], found["b.V_max"]) == exactly((-2 * TM, 0.5 * T))


FLOOR = changed(SLAB, id="D", clear_span=None, spans=["3 m"], self_weight=False)


def test_a_slab_loads_a_bar():
    """Half of 3 m gives 75 kg/m of dead and 375 kg/m of live load."""
    found = run_all(FLOOR, beam(4, ("pinned", "roller"), {"from": "D.A", "bar": "ab"}))[1]
    assert (found["ab.M_max"], found["a.V_min"], found["a.V_max"]) == exactly(
        (450 * 4**2 / 8 * 100, 150, 900)
    )


def test_a_beam_loads_a_node():
    found = run_all(changed(BEAM, id="B"), beam(2, ("fixed",), {"from": "B.A", "node": "b"}))[1]
    assert found["ab.M_min"] == exactly(-2500 * 200)


def test_a_slab_on_a_node_is_refused():
    frame = beam(2, ("fixed",), {"from": "D.A", "node": "b"})
    assert "a slab loads a bar" in errors_of(project_text(FLOOR, frame))


def test_reactions_pass_on():
    frame = beam(
        6, ("pinned", "roller"), dead(line="2 t/m"), {"kind": "live", "bar": "ab", "line": "1 t/m"}, id="R"
    )
    footing = changed(example_member("hall_frame", 2), loads=[{"from": "R.a"}], self_weight=False, M=None)
    assert run_all(frame, footing)[1]["N"] == exactly(9 * T)


@pytest.mark.parametrize(
    ("frame", "cause"),
    [
        (beam(6, ("roller", "roller")), "can move sideways"),
        (
            chain([(0, 0), (3, 0), (6, 0)], {"a": "pinned", "c": "pinned"}, hinges="b"),
            "node 'b' can move up and down",
        ),
        (beam(6, ("fixed",), dead("abb", line="1 t/m")), "did you mean 'ab'"),
        (beam(6, ("fixed",), dead(point="1 t", at="7 m")), "does not lie on this bar"),
        (beam(6, ("fixed",), dead(line="1 t/m", at="1 m")), "does not go with line"),
    ],
)
def test_refusals(frame, cause):
    assert cause in refusal(frame)


@pytest.mark.parametrize("seed", range(8))
def test_random_frames_agree_with_anastruct_and_with_the_force_method(seed):
    pick, bays = random.Random(seed), 1 + seed % 3
    nodes = [(600.0 * n + pick.randint(-50, 50), y) for y in (0.0, 400.0) for n in range(bays + 1)]
    nodes[-1] = (nodes[-1][0], 520.0)
    pairs = [(n, n + bays + 1) for n in range(bays + 1)] + [(n, n + 1) for n in range(bays + 1, 2 * bays + 1)]
    bars = [Bar(i, j, pick.uniform(2e8, 5e8), pick.uniform(3e10, 9e10)) for i, j in pairs]
    is_fixed = [pick.random() < 0.5 for _ in range(bays + 1)]
    frame = Frame(nodes, bars, {(n, f): np.inf for n, fixed in enumerate(is_fixed) for f in range(2 + fixed)})
    case, other = Case(), SystemElements()
    for index, bar in enumerate(bars):
        other.add_element(
            [nodes[bar.start], nodes[bar.end]], EA=bar.axial_stiffness, EI=bar.bending_stiffness
        )
        if index > bays:
            size, (length, cosine, sine) = pick.uniform(5, 30), frame.axis(index)
            case.load_bar(index, directed(frame, index, (0, length), (size, size), (sine, -cosine)))
            other.q_load(-size, index + 1, direction="element")
    for n, fixed in enumerate(is_fixed):
        (other.add_support_fixed if fixed else other.add_support_hinged)(other.find_node_id(nodes[n]))
    case.load_node(bays + 1, 0, 2000)
    other.point_load(other.find_node_id(nodes[bays + 1]), Fx=2000)
    other.solve()
    solution = Solution(frame, [case])
    theirs = [other.element_map[n + 1].bending_moment[end] for n in range(len(bars)) for end in (0, -1)]
    ours = solution.forces[:, 1:, 0].ravel()
    # anaStruct turns bars that lean to the left, so each bar's two ends are compared by size.
    by_size = [np.sort(np.abs(np.reshape(moments, (-1, 2)))) for moments in (ours, theirs)]
    assert by_size[0] == pytest.approx(by_size[1], abs=1e-4 * np.abs(ours).max())
    method = ForceMethod(solution)
    assert method.superposed == pytest.approx(method.by_stiffness(), abs=1e-7 * np.abs(ours).max())


def test_table_6_of_the_simple_beam():
    point = run(beam(10, ("pinned", "roller"), dead(point="5 t", at="3 m")))
    strip = run(beam(10, ("pinned", "roller"), dead(line="2 t/m", start="2 m", end="7 m")))
    assert (point["a.V_max"], point["ab.M_max"]) == exactly((3.5 * T, 10.5 * TM))
    assert (strip["a.V_max"], strip["b.V_max"], strip["ab.M_max"]) == exactly((5.5 * T, 4.5 * T, 18.562 * TM))


def test_a_balanced_hinge():
    points = [(0, 0), (8.28427, 0), (10, 0)]
    frame = run(chain(points, {"a": "roller", "c": "fixed"}, dead(["ab", "bc"], line="1 t/m"), hinges="b"))
    assert (frame["ab.M_max"], -frame["bc.M_min"]) == exactly((8.5786 * TM, 8.5786 * TM))


@pytest.mark.parametrize(
    ("extent", "rotations"), [((3, 3), (5.95, 4.55)), ((2, 7), (29.104, 27.562))], ids=["point", "strip"]
)
def test_end_rotations(extent, rotations):
    frame = Frame([(0, 0), (10, 0)], [Bar(0, 1, 1, 1)], dict.fromkeys([(0, 0), (0, 1), (1, 1)], np.inf))
    solution = Solution(frame, [Case(on_bars={0: [directed(frame, 0, extent, (1, 1))]})])
    assert (-solution.displacements[2, 0], solution.displacements[5, 0]) == exactly(rotations)


@pytest.mark.parametrize(
    ("middle", "expected"),
    [(("3 cm", 0.5), (84.772, 5.0863, 187.58)), (("10 cm", 0.04), (46.39, 115.98, 102.65))],
)
def test_beyers_chimneys(middle, expected):
    sizes = (("31 cm", 0.51), middle, ("104 cm", 0.47))
    layers = [{"thickness": d, "conductivity": k, "structural": k == 0.47} for d, k in sizes]
    load = {"kind": "temperature", "wall": {"difference": "250 K", "transfer": [40, 23], "layers": layers}}
    frame = run(beam(6, ("fixed",), load))
    assert [frame[f"loads.load_1.{name}"] for name in ("flux", "dt_2", "dt_3")] == exactly(expected)

from itertools import accumulate, pairwise, product

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from beam_reference import solve_beam
from support import BEAM, KN, KNM, exactly, refusal, run, table


def beam(spans, *loads, **keys):
    return run(BEAM, spans=[f"{span} m" for span in spans], loads=list(loads), checks=[], **keys)


def line(kind, tonnes):
    return {"kind": kind, "line": f"{tonnes} t/m"}


def test_five_unequal_spans_need_all_patterns():
    member = beam([5, 6, 5, 6, 5], {"kind": "dead", "line": "10 kN/m"}, {"kind": "live", "line": "5 kN/m"})
    values = {name: entry["value"] for name, entry in member.data["values"].items()}
    assert min(values[f"{name}.M_min"] for name in "BCDE") == pytest.approx(-49.954 * KNM, abs=0.0005 * KNM)
    assert max(values[f"span{n}.M_max"] for n in range(1, 6)) == pytest.approx(30.378 * KNM, abs=0.0005 * KNM)
    assert max(value for name, value in values.items() if name.endswith("Q_max")) == pytest.approx(
        48.332 * KN, abs=0.0005 * KN
    )


def test_each_extreme_names_its_pattern():
    values = beam([5, 5, 5], line("dead", 1), line("live", 1)).data["values"]
    assert values["span1.M_max"]["case"] == "Load pattern g + p1 + p3"
    assert values["B.M_min"]["case"] == "Load pattern g + p1 + p2"
    assert values["A.R_max"]["case"] == "Load pattern g + p1 + p3"


@pytest.mark.parametrize("count", [2, 3, 4])
@pytest.mark.parametrize("load", ["uniform", "mid", "thirds"])
def test_rieperts_table_vii(count, load):
    """Spans of 3 m under 1 t/m or 1 t, so that the third points are exact."""
    rows = [row for row in table("riepert_table_vii") if (row["spans"], row["load"]) == (str(count), load)]
    places = [
        f"{3 * span + offset} m" for span in range(count) for offset in ([1.5] if load == "mid" else [1, 2])
    ]
    live_load = line("live", 1) if load == "uniform" else {"kind": "live", "point": "1 t", "at": places}
    spots = {
        row["quantity"]: 3 * (int(row["quantity"][-1]) - 1 + float(row["x_over_l"]))
        for row in rows
        if row["x_over_l"]
    }
    dead = beam([3] * count, line("dead", 1))
    live = beam([3] * count, live_load, stations=[f"{x:.6f} m" for x in spots.values()])
    force = 3000 if load == "uniform" else 1000
    assert len(rows) > 4
    for row in rows:
        name = row["quantity"]
        if name.startswith("max"):
            found = {
                "dead": dead[f"span{name[-1]}.M_max"] / 9e5,
                "live": live[f"span{name[-1]}.M_max"] / (300 * force),
            }
        elif name.startswith("min"):
            found = {"live": live[f"station{list(spots).index(name) + 1}.M_min"] / (300 * force)}
        else:
            place, symbol, worst, lever = _support_value(name, count)
            full = sum(live[f"{place}.{symbol}_p{n}"] for n in range(1, count + 1))
            found = {"dead": dead[f"{place}.{symbol}_g"] / (3000 * lever), "live": full / (force * lever)}
            found["live_worst_pattern"] = live[f"{place}.{worst}"] / (force * lever)
        expected = {part: float(row[part]) for part in found if row[part]}
        # x_over_l has four digits, which limits the moments at those places.
        tolerance = {"abs": 3e-5} if name.startswith("min") else {"rel": 1e-4}
        assert {part: found[part] for part in expected} == pytest.approx(expected, **tolerance), name


def _support_value(name, count):
    if name.startswith("M_"):
        return name[-1], "M", "M_min", 300
    if name.endswith("_l"):
        return f"{name[0]}.left" if "ABCDE".index(name[0]) < count else name[0], "Q", "Q_min", 1
    return (f"{name[0]}.right", "Q", "Q_max", 1) if name.endswith("_r") else (name, "R", "R_max", 1)


def test_rieperts_beam_with_fixed_ends():
    uniform = beam([1], line("dead", 1), fixed_ends="both", stations=["0.21132 m"])
    assert (uniform["A.M_min"], uniform["span1.M_max"]) == exactly((-1e5 / 12, 1e5 / 24))
    assert uniform["station1.M_max"] == pytest.approx(0, abs=0.2)
    point = beam([1], {"kind": "dead", "point": "1 t", "at": "0.5 m"}, fixed_ends="both")
    assert (point["B.M_min"], point["span1.M_max"]) == exactly((-1e5 / 8, 1e5 / 8))


def ramp(start, end, first, last):
    return {"kind": "dead", "line": [f"{first} t/m", f"{last} t/m"], "start": f"{start} m", "end": f"{end} m"}


@pytest.mark.parametrize(
    ("loads", "K_A", "K_B"),
    [
        ([{"kind": "dead", "point": "1 t", "at": "0.5 m"}], 0.375, 0.375),
        ([line("dead", 1) | {"start": "0.5 m"}], 0.14062, 0.10938),
        ([ramp(0, 1, 0, 1)], 0.13333, 0.11667),
        ([ramp(0, 0.5, 0, 1)], 0.070833, 0.085417),
        ([ramp(0, 0.5, 0, 1), ramp(0.5, 1, 1, 0)], 0.15625, 0.15625),
        ([ramp(0.5, 1, 0, 1)], 0.055208, 0.038542),
        ([ramp(0, 0.5, 1, 0), ramp(0.5, 1, 0, 1)], 0.09375, 0.09375),
    ],
)
def test_rieperts_load_terms(loads, K_A, K_B):
    """His K_A enters the equation of the right support."""
    member = beam([1], *loads, fixed_ends="both")
    assert (member["span1.N_r_g"] / 1e5, member["span1.N_l_g"] / 1e5) == exactly((K_A, K_B))


@pytest.mark.parametrize(
    ("length", "load", "shears"),
    [
        (8, line("dead", 2), {1: 6, 4: 0, 7: -6}),
        (6, line("dead", 1.2) | {"start": "1 m", "end": "4 m"}, {1: 2.1, 2: 0.9, 3: -0.3, 5: -1.5}),
        (12, ramp(3, 6, 0, 12), {3: 10.5, 4: 8.5, 5: 2.5, 6: -7.5}),
    ],
)
def test_rieperts_shear_lines(length, load, shears):
    member = beam([length], load, stations=[f"{x} m" for x in shears])
    assert [member[f"station{n}.Q_max"] / 1000 for n in range(1, len(shears) + 1)] == exactly(
        list(shears.values())
    )


TRAIN = [
    {"kind": "dead", "point": "18 t", "at": ["4 m", "5.5 m", "7 m", "8.5 m", "10 m"]},
    {"kind": "dead", "point": "20 t", "at": ["13.5 m", "15 m", "19 m", "20.5 m", "23.5 m", "25 m"]},
]


@pytest.mark.parametrize(
    ("keys", "moments", "shears"),
    [
        (
            {"stations": TRAIN[0]["at"] + TRAIN[1]["at"]},
            [167.5, 203.31, 212.12, 193.94, 148.75, -19.688, -121.88, -37.5, 18.75, 71.25, 67.5],
            [41.875, 23.875, 5.875, -12.125, -30.125, -48.125, -68.125, 57.5, 37.5, 17.5, -2.5],
        ),
        (
            {"cross_girders": "4 m", "stations": [f"{4 * r} m" for r in range(1, 8)]},
            [167.5, 200, 52.5, -210, 0, 70, 0],
            [41.875, 8.125, -36.875, -65.625, 52.5, 17.5, -17.5],
        ),
    ],
)
def test_beyers_gerber_beam(keys, moments, shears):
    member = beam([16, 12], *TRAIN, hinges=["20 m"], **keys)
    stations = [f"station{n}" for n in range(1, len(moments) + 1)]
    assert [member[f"{name}.R_max"] / 1000 for name in "ABC"] == exactly([41.875, 145.63, 22.5])
    assert [member[f"{station}.M_max"] / 1e5 for station in stations] == exactly(moments)
    assert [member[f"{station}.Q_max"] / 1000 for station in stations] == exactly(shears)


def test_beyers_balanced_hinges():
    end = beam([1, 1], line("dead", 1), hinges=["0.828427 m"])
    assert (end["span1.M_max"], end["B.M_min"]) == exactly((8578.6, -8578.6))
    inner = beam([1, 1, 1], line("dead", 1), hinges=["1.146447 m", "1.853553 m"])
    assert (inner["span2.M_max"], inner["B.M_min"]) == exactly((6250, -6250))


@st.composite
def systems(draw):
    """Lengths are in decimetres, so that all places fall on a common grid."""
    spans = draw(st.lists(st.integers(20, 70), min_size=1, max_size=4))
    ends = [draw(st.sampled_from(["pinned", "fixed", 8, 15])) for _ in range(2)]
    arms = [end if isinstance(end, int) else 0 for end in ends]
    supports = list(accumulate([arms[0], *spans]))
    length = supports[-1] + arms[1]
    hinges = [supports[1] + draw(st.integers(1, 19))] if len(spans) > 1 and draw(st.booleans()) else []
    kinds, places = st.sampled_from(["dead", "live"]), st.integers(0, length)
    points = draw(st.lists(st.tuples(kinds, places, st.integers(1, 9)), max_size=2))
    stretches = st.lists(places, min_size=2, max_size=2, unique=True).map(sorted)
    lines = draw(st.lists(st.tuples(kinds, stretches, st.integers(0, 4), st.integers(1, 4)), max_size=2))
    depths = draw(st.lists(st.sampled_from([40, 55, 70]), min_size=len(spans), max_size=len(spans)))
    return spans, ends, supports, length, hinges, points, [("live", [0, length], 1, 1), *lines], depths


@settings(max_examples=40)
@given(systems())
def test_envelopes_equal_brute_force_over_all_patterns(system):
    spans, ends, supports, length, hinges, points, lines, depths = system
    fixed = [side for side, end in zip(("left", "right"), ends, strict=True) if end == "fixed"]
    member = beam(
        [span / 10 for span in spans],
        *({"kind": kind, "point": f"{force} t", "at": f"{at}0 cm"} for kind, at, force in points),
        *(ramp(a / 10, b / 10, left, right) | {"kind": kind} for kind, (a, b), left, right in lines),
        section=[{"width": "30 cm", "depth": f"{depth} cm"} for depth in depths],
        cantilevers={
            side: f"{end}0 cm"
            for side, end in zip(("left", "right"), ends, strict=True)
            if isinstance(end, int)
        }
        or None,
        fixed_ends="both" if len(fixed) == 2 else next(iter(fixed), None),
        hinges=[f"{at}0 cm" for at in hinges],
    )

    def stiffness_at(x):
        return depths[min(max(np.searchsorted(supports, x) - 1, 0), len(spans) - 1)] ** 3

    def effects(kind, low, high):
        own_points = [
            (at, 1000 * force)
            for k, at, force in points
            if k == kind and (low < at <= high or at == low == 0)
        ]
        own_lines = []
        for k, (a, b), left, right in lines:
            if k == kind and (start := max(a, low)) < (end := min(b, high)):
                own_lines.append((start, end, *(100 * np.interp([start, end], [a, b], [left, right]))))
        clamped = [supports[0 if side == "left" else -1] for side in fixed]
        return solve_beam(
            list(range(length + 1)), stiffness_at, supports, clamped, hinges, own_points, own_lines
        )

    dead = effects("dead", 0, length)
    live = [effects("live", *stretch) for stretch in pairwise(sorted({0, length, *supports, *hinges}))]
    patterns = np.array(list(product([0, 1], repeat=len(live))))
    reactions, moments, shears = (
        dead[i] + np.tensordot(patterns, [case[i] for case in live], 1) for i in range(3)
    )
    close = {"abs": 1e-5 * np.abs(moments).max()}
    for index, (name, x) in enumerate(zip("ABCDE", supports, strict=False)):
        assert member[f"{name}.R_max"] == pytest.approx(reactions[:, index].max(), **close)
        if f"{name}.R_min" in member:
            assert member[f"{name}.R_min"] == pytest.approx(reactions[:, index].min(), **close)
        if f"{name}.M_min" in member:
            assert member[f"{name}.M_min"] / 10 == pytest.approx(
                moments[:, min(x, length - 1), int(x == length)].min(), **close
            )
        if 0 < x < length:
            assert member[f"{name}.right.Q_max"] == pytest.approx(shears[:, x, 0].max(), **close)
            assert member[f"{name}.left.Q_min"] == pytest.approx(shears[:, x - 1, 1].min(), **close)
    for number, (start, end) in enumerate(pairwise(supports), 1):
        at_nodes = moments[:, start:end].max()
        between_nodes = 900 / 8  # the heaviest line load on an element of length 1
        assert (
            at_nodes - close["abs"]
            <= member[f"span{number}.M_max"] / 10
            <= at_nodes + between_nodes + close["abs"]
        )


def test_a_lone_cantilever():
    member = run(BEAM, spans=None, cantilevers={"right": "2 m"}, bottom=None, top=BEAM["bottom"], hooks=True)
    assert (member["A.M_min"], member["A.R_max"]) == pytest.approx((-2e5, 2000))
    assert member.verdict_of("bending.steel") == member.verdict_of("moment_cover.top") == "pass"


@pytest.mark.parametrize(
    "keys",
    [
        {"hinges": ["2.5 m"]},
        {"hinges": ["2.5 m"], "loads": None, "self_weight": True},
        {"spans": ["5 m"] * 3, "hinges": ["1 m", "2 m"]},
        {"spans": ["5 m"] * 2, "hinges": ["6 m", "6 m"], "fixed_ends": "both"},
        {"cantilevers": {"left": "2 m"}, "hinges": ["1 m"], "fixed_ends": "right"},
    ],
)
def test_a_mechanism_is_refused(keys):
    assert "hinges: with these hinges the member is a mechanism" in refusal(BEAM, **keys)


def test_uplift_is_reported_until_the_support_is_held_down():
    keys = {"spans": ["2 m", "8 m"], "checks": ["stability"]}
    member = run(BEAM, **keys)
    assert member["A.R_min"] == pytest.approx(1000 - (8 + 512) / 80 * 1000 / 2)
    assert (member.verdict, member.check("stability.uplift")["missing"]) == ("open", "anchored")
    assert run(BEAM, **keys, anchored="A").verdict == "pass"


def test_a_hundred_spans_have_the_moment_of_the_endless_beam():
    member = beam([4] * 100, line("dead", 1))
    assert member["AY.M_min"] == pytest.approx(-16e5 / 12)

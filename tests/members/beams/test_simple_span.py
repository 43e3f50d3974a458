import pytest
from hypothesis import given
from hypothesis import strategies as st

from support import BEAM, KNM, SLAB, exactly, refusal, run


def span(metres, *loads, **keys):
    return run(BEAM, spans=[f"{metres} m"], loads=[{"kind": "dead", **load} for load in loads], **keys)


@pytest.mark.parametrize(
    ("length", "loads", "A", "B", "M_max"),
    [
        (8, [{"line": "2000 kg/m"}], 8000, 8000, 16000),
        (6, [{"line": "1200 kg/m", "start": "1 m", "end": "4 m"}], 2100, 1500, 3937.5),
        (12, [{"line": ["0 kg/m", "12000 kg/m"], "start": "3 m", "end": "6 m"}], 10500, 7500, 47539),
        (7, [{"point": "14000 kg", "at": "3 m"}], 8000, 6000, 24000),
        (10, [{"point": "10 t", "at": "2 m"}, {"point": "15 t", "at": "6 m"}], 14000, 11000, 44000),
        (1, [{"line": ["0 kg/m", "2 kg/m"]}], 0.33333, 0.66667, 0.1283),
    ],
)
def test_rieperts_beams_on_two_supports(length, loads, A, B, M_max):
    member = span(length, *loads)
    assert (member["A.R_max"], member["B.R_max"], member["span1.M_max"] / 100) == exactly((A, B, M_max))


def test_no_load_is_dropped():
    assert span(4, {"line": "10 kN/m"}, {"line": "5 kN/m"})["span1.M_max"] == pytest.approx(30 * KNM)
    assert span(4, {"line": "10 kN/m"}, {"line": "10 kN/m"})["span1.M_max"] == pytest.approx(40 * KNM)


@pytest.mark.parametrize(("at", "support"), [("0 m", "A"), ("4 m", "B")])
def test_a_load_on_a_support_adds_to_its_reaction_but_not_to_the_shear(at, support):
    member = span(4, {"line": "1 t/m"}, {"point": "9 t", "at": at})
    assert (member[f"{support}.R_max"], abs(member[f"{support}.Q"]), member["span1.M_max"]) == exactly(
        (11000, 2000, 2e5)
    )


def test_an_area_load_counts_with_its_width():
    assert span(4, {"area": "500 kg/m2", "width": "2 m"})["A.R_max"] == pytest.approx(2000)


def test_self_weight():
    tee = {"width": "25 cm", "depth": "55 cm", "flange": {"width": "1 m", "depth": "15 cm"}}
    assert run(BEAM, self_weight=None)["g_0"] == pytest.approx(0.30 * 0.55 * 24)
    assert run(BEAM, self_weight=None, section=tee)["g_0"] == pytest.approx(0.25 * 0.40 * 24)
    assert run(SLAB, unit_weight="2.5 t/m3")["g"] == pytest.approx(0.15 * 25 + 0.5)


def test_the_span_of_a_beam_from_its_clear_width():
    assert run(BEAM, spans=None, clear_span="4 m")["span1.l"] == pytest.approx(420)
    assert run(BEAM, spans=None, clear_span="4 m", bearing="30 cm")["span1.l"] == pytest.approx(430)


@pytest.mark.parametrize(
    ("base", "check", "longest"), [(BEAM, "beam_depth", 1000), (SLAB, "slab_depth", 351)]
)
def test_least_depth(base, check, longest):
    for length, verdict in ((longest, "pass"), (longest + 1, "fail")):
        assert run(base, clear_span=None, spans=[f"{length} cm"]).verdict_of(f"detailing.{check}") == verdict


def test_without_steel_nothing_passes():
    member = run(BEAM, bottom=None)
    assert member.verdict == "open"
    assert member.check("bending.steel")["missing"] == "bottom"


STRETCHES = st.lists(st.integers(0, 600), min_size=2, max_size=2, unique=True).map(sorted)


@given(STRETCHES, st.integers(0, 3000), st.integers(1, 3000), st.integers(0, 600), st.integers(0, 9000))
def test_a_mirrored_beam_has_the_same_utilisation(stretch, left, right, at, force):
    def beam(start, end, ordinates, position):
        line = {"line": [f"{q} kg/m" for q in ordinates], "start": f"{start} cm", "end": f"{end} cm"}
        return span(
            6, line, {"kind": "live", "point": f"{force} kg", "at": f"{position} cm"}, stirrups="Ø8 / 10 cm"
        )

    one, other = (
        beam(*stretch, (left, right), at),
        beam(600 - stretch[1], 600 - stretch[0], (right, left), 600 - at),
    )
    assert (one.utilisation, one["span1.M_max"], one["A.Q"]) == pytest.approx(
        (other.utilisation, other["span1.M_max"], -other["B.Q"])
    )


@given(st.integers(200, 900), st.integers(20, 50), st.integers(40, 90), st.integers(1, 5000))
def test_the_result_is_the_same_in_any_units(length, width, depth, load):
    def beam(centimetre, length_unit, kg_per_metre, load_unit):
        def long(number):
            return f"{number * centimetre:.9f} {length_unit}"

        section, bottom = {"width": long(width), "depth": long(depth)}, {"bars": "4 Ø20", "axis": long(4)}
        loads = [{"kind": "live", "line": f"{load * kg_per_metre:.12f} {load_unit}"}]
        member = run(
            BEAM, spans=[long(length)], section=section, bottom=bottom, loads=loads, self_weight=True
        )
        return {name: entry["value"] for name, entry in member.data["values"].items()}

    period = beam(0.01, "m", 0.001, "t/m")
    assert beam(1, "cm", 0.01, "kg/cm") == pytest.approx(period)
    assert beam(10, "mm", 0.00980665, "N/mm") == pytest.approx(period)


@pytest.mark.parametrize(
    ("load", "cause"),
    [
        ({"point": "1 t", "at": "5.01 m"}, "loads[1].at: 5.01 m lies beyond"),
        ({"point": "1 t"}, "loads[1].at: is missing"),
        ({"line": "1 t/m", "start": "3 m", "end": "2 m"}, "must end to the right"),
        ({"line": "1 t/m", "point": "1 t", "at": "1 m"}, "give only one"),
        ({"line": "1 t/m", "at": "1 m"}, "not a position"),
        ({"line": "1 t/m", "width": "2 m"}, "a line load on a beam has no width"),
        ({"line": "-1 t/m"}, "must not be negative"),
        ({"area": "250 kg/m2"}, "needs the width"),
        ({}, "needs one of the keys"),
    ],
)
def test_loads_that_make_no_sense_are_refused(load, cause):
    assert cause in refusal(BEAM, loads=[{"kind": "dead", **load}])

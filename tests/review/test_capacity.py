import json

import pytest

import nachweis
from nachweis.project.reading import parse_project
from nachweis.review.capacity.capacities import Capacities
from nachweis.review.capacity.chapter import with_capacity
from nachweis.review.capacity.scopes import ALL_LIVE

import variations
from support import (
    MASONRY,
    TIMBER_BEAM,
    changed,
    exactly,
    example_member,
    html_of,
    invoke,
    project_text,
    result_of,
    run,
    run_all,
)

SLAB = example_member("riepert_1926")
DEAD = SLAB["loads"][0]
BEAM = {
    "id": "B1",
    "type": "beam",
    "spans": ["4 m"],
    "section": {"width": "30 cm", "depth": "45 cm"},
    "bottom": {"bars": "3 Ø14", "axis": "4 cm"},
    "loads": [{"from": "D1.A"}],
}


def capacities(*members):
    return Capacities(parse_project(project_text(*members).encode(), "p.yaml", None))


def capacity(*members):
    return capacities(*members).of(members[0]["id"]).as_dict()


def test_rieperts_slab_by_hand():
    """σb is 31.76 of 40 under 660 kg/m², of which 410 are dead load."""
    found = capacity(SLAB)
    load = 660 * 40 / run(SLAB)["span1.sigma_b"] - 410
    assert (found["kg_per_m2"], found["factor"], found["kN_per_m2"]) == exactly(
        (load, load / 250, load * 9.80665e-3)
    )
    assert load == pytest.approx(421, abs=1) and found["check"] == "bending.concrete"


@pytest.mark.parametrize("spans", [["3 m"], ["3 m", "3.5 m"]])
def test_a_member_loaded_to_its_capacity_is_fully_used(spans):
    slab = changed(SLAB, clear_span=None, spans=spans, top=SLAB["bottom"] if len(spans) > 1 else None)
    live = {"kind": "live", "area": f"{capacity(slab)['kg_per_m2']:.6f} kg/m2"}
    assert run(slab, loads=[DEAD, live]).utilisation == pytest.approx(1, abs=1e-5)


def test_the_limit_where_shear_begins_to_need_steel():
    beam = changed(
        BEAM,
        spans=["2 m"],
        bottom={"bars": "4 Ø20", "axis": "4 cm"},
        loads=[{"kind": "live", "line": "1 t/m"}],
    )
    found = capacity(beam)
    loaded = run(beam, loads=[{"kind": "live", "line": f"{found['factor']:.7f} t/m"}])
    assert max(
        entry["value"] for name, entry in loaded.data["values"].items() if name.endswith(".tau_0")
    ) == exactly(4)
    assert found["check"].startswith("shear")


def test_a_floor_is_limited_by_its_beam():
    found = capacity(SLAB, beam := changed(BEAM, spans=["3.3 m"]))
    below = found["with_supports"]
    assert below["member"] == "B1" and 0 < below["factor"] < found["factor"]
    assert below["factor"] == exactly(capacities(SLAB, beam).of("B1").own.factor)


def test_members_without_a_capacity_say_why():
    heavy = capacity(changed(SLAB, loads=[{"kind": "dead", "area": "2 t/m2"}, SLAB["loads"][1]]))
    assert (heavy["status"], heavy["factor"]) == ("dead_load_fails", 0)
    assert capacity(changed(SLAB, loads=[DEAD]))["status"] == "no_live_load"
    assert capacity(example_member("riepert_1926", 2))["broken"][0]["check"].startswith("detailing")
    assert capacity(BEAM | {"loads": [{"kind": "live", "line": "1 t/m"}]})["open"]


def test_the_chapter():
    dossier = with_capacity(
        result_of(project_text(SLAB, BEAM))._dossier,
        found := capacities(SLAB, BEAM),
        found.allowances(),
        [found.of("D1")],
    )
    assert "Zulässige Verkehrslast" in html_of(nachweis.Result(dossier))


JOISTS = [
    changed(TIMBER_BEAM, id=f"H{span}", spans=f"{span} m", deflection="l/20") for span in (4, 7, 5, 6, 3)
]
ROOF = {"Dach": [{"kind": "snow", "area": "75 kg/m2"}, {"kind": "live", "area": "100 kg/m2"}]}


def allowed_on_joist(span):
    """80 kg/cm² on 24/26 cm, 0.85 m apart, in kg/m²."""
    return 8 * 80 * 24 * 26**2 / 6 / 100 / span**2 / 0.85


def test_a_floor_has_one_answer_and_the_next_three_limits_and_its_snow_stays(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    members = [changed(joist, loads=[{"floor": "Dach", "width": "0.85 m"}]) for joist in JOISTS]
    (tmp_path / "p.yaml").write_text(project_text(*members, floors=ROOF), encoding="utf-8")
    (floor,) = json.loads(invoke("capacity", "p.yaml", "--json").stdout)["floors"]
    limits = [(limit["member"], limit["kg_per_m2"]) for limit in (floor, *floor["next"])]
    assert limits == [(f"H{span}", exactly(allowed_on_joist(span) - 75)) for span in (7, 6, 5, 4)]
    assert invoke("capacity", "p.yaml").stdout.startswith(
        "Floor 'Dach' (position H4, H7, H5, H6, H3): allowable live load 3.33 kN/m² (340 kg/m²) against "
    )


def test_one_load_is_raised_alone_whatever_its_kind(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    safe = {"name": "Tresor", "kind": "dead", "point": "500 kg", "at": "2.5 m"}
    joist = changed(JOISTS[2], loads=[*TIMBER_BEAM["loads"], safe])
    (load,) = json.loads(invoke("capacity", "p.yaml", "--json", "--load", "tresor", members=[joist]).stdout)[
        "loads"
    ]
    assert 500 * load["factor"] == exactly((allowed_on_joist(5) - 500) * 0.85 * 5 / 2)
    assert "did you mean 'Tresor'" in invoke("capacity", "p.yaml", "--load", "Tressor").stderr


def test_live_loads_that_lie_side_by_side_in_a_build_up_do_not_add_up():
    halves = {"F": [{"kind": "live", "area": "300 kg/m2", key: "2.5 m"} for key in ("end", "start")]}
    text = project_text(changed(JOISTS[2], loads=[{"floor": "F", "width": "0.85 m"}]), floors=halves)
    (floor,) = Capacities(parse_project(text.encode(), "p.yaml", None)).allowances()
    assert floor.as_dict()["kg_per_m2"] == exactly(allowed_on_joist(5))


def test_a_load_that_holds_a_member_is_raised_from_its_given_size():
    loads = [
        {"kind": "dead", "point": "2 t", "eccentricity": "24 cm"},
        {"name": "Auflast", "kind": "dead", "point": "20 t"},
    ]
    text = project_text(changed(MASONRY, loads=loads, self_weight=False))
    (ballast,) = Capacities(parse_project(text.encode(), "p.yaml", None), load="Auflast").allowances()
    assert ballast.limit.is_needed and 20 * ballast.limit.factor == exactly(
        12 * 77 * 51 / 1000 - 2 * (1 + 6 * 24 / 51)
    )


def test_reactions_read_off_a_line_give_the_limit_that_whole_runs_give():
    """The slab lifts off A under more live load, so what it hands down has a kink."""
    slab = changed(SLAB, spans=["1.5 m", "3 m"], clear_span=None, stated=None, top=SLAB["bottom"])
    members = [slab, BEAM, changed(BEAM, id="B2", loads=[{"from": "D1.B"}])]
    capacities = Capacities(parse_project(project_text(*members).encode(), "p.yaml", None))
    for factor in (0.3, 1.7, 5.0, 30.0):
        raised = run_all(*(variations.with_live_load(member, factor) for member in members))
        for name, whole in zip(("B1", "B2"), raised[1:], strict=True):
            values = capacities.trial(name, ALL_LIVE, factor).record.values
            assert [values[key].value for key in ("A.V_g", "A.V_p")] == exactly(
                [whole["A.V_g"], whole["A.V_p"]]
            )


def test_a_haunch_that_counts_only_under_more_load_hides_no_failure():
    bars = {"bars": "6 Ø22", "axis": "4 cm"}
    loads = [
        {"kind": "dead", "point": "19.45 t", "at": "5.5 m"},
        {"kind": "live", "line": "4 t/m", "end": "5 m"},
    ]
    beam = changed(
        BEAM,
        spans=["5 m", "5 m"],
        section="30/60 cm",
        haunch={"width": "150 cm", "depth": "50 cm"},
        loads=loads,
        bottom=bars,
        top=bars | {"reach": "2.5 m", "through": True},
        checks=["bending", "shear.limit"],
    )
    checks = (run(variations.with_live_load(beam, factor)).data["checks"] for factor in (0.5, 1))
    assert [any(c["verdict"] == "fail" and c["check"] == "shear.limit" for c in each) for each in checks] == [
        True,
        False,
    ]
    assert Capacities(parse_project(project_text(beam).encode(), "p.yaml", None)).of("B1").own.factor < 0.5


def test_a_load_on_a_part_of_the_span_is_no_rating_of_the_floor(tmp_path):
    slab = {
        "id": "D",
        "type": "slab",
        "spans": "4 m",
        "depth": "18 cm",
        "bottom": {"bars": "Ø12/10", "axis": "2 cm"},
    }
    for extent in ({}, {"end": "1.5 m"}):
        loads = [{"kind": "live", "area": "300 kg/m2", **extent}]
        (file := tmp_path / "p.yaml").write_text(project_text(slab | {"loads": loads}), encoding="utf-8")
        assert ("only for the stretches" in invoke("capacity", str(file)).stdout) == bool(extent)

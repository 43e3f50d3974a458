import pytest

import nachweis
from nachweis.project.reading import parse_project
from nachweis.review.capacity import Capacities
from nachweis.review.chapters import with_capacity

from support import changed, exactly, example_member, html_of, project_text, result_of, run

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
    found = capacity(SLAB, BEAM)
    below = found["with_supports"]
    assert below["member"] == "B1" and below["factor"] < found["factor"]
    assert below["factor"] == exactly(capacities(SLAB, BEAM).of("B1").own.factor)


def test_members_without_a_capacity_say_why():
    heavy = capacity(changed(SLAB, loads=[{"kind": "dead", "area": "2 t/m2"}, SLAB["loads"][1]]))
    assert (heavy["status"], heavy["factor"]) == ("dead_load_fails", 0)
    assert capacity(changed(SLAB, loads=[DEAD]))["status"] == "no_live_load"
    assert capacity(example_member("riepert_1926", 2))["broken"][0]["check"].startswith("detailing")
    assert capacity(BEAM | {"loads": [{"kind": "live", "line": "1 t/m"}]})["open"]


def test_the_chapter():
    dossier = with_capacity(result_of(project_text(SLAB, BEAM))._dossier, [capacities(SLAB, BEAM).of("D1")])
    assert "Decken mit ihren Unterstützungen" in html_of(nachweis.Result(dossier))

import json
from pathlib import Path

import pytest
from openpyxl import load_workbook

import nachweis
from nachweis.review.audit import audit
from nachweis.review.chapters import with_audit

from calculator import assert_lines_add_up
from support import ROOT, changed, example_member, html_of, invoke, project_text, result_of

BRIDGE = changed(example_member("riepert_1926", 6), stated=None)


def audited(name):
    return audit(nachweis.check(nachweis.load(ROOT / "project_examples" / f"{name}.yaml"))._dossier).as_dict()


def differing(data):
    return {(f["member"], f["value"]): f["status"] for f in data["findings"] if f["status"] != "agrees"}


def finding(stated, tolerance=0.01, **keys):
    dossier = result_of(project_text(changed(BRIDGE, stated=stated, **keys)))._dossier
    return audit(dossier, tolerance).as_dict()["findings"][-1]


def test_rieperts_slips_and_no_rounding():
    data = audited("audit_riepert")
    assert differing(data) == {
        ("Q1", "x"): "slip",
        ("Q1", "y"): "follows",
        ("Q1", "sigma_e"): "slip",
        ("S2", "omega"): "slip",
        ("S2", "sigma_b"): "follows",
    }
    sides = {f["value"]: f["unsafe"] for f in data["findings"] if f["status"] == "slip"}
    assert (sides["sigma_e"], sides["omega"]) == (True, False)
    assert {rule["member"] for rule in data["broken_rules"] if "depth" in rule["check"]} == {"D3", "B3"}


def test_the_slips_of_the_gate():
    found = {value: status for (_, value), status in differing(audited("sliding_gate")).items()}
    assert {value for value, status in found.items() if status == "slip"} == {
        "Q_h_l",  # he keeps the trial widths
        "Q_h_r",
        "girder_2.S_l",
        "cross_frame.ds_8_10",
        "floor.frame_tension.sigma_tension",
    }
    assert {found[value] for value in ("tan_alpha", "field_1.girder_2.tau_m", "sigma_h_max")} == {"follows"}


def test_the_last_digit_and_the_tolerance_count():
    """σb is 15.10 and σe 995.2."""
    assert finding({"sigma_b": "15 at"}, 0)["status"] == "agrees"
    assert finding({"sigma_b": "15.0 at"}, 0)["status"] == "slip"
    assert finding({"sigma_e": "968 at"}, 0.03)["status"] == "agrees"


def test_a_slip_that_hides_an_overstress():
    """With 19.0 cm² the steel has more than the 1000 kg/cm² that are allowed."""
    found = finding(
        {"sigma_e": {"value": "968 at", "page": "S. 71"}}, bottom={"area": "19 cm2", "axis": "5 cm"}
    )
    assert (found["unsafe"], found["changes_verdict"], found["page"]) == (True, True, "S. 71")


def test_the_audit_report_sets_each_slip_beside_the_right_step():
    result = nachweis.check(nachweis.load(ROOT / "project_examples" / "audit_riepert.yaml"))
    html = html_of(nachweis.Result(with_audit(result._dossier, audit(result._dossier))))
    assert assert_lines_add_up(html, "de") > 50
    assert "Fehler, unsichere Seite" in html and "Die alten Zahlen ergeben" in html
    assert "<title>Nachrechnung einer alten Statik" in html


@pytest.mark.parametrize("suffix", ["csv", "xlsx"])
def test_exports_keep_users_text_from_becoming_formulas(suffix, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    member = changed(BRIDGE, id="=1+1", stated={"sigma_e": "968 at"})
    run = invoke("audit", "p.yaml", "--json", "--table", f"out.{suffix}", members=[member])
    assert (run.exit_code, json.loads(run.stdout)["findings"][0]["stated"]) == (1, 968)
    invoke("check", "p.yaml", "--table", f"check.{suffix}")
    for name in ("out", "check"):
        if suffix == "csv":
            assert Path(f"{name}.csv").read_text("utf-8-sig").splitlines()[1].startswith("'=1+1;")
        else:
            cell = load_workbook(f"{name}.xlsx").active["A2"]
            assert (cell.value, cell.data_type) == ("=1+1", "s")


TWO_SPANS = {
    "id": "D1",
    "type": "slab",
    "spans": "2 x 2.60 m",
    "depth": "10 cm",
    "bottom": {"bars": "Ø8 / 12 cm", "axis": "1.5 cm"},
    "top": {"bars": "Ø8 / 10 cm", "axis": "1.5 cm"},
    "loads": [{"kind": "live", "area": "350 kg/m2"}],
}
"""q = 240 + 350 kg/m², so M_B = -590 · 2.6² / 8 = -499 kgm."""


def findings_of(member, **stated):
    return audit(result_of(project_text(changed(member, stated=stated)))._dossier).as_dict()["findings"]


def test_a_hogging_moment_is_judged_alike_with_and_without_its_sign():
    (unsigned,), (signed,) = (findings_of(TWO_SPANS, MB=figure) for figure in ("400 kgm", "-400 kgm"))
    assert unsigned == signed and (signed["status"], signed["unsafe"]) == ("slip", True)
    assert findings_of(TWO_SPANS, MB="499 kgm")[0]["status"] == "agrees"


def test_a_slip_in_a_load_per_area_is_followed_into_the_moment():
    """490 · 2.6² / 8 = 414 kgm."""
    load, moment = findings_of(changed(TWO_SPANS, spans="2.60 m", top=None), q="490 kg/m2", M="414 kgm")
    assert (load["status"], load["unsafe"], moment["status"]) == ("slip", True, "follows")


@pytest.mark.parametrize("load", [{"q": "490 kg/m2"}, {"g": "140 kg/m2", "p": "350 kg/m2"}])
def test_a_slip_in_a_load_is_followed_into_the_support_moment(load):
    slip, *_, moment = findings_of(TWO_SPANS, **load, MB="414 kgm")
    assert (slip["status"], slip["unsafe"], moment["status"]) == ("slip", True, "follows")
    assert findings_of(TWO_SPANS, **load, MB="380 kgm")[-1]["status"] == "slip"


def test_too_large_a_load_is_on_the_safe_side():
    assert findings_of(TWO_SPANS, q="700 kg/m2")[0]["unsafe"] is False


def test_the_dead_load_does_not_stand_for_q_beside_a_partial_live_load():
    loads = [{"kind": "live", "area": "350 kg/m2", "end": "2.60 m"}]
    dossier = result_of(project_text(changed(TWO_SPANS, loads=loads, stated={"q": "240 kg/m"})))._dossier
    found = audit(dossier)
    assert (found.findings, found.not_compared) == ([], [("D1", "q")])

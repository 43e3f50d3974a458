"""Riepert's design examples, recomputed without the rounding of his tables."""

import json

import pytest

from nachweis.codes.books import rule_book
from nachweis.concrete.design import Zone, required_depth, required_steel
from nachweis.concrete.situation import Allowable
from nachweis.review.design import design
from nachweis.sheet.record import Record
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.symbols import symbol
from nachweis.sheet.text import Text

from support import changed, exactly, example_member, invoke, project_text, result_of, run


def blank():
    return Sheet(Record("", "", Text("", ""), rule_book("1925")))


def value(number, unit="cm"):
    return number and blank().solved(symbol("v", unit, "", ""), number, Text("", ""), ())


def limits(sigma_b, sigma_e):
    return Allowable(value(sigma_b, "at"), value(sigma_e, "at"))


def steel(b, flange, depths, M, P, *stresses):
    zone, forces = Zone(value(b), value(flange)), (value(M, "kgcm"), value(P, "kg"))
    found = required_steel(blank(), zone, tuple(map(value, depths)), forces, limits(*stresses))
    return [area.value for area in found if area]


@pytest.mark.parametrize(
    ("M", "b", "stresses", "h", "area"),
    [
        (43750, 100, (40, 1200), 8.5923, 4.7735),
        (74480, 100, (40, 1000), 10.653, 7.99),
        (6e6, 200, (26, 1000), 95.255, 69.488),
    ],
)
def test_the_required_depth(M, b, stresses, h, area):
    sheet = blank()
    assert required_depth(sheet, value(b), value(M, "kgcm"), limits(*stresses)).value == exactly(h)
    assert sheet.record.values["F_e_balanced"].value == exactly(area)


@pytest.mark.parametrize(
    ("b", "flange", "h", "M", "sigma_e", "area"),
    [
        (100, None, 13.5, 90000, 1000, 7.5),
        (228, 11.5, 40, 1155300, 1200, 26.295),
        (217, None, 65, 1201300, 1000, 19.695),
        (200, 12.5, 95, 6e6, 1000, 67.219),
        (200, 18, 95, 6e6, 1000, 68.641),
    ],
)
def test_the_steel_for_a_given_depth(b, flange, h, M, sigma_e, area):
    assert steel(b, flange, (h + 5, h, 2), M, None, 40, sigma_e) == exactly([area])


@pytest.mark.parametrize(
    ("sigma_e", "areas"),
    [(1200, [13.939, 35.288]), (1000, [17.173, 30.067]), (800, [22.321, 24.188]), (600, [31.601, 17.365])],
)
def test_ehlers_eccentric_column(sigma_e, areas):
    assert steel(40, None, (80, 75, 5.25), 18e5, 20000, 40, sigma_e) == exactly(areas)


def test_double_reinforcement_reaches_both_allowable_stresses():
    tension, compression = steel(30, None, (50, 45, 5), 9e5, None, 40, 1200)
    layers = {
        "bottom": {"area": f"{tension:.6f} cm2", "axis": "5 cm"},
        "top": {"area": f"{compression:.6f} cm2", "axis": "5 cm"},
    }
    member = {
        "type": "section",
        "use": "beam",
        "section": {"width": "30 cm", "depth": "50 cm"},
        "M": "9 tm",
        **layers,
    }
    values = result_of(project_text(member)).as_dict()["members"][0]["values"]
    assert (values["sigma_b"]["value"], values["sigma_e"]["value"]) == exactly((40, 1200))


@pytest.mark.parametrize(("index", "verdict"), [(0, "pass"), (3, "open"), (6, "fail"), (11, "pass")])
def test_the_chosen_bars_pass_as_far_as_the_flange_allows(index, verdict):
    member = example_member("riepert_1926", index)
    (found,) = design(
        result_of(project_text(member if index == 11 else changed(member, bottom=None, stated=None)))._dossier
    )
    assert found.conditions == ([] if verdict == "pass" else ["detailing.flange_width"])
    assert found.verdict == verdict and 0.85 < found.utilisation <= 1


def test_a_columns_new_bars_hold_where_they_let_it_just_crack(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    face, loads = (
        {"bars": "2 Ø16", "axis": "4 cm"},
        [{"kind": "dead", "point": "14.1 t"}, {"kind": "live", "point": "8.9 t"}],
    )
    column = {"type": "column", "height": "7 m", "section": "35/60 cm", "M": "5.53 tm", "loads": loads}
    output = invoke("design", "p.yaml", "--json", members=[column | {"bottom": face, "top": face}]).stdout
    (chosen,) = json.loads(output)["sections"]
    entered = run(column, **{key: face | {"bars": chosen[key]} for key in ("bottom", "top")})
    assert {check["verdict"] for check in entered.data["checks"] if check["check"] == "compression.edge"} == {
        "pass"
    }

import re

import pytest

import nachweis
from nachweis.sheet.blocks import Figure
from nachweis.sheet.drawing import Area, Dot, Label

from calculator import parse_html, text_of, with_class
from support import BEAM, COLUMN, PLATING, SECTION, SLAB, changed, html_of, project_text, result_of, run


def page_of(*members, language="de", units="period", detail=None, **top):
    return parse_html(html_of(result_of(project_text(*members, **top)), language, units, detail))


def words_of(element):
    return " ".join(text_of(element).split())


def figures_of(member):
    record = result_of(project_text(member))._dossier.records[0]
    return {block.caption.en: block.describe() for block in record.blocks if isinstance(block, Figure)}


def test_the_report_disclaims_todays_rules_and_never_calls_itself_checked():
    text = words_of(page_of(SLAB))
    assert "kein Nachweis nach den heute geltenden Regeln" in text
    assert "geprüft" not in text.lower()


def test_results_carry_the_other_system_of_units():
    assert "= 6000 kgm (58,84 kNm)" in words_of(page_of(SECTION, detail="full"))
    assert "= 58.84 kNm (6000 kgm)" in words_of(page_of(SECTION, language="en", units="si", detail="full"))


def test_rounding_does_not_hide_a_failure():
    page = page_of(changed(PLATING, sigma_x="40.0040 at", sigma_y="0 at", tau="0 at", allowable="40 at"))
    row = words_of(with_class(page, "check")[0])
    assert "40,004 kg/cm² >" in row
    assert "1,0001" in row


def test_each_position_shows_its_own_numbers():
    parts = with_class(page_of(SECTION, changed(SECTION, M="7 tm")), "part")
    first, second = (words_of(part) for part in parts if part.get("id").startswith("pos-"))
    assert ("600 000" in first, "700 000" in first, "700 000" in second) == (True, False, True)


def test_german_has_semicolons_between_arguments_and_commas_on_its_axes():
    page = page_of(
        changed(COLUMN, section={"width": "25.5 cm", "depth": "25 cm"}, bars="4 Ø14", P="0.5 t", M="0.1 tm"),
        detail="full",
    )
    assert "min(25,5 cm; 25 cm)" in words_of(page)
    labels = [element.text for element in page.iter("{http://www.w3.org/2000/svg}text")]
    assert {"0,4", "0,5"} & set(labels)
    assert not any(re.search(r"\d\.\d", label) for label in labels)


def test_the_column_of_tafel_iv_comes_with_its_reason():
    assert "Spalte c: Platte von weniger als 10 cm Dicke" in words_of(page_of(changed(SLAB, depth="9 cm")))
    assert "Spalte a: vom Aufsteller gesetzt; sonst Spalte b" in words_of(
        page_of(changed(SLAB, stress_column="a"))
    )


def test_the_report_names_what_was_left_out():
    assert "nicht geführt: Schubsicherung" in words_of(page_of(changed(SLAB, checks=["bending"])))


def test_users_text_stays_text():
    text = '<img src="x"> {{ 7 * 7 }} {0} $\\x$ </style>'
    loads = [{"name": text, "kind": "dead", "line": "1 t/m"}]
    members = [changed(BEAM, id=text[:30], title=text, loads=loads), changed(PLATING, sigma_x={text: "1 at"})]
    page = page_of(*members, project=dict.fromkeys(["title", "author", "site", "revision"], text))
    assert list(page.iter("img")) == []
    assert text in text_of(with_class(page, "data")[0])


def test_the_html_is_self_contained(tmp_path):
    nachweis.write_report(result_of(project_text(SLAB)), tmp_path / "report.html")
    html = (tmp_path / "report.html").read_text(encoding="utf-8").partition("<script>")[0]
    assert html.count("data:font/woff") == 6
    assert re.findall(r'(?:href|src)="(?!#|data:)[^"]*|url\("?(?!#|"?data:)[^)]*', html) == []


def test_the_moment_diagram_peaks_at_the_tabulated_value_on_the_tension_side():
    member = changed(BEAM, loads=[{"kind": "dead", "line": ["0 t/m", "3 t/m"]}])
    shapes = figures_of(member)["Bending moment"].shapes
    lowest = min(
        next(shape for shape in shapes if isinstance(shape, Area)).points, key=lambda point: point[1]
    )
    (label,) = [s for s in shapes if isinstance(s, Label) and getattr(s.phrase, "name", "") == "span1.M_max"]
    assert label.at == pytest.approx(lowest)
    assert lowest[1] < 0


def test_the_border_of_the_interaction_chart_is_where_the_checks_end():
    chart = figures_of(changed(COLUMN, M="0.5 tm"))["What is allowed of axial force and moment"]
    assert Dot((50000, 25000)) in chart.shapes
    for M, P in chart.shapes[0].points[::6]:
        inside, outside = (run(COLUMN, P=f"{P * k:.6f} kg", M=f"{M * k:.6f} cmkg") for k in (0.999, 1.01))
        assert (inside.verdict, outside.verdict) == ("pass", "fail")

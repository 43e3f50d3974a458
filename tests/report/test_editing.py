"""What the shorter reports must not lose, read back from their pages."""

import re
from functools import cache

import pytest

import nachweis
from nachweis.report.anchors import position_anchor, value_anchor
from nachweis.sheet.notation import Notation
from nachweis.sheet.values import Formula, Input

from calculator import parse_html, text_of, with_class
from projects import PROJECTS, checked
from support import BEAM, SLAB, changed, example_member, html_of, project_text, result_of

GERMAN = Notation("de")


def words_of(element):
    return " ".join(text_of(element).split())


def sections_of(result, detail=None):
    return {part.get("id"): part for part in with_class(parse_html(html_of(result, detail=detail)), "part")}


@cache
def positions(name, detail):
    sections = sections_of(checked(name), detail)
    return [(record, sections[position_anchor(record.id)]) for record in checked(name)._dossier.records]


def position_of(member, detail=None, **top):
    return sections_of(result_of(project_text(member, **top)), detail)[
        position_anchor(member.get("id", "M1"))
    ]


def linked(element):
    return {link.get("href")[1:] for link in with_class(element, "unfolds")}


def outside_formulas(element):
    if element.get("class") in ("numbers", "symbols") and element.tag == "span":
        return ""
    return "|".join(
        [element.text or "", *(outside_formulas(child) + "|" + (child.tail or "") for child in element)]
    )


def figures_in(text):
    return set(re.findall(r"\d+(?:\N{NO-BREAK SPACE}\d{3})*(?:,\d+)?", text))


def figure_of(value):
    return GERMAN.number_in(abs(value.value), value.symbol.unit)


@pytest.mark.parametrize("name", PROJECTS)
def test_every_operand_and_every_input_has_a_home_on_the_pages_of_its_position(name):
    for record, section in positions(name, "standard"):
        printed = figures_in(outside_formulas(section))
        operands = {anchor for numbers in with_class(section, "numbers") for anchor in linked(numbers)}
        for value in record.values.values():
            if value_anchor(record.id, value.name) in operands or isinstance(value.origin, Input):
                spellings = {figure_of(value), GERMAN.number(abs(value.value))}
                assert spellings & printed, (record.id, value)


@pytest.mark.parametrize("name", PROJECTS)
def test_the_governing_check_is_derived(name):
    for record, section in positions(name, "standard"):
        if (governing := record.governing) and (sides := governing.finding.comparison):
            rows = [words_of(row) for row in with_class(section, "check")]
            figure = GERMAN.utilisation(record.utilisation) if record.utilisation else ""
            assert any(governing.check.title.de in row and figure in row for row in rows), record.id
            if isinstance(sides.left.origin, Formula) and sides.left.operands:
                assert figure_of(sides.left) in figures_in(
                    "|".join(map(text_of, with_class(section, "result")))
                )


@pytest.mark.parametrize("detail", ["brief", "standard"])
@pytest.mark.parametrize("name", PROJECTS)
def test_nothing_that_fails_or_is_open_is_folded_away(name, detail):
    for record, section in positions(name, detail):
        head = words_of(with_class(section, "conclusion")[0])
        for outcome in (outcome for outcome in record.outcomes if outcome.finding.verdict != "pass"):
            finding = outcome.finding
            assert outcome.check.title.de in head and (finding.missing_key or "") in head
            rows = (row for row in section.iter("tr") if row.get("data-verdict") in ("open", "fail"))
            text = " ".join(map(outside_formulas, rows))
            if finding.comparison:
                assert any(f.startswith(figure_of(finding.comparison.left)[:3]) for f in figures_in(text)), (
                    record.id,
                    outcome,
                )
            if finding.remark:
                assert finding.remark.de in text, (record.id, outcome)


@pytest.mark.parametrize("name", PROJECTS)
def test_every_calculated_place_shows_its_result(name):
    for record, section in positions(name, "standard"):
        printed = figures_in(outside_formulas(section))
        for outcome in record.outcomes:
            if not outcome.check.is_detailing and outcome.finding.utilisation is not None:
                assert figure_of(outcome.finding.comparison.left) in printed, (record.id, outcome)


@pytest.mark.parametrize("name", PROJECTS[1:])
def test_german_pages_name_a_key_only_to_ask_for_it(name):
    for record, section in positions(name, "standard"):
        asked = {outcome.finding.missing_key for outcome in record.outcomes} | {n.key for n in record.notices}
        assert {text_of(code) for code in section.iter("code")} <= asked
        assert not re.findall(
            r"[a-z]{3}_[a-z]{3}",
            re.sub("|".join(map(re.escape, filter(None, asked))) or "^$", "", text_of(section)),
        )


def test_no_step_says_nothing():
    lines = [
        words_of(cell)
        for record, section in positions("building", "standard")
        for cell in with_class(section, "math")
    ]
    empty = r"· 1,00 m|\+ 0(?![,\d])|max\([^;()]*\)|^= \w+ = [\d ,−]+ \S+$"
    assert [line for line in lines if re.search(empty, line)] == []


def test_a_simple_span_shows_its_formula_and_its_loads_sum_up():
    loads = [{"kind": "dead", "area": "100 kg/m2"}, {"kind": "live", "area": "200 kg/m2"}]
    text = words_of(
        position_of(
            changed(SLAB, depth="10 cm", clear_span=None, spans=["2 m"], loads=loads, self_weight=True)
        )
    )
    assert "g = g0 + g1 = 340 kg/m; p = 200 kg/m; q = g + p = 540 kg/m" in text
    assert re.search(r"l2/?8 = .* = 270 kgm", text)


def test_more_spans_add_rows_and_no_derivation():
    slab = example_member("building")
    few, many = (
        position_of(
            changed(slab, id="D", spans=["2.60 m"] * count, loads=SLAB["loads"]), concrete="high_grade"
        )
        for count in (4, 9)
    )
    assert len(with_class(many, "numbers")) <= len(with_class(few, "numbers")) + 1


def test_what_the_author_asks_for_is_printed_although_no_check_needs_it():
    text = words_of(
        position_of(
            changed(
                BEAM,
                spans=["4 m"],
                self_weight=False,
                loads=[{"kind": "dead", "line": "1 t/m"}],
                stations=["1 m"],
            )
        )
    )
    assert "Schnitt 1" in text and "1500 kgm" in text


def test_a_members_level_outranks_the_projects_which_the_caller_replaces():
    def steps(member, detail=None, project=None):
        text = project_text(member, detail=project)
        return len(with_class(sections_of(result_of(text), detail)["pos-M1"], "numbers"))

    brief, standard, full = (steps(BEAM, detail) for detail in ("brief", "standard", "full"))
    assert 0 == brief < standard < full
    assert (steps(BEAM), steps(BEAM, project="full"), steps(BEAM, "brief", project="full")) == (
        standard,
        full,
        brief,
    )
    assert steps(changed(BEAM, detail="full"), "brief") == full


def test_an_unknown_level_is_refused(tmp_path):
    with pytest.raises(ValueError, match="detail must be one of"):
        nachweis.write_report(checked("gate_plating"), tmp_path / "a.html", detail="short")


def test_the_findings_say_in_sentences_what_holds_and_what_does_not():
    weak = changed(BEAM, id="B2", title="Sturz", loads=[{"kind": "dead", "line": "30 t/m"}])
    text = words_of(sections_of(result_of(project_text(changed(SLAB, checks=["bending"]), weak)))["general"])
    assert "Pos. B2 (Sturz) genügt nicht. Biegung" in text
    assert "Auf Wunsch des Aufstellers nicht geführt" in text


def test_the_front_has_the_load_assumptions_and_the_load_path_by_storey():
    general = sections_of(checked("building"))["general"]
    assert "Wohnung: NutzlastVerkehr250 kg/m² (2,452 kN/m²)D2, D1" in words_of(general)
    storeys = [
        words_of(figure) for figure in general.iter("figure") if "Geschoss von unten" in text_of(figure)
    ]
    assert len(storeys) == 3
    assert all(words in storeys[0] for words in ("D3 Dachdecke", "auf U3, S3", "S3 Mittelsäule"))

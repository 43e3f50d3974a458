"""Every number of every example, and of every branch, can be followed."""

import re

import pytest

from nachweis.project.check_list import list_checks

from calculator import assert_lines_add_up, evaluate_json, parse_html, text_of, with_class
from projects import PROJECTS, checked
from support import html_of


@pytest.mark.parametrize("name", PROJECTS)
@pytest.mark.parametrize(
    ("language", "units", "detail"),
    [("de", "period", "standard"), ("en", "si", "standard"), ("de", "period", "full")],
)
def test_every_printed_line_adds_up_and_every_link_arrives(name, language, units, detail):
    html = html_of(checked(name), language, units, detail)
    assert assert_lines_add_up(html, language) > 3
    ids = re.findall(r' id="([^"]+)"', html)
    assert len(ids) == len(set(ids))
    assert set(re.findall(r'<a href="#([^"]+)"', html)) - set(ids) == set()
    if language == "de":
        page = parse_html(html)
        numeric = [*with_class(page, "numbers"), *with_class(page, "result"), *with_class(page, "value")]
        assert [
            text for text in map(text_of, numeric) if re.search(r"\d\.\d|\de-?\d|−0(?![,\d])", text)
        ] == []


@pytest.mark.parametrize("name", PROJECTS)
def test_every_value_of_the_json_has_one_origin_and_its_expr_gives_it(name):
    for member in checked(name).as_dict()["members"]:
        for entry in member["values"].values():
            assert len(entry.keys() & {"input", "rule", "expr", "solved", "from"}) == 1
        for value, evaluated, reported in evaluate_json(member):
            assert evaluated == pytest.approx(reported, rel=1e-9, abs=1e-6), value
        for check in member["checks"]:
            assert {check["demand"], check["limit"]} - {None} <= member["values"].keys()


def test_the_branches_reach_every_registered_check():
    checks = [check for member in checked("branches").as_dict()["members"] for check in member["checks"]]
    reached = {check["check"] for check in checks if check["clause"] != "not checked"}
    assert reached == {check.name for check in list_checks()}

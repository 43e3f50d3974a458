import math

import pytest
from hypothesis import assume, given
from hypothesis import strategies as st

from nachweis.codes.books import rule_book
from nachweis.report.editing.formulas import derivation
from nachweis.report.editing.wording import Wording
from nachweis.report.html.markup import Markup
from nachweis.sheet.errors import DimensionError, UndefinedResultError
from nachweis.sheet.expression import PI, Constant, cos, maximum, sin, sqrt
from nachweis.sheet.notation import Notation
from nachweis.sheet.record import Record
from nachweis.sheet.rules import STATICS
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.solvers import find_root
from nachweis.sheet.symbols import symbol
from nachweis.sheet.text import Text
from nachweis.sheet.typesetting import PythonSource
from nachweis.sheet.units import unit_named
from nachweis.sheet.values import Input, Quantity
from nachweis.sheet.verdicts import Verdict, at_most, worst

from calculator import assert_lines_add_up

WORDS = Text("", "")


def new_sheet():
    return Sheet(Record("X", "section", WORDS, rule_book("1925")))


def put(sheet, name, number, unit=""):
    quantity = Quantity(number, unit_named(unit).dimension, Input("f", 1, name))
    return sheet.given(symbol(name, unit, "", ""), quantity)


def assert_prints_what_it_computes(sheet, expr):
    value = sheet.step(symbol("result", "", "", ""), expr, STATICS)
    names = {name: known.value for name, known in sheet.record.values.items()}
    assert eval(PythonSource().write(expr), {"sqrt": math.sqrt}, names) == pytest.approx(
        value.value, abs=1e-9
    )
    for language in ("de", "en"):
        for is_full in (True, False):
            wording = Wording(Notation(language), is_full)
            line = Markup().inline(derivation(value, value.origin.expr, wording, 12, has_second_unit=True))
            assert assert_lines_add_up(f"<p>{line}</p>", language) == 1


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("a * (b + c)", 4),
        ("a - (b + c)", 0),
        ("a - (b - c)", 10),
        ("(a / c) ** 2", 0.16),
        ("-(a**2)", -4),
        ("(-a) ** 2", 4),
        ("b**2", 9),
        ("a - b", 5),
        ("a - -c", 7),
        ("a / (b * c)", -2 / 15),
        ("a / (b / c)", -10 / 3),
        ("a / b / c", -2 / 15),
        ("(a**2) ** 3", 64),
        ("-a * c + a * -c", -20),
        ("sqrt(c + a / b) / maximum(a, b)", math.sqrt(13 / 3) / 2),
    ],
)
def test_the_printed_formula_is_the_computed_one(formula, expected):
    sheet = new_sheet()
    names = {name: put(sheet, name, number) for name, number in {"a": 2, "b": -3, "c": 5}.items()}
    expr = eval(formula, {"sqrt": sqrt, "maximum": maximum}, names)
    assert expr.value == pytest.approx(expected)
    assert_prints_what_it_computes(sheet, expr)


TREES = st.recursive(
    st.sampled_from("abc"),
    lambda inner: (
        st.builds("({} {} {})".format, inner, st.sampled_from("+-*/"), inner)
        | st.builds("(-{})".format, inner)
        | st.builds("({} ** 2)".format, inner)
    ),
    max_leaves=8,
)


@given(TREES)
def test_any_tree_prints_what_it_computes(formula):
    assume(len(formula) > 1)
    sheet = new_sheet()
    names = {
        name: put(sheet, name, number)
        for name, number in {"a": math.e, "b": -math.pi, "c": 0.0014142}.items()
    }
    try:
        expr = eval(formula, {}, names)
    except UndefinedResultError:
        assume(False)
    assume(expr.value == 0 or 1e-6 < abs(expr.value) < 1e12)
    assert_prints_what_it_computes(sheet, expr)


def test_a_small_difference_of_large_numbers_gets_the_digits_that_it_needs():
    sheet = new_sheet()
    assert_prints_what_it_computes(sheet, put(sheet, "a", 1234.56789) - put(sheet, "b", 1234.56123))


def test_dimensions_are_checked_in_sums_steps_and_comparisons():
    sheet = new_sheet()
    length, force = put(sheet, "l", 2, "cm"), put(sheet, "P", 3, "kg")
    with pytest.raises(DimensionError):
        length + force
    with pytest.raises(DimensionError):
        sheet.step(symbol("M", "kgm", "", ""), force / length, STATICS)
    with pytest.raises(DimensionError):
        at_most(length, force)


@pytest.mark.parametrize("formula", ["a / zero", "sqrt(-a)", "(a * 1e300) ** 2"])
def test_an_undefined_result_is_an_error(formula):
    sheet = new_sheet()
    with pytest.raises(UndefinedResultError):
        eval(formula, {"sqrt": sqrt, "a": put(sheet, "a", 2), "zero": put(sheet, "zero", 0)})


def test_not_a_number_cannot_get_onto_the_sheet():
    with pytest.raises(UndefinedResultError):
        new_sheet().solved(symbol("x", "cm", "", ""), math.nan, WORDS, [])


def test_a_name_cannot_be_used_twice():
    sheet = new_sheet()
    put(sheet, "a", 1)
    with pytest.raises(ValueError, match="already"):
        put(sheet, "a", 2)


def test_a_control_that_does_not_balance_stops_the_calculation():
    sheet = new_sheet()
    with pytest.raises(UndefinedResultError):
        sheet.control(WORDS, put(sheet, "a", 100), put(sheet, "b", 100.01))


def test_float_noise_becomes_zero():
    sheet = new_sheet()
    assert (put(sheet, "a", 0.1) + put(sheet, "b", 0.2) - put(sheet, "c", 0.3)).value == 0


@pytest.mark.parametrize(
    ("demand", "limit", "verdict"),
    [(40, 40, "pass"), (27.6, 12 * 2.3, "pass"), (40.000001, 40, "fail"), (-5, -1, "fail"), (0, 0, "fail")],
)
def test_verdicts_use_unrounded_values_and_need_a_capacity(demand, limit, verdict):
    sheet = new_sheet()
    assert at_most(put(sheet, "a", demand), put(sheet, "b", limit)).verdict == verdict


def test_the_worst_verdict_counts_and_nothing_is_not_a_pass():
    assert worst([Verdict.PASS, Verdict.FAIL, Verdict.OPEN]) == "fail"
    assert worst([Verdict.PASS, Verdict.OPEN]) == "open"
    assert worst([]) == "open"


def test_find_root():
    assert find_root(lambda x: x**3 - 2, 0, 1000) == pytest.approx(2 ** (1 / 3), rel=1e-13)


def test_a_rounded_pi_leaves_no_trace_and_a_small_angle_stays():
    assert (cos(PI / 2).value, sin(3 * PI).value) == (0, 0)
    assert sin(Constant(1e-14)).value == 1e-14

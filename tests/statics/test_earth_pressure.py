"""Earth pressure against Beyer's recomputed cases."""

import pytest

from nachweis.codes.books import rule_book
from nachweis.sheet.expression import ZERO
from nachweis.sheet.record import Record
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.symbols import symbol
from nachweis.sheet.text import Text
from nachweis.sheet.units import unit_named
from nachweis.statics.pressures import Backfill, coulomb, earth_force

from support import exactly

T, TM = 1e3, 1e5


def blank():
    return Sheet(Record("", "", Text("", ""), rule_book("1925")))


def value(number, unit):
    return blank().solved(symbol("v", unit, "", ""), number * float(unit_named(unit).size), Text("", ""), ())


def test_coulomb_on_an_inclined_rough_wall():
    fill, theta = (
        Backfill(value(1.8, "t/m3"), value(30, "°"), value(10, "°"), value(1, "t/m2")),
        value(80, "°"),
    )
    found = coulomb(blank(), fill, value(15, "°"), theta)
    earth = earth_force(blank(), fill, found, value(6, "m"), None, theta)
    assert (found.value, (earth.weight + earth.surcharge).value / 10) == exactly((0.42361, 16.267))


def test_groundwater():
    fill = Backfill(value(1.8, "t/m3"), value(25, "°"), value(10, "°"), value(2, "t/m2"), value(0.3, ""))
    earth = earth_force(blank(), fill, coulomb(blank(), fill, ZERO), value(8, "m"), value(5.5, "m"))
    assert [
        part.value / 10 for part in (earth.weight, earth.surcharge, earth.water - earth.relief)
    ] == exactly([26.616, 7.5073, 10.233])


@pytest.mark.parametrize(
    ("phi", "k"), [(45, 0.17157), (35, 0.27099), (31, 0.3201), (20, 0.49029), (14, 0.61041)]
)
def test_tables_1_and_2_of_earth_pressure(phi, k):
    assert coulomb(blank(), Backfill(value(1, "t/m3"), value(phi, "°")), ZERO).value == exactly(k)

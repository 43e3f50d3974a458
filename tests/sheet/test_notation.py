import pint
import pytest

from nachweis.sheet.notation import Notation
from nachweis.sheet.units import find_unit, unit_named

REGISTRY = pint.UnitRegistry()
SPELLINGS = {
    "kgf": ["kg", "kp", "KG"],
    "1000 kgf": ["t", "Mp"],
    "kN": ["kN", "KN"],
    "MN": ["MN"],
    "mm": ["mm"],
    "m**2": ["m2", "m²", "qm", "m^2"],
    "cm**4": ["cm4", "cm⁴"],
    "kgf/cm**2": ["kg/cm2", "kg/cm²", "kg/qcm", "kp / cm2"],
    "technical_atmosphere": ["at"],
    "MPa": ["N/mm2", "MPa", "MN/m2", "mpa"],
    "kPa": ["kN/m2", "kPa"],
    "1000 kgf*m": ["tm", "mt", "Mpm", "t*m"],
    "kgf*cm": ["kgcm", "cmkg"],
    "kgf*m": ["kgm", "mkg", "kpm"],
    "kN*m": ["kNm", "kN·m", "kN m"],
    "N*mm": ["Nmm"],
    "kgf/m": ["kg/m", "kg/lfm"],
    "N/mm": ["N/mm", "kN/m"],
    "kgf/m**3": ["kg/m3", "kg/cbm"],
}


@pytest.mark.parametrize(
    ("ours", "theirs"), [(ours, key) for key, listed in SPELLINGS.items() for ours in listed]
)
def test_units_agree_with_pint(ours, theirs):
    unit = unit_named(ours)
    base = REGISTRY.kgf**unit.dimension.force * REGISTRY.cm**unit.dimension.length
    assert float(unit.size) == pytest.approx(REGISTRY(theirs).to(base).magnitude, rel=1e-12)


@pytest.mark.parametrize("spelling", ["kgs", "psi", "km", "g"])
def test_other_units_are_unknown(spelling):
    assert find_unit(spelling) is None


@pytest.mark.parametrize(
    ("number", "german", "english"),
    [
        (0.0014142, "0,001414", "0.001414"),
        (0.00040049, "0,0004005", "0.0004005"),
        (-0.0, "0", "0"),
        (-31.7634, "−31,76", "−31.76"),
        (1200, "1200", "1200"),
        (9999.7, "10\xa0000", "10\xa0000"),
        (1202000, "1\xa0202\xa0000", "1\xa0202\xa0000"),
    ],
)
def test_numbers(number, german, english):
    assert (Notation("de").number(number), Notation("en").number(number)) == (german, english)


@pytest.mark.parametrize(
    ("ratio", "printed"),
    [(0.834, "0,83"), (0.001, "0,00"), (1, "1,00"), (1.0001, "1,0001"), (1.004, "1,004"), (12.5, "12,50")],
)
def test_a_failing_utilisation_never_reads_one(ratio, printed):
    assert Notation("de").utilisation(ratio) == printed

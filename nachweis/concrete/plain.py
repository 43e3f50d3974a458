"""What plain concrete loses of its allowable stress as it grows slender (part C of 1925)."""

from itertools import pairwise

from nachweis.codes.books import rule_book
from nachweis.concrete import symbols as sym
from nachweis.sheet.expression import ZERO, exceeds, magnitude
from nachweis.sheet.rules import Factor, Rule
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.symbols import symbol
from nachweis.sheet.values import Value
from nachweis.sheet.verdicts import Finding, at_most

_REDUCTION = symbol("alpha", "", "Abminderung für Pfeiler", "Reduction for piers")


def plain_rule(sheet: Sheet, key: str) -> Rule:
    """No text of 1932 on plain concrete is at hand, so that of 1925 serves."""
    return sheet.cite(key) if sheet.has(key) else rule_book("1925")[key]


def reduction_for_piers(sheet: Sheet, slenderness: Value) -> Value | None:
    """None beyond the table."""
    rows = [(at, Factor(plain_rule(sheet, f"pier.reduction.{at}"))) for at in (1, 5, 10)]
    for (low, first), (high, last) in pairwise(rows):
        if not exceeds(slenderness.value, high):
            share = (
                first + (last - first) * (slenderness - low) / (high - low)
                if slenderness.value > low
                else first
            )
            return sheet.step(_REDUCTION, share, plain_rule(sheet, "pier.reduction"))
    return None


def edge_tension(
    sheet: Sheet, P: Value, moments: tuple[Value | None, Value | None], sides: tuple[Value, Value]
) -> Value | None:
    """Of the uncracked section, if it is bent."""
    (M, across), (d, b) = moments, sides
    bending = 6 * magnitude(M or ZERO) / (b * d**2) + 6 * magnitude(across or ZERO) / (d * b**2)
    return (
        None
        if bending is ZERO
        else sheet.step(sym.sigma_bz, bending - P / (b * d), plain_rule(sheet, "pier.tension"))
    )


def within_tension_limit(sheet: Sheet, tension: Value, allowable: Value) -> Finding:
    rule = plain_rule(sheet, "pier.tension")
    return at_most(tension, sheet.step(sym.sigma_bz_zul, allowable / Factor(rule), rule))

"""A condition of a method that the member does not meet, so that the method's figures prove nothing."""

from typing import NamedTuple

from nachweis.sheet.modes import ELSEWHERE_KEY
from nachweis.sheet.registry import STRESSES, check
from nachweis.sheet.rules import principle
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.text import Text
from nachweis.sheet.verdicts import Finding, missing


class OutOfScope(NamedTuple):
    remark: Text


@check(
    "scope.method",
    OutOfScope,
    principle("Geltungsbereich", "scope"),
    "Geltungsbereich",
    "Scope of the method",
    guards=STRESSES,
)
def out_of_scope(sheet: Sheet, case: OutOfScope) -> Finding:
    return missing(ELSEWHERE_KEY, case.remark)

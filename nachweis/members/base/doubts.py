"""Input that can be read, but hardly be meant. It leaves its member open until the file confirms it."""

from typing import NamedTuple

from nachweis.sheet.registry import STRESSES, check
from nachweis.sheet.rules import principle
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.text import Text
from nachweis.sheet.verdicts import Finding, missing, required

_CONFIRMED = Text("; vom Aufsteller bestätigt", "; confirmed by the author")


class Doubt(NamedTuple):
    key: str
    """As `confirmed` names it."""
    remark: Text
    is_confirmed: bool


@check(
    "input.plausible",
    Doubt,
    principle("Eingabe", "input"),
    "Plausible Eingabe",
    "Plausible input",
    guards=STRESSES,
)
def plausible(sheet: Sheet, doubt: Doubt) -> Finding:
    if doubt.is_confirmed:
        return required(True, doubt.remark + _CONFIRMED)
    return missing(
        "confirmed",
        doubt.remark
        + Text("; berichtigen oder {} bestätigen", "; correct it, or name {} under confirmed").format(
            doubt.key
        ),
    )

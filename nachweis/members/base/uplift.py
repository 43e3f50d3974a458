"""Supports that lift, and have to be held down."""

from collections.abc import Collection, Sequence
from typing import NamedTuple

from nachweis.members.base.modes import STAYS_PRESSED, UPLIFT
from nachweis.sheet.registry import STRESSES, check
from nachweis.sheet.rules import EQUILIBRIUM
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.text import Text
from nachweis.sheet.verdicts import Finding, missing, required

_NO_PULL = Text("Das Auflager {} hebt nicht ab", "The support {} does not lift")


class LiftingSupport(NamedTuple):
    is_anchored: bool


@check("stability.uplift", LiftingSupport, EQUILIBRIUM, "Abheben", "Uplift", guards=STRESSES)
def uplift(sheet: Sheet, support: LiftingSupport) -> Finding:
    if support.is_anchored:
        return required(
            True,
            Text(
                "Nach Angabe des Aufstellers für diese Zugkraft verankert",
                "Held down for this pull, as the author states",
            ),
        )
    return missing(
        "anchored",
        Text("Das Auflager hebt ab und muss verankert sein", "The support lifts and has to be held down"),
    )


def verify_uplift(sheet: Sheet, lifting: Sequence[Sheet], anchored: Collection[str]) -> None:
    """Supports are named by their tags."""
    if not lifting:
        sheet.exclude(STAYS_PRESSED, UPLIFT)
    for support in lifting:
        support.verify(LiftingSupport(support.place.tag in anchored))
    for name in anchored:
        if not any(support.place.tag == name for support in lifting):
            sheet.notice("anchored", _NO_PULL.format(name))

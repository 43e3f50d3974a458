"""The safety of a panel against buckling."""

from typing import NamedTuple

from pydantic import Field

from nachweis.gates.panel import Loading
from nachweis.gates.plate_buckling import CLASSICAL, safety_against_buckling
from nachweis.gates.skin import Skin
from nachweis.keys.fields import Factor
from nachweis.keys.model import Model
from nachweis.members.base.limits import safe_against
from nachweis.members.gates.modes import PLATE_BUCKLING
from nachweis.sheet.registry import check
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.text import Text
from nachweis.sheet.values import Value
from nachweis.sheet.verdicts import Finding

_UNSTRESSED = Text("Nichts drückt oder schert das Blech", "Nothing compresses or shears the plate")


class PlateSafety(Model):
    plate: Factor | None = Field(None, description="Against elastic buckling of the plating")


class BucklingPlate(NamedTuple):
    found: Value
    safety: PlateSafety | None


def verify_buckling(sheet: Sheet, skin: Skin, loading: Loading, safety: PlateSafety | None) -> None:
    if found := safety_against_buckling(sheet, skin, loading):
        sheet.verify(BucklingPlate(found, safety))
    else:
        sheet.exclude(_UNSTRESSED, PLATE_BUCKLING)


@check("stability.plate", BucklingPlate, CLASSICAL, "Beulen", "Plate buckling", guards=("principal_stress",))
def plate(sheet: Sheet, panel: BucklingPlate) -> Finding:
    return safe_against(sheet, panel.found, panel.safety.plate if panel.safety else None, "safety.plate")

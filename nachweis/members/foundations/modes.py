"""How a member that stands on the soil can fail."""

from collections.abc import Sequence

from nachweis.sheet.modes import mode
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.text import Text
from nachweis.statics.base_pressure import BasePressure

SOIL_PRESSURE = mode("soil.pressure", "Bodenpressung", "Soil pressure")
OPEN_JOINT = mode("soil.open_joint", "Klaffende Fuge", "Open joint")
SLIDING = mode("stability.sliding", "Gleiten", "Sliding")
OVERTURNING = mode("stability.overturning", "Kippen", "Overturning")
SLOPE = mode("stability.slope", "Geländebruch", "Slope failure")
BODY = mode("bending.body", "Fundamentkörper", "Body of the footing")


def account_for_open_joint(sheet: Sheet, pressures: Sequence[BasePressure]) -> None:
    if all(pressure.least for pressure in pressures):
        sheet.exclude(Text("Die ganze Sohle bleibt gedrückt", "The whole base stays pressed"), OPEN_JOINT)
    else:
        sheet.leave_open(
            OPEN_JOINT,
            Text(
                "Wie weit die Fuge klaffen darf, ist nicht geprüft",
                "How far the joint may open is not checked",
            ),
        )

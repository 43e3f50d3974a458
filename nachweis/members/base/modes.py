"""The failure modes that several families share, and the usual reasons why one cannot arise."""

from nachweis.sheet.modes import mode
from nachweis.sheet.registry import NORMAL_STRESSES, STRESSES
from nachweis.sheet.text import Text

BENDING = mode("bending", "Biegung", "Bending").by("moment_cover")
COMPRESSION = mode("compression", "Druck", "Compression")
SHEAR = mode("shear", "Schub", "Shear")
BOND = mode("bond", "Haftung", "Bond")
TORSION = mode("torsion", "Verdrehung", "Torsion")
TIE = mode("tension.tie", "Zugband", "Tie")
BUCKLING = mode("stability.buckling", "Knicken", "Buckling", guards=NORMAL_STRESSES)
UPLIFT = mode("stability.uplift", "Abheben", "Uplift")
DETAILING = mode("detailing", "Bauliche Durchbildung", "Detailing")
HINGES = mode("joints.hinges", "Gelenke", "Hinges").by("joints.hinge", "shear.joint")
SECTIONS = (BENDING, *(each.by("bending.section") for each in (COMPRESSION, SHEAR, BOND)))
"""Of a member whose sections are all open together while its steel is not given."""

MOMENT_FROM_ABOVE = mode(
    "actions.moment", "Moment aus aufliegenden Bauteilen", "Moment from above", guards=STRESSES
)
THRUST_FROM_ABOVE = mode(
    "actions.thrust", "Waagerechte Kraft aus aufliegenden Bauteilen", "Thrust from above", guards=STRESSES
)
PULL_FROM_ABOVE = mode("actions.pull", "Zug aus aufliegenden Bauteilen", "Pull from above", guards=STRESSES)
JOINT = mode(
    "actions.joint", "Moment aus biegesteifem Anschluss", "Moment of a rigid joint", guards=NORMAL_STRESSES
)
FROM_ABOVE = (MOMENT_FROM_ABOVE, THRUST_FROM_ABOVE)

NO_COMPRESSION = Text("Es wirkt keine Druckkraft", "No compression acts")
NO_JOINT = Text(
    "Kein Anschluss, für den die Bestimmungen ein Moment verlangen",
    "No joint for which the rules ask for a moment",
)
NO_TORQUE = Text("Es wirkt kein Drehmoment", "No torque acts")
NO_SHEAR = Text("Es wirkt keine Querkraft", "No shear acts")
UNREINFORCED = Text("Das Bauteil ist unbewehrt", "The member has no steel")
NO_TIE = Text("Es gibt kein Zugband", "There is no tie")
NO_HINGES = Text("Es gibt keine Gelenke", "There are no hinges")
STAYS_PRESSED = Text("Alle Auflager bleiben gedrückt", "All supports stay pressed")
NO_METHOD = Text("Dafür gibt es hier kein Verfahren", "There is no method for it here")

"""The headings that several member types share, in the customary order of a position."""

from nachweis.sheet.blocks import Role, Topic
from nachweis.sheet.text import Text

MATERIALS = Topic("Baustoffe", "Materials", Role.GIVEN)
SYSTEM = Topic("System und Abmessungen", "System and dimensions", Role.GIVEN)
LOADS = Topic("Lasten", "Loads", Role.LOADS)
FORCES = Topic("Schnittgrößen", "Internal forces", Role.FORCES)
SECTION = Text("Querschnitt", "Section")
BENDING = Text("Biegung", "Bending")
BENDING_WITH_FORCE = Text("Biegung mit Längskraft", "Bending with axial force")
SHEAR = Text("Schub und Haftung", "Shear and bond")
DETAILING = Text("Bauliche Durchbildung", "Detailing")
PASSED_ON = Topic("Weitergeleitete Lasten", "Loads passed on", Role.PASSED_ON)

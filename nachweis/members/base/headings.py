"""The headings that several member types share, in the customary order of a position."""

from nachweis.sheet.text import Text

MATERIALS = Text("Baustoffe", "Materials")
SYSTEM = Text("System und Abmessungen", "System and dimensions")
LOADS = Text("Lasten", "Loads")
FORCES = Text("Schnittgrößen", "Internal forces")
SECTION = Text("Querschnitt", "Section")
BENDING = Text("Biegung", "Bending")
BENDING_WITH_FORCE = Text("Biegung mit Längskraft", "Bending with axial force")
SHEAR = Text("Schub und Haftung", "Shear and bond")
DETAILING = Text("Bauliche Durchbildung", "Detailing")
PASSED_ON = Text("Weitergeleitete Lasten", "Loads passed on")

"""How a member that stands on the soil can fail."""

from nachweis.sheet.modes import mode
from nachweis.sheet.text import Text

SOIL_PRESSURE = mode("soil.pressure", "Bodenpressung", "Soil pressure")
OPEN_JOINT = mode("soil.open_joint", "Klaffende Fuge", "Open joint")
SLIDING = mode("stability.sliding", "Gleiten", "Sliding")
OVERTURNING = mode("stability.overturning", "Kippen", "Overturning")
SLOPE = mode("stability.slope", "Geländebruch", "Slope failure")
BODY = mode("bending.body", "Fundamentkörper", "Body of the footing").by(
    "bending", "shear", "bond", "compression"
)
LIFTING = mode("stability.lifting", "Abheben", "Uplift")


ALL_PRESSED = Text("Die ganze Sohle bleibt gedrückt", "The whole base stays pressed")

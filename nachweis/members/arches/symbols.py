"""The symbols, clauses and words of an arch."""

from nachweis.members.base.load_table import KINDS
from nachweis.sheet.symbols import symbol
from nachweis.sheet.text import Text
from nachweis.statics.beyer import beyer

THRUST_RULE = beyer("(127), (128)", "Dreigelenkbogen", "Three-hinged arch")
DIVIDE_RULE = beyer("(138)", "Lastscheide", "Load divide")
EDGE_RULE = beyer("(51)", "Randspannungen", "Edge stresses")
HINGE = symbol("l_1", "m", "Lage des Mittelgelenks", "Place of the middle hinge")
RISE = symbol("f", "m", "Pfeilhöhe", "Rise")
STEP = symbol("h_b", "m", "Höhe des rechten Kämpfers", "Height of the right springing")
X, Y = (
    symbol("x", "m", "Abstand vom linken Kämpfer", "From the left springing"),
    symbol("y", "m", "Höhe über der Sehne", "Height above the chord"),
)
ANGLE = symbol("alpha", "°", "Neigung der Achse", "Slope of the axis")
BEAM = symbol("M_0", "tm", "Balkenmoment aus ständiger Last", "Simple-beam moment of the dead load")
THRUST = symbol("H", "t", "Horizontalschub", "Thrust")
FITTING = symbol("y_fit", "m", "Höhe der Stützlinie", "Height of the thrust line", "ȳ")
REACTION = symbol("V", "t", "Lotrechte Stützkraft", "Vertical reaction")
MOMENT = symbol("M", "tm", "Moment", "Moment")
DIVIDE = symbol("e", "m", "Lastscheide, vom nächsten Kämpfer", "Load divide, from the nearer springing")
PRESSED = symbol("sigma_d", "kg/cm2", "Größte Kantenpressung", "Largest edge compression")
PULLED = symbol("sigma_z", "kg/cm2", "Größte Zugspannung", "Largest edge tension")
KERN = {
    "a": (-1, Text(", unterer Kernpunkt", ", lower kern point")),
    "i": (1, Text(", oberer Kernpunkt", ", upper kern point")),
}
LOAD_KINDS = {
    "dead": KINDS["dead"],
    "live": KINDS["live"],
    "snow": Text("Schnee", "snow"),
    "wind": Text("Wind je m Höhe", "wind per m of height"),
}
OF_AXIS, OF_LOADS = (
    Text("aus der Achse", "from the axis"),
    Text("aus der Lasttabelle", "from the table of loads"),
)
WORST = Text(
    "veränderliche Lasten nach der Einflusslinie gestellt", "variable loads placed by the influence line"
)

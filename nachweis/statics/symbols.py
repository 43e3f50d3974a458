"""The symbols of loads and internal forces."""

from nachweis.sheet.symbols import symbol

l = symbol("l", "m", "Stützweite", "Span")
g = symbol("g", "kg/m", "Ständige Last", "Dead load")
p = symbol("p", "kg/m", "Verkehrslast", "Live load")
q = symbol("q", "kg/m", "Gesamtlast", "Total load")
G = symbol("G", "kg", "Ständige Einzellast", "Dead point load")
P = symbol("P", "kg", "Einzelne Verkehrslast", "Live point load")
start = symbol("a", "m", "Lage oder Anfang einer Last", "Position or start of a load")
end = symbol("e", "m", "Ende einer Last", "End of a load")
width = symbol("w", "m", "Lastbreite", "Loaded width")

piece_start = symbol("u", "m", "Lastanfang im Feld", "Start of the load in the span")
piece_length = symbol("c", "m", "Lastlänge", "Loaded length")
ordinate = symbol("q", "kg/m", "Lastordinate", "Ordinate of the load")
resultant = symbol("K", "kg", "Resultierende einer Last", "Resultant of a load")
centroid = symbol("s", "m", "Lage der Resultierenden", "Position of the resultant")

R_g = symbol("R_g", "kg", "Auflagerkraft aus ständiger Last", "Reaction from dead load")
R_p = symbol("R_p", "kg", "Auflagerkraft aus Verkehrslast", "Reaction from live load")
R_max = symbol("R_max", "kg", "Größte Auflagerkraft", "Largest reaction")
Q = symbol("Q", "kg", "Querkraft", "Shear force")
M = symbol("M", "kgm", "Biegemoment", "Bending moment")
x_0 = symbol("x_0", "m", "Stelle des Größtmoments", "Position of the largest moment")
Q_0 = symbol("Q_0", "kg", "Querkraft an dieser Stelle", "Shear force at that position")
M_max = symbol("M_max", "kgm", "Größtes Biegemoment", "Largest moment")
load_sum = symbol("load_sum", "kg", "Summe der Lasten", "Sum of the loads", "ΣK")
reaction_sum = symbol("reaction_sum", "kg", "Summe der Auflagerkräfte", "Sum of the reactions", "ΣR")

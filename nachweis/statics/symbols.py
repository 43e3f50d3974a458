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

passed_dead = symbol("V_g", "kg", "Weitergeleitete ständige Last", "Dead load passed on")
passed_live = symbol("V_p", "kg", "Weitergeleitete Verkehrslast", "Live load passed on")
R_max = symbol("R_max", "kg", "Größte Auflagerkraft", "Largest reaction")
Q = symbol("Q", "kg", "Querkraft", "Shear force")
M = symbol("M", "kgm", "Biegemoment", "Bending moment")
x_0 = symbol("x_0", "m", "Stelle des Größtmoments", "Position of the largest moment")
M_max = symbol("M_max", "kgm", "Größtes Biegemoment", "Largest moment")
load_sum = symbol("load_sum", "kg", "Summe der Lasten", "Sum of the loads", "ΣK")
reaction_sum = symbol("reaction_sum", "kg", "Summe der Auflagerkräfte", "Sum of the reactions", "ΣR")
R = symbol("R", "kg", "Auflagerkraft", "Reaction")
R_min = symbol("R_min", "kg", "Kleinste Auflagerkraft", "Least reaction")
Q_max = symbol("Q_max", "kg", "Größte Querkraft", "Largest shear force")
Q_min = symbol("Q_min", "kg", "Kleinste Querkraft", "Least shear force")
M_min = symbol("M_min", "kgm", "Kleinstes Biegemoment", "Least moment")
M_left = symbol("M_l", "kgm", "Moment am linken Feldende", "Moment at the left end of the span")
M_right = symbol("M_r", "kgm", "Moment am rechten Feldende", "Moment at the right end of the span")
Q_left = symbol("Q_l", "kg", "Querkraft am linken Feldende", "Shear at the left end of the span")
x = symbol("x", "m", "Stelle im Feld", "Position in the span")

l_reduced = symbol("l_red", "m", "Reduzierte Stützweite", "Reduced span", "l′")
hinge = symbol("x_G", "m", "Lage eines Gelenks", "Position of a hinge")
xi = symbol("xi", "", "Bezogene Lage eines Gelenks", "Relative position of a hinge")
xi_rest = symbol(
    "xi_rest",
    "",
    "Bezogene Lage eines Gelenks von rechts",
    "Relative position of a hinge from the right",
    "ξ′",
)
kink = symbol("Phi", "kgm2", "6EJ-facher Knickwinkel im Gelenk", "Kink at a hinge, times 6EJ", "Φ")
term_left = symbol("N_l", "kgm", "Belastungsglied links", "Load term, left")
term_right = symbol("N_r", "kgm", "Belastungsglied rechts", "Load term, right")
diagonal = symbol("k", "m", "Beiwert des Stützmoments", "Coefficient of the support moment")
right_side = symbol("r", "kgm2", "Rechte Seite der Gleichung", "Right side of the equation")
left_side = symbol("r_control", "kgm2", "Linke Seite der Gleichung", "Left side of the equation", "r′")

P_relief = symbol("P_e", "kg", "Entlastende Einzellast", "Relieving point load")
corner_force = symbol("K_E", "kg", "Eckkraft der Platte", "Corner force of the slab")
M_across = symbol("M_across", "kgm", "Moment um die andere Achse", "Moment about the other axis", "M_q")
slope = symbol("alpha", "°", "Neigung", "Slope")
l_sloping = symbol("l_s", "m", "Schräge Länge", "Sloping length")

"""The symbols of the period. Mind that h is the effective depth and d the overall one."""

from nachweis.sheet.symbols import symbol

_STRESS = "kg/cm2"

# Materials
n = symbol("n", "", "Verhältnis der Elastizitätsmaße", "Modular ratio")
gamma = symbol("gamma", "kg/m3", "Raumgewicht", "Unit weight")
W_b28 = symbol("W_b28", _STRESS, "Würfelfestigkeit wie verarbeitet", "Cube strength as placed")
W_e28 = symbol("W_e28", _STRESS, "Würfelfestigkeit erdfeucht", "Cube strength, earth-moist")
sigma_b_cap = symbol("sigma_b_cap", _STRESS, "Höchstwert der Tafel", "Cap of the table", "sigma_b_max")
sigma_b_zul = symbol("sigma_b_zul", _STRESS, "Zulässige Betonspannung", "Allowable concrete stress")
sigma_e_zul = symbol("sigma_e_zul", _STRESS, "Zulässige Eisenspannung", "Allowable steel stress")

# Outline
b = symbol("b", "cm", "Breite", "Width")
d = symbol("d", "cm", "Gesamthöhe", "Overall depth")
d_slab = symbol("d", "cm", "Plattendicke", "Slab thickness")
b_0 = symbol("b_0", "cm", "Stegbreite", "Web width")
d_0 = symbol("d_0", "cm", "Gesamthöhe", "Overall depth")
b_flange = symbol("b", "cm", "Breite der Druckplatte", "Flange width")
b_max = symbol("b_max", "cm", "Zulässige Plattenbreite", "Allowable flange width")
b_v = symbol("b_v", "cm", "Breite der Deckenverstärkung", "Width of the haunch")
d_v = symbol("d_v", "cm", "Höhe der Deckenverstärkung", "Depth of the haunch")
b_s = symbol("b_s", "cm", "Anrechenbare Verstärkung", "Haunch width that counts")
b_1 = symbol("b_1", "cm", "Steg mit äußerem Überstand", "Web with outer overhang")
b_a = symbol("b_a", "cm", "Äußerer Plattenüberstand", "Outer overhang of the flange")
e_R = symbol("e_R", "cm", "Achsabstand der Rippen", "Spacing of the ribs")
D_b = symbol("D_b", "cm", "Durchmesser oder Schlüsselweite", "Diameter or width across flats")
l = symbol("l", "m", "Stützweite", "Span")

# Reinforcement
count = symbol("m", "", "Anzahl der Eisen", "Number of bars")
diameter = symbol("dia", "mm", "Eisendurchmesser", "Bar diameter", "Ø")
spacing = symbol("t", "cm", "Abstand der Eisen", "Spacing of the bars")
F_e = symbol("F_e", "cm2", "Eisenquerschnitt", "Steel area")
F_e_comp = symbol(
    "F_e_comp", "cm2", "Eisenquerschnitt der Druckseite", "Steel area, compression side", "F′_e"
)
a = symbol("a", "cm", "Randabstand der Eisenachse", "From the face to the bars' axis")
h_comp = symbol("h_comp", "cm", "Randabstand der Druckeisen", "From the face to the compression bars", "h′")
h = symbol("h", "cm", "Nutzhöhe", "Effective depth")
h_min = symbol("h_min", "cm", "Mindestnutzhöhe", "Least effective depth")
d_min = symbol("d_min", "cm", "Mindestdicke", "Least thickness")

# Forces on a section
M = symbol("M", "kgm", "Biegemoment", "Bending moment")
Q = symbol("Q", "kg", "Querkraft", "Shear force")
P = symbol("P", "kg", "Längskraft, Druck positiv", "Axial force, compression positive")

# Bending
x = symbol("x", "cm", "Höhe der Druckzone", "Depth of the neutral axis")
x_trial = symbol("x_trial", "cm", "Druckzone wie beim Rechteck", "Neutral axis as for a rectangle", "x_R")
y = symbol("y", "cm", "Betondruckkraft über der Nulllinie", "Concrete force above the neutral axis")
z = symbol("z", "cm", "Hebelarm der inneren Kräfte", "Lever arm")
S_b = symbol("S_b", "cm3", "Statisches Moment der Druckzone", "First moment of the compression zone")
J_b = symbol("J_b", "cm4", "Trägheitsmoment der Druckzone", "Second moment of the compression zone")
F_web = symbol(
    "F_web", "cm2", "Plattenüberstand und n-faches Eisen", "Flange overhang and n times the steel", "F_ü"
)
J = symbol("J", "cm4", "Trägheitsmoment um die Nulllinie", "Second moment about the neutral axis")
sigma_b = symbol("sigma_b", _STRESS, "Betondruckspannung", "Concrete stress")
sigma_e = symbol("sigma_e", _STRESS, "Eisenspannung, Zug positiv", "Steel stress, tension positive")
sigma_e_comp = symbol(
    "sigma_e_comp", _STRESS, "Druckspannung der Druckeisen", "Stress in the compression bars", "σ′_e"
)
D = symbol("D", "kg", "Innere Druckkraft", "Internal compression")
Z = symbol("Z", "kg", "Innere Zugkraft", "Internal tension")

# Bending with axial force
F_b = symbol("F_b", "cm2", "Betonquerschnitt", "Concrete area")
F_i = symbol("F_i", "cm2", "Ideeller Querschnitt", "Transformed area")
s_b = symbol("s_b", "cm", "Schwerpunkt vom Druckrand", "Centroid from the compressed face")
J_i = symbol("J_i", "cm4", "Ideelles Trägheitsmoment", "Transformed second moment")
M_s = symbol("M_s", "kgm", "Moment um den Schwerpunkt", "Moment about the centroid")
M_x = symbol("M_x", "kgm", "Moment um die Nulllinie", "Moment about the neutral axis")
P_omega = symbol("P_omega", "kg", "ω-fache Längskraft", "Axial force times ω", "P_ω")
P_i = symbol("P_i", "kg", "Summe der inneren Kräfte", "Sum of the internal forces")
sigma_bd = symbol("sigma_bd", _STRESS, "Kantenpressung, ungerissen", "Edge compression, uncracked")
sigma_bz = symbol("sigma_bz", _STRESS, "Randspannung, Zug positiv", "Edge stress, tension positive")
sigma_bz_zul = symbol("sigma_bz_zul", _STRESS, "Grenze der Randzugspannung", "Limit of the edge tension")
d_z = symbol("d_z", "cm", "Höhe der Zugzone", "Depth of the tension zone")

# Shear and bond
tau_0 = symbol("tau_0", _STRESS, "Schubspannung", "Shear stress")
tau_0_zul = symbol(
    "tau_0_zul", _STRESS, "Schubspannung ohne Schubsicherung", "Shear stress without shear steel"
)
tau_0_max = symbol("tau_0_max", _STRESS, "Obere Grenze der Schubspannung", "Upper limit of the shear stress")
tau_B = symbol("tau_B", _STRESS, "Von den Bügeln aufnehmbar", "Carried by the stirrups")
legs = symbol("m_B", "", "Eisen je Bügel oder Aufbiegung", "Legs of a stirrup, or bars of a bend")
diameter_B = symbol("dia_B", "mm", "Bügeldurchmesser", "Stirrup diameter", "Ø_B")
e_B = symbol("e_B", "cm", "Bügelabstand", "Spacing of stirrups or ties")
F_B = symbol("F_B", "cm2", "Querschnitt je Bügel oder Aufbiegung", "Area of one stirrup or bend")
u = symbol("u", "cm", "Umfang der Zugeisen", "Perimeter of the tension bars")
tau_1 = symbol("tau_1", _STRESS, "Haftspannung", "Bond stress")
tau_1_zul = symbol("tau_1_zul", _STRESS, "Zulässige Haftspannung", "Allowable bond stress")
diameter_hooked = symbol(
    "dia_hooked", "mm", "Grenze ohne Haftnachweis", "Limit without a bond check", "Ø_max"
)

# Columns
h_s = symbol("h_s", "m", "Stockwerkshöhe", "Storey height")
s = symbol("s", "cm", "Kleinste Säulendicke", "Least side")
s_min = symbol("s_min", "cm", "Mindestdicke der Säule", "Least allowable side")
slenderness = symbol("slenderness", "", "Schlankheit", "Slenderness", "λ")
slenderness_braced = symbol(
    "slenderness_braced", "", "Schlankheit für das Knicken", "Slenderness for buckling", "λ_k"
)
slenderness_max = symbol("slenderness_max", "", "Größte Schlankheit", "Greatest slenderness", "λ_max")
omega = symbol("omega", "", "Knickzahl", "Buckling factor")
P_zul = symbol("P_zul", "kg", "Zulässige mittige Last", "Allowable concentric load")
F_e_total = symbol("F_e_total", "cm2", "Gesamte Längsbewehrung", "All longitudinal steel", "ΣF_e")
F_e_face = symbol("F_e", "cm2", "Eisenquerschnitt je Seite", "Steel area at each face")
F_e_min = symbol("F_e_min", "cm2", "Mindestbewehrung", "Least steel")
F_e_max = symbol("F_e_max", "cm2", "Höchstbewehrung", "Most steel")
F_b_erf = symbol("F_b_erf", "cm2", "Statisch erforderlicher Querschnitt", "Statically required area")
mu_min = symbol("mu_min", "%", "Mindestbewehrungsverhältnis", "Least steel ratio")
e_B_max = symbol("e_B_max", "cm", "Größter Bügelabstand", "Greatest spacing of ties")
r_e = symbol("r_e", "cm", "Halbmesser des Eisenkranzes", "Radius of the ring of bars")
cover = symbol("c", "cm", "Betondeckung", "Cover")
diameter_s = symbol("dia_s", "mm", "Durchmesser des Wendeleisens", "Diameter of the spiral's bar", "Ø_s")
pitch = symbol("t_s", "cm", "Ganghöhe", "Pitch")
pitch_max = symbol("t_s_max", "cm", "Größte Ganghöhe", "Greatest pitch")
pitch_core = symbol(
    "t_s_core", "cm", "Grenze der Ganghöhe aus dem Kern", "Limit of the pitch from the core", "t_s_k"
)
D_k = symbol("D_k", "cm", "Kerndurchmesser", "Core diameter")
F_k = symbol("F_k", "cm2", "Kernquerschnitt", "Core area")
F_s = symbol("F_s", "cm2", "Umschnürung als Längseisen", "Spiral as longitudinal steel")
F_e_spiral = symbol(
    "F_e_spiral", "cm2", "Längseisen wegen der Umschnürung", "Bars needed for the spiral", "F_e_erf"
)
F_i_spiral = symbol(
    "F_i_spiral", "cm2", "Ideeller Querschnitt mit Umschnürung", "Transformed area with the spiral", "F_i_s"
)

# Shear steel and moment cover along a beam
tau_s = symbol("tau_s", _STRESS, "Von den Schrägeisen aufnehmbar", "Carried by the bent-up bars")
tau_steel = symbol("tau_steel", _STRESS, "Von den Eisen aufnehmbar", "Carried by the shear steel", "tau_e")
tau_x = symbol("tau_x", _STRESS, "Schubspannung an dieser Stelle", "Shear stress at that place")
T = symbol("T", "kg", "Schubkraft der Feldseite", "Shear force on this side of the span")
T_s = symbol("T_s", "kg", "Schubkraft für die Schrägeisen", "Shear force left to the bent-up bars")
T_s_zul = symbol("T_s_zul", "kg", "Von den Schrägeisen aufnehmbar", "Carried by the bent-up bars")
F_bent = symbol("F_S", "cm2", "Querschnitt einer Aufbiegung", "Area of one bend")
x_bent = symbol("x_S", "m", "Abstand der Aufbiegung vom Auflager", "From the support to the bend")
x_from = symbol("x_1", "m", "Abstand vom Auflager", "Distance from the support")
x_to = symbol("x_2", "m", "Ende der Strecke", "End of the stretch")
within = symbol("l_B", "m", "Bügelstrecke ab Auflager", "Stirrup zone from the support")
reach = symbol("l_o", "m", "Länge der Stützeisen ins Feld", "Reach of the top bars into the span")
reach_min = symbol("l_o_min", "m", "Mindestlänge der Stützeisen", "Least reach of the top bars")
x_cover = symbol("x_D", "m", "Maßgebende Stelle", "Governing place")
M_cover = symbol("M_D", "kgm", "Zu deckendes Moment", "Moment to be covered")
M_zul = symbol("M_zul", "kgm", "Vom Querschnitt gedecktes Moment", "Moment that the section carries")

# Stiffness
b_J = symbol("b_J", "cm", "Plattenbreite für die Steifigkeit", "Flange width for stiffness")
s_c = symbol("s_c", "cm", "Schwerpunkt des Betonquerschnitts", "Centroid of the concrete")
J_c = symbol("J_c", "cm4", "Trägheitsmoment des Betonquerschnitts", "Second moment of the concrete")

# 1932
sigma_b_base = symbol(
    "sigma_b_base", _STRESS, "Grundwert der Betonspannung", "Base value of the concrete stress", "sigma_b_0"
)
sigma_b_change = symbol("sigma_b_change", _STRESS, "Zuschlag oder Abzug", "Increase or deduction", "Δσ_b")
K_b = symbol("K_b", _STRESS, "Anrechenbare Würfelfestigkeit", "Cube strength that counts")
K_b_cap = symbol("K_b_max", _STRESS, "Höchstwert der Würfelfestigkeit", "Cap of the cube strength")
sigma_s = symbol("sigma_s", _STRESS, "Quetschgrenze der Längseisen", "Yield stress of the bars")
sigma_s_spiral = symbol(
    "sigma_s_spiral", _STRESS, "Streckgrenze der Umschnürung", "Yield stress of the spiral", "σ′_s"
)

# Survey
W_found = symbol("W_found", _STRESS, "Gemessene Würfelfestigkeit", "Measured cube strength", "W_ist")
l_solid = symbol(
    "l_solid", "m", "Vollbeton ab Auflagermitte", "Solid concrete from the support's axis", "l_V"
)

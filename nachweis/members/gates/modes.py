"""How the parts of a gate can fail."""

from nachweis.sheet.modes import mode
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.text import Text

PLATE_STRESS = mode("principal_stress", "Spannungen im Blech", "Stresses in the plating")
STIFFENER = mode("stiffener.flange", "Versteifungen", "Stiffeners").by(
    "principal_stress.panel", "stiffener.second_order"
)
FLANGE_BUCKLING = mode("stiffener.buckling", "Knicken freier Flansche", "Buckling of free flanges").by(
    "principal_stress.panel"
)
PLATE_BUCKLING = mode(
    "stability.plate", "Beulen des Blechs", "Buckling of the plating", guards=("principal_stress",)
)
PANEL_EDGE = mode(
    "bending.panel_edge", "Biegung des Blechs am Feldrand", "Bending of the plate at a panel's edge"
).by("principal_stress.panel")
RIVETS = mode("joints.rivets", "Niete", "Rivets")
CHORDS = mode("bending.chords", "Gurte der Hauptträger", "Chords of the girders")
TRUSS_BARS = mode("bars.truss", "Stäbe der Fachwerke", "Bars of the trusses").by("bars.truss_buckling")
CROSS_FRAMES = mode("bars.cross_frames", "Stäbe der Querverbände", "Bars of the cross frames").by(
    "bars.cross_frames_buckling"
)
END_FRAMES = mode("bars.end_frames", "Endverbände", "End frames").by(
    "bars.end_frames_buckling", "bars.end_wall", "scope.lift_off"
)
FITTINGS = mode(
    "gate.fittings",
    "Schotte und Endwände samt Beulen, Dichtungen, Lager",
    "Bulkheads and end walls with their buckling, seals, bearings",
)


def exclude_flange_buckling(sheet: Sheet) -> None:
    """The check outranks this wherever a flange stands on the side of the higher pressure."""
    sheet.exclude(
        Text("Die freien Flansche sind im Feld gezogen", "The free flanges are stretched in the span"),
        FLANGE_BUCKLING,
    )

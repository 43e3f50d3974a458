"""Beyer's soils (Tabelle 2) and stored goods (Tabelle 3), model-transcribed from the legible rows.

Of a range, a soil has the greatest moist weight and the least angle. The figures cannot be cross-checked
beyond the angles, so a verdict that rests on a weight or a friction is provisional.
"""

from functools import cache

from nachweis.sheet.rules import Rule
from nachweis.statics.beyer import beyer

SOILS = {
    "loose_sand": ("Sand, lose", 1.9, 31),
    "dense_sand": ("Sand, dicht", 2.0, 32),
    "very_dense_sand": ("Sand, sehr dicht", 2.2, 33.5),
    "loose_gravel": ("Kies, lose", 2.0, 30),
    "dense_gravel": ("Kies, dicht", 2.3, 33.5),
    "wet_ballast": ("Schotter, nass", 1.8, 35),
    "sandy_loam": ("Sandiger Lehm", 2.3, 22),
    "fat_loam": ("Fetter Lehm", 2.2, 16.5),
    "fat_clay": ("Fetter Ton", 2.0, 11.5),
}
FILLS = {
    "gas_coal": ("Gaskohle", 0.9, 45, 0.30),
    "lignite": ("Braunkohle", 1.0, 35, 0.30),
    "coke": ("Koks", 0.6, 45, 0.30),
    "minette": ("Minette", 1.8, 45, 0.30),
    "cement": ("Zement", 1.4, 40, 0.30),
    "crushed_stone": ("Kleinschlag", 1.7, 45, 0.30),
    "rye": ("Roggen", 0.7, 37, 0.44),
    "wheat": ("Weizen", 0.75, 25, 0.30),
    "barley": ("Gerste", 0.63, 26, 0.45),
    "peas": ("Erbsen", 0.81, 25 + 1 / 3, 0.30),
    "linseed": ("Leinsaat", 0.66, 24.5, 0.41),
    "malt": ("Malz", 0.53, 22, 0.30),
    "salt": ("Salz", 1.25, 40, 0.30),
}
_COLUMNS = (
    ("Raumgewicht", "unit weight", "t/m3"),
    ("Reibungswinkel", "angle of friction", "°"),
    ("Wandreibung", "wall friction", ""),
)


@cache
def properties(name: str) -> list[Rule]:
    """Unit weight and angle of friction, and for a stored good its wall friction."""
    german, *figures = SOILS[name] if name in SOILS else FILLS[name]
    table, english = "Tab. 2" if name in SOILS else "Tab. 3", name.replace("_", " ")
    return [
        beyer(
            table,
            f"{german}: {de}",
            f"{english}: {en}",
            (figure, unit),
            "sourced" if unit == "°" else "inferred",
        )
        for figure, (de, en, unit) in zip(figures, _COLUMNS, strict=False)
    ]

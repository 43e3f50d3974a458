"""The bars of the trussed girders and of all cross frames, each kind with its worst force."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from nachweis.gates.box import RIGHT
from nachweis.gates.box_stresses import BoxStresses
from nachweis.gates.cross_frame import FrameBars, held_by_box
from nachweis.gates.frame_forces import (
    FORCE,
    Held,
    Shape,
    bar_forces,
    chord_forces,
    chord_length,
    chord_moment,
)
from nachweis.gates.load_split import Split
from nachweis.gates.steel_bars import Bar, CrossFrameBar, Limits, Profile, TrussBar, extremes
from nachweis.gates.torsion import diagonal_length
from nachweis.sheet.expression import ZERO, Expr, maximum
from nachweis.sheet.repeats import printing_one, tabulate
from nachweis.sheet.rules import EQUILIBRIUM
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.symbols import symbol
from nachweis.sheet.text import Text
from nachweis.sheet.values import Value

_SHEAR = symbol("Q_max", "t", "Größte Querkraft des Hauptträgers", "Largest shear of the girder")
_LOCAL = symbol(
    "P_wall", "t", "Kraft von der Wand oder vom Drempel", "Force from the wall or the sill", "P_W"
)
DIAGONALS, POSTS = (
    ("diagonals", Text("Diagonalen", "diagonals"), "D"),
    ("posts", Text("Pfosten", "posts"), "V"),
)
_LOWER = ("lower_struts", Text("untere Streben", "lower struts"), "u")
_UPPER = ("upper_struts", Text("obere Streben", "upper struts"), "o")
_CHORDS = ("chords", Text("Gurte", "chords"), "G")


class Truss(NamedTuple):
    diagonal: Profile
    post: Profile | None


def check_truss(
    sheet: Sheet, stresses: BoxStresses, split: Split, girder: tuple[int, Truss], limits: Limits
) -> None:
    """Of the two diagonals of a K one is stretched and one compressed, and so are the halves of a post."""
    box, (n, truss) = stresses.box, girder
    sheet.heading(Text("Stäbe", "bars"))
    shears = (stresses.girder_shear(n, field.shears) for field in split.fields)
    Q = sheet.step(_SHEAR, abs(max(shears, key=lambda shear: abs(shear.value))), "box")
    at = sheet.at(*DIAGONALS)
    length = diagonal_length(at, box.span, box.b_web)
    D = at.step(FORCE, Q * length / box.b_web, EQUILIBRIUM)
    at.verify(TrussBar(truss.diagonal, D, D, length, limits))
    if truss.post:
        at = sheet.at(*POSTS)
        V = at.step(FORCE, Q / 2 + at.step(_LOCAL, _into_post(stresses, split, n), EQUILIBRIUM), EQUILIBRIUM)
        at.verify(TrussBar(truss.post, V, V, box.b_web / 2, limits))


def _into_post(stresses: BoxStresses, split: Split, n: int) -> Expr:
    """The post carries it from the wall to the middle of the frame."""
    box, water, z = stresses.box, stresses.section.gate.water, stresses.box.girders[n].z
    below = water.force_above(z - box.heights[n - 1] / 2) if n else water.force_above()
    above = water.force_above(z + box.heights[n] / 2) if n < len(box.heights) else ZERO
    return box.span * (below - above) if n else maximum(box.span * (below - above), split.frames[-1].on_sill)


def check_cross_frames(
    sheet: Sheet, stresses: BoxStresses, split: Split, bars: FrameBars, limits: Limits
) -> None:
    box, water = stresses.box, stresses.section.gate.water
    sheet = sheet.at("frames", Text("Querverbände", "cross frames"))
    sheet.heading(Text("Stabkräfte", "bar forces"))
    shape = Shape.declare(sheet, box, bars.width, box.walls[RIGHT].above.height)
    title = Text("Verband {}", "frame {}")
    sheets = [sheet.at(f"frame_{j}", title.format(j), str(j)) for j in range(1, len(split.frames) + 1)]
    states = []
    for at, frame in zip(printing_one(sheets, -1), split.frames, strict=True):
        held = held_by_box(at, stresses, frame)
        states.append((bar_forces(at, shape, water, box.span, held), held))
    tabulate(
        sheet, sheets, Text("Alle Querverbände, vom Torende gezählt", "All cross frames, from the gate's end")
    )
    check_frame_bars(
        sheet, CrossFrameBar, (shape, bars, limits), states, chord_moment(sheet, shape, water, box.span)
    )


def check_frame_bars(
    sheet: Sheet,
    subject: type[Bar],
    frame: tuple[Shape, FrameBars, Limits],
    states: Sequence[tuple[Mapping[str, Value], Held]],
    moment: Value,
) -> None:
    shape, bars, limits = frame

    def of(*names: str) -> list[Expr]:
        return [forces[name] for forces, _ in states for name in names]

    chords = [force for state in states for force in chord_forces(*state)]
    for place, profile, forces, length, bending in (
        (_LOWER, bars.lower_struts, of("1_3", "3_5", "2_5"), shape.lower, ZERO),
        (_UPPER, bars.upper_struts, of("8_10", "7_10", "10_11"), maximum(shape.upper, shape.top), ZERO),
        (_CHORDS, bars.chords, chords, chord_length(shape), moment),
    ):
        at = sheet.at(*place)
        at.heading(Text("Nachweis", "check"))
        at.verify(subject(profile, *extremes(at, forces), length, limits, bending))

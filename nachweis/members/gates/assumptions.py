"""Putting on the sheet what the author left to trial: as the file fixes it, or as it was solved."""

from collections.abc import Sequence

from nachweis.gates.box import girder_sheets
from nachweis.gates.box_section import DECAY, RATIO, Division, Gate, Section
from nachweis.gates.cross_frame import FrameBars, FrameState
from nachweis.gates.horizontal import MEAN_WIDTH, OFFSET
from nachweis.gates.iteration import Fixed, Pass, iterate
from nachweis.gates.load_split import LIFT_OFF, Split, straightness
from nachweis.members.gates.box_keys import AssumedKeys
from nachweis.sheet.blocks import Cell, Role, Topic
from nachweis.sheet.expression import Constant
from nachweis.sheet.phrase import Amount, head
from nachweis.sheet.rules import GEOMETRY
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.symbols import symbol
from nachweis.sheet.text import Text
from nachweis.sheet.values import Quantity, Value

_LIFT_OFF_SHARE = symbol(
    "xi_0", "", "Abhebepunkt als Teil der Länge", "Lift-off point as a share of the length"
)
_CURVATURE = symbol(
    "curvature",
    "kg/cm3",
    "Krümmung des untersten Hauptträgers, mal E",
    "Curvature of the lowest girder, times E",
    "K",
)
_CENTRED = Text(
    "so, dass die oberste Nulllinie durch den Schwerpunkt geht",
    "such that the top neutral axis meets the centroid",
)
_EQUAL = Text(
    "so, dass alle Hauptträger dieselbe Abklinglänge haben", "such that all girders have one decay length"
)
_FED_BACK = Text("aus der Durchbiegung des Querverbands", "from the deflection of the cross frame")
_STRAIGHT = Text(
    "so, dass der unterste Hauptträger in Tormitte gerade bleibt",
    "such that the lowest girder stays straight at mid-gate",
)
_BEYOND = Text("Über das Buch hinaus", "Beyond the book")
_SHOWN_PASSES = 6


def _numbers(quantities: Sequence[Quantity] | None) -> list[float] | None:
    return None if quantities is None else [quantity.value for quantity in quantities]


class Assumptions:
    def __init__(self, sheet: Sheet, gate: Gate, keys: AssumedKeys | None, bars: FrameBars | None) -> None:
        self._sheet = sheet
        self._widths = keys.upper_widths if keys else None
        self._ratios = keys.deflection_ratios if keys else None
        self._lift_off = keys.lift_off if keys else None
        self._bars = None if self._ratios else bars
        ratios = [1.0, *(_numbers(self._ratios) or []), 1.0] if self._ratios else None
        x_0 = self._lift_off.value * gate.box.length.value if self._lift_off else None
        passes = iterate(sheet, gate, Fixed(_numbers(self._widths), ratios, x_0), self._bars)
        sheet.heading(Topic("Annahmen der Lastverteilung", "Assumptions of the load's division", Role.WHOLE))
        for is_solved, rule in (
            (not self._widths, "added.equal_decay"),
            (self._bars, "added.frame_deflection"),
            (not self._lift_off, "added.lift_off"),
        ):
            if is_solved:
                sheet.state(_BEYOND, sheet.cite(rule).title, rule)
        self.division, self.x_0 = self._declare(gate, passes[-1])
        if len(passes) > 1:
            _show_passes(sheet, passes)

    def _declare(self, gate: Gate, solution: Pass) -> tuple[Division, Value]:
        sheet, grounds = self._sheet, (gate.box.length, gate.box.b, gate.torsion.constant)
        sheets = girder_sheets(sheet, len(gate.box.girders))
        widths = [
            at.given(MEAN_WIDTH, self._widths[n])
            if self._widths
            else at.solved(MEAN_WIDTH, width, _EQUAL, grounds)
            for n, (at, width) in enumerate(zip(sheets, solution.mean_widths, strict=False))
        ]
        s_1 = sheets[0].solved(OFFSET, solution.s_1, _CENTRED, widths)
        ratios = []
        for n, at in enumerate(sheets):
            if n in (0, len(sheets) - 1):
                ratios.append(at.step(RATIO, Constant(1), GEOMETRY))
            elif self._ratios:
                ratios.append(at.given(RATIO, self._ratios[n - 1]))
            elif self._bars:
                ratios.append(at.solved(RATIO, solution.ratios[n], _FED_BACK, self._bars.sizes))
            else:
                ratios.append(at.rule(RATIO, "added.rigid_frames"))
        if self._lift_off:
            x_0 = sheet.step(
                LIFT_OFF, sheet.given(_LIFT_OFF_SHARE, self._lift_off) * gate.box.length, GEOMETRY
            )
        else:
            x_0 = sheet.solved(LIFT_OFF, solution.x_0, _STRAIGHT, (*grounds, gate.friction))
        return Division(s_1, widths, ratios), x_0

    def control_section(self, section: Section) -> None:
        bending, (first, *others) = section.bending, section.decay_squares
        self._sheet.control(
            Text("Schwerpunkt auf der Nulllinie", "Centroid on the neutral axis"),
            bending.top_centroid,
            bending.girders[-1].s,
        )
        for other in others if not self._widths else ():
            self._sheet.control(Text("Gleiche Abklinglänge", "One decay length"), other, first)

    def control_lift_off(self, section: Section, split: Split) -> None:
        """Under a fixed lift-off point the two sides show how good the guess is."""
        bending, twist = (
            self._sheet.step(_CURVATURE.variant(letter, _CURVATURE.meaning + words), side, "straight_girder")
            for letter, words, side in zip(
                "BD",
                (Text(", aus Biegung", ", from bending"), Text(", aus Drehung", ", from twist")),
                straightness(section, split),
                strict=True,
            )
        )
        if not self._lift_off:
            self._sheet.control(Text("Er bleibt gerade", "It stays straight"), bending, twist)

    def control_frame(self, frame: FrameState) -> None:
        for found, taken in zip(frame.ratios, self.division.ratios[1:], strict=False) if self._bars else ():
            self._sheet.control(Text("Wie angenommen", "As assumed"), found, taken)


def _show_passes(sheet: Sheet, passes: Sequence[Pass]) -> None:
    count = len(passes[0].ratios)
    names = [
        *(MEAN_WIDTH.variant(n) for n in range(1, count)),
        *(RATIO.variant(n) for n in range(2, count)),
        LIFT_OFF,
        DECAY,
    ]
    rows: list[list[Cell]] = []
    for number, state in enumerate(passes, 1):
        if number < _SHOWN_PASSES or number == len(passes):
            figures = zip((*state.mean_widths, *state.ratios[1:-1], state.x_0, state.k), names, strict=True)
            rows.append(
                [str(number), *(Amount(figure, name.unit, shows_unit=False) for figure, name in figures)]
            )
    sheet.table(
        [Text("Durchgang", "Pass"), *map(head, names)],
        rows,
        Text("Verlauf der Iteration", "Course of the iteration"),
    )

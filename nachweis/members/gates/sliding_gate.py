"""The member type `sliding_gate`: Eggenschwyler's chain from geometry and water levels to principal stresses."""

from collections.abc import Sequence
from itertools import pairwise

from nachweis.gates.bar_checks import Truss, check_cross_frames, check_truss
from nachweis.gates.box import E_OVER_G, SIDES, Box, girder_sheets
from nachweis.gates.box_section import Gate, decay_length, trace_section
from nachweis.gates.box_stresses import BoxStresses, distribute
from nachweis.gates.chords import Chords, check_chords
from nachweis.gates.cross_frame import FrameBars, deflect_frame
from nachweis.gates.end_frame import EndWall, LiftOff, check_end_frame
from nachweis.gates.invariants import control_end_field
from nachweis.gates.load_planes import vertical_plane
from nachweis.gates.load_split import Split, split_load
from nachweis.gates.panel import StiffenerFlange
from nachweis.gates.panel_edge import PanelEdge
from nachweis.gates.panel_loads import FrameFlange, UndescribedPanel
from nachweis.gates.principal import SIGMA_ZUL, PlatingPoint
from nachweis.gates.second_order import DeflectedStiffener
from nachweis.gates.sensitivity import show_sensitivity
from nachweis.gates.steel_bars import CrossFrameBar, EndFrameBar, Limits, TrussBar
from nachweis.gates.torsion import torsion_constant
from nachweis.members.base.context import Context
from nachweis.members.base.modes import NO_METHOD
from nachweis.members.base.survey import FoundKeys, survey_plates
from nachweis.members.gates import gate_sketches as sketches
from nachweis.members.gates import modes
from nachweis.members.gates.assumptions import Assumptions
from nachweis.members.gates.buckling import BucklingPlate
from nachweis.members.gates.gate_keys import GateKeys
from nachweis.members.gates.panel_checks import check_panels
from nachweis.members.gates.results import state_extremes
from nachweis.sheet.blocks import Role, Topic
from nachweis.sheet.expression import Constant, exceeds
from nachweis.sheet.rules import GEOMETRY
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.symbols import symbol
from nachweis.sheet.text import Text
from nachweis.sheet.units import NUMBER
from nachweis.sheet.values import Quantity, Value

_LENGTH = symbol("L", "m", "Stützweite des Tors", "Span of the gate")
_FIELDS = symbol("n", "", "Zahl der Felder", "Number of fields")
_SPAN = symbol("l", "m", "Abstand der Querverbände", "Spacing of the cross frames")
_WIDTH = symbol("b", "cm", "Abstand der Wände", "Distance of the walls")
_DEPTH = symbol("b_web", "cm", "Höhe der Hauptträger", "Depth of the girders", "b_St")
_SEAL = symbol("v", "cm", "Vorsprung der Dichtung", "Projection of the seal")
_FRICTION = symbol("phi", "", "Reibungszahl am Drempel", "Friction on the sill")
_LAP = symbol("lap", "", "Zuschlag für Überlappungen", "Allowance for plate laps", "lambda")
_BAY = symbol("H", "cm", "Abstand der Hauptträger", "Distance of the girders")

_SCOPE = Text(
    "Das Schiebetor ist gerade, hat überall denselben Querschnitt und trägt einen ruhenden, steigenden "
    "Wasserüberdruck; das Oberwasser füllt es bis auf den Schwimmkasten. Eigengewicht des Kastens, Wellen "
    "und Stoß sind nicht angesetzt.",
    "The sliding gate is straight, has one section throughout and carries a static, rising head; high water "
    "fills it except for the tank. The box's own weight, waves and impact are left out.",
)
_SAFETY = symbol(
    "nu_buckling", "", "Knicksicherheit der Stäbe", "Safety of the bars against buckling", "nu_k"
)
_NO_BARS = Text("Die Stäbe sind nicht angegeben", "The bars are not given")
_MIRRORED = Text(
    "rechts; der Schnitt ist gespiegelt, links heißt im Folgenden die Oberwasserseite",
    "on the right; the section is mirrored, and from here on left means the high-water side",
)


_TOO_WIDE = Text(
    "Die Verbände sind breiter angegeben als das Tor", "The frames are given wider than the gate"
)


class SlidingGate(GateKeys):
    kind = Text("Schiebetor", "Sliding gate")
    subjects = (
        Chords,
        PlatingPoint,
        StiffenerFlange,
        UndescribedPanel,
        FrameFlange,
        PanelEdge,
        DeflectedStiffener,
        BucklingPlate,
        TrussBar,
        CrossFrameBar,
        EndFrameBar,
        EndWall,
        LiftOff,
    )
    modes = (
        modes.CHORDS,
        modes.PLATE_STRESS,
        modes.STIFFENER,
        modes.FLANGE_BUCKLING,
        modes.TRUSS_BARS,
        modes.PLATE_BUCKLING.by("principal_stress.panel"),
        modes.PANEL_EDGE,
        modes.CROSS_FRAMES,
        modes.END_FRAMES,
        modes.RIVETS,
        modes.FITTINGS,
    )

    def survey(self, sheet: Sheet, found: FoundKeys) -> None:
        plates = {}
        for site in self.sites():
            wall = self.wall_keys(site.side) if site.side else None
            plates[site.name] = (
                [*wall.plates, wall.above.thickness][site.n] if wall else self.girders[site.n].web
            )
        survey_plates(sheet, found, {name: plate for name, plate in plates.items() if plate})

    def calculate(self, sheet: Sheet, context: Context) -> None:
        sheet.assume(_SCOPE)
        sheet.heading(Topic("System und Belastung", "System and load", Role.GIVEN))
        sheet.figure(
            Text("Querschnitt mit Lastebenen", "Section with load planes"),
            lambda: sketches.section_sketch(section),
        )
        allowable = sheet.given(SIGMA_ZUL, self.allowable) if self.allowable else None
        bars = self.frames.declare(sheet) if self.frames else None
        gate, trusses = self._declare(sheet)
        assumed = Assumptions(sheet, gate, self.assumed, bars)
        section = trace_section(sheet, gate, assumed.division)
        k = decay_length(sheet, section)
        assumed.control_section(section)
        split = split_load(sheet, section, k, assumed.x_0)
        assumed.control_lift_off(section, split)
        sketches.add_along_gate(sheet, split, assumed.x_0, gate.box.length)

        sheet.heading(Text("Spannungen des Torkastens", "Stresses of the box"))
        stresses = BoxStresses(sheet, section)
        check_chords(sheet, stresses, split.largest, allowable)
        sketches.add_wall_stresses(sheet, stresses, split)
        end_field = sheet.at("field_1", Text("Endfeld", "end field"), "1")
        end_field.heading(Text("Schubkräfte", "shears"))
        shears = distribute(end_field, stresses, split.fields[0].shears)
        sheet.figure(
            Text("Schubkräfte und Stegschub im Endfeld", "Shears and web stresses of the end field"),
            lambda: sketches.shear_sketch(gate.box, shears),
        )
        control_end_field(end_field, gate, split, shears)
        if bars:
            assumed.control_frame(frame := deflect_frame(sheet, stresses, split, bars))
            sheet.figure(
                Text(
                    "Querverband mit Stabkräften und Biegelinie", "Cross frame with bar forces and deflection"
                ),
                lambda: sketches.frame_sketch(gate.box, frame),
                is_aside=True,
            )

        safety = sheet.given(_SAFETY, self.safety.buckling) if self.safety and self.safety.buckling else None
        limits = Limits(allowable, safety)
        self._check_trusses(sheet, stresses, split, trusses, limits)
        self._check_frames(sheet, (stresses, split), bars, limits, assumed.x_0)
        panels = check_panels(sheet, self, stresses, split, allowable)
        state_extremes(sheet, panels)
        sheet.heading(Topic("Empfindlichkeit", "Sensitivity", Role.WHOLE))
        show_sensitivity(sheet, gate, split, assumed.x_0, panels)
        modes.exclude_flange_buckling(sheet)
        for mode in (modes.RIVETS, modes.FITTINGS):
            sheet.leave_open(mode, NO_METHOD)

    def _check_trusses(
        self,
        sheet: Sheet,
        stresses: BoxStresses,
        split: Split,
        trusses: Sequence[Truss | None],
        limits: Limits,
    ) -> None:
        sheet.exclude(
            Text("Alle Hauptträger sind vollwandig", "All girders have solid webs"), modes.TRUSS_BARS
        )
        for n, (at, truss) in enumerate(zip(girder_sheets(sheet, len(trusses)), trusses, strict=True)):
            if truss:
                check_truss(at, stresses, split, (n, truss), limits)
            if not (self.girders[n].web or (truss and truss.post)):
                at.leave_open(
                    modes.TRUSS_BARS, _NO_BARS, f"girders[{n + 1}].{'post' if truss else 'diagonal'}"
                )

    def _check_frames(
        self,
        sheet: Sheet,
        forces: tuple[BoxStresses, Split],
        bars: FrameBars | None,
        limits: Limits,
        x_0: Value,
    ) -> None:
        if bars:
            check_cross_frames(sheet, *forces, bars, limits)
        if self.end_frames:
            at = sheet.at("end_frame", Text("Endverband", "end frame"), "E")
            check_end_frame(at, *forces, self.end_frames.declare_end(at, forces[0].box), limits, x_0)
        for mode, key in ((modes.CROSS_FRAMES, "frames"), (modes.END_FRAMES, "end_frames")):
            if (frames := getattr(self, key)) and exceeds(frames.width.value, self.width.value):
                sheet.leave_open(mode, _TOO_WIDE)
            if not self.has_the_books_layout:
                sheet.leave_open(mode, NO_METHOD)
            elif getattr(self, key) is None:
                sheet.leave_open(mode, _NO_BARS, key)

    def _declare(self, sheet: Sheet) -> tuple[Gate, Sequence[Truss | None]]:
        water = self.water.declare(sheet)
        if self.water.side == "right":
            sheet.state(Text("Oberwasser", "High water"), _MIRRORED, self.water.origin_of("side"))
        seal, friction = sheet.given(_SEAL, self.seal_projection), sheet.given(_FRICTION, self.sill_friction)
        box, trusses = self._declare_box(sheet)
        sheet.heading(Text("Drehung", "Torsion"))
        torsion = torsion_constant(sheet, box)
        sheet.heading(Text("Lotrechte Biegung und Lastebene E2", "Vertical bending and load plane E2"))
        return Gate(box, water, seal, friction, torsion, vertical_plane(sheet, box)), trusses

    def _declare_box(self, sheet: Sheet) -> tuple[Box, Sequence[Truss | None]]:
        length = sheet.given(_LENGTH, self.length)
        count = sheet.given(_FIELDS, Quantity(self.fields, NUMBER, self.origin_of("fields")))
        span = sheet.step(_SPAN, length / count, GEOMETRY)
        b, depth = sheet.given(_WIDTH, self.width), sheet.given(_DEPTH, self.girder_depth)
        lap = (
            sheet.given(_LAP, self.lap_allowance)
            if self.lap_allowance
            else sheet.step(_LAP, Constant(1), GEOMETRY)
        )
        e_over_g = sheet.rule(E_OVER_G, "steel.modular_ratio")
        declared = [
            keys.declare(at, span, depth, e_over_g)
            for at, keys in zip(girder_sheets(sheet, len(self.girders)), self.girders, strict=True)
        ]
        girders, trusses = zip(*declared, strict=True)
        sheet.heading(Text("Wände", "Walls"))
        heights = [
            sheet.step(_BAY.variant(n), b.z - a.z, GEOMETRY) for n, (a, b) in enumerate(pairwise(girders), 1)
        ]
        walls = {
            side: self.wall_keys(side).declare(sheet.at(f"wall_{side.letter}", side.words, side.letter))
            for side in SIDES
        }
        return Box(length, self.fields, span, b, depth, lap, girders, heights, walls, e_over_g), trusses

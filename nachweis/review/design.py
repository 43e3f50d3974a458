"""What each section needs, and a choice of bars that is then checked."""

import math
from typing import Any, NamedTuple

from nachweis.concrete import symbols as sym
from nachweis.concrete.bars import BarGroup, Faces, LayerSpec, callout
from nachweis.concrete.design import DESIGN, DesignTask, Steel, Zone, required_depth, required_steel
from nachweis.concrete.situation import Allowable
from nachweis.sheet.blocks import Outcome
from nachweis.sheet.errors import RefusalError
from nachweis.sheet.record import Dossier, Record
from nachweis.sheet.rules import GEOMETRY
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.symbols import symbol
from nachweis.sheet.text import Text
from nachweis.sheet.units import LENGTH, NUMBER
from nachweis.sheet.values import Input, Quantity, Value
from nachweis.sheet.verdicts import Verdict, worst

_CHOSEN = Input("design", 0, "design")
_SHARE = symbol("k_e", "", "Ausgenutzter Teil der Eisenspannung", "Share of the steel stress that is used")
_SHARES = (1, 5 / 6, 2 / 3, 1 / 2)
"""Under an axial force a lower steel stress can save steel. Ehlers tries 1200, 1000, 800 and 600."""
_SLAB_AXIS, _BEAM_AXIS = 2.0, 5.0
_SLAB_BARS = [(d / 10, spacing) for d in (6, 7, 8, 10, 12, 14, 16, 18, 20) for spacing in range(7, 16)]
_BEAM_DIAMETERS = [d / 10 for d in (10, 12, 14, 16, 18, 20, 22, 24, 26, 28, 30, 32, 36, 40)]
_SIDE_ROOM, _LEAST_GAP, _MOST_IN_A_ROW = 2.5, 2.0, 8
_ATTEMPTS, _GROWTH, _LEAST_AREA = 60, 1.05, 1.0


class Design(NamedTuple):
    member: str
    place: str
    depth: Value | None
    steel: Steel | None
    faces: Faces = (None, None)
    outcomes: tuple[Outcome, ...] = ()

    @property
    def verdict(self) -> Verdict:
        return worst(outcome.finding.verdict for outcome in self.outcomes)

    @property
    def utilisation(self) -> float | None:
        return max(
            (o.finding.utilisation for o in self.outcomes if o.finding.utilisation is not None), default=None
        )

    def as_dict(self) -> dict[str, Any]:
        tension, compression = self.steel or (None, None)
        figures = {"h_req": self.depth, "F_e_req": tension, "F_e_comp_req": compression}
        return {
            "member": self.member,
            "at": self.place or None,
            **{name: value.value if value else None for name, value in figures.items()},
            **{
                name: callout(face.groups).en if face else None
                for name, face in zip(("bottom", "top"), self.faces, strict=True)
            },
            "utilisation": self.utilisation,
            "verdict": self.verdict.value,
        }


def design(dossier: Dossier) -> list[Design]:
    """The steps are added to the records, under the place `design` of each section."""
    return [
        _design(record, task)
        for record in dossier.records
        for task in list(record.tasks)
        if isinstance(task, DesignTask) and task.M.value
    ]


def _design(record: Record, task: DesignTask) -> Design:
    sheet = task.sheet.at("design", Text("Bemessung", "design"))
    sheet.heading(Text("Erforderliche Eisen", "required steel"))
    default = Quantity(_SLAB_AXIS if task.is_slab else _BEAM_AXIS, LENGTH, _CHOSEN)
    pulled, pushed = task.faces if task.M.value > 0 else task.faces[::-1]
    axis = pulled.axis if pulled else default
    axis_comp, zone, depth = (
        pushed.axis if pushed else axis,
        Zone.of(task.outline, task.M),
        task.outline.depth,
    )
    h_req = None if task.P and task.P.value else required_depth(sheet, zone.width, task.M, task.allowable)
    found = Design(record.id, task.sheet.place.path, h_req, None)
    if axis.value + axis_comp.value >= depth.value:
        return found
    depths = (
        depth,
        sheet.step(sym.h, depth - sheet.given(sym.a, axis), GEOMETRY),
        sheet.given(sym.h_comp, axis_comp),
    )

    def steel_at(sheet: Sheet, share: float) -> Steel | None:
        allowable = task.allowable
        if share != 1:
            chosen = sheet.solved(
                _SHARE, share, Text("für die kleinste Eisenmenge", "for the least steel"), ()
            )
            allowable = Allowable(
                allowable.sigma_b, sheet.step(sym.sigma_e, chosen * allowable.sigma_e, DESIGN)
            )
        return required_steel(sheet, zone, depths, (task.M, task.P), allowable)

    def weight(share: float) -> float:
        steel = steel_at(sheet.scratch(), share)
        return sum(area.value for area in steel if area) if steel else math.inf

    steel = steel_at(sheet, min(_SHARES, key=weight) if task.P and task.P.value > 0 else 1)
    if steel is None:
        return found
    faces = _choose(task, steel, (axis, axis_comp))
    if faces is None:
        return found._replace(steel=steel)
    before = len(record.outcomes)
    task.recheck(sheet.at("chosen", Text("gewählt", "as chosen")), faces)
    return found._replace(steel=steel, faces=faces, outcomes=tuple(record.outcomes[before:]))


def _choose(task: DesignTask, steel: Steel, axes: tuple[Quantity, Quantity]) -> Faces | None:
    """More steel at one face moves the neutral axis, so a choice can fail and has to grow."""
    first = None
    for attempt in range(_ATTEMPTS):
        areas = [
            max(area.value if area else 0, _LEAST_AREA) for area in steel if area or task.needs_both_faces
        ]
        layers = [_bars(task, area * _GROWTH**attempt, axis) for area, axis in zip(areas, axes, strict=False)]
        if None in layers:
            break
        layers.append(None)
        faces = (layers[0], layers[1]) if task.M.value > 0 else (layers[1], layers[0])
        trial = task.sheet.rehearsal().at("trial", Text("Versuch", "trial"))
        try:
            task.recheck(trial, faces)
        except RefusalError:
            break
        first = first or faces
        if trial.record.verdict is Verdict.PASS:
            return faces
    return first


def _bars(task: DesignTask, area: float, axis: Quantity) -> LayerSpec | None:
    """The least area that is enough. A beam gets a second row only if one does not hold it."""
    width = task.outline.web.value
    choices: list[tuple[int, float, float, Quantity | None, Quantity | None]] = []
    for diameter, spacing in _SLAB_BARS if task.is_slab else ():
        choices.append((1, width / spacing, diameter, None, Quantity(spacing, LENGTH, _CHOSEN)))
    for diameter in () if task.is_slab else _BEAM_DIAMETERS:
        gap, count = max(diameter, _LEAST_GAP), max(math.ceil(4 * area / (math.pi * diameter**2)), 2)
        in_a_row = min(int((width - 2 * _SIDE_ROOM + gap) // (diameter + gap)), _MOST_IN_A_ROW)
        if count <= 2 * in_a_row:
            choices.append(
                (math.ceil(count / in_a_row), count, diameter, Quantity(count, NUMBER, _CHOSEN), None)
            )
    enough = [c for c in choices if c[1] * math.pi * c[2] ** 2 / 4 >= area and c[2] <= 2 * (axis.value - 1)]
    if not enough:
        return None
    _, _, diameter, number, pitch = min(enough, key=lambda choice: (choice[0], choice[1] * choice[2] ** 2))
    return LayerSpec(axis, [BarGroup(Quantity(diameter, LENGTH, _CHOSEN), number, pitch)])

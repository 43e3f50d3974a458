"""What each section needs, and a choice of bars that is then checked."""

import math
from collections.abc import Sequence
from itertools import islice
from typing import Any, NamedTuple

from nachweis.concrete import symbols as sym
from nachweis.concrete.bars import BarGroup, Faces, LayerSpec, callout
from nachweis.concrete.design import DESIGN, DesignTask, Steel, Zone, required_depth, required_steel
from nachweis.concrete.placing import CrossingLayers, PlacedLayer, ThroughBars
from nachweis.concrete.situation import Allowable
from nachweis.concrete.stress_checks import BiaxialColumn
from nachweis.sheet.blocks import Outcome, Role, Topic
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
_NO_BARS = Text("keine Eisen passen", "no bars fit")
_NO_FORMULA = Text("die Bemessungsformeln gelten nicht", "the design formulas do not apply")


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
    def conditions(self) -> list[str]:
        """Of the method, where they fail or are open."""
        return list(
            dict.fromkeys(
                o.check.name
                for o in self.outcomes
                if o.check.guards and o.finding.verdict is not Verdict.PASS
            )
        )

    @property
    def reason(self) -> Text | None:
        """For a verdict that its stresses do not explain."""
        if not self.outcomes:
            return _NO_BARS if self.steel else _NO_FORMULA
        titles = dict.fromkeys(o.check.title for o in self.outcomes if o.check.name in self.conditions)
        return (
            Text(*(", ".join(title[language] for title in titles) for language in ("de", "en")))
            if titles
            else None
        )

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
            "conditions": self.conditions,
        }


def design(dossier: Dossier) -> list[Design]:
    """The steps are added to the records, under the place `design` of each section."""
    found = []
    for record in dossier.records:
        tasks = [task for task in record.tasks if isinstance(task, DesignTask) and task.M.value]
        found += [_design(record, task) for task in tasks]
        # No formula designs for two moments, and an open row says so.
        corners = (o.place.path for o in record.outcomes if o.check.subject is BiaxialColumn)
        found += [Design(record.id, place, None, None) for place in islice(corners, 1)]
    return found


def _design(record: Record, task: DesignTask) -> Design:
    """For the state that needs most steel; the bars are then checked in all states."""
    sheet, path = task.sheet.at("design", Text("Bemessung", "design")), task.sheet.place.path
    sheet.heading(Topic("Erforderliche Eisen", "required steel", Role.WHOLE))
    others = task.rivals()
    rivals = [rival for rival in others if rival.task.M.value * task.M.value > 0]
    neediest = max(rivals, key=lambda rival: _need(rival.task), default=None)
    states = [task, *(rival.task for rival in others)]
    if neediest and _need(neediest.task) > _need(task):
        checked = len(record.outcomes)
        task = neediest.write(sheet.at("state", Text("maßgebender Zustand", "governing state"), "B"))
        del record.outcomes[checked:]  # they are of the old bars, and the member has its verdict
    h_req, steel = _required(sheet, task)
    found = Design(record.id, path, h_req, steel)
    if steel is None or (faces := _choose(task, steel, states)) is None:
        return found
    before = len(record.outcomes)
    task.recheck(sheet.at("chosen", Text("gewählt", "as chosen")), faces)
    in_all_states = [outcome for state in states for outcome in _tried(state, faces).outcomes]
    return found._replace(
        faces=faces, outcomes=(*record.outcomes[before:], *in_all_states, *_unmet_conditions(record))
    )


def _unmet_conditions(record: Record) -> list[Outcome]:
    """Of the method, and so of the new bars too. Those about the old bars go with them."""
    of_old_bars = (PlacedLayer, CrossingLayers, ThroughBars)
    return [
        outcome._replace(finding=outcome.finding._replace(utilisation=None))
        for outcome in record.outcomes
        if "bending" in outcome.check.guards
        and outcome.check.subject not in of_old_bars
        and outcome.finding.verdict is not Verdict.PASS
    ]


def _axes(task: DesignTask) -> tuple[Quantity, Quantity]:
    """Of the stretched and of the compressed steel."""
    pulled, pushed = task.faces if task.M.value > 0 else task.faces[::-1]
    axis = pulled.axis if pulled else Quantity(_SLAB_AXIS if task.is_slab else _BEAM_AXIS, LENGTH, _CHOSEN)
    return axis, pushed.axis if pushed else axis


def _need(task: DesignTask) -> tuple[float, ...]:
    """Tension steel first: a state that hardly cracks can ask for much compression steel and none at the other face."""
    _, steel = _required(task.sheet.scratch(), task)
    return tuple(round(area.value, 6) if area else 0.0 for area in steel or ())


def _required(sheet: Sheet, task: DesignTask) -> tuple[Value | None, Steel | None]:
    (axis, axis_comp), zone, depth = _axes(task), Zone.of(task.outline, task.M), task.outline.depth
    h_req = None if task.P and task.P.value else required_depth(sheet, zone.width, task.M, task.allowable)
    if axis.value + axis_comp.value >= depth.value:
        return h_req, None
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

    return h_req, steel_at(sheet, min(_SHARES, key=weight) if task.P and task.P.value > 0 else 1)


def _tried(task: DesignTask, faces: Faces) -> Record:
    trial = task.sheet.rehearsal().at("redesigned", Text("Versuch", "trial"))
    task.recheck(trial, faces)
    return trial.record


def _choose(task: DesignTask, steel: Steel, states: Sequence[DesignTask]) -> Faces | None:
    """More steel at one face moves the neutral axis, so a choice can fail and has to grow."""
    first, tried = None, set[Faces]()
    # Some state may stretch or need the other face, so a section with several keeps bars there.
    needs_both = task.needs_both_faces or len(states) > 1
    areas = [max(area.value if area else 0, _LEAST_AREA) for area in steel if area or needs_both]
    areas = [max(areas)] * 2 if task.needs_equal_faces else areas
    for attempt in range(_ATTEMPTS):
        layers = [
            _bars(task, area * _GROWTH**attempt, axis) for area, axis in zip(areas, _axes(task), strict=False)
        ]
        if None in layers:
            break
        layers.append(None)
        faces = (layers[0], layers[1]) if task.M.value > 0 else (layers[1], layers[0])
        if faces in tried:
            continue
        tried.add(faces)
        try:
            passes = all(_tried(state, faces).verdict is Verdict.PASS for state in (task, *states))
        except RefusalError:
            break
        first = first or faces
        if passes:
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
    return LayerSpec(axis, (BarGroup(Quantity(diameter, LENGTH, _CHOSEN), number, pitch),))

"""The member type `frame`: any plane frame or truss."""

from collections.abc import Sequence
from functools import partial

import numpy as np
from pydantic import Field

from nachweis.concrete.flange import DeclaredFlange
from nachweis.keys.fields import OneOrMore, Reference, Truth
from nachweis.keys.nodes import Scalar
from nachweis.members.base import headings
from nachweis.members.base.context import Context
from nachweis.members.base.limits import Deflection, Tie, Undescribed
from nachweis.members.base.member import ConcreteMember
from nachweis.members.base.receiving import account_for_actions
from nachweis.members.base.section_checker import SUBJECTS
from nachweis.members.base.uplift import LiftingSupport, verify_uplift
from nachweis.members.frames import sketches
from nachweis.members.frames.bar_checks import (
    FORCE_SYMBOLS,
    BarStates,
    combination,
    extremes,
    verify_bar,
)
from nachweis.members.frames.cases import Cases
from nachweis.members.frames.keys import BarKeys, DeflectionKeys, FrameLoadKeys, Pair, Support
from nachweis.members.frames.modes import MODES, account_for_modes, account_for_restraint
from nachweis.members.frames.proof import control_equilibrium, show_force_method
from nachweis.members.frames.reactions import show_reactions, value_table
from nachweis.members.frames.system import BAR, System
from nachweis.sheet.errors import RefusalError
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.symbols import symbol
from nachweis.sheet.text import Text
from nachweis.sheet.values import Value
from nachweis.statics.frame.envelope import MOMENT, BarEnvelope, Combiner, divisions
from nachweis.statics.frame.model import Case, X, Y
from nachweis.statics.frame.solver import MechanismError, Solution

_DEFLECTION = symbol("f", "cm", "Größte Verformung, dem Betrag nach", "Largest deflection, by size")
_LIMIT = symbol("f_zul", "cm", "Zulässige Verformung", "Allowable deflection")
_MOVEMENTS = ("move sideways", "move up and down", "turn")
_SCOPE = Text(
    "Rahmen sind nach Theorie I. Ordnung mit dem vollen Betonquerschnitt und mit Längsdehnung gerechnet. "
    "Die Bewehrung läuft über den ganzen Stab.",
    "Frames are analysed to first order, with the whole concrete section and with axial strain. "
    "The steel runs along the whole bar.",
)


class FrameMember(ConcreteMember):
    kind = Text("Rahmen", "Frame")
    subjects = (*SUBJECTS, DeclaredFlange, Tie, Deflection, Undescribed, LiftingSupport)
    modes = MODES

    nodes: dict[str, Pair] = Field(min_length=2, max_length=1000, description="x to the right, y upwards")
    supports: dict[str, Support]
    bars: list[BarKeys] = Field(min_length=1, max_length=1500)
    hinges: OneOrMore[Reference] = Field(
        default_factory=list, description="Nodes at which all bars are hinged"
    )
    loads: list[FrameLoadKeys] = Field(default_factory=list, max_length=2000)
    self_weight: Truth = True
    anchored: OneOrMore[Reference] = Field(default_factory=list, description="Supports that are held down")
    deflections: OneOrMore[DeflectionKeys] = Field(default_factory=list)

    def sources(self) -> list[Scalar]:
        return [load.source for load in self.loads if load.source]

    def live_area_load(self) -> None:
        return None

    def calculate(self, sheet: Sheet, context: Context) -> None:
        self.declare_materials(sheet)
        sheet.assume(_SCOPE)
        sheet.heading(headings.SYSTEM)
        sheet.figure(
            Text("System und Lasten", "System and loads"), lambda: sketches.system_sketch(system, cases)
        )
        gamma = self.declare_unit_weight(sheet) if self.self_weight else None
        system = System(sheet, self.nodes, self.bars, self.supports, self.hinges)
        sheet.heading(headings.LOADS)
        cases = Cases(sheet, system, context)
        if gamma:
            cases.add_self_weight(gamma)
        cases.add(self.loads)
        account_for_actions(sheet, context)
        try:
            solution = Solution(system.frame, cases.cases)
        except MechanismError as error:
            movement = f"the node {system.node_names[error.node]!r} can {_MOVEMENTS[error.freedom]}"
            raise RefusalError(
                "supports", f"the frame is a mechanism: {movement} without straining a bar"
            ) from None
        show_force_method(sheet, system, cases, solution)
        control_equilibrium(sheet, solution)
        combiner = Combiner(cases.groups)
        envelopes = [BarEnvelope(solution, combiner, index) for index in range(len(system.bars))]
        forces = _show_forces(sheet, system, cases, solution, envelopes)
        reactions = show_reactions(system, cases, solution, combiner, is_carried=context.is_carried(self.id))
        context.deliver(reactions, cases.own)
        lifting = [
            system.node_sheets[system.node(name)]
            for name, reaction in reactions.items()
            if reaction.least < 0
        ]
        verify_uplift(sheet, lifting, [system.node_names[system.node(name)] for name in self.anchored])
        framed = system.frame.framed_bars()
        for index, bar in enumerate(system.bars):
            states = BarStates(
                bar, system.frame, index, self.materials, cases.labels, is_framed=index in framed
            )
            verify_bar(bar, states, envelopes[index], forces[index])
        sheet.heading(Text("Weitere Versagensarten", "Further failure modes"))
        account_for_modes(system, forces, has_limits=any(keys.limit for keys in self.deflections))
        account_for_restraint(system, cases, is_in_bridge=self.materials.is_in_bridge)
        sheet.heading(Text("Verformungen", "Deflections"))
        if self.deflections:
            sheet.figure(
                Text(
                    "Biegelinie unter ständiger Last, überhöht", "Deflected shape under dead load, enlarged"
                ),
                partial(sketches.deflected_shape, solution),
            )
        for number, keys in enumerate(self.deflections, 1):
            _deflect(system, cases, solution, combiner, (number, keys))


def _show_forces(
    sheet: Sheet, system: System, cases: Cases, solution: Solution, envelopes: Sequence[BarEnvelope]
) -> list[dict[str, Value]]:
    sheet.heading(Text("Grenzwerte der Schnittkräfte", "Envelopes"))
    for part, name in FORCE_SYMBOLS.items():
        sheet.figure(name.meaning, partial(sketches.envelope_diagram, system.frame, envelopes, part, name))
    forces = [
        extremes(bar, envelope, cases.labels) for bar, envelope in zip(system.bars, envelopes, strict=True)
    ]
    value_table(sheet, BAR, [(bar.name, found) for bar, found in zip(system.bars, forces, strict=True)])
    for train in cases.trains:
        states = [(bar, envelopes[bar].extreme(MOMENT, sign)) for bar in train.track.bars for sign in (1, -1)]
        bar, state = max(states, key=lambda pair: abs(pair[1].forces[MOMENT]))
        position = next((train.positions[case] for case in state.cases if case in train.positions), [])
        caption = Text(
            "Einflusslinie des größten Moments, Stab {}, mit der maßgebenden Stellung",
            "Influence line of the largest moment, bar {}, with the governing position",
        )
        sheet.figure(
            caption.format(system.bars[bar].name),
            partial(sketches.influence_line, system.frame, train.track, (bar, state.place), position),
        )
    return forces


def _deflect(
    system: System, cases: Cases, solution: Solution, combiner: Combiner, entry: tuple[int, DeflectionKeys]
) -> None:
    number, keys = entry
    if keys.node:
        node, unit_load = system.node(keys.node), Case()
        unit_load.load_node(node, X if keys.direction == "x" else Y, 1)
        unit = Solution(system.frame, [unit_load])
        effects = np.einsum("bp,bpc->c", unit.forces[:, :, 0], solution.deformations())
        for (held, freedom), spring in system.frame.supports.items():
            row = 3 * held + freedom
            effects += unit.reactions[row, 0] * (solution.reactions[row] / spring - solution.settlements[row])
        effects, owner = effects[None, :], system.node_sheets[node]
    else:
        assert keys.bar is not None, "one of the two is required"
        bar = system.bar(keys.bar)
        effects, owner = solution.sag(bar, divisions(system.frame.axis(bar)[0])), system.bars[bar].sheet
    either_way = np.vstack([effects, -effects])
    worst = either_way[int(np.argmax(combiner.largest(either_way)))]
    at, chosen = (
        owner.at(f"deflection_{number}", Text("Verformung", "deflection")),
        combiner.worst_cases(worst),
    )
    method = Text("Arbeitsgleichung mit der Last 1; ", "work of a unit load; ") + combination(
        cases.labels, chosen
    )
    size = at.solved(_DEFLECTION, float(worst[list(chosen)].sum()), method, ())
    if keys.limit:
        at.verify(Deflection(size, at.given(_LIMIT, keys.limit)))

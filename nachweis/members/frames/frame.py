"""The member type `frame`: any plane frame or truss."""

from collections.abc import Sequence
from functools import partial

import numpy as np
from pydantic import Field

from nachweis.concrete.flange import DeclaredFlange
from nachweis.keys.fields import OneOrMore, Reference, Truth
from nachweis.keys.nodes import Scalar
from nachweis.members.base import headings
from nachweis.members.base.context import Context, Delivery, Reaction
from nachweis.members.base.limits import Deflection, Tie, Undescribed
from nachweis.members.base.member import ConcreteMember
from nachweis.members.base.section_checker import SUBJECTS
from nachweis.members.base.worst_state import EXTREMES
from nachweis.members.frames import sketches
from nachweis.members.frames.bar_checks import (
    FORCE_SYMBOLS,
    BarStates,
    clean,
    combination,
    extremes,
    verify_bar,
)
from nachweis.members.frames.cases import Cases
from nachweis.members.frames.keys import BarKeys, DeflectionKeys, FrameLoadKeys, Pair, Support
from nachweis.members.frames.proof import control_equilibrium, show_force_method
from nachweis.members.frames.system import BAR, NODE, System
from nachweis.sheet.blocks import Bare, Cell
from nachweis.sheet.errors import RefusalError
from nachweis.sheet.phrase import head
from nachweis.sheet.rules import STATICS
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.symbols import symbol
from nachweis.sheet.text import Text
from nachweis.sheet.values import Value
from nachweis.statics import symbols as sym
from nachweis.statics.frame.envelope import MOMENT, BarEnvelope, Combiner, divisions
from nachweis.statics.frame.model import Case, X, Y
from nachweis.statics.frame.solver import MechanismError, Solution

_REACTIONS = {
    1: symbol("V", "t", "Stützkraft nach oben", "Reaction upwards"),
    0: symbol("H", "t", "Stützkraft nach rechts", "Reaction to the right"),
    2: symbol("M", "tm", "Einspannmoment, linksdrehend", "Clamping moment, anticlockwise"),
}
_DEFLECTION = symbol("f", "cm", "Größte Verformung, dem Betrag nach", "Largest deflection, by size")
_LIMIT = symbol("f_zul", "cm", "Zulässige Verformung", "Allowable deflection")
_MOVEMENTS = ("move sideways", "move up and down", "turn")
_SCOPE = Text(
    "Rahmen sind nach Theorie I. Ordnung mit dem vollen Betonquerschnitt und mit Längsdehnung gerechnet. "
    "Wärme, Schwinden und Stützensenkung wirken nur, wo sie als Last stehen. Die Bewehrung läuft über den "
    "ganzen Stab; ihre bauliche Durchbildung und die Knoten sind nicht nachgewiesen. Weitergeleitet werden "
    "nur lotrechte Stützkräfte.",
    "Frames are analysed to first order, with the whole concrete section and with axial strain. Temperature, "
    "shrinkage and settlement act only where they are listed as loads. The steel runs along the whole bar; "
    "its detailing and the joints are not verified. Only vertical reactions are passed on.",
)


class FrameMember(ConcreteMember):
    kind = Text("Rahmen", "Frame")
    subjects = (*SUBJECTS, DeclaredFlange, Tie, Deflection, Undescribed)

    nodes: dict[str, Pair] = Field(min_length=2, max_length=1000, description="x to the right, y upwards")
    supports: dict[str, Support]
    bars: list[BarKeys] = Field(min_length=1, max_length=1500)
    hinges: OneOrMore[Reference] = Field(
        default_factory=list, description="Nodes at which all bars are hinged"
    )
    loads: list[FrameLoadKeys] = Field(default_factory=list, max_length=2000)
    self_weight: Truth = True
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
        context.delivery = Delivery(_show_reactions(sheet, system, cases, solution, combiner), cases.own)
        for index, bar in enumerate(system.bars):
            states = BarStates(bar, system.frame, index, self.materials, cases.labels)
            verify_bar(bar, states, envelopes[index], forces[index])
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


def _table(sheet: Sheet, title: Text, rows: Sequence[tuple[str, dict[str, Value]]]) -> None:
    symbols = {name: value.symbol for _, values in rows for name, value in values.items()}
    cells: list[list[Cell]] = [
        [name, *(Bare(values[key]) if key in values else None for key in symbols)] for name, values in rows
    ]
    sheet.table([title, *map(head, symbols.values())], cells)


def _show_forces(
    sheet: Sheet, system: System, cases: Cases, solution: Solution, envelopes: Sequence[BarEnvelope]
) -> list[dict[str, Value]]:
    sheet.heading(Text("Grenzwerte der Schnittkräfte", "Envelopes"))
    for part, name in FORCE_SYMBOLS.items():
        sheet.figure(name.meaning, partial(sketches.envelope_diagram, system.frame, envelopes, part, name))
    forces = [
        extremes(bar, envelope, cases.labels) for bar, envelope in zip(system.bars, envelopes, strict=True)
    ]
    _table(sheet, BAR, [(bar.name, found) for bar, found in zip(system.bars, forces, strict=True)])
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


def _show_reactions(
    sheet: Sheet, system: System, cases: Cases, solution: Solution, combiner: Combiner
) -> dict[str, Reaction]:
    sheet.heading(Text("Stützkräfte", "Reactions"))
    rows, passed = [], {}
    for node in dict.fromkeys(node for node, _ in system.frame.supports):
        at, found = system.node_sheets[node], {}
        for freedom, name in _REACTIONS.items():
            for sign, (suffix, words) in EXTREMES.items() if (node, freedom) in system.frame.supports else ():
                effects = solution.reactions[3 * node + freedom]
                chosen, variant = (
                    combiner.worst_cases(sign * effects),
                    name.variant(suffix, name.meaning + words),
                )
                size = clean(float(effects[list(chosen)].sum()))
                found[variant.name] = at.solved(
                    variant, size, combination(cases.labels, chosen), (), own_line=False
                )
        rows.append((system.node_names[node], found))
        if (node, Y) in system.frame.supports:
            dead = at.solved(
                sym.passed_dead,
                clean(float(solution.reactions[3 * node + Y, 0])),
                combination(cases.labels, [0]),
                (),
            )
            passed[system.node_names[node]] = Reaction(
                dead, at.step(sym.passed_live, found["V_max"] - dead, STATICS)
            )
    _table(sheet, NODE, rows)
    return passed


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

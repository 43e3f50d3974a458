"""A frame's extreme reactions, and the actions that its supports hand down."""

from collections.abc import Sequence
from functools import partial

import numpy as np

from nachweis.members.base.actions import RELIEF, Components, Reaction, declare_states
from nachweis.members.base.worst_state import EXTREMES
from nachweis.members.frames.bar_checks import LEAST_MOMENT, clean, combination
from nachweis.members.frames.cases import Cases
from nachweis.members.frames.system import NODE, System
from nachweis.sheet.blocks import Bare, Cell, Role, Topic
from nachweis.sheet.phrase import head
from nachweis.sheet.rules import STATICS
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.symbols import symbol
from nachweis.sheet.text import Text
from nachweis.sheet.values import Value
from nachweis.statics import symbols as sym
from nachweis.statics.frame.combining import Combiner
from nachweis.statics.frame.model import ROTATION, X, Y
from nachweis.statics.frame.solver import Solution

_REACTIONS = {
    1: symbol("V", "t", "Stützkraft nach oben", "Reaction upwards"),
    0: symbol("H", "t", "Stützkraft nach rechts", "Reaction to the right"),
    2: symbol("M", "tm", "Einspannmoment, linksdrehend", "Clamping moment, anticlockwise"),
}


def value_table(sheet: Sheet, title: Text, rows: Sequence[tuple[str, dict[str, Value]]]) -> None:
    symbols = {name: value.symbol for _, values in rows for name, value in values.items()}
    cells: list[list[Cell]] = [
        [name, *(Bare(values[key]) if key in values else None for key in symbols)] for name, values in rows
    ]
    sheet.table([title, *map(head, symbols.values())], cells)


def show_reactions(
    system: System, cases: Cases, solution: Solution, combiner: Combiner, *, is_carried: bool
) -> dict[str, Reaction]:
    def extremes(node: int) -> dict[str, Value]:
        found = {}
        for freedom, name in _REACTIONS.items():
            for sign, (suffix, words) in EXTREMES.items() if (node, freedom) in system.frame.supports else ():
                effects, variant = (
                    solution.reactions[3 * node + freedom],
                    name.variant(suffix, name.meaning + words),
                )
                chosen = combiner.worst_cases(sign * effects)
                size, loads = clean(float(effects[list(chosen)].sum())), combination(cases.labels, chosen)
                found[variant.name] = system.node_sheets[node].solved(
                    variant, size, loads, (), own_line=False
                )
        return found

    def worst(node: int, weights: Components) -> tuple[Components, Text]:
        effects = solution.reactions[[3 * node + freedom for freedom in (Y, X, ROTATION)]]
        chosen = combiner.worst_cases(np.array(weights) * (1, -1, 1) @ effects)
        V, H, M = effects[:, list(chosen)].sum(axis=1).tolist()
        return (clean(V), clean(-H), M if abs(M) > LEAST_MOMENT else 0.0), combination(cases.labels, chosen)

    system.sheet.heading(Topic("Stützkräfte", "Reactions", Role.PASSED_ON))
    found = {node: extremes(node) for node in dict.fromkeys(node for node, _ in system.frame.supports)}
    value_table(system.sheet, NODE, [(system.node_names[node], values) for node, values in found.items()])
    passed = {}
    for node in (node for node in found if (node, Y) in system.frame.supports):
        at, most, least = system.node_sheets[node], found[node]["V_max"], found[node]["V_min"]
        dead = at.solved(
            sym.passed_dead,
            clean(float(solution.reactions[3 * node + Y, 0])),
            combination(cases.labels, [0]),
            (),
        )
        passed[system.node_names[node]] = Reaction(
            dead,
            at.step(sym.passed_live, most - dead, STATICS),
            relief=at.step(RELIEF, least - dead, STATICS) if clean(least.value - dead.value) else None,
            states=declare_states(at, partial(worst, node)) if is_carried else (),
            footprint=system.footprint(node),
        )
    return passed

"""A proof that can be followed by hand: the force method for a few redundants, and equilibrium always."""

from collections.abc import Sequence
from functools import partial

import numpy as np

from nachweis.members.frames.cases import Cases
from nachweis.members.frames.sketches import REDUNDANT, moment_diagram, system_sketch
from nachweis.members.frames.system import BAR, System
from nachweis.members.frames.work_integrals import DELTA, METRE, TONNE, WorkIntegrals
from nachweis.sheet.blocks import Cell, Role, Topic
from nachweis.sheet.expression import total
from nachweis.sheet.phrase import Amount, Phrase
from nachweis.sheet.rules import principle
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.symbols import symbol
from nachweis.sheet.text import Text
from nachweis.sheet.units import unit_named
from nachweis.statics.frame.force_method import ForceMethod, Unknown, count_redundants
from nachweis.statics.frame.model import Array, X, Y
from nachweis.statics.frame.solver import Solution

_METHOD = principle("Kraftgrößen\N{SOFT HYPHEN}verfahren", "force method")
_MOST_REDUNDANTS, _MOST_BARS, _MOST_CASES = 3, 12, 12
_CLOSING = symbol("closing", "", "Verformung aus den Überzähligen", "Displacement from the redundants", "ΣδX")
_OPENING = symbol("opening", "", "Zu schließende Verformung", "Displacement to be closed", "−δ")
_REFERENCE = symbol("J_c", "cm4", "Vergleichsträgheitsmoment", "Reference inertia")
_LOADS, _REACTIONS = (
    symbol("loads", "t", "Summe der Lasten", "Sum of the loads", "ΣP"),
    symbol("reactions", "t", "Summe der Stützkräfte", "Sum of the reactions", "ΣC"),
)
_PARTS = {
    False: (
        Text("Längskraft im Stab ", "axial force of bar "),
        Text("Moment am Anfang von Stab ", "moment at the start of bar "),
        Text("Moment am Ende von Stab ", "moment at the end of bar "),
    ),
    True: (
        Text("Stützkraft nach rechts in ", "reaction to the right at "),
        Text("Stützkraft nach oben in ", "reaction upwards at "),
        Text("Einspannmoment, linksdrehend, in ", "clamping moment, anticlockwise, at "),
    ),
}


def control_equilibrium(sheet: Sheet, solution: Solution) -> None:
    """Over all cases at once, so that an error in any of them shows."""
    at = sheet.at("control", Text("Kontrolle", "control"))
    at.heading(
        Topic("Gleichgewicht, alle Lastfälle zusammen", "equilibrium, all cases together", Role.WORKING)
    )
    for freedom, letter in ((Y, "V"), (X, "H")):
        held = [3 * node + freedom for node, own in solution.frame.supports if own == freedom]
        loads = at.solved(
            _LOADS.variant(letter),
            -round(float(solution.loads[freedom::3].sum()), 3),
            Text("aus der Lasttabelle", "from the table of loads"),
            (),
        )
        reactions = at.solved(
            _REACTIONS.variant(letter),
            round(float(solution.reactions[held].sum()), 3),
            Text("Weggrößenverfahren", "stiffness method"),
            (),
        )
        noise = 2e-3 + 1e-7 * float(np.abs(solution.reactions[held]).sum() + np.abs(solution.loads).sum())
        at.control(
            Text("Gleichgewicht", "Equilibrium"),
            reactions,
            loads,
            within=0 if loads.value == reactions.value else noise,
        )


def _unit_of(unknown: Unknown) -> float:
    return TONNE * METRE if unknown.part == 2 or (unknown.part == 1 and not unknown.is_reaction) else TONNE


def show_force_method(sheet: Sheet, system: System, cases: Cases, solution: Solution) -> None:
    count, frame = count_redundants(solution), system.frame
    sheet.heading(Topic("Statische Unbestimmtheit", "Redundancy", Role.FORCES))
    sheet.state(Text("Überzählige", "Redundants"), str(count))
    if not 0 < count <= _MOST_REDUNDANTS or len(frame.bars) > _MOST_BARS:
        return
    method, at = ForceMethod(solution), sheet.at("states", _METHOD.title)
    at.heading(Topic("Hauptsystem und Zustände", "primary system and states", Role.WHOLE))
    for number, unknown in enumerate(method.redundants, 1):
        owner = system.node_names[unknown.owner] if unknown.is_reaction else system.bars[unknown.owner].name
        at.state(Text.verbatim(f"X{number}"), _PARTS[unknown.is_reaction][unknown.part] + owner)
    at.figure(
        Text("Hauptsystem mit den Überzähligen", "Primary system with the redundants"),
        lambda: system_sketch(system, None, method.redundants),
    )
    units = np.array([_unit_of(unknown) for unknown in method.redundants])
    states = {
        "M0": method.load_states[:, 0],
        **{f"M{n + 1}": method.unit_states[:, n] * unit for n, unit in enumerate(units)},
    }
    for name, state in states.items():
        caption = (
            Text("Ständige Last am Hauptsystem", "Dead load on the primary system")
            if name == "M0"
            else Text("Zustand X{} = 1", "State X{} = 1").format(name[1:])
        )
        at.figure(caption, partial(moment_diagram, solution, state, is_loaded=name == "M0"))
    _state_table(at, system, {**states, "M": method.superposed[:, 0]})
    stiffness = max(
        (bar.bending_stiffness for bar in frame.bars if not bar.is_tie), default=system.modulus.value
    )
    at.solved(_REFERENCE, stiffness / system.modulus.value, Text("das größte", "the largest"), ())
    scale = stiffness / (TONNE * METRE**2) / (TONNE * METRE)
    _equations(at, method, units, WorkIntegrals(at, system, solution, method, units, stiffness))
    shown = [n for n, label in enumerate(cases.labels) if not label.startswith("z")][:_MOST_CASES]
    rows: list[list[Cell]] = [
        [
            cases.labels[n],
            *(
                _bare(number)
                for number in (*(method.load_terms[:, n] * units * scale), *(method.sizes[:, n] / units))
            ),
        ]
        for n in shown
    ]
    heads = [
        *(DELTA.variant(f"{n}0") for n in range(1, count + 1)),
        *(REDUNDANT.variant(n) for n in range(1, count + 1)),
    ]
    at.table(
        [Text("Fall", "Case"), *heads],
        rows,
        Text("Lastglieder und Überzählige der Lastfälle", "Load terms and redundants of the cases"),
        is_aside=True,
    )


def _bare(number: float) -> Amount:
    return Amount(round(float(number), 7), unit_named(""))


def _state_table(sheet: Sheet, system: System, states: dict[str, Array]) -> None:
    rows: list[Sequence[Cell]] = []
    for index, bar in enumerate(system.bars):
        for part, (words, unit) in enumerate(
            (
                ("N", TONNE),
                (f"M {bar.keys.nodes[0]}", TONNE * METRE),
                (f"M {bar.keys.nodes[1]}", TONNE * METRE),
            )
        ):
            rows.append(
                [
                    bar.name if not part else "",
                    words,
                    *(_bare(state[3 * index + part] / unit) for state in states.values()),
                ]
            )
    heads: list[Phrase] = [BAR, "", *(name[1:] or "0 + Σ X" for name in states)]
    sheet.table(
        heads,
        rows,
        Text(
            "Stabendkräfte der Zustände in t und tm, und ihre Überlagerung für ständige Last",
            "End forces of the states in t and tm, and their superposition for dead load",
        ),
        is_aside=True,
    )


def _equations(sheet: Sheet, method: ForceMethod, units: Array, integrals: WorkIntegrals) -> None:
    sheet.heading(Topic("Gleichungen für ständige Last", "equations for dead load", Role.WHOLE))
    numbers = range(len(units))
    delta = {(i, k): integrals.delta(i + 1, k + 1) for i in numbers for k in numbers[i:]}
    terms = [integrals.delta(i + 1, 0) for i in numbers]
    solved = Text("Lösung der Gleichungen", "solution of the equations")
    sizes = [
        sheet.solved(
            REDUNDANT.variant(i + 1), float(method.sizes[i, 0] / units[i]), solved, [*delta.values(), *terms]
        )
        for i in numbers
    ]
    by_stiffness = method.by_stiffness()
    for i, unknown in enumerate(method.redundants):
        closing = sheet.step(
            _CLOSING.variant(i + 1), total(delta[min(i, k), max(i, k)] * sizes[k] for k in numbers), _METHOD
        )
        sheet.control(
            Text("Verformungskontrolle", "Deformation control"),
            closing,
            sheet.step(_OPENING.variant(i + 1), -terms[i], _METHOD),
        )
        other = float(by_stiffness[method.index(unknown), 0] / units[i])
        again = sheet.solved(
            REDUNDANT.variant(f"{i + 1}W"), other, Text("Weggrößenverfahren", "stiffness method"), ()
        )
        sheet.control(Text("Zweiter Rechenweg", "Second route"), sizes[i], again)

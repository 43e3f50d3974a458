"""The δ values of the force method, as products from the integral table. All numbers are in t and m."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from nachweis.members.frames.system import BAR, System
from nachweis.sheet.blocks import Bare, Cell
from nachweis.sheet.expression import ZERO, Expr, total
from nachweis.sheet.phrase import Phrase
from nachweis.sheet.rules import principle
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.symbols import Symbol, symbol
from nachweis.sheet.text import Text
from nachweis.sheet.values import Value
from nachweis.statics.frame.force_method import ForceMethod
from nachweis.statics.frame.model import Array
from nachweis.statics.frame.solver import Solution, quadrature

TONNE, METRE = 1000.0, 100.0
DELTA = symbol("delta", "", "EJc-fache Verformung, in t und m", "Displacement times EJc, in t and m")
_TABLE = principle("Integraltafel", "integral table")
_LENGTH = symbol("l_reduced", "", "Stablänge mal Jc/J, in m", "Length of the bar times Jc/J, in m", "l′")
_ENDS = (
    symbol("M_start", "", "Moment am Stabanfang", "Moment at the start of the bar", "M_a"),
    symbol("M_end", "", "Moment am Stabende", "Moment at the end of the bar", "M_e"),
)
_RISE = symbol("M_rise", "", "Pfeil der Momentenparabel", "Rise of the moment's parabola", "M_f")
_LOAD_TERMS = (
    symbol("L", "", "Belastungsglied am Stabanfang", "Load term at the start of the bar"),
    symbol("R", "", "Belastungsglied am Stabende", "Load term at the end of the bar"),
)
_AXIAL = symbol(
    "delta_N", "", "Anteil der Längskräfte und Auflager", "Share of axial forces and supports", "δ_N"
)
_HAUNCHES = symbol("delta_V", "", "Änderung durch die Vouten", "Change by the haunches", "δ_V")
_ON_PRIMARY = Text("Gleichgewicht am Hauptsystem", "equilibrium of the primary system")
_NOISE = 1e-9


class _State(NamedTuple):
    """One bar under one state. A load on it adds a parabola or two load terms."""

    ends: tuple[Expr, Expr]
    rise: Expr = ZERO
    load_terms: tuple[Expr, Expr] = (ZERO, ZERO)


def _product(l: Value, unit: _State, other: _State) -> list[Expr]:
    (a, b), (c, d), (left, right) = unit.ends, other.ends, other.load_terms
    if a.value == b.value and c.value == d.value:
        straight = l * a * c
    elif a is c is ZERO or b is d is ZERO:
        straight = l * (a + b) * (c + d) / 3
    else:
        straight = l * (a * (2 * c + d) + b * (c + 2 * d)) / 6
    return [straight, l * (a + b) * other.rise / 3, l * (a * left + b * right) / 6]


class WorkIntegrals:
    """State 0 is the dead load, and state i the redundant i."""

    def __init__(
        self,
        sheet: Sheet,
        system: System,
        solution: Solution,
        method: ForceMethod,
        units: Array,
        stiffness: float,
    ) -> None:
        self._sheet, self._solution, self._stiffness = sheet, solution, stiffness
        self._forces = [method.load_states[:, 0], *(method.unit_states * units).T]
        self._method = method
        self._bent: dict[int, tuple[Value, list[_State]]] = {}
        rows = []
        for index, bar in enumerate(system.frame.bars):
            if not bar.is_tie:
                at = sheet.at(
                    f"bar_{index + 1}",
                    BAR + " " + system.bars[index].name,
                    system.bars[index].sheet.place.tag,
                ).quiet()
                reduced = system.frame.axis(index)[0] / METRE * stiffness / bar.bending_stiffness
                length = at.solved(_LENGTH, reduced, Text("aus den Abmessungen", "from the dimensions"), ())
                self._bent[index] = length, [self._state(at, index, n) for n in range(len(self._forces))]
                rows.append((system.bars[index].name, at))
        self._tabulate(rows)

    def _state(self, sheet: Sheet, bar: int, number: int) -> _State:
        forces = self._forces[number]
        noise = _NOISE * float(np.abs(forces).max())

        def moment(name: Symbol, size: float) -> Expr:
            return (
                sheet.solved(name.variant(number), size / (TONNE * METRE), _ON_PRIMARY, ())
                if abs(size) > noise
                else ZERO
            )

        ends = moment(_ENDS[0], float(forces[3 * bar + 1])), moment(_ENDS[1], float(forces[3 * bar + 2]))
        if number:
            return _State(ends)
        solution, length = self._solution, self._solution.frame.axis(bar)[0]
        places, weights = quadrature(solution.frame, bar, solution.kinks(bar, [0]))
        own, share = solution.simple_beam(bar, 0, places)[2], places / length
        left, right = (float(6 * weights @ (own * shape) / length) for shape in (1 - share, share))
        if np.allclose(own, 2 * left * share * (1 - share), rtol=_NOISE, atol=noise):
            return _State(ends, moment(_RISE, left / 2))
        return _State(ends, ZERO, (moment(_LOAD_TERMS[0], left), moment(_LOAD_TERMS[1], right)))

    def _tabulate(self, bars: Sequence[tuple[str, Sheet]]) -> None:
        values = self._sheet.record.values
        names = [_LENGTH, *(name.variant(0) for name in (*_ENDS, _RISE, *_LOAD_TERMS))]
        names += [name.variant(number) for number in range(1, len(self._forces)) for name in _ENDS]
        used = [name for name in names if any(at.place.qualify(name.name) in values for _, at in bars)]
        rows: list[list[Cell]] = [
            [
                bar,
                *(
                    Bare(value) if (value := values.get(at.place.qualify(name.name))) else "0"
                    for name in used
                ),
            ]
            for bar, at in bars
        ]
        heads: list[Phrase] = [BAR, *used]
        caption = Text(
            "Momente am Hauptsystem in tm; Zustand 0 ist die ständige Last. l′ = l · Jc/J in m",
            "Moments of the primary system in tm; state 0 is the dead load. l′ = l · Jc/J in m",
        )
        self._sheet.table(heads, rows, caption)

    def delta(self, i: int, k: int) -> Value:
        products = [term for l, states in self._bent.values() for term in _product(l, states[i], states[k])]
        scale = self._stiffness / (TONNE * METRE**2) / (TONNE * METRE)
        rests = [
            (
                _AXIAL,
                self._axial_work(i, k),
                Text(
                    "Σ N · N · l · Jc/F, mit Federn und Setzungen",
                    "Σ N · N · l · Jc/F, with springs and settlements",
                ),
            ),
            (
                _HAUNCHES,
                self._change_by_haunches(i, k),
                Text("integriert, da keine Tafel gilt", "integrated, since no table applies"),
            ),
        ]
        least = _NOISE * max((abs(term.value) for term in products), default=0.0)
        added = [
            self._sheet.solved(name.variant(f"{i}{k}"), work * scale, words, ())
            for name, work, words in rests
            if abs(work * scale) > least
        ]
        return self._sheet.step(DELTA.variant(f"{i}{k}"), total([*products, *added]), _TABLE)

    def _axial_work(self, i: int, k: int) -> float:
        """All work but that of the bars' moments."""
        without_moments = self._forces[i].copy()
        bars = 3 * len(self._solution.frame.bars)
        without_moments[1:bars:3] = without_moments[2:bars:3] = 0
        return float(without_moments @ self._method.movements(self._forces[k], is_dead_load=not k))

    def _change_by_haunches(self, i: int, k: int) -> float:
        solution, frame, work = self._solution, self._solution.frame, 0.0
        for bar in self._bent:
            places, weights = quadrature(frame, bar, solution.kinks(bar, [0]))
            share = places / frame.axis(bar)[0]
            first, second = (
                self._forces[n][3 * bar + 1] * (1 - share) + self._forces[n][3 * bar + 2] * share
                for n in (i, k)
            )
            second = second if k else second + solution.simple_beam(bar, 0, places)[2]
            softer = (frame.depth_ratio(bar, places) ** -3 - 1) / frame.bars[bar].bending_stiffness
            work += float(weights @ (first * second * softer))
        return work

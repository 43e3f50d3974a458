"""Solving what the author left to trial: the division of the walls, the lift-off point and the ratios c."""

from collections.abc import Sequence
from typing import NamedTuple

from nachweis.gates.box_section import RATIO, Division, Gate, decay_length, trace_section
from nachweis.gates.box_stresses import BoxStresses
from nachweis.gates.cross_frame import FrameBars, deflect_frame
from nachweis.gates.horizontal import MEAN_WIDTH, OFFSET
from nachweis.gates.load_split import LIFT_OFF, split_load, straightness
from nachweis.sheet.errors import RefusalError, UndefinedResultError
from nachweis.sheet.replay import Replay, replay
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.solvers import find_root, solve_system
from nachweis.sheet.symbols import Symbol
from nachweis.sheet.text import Text
from nachweis.sheet.values import Value

_MOST_PASSES = 60
_SETTLED = 1e-8
_NUDGE = 1e-3
_TRIAL = Text("Versuch", "trial")
_WIDEST_START = 0.06
"""Of the length: well below the limit of an effective width."""


class Fixed(NamedTuple):
    """What the project file fixes. None is to be solved."""

    mean_widths: Sequence[float] | None
    ratios: Sequence[float] | None
    x_0: float | None


class Pass(NamedTuple):
    s_1: float
    mean_widths: Sequence[float]
    ratios: Sequence[float]
    x_0: float
    k: float


def iterate(sheet: Sheet, gate: Gate, fixed: Fixed, bars: FrameBars | None) -> list[Pass]:
    """Every pass, the last being the solution. Only frames that feed back make more than one."""
    box = gate.box
    ratios = list(fixed.ratios or [1.0] * len(box.girders))
    start = [min(height.value / 2, _WIDEST_START * box.length.value) for height in box.heights]
    unknowns = [0.0, *(fixed.mean_widths or start)]
    try:
        solver = _SectionSolver(sheet, gate, unknowns, ratios, solves_widths=fixed.mean_widths is None)
        unknowns = solver.solve(unknowns, ratios)
        closure, feedback = _trace_loads(sheet.scratch(), gate, unknowns, ratios, bars)
        passes: list[Pass] = []
        while len(passes) < _MOST_PASSES:
            x_0 = fixed.x_0 or _lift_off(closure, [*unknowns, *ratios], box.length.value)
            k, *middle = feedback(*unknowns, *ratios, x_0)
            passes.append(Pass(unknowns[0], unknowns[1:], ratios, x_0, k))
            if all(abs(new - old) < _SETTLED for new, old in zip(middle, ratios[1:], strict=False)):
                return passes
            ratios = [1.0, *middle, 1.0]
            unknowns = solver.solve(unknowns, ratios)
    except UndefinedResultError:
        raise RefusalError(
            "girders",
            "the walls cannot be divided among the girders: a flange would need more than its greatest "
            "effective width, or a girder has no real decay length",
        ) from None
    raise RefusalError(
        "frames", f"the deflection ratios do not settle in {_MOST_PASSES} passes; fix them under assumed"
    )


def _trials(sheet: Sheet, name: Symbol, numbers: Sequence[float]) -> list[Value]:
    return [sheet.solved(name.variant(f"trial_{n}"), number, _TRIAL, ()) for n, number in enumerate(numbers)]


def _division(
    sheet: Sheet, unknowns: Sequence[float], ratios: Sequence[float]
) -> tuple[Division, list[Value]]:
    (s_1,), widths = _trials(sheet, OFFSET, unknowns[:1]), _trials(sheet, MEAN_WIDTH, unknowns[1:])
    division = Division(s_1, widths, _trials(sheet, RATIO, ratios))
    return division, [s_1, *widths, *division.ratios]


class _SectionSolver:
    def __init__(
        self,
        sheet: Sheet,
        gate: Gate,
        unknowns: Sequence[float],
        ratios: Sequence[float],
        *,
        solves_widths: bool,
    ) -> None:
        scratch = sheet.scratch()
        division, inputs = _division(scratch, unknowns, ratios)
        section = trace_section(scratch, gate, division)
        first, *others = section.decay_squares
        conditions = [section.bending.top_centroid - section.bending.girders[-1].s]
        if solves_widths:
            conditions += [(other - first) / gate.box.length for other in others]
        self._residuals, self._free = replay(inputs, conditions), len(conditions)

    def solve(self, start: Sequence[float], ratios: Sequence[float]) -> list[float]:
        held = start[self._free :]
        found = solve_system(
            lambda *free: self._residuals(*free, *held, *ratios), start[: self._free], _NUDGE
        )
        if found is None and held:
            raise RefusalError(
                "assumed", "with these upper widths no neutral axis passes through the top girder's centroid"
            )
        if found is None:
            raise RefusalError(
                "girders",
                "the iteration does not converge: no division of the walls gives all girders one decay "
                "length; fix upper_widths under assumed",
            )
        return [*found, *held]


def _trace_loads(
    sheet: Sheet, gate: Gate, unknowns: Sequence[float], ratios: Sequence[float], bars: FrameBars | None
) -> tuple[Replay, Replay]:
    """As functions of all assumptions: what is left of equation (73), and k with the frames' ratios."""
    division, inputs = _division(sheet, unknowns, ratios)
    section = trace_section(sheet, gate, division)
    k, (x_0,) = decay_length(sheet, section), _trials(sheet, LIFT_OFF, [gate.box.length.value / 2])
    split = split_load(sheet, section, k, x_0)
    from_bending, from_twist = straightness(section, split)
    found = deflect_frame(sheet, BoxStresses(sheet, section), split, bars).ratios if bars else []
    return replay([*inputs, x_0], [from_twist - from_bending]), replay([*inputs, x_0], [k, *found])


def _lift_off(closure: Replay, assumptions: Sequence[float], length: float) -> float:
    def residual(x_0: float) -> float:
        return closure(*assumptions, x_0)[0]

    if residual(0) >= 0 or residual(length / 2) < 0:
        raise RefusalError(
            "assumed",
            "equation (73) has no lift-off point between mid-gate and the end, so the gate lies outside "
            "the method; lift_off fixes one if you can justify it",
        )
    return find_root(residual, 0, length / 2)

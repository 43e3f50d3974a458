"""The moments, the shear and the reactions of a block floor."""

from collections.abc import Sequence
from functools import partial

from nachweis.keys.loads import LoadKeys
from nachweis.members.base.context import Context
from nachweis.members.base.span.forces import SYSTEM_AND_LOADS, solve_cases
from nachweis.members.base.span.loads import SpanLoads
from nachweis.members.base.span.placed_loads import Carrier, verify_shared_widths
from nachweis.members.base.span.sketches import system_sketch
from nachweis.members.base.span.spread import footprint_of
from nachweis.members.base.uniform import UniformLoads
from nachweis.members.beams.coefficients import span_divisor, support_divisor
from nachweis.sheet.errors import RefusalError
from nachweis.sheet.expression import ZERO, Expr, magnitude, maximum, minimum, total
from nachweis.sheet.rules import EQUILIBRIUM, STATICS, beyond_the_text
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.values import Value
from nachweis.statics import symbols as sym
from nachweis.statics.beam_forces import SpanState
from nachweis.statics.loads import LineLoad, simple_reaction
from nachweis.statics.system import BeamSystem, Case

CONTINUOUS = "block.continuous"
_NOISE = 1e-7
_RESTRAINED = beyond_the_text("Einspannung nur für die Gleichlast", "restraint only for the uniform load")
_SIMPLY = beyond_the_text(
    "Felder wie frei aufliegend, Stützen elastisch", "spans as simply supported, supports elastic"
)


class EvenForces:
    """Under uniform load, by the coefficients of B §§ 10 to 13."""

    def __init__(
        self, system: BeamSystem, context: Context, weight: Value, loads: Sequence[LoadKeys], strip: Value
    ) -> None:
        self._system, self._strip = system, strip
        self.table = UniformLoads(system.sheet, context, weight, loads)
        self.own = self.table.on(strip.value * system.length.value)

    def _q(self) -> Value:
        sheet, sign = self._system.sheet, sym.q.variant("b")
        return sheet.record.values.get(sign.name) or sheet.step(sign, self.table.q * self._strip, STATICS)

    def in_span(self, index: int, *, is_restrained: bool, is_haunched: bool) -> Value:
        part, count = self._system.spans[index], len(self._system.spans)
        if count > 1:
            divisor = span_divisor(part.sheet, index, count, CONTINUOUS, haunched=is_haunched)
        else:
            divisor = part.sheet.factor("block.single.restrained" if is_restrained else "block.single.free")
        return part.sheet.step(
            sym.M, self._q() * part.l**2 / divisor, CONTINUOUS if count > 1 else "block.single"
        )

    def over(self, support: int) -> tuple[Value, Expr]:
        """The moment, and the larger shear beside it."""
        sheet, spans = self._system.supports[support], [part.l for part in self._system.spans]
        beside, q = spans[support - 1 : support + 1], self._q()
        M = sheet.step(sym.M, _support_moment(self._system, support, q), CONTINUOUS)
        return M, max((q * l / 2 - M / l for l in beside), key=lambda shear: shear.value)

    def end_shear(self) -> Expr:
        return self._q() * max((part.l for part in self._system.spans), key=lambda l: l.value) / 2

    def passed_on(self, support: int) -> list[Expr]:
        length = total(part.l for part in self._system.beside(support) if part) / 2
        return [load * self._strip * length for load in (self.table.g, self.table.p)]

    def uniform(self) -> tuple[Expr, Expr]:
        return self.table.g * self._strip, self.table.q * self._strip


class UnevenForces:
    """The coefficients hold for uniform load alone, so no other load gets any relief from the ends."""

    def __init__(
        self, system: BeamSystem, context: Context, weight: Value, loads: Sequence[LoadKeys], strip: Value
    ) -> None:
        for keys in loads:
            keys.refuse("a block floor has no steel for it", "moment", "handrail")
            if keys.is_line and not (keys.at or keys.width):
                cause = (
                    "give at for a line load across the span, or the width of floor that carries one along it"
                )
                raise RefusalError(keys.origin, cause)
        self._system, table = system, SpanLoads(system, context, Carrier(strip, footprint_of))
        table.add_self_weight(weight)
        table.add_all(loads)
        self._loads, self.own = table.close(), table.own
        verify_shared_widths(table)
        system.sheet.figure(SYSTEM_AND_LOADS, partial(system_sketch, system, self._loads))
        self._forces = solve_cases(system, self._loads)

    def in_span(self, index: int, *, is_restrained: bool, is_haunched: bool) -> Value:
        part, sheet = self._system.spans[index], self._system.spans[index].sheet
        pieces = [piece for case in self._forces.full_load for piece in case.on(part)]
        Q_left = sheet.step(sym.Q_left, simple_reaction(pieces, part.l, left=True), EQUILIBRIUM)
        state = SpanState(sheet, part.l, pieces, ZERO, Q_left)
        simple = state.largest_moment(state.curve().peak()[0], None)
        if is_restrained:
            return sheet.step(
                sym.M, simple - self.uniform()[1] * part.l**2 * spared_share(sheet), _RESTRAINED
            )
        return sheet.step(sym.M, simple, _SIMPLY if len(self._system.spans) > 1 else STATICS)

    def over(self, support: int) -> tuple[Value, Expr]:
        forces, sheet = self._forces, self._system.supports[support]
        elastic = forces.extreme(sheet, sym.M_min, partial(Case.moment, support=support), -1)
        M = sheet.step(
            sym.M, minimum(elastic, _support_moment(self._system, support, self.uniform()[1])), _SIMPLY
        )
        shears = [
            forces.extreme(side.sheet, sym.Q, side.shear, side.sign)
            for side in forces.sides
            if side.support == support
        ]
        return M, maximum(*map(magnitude, shears))

    def hogs_beyond(self, solid: float) -> bool:
        """Where the floor has no top bars."""
        last = len(self._system.spans)
        for part in self._system.spans:
            start, end = solid * (part.left != 0), part.l.value - solid * (part.right != last)
            upper, lower = self._forces.moment_envelopes(part)
            if start < end and lower.between(start, end).trough()[1] < -_NOISE * abs(upper.peak()[1]):
                return True
        return False

    def end_shear(self) -> Expr:
        shears = (
            simple_reaction(
                [piece for case in self._forces.full_load for piece in case.on(part)], part.l, left=is_left
            )
            for part in self._system.spans
            for is_left in (True, False)
        )
        return max(shears, key=lambda shear: shear.value)

    def passed_on(self, support: int) -> list[Expr]:
        def force(case: Case) -> Expr:
            beside = filter(None, self._system.beside(support))
            carried = (simple_reaction(case.on(part), part.l, left=part.left == support) for part in beside)
            return total([*carried, *case.direct.get(support, ())])

        dead, *live = map(force, self._forces.full_load)
        return [dead, total(live)]

    def uniform(self) -> tuple[Expr, Expr]:
        """The dead and the whole load that lies on all of the strip."""
        even = [
            load
            for load in self._loads
            if isinstance(load, LineLoad) and load.is_everywhere and load.kind != "relief"
        ]
        return total(load.left for load in even if load.kind == "dead"), total(load.left for load in even)


def _support_moment(system: BeamSystem, support: int, q: Expr) -> Expr:
    longer = maximum(*(part.l for part in system.beside(support) if part))
    return -q * longer**2 / support_divisor(system.supports[support], support, len(system.spans), CONTINUOUS)


def spared_share(sheet: Sheet) -> Expr:
    """Of q·l²: what the ends have to hold for the span's moment to be that of a restrained floor."""
    return 1 / sheet.factor("block.single.free") - 1 / sheet.factor("block.single.restrained")

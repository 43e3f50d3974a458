"""The moments and shear forces that an elastic beam is checked for."""

from collections.abc import Iterator
from functools import partial
from typing import NamedTuple

from nachweis.sheet.expression import exceeds, magnitude, maximum
from nachweis.sheet.rules import STATICS
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.text import Text
from nachweis.sheet.values import Value
from nachweis.statics import symbols as sym
from nachweis.statics.beam_forces import BeamForces
from nachweis.statics.system import Case, Field

_WITHIN = ("within", Text("weitere Stelle", "further place"), "x")
_PEAK = Text("Größtwert der Grenzlinie im Feld", "Peak of the envelope within the field")
_NOISE = 1e-9


class Extremes(NamedTuple):
    forces: BeamForces
    spans: dict[Field, Value]
    supports: dict[int, Value]
    within: dict[Field, Value]
    """Where a field has a larger moment than these two give it."""
    shears: dict[Field, Value]

    def bent_places(self) -> Iterator[tuple[Sheet, Value, Value]]:
        """Each with its moment, and the largest shear beside it."""
        system = self.forces.system
        for part in system.fields:
            if part in self.spans:
                yield part.sheet, self.spans[part], self.shears[part]
            if part in self.within:
                yield part.sheet.at(*_WITHIN), self.within[part], self.shears[part]
        for support, M in self.supports.items():
            beside = (self.shears[part] for part in system.beside(support) if part)
            yield system.supports[support], M, max(beside, key=lambda Q: Q.value)

    def largest_in(self, part: Field) -> Value:
        found = (
            self.spans.get(part),
            self.within.get(part),
            *(self.supports.get(end) for end in (part.left, part.right) if end is not None),
        )
        return max(filter(None, found), key=lambda M: abs(M.value))


def extremes_of(forces: BeamForces) -> Extremes:
    system, found = forces.system, Extremes(forces, {}, {}, {}, {})
    for support, sheet in enumerate(system.supports):
        if system.carries_moment(support):
            found.supports[support] = forces.extreme(
                sheet, sym.M_min, partial(Case.moment, support=support), -1
            )
    for part in system.fields:
        upper, lower = forces.moment_envelopes(part)
        if part.is_span:
            found.spans[part] = forces.largest_moment(part, upper.peak()[0])
        x, M, sign = max((*upper.peak(), 1), (*lower.trough(), -1), key=lambda peak: abs(peak[1]))
        if abs(M) > (1 + _NOISE) * abs(found.largest_in(part).value):
            place = part.sheet.at(*_WITHIN)
            found.within[part] = forces.moment_at(place, part, place.solved(sym.x, x, _PEAK, [part.l]), sign)
    for part in system.fields:
        ends = [
            forces.extreme(side.sheet, sym.Q_max if side.sign > 0 else sym.Q_min, side.shear, side.sign)
            for side in forces.sides
            if side.part is part
        ]
        highest, lowest = forces.shear_envelopes(part)
        peak = max(highest.peak()[1], -lowest.trough()[1])
        if exceeds(peak, (1 + _NOISE) * max(abs(Q.value) for Q in ends)):
            found.shears[part] = part.sheet.solved(sym.Q, peak, _PEAK, ends)
        else:
            found.shears[part] = part.sheet.step(sym.Q, maximum(*map(magnitude, ends)), STATICS)
    return found

"""The loads of a column, a pier or a footing, all on its axis."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from nachweis.keys.loads import LoadKeys
from nachweis.members.base.context import Context
from nachweis.members.base.load_table import COMPUTED, KINDS, SELF_WEIGHT, LoadTable, TakenLoad
from nachweis.sheet.errors import RefusalError
from nachweis.sheet.expression import ZERO, Expr, minimum, total
from nachweis.sheet.rules import STATICS
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.symbols import Symbol, symbol
from nachweis.sheet.values import Value
from nachweis.statics import symbols as sym
from nachweis.statics.loads import Acting, Kind
from nachweis.statics.placing import POINT_SYMBOLS

_DEAD = symbol("P_g", "kg", "Ständige Last", "Dead load")
_LIVE = symbol("P_p", "kg", "Verkehrslast", "Live load")
_HELD_PULL = symbol("Z_g", "kg", "Ständiger Zug, den Auflast hält", "Dead pull that weight holds down")
_NOT_TAKEN = "this member takes only point loads and loads from other members"
_RELIEF = symbol("P_e", "kg", "Entlastung", "Relief")


def lies_across(taken: TakenLoad) -> bool:
    """Whether the two planes of its source change places. A beam's torque alone counts as the first plane."""
    reaction = taken.source.reaction
    is_torque_alone = bool(reaction.collected and reaction.across and not (reaction.states or reaction.joint))
    return taken.is_turned != is_torque_alone


class AxialEntry(NamedTuple):
    number: int
    forces: Mapping[Acting, Expr]
    taken: TakenLoad | None = None


class AxialLoads(LoadTable):
    def __init__(
        self,
        sheet: Sheet,
        context: Context,
        weight: Expr | None,
        loads: Sequence[LoadKeys],
        wall: Value | None = None,
    ) -> None:
        """`wall` is the length that a strip footing stands for, on which line loads count."""
        super().__init__(sheet, context)
        self._terms: dict[Acting, list[Expr]] = {"dead": [], "live": [], "relief": []}
        self.taken: list[TakenLoad] = []
        self._held_above: list[Expr] = []
        self.weight: Expr = ZERO
        if weight is not None:
            self.weight = G_0 = sheet.step(sym.G.variant(0, SELF_WEIGHT), weight, STATICS)
            self._add_own("dead", G_0)
            self.rows.append((SELF_WEIGHT, KINDS["dead"], G_0, "–", COMPUTED))
        self.entries = [self._add(number, keys, wall) for number, keys in enumerate(loads, 1)]
        self.print()
        self.dead = sheet.step(_DEAD, total(self._terms["dead"]), STATICS)
        self.live = sheet.step(_LIVE, total(self._terms["live"]), STATICS)
        reliefs = self._terms["relief"]
        self.relief = sheet.step(_RELIEF, total(reliefs), STATICS) if reliefs else None

    @property
    def least_at_foot(self) -> Expr:
        return self.dead + self.relief if self.relief else self.dead

    @property
    def least_at_head(self) -> Expr:
        return self.least_at_foot - self.weight

    def footprint(self, sheet: Sheet, names: Sequence[Symbol]) -> list[Value] | None:
        """Along the depth and the width. Of several members above, the smallest."""
        known = [(taken, sides) for taken in self.taken if (sides := taken.source.reaction.footprint)]
        if not known:
            return None
        taken, sides = min(known, key=lambda pair: pair[1][0].value * pair[1][1].value)
        turned = sides[::-1] if lies_across(taken) else sides
        return [
            sheet.taken(name, taken.source.member, side) for name, side in zip(names, turned, strict=True)
        ]

    def pressing_and_pulling(self) -> tuple[Expr, Expr]:
        """The dead loads that press, and all that can pull."""
        pressing, pulling = self._dead_by_sense()
        return pressing, total([*pulling, *(-force for force in self._terms["relief"])])

    def declare_held_pull(self) -> Value | None:
        """The net dead load hides it, but a safety against uplift further down has to know it."""
        pressing, pulling = self._dead_by_sense()
        return self.sheet.step(_HELD_PULL, minimum(pressing, total(pulling)), STATICS) if pulling else None

    def _dead_by_sense(self) -> tuple[Expr, list[Expr]]:
        dead, held = self._terms["dead"], self._held_above
        pressing = total([*(force for force in dead if force.value > 0), *held])
        return pressing, [*(-force for force in dead if force.value < 0), *held]

    @staticmethod
    def share_of(taken: TakenLoad, force: Expr | None) -> Expr:
        """What the member gets of a force or moment of that source."""
        if force is None:
            return ZERO
        return taken.scaled(force * taken.width / taken.strip if taken.strip and taken.width else force)

    def _add(self, number: int, keys: LoadKeys, wall: Value | None) -> AxialEntry:
        keys.refuse(_NOT_TAKEN, "moment", "handrail", "arching")
        if keys.is_area or (keys.is_line and not wall):
            keys.refuse(_NOT_TAKEN, "area", "line", "material", "thickness")
        keys.refuse("the loads of this member act on its axis", "at", "start", "end", "contact", "side")
        kind = keys.acts_as
        if keys.point:
            shown = force = self.input(POINT_SYMBOLS[kind], number, keys.point)
        elif keys.is_line and wall:
            keys.refuse("a line load lies on the whole length", "width")
            shown, *other_end = self.intensities(number, keys)
            if other_end:
                raise RefusalError(
                    keys.origin_of("line"), "a strip footing or a wall has one load along its length"
                )
            force = self.sheet.step(POINT_SYMBOLS[kind].variant(number), shown * wall, STATICS)
        else:
            self._take(taken := TakenLoad(self, number, keys, wall), keys)
            return AxialEntry(
                number, {key: self.share_of(taken, size) for key, size in taken.forces.items()}, taken
            )
        self._add_own(kind, force)
        self.list_own(keys, shown, "–")
        return AxialEntry(number, {kind: force})

    def _add_own(self, kind: Kind, force: Value) -> None:
        self._terms[kind].append(force)
        self.count(kind, force.value)

    def _take(self, taken: TakenLoad, keys: LoadKeys) -> None:
        if taken.strip is None:
            keys.refuse("a single force has no width; use a factor", "width")
        elif taken.width is None:
            raise RefusalError(
                keys.origin_of("from"), "a slab's reaction is per metre: give the width that is collected"
            )
        for kind, force in taken.forces.items():
            self._terms[kind].append(self.share_of(taken, force))
        if held := taken.source.reaction.held_pull:
            quoted = self.sheet.taken(_HELD_PULL.variant(taken.number), taken.source.member, held)
            self._held_above.append(self.share_of(taken, quoted))
        self.taken.append(taken)
        taken.close(taken.width.value / taken.strip.value if taken.strip and taken.width else 1.0, "–")

"""How far apart T-beams lie, where the file does not say so but their loads tell it."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from nachweis.concrete.flange import DeclaredFlange, ImpliedSpacing
from nachweis.concrete.outline import Flange
from nachweis.members.base.load_table import TakenLoad
from nachweis.members.base.span.loads import SpanLoads
from nachweis.sheet.expression import Expr, exceeds, total
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.values import Value


class _Floor(NamedTuple):
    taken: TakenLoad
    spans: Sequence[Value]
    cantilevers: Sequence[Value]

    def spacing(self, quote: Callable[[Value], Value], *, is_one_sided: bool) -> Expr:
        """From the middle of one field to that of the next; an edge beam's is the span to its neighbour."""
        if is_one_sided:
            return (
                quote(min(self.spans, key=lambda l: l.value))
                if self.spans
                else 2 * quote(self.cantilevers[0])
            )
        width = total([*(quote(l) / 2 for l in self.spans), *map(quote, self.cantilevers)])
        has_twin = self.is_edge and self.taken.factor and self.taken.factor.value >= 2
        return 2 * width if has_twin else width

    @property
    def is_edge(self) -> bool:
        return len(self.spans) + len(self.cantilevers) == 1


def implied_spacing(sheet: Sheet, table: SpanLoads, flange: DeclaredFlange) -> ImpliedSpacing | None:
    """A slab that runs over the beam gives the spacing. Any other load shows only that it is no smaller."""
    is_one_sided = flange.flange.is_one_sided

    def size(floors: Sequence[_Floor]) -> float:
        return sum(floor.spacing(lambda l: l, is_one_sided=is_one_sided).value for floor in floors)

    def written(floors: Sequence[_Floor]) -> Expr:
        return total(floor.spacing(_quoting(sheet, floor), is_one_sided=is_one_sided) for floor in floors)

    floors = [
        (_Floor(taken, collected.spans, collected.cantilevers), keys)
        for taken, keys in table.taken
        if (collected := taken.source.reaction.collected)
    ]
    slabs = [(floor, keys) for floor, keys in floors if floor.taken.strip and not keys.at]
    if over := [[floor] for floor, _ in slabs if not floor.is_edge]:
        return ImpliedSpacing(written(min(over, key=size)), is_exact=True)
    beside = [floor for floor, keys in slabs if not (keys.start or keys.end)][: 1 if is_one_sided else 2]
    widest = max([beside, *([floor] for floor, _ in floors)], key=size)
    listed = max(table.widths, key=lambda width: width.value, default=None)
    if listed and listed.value > size(widest):
        return ImpliedSpacing(listed, is_exact=False)
    return ImpliedSpacing(written(widest), is_exact=False) if widest else None


def floors_short_of(flange: Flange, table: SpanLoads) -> list[str]:
    """The floors on the beam, if none of them has that much solid concrete."""
    floors = {
        taken.source.member: collected
        for taken, keys in table.taken
        if taken.strip and not keys.at and (collected := taken.source.reaction.collected)
    }
    is_short = (
        exceeds(flange.depth.value, floor.thickness) or exceeds(flange.width.value, floor.solid_width)
        for floor in floors.values()
    )
    return list(floors) if all(is_short) else []


def _quoting(sheet: Sheet, floor: _Floor) -> Callable[[Value], Value]:
    def quote(l: Value) -> Value:
        return sheet.taken(
            l.symbol.variant(f"D{floor.taken.number}{l.place.tag}"), floor.taken.source.member, l
        )

    return quote

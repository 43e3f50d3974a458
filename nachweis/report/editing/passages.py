"""A record in passages: each heading with what stands under it."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property
from itertools import dropwhile, pairwise, takewhile

from nachweis.sheet.blocks import Block, Heading, Role, Statement, Table, values_shown_by
from nachweis.sheet.record import Record
from nachweis.sheet.rules import EQUILIBRIUM, GEOMETRY, STATICS, Rule
from nachweis.sheet.text import Text
from nachweis.sheet.units import AREA
from nachweis.sheet.values import Formula, Solved, Taken, Value


@dataclass(eq=False, slots=True)
class Passage:
    heading: Heading
    blocks: list[Block] = field(default_factory=list)
    values: list[Value] = field(default_factory=list)
    """All that were written under it, with or without a line."""

    @property
    def role(self) -> Role:
        return self.heading.role


class Outline:
    def __init__(self, record: Record) -> None:
        self.record = record
        self.passages = [Passage(Heading(Text("", "")))]
        for block in record.blocks:
            if isinstance(block, Heading):
                self.passages.append(Passage(block))
            else:
                self.passages[-1].blocks.append(block)
        values = list(record.values.values())
        self.order = {value: number for number, value in enumerate(values)}
        borders = [*(passage.heading.values_before for passage in self.passages), len(values)]
        for passage, (first, last) in zip(self.passages, pairwise(borders), strict=True):
            passage.values = values[first:last]
        self._passages = {value: passage for passage in self.passages for value in passage.values}
        self.with_line = {block for block in record.blocks if isinstance(block, Value)}
        self.spelt_out = {
            value for block in record.blocks if isinstance(block, Statement) for value in block.values
        }
        self.tabled = {
            value for block in record.blocks if isinstance(block, Table) for value in values_shown_by(block)
        }

    @cached_property
    def totals(self) -> list[Value]:
        """The sums that follow the load table, and close it."""
        loads = next(
            (p for p in self.passages if p.role is Role.LOADS and not p.heading.place.path), self.passages[0]
        )
        after = list(dropwhile(lambda block: not isinstance(block, Table), loads.blocks))[1:]
        sums = takewhile(
            lambda block: (
                isinstance(block, Value) and isinstance(block.origin, Formula) and not block.place.path
            ),
            after,
        )
        return [value for value in sums if isinstance(value, Value)]

    @cached_property
    def methods(self) -> list[Rule]:
        """Those whose working is not printed."""
        origins = (value.origin for p in self.passages if p.role is Role.WORKING for value in p.values)
        bases = dict.fromkeys(origin.basis for origin in origins if isinstance(origin, Formula))
        return [basis for basis in bases if basis not in (GEOMETRY, EQUILIBRIUM, STATICS)]

    def passage_of(self, value: Value) -> Passage:
        return self._passages.get(value, self.passages[0])

    def is_area_of_bars(self, value: Value) -> bool:
        """It follows from words such as 4 Ø20, beside which it stands."""
        operands = value.operands if isinstance(value.origin, Formula) else []
        spelt = sum(operand in self.spelt_out for operand in operands)
        is_steel = (
            value.dimension == AREA
            and value.symbol.indices[:1] in (("e",), ("q",), ("S",))
            and self.record.steel_loss not in operands
        )
        return is_steel and spelt >= max(2, len(operands) - 1)


def completed_blocks(record: Record) -> Iterator[Block]:
    """The record's blocks, with a line for each unprinted operand before the step that first needs it."""
    shown = {value for block in (*record.blocks, *record.outcomes) for value in values_shown_by(block)}

    def operands(value: Value) -> Iterator[Value]:
        for operand in [] if isinstance(value.origin, Taken) else value.operands:
            if operand not in shown:
                shown.add(operand)
                yield from operands(operand)
                yield operand

    for block in record.blocks:
        if isinstance(block, Value) and not isinstance(block.origin, Solved):
            yield from operands(block)
        yield block

"""Making sure that no printed formula uses a value that the reader cannot find."""

from collections.abc import Iterator

from nachweis.sheet.blocks import Bare, Block, Decision, Outcome, Statement, Table
from nachweis.sheet.record import Record
from nachweis.sheet.values import Solved, Taken, Value


def completed_blocks(record: Record) -> list[Block]:
    """The record's blocks, with a line for each unprinted operand before the step that first needs it."""
    shown = {value for block in (*record.blocks, *record.outcomes) for value in _shown_by(block)}
    blocks: list[Block] = []

    def add_operands(value: Value) -> None:
        for operand in [] if isinstance(value.origin, Taken) else value.operands:
            if operand not in shown:
                shown.add(operand)
                add_operands(operand)
                blocks.append(operand)

    for block in record.blocks:
        if isinstance(block, Value) and not isinstance(block.origin, Solved):
            add_operands(block)
        blocks.append(block)
    return blocks


def _shown_by(block: Block) -> Iterator[Value]:
    match block:
        case Value():
            yield block
        case Statement():
            yield from block.values
        case Decision():
            yield from (block.comparison.left, block.comparison.right)
        case Outcome() if block.finding.comparison:
            yield from (block.finding.comparison.left, block.finding.comparison.right)
        case Table():
            for cell in (cell for row in block.rows for cell in row):
                parts = (
                    [cell.value] if isinstance(cell, Bare) else cell if isinstance(cell, tuple) else [cell]
                )
                yield from (part for part in parts if isinstance(part, Value))

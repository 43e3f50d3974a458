"""Every step of a record, in its own order."""

from collections.abc import Iterable

from nachweis.report.editing import lines
from nachweis.report.editing.conclusion import all_modes
from nachweis.report.editing.flow import Flow
from nachweis.report.editing.passages import completed_blocks
from nachweis.report.editing.verdict_tables import every_check
from nachweis.sheet.blocks import Block, Control, Decision, Figure, Heading, Outcome, Statement, Table
from nachweis.sheet.record import Record
from nachweis.sheet.values import Solved, Value


def write_blocks(flow: Flow, blocks: Iterable[Block]) -> None:
    wording = flow.wording
    for block in blocks:
        match block:
            case Heading():
                flow.heading(wording.say(block.title))
            case Value(origin=Solved()) if not wording.is_full:
                flow.entries(*lines.listed([block], wording))
            case Value():
                flow.rows(*lines.full_rows(block, wording))
            case Statement():
                flow.rows(lines.statement_row(block, wording))
            case Decision():
                flow.rows(lines.decision_row(block, wording))
            case Control():
                flow.rows(lines.control_row(block, wording))
            case Outcome():
                if not block.check.is_detailing:
                    flow.rows(
                        lines.check_row(
                            block, block.finding.comparison, wording, wording.say(block.check.title)
                        )
                    )
            case Table() | Figure() if block.is_aside and not wording.is_full:
                pass
            case _:
                flow.block(block, wording)


def write_full(flow: Flow, record: Record) -> None:
    wording = flow.wording
    write_blocks(flow, completed_blocks(record))
    flow.heading(wording.words("Regeln der baulichen Durchbildung", "Detailing rules"))
    flow.add(every_check((o for o in record.outcomes if o.check.is_detailing), wording))
    flow.heading(wording.words("Alle Nachweise", "All checks"))
    flow.add(every_check((o for o in record.outcomes if not o.check.is_detailing), wording))
    flow.heading(wording.words("Versagensarten", "Failure modes"))
    flow.add(all_modes(record, wording))

"""All that a position's pages are made from, as plain data. Gathering it is far quicker than rendering them."""

from nachweis.sheet.blocks import Figure
from nachweis.sheet.content import inputs_of
from nachweis.sheet.expression import Constant, Operation
from nachweis.sheet.phrase import Amount
from nachweis.sheet.record import Record
from nachweis.sheet.registry import Check
from nachweis.sheet.rules import Rule
from nachweis.sheet.symbols import Symbol
from nachweis.sheet.text import Text
from nachweis.sheet.values import Input, Value
from nachweis.sheet.verdicts import Comparison


def page_content(record: Record) -> object:
    """Figures are drawn from the values and the inputs, which therefore stand for them."""
    values = [(value.value, value.symbol, value.place, value.origin) for value in record.values.values()]
    closing = [record.outcomes, list(record.left_out.values()), record.states, record.notices]
    printed = _plain([record.title, values, record.blocks, closing])
    return record.id, inputs_of(record, sorts_loads=False), printed


def _plain(node: object) -> object:
    match node:
        case Value():
            return node.name
        case Text():
            return node.de, node.en
        case Operation():
            return node.operator, *map(_plain, node.arguments)
        case Constant():
            return node.value
        case Rule():
            return node.clause.de, node.clause.en, node.status
        case Symbol():
            return node.name, node.unit.name, node.letter, node.indices, node.meaning.de, node.meaning.en
        case Amount():
            return node.value, node.unit.name, node.shows_unit
        case Comparison():
            return node.left.name, node.relation, node.right.name
        case Input():
            return node.key  # its line is not on the page
        case Check():
            return node.name, _plain(node.title)
        case Figure():
            return _plain(node.caption)
        case frozenset():
            return sorted((rule.key, rule.status) for rule in node)
        case tuple() | list():
            return type(node).__name__, *map(_plain, node)
    return node

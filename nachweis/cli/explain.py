"""One value's derivation, down to inputs and clauses."""

from collections.abc import Iterator

from nachweis.cli.support import UsageError
from nachweis.cli.table import NOTATION
from nachweis.cli.terminal import aligned
from nachweis.keys.nodes import did_you_mean, not_one_of, quoted
from nachweis.members.base.short_names import short_names
from nachweis.sheet.expression import Operation
from nachweis.sheet.record import Dossier, Record
from nachweis.sheet.rules import Rule
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.substitution import substitution_for
from nachweis.sheet.typesetting import PlainText
from nachweis.sheet.values import Formula, Input, Origin, Solved, Taken, Value

_DEEPEST_INDENT = 20


def find_value(dossier: Dossier, reference: str) -> Value:
    """Ids may hold dots themselves, so every member whose id starts the reference is tried."""
    records = [record for record in dossier.records if reference.startswith(record.id + ".")]
    if not records:
        ids = [record.id for record in dossier.records[:50]]
        raise UsageError("write MEMBER.VALUE: " + not_one_of(reference.partition(".")[0], "member", ids))
    for record in sorted(records, key=lambda record: len(record.id)):
        name = reference.removeprefix(record.id + ".")
        if name in record.values:
            return record.values[name]
        if short := next((short for short in short_names(record) if short.name == name), None):
            return short.written(Sheet(record))
    placed = [known for known in record.values if known.endswith("." + name)]
    hint = f"; did you mean {' or '.join(placed)}?" if placed else did_you_mean(name, record.values)
    raise UsageError(
        f"{record.id} has no value {quoted(name)}{hint or f'; `explain FILE {record.id}` lists them'}"
    )


def names_of(record: Record) -> Iterator[str]:
    """All that `stated` and `explain` take."""
    shorts = [
        [short.name, _result(value := short.written(Sheet(record).rehearsal())), short.meaning.en, value.name]
        for short in short_names(record)
    ]
    if shorts:
        yield from aligned([["Short name", "Value", "Meaning", "Full name"], *shorts])
        yield ""
    rows = [[name, _result(value), value.symbol.meaning.en] for name, value in record.values.items()]
    yield from aligned([["Name", "Value", "Meaning"], *rows])


def derivation(value: Value) -> Iterator[str]:
    pending, explained = [(value, 0)], set()
    while pending:
        value, depth = pending.pop()
        indent = "  " * min(depth, _DEEPEST_INDENT)
        if value in explained:
            yield f"{indent}{value.name} = {_result(value)}  (see above)"
            continue
        explained.add(value)
        yield f"{indent}{value.name} = {_result(value)}  {value.symbol.meaning.en}  [{_source(value.origin)}]"
        if isinstance(value.origin, Formula):
            expr = value.origin.expr
            yield f"{indent}  = {PlainText(NOTATION).write(expr)}"
            if isinstance(expr, Operation):
                yield f"{indent}  = {PlainText(NOTATION, substitution_for(value, expr, NOTATION)).write(expr)}"
        if depth == 0 and (unconfirmed := [rule for rule in value.flagged if not rule.is_firm]):
            yield "  provisional: rests on " + "; ".join(sorted({_source(rule) for rule in unconfirmed}))
        pending += [(operand, depth + 1) for operand in reversed(value.operands)]


def _result(value: Value) -> str:
    return NOTATION.amount(value.value, value.symbol.unit)


def _source(origin: Origin) -> str:
    match origin:
        case Input(file, line, key):
            return f"input {file}:{line}, {key}"
        case Rule():
            return origin.clause.en + (f", {origin.status}" if origin.flagged else "")
        case Formula(_, basis, book, case):
            return ", ".join(filter(None, (_source(basis), book, case.en if case else None)))
        case Taken(member, value):
            return f"from {member}.{value.name}"
        case Solved(method):
            return f"solved: {method.en}"

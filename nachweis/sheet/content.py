"""What a position says, as plain data: without comments, layout, the order of keys or the choice of units."""

import hashlib
from collections.abc import Iterator, Mapping
from dataclasses import is_dataclass

from nachweis.sheet.blocks import Picture, Statement
from nachweis.sheet.record import Dossier, Record
from nachweis.sheet.rules import Rule
from nachweis.sheet.units import LINE_LOAD, STRESS, base_unit_name, compose
from nachweis.sheet.values import Formula, Input, Origin, Quantity, Taken

_NO_CONTENT = ("origins", "last_digit")


def flatten(node: object, path: str = "", *, sorts_loads: bool = False) -> Iterator[tuple[str, str]]:
    """Each input by its key, as text."""
    if isinstance(node, Quantity):
        yield path, _amount(node, is_area_load=node.origin.key.rstrip("[]12").endswith("area"))
    elif isinstance(node, bytes):
        yield path, hashlib.sha256(node).hexdigest()[:12]
    elif isinstance(node, list) and len(node) == 1 and isinstance(node[0], Quantity):
        yield from flatten(node[0], path)
    elif isinstance(node, list | tuple) and not hasattr(node, "_asdict"):
        items = [sorted(flatten(item, sorts_loads=sorts_loads)) for item in node]
        for number, item in enumerate(sorted(items) if sorts_loads and path.endswith("loads") else items, 1):
            yield from ((".".join(filter(None, (f"{path}[{number}]", key))), text) for key, text in item)
    elif (parts := _parts_of(node)) is not None:
        for key, part in parts.items():
            if key not in _NO_CONTENT:
                yield from flatten(part, f"{path}.{key}" if path else key, sorts_loads=sorts_loads)
    elif node not in (None, ""):
        yield path, str(node).strip()


def _amount(quantity: Quantity, *, is_area_load: bool) -> str:
    """In one unit whatever the file has: kg and cm, but loads per metre."""
    if quantity.dimension == LINE_LOAD or (quantity.dimension == STRESS and is_area_load):
        unit = compose("kg", "m", quantity.dimension)
        return f"{unit.express(quantity.value):.10g} {unit.name}"
    return f"{quantity.value:.10g} {base_unit_name(quantity.dimension)}".removesuffix(" 1")


def _parts_of(node: object) -> Mapping[str, object] | None:
    if isinstance(node, Mapping):
        return node
    if as_dict := getattr(node, "_asdict", None):
        return dict(as_dict())
    names = (
        getattr(node, "__dataclass_fields__", None)
        if is_dataclass(node)
        else getattr(type(node), "model_fields", None)
    )
    return None if names is None else {name: getattr(node, name) for name in names}


def inputs_of(record: Record, *, sorts_loads: bool = True) -> dict[str, str]:
    pictures = [block for block in record.blocks if isinstance(block, Picture)]
    found = dict(flatten(record.keys, sorts_loads=sorts_loads)) | dict(flatten(pictures, "pictures"))
    return found | {"type": record.type}


def results_of(record: Record) -> list[str]:
    """Numbers without their names, which follow the order of the loads."""
    verdicts = [f"{o.check.name} {o.finding.verdict} {o.is_provisional}" for o in record.outcomes]
    rules = [f"{rule.key} {rule.status} {rule.source}" for rule in record.flagged]
    return sorted(
        [record.book.name, *(f"{round(v.value, 9):.8g}" for v in record.values.values()), *verdicts, *rules]
    )


def digest(*parts: object) -> str:
    return hashlib.sha256(repr(parts).encode()).hexdigest()


def position_digest(record: Record) -> str:
    return digest(sorted(inputs_of(record).items()), results_of(record))


def project_data(dossier: Dossier) -> dict[str, str]:
    return dict(flatten(dossier.title_data, "project")) | dict(
        flatten(list(dossier.preface), "project.preface")
    )


def page_content(record: Record) -> object:
    """All that a position's pages are made from. Line numbers are not on them."""
    values = [(name, value.value, _cited(value.origin)) for name, value in record.values.items()]
    statements = [
        (block.label, _cited(block.source)) for block in record.blocks if isinstance(block, Statement)
    ]
    outcomes = [
        (o.check.name, o.check.title, o.clause, o.finding.verdict, o.finding.remark) for o in record.outcomes
    ]
    given = sorted(getattr(record.keys, "origins", ()))
    inputs = list(inputs_of(record, sorts_loads=False).items())
    return (
        record.id,
        len(record.blocks),
        inputs,
        given,
        values,
        statements,
        outcomes,
        record.flagged,
        list(record.left_out),
    )


def _cited(origin: Origin | None) -> object:
    match origin:
        case Input():
            return origin.key, bool(origin.cell)
        case Formula():
            return (
                origin.basis.clause.de,
                origin.basis.status,
                origin.case,
                [leaf.value for leaf in origin.expr.leaves()],
            )
        case Rule():
            return origin.clause.de, origin.title.de, origin.status
        case Taken():
            return origin.member, origin.value.name
    return origin and origin.method

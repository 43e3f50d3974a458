"""What a position says, as plain data: without comments, layout, the order of keys or the choice of units."""

import hashlib
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import is_dataclass
from typing import TypeGuard

from nachweis.sheet.blocks import Picture
from nachweis.sheet.record import Dossier, Record
from nachweis.sheet.units import LINE_LOAD, STRESS, Dimension, base_unit_name, compose
from nachweis.sheet.values import Quantity

_NO_CONTENT = ("origins", "last_digit")


def flatten(node: object, path: str = "", *, sorts_loads: bool = False) -> Iterator[tuple[str, str]]:
    """Each input by its key, as text."""
    if isinstance(node, Quantity):
        is_area_load = node.origin.key.rstrip("[]12").endswith("area")
        yield path, amount_text(node.value, node.dimension, is_area_load=is_area_load)
    elif isinstance(node, bytes):
        yield path, hashlib.sha256(node).hexdigest()[:12]
    elif isinstance(node, list) and len(node) == 1 and isinstance(node[0], Quantity):
        yield from flatten(node[0], path)
    elif written := getattr(node, "as_written", None):
        yield path, written
    elif is_listing(node):
        items = [sorted(flatten(item, sorts_loads=sorts_loads)) for item in node]
        for number, item in enumerate(sorted(items) if sorts_loads and path.endswith("loads") else items, 1):
            yield from ((".".join(filter(None, (f"{path}[{number}]", key))), text) for key, text in item)
    elif (parts := parts_of_input(node)) is not None:
        for key, part in parts.items():
            yield from flatten(part, ".".join(filter(None, (path, key))), sorts_loads=sorts_loads)
    elif node not in (None, ""):
        yield path, str(node).strip()


def amount_text(value: float, dimension: Dimension, *, is_area_load: bool = False) -> str:
    """In one unit whatever the file has: kg and cm, but loads per metre."""
    if dimension == LINE_LOAD or (dimension == STRESS and is_area_load):
        unit = compose("kg", "m", dimension)
        return f"{unit.express(value):.10g} {unit.name}"
    return f"{value:.10g} {base_unit_name(dimension)}".removesuffix(" 1")


def is_listing(node: object) -> TypeGuard[Sequence[object]]:
    return isinstance(node, list | tuple) and not hasattr(node, "_asdict")


def parts_of_input(node: object) -> dict[str, object] | None:
    """By key; None for what has no keys. What stands for a name, such as a profile, is `as_written`."""
    parts = None if hasattr(node, "as_written") else _attributes(node)
    return (
        None
        if parts is None
        else {
            "" if key.startswith("\0") else key: part for key, part in parts.items() if key not in _NO_CONTENT
        }
    )


def _attributes(node: object) -> Mapping[str, object] | None:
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

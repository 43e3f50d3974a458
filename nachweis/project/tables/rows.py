"""From the cells of one row to the same nodes as a member in YAML."""

import re
from collections.abc import Collection, Iterator, Mapping, Sequence
from typing import Any

from nachweis.keys.german import in_english
from nachweis.keys.nodes import ListNode, MapNode, Node, Scalar, fold
from nachweis.project.problems import Problem
from nachweis.project.tables.headers import path_of
from nachweis.sheet.units import FORCE, LINE_LOAD, find_unit
from nachweis.sheet.values import Input

Path = tuple[str, ...]
Entry = tuple[Path, Scalar]

_LOAD_KINDS = ("dead", "live", "snow")
_IN_ANY_ORDER = (
    "loads",
    "stirrups",
    "bent_up",
    "at",
    "checks",
    "splices",
    "pictures",
    "anchored",
    "stations",
    "hinges",
)
_BEAMS = ("beam", "timber_beam", "section")


def member_of_row(
    entries: Sequence[Entry], row: Input, defaults: Mapping[str, Any], problems: list[Problem]
) -> MapNode:
    member = MapNode(row)
    kind = next((text for path, text in entries if tuple(map(fold, path)) == ("type",)), None) or next(
        (text for key, text in defaults.items() if fold(key) == "type" and isinstance(text, Scalar)), ""
    )
    english, paths = (
        in_english(kind, (*_BEAMS, "column", "footing")) or fold(kind),
        {path for path, _ in entries},
    )
    own = [(_for_type(path, english, paths), scalar) for path, scalar in entries]
    columns = {
        key: node
        for key, node in defaults.items()
        if (path_of(key) != (key,) or fold(key) in _LOAD_KINDS) and not isinstance(node, ListNode)
    }
    for path, scalar in [*own, *_default_cells(columns, [path for path, _ in own])]:
        if fold(path[0]) in _LOAD_KINDS:
            _put(member, ("loads", path[0], "kind"), Scalar(path[0], scalar.origin))
            path = ("loads", *path) if path[1:] else ("loads", path[0], _form_of(scalar))
        if not _put(member, path, scalar):
            way = "; name several loads as loads.1.kind, loads.1.area, loads.2.kind and so on" * (
                path[0] == "loads"
            )
            problems.append(Problem.at(scalar.origin, f"another column of this row gives the same key{way}"))
    _numbered_to_lists(member, problems)
    _fill_in(member, {key: node for key, node in defaults.items() if key not in columns})
    return member


def _for_type(path: Path, kind: str, others: Collection[Path]) -> Path:
    """Breite, Dicke and Höhe are those of a beam's section. A column's Höhe is its height only beside another depth."""
    if fold(path[0]) == "loads" and path[1:2] and fold(path[1]) in _LOAD_KINDS:
        return path[1:]
    if path in (("width",), ("depth",)) and kind in (*_BEAMS, "column"):
        return "section", *path
    if path[1:] == ("hoehe",) or path == ("haunch", "length"):
        return path[0], "depth" if path[1] == "hoehe" else "width"
    if path == ("hoehe",) and kind in (*_BEAMS, "footing"):
        return ("depth",) if kind == "footing" else ("section", "depth")
    if kind == "column" and path == ("hoehe",):
        has_depth = any(other in others for other in (("depth",), ("section",), ("section", "depth")))
        return ("height",) if has_depth else ("section", "depth") if ("height",) in others else ("Höhe",)
    return ("ties",) if kind == "column" and path == ("stirrups",) else path


def _default_cells(columns: Mapping[Any, Any], filled: Sequence[Path], above: Path = ()) -> Iterator[Entry]:
    """Defaults that are named as columns are: `live`, `bottom.axis`."""

    def place(path: Path) -> Path:
        is_size = fold(path[0]) in _LOAD_KINDS and path[1:] in (("area",), ("line",), ("point",))
        return tuple(map(fold, path[:1] if is_size else path))

    for key, node in columns.items():
        path = (*above, *path_of(key))
        if isinstance(node, MapNode):
            yield from _default_cells(node, filled, path)
        elif place(path) not in map(place, filled):
            yield path, node


def _form_of(load: str) -> str:
    unit = find_unit(re.sub(r"^[-+−0-9., ]+", "", load))
    return {LINE_LOAD: "line", FORCE: "point"}.get(unit.dimension, "area") if unit else "area"


def _fill_in(member: MapNode, defaults: Mapping[str, Any]) -> None:
    for key, node in defaults.items():
        if (own := member.find(key)) is None:
            member[Scalar(key, node.origin)] = _copy(node)
        elif isinstance(own, ListNode) and fold(key) == "loads" and isinstance(node, ListNode):
            own += node
        elif isinstance(node, MapNode):
            for group in own if isinstance(own, ListNode) else [own]:
                if isinstance(group, MapNode):
                    group.update({name: value for name, value in node.items() if group.find(name) is None})


def _copy(node: Node) -> Node:
    """Of a list, since naming a build-up changes it in place."""
    if not isinstance(node, ListNode):
        return node
    copy = ListNode(node.origin)
    copy += node
    return copy


def _put(node: MapNode, path: tuple[str, ...], scalar: Scalar) -> bool:
    """False where the place is taken."""
    found: Node | None = (
        node.find(path[0])
        if fold(node.origin.key).partition(".")[0] != "stated"
        else node.get(Scalar(path[0], scalar.origin))
    )
    if len(path) == 1:
        if found is None:
            node[Scalar(path[0], scalar.origin)] = scalar
        return found is None
    if found is None:
        found = node[Scalar(path[0], scalar.origin)] = MapNode(
            scalar.origin._replace(key=scalar.origin.key.rsplit(".", len(path) - 1)[0])
        )
    return isinstance(found, MapNode) and _put(found, path[1:], scalar)


def _numbered_to_lists(node: MapNode, problems: list[Problem]) -> None:
    """The columns spans.1 and spans.2 make a list, and so do all loads."""
    for key, child in node.items():
        if not isinstance(child, MapNode):
            continue
        _numbered_to_lists(child, problems)
        if fold(key) == "loads" or all(name.isdecimal() for name in child):
            numbers = {name: int(name[:9]) if name.isdecimal() else 0 for name in child}
            node[key] = items = ListNode(child.origin)
            items += [child[name] for name in sorted(child, key=numbers.__getitem__)]
            gaps = (n for n in range(1, max(numbers.values())) if n not in numbers.values())
            if fold(key) not in _IN_ANY_ORDER and (gap := next(gaps, None)):
                cause = f"{key}.{gap} is empty, so the later ones would move up; fill it, or renumber them"
                problems.append(Problem.at(items[-1].origin, cause))

"""Turning pydantic's errors and a member's refusals into located problems."""

import re
from collections.abc import Iterator, Sequence

from pydantic import ValidationError
from pydantic_core import ErrorDetails

from nachweis.keys.nodes import ListNode, MapNode, Node, Scalar, did_you_mean, fold, not_one_of, quoted
from nachweis.project.problems import Problem
from nachweis.sheet.errors import RefusalError
from nachweis.sheet.values import Input

Path = Sequence[str | int]

_CAUSES = {
    "missing": "is missing",
    "list_type": "expected a list here, with - before each entry or in [...]",
    "dict_type": "expected a group of keys here",
    "too_short": "needs at least {min_length} entries",
    "too_long": "has more entries than the limit of {max_length}",
}


def problems_of(error: ValidationError, node: Node, member: str = "") -> Iterator[Problem]:
    for details in error.errors(include_url=False, include_input=False):
        path, refusal = list(details["loc"]), details.get("ctx", {}).get("error")
        if isinstance(refusal, RefusalError):
            key = refusal.key
            yield Problem.at(
                locate(node, path + _steps(key)) if isinstance(key, str) else key, refusal.cause, member
            )
        else:
            yield Problem.at(locate(node, path), _cause(details, node), member)


def problem_of(refusal: RefusalError, node: MapNode, project: MapNode, member: str) -> Problem:
    """A key that the member does not set itself may be one of the project's defaults."""
    if isinstance(refusal.key, Input):
        return Problem.at(refusal.key, refusal.cause, member)
    path = _steps(refusal.key)
    is_inherited = bool(path) and node.find(str(path[0])) is None and project.find(str(path[0])) is not None
    return Problem.at(locate(project if is_inherited else node, path), refusal.cause, member)


def _steps(key: str) -> list[str | int]:
    return [int(index) - 1 if index else name for index, name in re.findall(r"\[(\d+)\]|([^.\[]+)", key)]


def _cause(details: ErrorDetails, node: Node) -> str:
    context = details.get("ctx", {})
    if details["type"] == "extra_forbidden":
        parent, _ = _descend(node, details["loc"][:-1])
        key, kind = str(details["loc"][-1]), node.find("type") if isinstance(node, MapNode) else None
        if (
            isinstance(parent, MapNode)
            and parent.find(key) == ""
            and not did_you_mean(key, parent.allowed_keys)
        ):
            return f"unknown key {quoted(key)}; if it belongs to the text before the comma, put that text in quotes"
        if isinstance(parent, MapNode) and (column := parent.key_named(key)) and column.origin.header:
            return _unknown_column(column, parent, kind)
        if fold(key) in ("dead", "live", "snow") and parent is node:
            return f"unknown key {quoted(key)}; write it under loads, like {{kind: {fold(key)}, area: 250 kg/m2}}"
        return not_one_of(
            key, "key", parent.allowed_keys if isinstance(parent, MapNode) else (), _listed_by(kind)
        )
    if details["type"] in _CAUSES:
        return _CAUSES[details["type"]].format(**context).replace(" 1 entries", " 1 entry")
    return str(context.get("error", details["msg"]))


def _listed_by(kind: Node | None) -> str:
    return f"keys {fold(kind)}" if isinstance(kind, Scalar) else "keys"


def _unknown_column(key: Scalar, parent: MapNode, kind: Node | None) -> str:
    """A header that was translated or cut at a full stop is no misspelling, so it gets no near key."""
    header = key.origin.header
    cause = not_one_of(key, "key", parent.allowed_keys, _listed_by(kind))
    if key not in header or ". " in header:
        cause = (
            f"the column {quoted(header)} is no key of this type; `nachweis {_listed_by(kind)}` lists them"
        )
    return (
        cause
        if cause.endswith("?")
        else f"{cause}; to skip the column, add {quoted(header)} to the table's ignore"
    )


def _descend(node: Node, path: Path) -> tuple[Node, Path]:
    """The deepest node on the path, and the rest of the path. Brackets that the file left out are skipped."""
    for index, step in enumerate(path):
        if isinstance(node, ListNode) and isinstance(step, int) and step < len(node):
            node = node[step]
        elif isinstance(node, MapNode) and isinstance(step, str):
            if (child := node.find(step)) is None:
                return node, path[index:]
            node = child
    return node, ()


def locate(node: Node, path: Path) -> Input:
    found, rest = _descend(node, path)
    own_key = "" if found is node and rest else found.origin.key
    names = [step for step in rest if isinstance(step, str)]
    return found.origin._replace(key=".".join(filter(None, (own_key, *names))))

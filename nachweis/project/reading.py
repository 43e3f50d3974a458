"""From a project file to validated members, with all of its errors at once."""

import hashlib
from pathlib import Path
from typing import NamedTuple

from pydantic import ValidationError

from nachweis.members.catalogue import TYPE_NAMES, member_type
from nachweis.members.member import ConcreteMember, Member
from nachweis.members.schema.nodes import ListNode, MapNode, Node, Scalar, fold, not_one_of, quoted
from nachweis.project.decoding import decode, read_bytes
from nachweis.project.file import ProjectKeys
from nachweis.project.locating import locate, problems_of
from nachweis.project.plugins import load_plugins
from nachweis.project.problems import InputError, Problem, refuse
from nachweis.project.yaml_tree import parse
from nachweis.sheet.record import TitleData


class Entry(NamedTuple):
    member: Member
    node: MapNode


class ProjectFile(NamedTuple):
    """The members that could be read, and the problems of the rest."""

    name: str
    text: str
    root: MapNode
    title_data: TitleData
    entries: list[Entry]
    problems: list[Problem]

    @property
    def fingerprint(self) -> str:
        return hashlib.sha256(self.text.encode()).hexdigest()


def read_project(path: Path) -> ProjectFile:
    load_plugins()
    # Only the file's name, so that no output depends on where the project lies.
    name = path.name or str(path)
    text = decode(read_bytes(path, str(path)), name)
    root, problems = parse(text, name)
    if not isinstance(root, MapNode):
        raise refuse(
            name, 1, "expected the keys format, code and members; `nachweis init` writes a starter file"
        )
    try:
        keys = ProjectKeys.model_validate(root)
    except ValidationError as error:
        problems += problems_of(error, root)
        _read_members(root, problems)
        raise InputError(problems) from None
    entries = [
        Entry(member.with_defaults(keys) if isinstance(member, ConcreteMember) else member, node)
        for member, node in _read_members(root, problems)
    ]
    title = {key: value for key, value in keys.project or () if key != "origins"}
    return ProjectFile(name, text, root, TitleData(**title), entries, problems)


def _read_members(root: MapNode, problems: list[Problem]) -> list[tuple[Member, MapNode]]:
    nodes = root.find("members")
    members, first_use = [], dict[str, Scalar]()
    for node in nodes if isinstance(nodes, ListNode) else ():
        if not isinstance(node, MapNode):
            problems.append(Problem.at(node.origin, "expected a member here, with the keys id and type"))
            continue
        id_node = node.find("id")
        name = " ".join(id_node.split())[:40] if isinstance(id_node, Scalar) else ""
        if isinstance(id_node, Scalar) and (first := first_use.setdefault(name, id_node)) is not id_node:
            problems.append(
                Problem.at(
                    id_node.origin, f"the id {quoted(name)} is already used in line {first.origin.line}"
                )
            )
        if member := _read_member(node, node.find("type"), name, problems):
            members.append((member, node))
    return members


def _read_member(node: MapNode, type_node: Node | None, name: str, problems: list[Problem]) -> Member | None:
    if not isinstance(type_node, Scalar):
        problems.append(
            Problem.at(locate(node, ["type"]), f"is missing; use one of {', '.join(TYPE_NAMES)}", name)
        )
    elif fold(type_node) not in TYPE_NAMES:
        problems.append(Problem.at(type_node.origin, not_one_of(type_node, "type", TYPE_NAMES), name))
    else:
        try:
            return member_type(fold(type_node)).model_validate(node)
        except ValidationError as error:
            problems += problems_of(error, node, name)
    return None

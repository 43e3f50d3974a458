"""From a project file to validated members, with all of its errors at once."""

import hashlib
from collections.abc import Collection, Sequence
from pathlib import Path
from typing import NamedTuple, TypeVar

from pydantic import ValidationError

from nachweis.keys.german import in_english, plain
from nachweis.keys.model import Model
from nachweis.keys.nodes import ListNode, MapNode, Node, Scalar, did_you_mean, fold, not_one_of, quoted
from nachweis.keys.pictures import PictureKeys
from nachweis.members.base.member import ConcreteMember, Member
from nachweis.members.catalogue import TYPE_NAMES, member_type, register_checks
from nachweis.project.decoding import decode
from nachweis.project.editions import Editions
from nachweis.project.file import ProjectKeys, TitleKeys
from nachweis.project.folder import DiskFolder, Folder, UnreadableError, legible, read_file
from nachweis.project.library import Library
from nachweis.project.locating import locate, problems_of
from nachweis.project.office import read_office
from nachweis.project.pictures import read_picture
from nachweis.project.plausibility import look_over, struck_through
from nachweis.project.plugins import load_plugins
from nachweis.project.problems import InputError, Problem, refuse
from nachweis.project.yaml_tree import decimal_sign_of, parse
from nachweis.sheet.blocks import Note, Picture
from nachweis.sheet.errors import RefusalError
from nachweis.sheet.record import Detail, Engine, Notice, Office, TitleData

Keys = TypeVar("Keys", bound=Model)
_FLOORS = "write Platte, Rippendecke, Steineisendecke, Pilzdecke, Kappe or two_way_slab"
_NOT_CALCULATED = (
    "project",
    "office",
    "detail",
    "engine",
    "floors",
    "title",
    "note",
    "pictures",
    "stated",
    "checks",
)


class Entry(NamedTuple):
    member: Member
    node: MapNode
    pictures: Sequence[Picture] = ()


class ProjectFile(NamedTuple):
    """The members that could be read, and the problems of the rest."""

    name: str
    text: str
    root: MapNode
    title_data: TitleData
    preface: list[Note | Picture]
    entries: list[Entry]
    ids: dict[str, Scalar]
    """Of all members, readable or not."""
    problems: list[Problem]
    fingerprint: str
    editions: Editions
    tables: Sequence[tuple[str, str]]
    office: Office
    detail: Detail
    engine: Engine | None
    notices: Sequence[Notice]
    sources: Sequence[Path] = ()


class _Included:
    """A folder that notes what is taken from it, since that belongs to the input too."""

    def __init__(self, folder: Folder) -> None:
        self._folder = folder
        self.contents: dict[str, bytes] = {}

    def read(self, name: str, *, may_leave: bool = False) -> bytes:
        self.contents[name] = self._folder.read(name, may_leave=may_leave)
        return self.contents[name]

    def fingerprint(self, text: str) -> str:
        digests = (hashlib.sha256(content).digest() for content in self.contents.values())
        return hashlib.sha256(b"".join([text.encode(), *digests])).hexdigest()


def read_project(path: Path) -> ProjectFile:
    try:
        content = read_file(path)
    except UnreadableError as error:
        raise refuse(str(path), 0, str(error)) from None
    # Only the file's name, so that no output depends on where the project lies.
    folder = DiskFolder(path.parent)
    return parse_project(content, legible(path.name), folder)._replace(
        sources=[path.resolve(), *folder.paths]
    )


def parse_project(content: bytes, name: str, folder: Folder) -> ProjectFile:
    load_plugins()
    text, included = decode(content, name), _Included(folder)
    notices: list[Notice] = []
    root, problems = parse(text, name, notices)
    if not isinstance(root, MapNode):
        raise refuse(
            name, 1, "expected the keys format, code and members; `nachweis init` writes a starter file"
        )
    ids: dict[str, Scalar] = {}
    if (keys := _validated(ProjectKeys, root, "", problems, dispensable=_NOT_CALCULATED)) is None:
        _read_members(root, [], ids, problems)
        raise InputError(problems)
    editions = Editions()
    for file in keys.rule_files:
        editions.read_file(file, included, problems)
    editions.confirm_for_project(keys.rules, problems)
    rows, listings = _read_tables(keys, included, problems, notices) if keys.tables else ([], [])
    if not (keys.members or rows or problems):
        problems.append(Problem.at(keys.origin_of("tables"), "no table has a row below its header"))
    entries, decimal_sign = [], decimal_sign_of(text)
    for member, node in _read_members(root, rows, ids, problems):
        member = member.with_defaults(keys) if isinstance(member, ConcreteMember) else member
        struck = struck_through(member, node) if node.origin.cell else []
        if doubts := look_over(member, decimal_sign, problems) + struck:
            member = member.with_doubts(doubts)
        entries.append(Entry(member, node, _read_pictures(member.pictures, included, problems)))
    title = keys.project or TitleKeys.blank()
    preface: list[Note | Picture] = [Note(title.remarks)] if title.remarks else []
    preface += _read_pictures(title.pictures, included, problems)
    title_data = TitleData(*(getattr(title, field) for field in TitleData._fields))
    office = read_office(keys.office, included, problems) if keys.office else Office()
    return ProjectFile(
        name,
        text,
        root,
        title_data,
        preface,
        entries,
        ids,
        problems,
        included.fingerprint(text),
        editions,
        listings,
        office,
        keys.detail,
        keys.engine,
        notices,
    )


def _read_pictures(listed: Sequence[PictureKeys], folder: Folder, problems: list[Problem]) -> list[Picture]:
    pictures = []
    for keys in listed:
        try:
            pictures.append(read_picture(keys, folder))
        except RefusalError as refusal:
            problems.append(Problem.at(keys.file.origin, refusal.cause))
    return pictures


def _read_tables(
    keys: ProjectKeys, folder: Folder, problems: list[Problem], notices: list[Notice]
) -> tuple[list[MapNode], list[tuple[str, str]]]:
    from nachweis.project.tables.reader import TableReader  # a project without tables starts sooner

    tables = TableReader(folder, problems, notices)
    for table in keys.tables:
        tables.read(table)
    return tables.members, tables.listings


def _read_members(
    root: MapNode, rows: Sequence[MapNode], ids: dict[str, Scalar], problems: list[Problem]
) -> list[tuple[Member, MapNode]]:
    nodes, library, members = root.find("members"), Library(root), []
    for node in [*(nodes if isinstance(nodes, ListNode) else ()), *rows]:
        if not isinstance(node, MapNode):
            problems.append(Problem.at(node.origin, "expected a member here, with the keys id and type"))
            continue
        id_node = node.find("id")
        name = " ".join(id_node.split())[:40] if isinstance(id_node, Scalar) else ""
        if isinstance(id_node, Scalar) and (first := ids.setdefault(name, id_node)) is not id_node:
            problems.append(
                Problem.at(
                    id_node.origin,
                    f"the id {quoted(name)} is already used in {first.origin.cell or f'line {first.origin.line}'}",
                )
            )
        if unresolved := library.expand(node, name):
            problems += unresolved
        elif member := _read_member(node, node.find("type"), name, problems):
            members.append((member, node))
    return members


def _read_member(node: MapNode, type_node: Node | None, name: str, problems: list[Problem]) -> Member | None:
    if (
        isinstance(type_node, Scalar)
        and (word := in_english(type_node, TYPE_NAMES))
        and (key := node.key_named("type"))
    ):
        type_node = node[key] = Scalar(word, type_node.origin)
    if not isinstance(type_node, Scalar):
        problems.append(
            Problem.at(locate(node, ["type"]), f"is missing; use one of {', '.join(TYPE_NAMES)}", name)
        )
    elif fold(type_node) not in TYPE_NAMES:
        cause = not_one_of(type_node, "type", TYPE_NAMES)
        if plain(type_node).endswith("decke"):
            cause = f"{quoted(type_node)} does not say how the floor is built; {_FLOORS}"
        problems.append(Problem.at(type_node.origin, cause, name))
    else:
        model = member_type(fold(type_node))
        if (checks := node.find("checks")) is not None:
            listed = checks if isinstance(checks, ListNode) else [checks]
            register_checks(check for check in listed if isinstance(check, Scalar))
        return _validated(model, node, name, problems, dispensable=_NOT_CALCULATED)
    return None


def _validated(
    model: type[Keys], node: MapNode, name: str, problems: list[Problem], dispensable: Collection[str]
) -> Keys | None:
    """Without the keys that are unknown or dispensable and faulty, so that the errors behind them are found too."""
    try:
        return model.model_validate(node)
    except ValidationError as error:
        problems += problems_of(error, node, name)
        faults = [(details["loc"], details["type"]) for details in error.errors()]
    if not all(
        path and (path[0] in dispensable or (kind == "extra_forbidden" and not path[1:]))
        for path, kind in faults
    ):
        return None
    rest, faulty = MapNode(node.origin), {fold(str(path[0])) for path, _ in faults}
    rest.update({key: value for key, value in node.items() if fold(key) not in faulty})
    if any(
        kind == "extra_forbidden" and not path[1:] and did_you_mean(str(path[0]), node.allowed_keys)
        for path, kind in faults
    ):
        return None  # a misspelt key, without which other errors would only be its echo
    return _validated(model, rest, name, problems, ())

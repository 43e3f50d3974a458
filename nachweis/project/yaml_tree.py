"""From YAML text to located nodes. No tag is obeyed and no scalar is interpreted."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise

import yaml

from nachweis.keys.nodes import ListNode, MapNode, Node, Scalar, fold, quoted
from nachweis.project import limits
from nachweis.project.decoding import CONTROL_CHARACTER
from nachweis.project.problems import InputError, Problem, refuse
from nachweis.sheet.record import Notice
from nachweis.sheet.text import Text
from nachweis.sheet.values import Input

# Inside [...] and {...} YAML would split 3,15 at its comma, so that comma passes the parser in disguise.
_DECIMAL_COMMA = re.compile(r"(?<=[0-9]),(?=[0-9])")
_DISGUISE = "\ufdd0"
_TOO_DEEP = f"is nested deeper than the limit of {limits.NESTING} levels"
_MERGE = "<<"
_WORDS = (
    "title",
    "name",
    "note",
    "remarks",
    "caption",
    "number",
    "site",
    "client",
    "author",
    "id",
    "page",
    "proof",
)
_NO_COMMENT = re.compile(r" *(#(?:[^ #]| ?[0-9]).*)")
_CUT = Text(
    "„{}“ ist als Kommentar gelesen; gehört es zum Text, muss dieser in Anführungszeichen stehen",
    "'{}' is read as a comment; if it belongs to the text, put that text in quotes",
)
_SPACING = re.compile(r"[eats] ?= ?[0-9].*")
_MEMBER_PREFIX = re.compile(r"members\[\d+\]", re.IGNORECASE)


@dataclass(slots=True)
class _Open:
    """A list or mapping that is being filled."""

    node: ListNode | MapNode
    anchor: str | None
    first_event: int
    key: Scalar | None = None


def parse(text: str, file: str, notices: list[Notice] | None = None) -> tuple[Node | None, list[Problem]]:
    """The tree, and the problems that did not prevent reading it."""
    builder = _Builder(file, text, [] if notices is None else notices)
    try:
        for event in yaml.parse(
            _DECIMAL_COMMA.sub(_DISGUISE, text), getattr(yaml, "CBaseLoader", yaml.BaseLoader)
        ):
            builder.take(event)
    except yaml.MarkedYAMLError as error:
        raise InputError([*builder.problems, _syntax_problem(error, text, file)]) from None
    except yaml.YAMLError as error:
        raise refuse(file, 0, f"is not valid YAML: {error}") from None
    return builder.root, builder.problems


def _syntax_problem(error: yaml.MarkedYAMLError, text: str, file: str) -> Problem:
    line = error.problem_mark.line + 1 if error.problem_mark else 0
    cause = f"not valid YAML: {error.problem}"
    if error.context and error.context_mark and error.context_mark.line + 1 != line:
        cause += f" {error.context} that starts in line {error.context_mark.line + 1}"
    if "nesting depth" in cause:
        cause = _TOO_DEEP
    elif re.match(r" *\t", "".join(text.split("\n")[line - 1 : line])):
        cause += "; indent with spaces, not tabs"
    elif "mapping values" in cause:
        cause += "; check the indentation, and put text that holds a colon in quotes"
    elif "escape" in cause or "hexdecimal" in cause:
        cause += "; write a path with /, or put text that holds a \\ in single quotes"
    elif "expected ',' or" in cause:
        cause += "; close the bracket, or put text that holds a bracket in quotes"
    return Problem(file, line, "", cause)


def _rejoin_callouts(node: MapNode) -> None:
    """Within braces, YAML cuts `Ø10, e = 12 cm` at its comma and makes a key of the rest."""
    for before, key in list(pairwise(node)):
        if node[key] == "" and _SPACING.fullmatch(key) and isinstance(bars := node.get(before), Scalar):
            node[before] = Scalar(f"{bars}, {key}", bars.origin)
            del node[key]


def decimal_sign_of(text: str) -> str:
    """The one that all figures with a unit have; nothing if they have both, or none."""
    signs = set(
        re.findall(
            r"(?<![0-9.,])[0-9]+([.,])[0-9]{1,2} ?(?:[cm]?m|kg|k[Np]|t)", re.sub(r"(?m)(^| )#.*", "", text)
        )
    )
    return signs.pop() if len(signs) == 1 else ""


class _Builder:
    def __init__(self, file: str, text: str, notices: list[Notice]) -> None:
        self.file, self._lines, self._notices = file, text.split("\n"), notices
        self.root: Node | None = None
        self.problems: list[Problem] = []
        self._open: list[_Open] = []
        self._anchors: dict[str, list[yaml.Event]] = {}
        self._recorded: list[yaml.Event] = []
        self._replayed = 0

    def take(self, event: yaml.Event, *, is_replay: bool = False) -> None:
        line = event.start_mark.line + 1 if event.start_mark else 0
        if isinstance(event, yaml.AliasEvent):
            for copied in self._expand(event.anchor or "", line):
                self.take(copied, is_replay=True)
            return
        anchor = None if is_replay else getattr(event, "anchor", None)
        if anchor or any(entry.anchor for entry in self._open):
            self._recorded.append(event)
        if getattr(event, "tag", None) not in (None, "tag:yaml.org,2002:str"):
            raise refuse(self.file, line, "YAML tags are not read; put text that starts with ! in quotes")
        if isinstance(event, yaml.ScalarEvent):
            if not is_replay:
                self._notice_a_cut(event)
            self._attach(self._scalar(event.value, line))
            if anchor:
                self._anchors[anchor] = [event]
        elif isinstance(event, yaml.CollectionStartEvent):
            self._start(ListNode if isinstance(event, yaml.SequenceStartEvent) else MapNode, anchor, line)
        elif isinstance(event, yaml.CollectionEndEvent):
            self._finish(self._open.pop())
        elif isinstance(event, yaml.DocumentStartEvent) and self.root is not None:
            raise refuse(self.file, line, "a second YAML document starts here; a project is one document")

    def _notice_a_cut(self, event: yaml.ScalarEvent) -> None:
        key, end = self._open[-1].key if self._open else None, event.end_mark
        if (
            key is None
            or event.style
            or end is None
            or end.line >= len(self._lines)
            or fold(key) not in _WORDS
        ):
            return
        if rest := _NO_COMMENT.match(self._lines[end.line], end.column):
            place = f"{self.file}:{end.line + 1}: {key}"
            self._notices.append(Notice(place, _CUT.format(rest[1][:60])))

    def _expand(self, anchor: str, line: int) -> Iterator[yaml.Event]:
        if anchor not in self._anchors:
            raise refuse(self.file, line, f"the alias *{anchor} refers to no finished anchor above it")
        events = self._anchors[anchor]
        self._replayed += len(events)
        if len(events) > limits.ITEMS_PER_ALIAS or self._replayed > limits.ITEMS_FROM_ALIASES:
            limit = f"{limits.ITEMS_PER_ALIAS} items each and {limits.ITEMS_FROM_ALIASES} in all"
            raise refuse(self.file, line, f"aliases expand beyond the limit of {limit}")
        return iter(events)

    def _origin(self, line: int, key: str | None = None) -> Input:
        """Of the next node. Paths start anew in each member, and lists count from 1."""
        if not self._open:
            return Input(self.file, line, "")
        parent = self._open[-1]
        path = parent.node.origin.key
        if isinstance(parent.node, ListNode):
            return Input(self.file, line, f"{path}[{len(parent.node) + 1}]")
        if len(self._open) == 3 and _MEMBER_PREFIX.fullmatch(path):
            path = ""
        name = key if parent.key is None else parent.key
        return Input(self.file, line, path if name in (None, _MERGE) else f"{path}.{name}".lstrip("."))

    def _scalar(self, value: str, line: int) -> Scalar:
        value = value.replace(_DISGUISE, ",")
        if control := CONTROL_CHARACTER.search(value):
            raise refuse(self.file, line, f"holds the control character U+{ord(control[0]):04X}")
        return Scalar(value, self._origin(line, value))

    def _start(self, kind: type[ListNode | MapNode], anchor: str | None, line: int) -> None:
        if len(self._open) >= limits.NESTING:
            raise refuse(self.file, line, _TOO_DEEP)
        self._open.append(_Open(kind(self._origin(line)), anchor, len(self._recorded) - 1))

    def _finish(self, entry: _Open) -> None:
        if entry.anchor:
            self._anchors[entry.anchor] = self._recorded[entry.first_event :]
        if isinstance(entry.node, MapNode):
            _rejoin_callouts(entry.node)
            self._merge(entry.node)
            self._drop_respelled_keys(entry.node)
        self._attach(entry.node)

    def _attach(self, node: Node) -> None:
        if not self._open:
            self.root = node
            return
        parent = self._open[-1]
        if isinstance(parent.node, ListNode):
            parent.node.append(node)
            if len(parent.node) > limits.MEMBERS:
                cause = f"has more entries than the limit of {limits.MEMBERS}"
                raise refuse(self.file, node.origin.line, cause, parent.node.origin.key)
        elif parent.key is None:
            if not isinstance(node, Scalar):
                raise refuse(
                    self.file, node.origin.line, "a key must be a word; put text with brackets in quotes"
                )
            parent.key = node
        else:
            if parent.key in parent.node:
                self._report_duplicate(parent.node, parent.key)
            else:
                parent.node[parent.key] = node
            parent.key = None

    def _drop_respelled_keys(self, node: MapNode) -> None:
        """`Depth` beside `depth` is a duplicate too. Not so among stated values, where z and Z differ."""
        if len(set(map(fold, node))) == len(node) or fold(node.origin.key) == "stated":
            return
        for key in [key for key in node if node.key_named(key) is not key]:
            self._report_duplicate(node, key)
            del node[key]

    def _report_duplicate(self, node: MapNode, key: Scalar) -> None:
        first = node.key_named(key) or key
        self.problems.append(
            Problem.at(key.origin, f"duplicate key {quoted(key)}, first given in line {first.origin.line}")
        )

    def _merge(self, node: MapNode) -> None:
        if (key := next((key for key in node if key == _MERGE), None)) is None:
            return
        merged = node.pop(key)
        for source in merged if isinstance(merged, ListNode) else [merged]:
            if not isinstance(source, MapNode):
                raise refuse(self.file, key.origin.line, "<< takes a group of keys, or a list of such groups")
            own = set(map(fold, node))
            node.update({name: value for name, value in source.items() if fold(name) not in own})

"""The rule books of a project: the shipped ones, as its author or office has confirmed, changed or extended them."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Annotated

from pydantic import Field, ValidationError

from nachweis.codes.books import EDITIONS, METHODS, rule_book
from nachweis.keys.fields import AnyQuantity, Id, Reference, scalar
from nachweis.keys.model import Model
from nachweis.keys.nodes import Scalar, did_you_mean, not_one_of, quoted
from nachweis.project.decoding import decode
from nachweis.project.folder import Folder, UnreadableError
from nachweis.project.locating import problems_of
from nachweis.project.problems import InputError, Problem
from nachweis.project.yaml_tree import parse
from nachweis.sheet.errors import RefusalError
from nachweis.sheet.record import Notice, Record
from nachweis.sheet.rules import Rule, RuleBook
from nachweis.sheet.text import Text

FORMAT = 1
_UNUSED = Text("Keine Position verwendet diese Regel", "No member uses this rule")
_OVERRULED = Text("Die Fassung {} setzt diese Regel selbst", "The edition {} sets this rule itself")


def _read_format(text: Scalar) -> int:
    if text.strip() != str(FORMAT):
        raise ValueError(f"this version of nachweis reads format {FORMAT}, not {quoted(text)}")
    return FORMAT


Format = Annotated[int, scalar(_read_format, {"const": FORMAT})]


class RuleChange(Model):
    rule: Reference = Field(description="Its key, as `nachweis rules` lists it")
    value: AnyQuantity | None = Field(None, description="Left out, the shipped value is confirmed")
    citation: Reference = Field(description="Where you read it")
    clause: Id | None = Field(None, description="Its number, where that differs")


class Confirmation(RuleChange):
    code: Reference = Field(description="The edition")


class EditionKeys(Model):
    name: Id
    based_on: Reference
    title: Reference
    rules: list[RuleChange]


class RuleFileKeys(Model):
    format: Format
    rules: list[Confirmation] = Field(default_factory=list)
    editions: list[EditionKeys] = Field(default_factory=list)


class Editions:
    def __init__(self) -> None:
        self._changed: dict[str, RuleBook] = {}
        self._bases: dict[str, str] = {}
        self._of_project: list[Confirmation] = []
        self._overruled: list[Notice] = []

    @property
    def names(self) -> list[str]:
        return list(dict.fromkeys([*EDITIONS, *(name for name in self._changed if name not in METHODS)]))

    def __call__(self, name: str) -> RuleBook:
        if name not in (*self.names, *METHODS):
            raise RefusalError(
                name.origin if isinstance(name, Scalar) else "code", not_one_of(name, "edition", self.names)
            )
        return self._changed.get(name) or rule_book(str(name))

    def read_file(self, name: Scalar, folder: Folder, problems: list[Problem]) -> None:
        try:
            root, found = parse(decode(folder.read(name, may_leave=True), str(name)), str(name))
            problems += found
            keys = RuleFileKeys.model_validate(root)
        except UnreadableError as error:
            problems.append(Problem.at(name.origin, f"{quoted(name)} {error}"))
        except InputError as error:
            problems += error.problems
        except ValidationError as error:
            problems += problems_of(error, root or name)
        else:
            self.confirm([entry for entry in keys.rules if entry.code in self.names], problems)
            for edition in keys.editions:
                self._add(edition, problems)
            self.confirm([entry for entry in keys.rules if entry.code not in EDITIONS], problems)

    def confirm(self, confirmations: Sequence[Confirmation], problems: list[Problem]) -> None:
        for entry in confirmations:
            try:
                self._amend(entry.code, entry)
            except RefusalError as refusal:
                problems.append(Problem.of(refusal, entry.rule.origin))

    def confirm_for_project(self, confirmations: Sequence[Confirmation], problems: list[Problem]) -> None:
        """An office's file serves many projects, so only the project's own rules are expected to be used."""
        self._of_project = list(confirmations)
        self.confirm(confirmations, problems)

    def notices(self, records: Sequence[Record]) -> list[Notice]:
        used = {(rule.key, rule.source) for record in records for rule in record.consulted}

        def is_used(entry: Confirmation) -> bool:
            return any(
                source == entry.citation and f"{key}.".startswith(f"{entry.rule}.") for key, source in used
            )

        idle = [Notice(_label(entry), _UNUSED) for entry in self._of_project if not is_used(entry)]
        return [*idle, *self._overruled]

    def _amend(self, name: str, entry: Confirmation) -> None:
        """It reaches the editions that are based on this one, unless they set that rule themselves."""
        before = self(name)
        after = self._changed[name] = _amended(before, entry)
        changed = {key: rule for key, rule in after.rules.items() if rule is not before[key]}
        self._hand_down(name, before, changed, entry)

    def _hand_down(self, base: str, before: RuleBook, changed: dict[str, Rule], entry: Confirmation) -> None:
        for name in (name for name, its_base in self._bases.items() if its_base == base):
            book = self(name)
            inherited = {key: rule for key, rule in changed.items() if book[key] is before[key]}
            if entry.value and not inherited:
                self._overruled.append(Notice(_label(entry), _OVERRULED.format(name)))
            self._changed[name] = replace(book, rules={**book.rules, **inherited})
            self._hand_down(name, book, inherited, entry)

    def _add(self, edition: EditionKeys, problems: list[Problem]) -> None:
        try:
            if edition.name in (*self.names, *METHODS):
                raise RefusalError(
                    edition.origin_of("name"), f"there is an edition {quoted(edition.name)} already"
                )
            base = self(edition.based_on)
            title = Text.verbatim(edition.title) + Text("; im Übrigen: ", "; in all else: ") + base.title
            book = replace(base, name=edition.name, title=title)
            for change in edition.rules:
                book = _amended(book, change)
            self._changed[edition.name], self._bases[edition.name] = book, str(edition.based_on)
        except RefusalError as refusal:
            problems.append(Problem.of(refusal, edition.title.origin))


def _label(entry: Confirmation) -> str:
    return f"rules: {entry.code} {entry.rule}"


def _amended(book: RuleBook, change: RuleChange) -> RuleBook:
    """Confirming an entry confirms the figures that stand under it with the same source, and no others."""
    if change.rule not in book:
        hint = did_you_mean(change.rule, book.rules) or "; `nachweis rules` lists them"
        raise RefusalError(change.rule.origin, f"{book.name} has no rule {quoted(change.rule)}{hint}")
    named = book[change.rule]
    if change.value and named.value is None:
        raise RefusalError(
            change.value.origin, "this rule sets no figure of its own; name one of those under it"
        )
    if change.value and change.value.dimension != named.dimension:
        raise RefusalError(change.value.origin, f"must be {named.dimension.describe()}")
    if change.value and (change.value.value < 0 or (change.value.value == 0 and named.value)):
        raise RefusalError(change.value.origin, "must be more than zero")
    under = [
        rule
        for key, rule in book.rules.items()
        if key.startswith(named.key + ".") and rule.title is named.title
    ]
    amended = {rule.key: _confirmed(rule, change, book) for rule in [named, *([] if change.value else under)]}
    return replace(book, rules={**book.rules, **amended})


def _confirmed(rule: Rule, change: RuleChange, book: RuleBook) -> Rule:
    return replace(
        rule,
        status="confirmed",
        value=change.value.value if change.value else rule.value,
        clause=Text.verbatim(f"{book.name} {change.clause}") if change.clause else rule.clause,
        source=str(change.citation),
        replaces=rule.replaces or rule,
    )

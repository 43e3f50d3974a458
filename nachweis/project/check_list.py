"""The registry as a list for people."""

from typing import NamedTuple

from nachweis.codes.books import EDITIONS, GATE_METHOD, rule_book
from nachweis.members.catalogue import all_member_types
from nachweis.project.plugins import PLUGIN_MEMBER_TYPES, load_plugins
from nachweis.sheet.registry import REGISTRY, Check
from nachweis.sheet.text import Text


class ListedCheck(NamedTuple):
    name: str
    title: Text
    clauses: list[str]
    member_types: list[str]


def list_checks() -> list[ListedCheck]:
    load_plugins()
    all_member_types()
    by_name: dict[str, list[Check]] = {}
    for check in REGISTRY:
        by_name.setdefault(check.name, []).append(check)
    return [_listed(checks) for _, checks in sorted(by_name.items())]


def _listed(checks: list[Check]) -> ListedCheck:
    name, subjects = checks[0].name, {check.subject for check in checks}
    types = [key for key, member in all_member_types().items() if not subjects.isdisjoint(member.subjects)]
    clauses = dict.fromkeys(clause for check in checks for clause in _clauses(check))
    return ListedCheck(name, checks[0].title, list(clauses), types or list(PLUGIN_MEMBER_TYPES[name]))


def _clauses(check: Check) -> list[str]:
    if not isinstance(check.clause, str):
        return [check.clause.clause.en]
    books = map(rule_book, (*EDITIONS, GATE_METHOD))
    return [book[check.clause].clause.en for book in books if check.clause in book]

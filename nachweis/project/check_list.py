"""The registry as a list for people."""

import re
from typing import NamedTuple

from nachweis.codes.books import EDITIONS, METHODS, rule_book
from nachweis.concrete.shear import UnreinforcedShear
from nachweis.members.base.member import ConcreteMember
from nachweis.members.catalogue import all_member_types
from nachweis.project.plugins import PLUGIN_MEMBER_TYPES, load_plugins
from nachweis.sheet.notation import Notation
from nachweis.sheet.registry import REGISTRY, Check
from nachweis.sheet.rules import Rule
from nachweis.sheet.text import Text

_MODE_PREFACE = """Written by `scripts/list-clauses` from the member types.
[What a pass means](assumptions.md#what-a-pass-means) explains the states. A mode without a check of its own is open
wherever it can arise and the other checks do not include it; `proved_elsewhere` closes it. A condition that does not
hold is reported under any `checks` selection that relies on it."""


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
    types = [
        key for key, member in all_member_types().items() if not subjects.isdisjoint(member.all_subjects())
    ]
    clauses = dict.fromkeys(clause for check in checks for clause in _clauses(check))
    return ListedCheck(name, checks[0].title, list(clauses), types or list(PLUGIN_MEMBER_TYPES[name]))


def _clauses(check: Check) -> list[str]:
    if not isinstance(check.clause, str):
        return [check.clause.clause.en]
    books = map(rule_book, (*EDITIONS, *METHODS))
    return [book[check.clause].clause.en for book in books if check.clause in book]


def figure_of(rule: Rule) -> str:
    return (
        ""
        if rule.value is None or rule.unit is None
        else Notation().amount(rule.value, rule.unit).replace("\N{NO-BREAK SPACE}", " ")
    )


def clause_page() -> str:
    """docs/clauses.md"""
    checks = list_checks()
    lines = [
        "# Clauses and checks",
        "",
        "Written by `scripts/list-clauses` from the registry and the rule data.",
        "",
    ]
    lines += [
        "A rule without a check of its own is applied as a printed step. `nachweis rules` lists the figures."
    ]
    # The gate method has rules of its own, some under the same keys.
    types = [member for member in all_member_types().values() if issubclass(member, ConcreteMember)]
    concrete = {UnreinforcedShear, *(subject for member in types for subject in member.all_subjects())}
    for book in map(rule_book, EDITIONS):
        entries = {id(rule.title): rule for rule in reversed(list(book.rules.values()))}
        lines += [
            "",
            f"## {book.name}",
            "",
            "| Clause | Rule | Status | Source | Check |",
            "|---|---|---|---|---|",
        ]
        for rule in sorted(entries.values(), key=lambda rule: (_in_order(rule.clause.en), rule.key)):
            names = sorted(
                {
                    c.name
                    for c in REGISTRY
                    if isinstance(c.clause, str)
                    and c.clause in book
                    and book[c.clause].title is rule.title
                    and c.subject in concrete
                }
            )
            checked = ", ".join(f"`{name}`" for name in names) or "a step"
            title = rule.title.en + ("; can be waived" if rule.is_waivable else "")
            clause = rule.clause.en.removeprefix(book.name + " ")
            lines.append(f"| {clause} | {title} | {rule.status} | {rule.source} | {checked} |")
        lines += ["", f"### Not checked under {book.name}", "", "| Clause | Why |", "|---|---|"]
        lines += [f"| {clause} | {why} |" for clause, why in book.unchecked]
    lines += ["", "## Checks", "", "| Check | Title | Applies to |", "|---|---|---|"]
    lines += [f"| `{check.name}` | {check.title.en} | {', '.join(check.member_types)} |" for check in checks]
    return "\n".join(lines) + "\n"


def mode_page() -> str:
    """docs/failure-modes.md"""
    lines = ["# Failure modes", "", _MODE_PREFACE]
    for name, member in all_member_types().items():
        checks = [check for check in REGISTRY if check.subject in member.all_subjects()]
        lines += ["", f"## {name}", "", "| Mode | Title | Checked by |", "|---|---|---|"]
        for mode in member.modes:
            names = dict.fromkeys(check.name for check in checks if mode.is_answered_by(check))
            answer = ", ".join(f"`{name}`" for name in sorted(names)) or "no check of its own"
            lines.append(f"| `{mode.name}` | {mode.title.en} | {answer} |")
        if guards := sorted({check.name for check in checks if check.guards}):
            lines += ["", "Conditions: " + ", ".join(f"`{name}`" for name in guards) + "."]
    return "\n".join(lines) + "\n"


def _in_order(clause: str) -> list[str]:
    part = re.search(r" ([BC]) ", clause)
    return [part[1] if part else "A", *(piece.zfill(3) for piece in re.findall(r"\d+", clause)[1:])]

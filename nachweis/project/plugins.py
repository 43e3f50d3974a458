"""Checks from other packages: the public decorator, what it hands to a check, and the entry point."""

import re
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from functools import cache
from importlib.metadata import entry_points

from nachweis.members.catalogue import all_member_types
from nachweis.project.problems import refuse
from nachweis.sheet import verdicts
from nachweis.sheet.errors import RefusalError
from nachweis.sheet.expression import Expr
from nachweis.sheet.registry import REGISTRY, Check
from nachweis.sheet.rules import Rule
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.symbols import Symbol, symbol
from nachweis.sheet.text import Text
from nachweis.sheet.values import Value
from nachweis.sheet.verdicts import Finding

ENTRY_POINT = "nachweis.checks"
PLUGIN_MEMBER_TYPES: dict[str, tuple[str, ...]] = {}


@dataclass(frozen=True, slots=True)
class FinishedMember:
    """The subject of other packages' checks: any member, after its own checks."""


class Calculation:
    """A member's sheet, as a registered check sees it. Values combine with + - * / ** and abs()."""

    def __init__(self, sheet: Sheet, clause: Rule) -> None:
        self._sheet = sheet
        self._clause = clause

    def __getitem__(self, name: str) -> Value:
        """A value by its name in the JSON, such as `span1.sigma_b`."""
        return self._sheet.record.values[name]

    def __contains__(self, name: str) -> bool:
        return name in self._sheet.record.values

    def constant(self, name: str, number: float, unit: str, *, de: str, en: str) -> Value:
        """A figure that the check's clause sets."""
        sign = self._symbol(name, unit, de, en)
        value = number * float(sign.unit.size)
        return self._sheet.rule(
            sign, Rule(name, self._clause.clause, sign.meaning, "sourced", value, sign.unit.dimension)
        )

    def step(self, name: str, formula: Expr, unit: str, *, de: str, en: str) -> Value:
        return self._sheet.step(self._symbol(name, unit, de, en), formula, self._clause)

    def at_most(self, value: Value, limit: Value) -> Finding:
        return verdicts.at_most(value, limit)

    def at_least(self, value: Value, least: Value) -> Finding:
        return verdicts.at_least(value, least)

    def missing(self, key: str, *, de: str, en: str) -> Finding:
        """Leave the check open until the project file gives `key`."""
        return verdicts.missing(key, Text(de, en))

    @staticmethod
    def _symbol(name: str, unit: str, de: str, en: str) -> Symbol:
        if not re.fullmatch(r"[A-Za-z][A-Za-z0-9_]*", name):
            raise ValueError(f"a value is named like d_min, not {name!r}")
        return symbol(name, unit, de, en)


PluginCheck = Callable[[Calculation], Finding | None]


def register_check(
    name: str, *, clause: str, title: Mapping[str, str], applies_to: Iterable[str]
) -> Callable[[PluginCheck], PluginCheck]:
    """Add a check named `family.name` for the given member types. `title` has the keys `de` and `en`."""
    member_types = (applies_to,) if isinstance(applies_to, str) else tuple(applies_to)
    known = all_member_types()
    if unknown := set(member_types) - set(known):
        raise ValueError(f"unknown member types {sorted(unknown)}; there are {', '.join(known)}")
    if any(check.name == name for check in REGISTRY):
        raise ValueError(f"the check {name} is already registered")
    rule = Rule(name, Text.verbatim(clause), Text(title["de"], title["en"]))

    def register(function: PluginCheck) -> PluginCheck:
        def run(sheet: Sheet, _: FinishedMember) -> Finding | None:
            if sheet.record.type not in member_types:
                return None
            try:
                finding = function(Calculation(sheet, rule))
            except Exception as error:
                raise RefusalError("", f"the added check {name} broke down: {error!r}") from error
            if not isinstance(finding, Finding | None):
                raise RefusalError(
                    "", f"the added check {name} must return at_most, at_least, missing or None"
                )
            return finding

        REGISTRY.add(Check(name, rule.title, rule, FinishedMember, run))
        PLUGIN_MEMBER_TYPES[name] = member_types
        return function

    return register


@cache
def load_plugins() -> None:
    """A package that fails to load stops the run, or its checks would silently be missing."""
    for entry_point in sorted(entry_points(group=ENTRY_POINT), key=lambda point: point.name):
        try:
            entry_point.load()
        except Exception as error:
            raise refuse(
                entry_point.value, 0, f"the package of checks cannot be loaded: {error!r}"
            ) from error

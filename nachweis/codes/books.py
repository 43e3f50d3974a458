"""Reading the rule books that ship with the program."""

from fractions import Fraction
from functools import cache
from importlib.resources import files
from typing import Any

import yaml

from nachweis.sheet.rules import Rule, RuleBook
from nachweis.sheet.text import Text
from nachweis.sheet.units import NUMBER, unit_named

EDITIONS = ("1925",)
GATE_METHOD = "eggenschwyler"


@cache
def rule_book(name: str) -> RuleBook:
    source = files(__package__).joinpath(f"{name}.yaml").read_text(encoding="utf-8")
    data = yaml.load(source, getattr(yaml, "CBaseLoader", yaml.BaseLoader))
    rules = {rule.key: rule for entry in data["rules"] for rule in _rules_of(entry, data["cited_as"])}
    return RuleBook(name, Text(**data["title"]), Text(**data["caveat"]), rules)


def _rules_of(entry: dict[str, Any], cited_as: str) -> list[Rule]:
    """An entry sets no figure, one `value`, or a table of `values` whose keys extend its own."""
    figures = {f"{entry['key']}.{name}": figure for name, figure in entry.get("values", {}).items()}
    figures[entry["key"]] = entry.get("value")
    clause = Text(**entry["cite"]) if "cite" in entry else Text.verbatim(f"{cited_as} {entry['clause']}")
    title, note = Text(entry["de"], entry["en"]), Text(**entry["note"]) if "note" in entry else None
    rules = []
    for key, figure in figures.items():
        value, dimension = None, NUMBER
        if figure is not None:
            number, _, unit_name = figure.partition(" ")
            unit = unit_named(unit_name)
            value, dimension = float(Fraction(number) * unit.size), unit.dimension
        rules.append(Rule(key, clause, title, entry["status"], value, dimension, note))
    return rules

"""Reading the rule books that ship with the program."""

from dataclasses import replace
from fractions import Fraction
from functools import cache
from importlib.resources import files
from typing import Any

import yaml

from nachweis.sheet.rules import Rule, RuleBook
from nachweis.sheet.text import Text
from nachweis.sheet.units import unit_named

EDITIONS = ("1925", "1932")
GATE_METHOD = "eggenschwyler"
PERIOD = "period"
"""Steel, timber and masonry."""
METHODS = (GATE_METHOD, PERIOD)
"""The books that belong to a type of member, whatever the project's edition."""
WEIGHTS = "weights"


@cache
def rule_book(name: str) -> RuleBook:
    source = files(__package__).joinpath(f"{name}.yaml").read_text(encoding="utf-8")
    data = yaml.load(source, getattr(yaml, "CBaseLoader", yaml.BaseLoader))
    rules = {rule.key: rule for entry in data["rules"] for rule in _rules_of(entry, data)}
    unchecked = [(entry["clause"], entry["why"]) for entry in data.get("unchecked", ())]
    return RuleBook(name, Text(**data["title"]), Text(**data["caveat"]), rules, unchecked)


def _rules_of(entry: dict[str, Any], book: dict[str, Any]) -> list[Rule]:
    """An entry sets no figure, one `value`, or a table of `values` whose keys extend its own.

    An entry without words of its own has those of the same key in the book that its edition follows.
    """
    key = entry["key"]
    figures = {key: entry.get("value")} | {
        f"{key}.{name}": figure for name, figure in entry.get("values", {}).items()
    }
    clause = (
        Text(**entry["cite"]) if "cite" in entry else Text.verbatim(f"{book['cited_as']} {entry['clause']}")
    )
    # A new object for each entry, since the figures of one entry are known by sharing their title.
    title = (
        Text(entry["de"], entry["en"]) if "de" in entry else replace(rule_book(book["follows"])[key].title)
    )
    note = Text(**entry["note"]) if "note" in entry else None
    source, is_waivable = entry.get("source", book.get("source", "")), "waivable" in entry
    rules = []
    for name, figure in figures.items():
        number, _, unit_name = (figure or "").partition(" ")
        unit = unit_named(unit_name)
        value = float(Fraction(number) * unit.size) if number else None
        rules.append(
            Rule(name, clause, title, entry["status"], value, unit.dimension, note, source, is_waivable, unit)
        )
    return rules

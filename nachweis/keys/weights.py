"""Materials by name."""

from typing import Annotated

from nachweis.codes.books import WEIGHTS, rule_book
from nachweis.keys.fields import scalar
from nachweis.keys.nodes import Scalar, did_you_mean, fold, quoted
from nachweis.sheet.rules import Rule


def _read_material(text: Scalar) -> Rule:
    """By its key or its German name."""
    names = {name: rule for rule in rule_book(WEIGHTS).rules.values() for name in (rule.key, rule.title.de)}
    for name, rule in names.items():
        if fold(name) == fold(text):
            return rule
    hint = did_you_mean(text, names) or f"; `nachweis rules --code {WEIGHTS}` lists them"
    raise ValueError(f"unknown material {quoted(text)}{hint}")


Material = Annotated[Rule, scalar(_read_material, {"type": "string", "examples": ["screed", "Putz"]})]

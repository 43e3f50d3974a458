"""Materials by name."""

from typing import Annotated

from nachweis.codes.books import WEIGHTS, rule_book
from nachweis.keys.fields import scalar
from nachweis.keys.nodes import Scalar, fold, quoted
from nachweis.sheet.rules import Rule


def _read_material(text: Scalar) -> Rule:
    """By its key or its German name."""
    names = {name: rule for rule in rule_book(WEIGHTS).rules.values() for name in (rule.key, rule.title.de)}
    for name, rule in names.items():
        if fold(name) == fold(text):
            return rule
    # No hint names a like word: Bimsbeton for Beton would lose a third of the weight.
    raise ValueError(
        f"unknown material {quoted(text)}; give its unit_weight, or a name from `nachweis rules --code {WEIGHTS}`"
    )


Material = Annotated[Rule, scalar(_read_material, {"type": "string", "examples": ["screed", "Putz"]})]

"""Symbols: the name of a value in JSON, its sign on paper, its unit and its meaning."""

import re
from dataclasses import dataclass, field, replace

from nachweis.sheet.text import Text
from nachweis.sheet.units import Unit, unit_named

_GREEK = {
    "alpha": "α",
    "beta": "β",
    "gamma": "γ",
    "delta": "δ",
    "eta": "η",
    "kappa": "κ",
    "mu": "μ",
    "nu": "ν",
    "lambda": "λ",
    "rho": "ρ",
    "psi": "ψ",
    "Delta": "Δ",
    "Sigma": "Σ",
    "omega": "ω",
    "phi": "φ",
    "sigma": "σ",
    "tau": "τ",
    "xi": "ξ",
}


@dataclass(frozen=True, slots=True)
class Symbol:
    name: str
    unit: Unit
    meaning: Text
    letter: str
    indices: tuple[str, ...]
    general: "Symbol | None" = None
    """What the list of symbols shows for a numbered variant."""
    _variants: "dict[tuple[str | int, Text | None], Symbol]" = field(
        default_factory=dict, init=False, repr=False, compare=False
    )

    def variant(self, suffix: str | int, meaning: Text | None = None) -> "Symbol":
        """One of several of this kind: g_1, g_2."""
        if (found := self._variants.get((suffix, meaning))) is None:
            found = self._variants[suffix, meaning] = replace(
                self.renamed(f"{self.name}_{suffix}", meaning),
                indices=(*self.indices, *re.sub(r"(?<=\d)_", "-", str(suffix)).split("_")),
            )
        return found

    def renamed(self, name: str, meaning: Text | None = None) -> "Symbol":
        """The same sign for a second value at one place."""
        return replace(self, name=name, meaning=meaning or self.meaning, general=self.general or self)

    def at(self, tag: str) -> "Symbol":
        """As it is printed for a value at the place with this tag."""
        return Symbol(self.name, self.unit, self.meaning, self.letter, (*self.indices, tag), self.general)

    def shown_in(self, unit: str) -> "Symbol":
        return replace(self, unit=unit_named(unit), general=self.general or self)


def symbol(name: str, unit: str, de: str, en: str, sign: str | None = None) -> Symbol:
    """`sign` is written like a name, with _ before each index, and defaults to the name."""
    letter, *indices = (sign or name).split("_")
    return Symbol(name, unit_named(unit), Text(de, en), _GREEK.get(letter, letter), tuple(indices))

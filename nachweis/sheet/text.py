"""The program's own words, in both languages of the report."""

from dataclasses import dataclass
from typing import Literal

Language = Literal["de", "en"]


@dataclass(slots=True, unsafe_hash=True)
class Text:
    """Never changed. It is not frozen only because that would triple the time of making one."""

    de: str
    en: str

    @classmethod
    def verbatim(cls, words: str) -> "Text":
        return cls(words, words)

    def __getitem__(self, language: Language) -> str:
        return self.de if language == "de" else self.en

    def __add__(self, other: "Text | str") -> "Text":
        if isinstance(other, Text):
            return Text(self.de + other.de, self.en + other.en)
        return Text(self.de + other, self.en + other)

    def capitalised(self) -> "Text":
        return Text(self.de[:1].upper() + self.de[1:], self.en[:1].upper() + self.en[1:])

    def format(self, *parts: "Text | str | int") -> "Text":
        return Text(
            self.de.format(*(translate(part, "de") for part in parts)),
            self.en.format(*(translate(part, "en") for part in parts)),
        )


def translate(part: Text | str | int, language: Language) -> str:
    return part[language] if isinstance(part, Text) else str(part)

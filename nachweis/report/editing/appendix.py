"""The list of the symbols that are printed, and the input."""

from collections.abc import Iterable
from itertools import zip_longest

from nachweis.report.document import (
    Cell,
    Element,
    Grid,
    Listing,
    Paragraph,
    Row,
    joined,
    styled,
    values_in_elements,
)
from nachweis.report.editing.wording import ETA, NBSP, Wording
from nachweis.sheet.notation import Sign
from nachweis.sheet.record import Dossier
from nachweis.sheet.symbols import Symbol

_MOST_RUN_IN = 50


def symbols(printed: Iterable[Element], wording: Wording) -> list[Element]:
    by_sign: dict[Sign, dict[Symbol, None]] = {}
    for value in values_in_elements(printed):
        general = value.symbol.general or value.symbol
        by_sign.setdefault(wording.notation.sign(general), {})[general] = None
    entries = [
        [
            Cell(wording.symbol(next(iter(found)))),
            Cell(("; ".join(dict.fromkeys(wording.say(each.meaning) for each in found)),)),
        ]
        for _, found in sorted(
            by_sign.items(),
            key=lambda item: (item[0].letter.lower(), item[0].letter, item[0].subscript.lower()),
        )
    ]
    entries.append(
        [
            Cell(ETA),
            Cell(
                (
                    wording.words(
                        "Ausnutzung: Beanspruchung durch Grenzwert", "Utilisation: demand over limit"
                    ),
                )
            ),
        ]
    )
    if len(entries) <= _MOST_RUN_IN:
        return [
            Paragraph(
                joined("; ", ((*sign.content, NBSP * 2, *meaning.content) for sign, meaning in entries)),
                "aside",
            )
        ]
    # Read across, since columns that are read downwards would have to know where the page ends.
    rows = [
        Row([*left, *right])
        for left, right in zip_longest(entries[::2], entries[1::2], fillvalue=[Cell(), Cell()])
    ]
    indices = wording.words(
        "Weitere Indizes nennen eine Last, einen Anteil, eine Eisengruppe, das Feld oder das Auflager.",
        "Further indices give the number of a load, a part or a group of bars, or the span or support.",
    )
    return [Grid("symbols", rows, (13, None, 13, None)), Paragraph((indices,), "aside")]


def listings(dossier: Dossier) -> list[Element]:
    elements: list[Element] = []
    for number, (name, text) in enumerate(
        [(dossier.file_name, dossier.file_text.rstrip("\n")), *dossier.tables]
    ):
        elements += [
            Paragraph(styled("code", name), "aside"),
            Listing(text.split("\n"), is_project_file=not number),
        ]
    return elements

"""The allowable loads as a chapter of the report."""

from collections.abc import Sequence

from nachweis.review.capacity.capacities import Capacities
from nachweis.review.capacity.derivation import write_derivation
from nachweis.review.capacity.limits import Allowance, Capacity, Limit
from nachweis.review.capacity.sentences import (
    AT_MOST,
    cause_of,
    load_at,
    rounded_down,
    sentence_on,
    subject_of,
)
from nachweis.review.chapters import chapter
from nachweis.sheet.blocks import Cell, PositionLink
from nachweis.sheet.phrase import Amount
from nachweis.sheet.record import Dossier
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.text import Text

_METHOD = Text(
    "Die genannte Last wird gesteigert, bis der erste Nachweis einer tragenden Position nicht mehr erfüllt ist. Alle "
    "anderen Lasten, auch der Schnee und die der anderen Decken, bleiben wie angesetzt; die Werte mehrerer Decken "
    "gelten deshalb nicht zugleich, wo sie dieselben Stützen belasten. Alle Werte sind abgerundet.",
    "The named load is raised until the first check of a position that carries it no longer passes. All other loads, "
    "snow and those of the other floors too, stay as assumed, so the figures of several floors do not hold together "
    "where they load the same supports. All figures are rounded down.",
)
_POSITION, _GOVERNING = Text("Pos.", "Position"), Text("Maßgebend", "Governing")
_ALLOWABLE = Text("Zulässig", "Allowable")
_NEXT = Text(
    "Die nächsten Grenzen: Jede gilt, wenn die Positionen darüber verstärkt sind",
    "The next limits: each holds once the positions above it are strengthened",
)
_EACH = Text(
    "Jede Position für sich; alle Verkehrslast, die sie erreicht, wächst mit demselben Faktor",
    "Each position alone; all live load that reaches it grows by the same factor",
)
_EACH_UNDER_ONE = Text("Jede Position für sich", "Each position alone")


def with_capacity(
    dossier: Dossier, capacities: Capacities, allowances: Sequence[Allowance], members: Sequence[Capacity]
) -> Dossier:
    is_one_load = any(allowance.scope.kind == "load" for allowance in allowances)
    title = (
        Text("Zulässige Last", "Allowable load")
        if is_one_load
        else Text("Zulässige Verkehrslast", "Allowable live load")
    )
    sheet = chapter(dossier, "capacity", title)
    if allowances:
        sheet.state(Text("Verfahren", "Method"), _METHOD)
    for number, allowance in enumerate(allowances, 1):
        _write_allowance(sheet.at(f"floor{number}", None), capacities, allowance)
    sheet.heading(Text("Grenzen der einzelnen Positionen", "Limits of the single positions"))
    heads = [_POSITION, Text("Faktor", "Factor"), _ALLOWABLE, _GOVERNING, Text("Vorbehalt", "Reservation")]
    rows = [_row(each.member, each.own) for each in members if each.own.status != "no_live_load"]
    sheet.table(heads, rows, _EACH_UNDER_ONE if is_one_load else _EACH)
    return dossier._replace(
        chapters=[*dossier.chapters, sheet.record],
        findings=[*dossier.findings, *map(sentence_on, allowances)],
    )


def _write_allowance(sheet: Sheet, capacities: Capacities, allowance: Allowance) -> None:
    sheet.heading(subject_of(allowance))
    sheet.state(Text("Ergebnis", "Result"), sentence_on(allowance))
    write_derivation(sheet, capacities, allowance)
    if allowance.following:
        limits = [allowance.limit, *allowance.following]
        rows: list[list[Cell]] = [
            [
                PositionLink(limit.member) if limit.member else "–",
                load_at(allowance.given, limit),
                cause_of(limit),
            ]
            for limit in limits
        ]
        sheet.table([_POSITION, _ALLOWABLE, _GOVERNING], rows, _NEXT)


def _row(member: str, limit: Limit) -> list[Cell]:
    factor = (
        "–"
        if limit.factor is None
        else (AT_MOST if limit.is_upper_bound else "", rounded_down(limit.factor, 3))
    )
    given = (
        Amount.in_unit(limit.area_load / limit.factor, "kN/m2") if limit.area_load and limit.factor else None
    )
    reservations = {
        Text("Nachweise fehlen", "checks are missing"): limit.open or limit.unchecked,
        Text("Durchbildung verletzt", "detailing is broken"): limit.broken,
    }
    words = [part for text, applies in reservations.items() if applies for part in ("; ", text)][1:]
    return [
        PositionLink(member),
        factor,
        load_at(given, limit) if given else "–",
        cause_of(limit),
        tuple(words) or "–",
    ]

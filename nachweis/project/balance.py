"""The load path of a project, and the balance of the applied loads against those that reach the footings.

One position often stands for several like members, and a slab for many metres. Each is counted as often as it
takes to supply what the members below take from it; supports with the same reaction stand in for each other.
What no member takes up is listed, not lost.
"""

import math
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from functools import partial
from typing import NamedTuple

from nachweis.members.base.actions import Delivery, Totals
from nachweis.members.base.context import Context
from nachweis.project.load_path_sketch import MOST_DRAWN, storey_diagram, storeys
from nachweis.sheet.blocks import Cell, PositionLink
from nachweis.sheet.errors import UndefinedResultError
from nachweis.sheet.modes import STATE_WORDS
from nachweis.sheet.phrase import Amount
from nachweis.sheet.record import Record
from nachweis.sheet.rules import EQUILIBRIUM
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.symbols import symbol
from nachweis.sheet.text import Text
from nachweis.sheet.values import Value

_APPLIED = symbol("applied", "t", "Aufgebrachte Lasten", "Applied loads", "ΣK")
_FOOTINGS = symbol("footings", "t", "Lasten der Fundamente", "Loads of the footings", "ΣN")
_ELSEWHERE = symbol("elsewhere", "t", "Von keiner Position übernommen", "Taken up by no position", "ΣR")
_SURPLUS = symbol(
    "surplus", "t", "Überschuss aus ungünstigen Laststellungen", "Surplus from the worst patterns", "ΔP"
)
_ARRIVED = symbol("arrived", "t", "Abgetragene Lasten", "Loads carried down", "ΣV")
_SUM = Text("Summe der Tabelle", "Sum of the table")
_OF_PATTERNS = Text(
    "Verkehrslast, die ein Auflager entlasten würde, ist nicht weitergeleitet",
    "Live load that would relieve a support is not passed on",
)
_KINDS = {"dead": (Text("Ständige Last", "Dead load"), "g"), "live": (Text("Verkehrslast", "Live load"), "p")}
_POSITION, _COUNT = Text("Position", "Position"), Text("Anzahl oder Meter", "Number or metres")
_OUTSIDE = Text("Ohne Verbindung zu anderen Positionen", "Not linked to any other position")
_UNSIZED = Text("von oben, unbestimmt", "from above, unknown")
_NOISE = 1e-9


class _Entry(NamedTuple):
    member: str
    support: str
    times: float
    load: Totals


def load_path(records: Mapping[str, Record], contexts: Mapping[str, Context]) -> Record | None:
    """`contexts` is in load order. None if no member takes load from another."""
    links = {
        (uptake.source.member, name): None for name, context in contexts.items() for uptake in context.uptakes
    }
    if not links:
        return None
    involved = {name for link in links for name in link}
    deliveries = {
        name: context.delivery for name, context in contexts.items() if name in involved and context.delivery
    }
    sheet = Sheet(Record("", "load_path", Text("Lastabtrag", "Load path"), next(iter(records.values())).book))
    _draw_storeys(sheet, [records[name] for name in contexts if name in involved], links)
    applied, footings, elsewhere, surplus = _follow_loads(deliveries, contexts)
    _table(sheet, _APPLIED.meaning, applied)
    _table(sheet, _FOOTINGS.meaning, footings)
    _table(sheet, _ELSEWHERE.meaning, elsewhere)
    _list_transfers(sheet, contexts)
    _control_joints(sheet, contexts)
    if outside := [name for name in records if name not in deliveries]:
        sheet.heading(Text("Außerhalb der Bilanz", "Outside the balance"))
        sheet.state(_OUTSIDE, ", ".join(outside))
    sheet.heading(
        Text("Bilanz der ständigen Last g und der Verkehrslast p", "Balance of dead load g and live load p")
    )
    for index, (name, (title, tag)) in enumerate(_KINDS.items()):
        place = sheet.at(name, title, tag)
        sums: list[Value] = [
            place.solved(sign, sum(entry.times * entry.load[index] for entry in entries), _SUM, [])
            for sign, entries in ((_APPLIED, applied), (_FOOTINGS, footings), (_ELSEWHERE, elsewhere))
        ]
        arrived = sums[1] + sums[2]
        if name == "live" and surplus > _NOISE * sums[0].value:
            arrived -= place.solved(_SURPLUS, surplus, _OF_PATTERNS, [])
        place.control(
            Text("Keine Last geht verloren", "No load is lost"),
            place.step(_ARRIVED, arrived, EQUILIBRIUM),
            sums[0],
        )
    return sheet.record


def _draw_storeys(sheet: Sheet, records: Sequence[Record], links: Iterable[tuple[str, str]]) -> None:
    below: dict[str, list[str]] = defaultdict(list)
    for source, target in links:
        below[source].append(target)
    for storey in storeys(records, below):
        if max(map(len, storey.stages)) <= MOST_DRAWN:
            sheet.figure(storey.title, partial(storey_diagram, storey, below))
            continue
        rows: list[list[Cell]] = [
            [PositionLink(record.id), record.title, ", ".join(below[record.id]) or "–"]
            for stage in storey.stages
            for record in stage
        ]
        sheet.table([_POSITION, Text("Bauteil", "Member"), Text("Liegt auf", "Rests on")], rows, storey.title)


def _list_transfers(sheet: Sheet, contexts: Mapping[str, Context]) -> None:
    rows: list[list[Cell]] = [
        [
            PositionLink(transfer.source.member, transfer.source.support),
            PositionLink(name),
            transfer.component.title,
            Amount(abs(transfer.size.value), transfer.size.symbol.unit) if transfer.size else _UNSIZED,
            STATE_WORDS[transfer.state],
        ]
        for name, context in contexts.items()
        for transfer in context.transfers
    ]
    if rows:
        sheet.heading(Text("Momente und waagerechte Kräfte", "Moments and horizontal forces"))
        sheet.table(
            [
                Text("Von", "From"),
                Text("Auf", "Onto"),
                "",
                Text("Größtwert", "Largest"),
                Text("Stand", "State"),
            ],
            rows,
        )


def _control_joints(sheet: Sheet, contexts: Mapping[str, Context]) -> None:
    """What each floor gives to its rigid joints against what the columns have taken."""
    taken: dict[str, float] = defaultdict(float)
    for floor, M in (moment for context in contexts.values() for moment in context.joint_moments):
        taken[floor] += abs(M.value)
    rows: list[list[Cell]] = []
    for floor, context in contexts.items():
        if context.delivery and context.delivery.moments:
            given = sum(abs(moment.M.value) for moment in context.delivery.moments)
            if not math.isclose(given, taken[floor]):
                raise UndefinedResultError(
                    f"the columns take {taken[floor]} of the moment {given} of {floor}"
                )
            rows.append(
                [PositionLink(floor), Amount.in_unit(given, "tm"), Amount.in_unit(taken[floor], "tm")]
            )
    if rows:
        sheet.heading(Text("Momente der biegesteifen Anschlüsse", "Moments of the rigid joints"))
        sheet.table(
            [
                _POSITION,
                Text("Abgegeben", "Given"),
                Text("Von den Säulen übernommen", "Taken by the columns"),
            ],
            rows,
            is_aside=True,
        )


def _follow_loads(
    deliveries: Mapping[str, Delivery], contexts: Mapping[str, Context]
) -> tuple[list[_Entry], list[_Entry], list[_Entry], float]:
    taken: dict[tuple[str, str], float] = defaultdict(float)
    extents: dict[str, float] = {}
    applied, footings, elsewhere = list[_Entry](), list[_Entry](), list[_Entry]()
    surplus = 0.0
    for name, delivery in reversed(list(deliveries.items())):
        groups = [
            (group, sum(taken[name, support] for support in group.supports))
            for group in _like_supports(delivery)
        ]
        count = max(
            extents.get(name, delivery.grounded or 1), *(uses / group.supply for group, uses in groups)
        )
        applied.append(_Entry(name, "", count, delivery.own))
        for group, uses in reversed(groups):
            if (rest := count * group.supply - uses) > _NOISE * count:
                (footings if delivery.grounded else elsewhere).append(
                    _Entry(name, "/".join(group.supports), rest, group.load)
                )
            surplus += count * group.supply * group.load.live
        surplus -= count * delivery.own.live
        for source, extent, uses, _ in contexts[name].uptakes:
            taken[source.member, source.support] += count * extent * uses
            extents[source.member] = max(
                extent if source.reaction.supply == 1 else 1.0, extents.get(source.member, 0.0)
            )
            surplus -= count * extent * uses * source.reaction.live.value
    return applied[::-1], footings[::-1], elsewhere[::-1], surplus


class _Group(NamedTuple):
    supports: list[str]
    load: Totals
    supply: float


def _like_supports(delivery: Delivery) -> list[_Group]:
    groups: dict[str, _Group] = {}
    for support, reaction in delivery.reactions.items():
        load = Totals(reaction.dead.value, reaction.live.value)
        known = groups.get(key := f"{load.dead:.9g} {load.live:.9g}", _Group([], load, 0.0))
        groups[key] = _Group([*known.supports, support], load, known.supply + reaction.supply)
    return list(groups.values())


def _table(sheet: Sheet, title: Text, entries: list[_Entry]) -> None:
    if not entries:
        return
    each, together = Text(", einzeln", ", each"), Text(", zusammen", ", in all")
    kinds = Text("Ständig", "Dead"), Text("Verkehr", "Live")
    heads = [_POSITION, _COUNT, *(kind + suffix for suffix in (each, together) for kind in kinds)]
    rows: list[list[Cell]] = [
        [
            PositionLink(entry.member, entry.support),
            Amount.in_unit(entry.times, ""),
            *(Amount.in_unit(load * times, "t") for times in (1, entry.times) for load in entry.load),
        ]
        for entry in entries
    ]
    sheet.heading(title)
    sheet.table(heads, rows)

"""What rests on a pier or a wall: how far off its axis, and how hard on its own seat."""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from pydantic import Field

from nachweis.keys.fields import Offset
from nachweis.keys.loads import LoadKeys
from nachweis.keys.nodes import fold
from nachweis.members.base.actions import MOMENT, VERTICAL, Action
from nachweis.members.base.axial_loads import AxialEntry, AxialLoads, lies_across
from nachweis.members.base.load_table import TakenLoad
from nachweis.members.base.modes import COMPRESSION
from nachweis.members.base.period import BEARING_STRESS
from nachweis.members.base.standing import Level
from nachweis.members.masonry.stresses import EDGE_STRESSES, Seat
from nachweis.sheet.errors import RefusalError
from nachweis.sheet.expression import ZERO, Expr, exceeds, total
from nachweis.sheet.rules import GEOMETRY, STATICS
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.symbols import symbol
from nachweis.sheet.text import Text
from nachweis.sheet.values import Value
from nachweis.statics.base_pressure import base_pressure

_OFFSET = symbol("e", "cm", "Ausmitte der Last", "Eccentricity of the load")
_SIDES = (
    symbol("a_A", "cm", "Auflagertiefe", "Depth of the seat"),
    symbol("b_A", "cm", "Auflagerbreite", "Width of the seat"),
)
_FORCE = symbol("A", "kg", "Auflagerkraft", "Reaction")
_FROM_THE_FACE = Text("Das Auflager beginnt an der Innenkante", "The seat starts at the inner face")
_CENTRIC = Text(
    "liegt auf der ganzen Dicke auf; mittig angesetzt", "rests on the whole thickness; taken on the axis"
)
_NO_SEAT = Text(
    "Die Fläche, mit der Pos. {} aufliegt, ist nicht bekannt",
    "The face on which position {} rests is not known",
)
_CLAMPED = Text(
    "Die Einspannung von Pos. {} im Mauerwerk ist nicht nachgewiesen",
    "The clamping of position {} in the masonry is not verified",
)


class MasonryLoad(LoadKeys):
    eccentricity: Offset | None = Field(
        None,
        description="From the axis, across the depth; a beam's end lies at the positive face if left out",
    )


class Eccentric(NamedTuple):
    e: Value
    dead: Expr
    live: Expr
    relief: Expr


def _seat_of(sheet: Sheet, taken: TakenLoad) -> list[Value] | None:
    if (sides := taken.source.reaction.footprint) is None:
        return None
    names = [sign.variant(taken.number) for sign in _SIDES]
    turned = sides[::-1] if taken.is_turned else sides
    return [
        sheet.record.values.get(n.name) or sheet.taken(n, taken.source.member, side)
        for n, side in zip(names, turned, strict=True)
    ]


def eccentric_loads(
    sheet: Sheet, loads: AxialLoads, keys: Sequence[MasonryLoad], depth: Value
) -> list[Eccentric]:
    found = []
    for entry, load in zip(loads.entries, keys, strict=True):
        if (e := _offset(sheet, entry, load, depth)) and e.value:
            found.append(Eccentric(e, *(entry.forces.get(kind, ZERO) for kind in ("dead", "live", "relief"))))
    return found


def _offset(sheet: Sheet, entry: AxialEntry, keys: MasonryLoad, depth: Value) -> Value | None:
    sign, taken = _OFFSET.variant(entry.number), entry.taken
    if keys.eccentricity:
        if not exceeds(depth.value / 2, abs(keys.eccentricity.value)):
            raise RefusalError(keys.eccentricity.origin, f"lies outside the depth of {depth.value:g} cm")
        return sheet.given(sign, keys.eccentricity)
    if taken is None or not (collected := taken.source.reaction.collected) or not collected.is_end:
        return None
    if taken.strip:
        sheet.state(Text("Pos. {}", "Position {}").format(taken.source.member), _CENTRIC)
    elif (seat := _seat_of(sheet, taken)) and exceeds(depth.value, seat[0].value):
        return sheet.step(sign, (depth - seat[0]) / 2, GEOMETRY, case=_FROM_THE_FACE)
    return None


def placements(level: Level, loads: Sequence[Eccentric]) -> Iterator[Level]:
    """The level as it is, and then with live load only on those that lie to one side of each of them."""
    usual = [load.relief if level.arrival.is_least else load.live for load in loads]
    sides = (
        [load.live if sign * load.e.value > sign * border else load.relief for load in loads]
        for sign in (1, -1)
        for border in (-sign * math.inf, *(load.e.value for load in loads))
    )
    seen: list[list[Expr]] = []
    for variable in (usual, *sides):
        if variable not in seen:
            seen.append(variable)
            yield level._replace(
                change=total(new - old for new, old in zip(variable, usual, strict=True) if new is not old),
                eccentric=total(
                    (load.dead + own) * load.e for load, own in zip(loads, variable, strict=True)
                ),
            )


def verify_seats(sheet: Sheet, loads: AxialLoads, face: tuple[Value, Value], limit: Value | None) -> None:
    """Each under its own force. Whatever covers the whole face presses on every seat as well."""
    seats = {entry.number: _seat_within(sheet, entry.taken, face) for entry in loads.entries if entry.taken}
    others = total(
        force
        for entry in loads.entries
        if not seats.get(entry.number)
        for kind, force in entry.forces.items()
        if kind != "relief"
    )
    beside = others / (face[0] * face[1]) if others.value > 0 else ZERO
    for entry in loads.entries:
        if (taken := entry.taken) is None:
            continue
        source, reaction = taken.source, taken.source.reaction
        if reaction.collected and any(state.M for state in reaction.states):
            sheet.leave_open(COMPRESSION, _CLAMPED.format(source.member))
        if reaction.collected and not (reaction.footprint or reaction.strip):
            key = "seat" if fold(loads.context.members[source.member].type) == "external" else "bearing"
            sheet.leave_open(COMPRESSION, _NO_SEAT.format(source.member), f"{source.member}.{key}")
        if seat := seats[entry.number]:
            place = sheet.at(
                f"seat{entry.number}",
                Text("unter Pos. {}", "under position {}").format(source.name),
                f"A{entry.number}",
            )
            place.heading(Text("Pressung", "Bearing"))
            own = _own_stress(place, taken, seat)
            place.verify(Seat(place.step(BEARING_STRESS, own + beside, STATICS) if own else None, limit))


def _seat_within(sheet: Sheet, taken: TakenLoad, face: Sequence[Value]) -> list[Value] | None:
    """What stands out beyond the face bears on nothing. None if it covers the face."""
    if (seat := _seat_of(sheet, taken)) is None:
        return None
    if taken.strip:
        seat[1] = face[1]
    sides = [min(pair, key=lambda side: side.value) for pair in zip(face, seat, strict=True)]
    return None if sides == list(face) else sides


def _own_stress(sheet: Sheet, taken: TakenLoad, seat: Sequence[Value]) -> Expr | None:
    """A factor below 1 spreads the force along a wall, but not on its seat."""
    reaction = taken.source.reaction

    def share(force: Expr) -> Expr:
        return (
            AxialLoads.share_of(taken, force)
            if taken.strip or not taken.factor or taken.factor.value > 1
            else force
        )

    force = sheet.step(
        _FORCE, share(total(size for kind, size in taken.forces.items() if kind != "relief")), STATICS
    )
    planes = (reaction.across, reaction.states) if lies_across(taken) else (reaction.states, reaction.across)
    if not any(state.M for states in planes for state in states):
        return force / (seat[0] * seat[1])

    def pressure(place: Sheet, plane: int, state: Action) -> Value | None:
        other = max(
            filter(None, (each.M for each in planes[1 - plane])), key=lambda M: abs(M.value), default=None
        )
        V, M, across = (
            value
            and place.step(sign.variant("A"), share(place.taken(sign, taken.source.member, value)), STATICS)
            for sign, value in zip(
                (VERTICAL, MOMENT, MOMENT.variant("q")),
                (state.V, *(state.M, other)[:: 1 - 2 * plane]),
                strict=True,
            )
        )
        assert V
        return base_pressure(place, V, M, seat[0], seat[1], None, EDGE_STRESSES, across).largest

    def size(choice: tuple[int, Action]) -> float:
        tried = pressure(sheet.scratch(), *choice)
        return tried.value if tried else float("inf")

    return pressure(
        sheet, *max(((plane, state) for plane, states in enumerate(planes) for state in states), key=size)
    )

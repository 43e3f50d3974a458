"""What rests on a pier or a wall: how far off its axis, and how hard on its own seat."""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from pydantic import Field

from nachweis.codes.books import PERIOD, rule_book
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
from nachweis.sheet.expression import ZERO, Expr, exceeds, magnitude, total
from nachweis.sheet.rules import GEOMETRY, STATICS
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.symbols import symbol
from nachweis.sheet.text import Text
from nachweis.sheet.values import Input, Value
from nachweis.statics.base_pressure import base_pressure

_OFFSET = symbol("e", "cm", "Ausmitte der Last", "Eccentricity of the load")
_SIDES = (
    symbol("a_A", "cm", "Auflagertiefe", "Depth of the seat"),
    symbol("b_A", "cm", "Auflagerbreite", "Width of the seat"),
)
_BEARING = Text(", wirksam", ", effective")
_FORCE = symbol("A", "kg", "Auflagerkraft", "Reaction")
_FROM_THE_FACE = Text("Das Auflager beginnt an der Innenkante", "The seat starts at the inner face")
_CENTRIC = Text(
    "liegt auf der ganzen Dicke auf; mittig angesetzt", "rests on the whole thickness; taken on the axis"
)
_TURNED = Text(
    "Die Ausmitte von Pos. {} längs der Breite ist nicht angesetzt; Breite und Dicke sind zu tauschen",
    "The eccentricity of position {} along the width is not allowed for; swap width and depth instead of turning it",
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
    sheet: Sheet, loads: AxialLoads, keys: Sequence[MasonryLoad], face: tuple[Value, Value]
) -> list[Eccentric]:
    found = []
    for entry, load in zip(loads.entries, keys, strict=True):
        if (e := _offset(sheet, entry, load, face)) and e.value:
            found.append(Eccentric(e, *(entry.forces.get(kind, ZERO) for kind in ("dead", "live", "relief"))))
    return found


def _offset(sheet: Sheet, entry: AxialEntry, keys: MasonryLoad, face: tuple[Value, Value]) -> Value | None:
    sign, taken, (depth, width) = _OFFSET.variant(entry.number), entry.taken, face
    if keys.eccentricity:
        if not exceeds(depth.value / 2, abs(keys.eccentricity.value)):
            raise RefusalError(keys.eccentricity.origin, f"lies outside the depth of {depth.value:g} cm")
        return sheet.given(sign, keys.eccentricity)
    if taken is None or not (collected := taken.source.reaction.collected) or not collected.is_end:
        return None
    if (seat := _seat_of(sheet, taken)) is None:
        if taken.strip:
            sheet.state(Text("Pos. {}", "Position {}").format(taken.source.member), _CENTRIC)
    elif taken.is_turned:
        if exceeds(width.value, seat[1].value):
            sheet.leave_open(COMPRESSION, _TURNED.format(taken.source.member))
    elif exceeds(depth.value, seat[0].value):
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
    """Each under its own force. Only beams have a seat to themselves; all else may stand on the others' too."""
    seats = {entry.number: _seat_within(sheet, entry.taken, face) for entry in loads.entries if entry.taken}

    def pressure_of(entry: AxialEntry) -> Expr:
        sides, force = (
            seats.get(entry.number) or face,
            total(size for kind, size in entry.forces.items() if kind != "relief"),
        )
        is_beam = (
            seats.get(entry.number)
            and entry.taken
            and entry.taken.source.reaction.collected
            and not entry.taken.strip
        )
        return ZERO if is_beam or force.value <= 0 else force / (sides[0] * sides[1])

    for entry in loads.entries:
        if (taken := entry.taken) is None:
            continue
        source, reaction = taken.source, taken.source.reaction
        is_external = fold(loads.context.members[source.member].type) == "external"
        if reaction.collected and any(state.M for state in reaction.states):
            sheet.leave_open(COMPRESSION, _CLAMPED.format(source.member))
        if (reaction.collected or is_external) and not (reaction.footprint or reaction.strip):
            key = f"{source.member}.{'seat' if is_external else 'bearing'}"
            sheet.leave_open(COMPRESSION, _NO_SEAT.format(source.member), key)
        if seat := seats[entry.number]:
            title = Text("unter Pos. {}", "under position {}").format(source.name)
            place = sheet.at(f"seat{entry.number}", title, f"A{entry.number}")
            place.heading(Text("Pressung", "Bearing"))
            own, beside = (
                _own_stress(place, taken, seat),
                total(pressure_of(other) for other in loads.entries if other is not entry),
            )
            place.verify(Seat(place.step(BEARING_STRESS, own + beside, STATICS) if own else None, limit))


def spreads_over(loads: AxialLoads, width: float, height: float, *, has_own_force: bool) -> bool:
    """Whether each force has reached all of the width at the foot, at the slope at which a wall arches."""
    gained = 2 * height / math.tan(rule_book(PERIOD)["lintel.arching"].figure)
    for taken in (entry.taken for entry in loads.entries if entry.taken):
        sides = taken.source.reaction.footprint
        seat = taken.width.value if taken.width else sides[not taken.is_turned].value if sides else 0.0
        if exceeds(width, (taken.factor.value if taken.factor and not taken.strip else 1) * (seat + gained)):
            return False
    return not (has_own_force and exceeds(width, gained))


def _seat_within(sheet: Sheet, taken: TakenLoad, face: Sequence[Value]) -> list[Value] | None:
    """What stands out beyond the face bears on nothing. None if it covers the face."""
    reach = min(face[1], taken.width or face[1], key=lambda side: side.value)
    if (seat := _seat_of(sheet, taken)) is None:
        return None if reach is face[1] else [face[0], reach]
    deep, wide = (sign.variant(f"{taken.number}w", sign.meaning + _BEARING) for sign in _SIDES)
    if taken.strip:
        is_narrow = exceeds(taken.strip.value, seat[1].value)
        seat[1] = sheet.step(wide, reach * seat[1] / taken.strip, GEOMETRY) if is_narrow else reach
    e = sheet.record.values.get(_OFFSET.variant(taken.number).name)
    if e and exceeds(seat[0].value, face[0].value - 2 * abs(e.value)) and isinstance(e.origin, Input):
        seat[0] = sheet.step(deep, face[0] - 2 * magnitude(e), GEOMETRY)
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

"""The elastic analysis of a member that spans one way, in the order of its report."""

from collections.abc import Mapping, Sequence
from functools import partial

from nachweis.members.base import headings
from nachweis.members.base.context import Uptake
from nachweis.members.base.modes import HINGES, NO_HINGES, THRUST_FROM_ABOVE
from nachweis.members.base.span.loads import is_uniform
from nachweis.members.base.span.sketches import moment_diagram, shear_force_diagram
from nachweis.sheet.blocks import Role, Topic
from nachweis.sheet.errors import RefusalError
from nachweis.sheet.expression import ZERO, exceeds
from nachweis.sheet.modes import Mode
from nachweis.sheet.rules import GEOMETRY
from nachweis.sheet.text import Text
from nachweis.sheet.values import Quantity, Value
from nachweis.statics import symbols as sym
from nachweis.statics.beam_forces import BeamForces, analyse
from nachweis.statics.loads import Load
from nachweis.statics.system import BeamSystem, Field

SYSTEM_AND_LOADS = Text("System und Lasten", "System and loads")
_CASES = Text(
    "g ist die ständige Last; p mit dem Zeichen eines Feldes die Verkehrslast auf diesem Feld",
    "g is the dead load; p with the mark of a span is the live load on that span",
)
_BETWEEN_HINGES = Text(
    ", mit a, b … auf seinen Teilen zwischen den Gelenken", ", with a, b … on its parts between the hinges"
)
_COUPLES = Text("; m das veränderliche Moment dieser Nummer", "; m is the variable moment of that number")
_AT_STATION = Topic("Schnittgrößen", "Internal forces", Role.WHOLE)


def solve_cases(system: BeamSystem, loads: Sequence[Load]) -> BeamForces:
    """It leaves the heading open under which the extremes follow."""
    sheet = system.sheet
    if system.is_simple:
        sheet.heading(headings.FORCES)
        return analyse(system, loads)
    sheet.heading(Topic("Schnittgrößen der Lastfälle", "Forces of the load cases", Role.WORKING))
    forces = analyse(system, loads)
    sheet.heading(Topic("Grenzwerte der Schnittgrößen", "Extreme forces", Role.EXTREMES))
    has_moments = any(case.name.startswith("m") for case in forces.cases)
    words = _CASES + (_BETWEEN_HINGES if system.has_hinges else "") + (_COUPLES if has_moments else "")
    sheet.state(Text("Lastfälle", "Load cases"), words)
    return forces


def draw_forces(
    forces: BeamForces, loads: Sequence[Load], spans: Mapping[Field, Value], supports: Mapping[int, Value]
) -> None:
    sheet, is_simple = forces.system.sheet, forces.system.is_simple
    sheet.figure(
        Text("Biegemoment", "Bending moment") + ("" if is_simple else Text(", elastisch", ", elastic")),
        partial(moment_diagram, forces, spans, supports),
    )
    sheet.figure(
        Text("Querkraft, Grenzlinien aller Laststellungen", "Shear force, envelope of all patterns"),
        partial(shear_force_diagram, forces),
        is_aside=is_simple and is_uniform(loads),
    )


def print_stations(forces: BeamForces, stations: Sequence[Quantity]) -> None:
    for number, position in enumerate(stations, 1):
        fields = (p for p in forces.system.fields if not exceeds(position.value, p.offset.value + p.l.value))
        if (part := next(fields, None)) is None:
            raise RefusalError(position.origin, "lies beyond the member's length")
        station = forces.system.sheet.at(
            f"station{number}", Text("Schnitt {}", "Station {}").format(number), f"s{number}"
        )
        station.heading(_AT_STATION)
        x = station.given(sym.start, position)
        x = x if part.offset is ZERO else station.step(sym.x, x - part.offset, GEOMETRY)
        forces.print_station(station, part, x)


def account_for_hinges(system: BeamSystem, unchecked: Text) -> None:
    if system.has_hinges:
        system.sheet.leave_open(HINGES, unchecked)
    else:
        system.sheet.exclude(NO_HINGES, HINGES)


def is_held_by_its_twin(uptake: Uptake, component: Mode) -> bool:
    """A factor of 2 stands for a like member on the other side, which holds the dead load's moment. A jack arch
    claims this for its thrust only where the author affirms it."""
    reaction = uptake.source.reaction
    is_paired = reaction.balances_in_pairs and uptake.factor == 2
    return is_paired and (component is THRUST_FROM_ABOVE or not reaction.live.value)

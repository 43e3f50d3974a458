"""Applied moments, and the force on a handrail."""

from nachweis.concrete.slab_detailing import STRIP
from nachweis.keys.loads import LoadKeys
from nachweis.members.base.load_table import HEIGHT, listed
from nachweis.members.base.span.placed_loads import PlacedLoads
from nachweis.sheet.errors import RefusalError
from nachweis.sheet.expression import ZERO, Expr, exceeds
from nachweis.sheet.rules import STATICS
from nachweis.sheet.symbols import symbol
from nachweis.sheet.text import Text
from nachweis.sheet.values import Value
from nachweis.statics import symbols as sym
from nachweis.statics.loads import Couple
from nachweis.statics.system import BeamSystem

_MOMENT = symbol("M_L", "kgm", "Angreifendes Moment", "Applied moment")
_METRE = symbol("b_M", "m", "Bezugsbreite des Moments", "Width that the moment is given for")
_PUSH = symbol("h_H", "kg/m", "Holmkraft", "Force on the handrail", "p_H")
_THRUST = symbol("H", "kg", "Waagerechte Kraft am Holm", "Horizontal force at the handrail")
_SENSES = {True: Text("; linksdrehend", "; anticlockwise"), False: Text("; rechtsdrehend", "; clockwise")}
_WAYS = {1: Text("; nach außen", "; outwards"), 2: Text("; nach beiden Seiten", "; either way")}
_WITH_ITS_PULL = Text(
    "Der Hebelarm einer Holmkraft reicht bis zur Unterseite des Bauteils; das deckt ihre Längskraft ab.",
    "The lever arm of a handrail's force reaches to the member's soffit, which covers its axial force.",
)


def add_couples(table: PlacedLoads, number: int, keys: LoadKeys) -> None:
    positions = table.positions(number, keys)
    for at in positions.values():
        _require_a_carrier(table.system, at, keys)
    (_add_handrail if keys.handrail else _add_moment)(table, number, keys, positions)


def _require_a_carrier(system: BeamSystem, at: Value, keys: LoadKeys) -> None:
    if system.support_at(at.value) in system.fixed:
        raise RefusalError(keys.origin_of("at"), "on a fixed end a moment goes straight into the support")
    for x in (part.offset.value + hinge.value for part in system.fields for hinge in part.hinges):
        if not (exceeds(x, at.value) or exceeds(at.value, x)):
            raise RefusalError(keys.origin_of("at"), "a hinge takes no moment; put it on the part that does")


def _add_moment(table: PlacedLoads, number: int, keys: LoadKeys, positions: dict[str, Value]) -> None:
    assert keys.moment
    shown = moment = table.input(_MOMENT, number, keys.moment)
    if table.strip and table.strip.value != STRIP.figure:
        on_rib = shown * table.strip / table.sheet.rule(_METRE, STRIP)
        moment = table.sheet.step(_MOMENT.variant(f"{number}R"), on_rib, STATICS)
    table.loads += [Couple(keys.acts_as, name, moment, at) for name, at in positions.items()]
    table.list_own(keys, (shown, _SENSES[shown.value >= 0]), _places(positions))


def _add_handrail(table: PlacedLoads, number: int, keys: LoadKeys, positions: dict[str, Value]) -> None:
    assert keys.handrail and keys.height
    if keys.kind != "live":
        raise RefusalError(keys.origin_of("kind"), "the force on a handrail is a live load")
    if table.strip:
        keys.refuse("a handrail across a floor lies on all of its width", "width")
    width = table.input(sym.width, number, keys.width) if keys.width else None
    if (length := table.strip or width) is None:
        raise RefusalError(keys.origin, "a handrail across a beam needs the width that it is collected from")
    sheet, push, height = (
        table.sheet,
        table.input(_PUSH, number, keys.handrail),
        table.input(HEIGHT, number, keys.height),
    )
    sheet.assume(_WITH_ITS_PULL)
    H = sheet.step(_THRUST.variant(number), push * length, STATICS)
    moment = sheet.step(_MOMENT.variant(number), H * (height + (table.carrier.depth or ZERO)), STATICS)
    ways = {name: _ways(table.system, at.value) for name, at in positions.items()}
    for name, at in positions.items():
        for way in ways[name]:
            pair: tuple[Expr, Expr] = (-moment, H) if way == "r" else (moment, -H)
            table.loads.append(Couple("live", name + way * (len(ways[name]) > 1), pair[0], at, pair[1]))
    words = _WAYS[max(map(len, ways.values()))]
    table.list_own(keys, listed([push, height, width]), (*_places(positions), words))


def _places(positions: dict[str, Value]) -> tuple[Value | str, ...]:
    return tuple(part for at in positions.values() for part in ("; ", at))[1:]


def _ways(system: BeamSystem, x: float) -> str:
    """To the left, the right or both. People lean on it from the side on which the member lies."""
    if exceeds(system.position_of(0), x):
        return "l"
    return "r" if exceeds(x, system.position_of(len(system.supports) - 1)) else "lr"

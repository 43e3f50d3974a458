"""The weight of haunches and solid zones."""

from collections.abc import Callable

from nachweis.concrete.outline import Prism
from nachweis.members.base.span.loads import SpanLoads
from nachweis.members.base.span.placed_loads import EVERYWHERE
from nachweis.members.beams.haunches import Haunch
from nachweis.members.beams.layout import Layout
from nachweis.sheet.expression import ZERO, Expr
from nachweis.sheet.rules import STATICS
from nachweis.sheet.text import Text
from nachweis.sheet.values import Value
from nachweis.statics import symbols as sym
from nachweis.statics.loads import Load
from nachweis.statics.system import Field

_MARK = "V"
_OF_HAUNCH = Text("Voute, am Auflager", "Haunch, at the support")
_OF_SOLID = Text("Mehrgewicht des Vollbetons", "Extra weight of the solid concrete")
_SPREAD = Text("Verstärkungen, gleichmäßig verteilt", "Thickenings, spread evenly")


def haunch_weight(gamma: Value, plain: Prism, haunch: Haunch, strip: Value | None) -> Expr:
    """At the support. Where depth and width both grow, a straight line from there lies above the true weight."""
    built = haunch.built or ZERO
    if strip:
        return gamma * built if plain.web is strip else gamma * built * plain.web / strip
    below_flange = plain.depth - (plain.flange.depth if plain.flange else ZERO)
    return gamma * (plain.web * built + (haunch.web or ZERO) * (below_flange + built))


def add_haunch_weights(table: SpanLoads, layout: Layout, weigh: Callable[[Prism, Haunch], Expr]) -> None:
    alike: dict[tuple[float, float], list[tuple[int, Field, Haunch]]] = {}
    for (support, part), haunch in layout.haunches.items():
        alike.setdefault((haunch.length.value, weigh(layout.outlines[part], haunch).value), []).append(
            (support, part, haunch)
        )
    for number, sides in enumerate(alike.values(), 1):
        _, part, haunch = sides[0]
        weight = _declare(
            table,
            f"{_MARK}{number}" if len(alike) > 1 else _MARK,
            weigh(layout.outlines[part], haunch),
            _OF_SOLID if haunch.is_solid else _OF_HAUNCH,
        )
        names = ", ".join(dict.fromkeys(layout.system.supports[support].place.tag for support, _, _ in sides))
        table.list_weight(weight, Text("an {}", "at {}").format(names))
        for support, part, haunch in sides:
            far_end, name = (
                weight if haunch.is_solid else ZERO,
                _MARK + layout.system.supports[support].place.tag,
            )
            if support == part.left:
                table.lay_weight(name, (weight, far_end), (part.offset, part.offset + haunch.length))
            else:
                end = part.offset + part.l
                table.lay_weight(name, (far_end, weight), (end - haunch.length, end))


def add_spread_weight(table: SpanLoads, layout: Layout, weigh: Callable[[Prism, Haunch], Expr]) -> None:
    """For the moment coefficients, which need a uniform load. That of the shortest span is the largest."""
    (_, part), haunch = min(layout.haunches.items(), key=lambda item: item[0][1].l.value)
    length = 2 * haunch.length if haunch.is_solid else haunch.length
    weight = _declare(table, _MARK, weigh(layout.outlines[part], haunch) * length / part.l, _SPREAD)
    table.list_weight(weight, EVERYWHERE)
    table.lay_weight(_MARK, (weight, weight), (None, None))


def _declare(table: SpanLoads, mark: str, weight: Expr, meaning: Text) -> Value:
    symbol = sym.g.variant(mark, meaning)
    return table.sheet.step(symbol.shown_in("kg/m2") if table.strip else symbol, weight, STATICS)


def is_haunch_weight(load: Load) -> bool:
    return load.number.startswith(_MARK)

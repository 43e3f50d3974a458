"""Earth and water against the bars of a frame."""

from collections.abc import Callable, Iterator
from itertools import pairwise
from typing import Literal, NamedTuple

from nachweis.members.frames.keys import EarthKeys, FrameLoadKeys
from nachweis.members.frames.system import System
from nachweis.sheet.errors import RefusalError
from nachweis.sheet.expression import PI, ZERO, Expr, maximum, sin, tan
from nachweis.sheet.rules import STATICS, beyond_the_text
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.symbols import symbol
from nachweis.sheet.text import Text
from nachweis.sheet.values import Value
from nachweis.statics import symbols as sym
from nachweis.statics.beyer import beyer
from nachweis.statics.frame.model import Point
from nachweis.statics.pressures import GAMMA_W, POROSITY, WATER

Part = Literal["always", "at_rest", "surcharge", "surcharge_at_rest", "water"]
"""All but the first act only where they do harm."""

_GROUND = symbol("y_G", "m", "Höhe des Geländes", "Level of the ground")
_LEVEL = symbol("y_W", "m", "Höhe des Wasserspiegels", "Level of the water")
_HEIGHT = symbol("y", "m", "Höhe der Ordinate", "Level of the ordinate")
_SURCHARGE = symbol("q_G", "t/m2", "Auflast", "Surcharge")
_ACTIVE = symbol("k_a", "", "Ziffer des aktiven Erddrucks", "Coefficient of active pressure")
_AT_REST = symbol("k_0", "", "Ziffer des Ruhedrucks", "Coefficient of pressure at rest")
_ACTIVE_RULE = beyer("(16)", "Erddruck auf eine glatte Wand", "Earth pressure on a smooth wall")
_AT_REST_RULE = beyond_the_text("Ruhedruck nach Jáky", "pressure at rest by Jáky")
_LEVEL_BAR = 1e-6
_OF_NODES = Text("an der belasteten Seite des Stabs", "on the bar's loaded face")
SURCHARGES = ("surcharge", "surcharge_at_rest")
_MARKS = {"always": "E", "at_rest": "R", "surcharge": "A", "surcharge_at_rest": "AR", "water": "W"}
PARTS: dict[Part, Text] = {
    "always": Text("Erddruck", "Earth pressure"),
    "at_rest": Text("Zuwachs zum Ruhedruck", "Increase to pressure at rest"),
    "surcharge": Text("Auflast", "Surcharge"),
    "surcharge_at_rest": Text("Ihr Zuwachs zum Ruhedruck", "Its increase to pressure at rest"),
    "water": Text("Wasserdruck", "Water pressure"),
}


class Pressure(NamedTuple):
    """Per area at a level y: on a level face and on an upright one."""

    part: Part
    surface: Value
    down: Callable[[Expr], Expr]
    sideways: Callable[[Expr], Expr]


class GroundLoad(NamedTuple):
    """Per length of the bar's projection across its direction."""

    part: Part
    extent: Point
    sizes: tuple[Value, Value]
    way: str


def declare_pressures(sheet: Sheet, keys: FrameLoadKeys) -> list[Pressure]:
    if keys.earth:
        return list(_of_earth(sheet, keys.earth))
    assert keys.water, "it is one of the two"
    level, gamma = sheet.given(_LEVEL, keys.water.level), sheet.root.rule(GAMMA_W, WATER)
    return [Pressure("water", level, lambda y: gamma * (level - y), lambda y: gamma * (level - y))]


def _of_earth(sheet: Sheet, keys: EarthKeys) -> Iterator[Pressure]:
    """The side pressure lies between the active one and that at rest, and either can be the worse."""
    (gamma, phi), ground = keys.soil.declare(sheet), sheet.given(_GROUND, keys.ground)
    most = active = sheet.step(_ACTIVE, tan(PI / 4 - phi / 2) ** 2, _ACTIVE_RULE)
    yield Pressure("always", ground, lambda y: gamma * (ground - y), lambda y: active * gamma * (ground - y))
    if not keys.yields:
        most = sheet.step(_AT_REST, 1 - sin(phi), _AT_REST_RULE)
        yield Pressure("at_rest", ground, lambda _: ZERO, lambda y: (most - active) * gamma * (ground - y))
    if keys.surcharge:
        q = sheet.given(_SURCHARGE, keys.surcharge)
        yield Pressure("surcharge", ground, lambda _: q, lambda _: active * q)
        if not keys.yields:
            yield Pressure("surcharge_at_rest", ground, lambda _: ZERO, lambda _: (most - active) * q)
    if water := keys.groundwater:
        level, porosity = sheet.given(_LEVEL, water.level), sheet.given(POROSITY, water.porosity)
        weight = sheet.root.rule(GAMMA_W, WATER)
        yield Pressure(
            "water",
            level,
            lambda y: porosity * weight * (level - y),
            lambda y: (1 - active * (1 - porosity)) * weight * (level - y),
        )


def on_bar(
    sheet: Sheet, system: System, keys: FrameLoadKeys, bar: int, pressures: list[Pressure]
) -> Iterator[GroundLoad]:
    (length, cosine, sine), sense = system.frame.axis(bar), 1 if keys.side == "top" else -1
    axis, outline = system.frame.nodes[system.frame.bars[bar].start][1], system.bars[bar].outline
    assert outline, "it is no tie"
    if keys.earth and sense * cosine < -_LEVEL_BAR:
        cause = (
            f"the earth would lie under the bar {system.bars[bar].name}, where it is a support and no load"
        )
        raise RefusalError(keys.origin_of("side"), cause)
    if outline.flange and not keys.strip:
        cause = f"the bar {system.bars[bar].name} has a flange; give the width that is pressed as strip"
        raise RefusalError(keys.origin_of(keys.form), cause)
    width = sheet.given(sym.width, keys.strip) if keys.strip else outline.web
    face = axis + sense * cosine * (outline.first_moment(from_top=sense > 0) / outline.area()).value
    for part, surface, down, sideways in pressures:
        # A surcharge also stands on a bar that lies at the ground's level.
        start = min(axis, face) if part in SURCHARGES else face
        crossing = (surface.value - start) / sine if abs(sine) > _LEVEL_BAR else 0.0
        for extent in pairwise(sorted({0.0, min(max(crossing, 0.0), length), length})):
            if start + sine * sum(extent) / 2 > surface.value:
                continue
            levels = [
                sheet.solved(_HEIGHT.variant(f"{_MARKS[part]}{end}"), start + sine * s, _OF_NODES, ())
                for end, s in zip("ae", extent, strict=True)
            ]
            for mark, share, ways, size in (
                ("v", cosine, ("up", "down"), down),
                ("h", sine, ("left", "right"), sideways),
            ):
                if abs(share) > _LEVEL_BAR and size(levels[0]) is not ZERO:
                    first, last = (
                        sheet.step(
                            sym.q.variant(f"{_MARKS[part]}{mark}{end}", PARTS[part]),
                            maximum(size(y), 0) * width,
                            STATICS,
                        )
                        for end, y in zip("ae", levels, strict=True)
                    )
                    yield GroundLoad(part, extent, (first, last), ways[sense * share > 0])

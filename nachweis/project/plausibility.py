"""Looking over every figure of a member that has been read: its size, its digits, and whether it may be per metre."""

import re
from collections.abc import Iterator, Mapping
from functools import cache

from pydantic import BaseModel

from nachweis.concrete.bars import BarGroup
from nachweis.keys.loads import LoadEntry
from nachweis.keys.nodes import MapNode, Node, Scalar, fold, quoted
from nachweis.keys.numerals import ambiguity
from nachweis.members.base.doubts import Doubt
from nachweis.members.base.member import Member
from nachweis.project.problems import Problem
from nachweis.sheet.text import Text
from nachweis.sheet.units import (
    AREA,
    FORCE,
    LENGTH,
    LINE_LOAD,
    MOMENT,
    STRESS,
    UNIT_WEIGHT,
    Dimension,
    unit_named,
)
from nachweis.sheet.values import Input, Quantity

Bounds = tuple[float, float]

_FLOORS = "(slab|two_way_slab|flat_slab|ribbed_floor|block_floor)"
_USUAL: Mapping[Dimension, list[tuple[str, float, float, str]]] = {
    LENGTH: [
        (r".*\.(spans?|clear_span|cantilevers\.(left|right))", 0.2, 300, "m"),
        (r"(column|pier|masonry|retaining_wall|silo)\.height", 0.3, 100, "m"),
        (r"footing\.(length|width)", 0.2, 60, "m"),
        (rf"{_FLOORS}\.(blocks\.)?(depth|topping)", 0.5, 120, "cm"),
        (r"masonry\.section\.width", 0.1, 100, "m"),
        (r"column\.section\.(width|depth|diameter)", 5, 250, "cm"),
        (r".*\.(section|haunch)\.(width|depth|diameter)", 2, 800, "cm"),
        (r".*\.flange\.(width|spacing)", 0.1, 30, "m"),
        (r".*\.(reach|solid|within)", 0.05, 20, "m"),
        (r".*\.bearing", 1, 500, "cm"),
        (r".*\.loads\.width", 0.05, 60, "m"),
        (r".*\.loads\.height", 0.1, 60, "m"),
        (r".*\.loads\.thickness", 0.1, 500, "cm"),
        (r".*\.loads\.at", 0.03, 1000, "m"),
        (r".*\.(loads\.(start|end)|hinges)", 0, 1000, "m"),
        (r".*\.bar_spacing", 2.5, 500, "cm"),
    ],
    UNIT_WEIGHT: [(r".*\.loads\.unit_weight", 50, 12000, "kg/m3"), (r".*", 300, 12000, "kg/m3")],
    LINE_LOAD: [(r".*\.loads\.(line|handrail)", 5, 1e6, "kg/m")],
    FORCE: [
        (r"(column|pier|masonry|footing|bearing)\.p", 200, 1e7, "kg"),
        (r".*\.(loads\.point|p)", 5, 1e7, "kg"),
    ],
    MOMENT: [(r"section\.m", 20, 1e8, "kgm"), (r".*", 1, 1e8, "kgm")],
    AREA: [(r".*\.(bottom|top)\.area", 0.05, 2000, "cm2")],
    STRESS: [
        (r".*\.loads\.live_area", 20, 1e5, "kg/m2"),
        (r".*\.(loads\.area|weight|surcharge)", 2, 1e5, "kg/m2"),
        (r"(footing|retaining_wall)\.allowable", 0.1, 40, "kg/cm2"),
        (r".*\.concrete_strength", 20, 800, "kg/cm2"),
        (r".*\.(w_[be]28|blocks\.strength)", 20, 1200, "kg/cm2"),
        (r"(masonry|jack_arch)\.allowable.*|.*\.allowable\.wall", 1, 80, "kg/cm2"),
        (r"timber_beam\.allowable\.shear", 2, 30, "kg/cm2"),
        (r"timber_beam\.allowable.*", 5, 250, "kg/cm2"),
        (r"timber_beam\.e", 3e4, 2.5e5, "kg/cm2"),
        (r"steel_beam\.allowable(\.bending)?", 200, 2400, "kg/cm2"),
        (r"steel_beam\.e", 5e5, 2.4e6, "kg/cm2"),
        (
            r"(steel_beam|plating|stiffened_panel|sliding_gate)\.allowable.*|.*\.ties?\.allowable",
            200,
            4000,
            "kg/cm2",
        ),
    ],
}
"""By type and key, the first that fits. They are wide: only a slip in unit or decimal sign should leave them."""

_STRIPS = re.compile(
    r"(slab|two_way_slab|flat_slab|block_floor|retaining_wall|silo|footing)\..*(?<!tie)\.area"
    r"|(slab|ribbed_floor|metre)\.loads\.moment|(slab|metre)\.stated\..*|metre\.(m|q|p|(bottom|top)\.area)"
)
_UNUSUAL = Text("{} = {} liegt weit außerhalb des Üblichen", "{} = {} is far outside the usual")
_STRUCK = Text(
    "Durchgestrichenes unter „{}“ ist mitgelesen", "what is struck through under '{}' is read all the same"
)
_THOUSANDS = Text(
    "{} = {} ist als Dezimalzahl gelesen, doch sonst hat die Datei das andere Dezimalzeichen",
    "{} = {} is read as a decimal, but elsewhere the file has the other decimal sign",
)


def look_over(member: Member, decimal_sign: str, problems: list[Problem]) -> list[Doubt]:
    """`decimal_sign` is the one that the project file has throughout, if it keeps to one."""
    doubts = []
    for path, quantity in _figures(member, fold(member.type)):
        origin = quantity.origin
        if quantity.is_per_metre and not _may_be_per_metre(member, path):
            cause = "is per metre, which only a slab or a wall of 1 m width can take; give the whole"
            problems.append(Problem.at(origin, f"{quoted(quantity.written)} {cause}", member.id))
        if (bounds := _bounds(path, quantity.dimension)) is None or not quantity.value:
            continue
        remark = None if _is_within(quantity.value, bounds) else _UNUSUAL
        if _is_within(1000 * quantity.value, bounds):
            for part in (part for part in quantity.factors or [quantity] if part.doubtful_sign and part.unit):
                assert part.unit
                if part.unit.length == "cm":
                    problems.append(
                        Problem.at(
                            origin, ambiguity(part.written.split()[0].lstrip("-"), part.unit.name), member.id
                        )
                    )
                elif decimal_sign not in ("", part.doubtful_sign):
                    remark = _THOUSANDS
        if remark:
            doubts.append(_doubt(member, origin, remark.format(origin.key, quantity.written)))
    return list(dict.fromkeys(doubts))


def struck_through(member: Member, row: MapNode) -> list[Doubt]:
    """A struck id stands for its whole row."""
    struck = list(dict.fromkeys(cell.origin for cell in _scalars(row) if cell.origin.is_struck))
    return [
        _doubt(member, origin, _STRUCK.format(origin.header))
        for origin in [origin for origin in struck if origin.key == "id"] or struck
    ]


def _scalars(node: Node) -> Iterator[Scalar]:
    if isinstance(node, Scalar):
        yield node
    else:
        for item in node.values() if isinstance(node, MapNode) else node:
            yield from _scalars(item)


def _doubt(member: Member, origin: Input, remark: Text) -> Doubt:
    key = re.sub(r"\[\d+\]", "", origin.key)
    is_confirmed = any(
        f"{fold(key)}.".startswith(f"{name}.") or name == fold(origin.key)
        for name in map(fold, member.confirmed)
    )
    return Doubt(key, remark, is_confirmed)


def _may_be_per_metre(member: Member, path: str) -> bool:
    return bool(_STRIPS.fullmatch(re.sub(r"^\w+", "metre", path) if member.is_one_metre_wide else path))


def _is_within(value: float, bounds: Bounds) -> bool:
    return bounds[0] * (1 - 1e-9) <= abs(value) <= bounds[1] * (1 + 1e-9)


@cache
def _bounds(path: str, dimension: Dimension) -> Bounds | None:
    for pattern, least, most, unit in _USUAL.get(dimension, ()):
        if re.fullmatch(pattern, path):
            return least * float(unit_named(unit).size), most * float(unit_named(unit).size)
    return None


def _figures(node: object, path: str) -> Iterator[tuple[str, Quantity]]:
    """An old calculation may state anything, so of its figures only those per metre."""
    if isinstance(node, Quantity):
        if node.is_per_metre or ".stated." not in path:
            yield path, node
    elif isinstance(node, BarGroup):
        yield from _figures(node.spacing, f"{path}.bar_spacing")
    elif isinstance(node, BaseModel):
        is_live = isinstance(node, LoadEntry) and node.kind != "dead"
        for key in sorted(node.model_fields_set - {"origins"}):
            yield from _figures(
                getattr(node, key), f"{path}.{'live_area' if is_live and key == 'area' else key.lower()}"
            )
    elif isinstance(node, Mapping | list | tuple):
        for item in node.values() if isinstance(node, Mapping) else node:
            yield from _figures(item, path)

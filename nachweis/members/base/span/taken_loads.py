"""The reactions of other members as loads on one that spans one way."""

from collections.abc import Sequence
from itertools import pairwise

from nachweis.keys.loads import LoadKeys
from nachweis.members.base.actions import TWIST, Reaction
from nachweis.members.base.load_table import TakenLoad, listed
from nachweis.members.base.span.placed_loads import PlacedLoads, Twisting, shown_extent
from nachweis.sheet.errors import RefusalError
from nachweis.sheet.expression import ZERO, Constant, Expr
from nachweis.sheet.rules import EQUILIBRIUM, STATICS
from nachweis.sheet.values import Value
from nachweis.statics import symbols as sym
from nachweis.statics.loads import Acting, LineLoad, Load, PointLoad
from nachweis.statics.placing import POINT_SYMBOLS

_NEAR = 0.2
"""Of a panel's edge."""


def twists(reaction: Reaction) -> bool:
    """A floor or a beam lies square to the beam that holds it. Of a column's moment the direction is not known."""
    return bool(reaction.collected and any(state.M for state in reaction.states) and not reaction.across)


def take(table: PlacedLoads, number: int, keys: LoadKeys) -> None:
    """A slab's reaction is a line load, and so is that of ribs whose spacing is given as width."""
    taken = TakenLoad(table, number, keys)
    table.taken.append((taken, keys))
    if table.strip or not twists(taken.source.reaction):
        keys.refuse("belongs to a load whose moment twists a beam", "side")
    if table.strip and taken.strip and not keys.at:
        _take_along(table, keys, taken, table.strip / taken.strip)
        return
    per = taken.strip or taken.width
    if taken.strip and taken.width and not table.strip and keys.at:
        per = None  # that width of the slab is collected in one force
    elif taken.strip:
        keys.refuse("a slab's reaction is per metre already; use a factor, or start and end", "width")
    if per and not taken.strip:
        table.spacings.append(per)
    if per and not table.strip:
        keys.refuse("a line load on a beam has an extent (start, end), not a position", "at")
        start, end, length = table.extent(number, keys)
        for kind, force in taken.forces.items():
            intensity = taken.scaled(force / per)
            table.loads.append(LineLoad(kind, f"{number}{kind[0]}", intensity, intensity, start, end))
        if twist := taken.source.reaction.twist:
            _add_twist(
                table,
                table.sheet.taken(TWIST.variant(number), taken.source.member, twist),
                table.loads[-len(taken.forces) :],
                _corners(
                    table, start or ZERO, end or table.system.length, taken.source.reaction.supply * per.value
                ),
            )
        _note_torque(table, taken, keys, taken.scaled(1 / per), (start or ZERO, end or table.system.length))
        taken.close(length / per.value, shown_extent(start, end))
    else:
        _take_at_points(table, number, keys, taken, per)


def _take_along(table: PlacedLoads, keys: LoadKeys, taken: TakenLoad, strips: Expr) -> None:
    """As a flight rests on the edge of a landing."""
    keys.refuse("a line load along a slab has no footprint", "contact")
    if taken.width is None:
        cause = (
            "give at for a line load across this slab, or the width of it that carries a load along its span"
        )
        raise RefusalError(keys.origin_of("from"), cause)
    start, end, length = table.extent(taken.number, keys)
    for kind, force in taken.forces.items():
        intensity = taken.scaled(force * strips / taken.width)
        table.loads.append(LineLoad(kind, f"{taken.number}{kind[0]}", intensity, intensity, start, end))
    table.shared_widths.append(taken.width)
    taken.close(length * strips.value / taken.width.value, shown_extent(start, end))


def _note_torque(
    table: PlacedLoads, taken: TakenLoad, keys: LoadKeys, share: Expr, extent: tuple[Expr, Expr]
) -> None:
    reaction = taken.source.reaction
    is_paired = reaction.balances_in_pairs and taken.factor and taken.factor.value == 2
    if twists(reaction) and not (table.strip or is_paired):
        table.twisting.append(Twisting(taken, keys.side, share, *extent))


def _add_twist(table: PlacedLoads, share: Value, loads: Sequence[Load], corners: Sequence[Expr]) -> None:
    """More load along each panel, and as much upwards at its ends, where the slab's corners pull."""
    for load in loads:
        assert isinstance(load, LineLoad)
        for index, (start, end) in enumerate(pairwise(corners), 1):
            name, extra = f"{load.number}d{index}", share * load.left
            pull = table.sheet.step(sym.corner_force.variant(name), -extra * (end - start) / 2, EQUILIBRIUM)
            table.loads += [
                LineLoad(load.kind, name, extra, extra, start, end),
                PointLoad(load.kind, f"{name}a", pull, start, starts_stretch=True),
                PointLoad(load.kind, f"{name}e", pull, end),
            ]


def _corners(table: PlacedLoads, start: Expr, end: Expr, edge: float) -> list[Expr]:
    """Of the like panels that fill this stretch. One that lies near a support is taken to lie on it."""
    count = max(round((end.value - start.value) / edge), 1)
    supports = [x for part in table.system.spans for x in (part.offset, part.offset + part.l)]
    inner = [start + (end - start) * n / count for n in range(1, count)]
    near = ([x for x in supports if abs(x.value - corner.value) < _NEAR * edge] for corner in inner)
    return [start, *(next(iter(found), corner) for found, corner in zip(near, inner, strict=True)), end]


def _take_at_points(
    table: PlacedLoads, number: int, keys: LoadKeys, taken: TakenLoad, per: Value | None
) -> None:
    positions = table.positions(number, keys)
    collected = table.strip if per else taken.width
    basis = per or taken.strip
    forces: dict[Acting, Value] = {}
    for kind, force in taken.forces.items():
        scaled = taken.scaled(force * collected / basis if collected and basis else force)
        forces[kind] = (
            force
            if scaled is force
            else table.sheet.step(POINT_SYMBOLS[kind].variant(number), scaled, STATICS)
        )
    for at in positions.values():
        scale = taken.scaled(collected / basis if collected and basis else Constant(1))
        _note_torque(table, taken, keys, scale, (at, at))
    if per:
        keys.refuse("a line load across a slab has no footprint", "contact")
    share = table.place_on_strip(forces, positions) if per else table.place_forces(forces, positions, keys)
    taken.close(
        share * (collected.value / basis.value if collected and basis else 1),
        listed(list(positions.values())),
    )

"""Each place of a check with the operands from which a reader can repeat its derivation."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field

from nachweis.report.editing.passages import Outline
from nachweis.report.editing.selection import Selection, by_kind, is_calculated
from nachweis.report.editing.shortcuts import Shortcuts
from nachweis.sheet.blocks import Outcome, severity
from nachweis.sheet.expression import is_operation
from nachweis.sheet.rules import GEOMETRY, Rule
from nachweis.sheet.symbols import Symbol
from nachweis.sheet.units import LENGTH, STRESS
from nachweis.sheet.values import Formula, Place, Solved, Value
from nachweis.sheet.verdicts import Verdict

_MOST_OPERANDS, _MOST_COLUMNS = 15, 13
_PLANE_STRESS = ("sigma_x", "sigma_y", "tau")
_OF_ONE_FORCE = {"max", "min", "R"}

Column = tuple[str, str, int]
"""Letter, meaning, and a count for a sign that one place has twice."""


def is_internal_force(symbol: Symbol) -> bool:
    return symbol.letter in ("M", "N", "P", "Q") and _OF_ONE_FORCE.issuperset(symbol.indices)


def kind_of(symbol: Symbol) -> tuple[str, str]:
    return symbol.letter, "" if is_internal_force(symbol) else symbol.meaning.en


@dataclass(eq=False, slots=True)
class CheckedPlace:
    """The checks of one family at one place."""

    place: Place
    is_derived: bool = False
    outcomes: list[Outcome] = field(default_factory=list)
    operands: dict[Column, Value] = field(default_factory=dict)
    sides: dict[Column, Value] = field(default_factory=dict)
    steps: dict[Value, None] = field(default_factory=dict)
    """From the operands to the sides."""

    @property
    def values(self) -> dict[Column, Value]:
        return self.operands | self.sides

    @property
    def worst(self) -> Outcome:
        return max(self.outcomes, key=severity)

    def belongs_with(self, outcome: Outcome, sides: Sequence[Value]) -> bool:
        is_same_subject = any(other.check.subject is outcome.check.subject for other in self.outcomes)
        return is_same_subject or sides[0] in self.sides.values()

    def put(self, into: dict[Column, Value], value: Value) -> None:
        count = 0
        while (
            known := self.values.get(column := (*kind_of(value.symbol), count))
        ) and known.value != value.value:
            count += 1
        into.setdefault(column, value)


def columns_of(places: Sequence[CheckedPlace]) -> list[Column]:
    """Forces first, and last what is compared."""
    sides = dict.fromkeys(column for place in places for column in place.sides)
    operands = dict.fromkeys(column for place in places for column in place.operands if column not in sides)
    return [*sorted(operands, key=lambda column: bool(column[1])), *sides]


def varies(column: Column, places: Sequence[CheckedPlace]) -> bool:
    """An operand that one place lacks varies too, lest it seem to hold there."""
    values = [place.values.get(column) for place in places]
    is_limit = all(
        column in place.sides and isinstance(place.sides[column].origin, Rule)
        for place in places
        if column in place.values
    )
    return len({f"{value.value:.9g}" if value else "" for value in values if value or not is_limit}) > 1


def tables_of_places(
    outline: Outline, shortcuts: Shortcuts, selection: Selection
) -> list[list[CheckedPlace]]:
    """For the checks that are made at more than one."""
    calculated = list(filter(is_calculated, outline.record.outcomes))
    repeated = {kind[0].check.name for kind in by_kind(calculated) if len(kind) > 1}
    places: dict[tuple[str, str], list[CheckedPlace]] = {}
    for outcome in (outcome for outcome in calculated if outcome.check.name in repeated):
        comparison = outcome.finding.comparison
        assert comparison
        where = selection.place_of(outcome)
        sides = [shortcuts.picked(side) for side in (comparison.left, comparison.right)]
        there = places.setdefault((outcome.check.family, where.path), [])
        if (place := next((place for place in there if place.belongs_with(outcome, sides)), None)) is None:
            there.append(place := CheckedPlace(where, is_derived=True))
        place.outcomes.append(outcome)
        place.is_derived &= selection.keeps(outcome)
        steps = _steps_to(sides, outcome, outline)
        place.steps |= dict.fromkeys(steps)
        for side in sides:
            place.put(place.sides, side)
        for operand in (
            *_operands_of(steps, sides),
            *(x for value in (*sides, *_operands_of(steps, sides)) for x in _searched_with(value, sides)),
        ):
            place.put(place.operands, operand)
    for outcome in outline.record.outcomes:
        if outcome.finding.verdict is not Verdict.PASS and not is_calculated(outcome):
            for place in places.get((outcome.check.family, outcome.place.path), [])[:1]:
                place.outcomes.append(outcome)
    return _clustered(place for there in places.values() for place in there)


def _searched_with(value: Value, sides: Sequence[Value]) -> list[Value]:
    """Where a search has found a side, and the forces for which a solver has found an operand."""
    found = value.operands if isinstance(value.origin, Solved) else []
    if value in sides:
        return [x for x in found if isinstance(x.origin, Solved) and x.dimension == LENGTH]
    return [x for x in found if x.symbol.letter in ("M", "P") and value.dimension == STRESS]


def _operands_of(steps: Sequence[Value], sides: Sequence[Value]) -> list[Value]:
    return list(
        dict.fromkeys(v for step in steps for v in step.operands if v not in steps and v not in sides)
    )


def _steps_to(sides: Sequence[Value], outcome: Outcome, outline: Outline) -> list[Value]:
    """Down through the steps of the check itself, as far as a row has room for their operands."""
    steps = [side for side in sides if isinstance(side.origin, Formula) and side.operands]
    own = {value for step in steps for value in _since_other_checks(step, outcome, outline)}
    while deeper := [
        value for value in _operands_of(steps, sides) if value in own and _is_working(value, outline)
    ]:
        if len(_operands_of([*steps, *deeper], sides)) > _MOST_OPERANDS:
            break
        steps += deeper
    return sorted(steps, key=outline.order.__getitem__)


def _since_other_checks(step: Value, outcome: Outcome, outline: Outline) -> list[Value]:
    passage, first, last = outline.passage_of(step), -1, -1
    for block in passage.blocks:
        if isinstance(block, Value) and (last := outline.order[block]) >= outline.order[step]:
            break
        if isinstance(block, Outcome) and is_calculated(block) and block.check.family != outcome.check.family:
            first = last
    return [
        value for value in passage.values if outline.order[value] > first and value.place.holds(step.place)
    ]


def _is_working(value: Value, outline: Outline) -> bool:
    origin = value.origin
    if not isinstance(origin, Formula) or not value.operands or origin.basis is GEOMETRY:
        return False
    is_choice = is_operation(origin.expr, "min", "max")
    return not (
        is_choice
        or value.symbol.name in _PLANE_STRESS
        or is_internal_force(value.symbol)
        or outline.is_area_of_bars(value)
    )


def _clustered(places: Iterable[CheckedPlace]) -> list[list[CheckedPlace]]:
    tables: list[list[CheckedPlace]] = []
    for place in places:
        if table := next((table for table in tables if _fits(place, table)), None):
            table.append(place)
        else:
            tables.append([place])
    return tables


def _fits(place: CheckedPlace, table: Sequence[CheckedPlace]) -> bool:
    names = {outcome.check.name for outcome in place.outcomes}
    if not any(outcome.check.name in names for other in table for outcome in other.outcomes):
        return False
    columns = columns_of(both := [*table, place])
    return len(columns) <= _MOST_COLUMNS or sum(varies(column, both) for column in columns) <= _MOST_COLUMNS

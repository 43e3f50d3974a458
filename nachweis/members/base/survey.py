"""A member's condition as found: lost bar section, measured plates and measured concrete."""

from collections.abc import Iterator, Mapping
from functools import partial
from operator import mul
from typing import Annotated, NamedTuple, Self

from pydantic import BaseModel, Field, model_validator

from nachweis.concrete.bars import BarGroup
from nachweis.concrete.materials import Materials
from nachweis.keys.fields import Length, Strength, measure
from nachweis.keys.model import Model
from nachweis.keys.nodes import fold, not_one_of
from nachweis.keys.sections import LayerKeys
from nachweis.sheet import units
from nachweis.sheet.blocks import Cell, Outcome
from nachweis.sheet.errors import RefusalError
from nachweis.sheet.expression import minimum, sqrt
from nachweis.sheet.phrase import Amount
from nachweis.sheet.record import Record
from nachweis.sheet.registry import check
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.symbols import symbol
from nachweis.sheet.text import Text
from nachweis.sheet.values import Quantity, Value
from nachweis.sheet.verdicts import VERDICT_WORDS, Finding, at_least

_LOSS = symbol("bar_loss", "%", "Querschnittsverlust der Eisen", "Loss of bar section", "v")
_STRENGTH = symbol("W_found", "kg/cm2", "Gemessene Würfelfestigkeit", "Measured cube strength", "W_ist")
_LEAST = symbol("W_least", "kg/cm2", "Mindestwürfelfestigkeit", "Least cube strength", "W_min")
_MEASURED = symbol("t_found", "cm", "Gemessene Blechdicke", "Measured thickness", "t_ist")
_HEADING = Text("Vorgefundener Zustand", "Condition as found")
_HEADS = (
    Text("Nachweis", "Check"),
    Text("Stelle", "Place"),
    Text("Wie geplant", "As designed"),
    "",
    Text("Wie vorgefunden", "As found"),
    "",
)


class FoundKeys(Model):
    bar_loss: Annotated[Quantity, measure(units.NUMBER, "15 %", "not negative")] | None = Field(
        None, description="Of the area of every bar, stirrup and tie"
    )
    concrete_strength: Strength | None = Field(None, description="Measured, as a cube strength")
    thickness: Length | None = Field(None, description="Measured, of a stiffened panel's plate")
    plates: dict[str, Length] = Field(default_factory=dict, description="Measured, by the gate's panel names")

    @model_validator(mode="after")
    def _leaves_steel(self) -> Self:
        if self.bar_loss and self.bar_loss.value > 0.9:
            raise RefusalError("bar_loss", "must not be more than 90 %; write a share like 15 %")
        return self


class SurveyedConcrete(NamedTuple):
    measured: Value
    materials: Materials


def _steel_of(node: object) -> Iterator[Quantity]:
    """Every bar diameter and every area of a layer within a member's keys."""
    if isinstance(node, BarGroup):
        yield node.diameter
    elif isinstance(node, LayerKeys) and node.area:
        yield node.area
    elif isinstance(node, BaseModel | Mapping | list):
        parts = vars(node) if isinstance(node, BaseModel) else node
        for part in parts.values() if isinstance(parts, Mapping) else parts:
            yield from _steel_of(part)


def survey_concrete(sheet: Sheet, found: FoundKeys, member: BaseModel, materials: Materials) -> None:
    _refuse(found, "belongs to a gate or a stiffened panel", "thickness", "plates")
    sheet.heading(_HEADING)
    if found.bar_loss:
        loss, steel = sheet.given(_LOSS, found.bar_loss), list(_steel_of(member))
        if not steel:
            raise RefusalError(found.bar_loss.origin, "this member has no bars")
        for quantity in steel:
            left = sqrt(1 - loss) if quantity.dimension == units.LENGTH else 1 - loss
            sheet.record.surveyed[quantity] = partial(mul, left)
    if found.concrete_strength:
        measured = sheet.given(_STRENGTH, found.concrete_strength)
        if materials.W_b28:
            sheet.record.surveyed[materials.W_b28] = partial(minimum, measured)
        sheet.verify(SurveyedConcrete(measured, materials))


def survey_plates(sheet: Sheet, found: FoundKeys, plates: Mapping[str, Quantity]) -> None:
    """`plates` has the designed thickness by panel name, or by no name where there is only one."""
    _refuse(found, "does not apply to this member", "bar_loss", "concrete_strength")
    _refuse(found, "does not apply to this member", *(["plates"] if "" in plates else ["thickness"]))
    sheet.heading(_HEADING)
    for name, quantity in {"": found.thickness}.items() if found.thickness else found.plates.items():
        if fold(name) not in plates:
            raise RefusalError(quantity.origin, not_one_of(name, "panel", plates))
        meaning = _MEASURED.meaning + f" {fold(name)}"
        measured = sheet.given(_MEASURED.variant(fold(name), meaning) if name else _MEASURED, quantity)
        sheet.record.surveyed[plates[fold(name)]] = partial(minimum, measured)


def _refuse(found: FoundKeys, cause: str, *keys: str) -> None:
    for key in keys:
        if key in found.origins:
            raise RefusalError(found.origin_of(key), cause)


@check(
    "survey.strength",
    SurveyedConcrete,
    "cube_strength.ordinary",
    "Gemessene Würfelfestigkeit",
    "Measured cube strength",
)
def measured_strength(sheet: Sheet, concrete: SurveyedConcrete) -> Finding:
    """The Bestimmungen allow no stress at all in concrete below its class."""
    key = (
        "cube_strength.high_grade" if concrete.materials.cement == "high_grade" else "cube_strength.ordinary"
    )
    finding = at_least(concrete.measured, sheet.limit(_LEAST, key))
    return finding._replace(utilisation=None) if finding.comparison and finding.comparison.holds else finding


def compare_with_design(sheet: Sheet, designed: Record) -> None:
    def cells(outcome: Outcome | None) -> list[Cell]:
        if outcome is None:
            return ["–", "–"]
        ratio = outcome.finding.utilisation
        return [
            "–" if ratio is None else Amount.in_unit(round(ratio, 3), ""),
            VERDICT_WORDS[outcome.finding.verdict],
        ]

    sheet.record.as_designed = designed
    before, after = (
        {(o.check.name, o.place.path): o for o in record.outcomes} for record in (designed, sheet.record)
    )
    rows = [
        [outcome.check.title, outcome.place.title or "", *cells(before.get(key)), *cells(after.get(key))]
        for key, outcome in (before | after).items()
    ]
    sheet.heading(Text("Ausnutzung wie geplant und wie vorgefunden", "Utilisation as designed and as found"))
    sheet.table(_HEADS, rows)

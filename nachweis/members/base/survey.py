"""A member's condition as found: lost bar section, measured plates and measured concrete."""

from collections.abc import Iterator, Mapping
from functools import partial
from operator import mul
from typing import Annotated, NamedTuple, Self

from pydantic import BaseModel, Field, model_validator

from nachweis.concrete import symbols as sym
from nachweis.concrete.bars import BarGroup
from nachweis.concrete.materials import Materials
from nachweis.keys.fields import Length, Strength, measure
from nachweis.keys.model import Model
from nachweis.keys.nodes import fold, not_one_of
from nachweis.keys.sections import Rectangle
from nachweis.sheet import units
from nachweis.sheet.blocks import Cell, Outcome, Role, Topic
from nachweis.sheet.errors import RefusalError
from nachweis.sheet.expression import exceeds, minimum
from nachweis.sheet.phrase import Amount
from nachweis.sheet.record import Record
from nachweis.sheet.registry import STRESSES, check
from nachweis.sheet.rules import Rule
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.symbols import symbol
from nachweis.sheet.text import Text
from nachweis.sheet.values import Quantity, Value
from nachweis.sheet.verdicts import Finding, Verdict, at_least, worst

_LOSS = symbol("bar_loss", "%", "Querschnittsverlust der Eisen", "Loss of bar section", "v")
_SECTION_LOSS = symbol("section_loss", "%", "Querschnittsverlust", "Loss of section", "v")
_SOUND = Text(", gesund", ", sound")
_LEAST = symbol("W_least", "kg/cm2", "Mindestwürfelfestigkeit", "Least cube strength", "W_min")
_MEASURED = symbol("t_found", "cm", "Gemessene Blechdicke", "Measured thickness", "t_ist")
_HEADING = Topic("Vorgefundener Zustand", "Condition as found", Role.WHOLE)
_OF_CONCRETE = ("bending", "moment_cover", "compression", "shear", "bond", "torsion")
_BELOW_CLASS = Text(
    "Für Beton unter seiner Mindestfestigkeit gibt es keine zulässige Spannung",
    "Concrete below its least strength has no allowable stress",
)
_AS_DESIGNED = Text(
    "Der Befund des Entwurfs gilt weiter, da ein Schaden nichts heilt",
    "The finding stands as designed, since decay cures nothing",
)
_HEADS = (
    Text("Nachweis", "Check"),
    Text("Stelle", "Place"),
    Text("Wie geplant", "As designed"),
    "",
    Text("Wie vorgefunden", "As found"),
    "",
)


class FoundKeys(Model, defer_build=False):
    bar_loss: Annotated[Quantity, measure(units.NUMBER, "15 %", "not negative")] | None = Field(
        None, description="Of the area of every bar, stirrup and tie"
    )
    concrete_strength: Strength | None = Field(None, description="Measured, as a cube strength")
    thickness: Length | None = Field(None, description="Measured, of a stiffened panel's plate")
    plates: dict[str, Length] = Field(default_factory=dict, description="Measured, by the gate's panel names")
    section_loss: Annotated[Quantity, measure(units.NUMBER, "15 %", "not negative")] | None = Field(
        None, description="Of the thickness of a steel beam's flanges and web, or of a timber beam's depth"
    )
    section: Rectangle | None = Field(None, description="The sound part of a timber beam or of masonry")

    @model_validator(mode="after")
    def _leaves_steel(self) -> Self:
        for loss in filter(None, (self.bar_loss, self.section_loss)):
            if loss.value > 0.9:
                raise RefusalError(loss.origin, "must not be more than 90 %; write a share like 15 %")
        return self

    def admit(self, *keys: str) -> None:
        for key, origin in self.origins.items():
            if key not in keys:
                raise RefusalError(origin, f"does not apply to this member, which takes {' or '.join(keys)}")


class SurveyedConcrete(NamedTuple):
    measured: Value
    least: Rule


def _steel_of(node: object) -> Iterator[Quantity]:
    """Every bar's diameter and every area within a concrete member's keys. All its areas are of steel."""
    if isinstance(node, BarGroup):
        yield node.diameter
    elif isinstance(node, Quantity) and node.dimension == units.AREA:
        yield node
    elif isinstance(node, BaseModel | Mapping | list):
        parts = vars(node) if isinstance(node, BaseModel) else node
        for part in parts.values() if isinstance(parts, Mapping) else parts:
            yield from _steel_of(part)


def survey_steel(sheet: Sheet, found: FoundKeys, member: BaseModel, *, has_other_steel: bool = False) -> None:
    """Areas shrink. Diameters stay, since corrosion cures no rule that they break."""
    found.admit("bar_loss", "concrete_strength")
    sheet.heading(_HEADING)
    if found.bar_loss is None:
        return
    loss, steel = sheet.given(_LOSS, found.bar_loss), list(_steel_of(member))
    if not (steel or has_other_steel):
        raise RefusalError(found.bar_loss.origin, "this member has no bars")
    sheet.record.steel_loss = loss
    for area in (quantity for quantity in steel if quantity.dimension == units.AREA):
        sheet.record.surveyed[area] = partial(mul, 1 - loss)


def survey_strength(sheet: Sheet, found: FoundKeys, designed: Quantity | None) -> Value | None:
    if found.concrete_strength is None:
        return None
    measured = sheet.given(sym.W_found, found.concrete_strength)
    if designed:
        sheet.record.surveyed[designed] = partial(minimum, measured)
    return measured


def survey_concrete(sheet: Sheet, found: FoundKeys, materials: Materials) -> None:
    """The Bestimmungen allow no stress at all in concrete below its class."""
    if (measured := survey_strength(sheet, found, materials.W_b28)) is None:
        return
    least = sheet.cite(f"cube_strength.{materials.cement}")
    sheet.verify(SurveyedConcrete(measured, least))
    if exceeds(least.figure, measured.value):
        sheet.record.voided |= dict.fromkeys(_OF_CONCRETE, Finding(Verdict.OPEN, remark=_BELOW_CLASS))


def survey_plates(sheet: Sheet, found: FoundKeys, plates: Mapping[str, Quantity]) -> None:
    """`plates` has the designed thickness by panel name, or by no name where there is only one."""
    found.admit("thickness" if "" in plates else "plates")
    sheet.heading(_HEADING)
    for name, quantity in {"": found.thickness}.items() if found.thickness else found.plates.items():
        if fold(name) not in plates:
            raise RefusalError(quantity.origin, not_one_of(name, "panel", plates))
        meaning = _MEASURED.meaning + f" {fold(name)}"
        measured = sheet.given(_MEASURED.variant(fold(name), meaning) if name else _MEASURED, quantity)
        sheet.record.surveyed[plates[fold(name)]] = partial(minimum, measured)


def survey_loss(sheet: Sheet, found: FoundKeys) -> Value | None:
    sheet.heading(_HEADING)
    return sheet.given(_SECTION_LOSS, found.section_loss) if found.section_loss else None


def survey_rectangle(sheet: Sheet, found: FoundKeys, designed: Rectangle) -> None:
    """A loss is taken from the depth, where it does most harm."""
    if found.section:
        found.forbid("the sound section says it already", "section_loss")
    if loss := survey_loss(sheet, found):
        sheet.record.surveyed[designed.depth] = partial(mul, 1 - loss)
    for sign, key in ((sym.b, "width"), (sym.d, "depth")) if found.section else ():
        measured = sheet.given(sign.variant("ist", sign.meaning + _SOUND), getattr(found.section, key))
        sheet.record.surveyed[getattr(designed, key)] = partial(minimum, measured)


@check(
    "survey.strength",
    SurveyedConcrete,
    "cube_strength.ordinary",
    "Gemessene Würfelfestigkeit",
    "Measured cube strength",
    guards=STRESSES,
)
def measured_strength(sheet: Sheet, concrete: SurveyedConcrete) -> Finding:
    finding = at_least(concrete.measured, sheet.limit(_LEAST, concrete.least))
    return finding._replace(utilisation=None) if finding.verdict is Verdict.PASS else finding


def _inherit_faults(record: Record, designed: Record) -> None:
    """Less steel lengthens the lever arm, for one. Decay must not be what makes a check pass."""
    for fault in (outcome for outcome in designed.outcomes if outcome.finding.verdict is not Verdict.PASS):
        verdict = fault.finding.verdict
        same = [o for o in record.outcomes if (o.check.name, o.place) == (fault.check.name, fault.place)]
        rivals = same or [o for o in record.outcomes if o.check.name == fault.check.name]
        if any(worst([o.finding.verdict, verdict]) is o.finding.verdict for o in rivals):
            continue
        inherited = fault._replace(finding=fault.finding._replace(comparison=None, remark=_AS_DESIGNED))
        record.outcomes[:] = [
            *(o for o in record.outcomes if not any(o is cured for cured in same)),
            inherited,
        ]
        record.blocks[:] = [block for block in record.blocks if not any(block is cured for cured in same)]


def compare_with_design(sheet: Sheet, designed: Record) -> None:
    def cells(outcome: Outcome | None) -> list[Cell]:
        if outcome is None:
            return ["–", "–"]
        ratio = outcome.finding.utilisation
        return [
            "–" if ratio is None else Amount.in_unit(round(ratio, 3), ""),
            outcome.finding.verdict,
        ]

    sheet.record.as_designed = designed
    sheet.record.consulted |= designed.consulted
    sheet.record.notices += [notice for notice in designed.notices if notice.key.startswith("stated.")]
    _inherit_faults(sheet.record, designed)
    before, after = (
        {(o.check.name, o.place.path): o for o in record.outcomes} for record in (designed, sheet.record)
    )
    rows = [
        [outcome.check.title, outcome.place.title or "", *cells(before.get(key)), *cells(after.get(key))]
        for key, outcome in (before | after).items()
    ]
    sheet.heading(
        Topic(
            "Ausnutzung wie geplant und wie vorgefunden", "Utilisation as designed and as found", Role.WHOLE
        )
    )
    sheet.table(_HEADS, rows)

"""What all members have in common."""

from abc import abstractmethod
from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from typing import Annotated, ClassVar, Self

from pydantic import Field

from nachweis.codes.books import EDITIONS
from nachweis.concrete import symbols as sym
from nachweis.concrete.allowable_1932 import Vibration
from nachweis.concrete.materials import declare_materials
from nachweis.keys.fields import Id, Line, OneOrMore, Paragraphs, Reference, one_of, scalar
from nachweis.keys.loads import LoadEntry, LoadKeys
from nachweis.keys.materials import MaterialKeys
from nachweis.keys.model import Model
from nachweis.keys.nodes import Scalar, did_you_mean, fold, quoted
from nachweis.keys.pictures import Pictures
from nachweis.members.base import headings
from nachweis.members.base.context import Context
from nachweis.members.base.doubts import Doubt
from nachweis.members.base.stated import StatedFigures
from nachweis.members.base.survey import FoundKeys, SurveyedConcrete, survey_concrete, survey_steel
from nachweis.sheet.errors import RefusalError
from nachweis.sheet.modes import Mode
from nachweis.sheet.record import Detail, Record
from nachweis.sheet.registry import REGISTRY
from nachweis.sheet.rules import RuleBook
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.text import Text
from nachweis.sheet.values import Value


def _read_check_name(text: Scalar) -> str:
    if fold(text) not in (names := REGISTRY.names()):
        hint = did_you_mean(text, names) or "; `nachweis checks` lists them"
        raise ValueError(f"unknown check {quoted(text)}{hint}")
    return fold(text)


CheckName = Annotated[
    str, scalar(_read_check_name, {"type": "string", "examples": ["bending", "shear.limit"]})
]


class Member(Model):
    kind: ClassVar[Text]
    """What the report calls this type of member."""
    subjects: ClassVar[tuple[type, ...]]
    """What it puts up for checking, from which the list of checks knows where each applies."""
    modes: ClassVar[tuple[Mode, ...]]
    """The ways in which it can fail. Its calculation checks, excludes or leaves open every one."""

    id: Id
    type: Line
    title: Line = ""
    note: Paragraphs = ""
    pictures: Pictures = Field(default_factory=list)
    detail: Annotated[Detail, one_of(Detail)] | None = Field(None, description="Of its pages in a report")
    checks: OneOrMore[CheckName] | None = Field(None, description="Only these checks or families of checks")
    waive: dict[str, Reference] = Field(
        default_factory=dict, description="Checks that allow an exception, each with your reason"
    )
    proved_elsewhere: dict[str, Reference] = Field(
        default_factory=dict, description="Open failure modes or checks, each with where you have proved it"
    )
    confirmed: OneOrMore[Line] = Field(
        default_factory=list, description="Keys whose unusual values are meant"
    )
    stated: StatedFigures = Field(default_factory=dict, description="The old calculation's figures")
    found: FoundKeys | None = Field(None, description="What a survey has measured")

    _doubts: Sequence[Doubt] = ()

    @property
    def doubts(self) -> Sequence[Doubt]:
        return self._doubts

    def with_doubts(self, doubts: Sequence[Doubt]) -> Self:
        """They are found once, so that a search which raises the loads adds none."""
        member = self.model_copy()
        member._doubts = doubts
        return member

    @property
    def is_one_metre_wide(self) -> bool:
        """Of a type that need not be."""
        return False

    @abstractmethod
    def rule_book(self, books: Callable[[str], RuleBook], override: str | None) -> RuleBook:
        """`override` is the edition under which the project is being rerun."""

    @abstractmethod
    def calculate(self, sheet: Sheet, context: Context) -> None: ...

    @classmethod
    def all_subjects(cls) -> tuple[object, ...]:
        return (*cls.subjects, Doubt)

    def survey(self, sheet: Sheet, found: FoundKeys) -> None:
        """Tell the sheet which inputs the survey changes."""
        raise RefusalError("found", f"a {self.type} has nothing that a survey could change")

    def proofs(self) -> Mapping[str, Scalar]:
        """Where the author has proved a mode or a check, by its name."""
        return self.proved_elsewhere

    def idle_keys(self) -> Iterable[str]:
        """Those that can change nothing on this member, whether the file gives them or not."""
        return ()

    def without_comparisons(self) -> Self:
        """For trials, under which a stated value may not exist."""
        return self.model_copy(update={"stated": {}})

    def listed_loads(self) -> list[LoadKeys]:
        return getattr(self, "loads", None) or []

    def has_live_load(self) -> bool:
        return any(load.is_live for load in self.listed_loads())

    def live_area_load(self) -> float | None:
        """The sum of its own live loads, if all of them cover it evenly."""
        live = [load for load in self.listed_loads() if load.is_live]
        even = [size for load in live if (size := load.even_area) is not None]
        if not live or len(even) < len(live):
            return None
        if len(live) > 1 and any(load.width for load in live):
            # On a beam they may be the floors of its two sides, which do not add up.
            return even[0] if len(set(even)) == 1 else None
        return sum(even)

    def with_live_load(self, factor: float) -> Self:
        return self.with_loads_scaled([load for load in self.listed_loads() if load.is_live], factor)

    def with_loads_scaled(self, raised: Collection[LoadEntry], factor: float) -> Self:
        chosen = set(map(id, raised))
        loads = [load.scaled(factor) if id(load) in chosen else load for load in self.listed_loads()]
        return self.model_copy(update={"loads": loads}) if chosen else self

    def can_recover(self, record: Record) -> bool:
        """Whether more load can cure a failure, as it closes the cracks of a bent column."""
        return any(value.symbol.letter == "M" for value in record.values.values())

    def has_hidden_jumps(self) -> bool:
        """Whether a stress can jump with the load although no step decides otherwise."""
        return False

    def sources(self) -> list[Scalar]:
        """The supports whose reactions this member takes."""
        return []

    def joints(self) -> list[tuple[Scalar, Scalar | None]]:
        """The columns below and above each of its rigid joints."""
        return []

    def targets(self) -> list[Scalar]:
        """The members to which it hands moments."""
        return [column for joint in self.joints() for column in joint if column]


class ConcreteMember(Member, MaterialKeys):
    key_rule: ClassVar[str] = "bending"
    """An edition covers this type of member if it has this rule."""
    material_keys: ClassVar[Collection[str]] = MaterialKeys.model_fields.keys()
    """Those that this type has a use for."""

    def rule_book(self, books: Callable[[str], RuleBook], override: str | None) -> RuleBook:
        if override and self.key_rule in books(override):
            return books(override)
        if self.code is None:
            raise RefusalError(
                "code", f"is missing: write code: {' or '.join(EDITIONS)} at the top of the file"
            )
        if self.key_rule not in (book := books(self.code)):
            raise RefusalError(
                "code", f"{book.name} has no rules for a {self.type}; set code: {EDITIONS[0]} on this member"
            )
        return book

    @classmethod
    def all_subjects(cls) -> tuple[object, ...]:
        return (*super().all_subjects(), SurveyedConcrete)

    def survey(self, sheet: Sheet, found: FoundKeys) -> None:
        survey_steel(sheet, found, self)
        survey_concrete(sheet, found, self.materials)

    def declare_materials(self, sheet: Sheet) -> None:
        sheet.heading(headings.MATERIALS)
        declare_materials(sheet, self.materials)
        if self.service != "static":
            sheet.verify(Vibration(self.impact_included))

    def weight_per_volume(self, sheet: Sheet) -> Value | None:
        return self.declare_unit_weight(sheet)

    def declare_unit_weight(self, sheet: Sheet) -> Value:
        if known := sheet.record.values.get(sym.gamma.name):
            return known
        if self.unit_weight:
            return sheet.root.given(sym.gamma, self.unit_weight)
        return sheet.root.rule(sym.gamma, "unit_weight")

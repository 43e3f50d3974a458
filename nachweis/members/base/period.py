"""What members of steel, timber and masonry share: their rule book, and stresses that the file has to name."""

from collections.abc import Callable
from typing import Annotated, ClassVar, NamedTuple, Self

from pydantic import Field, model_validator

from nachweis.codes.books import PERIOD, rule_book
from nachweis.concrete.symbols import gamma
from nachweis.keys.fields import Reference, UnitWeight, as_scalar
from nachweis.keys.model import Model
from nachweis.keys.nodes import fold, not_one_of
from nachweis.keys.weights import Material
from nachweis.members.base.limits import NOT_GIVEN
from nachweis.members.base.member import Member
from nachweis.sheet.errors import RefusalError
from nachweis.sheet.registry import STRESSES, check
from nachweis.sheet.rules import STATICS, RuleBook, principle
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.symbols import Symbol, symbol
from nachweis.sheet.text import Text
from nachweis.sheet.units import UNIT_WEIGHT
from nachweis.sheet.values import Quantity, Value
from nachweis.sheet.verdicts import Finding, at_most, missing

ALLOWABLE = principle("zul. Spannung", "allowable stress")
SIGMA = symbol("sigma", "kg/cm2", "Randspannung", "Edge stress")
SIGMA_ZUL = symbol("sigma_zul", "kg/cm2", "Zulässige Spannung", "Allowable stress")
BEARING_STRESS = symbol("sigma_A", "kg/cm2", "Auflagerpressung", "Bearing stress")
BEARING_ZUL = symbol("sigma_A_zul", "kg/cm2", "Zulässige Auflagerpressung", "Allowable bearing stress")
_OWN_FIGURES = Text(
    "Zulässige Spannungen nach Angabe des Aufstellers", "Allowable stresses as the author gives them"
)


class AllowableKeys(Model):
    """A figure outranks the table's."""

    family: ClassVar[str]
    chief: ClassVar[str]
    """The key that a single figure stands for."""

    table: Reference | None = Field(None, description="By its state and year, such as Saxony 1911")

    @classmethod
    def from_shorthand(cls, node: object) -> object:
        return {"table" if as_scalar(node).strip()[:1].isalpha() else cls.chief: node}

    @model_validator(mode="after")
    def _names_a_table(self) -> Self:
        keys = (key.split(".") for key in rule_book(PERIOD).rules)
        names = [key[1] for key in keys if key[0] == self.family and key[2:] == [self.chief]]
        if self.table and fold(self.table) not in names:
            raise RefusalError(self.table.origin, not_one_of(self.table, "table", names))
        return self

    def key_of(self, name: str) -> str | None:
        key = f"{self.family}.{fold(self.table)}.{name}" if self.table else None
        return key if key and key in rule_book(PERIOD) else None

    def declare(self, sheet: Sheet, sign: Symbol, name: str, *, in_table: str = "") -> Value | None:
        given: Quantity | None = getattr(self, name)
        key = self.key_of(in_table or name)
        return sheet.given(sign, given) if given else sheet.rule(sign, key) if key else None

    def describe(self, sheet: Sheet, material: Text) -> None:
        rule = sheet.cite(key) if (key := self.key_of(self.chief)) else None
        words = rule.title + " (" + rule.clause + ")" if rule else _OWN_FIGURES
        sheet.state(material, words)
        sheet.record.materials.append(material + ": " + words)


class PeriodMember(Member):
    def rule_book(self, books: Callable[[str], RuleBook], override: str | None) -> RuleBook:
        return books(PERIOD)


class WeighedMember(PeriodMember):
    """No source gives a weight that could be the default."""

    unit_weight: UnitWeight | None = None
    material: Annotated[Material | None, Field(description="From the table of weights")] = None

    @model_validator(mode="after")
    def _has_one_weight(self) -> Self:
        if self.material:
            self.forbid("the material has its weight", "unit_weight")
            if self.material.dimension != UNIT_WEIGHT:
                raise RefusalError(
                    "material", f"{self.material.key} is a whole layer; name one with a weight per volume"
                )
        return self

    def weight_per_volume(self, sheet: Sheet) -> Value | None:
        if self.material:
            return sheet.rule(
                gamma.renamed("gamma", gamma.meaning + " " + self.material.title), self.material
            )
        if self.unit_weight:
            return sheet.given(gamma, self.unit_weight)
        sheet.verify(UnknownWeight())
        return None


class UnknownWeight(NamedTuple):
    key: str = "unit_weight"


@check("scope.weight", UnknownWeight, STATICS, "Eigengewicht", "Self weight", guards=STRESSES)
def unknown_weight(sheet: Sheet, weight: UnknownWeight) -> Finding:
    return missing(weight.key, Text("Das Eigengewicht fehlt in den Lasten", "The loads lack the self weight"))


def within(value: Value, limit: Value | None, key: str) -> Finding:
    return at_most(value, limit) if limit else missing(key, NOT_GIVEN)

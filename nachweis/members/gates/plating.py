"""The member type `plating`: the stresses at one point of a gate's skin."""

from collections.abc import Callable
from typing import Annotated, Self

from pydantic import BeforeValidator, Field, model_validator

from nachweis.codes.books import GATE_METHOD
from nachweis.gates import principal
from nachweis.gates.principal import PlatingPoint, Rivets, principal_stresses
from nachweis.keys.fields import Length, Strength, Stress, also
from nachweis.keys.model import Model
from nachweis.members.base.context import Context
from nachweis.members.base.member import Member
from nachweis.members.gates.modes import PLATE_BUCKLING, PLATE_STRESS
from nachweis.members.gates.mohr_sketch import add_mohr_figure
from nachweis.sheet.blocks import Role, Topic
from nachweis.sheet.errors import RefusalError
from nachweis.sheet.expression import total
from nachweis.sheet.rules import STATICS, RuleBook
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.symbols import Symbol
from nachweis.sheet.text import Text
from nachweis.sheet.values import Quantity, Value

_ONE_POINT = Text(
    "Ein Punkt hat keine Ausdehnung; das Blechfeld, in dem er liegt, ist damit nicht nachgewiesen",
    "A point has no extent; this does not verify the panel that it lies in",
)
_WHOLE = "\0whole"
"""The name of the only part where the file gives a single value."""


StressParts = Annotated[
    dict[str, Stress],
    Field(min_length=1, max_length=50, description="One value or named parts; tension is positive"),
    BeforeValidator(lambda node: node if isinstance(node, dict) else {_WHOLE: node}),
    also({"type": "string"}),
]


class RivetKeys(Model):
    pitch: Length
    diameter: Length = Field(description="Of the hole")

    @model_validator(mode="after")
    def _leaves_plate(self) -> Self:
        if self.diameter.value >= self.pitch.value:
            raise RefusalError("diameter", "the holes must be smaller than their pitch")
        return self

    def declare(self, sheet: Sheet) -> Rivets:
        return Rivets(sheet.given(principal.PITCH, self.pitch), sheet.given(principal.HOLE, self.diameter))


class GateMember(Member):
    allowable: Strength | None = Field(None, description="Eggenschwyler names 1400 kg/cm2 for mild steel")

    def rule_book(self, books: Callable[[str], RuleBook], override: str | None) -> RuleBook:
        return books(GATE_METHOD)


class Plating(GateMember):
    kind = Text("Blechhaut", "Plating")
    subjects = (PlatingPoint,)
    modes = (PLATE_STRESS, PLATE_BUCKLING)

    sigma_x: StressParts
    sigma_y: StressParts
    tau: StressParts
    rivets: RivetKeys | None = Field(None, description="Holes that weaken the plate under tension")

    def calculate(self, sheet: Sheet, context: Context) -> None:
        sheet.exclude(_ONE_POINT, PLATE_BUCKLING)
        sheet.heading(Topic("Spannungen", "Stresses", Role.GIVEN))
        sigma_x = _sum_of_parts(sheet, principal.SIGMA_X, self.sigma_x)
        sigma_y = _sum_of_parts(sheet, principal.SIGMA_Y, self.sigma_y)
        tau = _sum_of_parts(sheet, principal.TAU, self.tau)
        sheet.heading(Text("Hauptspannungen", "Principal stresses"))
        stress = principal_stresses(sheet, sigma_x, sigma_y, tau)
        add_mohr_figure(sheet, stress)
        sheet.heading(Text("Nachweis", "Check"))
        if self.rivets is None:
            sheet.state(Text("Nietlöcher", "Rivet holes"), Text("keine angegeben", "none given"))
        rivets = self.rivets.declare(sheet) if self.rivets else None
        allowable = sheet.given(principal.SIGMA_ZUL, self.allowable) if self.allowable else None
        tension = principal.governing_tension(sheet, stress, rivets)
        sheet.verify(PlatingPoint(tension, principal.governing_compression(sheet, stress), allowable))


def _sum_of_parts(sheet: Sheet, symbol: Symbol, parts: dict[str, Quantity]) -> Value:
    if _WHOLE in parts:
        return sheet.given(symbol, parts[_WHOLE])
    values = [
        sheet.given(symbol.variant(number, Text("Anteil ", "Part ") + name), quantity)
        for number, (name, quantity) in enumerate(parts.items(), 1)
    ]
    return sheet.step(symbol, total(values), STATICS)

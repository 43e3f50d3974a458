"""The member type `stiffened_panel`: a plate on parallel stiffeners under water pressure."""

from collections.abc import Sequence
from typing import Annotated, Literal, NamedTuple, Self

from pydantic import Field, model_validator

from nachweis.gates.box import E_OVER_G
from nachweis.gates.panel import StiffenerFlange, check_panel
from nachweis.gates.panel_loads import Y
from nachweis.gates.principal import SIGMA_ZUL, PlatingPoint
from nachweis.gates.second_order import DeflectedStiffener, check_second_order
from nachweis.gates.skin import MEMBRANE, PRESSURE, SHEAR, LocalLoad
from nachweis.keys.fields import Length, Strength, Stress, one_of
from nachweis.members.base.context import Context
from nachweis.members.base.modes import NO_METHOD
from nachweis.members.base.survey import FoundKeys, survey_plates
from nachweis.members.gates.buckling import BucklingPlate, PlateSafety, verify_buckling
from nachweis.members.gates.modes import (
    FLANGE_BUCKLING,
    PLATE_BUCKLING,
    PLATE_STRESS,
    RIVETS,
    STIFFENER,
    exclude_flange_buckling,
)
from nachweis.members.gates.panel_sketches import add_along_stiffener
from nachweis.members.gates.plating import GateMember
from nachweis.members.gates.results import state_extremes
from nachweis.members.gates.stiffener_keys import StiffenerKeys
from nachweis.sheet.blocks import Role, Topic
from nachweis.sheet.expression import ZERO, Expr
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.symbols import symbol
from nachweis.sheet.text import Text
from nachweis.sheet.values import Value
from nachweis.statics.pressures import GAMMA_W

WaterSide = Literal["plate", "stiffeners"]

_SPAN = symbol("l", "m", "Stützweite der Versteifungen", "Span of the stiffeners")
_THICKNESS = symbol("d", "cm", "Blechdicke", "Thickness of the plate")
_HEAD = symbol("h", "m", "Überdruckhöhe", "Net head")


class _Uniform(NamedTuple):
    """All stiffeners are alike, so one stands for them."""

    load: LocalLoad
    fields: Sequence[Sequence[Value]] = ((),)
    edges: Sequence[float] = ()

    def lines(self) -> tuple[list[float], list[float]]:
        return [0.0], [0.0]

    def load_at(self, sheet: Sheet, field: int, across: float, xi: Value) -> tuple[Value, LocalLoad]:
        return sheet.scratch().solved(Y, across, Y.meaning, ()), self.load


class StiffenedPanel(GateMember):
    kind = Text("Versteiftes Blechfeld", "Stiffened panel")
    subjects = (PlatingPoint, StiffenerFlange, BucklingPlate, DeflectedStiffener)
    modes = (
        PLATE_STRESS,
        STIFFENER.by("stiffener.second_order"),
        FLANGE_BUCKLING.by(),
        PLATE_BUCKLING,
        RIVETS,
    )

    span: Length = Field(description="Of the stiffeners, between the frames")
    thickness: Length
    stiffeners: StiffenerKeys
    head: Length | None = Field(None, description="Net, as a column of water")
    pressure: Strength | None = Field(None, description="Net, instead of the head")
    water_side: Annotated[WaterSide, one_of(WaterSide)] = Field(description="Where the higher pressure acts")
    sigma_x: Stress | None = Field(
        None, description="Along the stiffeners, from the structure; tension is positive"
    )
    tau: Stress | None = Field(None, description="From the structure")
    safety: PlateSafety | None = None

    @model_validator(mode="after")
    def _has_one_load(self) -> Self:
        self.require_one_of("head", "pressure")
        return self

    def survey(self, sheet: Sheet, found: FoundKeys) -> None:
        survey_plates(sheet, found, {"": self.thickness})
        if measured := sheet.record.surveyed.get(self.thickness):

            def on_less_plate(designed: Value) -> Expr:
                """The structure's force stays the same."""
                drawn = sheet.record.values[_THICKNESS.variant("0").name]
                return designed * drawn / measured(drawn)

            sheet.record.surveyed |= dict.fromkeys(filter(None, (self.sigma_x, self.tau)), on_less_plate)

    def calculate(self, sheet: Sheet, context: Context) -> None:
        sheet.heading(Topic("System und Belastung", "System and load", Role.GIVEN))
        span, d = sheet.given(_SPAN, self.span), sheet.given(_THICKNESS, self.thickness)
        if self.head:
            pressure = sheet.step(
                PRESSURE, sheet.rule(GAMMA_W, "water") * sheet.given(_HEAD, self.head), "water.load"
            )
        else:
            assert self.pressure is not None, "one of the two is required"
            pressure = sheet.given(PRESSURE, self.pressure)
        sigma = sheet.given(MEMBRANE, self.sigma_x) if self.sigma_x else ZERO
        tau = sheet.given(SHEAR, self.tau) if self.tau else ZERO
        allowable = sheet.given(SIGMA_ZUL, self.allowable) if self.allowable else None
        sheet.heading(Text("Versteifung und Blech", "Stiffener and plate"))
        is_pressed_on, e_over_g = self.water_side == "plate", sheet.rule(E_OVER_G, "steel.modular_ratio")
        skin = self.stiffeners.declare(sheet, d, span, e_over_g, is_pressed_on=is_pressed_on)
        signed = pressure if is_pressed_on else -pressure
        panel = check_panel(sheet, skin, _Uniform(LocalLoad(signed, signed, sigma, tau)), allowable)
        add_along_stiffener(sheet, panel, allowable)
        state_extremes(sheet, [panel])
        if is_pressed_on:
            exclude_flange_buckling(sheet)
        check_second_order(sheet, panel, allowable)
        verify_buckling(sheet, skin, panel.loading, self.safety)
        sheet.leave_open(RIVETS, NO_METHOD)

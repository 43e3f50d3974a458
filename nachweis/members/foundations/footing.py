"""The member type `footing`: a stiff rectangular base under a column, or a strip of one under a wall."""

from collections.abc import Iterator
from functools import partial

from nachweis.keys.loads import sources_of
from nachweis.keys.nodes import Scalar
from nachweis.members.base import headings, strip
from nachweis.members.base.actions import ONLY_SUPPORT, Reaction
from nachweis.members.base.arriving import arrivals
from nachweis.members.base.axial_loads import AxialLoads
from nachweis.members.base.context import Context
from nachweis.members.base.joints import LocalBearing
from nachweis.members.base.modes import DETAILING, FROM_ABOVE, THRUST_FROM_ABOVE
from nachweis.members.base.open_joint import OpenJoint
from nachweis.members.base.pressure_sketch import footing_sketch
from nachweis.members.base.receiving import account_for_actions, carries_all
from nachweis.members.base.standing import Level, OwnMoments, verify_levels
from nachweis.members.foundations import modes, stability
from nachweis.members.foundations.footing_body import Body, PlainBody
from nachweis.members.foundations.footing_keys import FootingKeys
from nachweis.members.foundations.stability import Overturning, Sliding, Uplift
from nachweis.sheet.errors import RefusalError
from nachweis.sheet.expression import ZERO, exceeds, magnitude
from nachweis.sheet.modes import State
from nachweis.sheet.rules import STATICS
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.symbols import symbol
from nachweis.sheet.text import Text
from nachweis.sheet.values import Value
from nachweis.statics import base_pressure as base

_DEPTH = symbol("d", "m", "Fundamenthöhe", "Depth of the footing")
_AMPLE = 3
"""The safety that a base has against overturning while all of it is pressed."""
_UNSIZED = Text("Die Einwirkung von oben ist nicht bekannt", "What arrives from above is not known")
_NO_DEPTH = Text("Die waagerechte Kraft wirkt über die Höhe", "The horizontal force acts over the depth")


class Footing(FootingKeys):
    kind = Text("Fundament", "Footing")
    subjects = (*stability.SUBJECTS, Uplift, PlainBody, LocalBearing, *strip.SUBJECTS)
    modes = (
        modes.SOIL_PRESSURE,
        modes.OPEN_JOINT,
        modes.OVERTURNING,
        modes.SLIDING,
        modes.LIFTING,
        modes.BODY,
        DETAILING,
        *FROM_ABOVE,
    )

    def idle_keys(self) -> Iterator[str]:
        yield "exposure"
        if not self.bottom:
            yield from ("steel", "stress_column", "hooks")

    def sources(self) -> list[Scalar]:
        return sources_of(self.loads)

    def calculate(self, sheet: Sheet, context: Context) -> None:
        sheet.heading(headings.SYSTEM)
        a, b = sheet.given(base.LENGTH, self.length), sheet.given(base.WIDTH, self.width)
        d = sheet.given(_DEPTH, self.depth) if self.depth else None
        allowable = sheet.given(base.ALLOWABLE, self.allowable) if self.allowable else None
        sheet.heading(headings.LOADS)
        weight = self.declare_unit_weight(sheet) * a * b * d if d and self.self_weight else None
        loads = AxialLoads(sheet, context, weight, self.loads, b if self.wall else None)
        if not (loads.dead.value or loads.live.value or loads.relief):
            raise RefusalError("loads", "the loads do not press the footing onto the soil")
        own = OwnMoments.declare(sheet, self.M, self.M_across)
        N = sheet.step(base.N, loads.dead + loads.live, STATICS)
        levels = [
            Level(state, d or ZERO, bears_weight=True) for state in arrivals(N, loads, d.value if d else 0.0)
        ]

        holding, pull = loads.pressing_and_pulling()

        def verify(place: Sheet, level: Level, force: Value) -> None:
            place.heading(Text("Bodenpressung und Standsicherheit", "Soil pressure and stability"))
            M, across = level.moments(place, own)
            pressure = base.base_pressure(place, force, M, a, b, allowable, M_across=across)
            if force.value > 0:
                caption = Text("Fundament und Bodenpressung", "Footing and soil pressure")
                place.figure(caption, partial(footing_sketch, pressure, d))
            place.verify(pressure)
            place.verify(OpenJoint(pressure, self.open_joint))
            if tipping := [
                (moment, side) for moment, side in ((M, a), (across, b)) if moment and moment.value
            ]:
                moment, side = max(tipping, key=lambda pair: abs(pair[0].value) / pair[1].value)
                held = holding if exceeds(holding.value, force.value) else force
                tips = magnitude(moment) + (ZERO if held is force else (held - force) * side / 2)
                is_ample = pressure.least and held.value * side.value / 2 >= _AMPLE * tips.value
                if not is_ample or (self.safety and self.safety.overturning):
                    place.verify(Overturning(held * side / 2, tips, self.safety))
            if H := level.thrust(place):
                place.verify(Sliding(force, H, self.base_friction, self.safety))

        verify_levels(sheet, levels, N, verify, ["soil", "stability"])
        if pull.value and (holding.value < _AMPLE * pull.value or (self.safety and self.safety.uplift)):
            sheet.verify(Uplift(holding, pull, self.safety))
        self._account(sheet, context, has_depth=d is not None)
        Body(self, (a, b, d), loads, own).verify(sheet, levels)
        context.deliver({ONLY_SUPPORT: Reaction(loads.dead, loads.live)}, loads.own, grounded=self.count)

    @staticmethod
    def _account(sheet: Sheet, context: Context, *, has_depth: bool) -> None:
        account_for_actions(sheet, context, carries_all)
        sheet.exclude(modes.ALL_PRESSED, modes.OPEN_JOINT, modes.OVERTURNING)
        sheet.exclude(Text("Es wirkt keine waagerechte Kraft", "No horizontal force acts"), modes.SLIDING)
        sheet.exclude(
            Text(
                "Die ständige Last ist mindestens dreimal so groß wie jeder Zug",
                "The dead load is at least three times any pull",
            ),
            modes.LIFTING,
        )
        unsized = {
            transfer.component for transfer in context.transfers if transfer.state is not State.CHECKED
        }
        if unsized:
            for mode in (modes.SOIL_PRESSURE, modes.OPEN_JOINT, modes.OVERTURNING):
                sheet.leave_open(mode, _UNSIZED)
        if THRUST_FROM_ABOVE in unsized:
            sheet.leave_open(modes.SLIDING, _UNSIZED)
        elif not has_depth and any(transfer.component is THRUST_FROM_ABOVE for transfer in context.transfers):
            sheet.leave_open(THRUST_FROM_ABOVE, _NO_DEPTH, "depth")

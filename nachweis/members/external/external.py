"""The member type `external`: it takes loads and hands them on, and checks nothing."""

from collections.abc import Mapping
from functools import partial

from pydantic import Field

from nachweis.concrete import symbols as concrete
from nachweis.concrete.slab_detailing import STRIP
from nachweis.keys.fields import Reference, Truth
from nachweis.keys.nodes import Scalar
from nachweis.keys.sections import Rectangle
from nachweis.members.base import headings
from nachweis.members.base.actions import ONLY_SUPPORT, Reaction
from nachweis.members.base.axial import FOOTPRINT
from nachweis.members.base.axial_loads import AxialLoads
from nachweis.members.base.context import Context
from nachweis.members.base.modes import FROM_ABOVE, PULL_FROM_ABOVE, UPLIFT
from nachweis.members.base.period import PeriodMember
from nachweis.members.base.receiving import account_for_actions, account_for_pull
from nachweis.members.base.scope import OutOfScope
from nachweis.members.base.span.forces import SYSTEM_AND_LOADS, print_stations, solve_cases
from nachweis.members.base.span.keys import SystemKeys
from nachweis.members.base.span.layout import (
    build_system,
    declare_places,
    spans_between_centres,
    state_fixity,
)
from nachweis.members.base.span.loads import SpanLoads
from nachweis.members.base.span.placed_loads import Carrier
from nachweis.members.base.span.reactions import PassedOn, extreme_reactions
from nachweis.members.base.span.sketches import system_sketch
from nachweis.members.base.uplift import LiftingSupport
from nachweis.sheet.modes import mode
from nachweis.sheet.rules import GEOMETRY
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.text import Text
from nachweis.sheet.values import Value

_PROOF = mode("external.proof", "Nachweis des Bauteils", "Proof of the member")
_NOT_NAMED = Text(
    "Der Nachweis steht anderswo und ist nicht benannt", "Its proof stands elsewhere and is not named"
)
_NO_SUPPORTS = Text("Das Bauteil hat nur ein Auflager", "The member has only one support")
_NO_WEIGHT = Text("nur, soweit es unter den Lasten steht", "only as far as the loads list it")


class External(SystemKeys, PeriodMember):
    kind = Text("Anderweitig nachgewiesenes Bauteil", "Member proved elsewhere")
    subjects = (LiftingSupport, OutOfScope)
    modes = (_PROOF, UPLIFT, *FROM_ABOVE, PULL_FROM_ABOVE)

    proof: Reference | None = Field(None, description="Where it is proved, such as Anlage 3")
    per_metre: Truth = Field(False, description="It is one metre of a floor or a wall")
    seat: Rectangle | None = Field(None, description="The face on which it rests")

    def require_system(self) -> None:
        self.forbid("list its weight among its loads", "self_weight")
        self.forbid(
            "give the spans between the centres of its supports, and its seat", "clear_span", "bearing"
        )
        if self.spans or self.cantilevers:
            self.require("a system needs its loads", "loads")
            super().require_system()
        else:
            self.forbid("it needs spans", "fixed_ends", "hinges", "anchored", "stations")

    @property
    def is_one_metre_wide(self) -> bool:
        return self.per_metre

    def proofs(self) -> Mapping[str, Scalar]:
        return {**({_PROOF.name: self.proof} if self.proof else {}), **self.proved_elsewhere}

    def calculate(self, sheet: Sheet, context: Context) -> None:
        sheet.heading(headings.SYSTEM)
        sheet.state(Text("Eigengewicht", "Self weight"), _NO_WEIGHT)
        strip = sheet.rule(concrete.b, STRIP) if self.per_metre else None
        seat = (
            (sheet.given(FOOTPRINT[0], self.seat.depth), sheet.given(FOOTPRINT[1], self.seat.width))
            if self.seat
            else None
        )
        if self.spans or self.cantilevers:
            self._hand_on_as_beam(sheet, context, strip, seat)
        else:
            sheet.heading(headings.LOADS)
            loads = AxialLoads(sheet, context, None, self.loads, strip)
            self._account_for_what_arrives(sheet, context)
            sheet.exclude(_NO_SUPPORTS, UPLIFT)
            reaction = Reaction(
                loads.dead,
                loads.live,
                strip,
                relief=loads.relief,
                footprint=seat,
                held_pull=loads.declare_held_pull(),
            )
            context.deliver({ONLY_SUPPORT: reaction}, loads.own)
        sheet.heading(_PROOF.title)
        sheet.leave_open(_PROOF, _NOT_NAMED, "proof")

    @staticmethod
    def _account_for_what_arrives(sheet: Sheet, context: Context) -> None:
        account_for_actions(sheet, context)
        account_for_pull(sheet, context, is_outweighed=True)

    def _hand_on_as_beam(
        self, sheet: Sheet, context: Context, strip: Value | None, seat: tuple[Value, Value] | None
    ) -> None:
        places = declare_places(sheet, self)
        system = build_system(sheet, self, places, spans_between_centres(places, self, GEOMETRY))
        state_fixity(system)
        sheet.heading(headings.LOADS)
        table = SpanLoads(system, context, Carrier(strip))
        table.add_all(self.loads)
        loads = table.close()
        self._account_for_what_arrives(sheet, context)
        sheet.figure(SYSTEM_AND_LOADS, partial(system_sketch, system, loads))
        forces = solve_cases(system, loads)
        passed = PassedOn(forces, None, extreme_reactions(forces, self.anchored))
        print_stations(forces, self.stations)
        sheet.heading(headings.PASSED_ON)
        no_flange, is_carried = dict.fromkeys(system.fields, 0.0), context.is_carried(self.id)
        reactions = {
            place.place.tag: passed.reaction(support, strip, no_flange, is_carried=is_carried)._replace(
                footprint=seat
            )
            for support, place in enumerate(system.supports)
        }
        context.deliver(reactions, table.own)

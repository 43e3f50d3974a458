"""The member type `masonry`: a pier, or a length of wall."""

from collections.abc import Iterator
from functools import partial
from typing import Annotated

from pydantic import Field

from nachweis.concrete import symbols as sym
from nachweis.keys.fields import Length, Moment, Truth, also
from nachweis.keys.loads import MOST_LOADS
from nachweis.keys.sections import Rectangle
from nachweis.members.base import headings
from nachweis.members.base.axial import FootState, PlainMember
from nachweis.members.base.column_sketch import column_sketch
from nachweis.members.base.context import Context
from nachweis.members.base.joints import SlidingJoint
from nachweis.members.base.modes import BUCKLING, COMPRESSION, FROM_ABOVE, NO_SHEAR, PULL_FROM_ABOVE, SHEAR
from nachweis.members.base.open_joint import OpenShare
from nachweis.members.base.period import BEARING_ZUL, SIGMA_ZUL, UnknownWeight, WeighedMember
from nachweis.members.base.pressure_sketch import footing_sketch
from nachweis.members.base.receiving import account_for_actions, carries_all
from nachweis.members.base.scope import OutOfScope
from nachweis.members.base.standing import Level, OwnMoments, verify_levels
from nachweis.members.base.survey import FoundKeys, survey_rectangle
from nachweis.members.masonry import stresses
from nachweis.members.masonry.seats import (
    MasonryLoad,
    eccentric_loads,
    placements,
    spreads_over,
    verify_seats,
)
from nachweis.sheet.expression import ZERO, exceeds, magnitude, minimum
from nachweis.sheet.rules import GEOMETRY
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.text import Text
from nachweis.sheet.values import Value
from nachweis.statics.base_pressure import base_pressure

_HELD = Text(
    "nach Angabe des Aufstellers von einer Decke gehalten; das Moment der Ausmitten klingt zum Fuß hin ab",
    "held by a floor, as the author states; the moment of the eccentric loads dies out towards the foot",
)
_ONE_FACE = Text("Der Verlust liegt ganz an einer Seite", "The loss lies all at one face")
_FREE = Text(
    "nicht gehalten: Die Knicklänge ist die doppelte Höhe",
    "not held: the buckling length is twice the height",
)
_TOO_LOW = Text(
    "Eine Einzellast verteilt sich bis zum Fuß nicht auf die ganze Breite, wird aber so weitergegeben",
    "A force does not spread over the whole width by the foot, but is passed on so; give the width that it reaches",
)
_ASSUMED = Text(
    "seitlich gehalten angesetzt (Voreinstellung); die Momente wirken bis zum Fuß",
    "taken as held sideways (the default); the moments act down to the foot",
)


class Masonry(WeighedMember, PlainMember):
    kind = Text("Mauerwerk", "Masonry")
    subjects = (*stresses.SUBJECTS, stresses.Seat, SlidingJoint, UnknownWeight, OutOfScope)
    modes = (COMPRESSION, SHEAR, BUCKLING.by("stability.slenderness"), *FROM_ABOVE, PULL_FROM_ABOVE)

    height: Length
    section: Annotated[Rectangle, also({"type": "string"})] = Field(
        description="Its depth lies along the beams that rest on it"
    )
    wall: Truth = Field(
        False, description="Its width is a length of a wall, on which line loads and floors act"
    )
    loads: Annotated[list[MasonryLoad], Field(max_length=MOST_LOADS)] | None = None  # type: ignore[assignment]
    allowable: stresses.Stresses | None = None
    open_joint: OpenShare = None
    M: Moment | None = Field(None, description="Across the depth")
    M_across: Moment | None = Field(None, description="Across the width")

    def idle_keys(self) -> Iterator[str]:
        if self.P or not self.self_weight:
            yield from ("unit_weight", "material")

    def has_use_for_a_held_head(self) -> bool:
        return True

    def survey(self, sheet: Sheet, found: FoundKeys) -> None:
        found.admit("section")
        survey_rectangle(sheet, found, self.section)

    def calculate(self, sheet: Sheet, context: Context) -> None:
        sheet.heading(headings.MATERIALS)
        limits = self.allowable or stresses.MasonryStresses.blank()
        limits.describe(sheet, stresses.MASONRY)
        allowable = limits.declare(sheet, SIGMA_ZUL, "compression")
        under_seats = limits.declare(sheet, BEARING_ZUL, "bearing") or allowable
        sheet.heading(headings.SYSTEM)
        height, b, d = (
            sheet.given(sym.h_s, self.height),
            sheet.given(sym.b, self.section.width),
            sheet.given(sym.d, self.section.depth),
        )
        is_free = "held_at_head" in self.origins and not self.held_at_head
        sheet.state(Text("Kopf", "Head"), _HELD if self.held_at_head else _FREE if is_free else _ASSUMED)
        ratio = sheet.step(
            sym.slenderness,
            (2 * height if is_free else height) / (d if self.wall else minimum(b, d)),
            GEOMETRY,
        )

        sheet.heading(headings.LOADS)
        whole_b, whole_d = (sheet.record.values.get(f"{side.name}_0", side) for side in (b, d))
        wall = whole_b if self.wall else None
        P, loads = self.declare_force(sheet, context, whole_b * whole_d * height, wall)
        own = OwnMoments.declare(sheet, self.M, self.M_across)
        own = OwnMoments(
            _with_decay(sheet, own.M, P, (whole_d, d), "d"),
            own.across if self.wall else _with_decay(sheet, own.across, P, (whole_b, b), "b"),
        )
        eccentric = eccentric_loads(sheet, loads, self.loads or [], (whole_d, whole_b)) if loads else []
        sheet.figure(Text("System und Last", "System and load"), lambda: column_sketch(height, P, own.M))
        account_for_actions(sheet, context, carries_all)

        def verify(place: Sheet, level: Level, force: Value) -> None:
            place.heading(
                Text("Fuge am Fuß", "Joint at the foot")
                if level.bears_weight
                else Text("Fuge am Kopf", "Joint at the head")
            )
            M, across = level.moments(place, own)
            pressure = base_pressure(place, force, M, d, b, allowable, stresses.EDGE_STRESSES, across)
            place.figure(Text("Kantenpressung", "Edge stress"), partial(footing_sketch, pressure, None))
            stresses.verify_bed(place, pressure, self.open_joint)
            if H := level.thrust(place):
                place.verify(SlidingJoint(H, force, self.joint_friction))

        centric = self.feet(sheet, P, loads, height)
        feet = (
            centric
            if self.held_at_head
            else [placed for foot in centric for placed in placements(foot, eccentric)]
        )
        heads = [
            placed
            for foot in centric
            for placed in placements(foot._replace(depth=ZERO, bears_weight=False), eccentric)
        ]
        verify_levels(sheet, [*feet, *heads], P, verify, ["compression", "shear"])
        sheet.exclude(NO_SHEAR, SHEAR)
        if loads:
            verify_seats(sheet, loads, (d, b), under_seats)
            has_own_force = self.wall and any(load.point for load in self.listed_loads())
            if context.is_carried(self.id) and not spreads_over(
                loads, b.value, height.value, has_own_force=has_own_force
            ):
                sheet.verify(OutOfScope(_TOO_LOW))
        sheet.heading(BUCKLING.title)
        sheet.verify(stresses.Slenderness(ratio, limits.slenderness))
        self.hand_on(sheet, context, (P, loads), [FootState.of(foot, own) for foot in feet], (d, b), wall)


def _with_decay(
    sheet: Sheet, M: Value | None, P: Value, sides: tuple[Value, Value], mark: str
) -> Value | None:
    """What a survey misses of a side may all be gone from one face."""
    whole, sound = sides
    if not exceeds(whole.value, sound.value):
        return M
    return sheet.step(
        sym.M.variant(mark), magnitude(M or ZERO) + P * (whole - sound) / 2, GEOMETRY, case=_ONE_FACE
    )

"""All keys of a sliding gate, and the limits within which the method holds."""

from itertools import pairwise
from typing import Annotated, Literal, NamedTuple, Self

from pydantic import Field, model_validator

from nachweis.gates.box import LEFT, RIGHT, Side
from nachweis.keys.fields import AreaLoad, Count, Distance, Factor, Length, Share, measure, one_of
from nachweis.keys.nodes import fold, not_one_of
from nachweis.members.gates.bar_keys import EndFrameKeys, FrameKeys
from nachweis.members.gates.box_keys import AssumedKeys, GirderKeys, TankKeys, WallKeys, WaterKeys
from nachweis.members.gates.buckling import PlateSafety
from nachweis.members.gates.plating import GateMember
from nachweis.members.gates.stiffener_keys import StiffenerKeys
from nachweis.sheet import units
from nachweis.sheet.errors import RefusalError
from nachweis.sheet.text import Text
from nachweis.sheet.values import Quantity

StiffenerSide = Literal["above", "below", "inside", "outside"]
StressSize = Annotated[Quantity, measure(units.STRESS, "150 kg/cm2", "not negative")]

_MOST_FIELDS = 60
_LEAST_WEB_DEPTH = 0.95
_WALL_WORDS = {
    LEFT: Text("Oberwasserwand", "high-water wall"),
    RIGHT: Text("Unterwasserwand", "low-water wall"),
}


class PanelKeys(StiffenerKeys):
    side: Annotated[StiffenerSide, one_of(StiffenerSide)] = Field(description="Where the stiffeners stand")
    plate_weight: AreaLoad | None = Field(None, description="Of a floor or deck")
    stiffener_weight: AreaLoad | None = None
    frame_stress: StressSize | None = Field(
        None, description="Vertical, in a wall as a flange of the cross frames"
    )


class GateSafety(PlateSafety):
    buckling: Factor | None = Field(None, description="On the Euler stress of a bar")

    @model_validator(mode="after")
    def _is_a_safety(self) -> Self:
        if self.buckling and self.buckling.value < 1:
            raise RefusalError("buckling", "a safety factor is at least 1")
        return self


class PanelSite(NamedTuple):
    """A solid web, or the wall on `side` above girder `n`."""

    name: str
    title: Text
    n: int
    side: Side | None = None


class GateKeys(GateMember):
    length: Length = Field(description="Between the end frames")
    fields: Count = Field(description="The number of equal fields between the cross frames")
    width: Length = Field(description="Between the mid-planes of the walls")
    girder_depth: Length
    seal_projection: Distance = Field(description="From the wall's mid-plane to the face of the sill seal")
    water: WaterKeys
    sill_friction: Share
    lap_allowance: Factor | None = Field(None, description="On the walls' inertia; the book takes 1.04")
    girders: list[GirderKeys] = Field(min_length=2, max_length=12, description="From the sill up")
    left: WallKeys
    right: WallKeys
    tank: TankKeys | None = Field(None, description="The dry space between two solid girders")
    frames: FrameKeys | None = Field(None, description="Cross frames of the book's layout")
    end_frames: EndFrameKeys | None = Field(None, description="Of the same layout")
    safety: GateSafety | None = None
    assumed: AssumedKeys | None = Field(None, description="Values to take instead of solving them")
    panels: dict[str, PanelKeys] = Field(
        default_factory=dict, description="By name: floor, deck, left_1, right_2"
    )

    @property
    def wall_names(self) -> dict[Side, str]:
        """The calculation has the high water on the left."""
        return {LEFT: self.water.side, RIGHT: "right" if self.water.side == "left" else "left"}

    @property
    def has_the_books_layout(self) -> bool:
        return (
            len(self.girders) == 4 and self.tank is not None and (self.tank.floor, self.tank.deck) == (2, 3)
        )

    def wall_keys(self, side: Side) -> WallKeys:
        return self.left if self.wall_names[side] == "left" else self.right

    def is_dry(self, bay: int) -> bool:
        return self.tank is not None and self.tank.floor <= bay + 1 < self.tank.deck

    def sites(self) -> list[PanelSite]:
        named = {}
        if self.tank:
            named = {
                self.tank.floor: ("floor", Text("Schwimmkastenboden", "tank floor")),
                self.tank.deck: ("deck", Text("Schwimmkastendecke", "tank deck")),
            }
        sites = [
            PanelSite(*named.get(n, (f"web_{n}", Text("Steg {}", "web {}").format(n))), n - 1)
            for n, girder in enumerate(self.girders, 1)
            if girder.web
        ]
        for side, name in self.wall_names.items():
            is_tall = self.wall_keys(side).above.height.value > self.girders[-1].rivet_rows.value
            sites += [
                PanelSite(f"{name}_{n + 1}", _WALL_WORDS[side] + f" {n + 1}", n, side)
                for n in range(len(self.girders) - 1 + is_tall)
            ]
        return sites

    def panel(self, site: PanelSite) -> PanelKeys | None:
        return next((keys for name, keys in self.panels.items() if fold(name) == site.name), None)

    @model_validator(mode="after")
    def _is_within_the_method(self) -> Self:
        if not 2 <= self.fields <= _MOST_FIELDS:
            raise RefusalError("fields", f"must be from 2 to {_MOST_FIELDS}")
        if not _LEAST_WEB_DEPTH <= self.girder_depth.value / self.width.value <= 1:
            raise RefusalError(
                "girder_depth", "must be 95 to 100 % of the width: the walls are the girders' flanges"
            )
        if self.sill_friction.value > 1:
            raise RefusalError("sill_friction", "must not be more than 1")
        if self.lap_allowance and not 1 <= self.lap_allowance.value <= 1.2:
            raise RefusalError("lap_allowance", "is a factor from 1 to 1.2")
        self._check_girders()
        for wall in (self.left, self.right):
            self._check_wall(wall)
        if self.water.high.value > self.girders[-1].level.value + self.wall_keys(RIGHT).above.height.value:
            raise RefusalError(
                self.water.high.origin,
                f"overtops the {self.wall_names[RIGHT]} wall, which holds the head because high water fills the gate",
            )
        self._check_tank_and_frames()
        self._check_assumed()
        self._check_panels()
        return self

    def _check_girders(self) -> None:
        if self.girders[0].level.value:
            raise RefusalError(
                self.girders[0].level.origin, "the lowest girder must lie at the sill seal: 0 cm"
            )
        for lower, upper in pairwise(self.girders):
            if upper.level.value - lower.level.value <= (lower.rivet_rows.value + upper.rivet_rows.value) / 2:
                raise RefusalError(upper.level.origin, "must lie clear above the girder before it")
        for part in (part for girder in self.girders for part in girder.chord):
            if not 0.35 <= part.y.value / self.width.value <= 0.55:
                raise RefusalError(
                    part.y.origin, "a chord lies at the wall, about half the width from the mid-plane"
                )

    def _check_wall(self, wall: WallKeys) -> None:
        if len(wall.plates) != (bays := len(self.girders) - 1):
            raise RefusalError(
                wall.origin_of("plates"), f"needs {bays} thicknesses, one between each two girders"
            )
        for overhang, girder in ((wall.below, self.girders[0]), (wall.above, self.girders[-1])):
            if overhang.height.value < girder.rivet_rows.value / 2:
                raise RefusalError(overhang.height.origin, "ends before the chord's outer rivet row")
        if wall.below.height.value > 2 * self.girders[0].rivet_rows.value:
            raise RefusalError(
                wall.below.height.origin, "the method knows no wall below the lowest girder's chord"
            )
        top = self.girders[-1].level.value
        if (edge := wall.edge_member) and not top < edge.level.value <= top + wall.above.height.value:
            raise RefusalError(edge.level.origin, "must lie on the overhang above the top girder")

    def _check_tank_and_frames(self) -> None:
        if tank := self.tank:
            if not tank.floor < tank.deck <= len(self.girders):
                raise RefusalError(tank.origin_of("deck"), "must be the number of a girder above the floor")
            for key, number in (("floor", tank.floor), ("deck", tank.deck)):
                if not self.girders[number - 1].web:
                    raise RefusalError(
                        tank.origin_of(key), f"girder {number} is a truss and keeps no water out"
                    )
        if (self.frames or self.end_frames) and not self.has_the_books_layout:
            raise RefusalError(
                "frames" if self.frames else "end_frames",
                "the book's frame has four girders and the tank between the middle two; for another "
                "layout give deflection_ratios under assumed",
            )

    def _check_assumed(self) -> None:
        if (assumed := self.assumed) is None:
            return
        for key, count in (
            ("upper_widths", len(self.girders) - 1),
            ("deflection_ratios", len(self.girders) - 2),
        ):
            if (given := getattr(assumed, key)) is not None and len(given) != count:
                raise RefusalError(
                    assumed.origin_of(key), f"needs {count} values for {len(self.girders)} girders"
                )
        if assumed.lift_off and assumed.lift_off.value > 0.5:
            raise RefusalError(assumed.lift_off.origin, "lies beyond the gate's end, which is at 0.5")

    def _check_panels(self) -> None:
        sites = {site.name: site for site in self.sites()}
        for name, keys in self.panels.items():
            if (site := sites.get(fold(name))) is None:
                raise RefusalError(keys.origin_of("side"), not_one_of(name, "panel", list(sites)))
            sides = ("inside", "outside") if site.side else ("above", "below")
            if keys.side not in sides:
                raise RefusalError(keys.origin_of("side"), f"is {' or '.join(sides)} for this panel")
            for key in ("plate_weight", "stiffener_weight"):
                if site.side and key in keys.origins:
                    raise RefusalError(keys.origin_of(key), "does not bend a wall")
                if not site.side and key not in keys.origins:
                    raise RefusalError(keys.origin_of("side"), f"a panel that lies flat needs its {key}")
            if not site.side and keys.frame_stress:
                raise RefusalError(keys.frame_stress.origin, "belongs to a wall")

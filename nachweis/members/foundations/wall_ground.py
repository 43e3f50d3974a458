"""The ground behind a wall: what it presses against a vertical plane, and what it lays on the heel."""

from typing import NamedTuple

from nachweis.members.foundations.wall_forces import OnHeel, force_of
from nachweis.members.foundations.wall_keys import WallKeys
from nachweis.sheet.errors import RefusalError
from nachweis.sheet.expression import ZERO, Expr, atan, cos, exceeds, maximum, minimum, sin, tan
from nachweis.sheet.rules import STATICS, beyond_the_text
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.symbols import symbol
from nachweis.sheet.text import Text
from nachweis.sheet.values import Value
from nachweis.statics.earth import LowerLayer, Pressing, broken_ground, layered_ground, straight_ground
from nachweis.statics.pressures import GAMMA_W, POROSITY, WATER, Backfill

WETTED = symbol("s_w", "m", "Grundwasser über der Sohle", "Groundwater above the underside")
_SLOPE = symbol("alpha", "°", "Geländeneigung", "Slope of the ground")
_CREST = symbol("l_slope", "m", "Länge der Böschung im Grundriss", "Length of the slope in plan", "l_B")
_MEAN_SLOPE = symbol("alpha_m", "°", "Neigung des Erddrucks", "Inclination of the earth force")
_LAYER = symbol("t_1", "m", "Dicke der oberen Schicht", "Thickness of the upper layer")
_SURCHARGE = symbol("q", "t/m2", "Auflast je m Böschung", "Surcharge per m of slope")
_WEIGHT = symbol("G", "t/m", "Gewicht", "Weight")
_WEIGHTS = {
    "w": Text("Wand", "Stem"),
    "s": Text("Sohlplatte", "Base"),
    "e": Text("Boden auf dem Sporn", "Soil on the heel"),
    "k": Text("Böschungskeil", "Wedge of the slope"),
    "l": Text("Lücke vor der Böschung", "Gap in front of the slope"),
    "v": Text("Lotrechter Erddruck", "Vertical earth force"),
    "p": Text("Porenwasser", "Water in the pores"),
    "q": Text("Auflast auf dem Sporn", "Surcharge on the heel"),
}
_MEAN = beyond_the_text("mittlere Neigung auf doppelter Höhe", "mean slope over twice the height")


def weight(sheet: Sheet, name: str, size: Expr) -> Value:
    return sheet.step(_WEIGHT.variant(name, _WEIGHTS[name]), size, STATICS)


class Ground(NamedTuple):
    fill: Backfill
    wetted: Value | None
    lower: LowerLayer | None
    crest: Value | None

    @classmethod
    def declare(cls, sheet: Sheet, keys: WallKeys) -> "Ground":
        (gamma, phi), water, lower = keys.soil.declare(sheet), keys.groundwater, None
        wetted = sheet.given(WETTED, water.level) if water else None
        fill = Backfill(
            gamma,
            phi,
            sheet.given(_SLOPE, keys.slope) if keys.slope else ZERO,
            sheet.given(_SURCHARGE, keys.surcharge) if keys.surcharge else ZERO,
            sheet.given(POROSITY, water.porosity) if water else None,
        )
        if below := keys.lower_soil:
            gamma, phi = below.soil.declare(
                sheet.at("lower_soil", Text("untere Schicht", "lower layer"), "u")
            )
            lower = LowerLayer(Backfill(gamma, phi, fill.slope), sheet.given(_LAYER, below.depth))
        for key, angle in (("slope", keys.slope), ("wall_friction", keys.wall_friction)):
            if angle and exceeds(angle.value, min(fill.phi.value, phi.value)):
                raise RefusalError(key, "must not be more than the soil's angle of friction")
        return cls(fill, wetted, lower, sheet.given(_CREST, keys.slope_length) if keys.slope_length else None)

    def lightened(self, *, has_surcharge: bool, has_water: bool) -> "Ground":
        fill = self.fill if has_surcharge else self.fill._replace(surcharge=ZERO)
        return self._replace(fill=fill, wetted=self.wetted if has_water else None)

    def _sloped(self, distance: Value) -> Value:
        return self.crest if self.crest and self.crest.value < distance.value else distance

    def rise(self, distance: Value) -> Expr:
        return ZERO if self.fill.slope is ZERO else self._sloped(distance) * tan(self.fill.slope)

    def pressing(
        self, sheet: Sheet, height: Value, delta: Expr, wetted: Expr | None, distance: Expr = ZERO
    ) -> Pressing:
        """On the plane at that distance behind the stem."""
        fill = self.fill
        if self.lower:
            return layered_ground(sheet, fill, self.lower, delta, height, wetted)
        if self.crest and exceeds(self.crest.value, distance.value):
            return broken_ground(sheet, fill, self.crest - distance, delta, height, wetted)
        return straight_ground(
            sheet, fill._replace(slope=ZERO) if self.crest else fill, delta, height, wetted
        )

    def inclination(self, sheet: Sheet, heel: Value, plane: Value) -> Expr:
        """Of the force on the plane through the heel, which follows the ground."""
        if self.crest is None:
            return self.fill.slope
        if not exceeds(self.crest.value, heel.value):
            return ZERO
        share = minimum((self.crest - heel) / (2 * plane), 1)
        return sheet.step(_MEAN_SLOPE, atan(share * tan(self.fill.slope)), _MEAN)

    def on_heel(
        self, sheet: Sheet, sizes: tuple[Value, Value, Value], pressing: Pressing, angle: Expr
    ) -> list[OnHeel]:
        (heel, height, slab), fill, lower = sizes, self.fill, self.lower
        # Layers run parallel to the ground, so that the lower one fills the wedge.
        gamma = lower.fill.gamma if lower else fill.gamma
        soil = (fill.gamma * lower.depth + gamma * (height - lower.depth)) * heel if lower else None
        forces = [OnHeel(weight(sheet, "e", soil or gamma * heel * height), "even")]
        if (rise := self.rise(heel)) is not ZERO and (sloped := self._sloped(heel)) is not heel:
            forces.append(OnHeel(weight(sheet, "k", gamma * heel * rise), "even"))
            forces.append(OnHeel(-weight(sheet, "l", gamma * sloped * rise / 2), "falling", sloped))
        elif rise is not ZERO:
            forces.append(OnHeel(weight(sheet, "k", gamma * heel * rise / 2), "rising"))
        if angle is not ZERO:
            forces.append(OnHeel(weight(sheet, "v", force_of(pressing.earth) * sin(angle)), "at_tip"))
        if self.wetted and fill.porosity:
            pores = fill.porosity * sheet.root.rule(GAMMA_W, WATER) * maximum(self.wetted - slab, 0) * heel
            forces.append(OnHeel(weight(sheet, "p", pores), "even"))
        return forces

    def surcharge_on(self, sheet: Sheet, heel: Value) -> OnHeel:
        sloped, slope = self._sloped(heel), self.fill.slope
        length = heel if slope is ZERO else sloped / cos(slope) + (ZERO if sloped is heel else heel - sloped)
        return OnHeel(weight(sheet, "q", self.fill.surcharge * length), "even")

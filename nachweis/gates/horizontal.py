"""Step 3: dividing the walls among the girders under horizontal bending (chapter 6)."""

from collections.abc import Sequence
from typing import NamedTuple

from nachweis.gates.box import LEFT, RIGHT, SIDES, Box, Side
from nachweis.gates.wide_flange import WideFlange
from nachweis.sheet.expression import ZERO, Expr, total
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.symbols import symbol
from nachweis.sheet.values import Value

OFFSET = symbol("s", "cm", "Abstand der Nulllinie von der Mitte", "Offset of the neutral axis")
MEAN_WIDTH = symbol("o_w", "cm", "Mittlere wirksame Breite oben", "Mean effective width above")
SIG = symbol("sig", "cm", "Bezogene Spannung", "Stress per curvature", "e")
_U = symbol("u", "cm", "Gurtbreite unten", "Flange width below")
_U_W = symbol("u_w", "cm", "Wirksame Breite unten", "Effective width below")
_O = symbol("o", "cm", "Gurtbreite oben", "Flange width above")
_O_W = symbol("o_w", "cm", "Wirksame Breite oben", "Effective width above")
_OWN = symbol("F_0", "cm2", "Fläche ohne die Wände", "Area without the walls")
_OWN_INERTIA = symbol("J_0", "m4", "Trägheitsmoment ohne die Wände", "Inertia without the walls")
_TRIAL = symbol("A_m", "cm2", "Wandanteil bei mittlerer Breite", "Wall area at the mean width")
_AREA = symbol("F", "cm2", "Wirksame Fläche", "Effective area")
_SHIFT = symbol("D", "cm2", "Nach rechts zu verlegende Fläche", "Area to move to the right")
_WALL = symbol("A", "cm2", "Wirksamer Wandanteil", "Effective wall area")
_INERTIA = symbol("J", "m4", "Trägheitsmoment", "Moment of inertia")
_CENTROID = symbol("s_centroid", "cm", "Abstand des Schwerpunkts", "Offset of the centroid", "s_S")
_STIFFNESS = symbol("K", "", "Bezogene Steifigkeit", "Relative stiffness")
_SHARE = symbol("share", "", "Anteil an der waagerechten Biegung", "Share of horizontal bending", "c′")


class Flange(NamedTuple):
    """One wall at one girder."""

    sig: Value
    u: Value
    u_w: Value
    o: Value
    o_w: Value
    area: Value


class BentGirder(NamedTuple):
    s: Value
    flanges: dict[Side, Flange]
    inertia: Value


class Bending(NamedTuple):
    girders: Sequence[BentGirder]
    shares: Sequence[Value]
    top_centroid: Value
    """It lies on the top girder's neutral axis when the first offset is right."""
    wide_flange: WideFlange

    def per_inertia(self, force: Expr) -> Expr:
        """Times `sig`, the stress from a moment of the whole box."""
        return self.shares[0] * force / self.girders[0].inertia


def divide_walls(
    sheets: Sequence[Sheet], box: Box, wide: WideFlange, s_1: Value, mean_widths: Sequence[Value]
) -> Bending:
    girders: list[BentGirder] = []
    for n, sheet in enumerate(sheets):
        below = girders[-1] if girders else None
        u = {side: _width_below(sheet, box, n, side, below) for side in SIDES}
        if below is None:
            sig = {s: sheet.step(s.of(SIG), box.b / 2 + s.opposed(s_1), "bending.first") for s in SIDES}
            offset = s_1
        else:
            sig = {
                s: sheet.step(s.of(SIG), wide.stress_at(u[s], flange.sig, flange.o), "bending.next")
                for s, flange in below.flanges.items()
            }
            offset = sheet.step(
                OFFSET, box.b / 2 * (sig[LEFT] - sig[RIGHT]) / (sig[LEFT] + sig[RIGHT]), "bending.axis"
            )
        mean = mean_widths[n] if n < len(mean_widths) else None
        girder, area = _Girder(sheet, box, wide, n, offset).complete(sig, u, mean)
        girders.append(girder)
    walls = girders[-1].flanges
    centroid = sheets[-1].step(
        _CENTROID, box.b / 2 * (walls[RIGHT].area - walls[LEFT].area) / area, "bending"
    )
    return Bending(girders, _shares(sheets, box, girders), centroid, wide)


def _width_below(sheet: Sheet, box: Box, n: int, side: Side, below: BentGirder | None) -> Value:
    """It is negative where the boundary line lies above the girder."""
    r = box.girders[n].r
    if below is None:
        return sheet.step(side.of(_U), box.walls[side].below.height - r, "bending")
    return sheet.step(
        side.of(_U), box.heights[n - 1] - box.girders[n - 1].r - r - below.flanges[side].o, "bending"
    )


def _shares(sheets: Sequence[Sheet], box: Box, girders: Sequence[BentGirder]) -> list[Value]:
    stiffnesses = [
        sheet.step(
            _STIFFNESS,
            total(flange.sig for flange in girder.flanges.values())
            * girder.inertia
            / (box.b * girders[0].inertia),
            "bending.share",
        )
        for sheet, girder in zip(sheets, girders, strict=True)
    ]
    return [
        sheet.step(_SHARE, own / total(stiffnesses), "bending.share")
        for sheet, own in zip(sheets, stiffnesses, strict=True)
    ]


class _Girder(NamedTuple):
    sheet: Sheet
    box: Box
    wide: WideFlange
    n: int
    s: Value

    def complete(
        self, sig: dict[Side, Value], u: dict[Side, Value], mean: Value | None
    ) -> tuple[BentGirder, Value]:
        """The girder and its area. The top girder has no mean width, since its walls end."""
        sheet, box = self.sheet, self.box
        u_w = {side: self.wide.effective(sheet, side.of(_U_W), u[side]) for side in SIDES}
        own_area, own_inertia = self._without_walls()
        if mean is None:
            o = {side: sheet.step(side.of(_O), self._overhang(side), "bending") for side in SIDES}
            o_w = {side: self.wide.effective(sheet, side.of(_O_W), o[side]) for side in SIDES}
            walls = self._wall_areas(u_w, o_w)
            area = sheet.step(_AREA, own_area + total(walls.values()), "bending")
        else:
            area, o_w = self._centred(own_area, u_w, mean)
            o = {side: self.wide.real(sheet, side.of(_O), o_w[side]) for side in SIDES}
            walls = self._wall_areas(u_w, o_w)
        inertia = sheet.step(
            _INERTIA,
            own_inertia + box.lap * total(walls.values()) * box.b**2 / 4 - self.s**2 * area,
            "bending",
        )
        flanges = {s: Flange(sig[s], u[s], u_w[s], o[s], o_w[s], walls[s]) for s in SIDES}
        return BentGirder(self.s, flanges, inertia), area

    def _without_walls(self) -> tuple[Value, Value]:
        girder, depth = self.box.girders[self.n], self.box.b_web
        web = girder.d * depth if girder.is_solid else ZERO
        own = total(p.area * (p.y**2 + (p.width**2 / 12 if p.width else ZERO)) for p in girder.chord)
        return (
            self.sheet.step(_OWN, 2 * total(part.area for part in girder.chord) + web, "bending"),
            self.sheet.step(_OWN_INERTIA, 2 * own + web * depth**2 / 12, "bending"),
        )

    def _wall_area(self, side: Side, below: Value, above: Value) -> Expr:
        wall, r = self.box.walls[side], self.box.girders[self.n].r
        return wall.t_below(self.n) * (r + below) + wall.t_above(self.n) * (r + above)

    def _wall_areas(self, u_w: dict[Side, Value], o_w: dict[Side, Value]) -> dict[Side, Value]:
        return {s: self.sheet.step(s.of(_WALL), self._wall_area(s, u_w[s], o_w[s]), "bending") for s in SIDES}

    def _centred(
        self, own_area: Value, u_w: dict[Side, Value], mean: Value
    ) -> tuple[Value, dict[Side, Value]]:
        """Upper widths that keep the area and bring the centroid onto the neutral axis."""
        sheet = self.sheet
        trial = {s: sheet.step(s.of(_TRIAL), self._wall_area(s, u_w[s], mean), "bending") for s in SIDES}
        area = sheet.step(_AREA, own_area + total(trial.values()), "bending")
        shift = sheet.step(_SHIFT, self.s * area / self.box.b - (trial[RIGHT] - trial[LEFT]) / 2, "bending")
        return area, {
            side: sheet.step(side.of(_O_W), mean + side.signed(shift / wall.t_above(self.n)), "bending")
            for side, wall in self.box.walls.items()
        }

    def _overhang(self, side: Side) -> Expr:
        """An edge member counts as the width of plate that has its static moment."""
        wall, to_axis = self.box.walls[side], side.opposed(self.s)
        plate = wall.above.height - self.box.girders[self.n].r
        if wall.edge is None:
            return plate
        return plate + wall.edge.area * (wall.edge.y + to_axis) / ((self.box.b / 2 + to_axis) * wall.above.t)

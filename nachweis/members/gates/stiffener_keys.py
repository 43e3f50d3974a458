"""The keys that describe the stiffeners of a plate."""

from typing import Annotated, Self

from pydantic import Field, model_validator

from nachweis.gates.plate import plate_moments
from nachweis.gates.skin import Skin
from nachweis.gates.stiffener import FreeFlange, Profile, Shape, with_plate
from nachweis.keys.fields import Inertia, Length, Share, SteelArea, Strength, one_of
from nachweis.keys.model import Model
from nachweis.members.gates.panel_sketches import stiffener_sketch
from nachweis.members.gates.plating import RivetKeys
from nachweis.sheet.errors import RefusalError
from nachweis.sheet.expression import ZERO
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.symbols import symbol
from nachweis.sheet.text import Text
from nachweis.sheet.values import Value

_SYMBOLS = {
    "spacing": symbol("a", "cm", "Abstand der Versteifungen", "Spacing of the stiffeners"),
    "depth": symbol("h_p", "cm", "Profilhöhe", "Depth of the profile"),
    "area": symbol("F_p", "cm2", "Profilfläche", "Area of the profile"),
    "inertia": symbol("J_p", "cm4", "Trägheitsmoment des Profils", "Inertia of the profile"),
    "flange_width": symbol("b_f", "cm", "Flanschbreite", "Width of the flange"),
    "gauge": symbol("w_N", "cm", "Wurzelmaß der Niete", "Gauge of the rivets"),
    "centroid": symbol("e_p", "cm", "Schwerpunkt des Profils vom Blech", "Profile's centroid from the plate"),
    "web": symbol("d_s", "cm", "Stegdicke des Profils", "Web of the profile"),
    "flange_thickness": symbol("t_f", "cm", "Flanschdicke", "Thickness of the flange"),
    "flange_inertia": symbol(
        "J_y", "cm4", "Seitliches Trägheitsmoment des Flansches", "Lateral inertia of the flange"
    ),
    "fixity": symbol("m", "", "Einspanngrad des Flansches", "End fixity of the flange"),
    "allowable_buckling": symbol(
        "sigma_k_zul", "kg/cm2", "Zulässige Knickspannung", "Allowable buckling stress"
    ),
}
_SHAPES = {
    "I": Text("I-Eisen", "I section"),
    "channel": Text("U-Eisen", "channel"),
    "zed": Text("Z-Eisen", "zed"),
    "angle": Text("Winkeleisen", "angle"),
}
_PRESSED = Text(", das Wasser drückt das Blech an", ", the water presses the plate onto it")
_PULLED = Text(", das Wasser zieht das Blech ab", ", the water pulls the plate off it")
_SEARCH = Text(
    "Die Blechfelder werden über jeder Versteifung in Sechzehnteln der Feldweite bis 3/8 von der Feldmitte "
    "und über jedem Querträger mitten zwischen den Versteifungen abgesucht. Die Versteifungen sind "
    "Einfeldträger. Die Nietschwächung wird einmal, bei der Hauptzugspannung, angesetzt.",
    "Panels are searched over each stiffener in sixteenths of the span up to 3/8 from its middle, and over "
    "each frame midway between the stiffeners. Stiffeners are simple beams. Rivet holes count once, with "
    "the principal tension.",
)
_LEAST_ASPECT = 3


class StiffenerKeys(Model):
    profile: Annotated[Shape, one_of(Shape)]
    spacing: Length
    depth: Length
    area: SteelArea
    inertia: Inertia = Field(description="Of the profile alone, about its axis parallel to the plate")
    flange_width: Length = Field(description="Of the flange that lies on the plate")
    gauge: Length = Field(description="Between the rivet rows of an I; otherwise from the back of the web")
    rivets: RivetKeys
    web: Length | None = None
    flange_thickness: Length | None = None
    centroid: Length | None = Field(None, description="Of an angle, from the face on the plate")
    flange_inertia: Inertia | None = Field(None, description="Lateral, of the free flange alone")
    fixity: Share | None = Field(None, description="Of the free flange's ends, from 0 (default) to 1")
    allowable_buckling: Strength | None = Field(None, description="For the buckling length that is printed")

    @model_validator(mode="after")
    def _is_a_profile(self) -> Self:
        if self.profile == "angle":
            self.require("an angle's section needs it", "web", "centroid")
        else:
            self.forbid("only an angle has its centroid off its middle", "centroid")
        if self.profile in ("channel", "zed"):
            self.require("the shear centre depends on it", "web", "flange_thickness")
        if self.flange_inertia:
            self.require("the buckling length depends on it", "web", "flange_thickness")
        else:
            self.forbid("needs flange_inertia", "fixity", "allowable_buckling")
        for smaller, larger in (
            ("gauge", "flange_width"),
            ("flange_width", "spacing"),
            ("web", "gauge"),
            ("centroid", "depth"),
            ("flange_thickness", "depth"),
        ):
            if getattr(self, smaller) and getattr(self, smaller).value >= getattr(self, larger).value:
                raise RefusalError(smaller, f"must be less than {larger}")
        if self.inertia.value > self.area.value * self.depth.value**2 / 4:
            raise RefusalError("inertia", "is more than this area can have within this depth")
        if self.fixity and self.fixity.value > 1:
            raise RefusalError("fixity", "lies between 0 and 1")
        return self

    def declare(self, sheet: Sheet, d: Value, span: Value, e_over_g: Value, *, is_pressed_on: bool) -> Skin:
        if span.value < _LEAST_ASPECT * self.spacing.value:
            raise RefusalError(
                self.spacing.origin,
                f"the method needs panels at least {_LEAST_ASPECT} times as long as they are wide",
            )
        sheet.assume(_SEARCH)
        words = _SHAPES[self.profile] + (_PRESSED if is_pressed_on else _PULLED)
        sheet.state(Text("Versteifung", "Stiffener"), words, self.origin_of("profile"))
        given = {
            key: sheet.given(name, getattr(self, key)) for key, name in _SYMBOLS.items() if getattr(self, key)
        }
        profile = Profile(
            shape=self.profile,
            **{key: given[key] for key in ("spacing", "depth", "area", "inertia", "flange_width", "gauge")},
            centroid=given.get("centroid", given["depth"] / 2),
            web=given.get("web"),
            flange_thickness=given.get("flange_thickness"),
        )
        rivets = self.rivets.declare(sheet)
        stiffener = with_plate(sheet, profile, d, span, e_over_g)
        moments = plate_moments(sheet, profile, stiffener.clear, d, is_pressed_on=is_pressed_on)
        flange = None
        if self.flange_inertia:
            flange = FreeFlange(
                given["flange_inertia"], given["flange_thickness"], given["web"], given.get("fixity", ZERO)
            )
        skin = Skin(
            d,
            span,
            profile,
            stiffener,
            moments,
            is_pressed_on,
            rivets,
            flange,
            given.get("allowable_buckling"),
        )
        caption = Text(
            "Versteifungen mit wirksamer Blechbreite und Plattenmoment",
            "Stiffeners with effective plate width and plate moment",
        )
        sheet.figure(caption, lambda: stiffener_sketch(skin))
        return skin

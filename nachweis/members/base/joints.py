"""Joints that carry by pressure and friction alone: a hinge, the face of a block, an anchor plate."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from pydantic import Field

from nachweis.concrete import symbols as sym
from nachweis.concrete.allowable import concentric_stress
from nachweis.concrete.allowable_1932 import counted_strength
from nachweis.concrete.materials import Materials, has_proven_columns
from nachweis.concrete.outline import Prism
from nachweis.keys.fields import Friction, Length
from nachweis.keys.model import Model
from nachweis.members.base.governing import numbered
from nachweis.members.base.limits import AUTHORS, NO_FRICTION, NOT_GIVEN, Tie
from nachweis.members.base.modes import HINGES
from nachweis.sheet.expression import Expr, maximum, minimum
from nachweis.sheet.modes import mode
from nachweis.sheet.registry import check
from nachweis.sheet.rules import EQUILIBRIUM, GEOMETRY
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.symbols import symbol
from nachweis.sheet.text import Text
from nachweis.sheet.values import Quantity, Value
from nachweis.sheet.verdicts import Finding, at_most, missing, required
from nachweis.statics.base_pressure import base_pressure

PART_STRESS = symbol("sigma_1", "kg/cm2", "Pressung der Teilfläche", "Stress on the loaded part")
ON_PART = (PART_STRESS, PART_STRESS.variant("min"))
OUTSIDE = Text("Die Last fällt aus der Fläche", "The load falls outside the face")
_PART_LIMIT = symbol(
    "sigma_1_zul", "kg/cm2", "Zulässige Pressung der Teilfläche", "Allowable stress on the loaded part"
)
_SLANT = symbol("slant", "", "Querkraft durch Druckkraft", "Shear over compression", "tanρ")
_FRICTION = symbol(
    "mu_joint", "", "Zulässige Reibungszahl der Fuge", "Allowable friction of the joint", "mu_zul"
)
LOADED_AREA = symbol("F_1", "cm2", "Belastete Teilfläche", "Loaded part of the face")
_CONTACT = symbol("d_G", "cm", "Tragende Höhe des Gelenks", "Bearing depth of the hinge")
_ROUNDS, _LEAST_FORCE = 3, 1e-3
ANCHOR = mode("joints.anchor", "Verankerung des Zugbands", "Anchorage of the tie")
NOT_PRESSED = Text("Die Fuge ist nicht gedrückt", "The joint is not pressed")


class SlidingJoint(NamedTuple):
    shear: Expr
    compression: Expr
    friction: Quantity | None


@check("shear.joint", SlidingJoint, AUTHORS, "Gleiten in der Fuge", "Sliding in the joint")
def sliding(sheet: Sheet, joint: SlidingJoint) -> Finding:
    if joint.friction is None or joint.friction.value > 1:
        return missing("joint_friction", NO_FRICTION if joint.friction else NOT_GIVEN)
    if joint.compression.value <= 0:
        return required(False, NOT_PRESSED)
    slant = sheet.step(_SLANT, abs(joint.shear) / joint.compression, EQUILIBRIUM)
    return at_most(slant, sheet.given(_FRICTION, joint.friction))


def stress_on_whole_face(sheet: Sheet, materials: Materials, least_side: Value) -> Value:
    if has_proven_columns(sheet, materials):
        counted_strength(sheet, least_side)
    return sheet.record.values.get(sheet.place.qualify(sym.sigma_b_zul.name)) or concentric_stress(
        sheet, materials
    )


def stress_on_part(sheet: Sheet, on_whole_face: Value, whole_over_part: Expr) -> Value:
    return sheet.step(
        _PART_LIMIT, on_whole_face * whole_over_part ** (1 / sheet.factor("bearing.root")), "bearing.root"
    )


class LocalBearing(NamedTuple):
    """Something stands on a part of a face."""

    force: Expr
    part: Sequence[Value]
    face: Sequence[Value]
    on_whole_face: Value
    height: Value | None = None
    """The load spreads over no side that is longer than this."""
    moments: tuple[Value | None, Value | None] = (None, None)


@check(
    "compression.local",
    LocalBearing,
    "bearing",
    "Pressung unter Säule oder Wand",
    "Bearing under the column or wall",
)
def local_bearing(sheet: Sheet, load: LocalBearing) -> Finding:
    """What stands out beyond the face bears on nothing."""
    first, second = (
        min(pair, key=lambda side: side.value) for pair in zip(load.part, load.face, strict=True)
    )
    area = sheet.step(LOADED_AREA, first * second, GEOMETRY)
    spread = [
        maximum(minimum(side, load.height), part) if load.height and side.value > load.height.value else side
        for side, part in zip(load.face, (first, second), strict=True)
    ]
    allowable = stress_on_part(sheet, load.on_whole_face, spread[0] * spread[1] / area)
    if not any(load.moments):
        return at_most(sheet.step(PART_STRESS, load.force / area, "bearing"), allowable)
    P, (M, across) = sheet.step(sym.P, load.force, EQUILIBRIUM), load.moments
    edge = base_pressure(sheet, P, M, first, second, None, ON_PART, across).largest
    return at_most(edge, allowable) if edge else required(False, OUTSIDE)


class PressedPart(NamedTuple):
    """A hinge or an anchor plate that bears on a part of a bar's end face."""

    force: Expr
    face: Prism
    sides: tuple[Value, Value]
    materials: Materials


class AnchorPlate(PressedPart):
    pass


JOINT_SUBJECTS = (PressedPart, AnchorPlate, SlidingJoint)


@check("joints.anchor", AnchorPlate, "bearing", "Ankerplatte des Zugbands", "Anchor plate of the tie")
@check("joints.hinge", PressedPart, "bearing", "Pressung im Gelenk", "Bearing in the hinge")
def bearing(sheet: Sheet, part: PressedPart) -> Finding | None:
    face = part.face.web, part.face.depth
    whole = stress_on_whole_face(sheet, part.materials, min(face, key=lambda side: side.value))
    return local_bearing(sheet, LocalBearing(part.force, part.sides, face, whole))


class HingeKeys(Model):
    hinge_contact: Length | None = Field(
        None, description="The depth over which a hinge bears on the concrete"
    )
    joint_friction: Friction | None = Field(
        None, description="Allowable, in hinges and in joints without steel"
    )

    def face_of_hinge(self, sheet: Sheet, sides: tuple[Value, Value]) -> tuple[Value, Value]:
        """With which a section of this depth and width stands on the member below."""
        if self.hinge_contact is None or self.hinge_contact.value >= sides[0].value:
            return sides
        return sheet.given(_CONTACT.variant("F"), self.hinge_contact), sides[1]


HingeForces = Callable[[Sheet, tuple[float, float, float]], tuple[Value, Value]]
"""Declares P and Q of the state that makes a weighted sum of N, Q and M largest."""


def verify_hinge(
    sheet: Sheet, keys: HingeKeys, materials: Materials, face: Prism, forces: HingeForces
) -> None:
    if forces(sheet.scratch(), (1, 0, 0))[0].value <= 0:
        sheet.leave_open(HINGES, NOT_PRESSED)
        return
    if keys.hinge_contact is None:
        sheet.leave_open(
            HINGES, Text("Das Gelenk ist nicht beschrieben", "The hinge is not described"), "hinge_contact"
        )
        return
    sheet.heading(HINGES.title)
    sides = face.web, sheet.given(_CONTACT, keys.hinge_contact)
    sheet.verify(PressedPart(forces(sheet, (-1, 0, 0))[0], face, sides, materials))
    verify_sliding(sheet.at("sliding", Text("Gleiten", "sliding"), "G"), keys.joint_friction, forces)


def verify_sliding(sheet: Sheet, friction: Quantity | None, forces: HingeForces) -> None:
    """Each round starts from the slant that the last one found, and so ends at the steepest."""
    slant, steepest = 0.0, (0.0, 1.0, 0.0)
    for _ in range(_ROUNDS):
        for weights in ((slant, 1.0, 0.0), (slant, -1.0, 0.0)):
            P, Q = forces(sheet.scratch(), weights)
            if (found := abs(Q.value) / max(P.value, _LEAST_FORCE)) > slant:
                slant, steepest = found, weights
    P, Q = forces(sheet, steepest)
    sheet.verify(SlidingJoint(Q, P, friction))


def verify_anchor(sheet: Sheet, tie: Tie, materials: Materials, face: Prism, number: int = 1) -> None:
    if (plate := tie.keys.anchor) is None:
        sheet.leave_open(
            ANCHOR, Text("Die Ankerplatte ist nicht angegeben", "The anchor plate is not given"), "tie.anchor"
        )
        return
    at = numbered(sheet, ("anchor", Text("Ankerplatte", "anchor plate"), "A"), number)
    sides = at.given(sym.b, plate.width), at.given(sym.d, plate.depth)
    at.verify(AnchorPlate(maximum(tie.most, 0), face, sides, materials))

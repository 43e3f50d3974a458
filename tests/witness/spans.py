"""The witness for sections, slabs, beams and ribbed floors.

Where the rules admit several readings, the most lenient sets the lower bound and the strictest the upper one.
An infinite lower bound stands for a force that no steel takes.
"""

import math

from witness import floors
from witness.quantities import number
from witness.span_bending import places
from witness.span_member import Member
from witness.span_reactions import taken_by
from witness.span_sections import (
    BOND,
    MOST_SHEAR,
    TORSION,
    allowable,
    between,
    layer,
    layer_of,
    needs_bond_check,
    outline_of,
    shear_without_steel,
    stirrups,
    unit_stresses,
)
from witness.span_shear import shear_bounds
from witness.span_states import states_of
from witness.span_torque import torques, twisting_modulus

_BENDING = ("bending.concrete", "bending.steel")
_COVER = ("moment_cover.bottom", "moment_cover.top")


def _shear_steel_of_section(keys, z):
    """The area per length that a 45° crack meets. Stirrups a lever arm apart, and bends two, may miss it."""
    per_length, spacing = stirrups(keys, keys["stirrups"]) if "stirrups" in keys else (0, 0)
    bent = 0
    if "bent_up" in keys:
        bars, pitch = keys["bent_up"].split(" / ")
        bent = math.sqrt(2) * layer(keys, bars).area / number(pitch) * (number(pitch) <= 2 * z)
    return per_length * (spacing <= z), bent


def section(members):
    keys = members[-1]
    outline, M, Q = (
        outline_of(keys, keys["section"], number(keys["span"])),
        number(keys["M"]),
        abs(number(keys["Q"])),
    )
    pulled, pushed = (layer_of(keys, keys.get(face)) for face in ("bottom", "top")[:: 1 if M > 0 else -1])
    concrete, steel, _, z = unit_stresses(outline, M > 0, pulled, pushed)
    limits = allowable(keys, keys["use"], outline, M < 0)
    shear = Q / (outline.width * z)
    twist = number(keys.get("torsion", 0)) / twisting_modulus(outline.width, outline.depth)
    upright, bent = _shear_steel_of_section(keys, z)
    by_steel = (
        (shear + twist) * outline.width / ((upright + bent) * limits[1]) if upright + bent else math.inf
    )
    by_concrete = (shear + twist) / shear_without_steel(keys, keys["use"])
    is_halved = M > 0 and upright and bent and by_steel <= 1
    bond = Q / pulled.girth / BOND * (0.5 if is_halved else 1) * needs_bond_check(keys, pulled)
    return {
        ("bending.concrete",): between(abs(M) * concrete / limits[0]),
        ("bending.steel",): between(abs(M) * steel / limits[1]),
        ("torsion.stress",): between(twist / TORSION),
        ("shear.limit",): between((shear + twist) / MOST_SHEAR),
        ("shear.steel",): between(by_concrete if by_concrete <= 1 else by_steel),
        # The two differ where the bars of the compressed face lie below the neutral axis and share the tension.
        ("bond.stress",): between(bond / z, bond * steel * pulled.area),
    }


def _worst(bounds):
    return tuple(map(max, zip((0, 0), *bounds, strict=True)))


def _bending(found):
    def worst(kept, *materials):
        return _worst(between(*getattr(place, name)) for place in kept for name in materials)

    main = [place for place in found if place.is_main]
    bounds = {_BENDING + _COVER: worst(found, "concrete", "steel")}
    for name, material in zip(_BENDING, ("concrete", "steel"), strict=True):
        bounds[name,] = worst(main, material)[0], worst(found, material)[1]
    for name, face in zip(_COVER, ("bottom", "top"), strict=True):
        least, most = worst([place for place in found if place.face == face], "concrete", "steel")
        bounds[name,] = 0, most
        bounds[*_BENDING, name] = least, math.inf
    return bounds


def _torsional_stresses(members, member, states):
    """The largest at each station."""
    torque = abs(torques(members, member.keys, states.field, states.x)).max(axis=0)
    return torque / twisting_modulus(*member.outline(states.field)[:2])


def spanning(members):
    member = Member(members[-1])
    fields = list(states_of(member, taken_by(members, member.keys, member.system.length)))
    if member.keys.get("coefficients"):
        bounds = floors.bending_by_coefficients(member.keys)
    else:
        bounds = _bending([place for states in fields for place in places(member, states)])
    twists = [_torsional_stresses(members, member, states) for states in fields]
    bounds["torsion.stress",] = between(max(twist.max() for twist in twists) / TORSION)
    sides = [
        shear_bounds(member, states, side, twist)
        for states, twist in zip(fields, twists, strict=True)
        for side, end in enumerate(states.field.ends)
        if end in member.supports
    ]
    return bounds | {(name,): _worst(side[name] for side in sides) for name in sides[0]}

"""Hinges, anchor plates and dry joints, as (least, most) of their checks. Compression is positive."""

import math

from witness.columns import concentric_load, sides
from witness.quantities import number


def _on_part(member, face, part, force):
    """By § 19.2. What stands out beyond the face does not count."""
    loaded = math.prod(map(min, sides(face), part))
    allowed = concentric_load(member, min(sides(face)), loaded, 0)
    return [max(force, 0) / (allowed * (math.prod(sides(face)) / loaded) ** (1 / 3))] * 2


def sliding(member, P, Q):
    return {"shear.joint": [(abs(Q) / P).max() / member["joint_friction"]] * 2}


def hinge(member, face, P, Q):
    """One that can be pulled apart is open, and has no figures."""
    if P.min() < 1e-3:
        return {"joints.hinge": (0, 0), "shear.joint": (0, 0)}
    contact = sides(face)[0], number(member["hinge_contact"])
    return {"joints.hinge": _on_part(member, face, contact, P.max())} | sliding(member, P, Q)


def anchor(member, tie, face, pulls):
    return {
        "joints.anchor": _on_part(member, face, sides(tie["anchor"]), pulls.max())
        if "anchor" in tie
        else (0, 0)
    }

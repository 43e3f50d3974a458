"""One metre of a wall or a base, as a slab. Its forces are per centimetre."""

import numpy as np

from witness import fibre
from witness.columns import allowable_concrete, allowable_steel, layers_of

SLAB_CHECKS = "bending.concrete", "bending.steel", "shear.limit"


def _limits(member):
    return np.array([allowable_concrete(member, "b"), allowable_steel(member, "b", is_slab=True), 14])


def strip_utilisations(member, depth, top, bottom, M, Q):
    """Of the sections that have these moments and shears."""
    fibres, layers = fibre.rectangles((0, depth, 100)), layers_of(member, depth, top, bottom)
    found = np.zeros(3)
    for side in M >= 0, M < 0:
        if side.any():
            state = fibre.stresses(depth, fibres, layers, 0, 100 * max(M[side], key=abs))
            found = np.maximum(
                found, [state.concrete, state.steel, abs(Q[side]).max() / (state.lever_arm or depth)]
            )
    return found / _limits(member)


def pressed_strip_utilisations(member, depth, top, bottom, M, P):
    """By § 18.9, for a positive M. While the section counts as uncracked, the steel takes the tension wedge."""
    section = depth, fibre.rectangles((0, depth, 100)), layers_of(member, depth, top, bottom)
    whole, limits = fibre.stresses(*section, 100 * P, 100 * M, is_cracked=False), _limits(member)
    if whole.tension > (limits[0] / 5 if member["code"] == 1925 else whole.concrete / 4):
        return np.array([*fibre.stresses(*section, 100 * P, 100 * M)[:2], 0]) / limits
    wedge = whole.tension**2 / (whole.tension + whole.concrete) * depth * 100 / 2
    return np.array([whole.concrete, wedge / section[2][-1][0], 0]) / limits

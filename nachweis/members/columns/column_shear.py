"""The shear that the moments of rigid joints cause in a column."""

from collections.abc import Iterable
from functools import partial

from nachweis.concrete import symbols as sym
from nachweis.concrete.allowable import bending_stresses
from nachweis.concrete.bars import BarGroup
from nachweis.concrete.materials import Materials
from nachweis.concrete.outline import Prism
from nachweis.concrete.shaft import Shaft
from nachweis.concrete.shear import (
    ShearedSection,
    ShearLimit,
    ShearStress,
    shear_stress,
    verify_evenly_spread,
)
from nachweis.concrete.situation import Situation
from nachweis.members.base import headings
from nachweis.members.base.modes import NO_SHEAR, SHEAR
from nachweis.sheet.expression import Expr, maximum
from nachweis.sheet.rules import EQUILIBRIUM, GEOMETRY
from nachweis.sheet.sheet import Sheet
from nachweis.sheet.text import Text
from nachweis.sheet.verdicts import Finding

_PLANES = (
    ("shear", Text("Querkraft", "shear"), "Q"),
    ("shear_across", Text("Querkraft quer", "shear across"), "Qq"),
)


def verify_shear(
    sheet: Sheet,
    shaft: Shaft,
    materials: Materials,
    ties: BarGroup | None,
    shears: Iterable[tuple[int, Expr]],
) -> None:
    """With the lever arm of an uncracked section. A round one counts with its mean width."""
    outline, section = shaft.section.body.outline, shaft.section
    sheet.exclude(NO_SHEAR, SHEAR)
    for plane, force in shears:
        at = sheet.at(*_PLANES[plane])
        at.heading(headings.SHEAR)
        depth = outline.web if plane and isinstance(outline, Prism) else outline.depth
        axis = (
            maximum(*(layer.axis for layer in section.layers))
            if section.layers
            else depth - (section.drawn.h or depth)
        )
        b_0, z = (
            at.step(sym.b_0, shaft.F_b / depth, GEOMETRY),
            at.step(sym.z, depth - axis - depth / 3, "shear"),
        )
        tau_0 = shear_stress(at, at.step(sym.Q, force, EQUILIBRIUM), b_0, z)

        def by_ties(place: Sheet, stress: ShearStress) -> Finding:
            limit = bending_stresses(place, materials, Situation("column", outline.depth)).sigma_e
            return verify_evenly_spread(place, stress, limit, ties, None)

        at.verify(ShearLimit(tau_0))
        steel = partial(by_ties, stress=ShearStress(tau_0, b_0, z)) if ties else None
        at.verify(ShearedSection(tau_0, materials, "column", steel, steel_key="ties"))

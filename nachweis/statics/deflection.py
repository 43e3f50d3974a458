"""The deflections of a beam of one section, by integrating the moment line of each load case twice."""

import numpy as np
from numpy.typing import NDArray

from nachweis.sheet.curves import Curve
from nachweis.statics.beam_forces import BeamForces
from nachweis.statics.system import BeamSystem, Case, Field

_STATIONS = 401
Numbers = NDArray[np.float64]


def largest_deflections(forces: BeamForces) -> dict[Field, tuple[float, float]]:
    """By field the place and the size of the largest, up or down, under any pattern, times E·J."""
    system = forces.system
    dead, *live = (_deflections(system, case) for case in forces.cases)
    down, up = (
        dead + sum((np.maximum(line, 0) if sign > 0 else np.minimum(line, 0) for line in live), 0)
        for sign in (1, -1)
    )
    sizes = np.maximum(down, -up)
    return {
        part: (float(np.argmax(size)) * part.l.value / (_STATIONS - 1), float(size.max()))
        for part, size in zip(system.fields, sizes, strict=True)
    }


def _deflections(system: BeamSystem, case: Case) -> Numbers:
    """A row for each field. The bent line is first built from a level left end, and then moved onto its supports."""
    places, bent, slopes, sag, slope = [], [], [0.0], 0.0, 0.0
    for part in system.fields:
        x = np.linspace(0, part.l.value, _STATIONS)
        once, twice = _integrals(case.curves[part], x)
        places.append(part.offset.value + x)
        bent.append(sag + slope * x - twice)
        sag, slope = bent[-1][-1], slope - once[-1]
        slopes.append(slope)
    along, line = np.array(places), np.array(bent)
    hinges = [part.offset.value + hinge.value for part in system.fields for hinge in part.hinges]
    length = system.length.value
    motions = np.array(
        [np.ones_like(along), along / length, *(np.maximum(along - at, 0) / length for at in hinges)]
    )
    rows, sides = [], []
    for support in range(len(system.supports)):
        before, after = system.beside(support)
        at = (system.fields.index(after), 0) if after else (len(system.fields) - 1, -1)
        rows.append(motions[:, at[0], at[1]])
        sides.append(-line[at])
        if support in system.fixed and support not in system.fixity:
            rows.append(np.array([0, 1, *[float(bool(before))] * len(hinges)]))
            sides.append(-slopes[-1 if before else 0] * length)
    moved: Numbers = line + np.tensordot(np.linalg.lstsq(np.array(rows), np.array(sides))[0], motions, 1)
    return moved


def _integrals(moment: Curve, x: Numbers) -> tuple[Numbers, Numbers]:
    once, twice = np.zeros_like(x), np.zeros_like(x)
    for low, high, cubic in moment.parts():
        first = np.polynomial.Polynomial(cubic).integ(lbnd=low)
        within = np.clip(x, low, high)
        once += first(within)
        twice += first.integ(lbnd=low)(within) + first(high) * np.maximum(x - high, 0)
    return once, twice

"""The forces in every field of a slab, beam or rib, after the rules of § 17."""

from itertools import pairwise, product
from typing import NamedTuple

import numpy as np

from witness.span_forces import Loads, System, envelope
from witness.span_member import Field

_INSIDE = 1e-7


class States(NamedTuple):
    """Arrays over the stations of one field, about 1 cm apart."""

    field: Field
    x: np.ndarray
    pieces: list
    """Slices of the stations, within each of which the bars stay the same."""
    sagging: np.ndarray
    hogging: np.ndarray
    eased_hogging: np.ndarray
    """With less live load on the other spans, where the member is monolithic."""
    clamped: np.ndarray
    """The moment of the fully fixed span, where § 17.3 and § 17.11 ask for it."""
    shear: np.ndarray
    """The greatest Q and the greatest −Q."""
    M: np.ndarray
    Q: np.ndarray
    """One row for each pattern of load that counts for shear."""


def _has_shear_of_full_load(member):
    keys = member.keys
    is_plain = not {"cantilevers", "hinges", "shear_from"} & set(keys)
    return is_plain and keys.get("service", "static") == "static"


def _easing(member, field):
    if not member.keys.get("monolithic") or field.is_cantilever:
        return 1
    if member.use != "beam":
        return 1 / 2
    return 2 / 3 if member.outline(field).flange_depth and not member.has_traffic else 1


def _clamped(member, field, loads, x):
    if len(member.spans) < 2 or member.system.hinges or field.is_cantilever:
        return np.zeros_like(x)
    alone = System(member.system.length, list(field.ends), list(field.ends), [])
    return alone.solve(loads.within(*field.ends), x).M


def _moving(field, x, shears):
    """A load that moves in eighths gives the true envelope only at the eighths; chords join those."""
    greatest, eighths = envelope(0, shears)[1], np.linspace(*field.ends, 9)
    return np.maximum(greatest, np.interp(x, eighths, np.interp(eighths, x, greatest)))


def _stations(member, field):
    runs = [np.linspace(a + _INSIDE, b - _INSIDE, int(b - a) + 2) for a, b in member.pieces(field)]
    return np.concatenate(runs), [slice(*ends) for ends in pairwise(np.cumsum([0, *map(len, runs)]))]


def states_of(member, taken):
    """`taken` holds, by kind, the loads that come from other members."""
    system = member.system
    dead = member.arriving(member.loads("dead").plus(taken["dead"])).plus(member.own_weight())
    live = member.loads("live").plus(taken["live"])
    cases = [member.arriving(case) for case in live.split(system.joints)] or [Loads([], [])]
    patterns = np.array(list(product((0, 1), repeat=len(cases))))
    moving = []
    if member.has_traffic:
        eighths = {x for field in member.fields for x in np.linspace(*field.ends, 9)}
        moving = [member.arriving(case) for case in live.split(sorted(eighths | {*system.joints}))]
    stations = [_stations(member, field) for field in member.fields]
    everywhere = np.concatenate([x for x, _ in stations])
    solved = np.array([system.solve(loads, everywhere)[1:] for loads in (dead, *cases, *moving)])
    for field, (x, pieces) in zip(member.fields, stations, strict=True):
        here = solved[:, :, (field.start < everywhere) & (everywhere < field.end)]
        (M_dead, Q_dead), (M_live, Q_live) = here[0], here[1 : len(cases) + 1].swapaxes(0, 1)
        least, most = envelope(M_dead, M_live)
        counted = patterns[-1:] if _has_shear_of_full_load(member) else patterns
        M, Q = M_dead + counted @ M_live, Q_dead + counted @ Q_live
        shear = np.array([Q.max(axis=0), -Q.min(axis=0)])
        if moving:
            shear = np.array(
                [sign * Q_dead + _moving(field, x, sign * here[-len(moving) :, 1]) for sign in (1, -1)]
            )
        eased = M_dead + _easing(member, field) * (least - M_dead)
        clamped = _clamped(member, field, dead.plus(live), x)
        yield States(field, x, pieces, most, -least, -eased, clamped, shear, M, Q)

"""What the support of a slab or beam passes on, and what a beam takes from other members."""

from itertools import product

import numpy as np

from witness import floors
from witness.quantities import listed, number
from witness.span_forces import Loads
from witness.span_member import Member

_INSIDE = 1e-6


def source_of(members, load):
    name, _, support = load["from"].partition(".")
    return next(each for place, each in enumerate(members, 1) if each.get("id", f"M{place}") == name), support


def _cases(members, keys, support):
    """Rows of V and M: of the dead load, and then of the live load on each stretch. A slab's are per metre."""
    member = Member(keys)
    system, index = member.system, "ABCDE".index(support)
    if not {"reactions", "hinges", "fixed_ends"} & set(keys):
        system = system._replace(hinges=system.supports[1:-1])
    place, taken = system.supports[index], taken_by(members, keys, system.length)
    dead = member.loads("dead").plus(taken["dead"]).plus(member.own_weight())
    live = member.loads("live").plus(taken["live"]).split(system.joints)
    beside = np.clip([place], _INSIDE, system.length - _INSIDE)
    solved = [system.solve(case, beside) for case in (dead, *live)]
    return np.array([(forces.reactions[index], forces.M[0] * (place in system.fixed)) for forces in solved])


def support_states(members, keys, support):
    """V and M in every pattern of live load."""
    dead, *live = _cases(members, keys, support)
    return np.array([dead + sum(choice) for choice in product(*((0, case) for case in live))])


def extent_of(load, length):
    return number(load.get("start", 0)), number(load.get("end", length))


def taken_by(members, keys, length):
    """By kind. Live load that relieves a support is left off."""
    taken = {"dead": Loads([], []), "live": Loads([], [])}
    for load in (load for load in keys["loads"] if "from" in load):
        source, support = source_of(members, load)
        if source["type"] == "two_way_slab":
            sizes = np.array(floors.load_on_edge_beam(source, support))
        else:
            dead, *live = _cases(members, source, support)[:, 0] / (100 if source["type"] == "slab" else 1)
            sizes = np.array([dead, sum(force for force in live if force > 0)])
        for loads, size in zip(taken.values(), sizes * load.get("factor", 1), strict=True):
            loads.points.extend((number(at), size) for at in listed(load.get("at")))
            loads.lines.extend([(*extent_of(load, length), size, size)] * ("at" not in load))
    return taken

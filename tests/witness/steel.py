"""Plating on I stiffeners by Eggenschwyler's steps 9 to 11, and the statics of his gate. Tension is positive.

No other method exists here for the plate's bending and its effective width, so those are his formulas typed
again. For the gate, the witness does not divide the water load between box and sill or find the stresses of the
box: it takes both from the result, and tests their equilibrium and all that follows from them.
"""

import math

import numpy as np

from witness.columns import between
from witness.quantities import number

_WATER, _E, _E_OVER_G, _POISSON = 0.001, 2_160_000, 2.6, 0.3


def _principal(sigma_x, sigma_y, tau):
    """The largest tension and the largest compression."""
    sigma_x, sigma_y, tau = np.broadcast_arrays(sigma_x, sigma_y, tau)
    stresses = np.linalg.eigvalsh(np.stack([sigma_x, tau, tau, sigma_y], axis=-1).reshape(-1, 2, 2))
    return np.maximum([stresses.max(), -stresses.min()], 0)


def _holes(rivets):
    return number(rivets["pitch"]) / (number(rivets["pitch"]) - number(rivets["diameter"]))


def _bounds(member, *stresses):
    names = "principal_stress.tension", "principal_stress.compression", "stiffener.flange"
    return {
        (name,): between(size / number(member["allowable"]))
        for name, size in zip(names, stresses, strict=False)
    }


def plating(members):
    member = members[-1]
    parts = (member[name] for name in ("sigma_x", "sigma_y", "tau"))
    sums = [sum(map(number, part.values() if isinstance(part, dict) else [part])) for part in parts]
    tension, compression = _principal(*sums)
    return _bounds(member, tension * (_holes(member["rivets"]) if "rivets" in member else 1), compression)


class _Panel:
    """Pressures are positive where they press the plate onto its stiffeners."""

    def __init__(self, keys, span, thickness, on_plate, on_stiffener):
        spacing, gauge, depth, area = (number(keys[key]) for key in ("spacing", "gauge", "depth", "area"))
        clear, self.holes = spacing - gauge, _holes(keys["rivets"])
        if on_plate > 0:
            free = spacing - number(keys["flange_width"]) + 0.4
            self.plate_bending = on_plate * free**3 / (2 * clear * thickness**2)
        else:
            self.plate_bending = -on_plate * clear**3 / (2 * spacing * thickness**2)
        self.lag = 4 * math.sqrt(_E_OVER_G) * clear / 2 / span
        across = (np.arange(1000) + 0.5) / 1000
        strip = thickness * (gauge + clear * np.mean(np.cosh(self.lag * across)) / math.cosh(self.lag))
        apart = (depth + thickness) / 2
        to_plate = apart * area / (area + strip)
        inertia = number(keys["inertia"]) + area * (apart - to_plate) ** 2 + strip * to_plate**2
        # At the plate's outer face and at the free flange, from a unit moment that presses the plate.
        per_moment = np.array([-to_plate - thickness / 2, depth + thickness / 2 - to_plate]) / inertia
        self.bending = on_stiffener * spacing * span**2 / 8 * per_moment
        self.gross, self.spacing = area + spacing * thickness, spacing
        self.span, self.thickness, self.inertia = span, thickness, inertia
        self.in_mid_plane = self.bending[0] * to_plate / (to_plate + thickness / 2)
        self.shares = spacing * thickness * (1 / self.gross - to_plate * per_moment)

    def over_stiffener(self, xi, membrane, shear, thrust=0.0):
        """Principal tension and compression, and the stress of the free flange, at xi from mid-span."""
        face, flange = (
            bending * (1 - 4 * xi**2) + share * membrane - thrust * self.spacing / self.gross
            for bending, share in zip(self.bending, self.shares, strict=True)
        )
        lagging = self.bending[0] * math.tanh(self.lag)
        tau = abs(shear) + abs(4 / math.sqrt(_E_OVER_G) * lagging * (xi - 4 * xi**3))
        sigma_y = (1 - 12 * xi**2) * (0.485 * lagging / self.lag - self.bending[0] / _E_OVER_G)
        both_faces = np.add.outer([self.plate_bending, -self.plate_bending], sigma_y)
        tension, compression = _principal(face.T, both_faces, tau)
        return self.holes * tension, compression, np.max(abs(flange))

    def over_frame(self, membrane, shear, thrust=0.0):
        sigma_x = membrane - thrust * self.spacing / self.gross + 0.7 * self.plate_bending * np.array([1, -1])
        tension, compression = _principal(sigma_x, 0, shear)
        return self.holes * tension, compression, 0.0

    def along_edge(self, membrane, shear, thrust=0.0):
        sigma_x = membrane - thrust * self.spacing / self.gross
        tension, compression = _principal(sigma_x, self.plate_bending * np.array([1, -1]), shear)
        return max(self.holes * tension, compression)

    def share_of_buckling_load(self, xi, membrane, shear, thrust=0.0):
        """Of the plate between stiffeners, or of both together. Shear counts by its square."""
        a, l, d = self.spacing, self.span, self.thickness
        plate, ribbed = _E * d**3 / (12 * (1 - _POISSON**2)), _E * self.inertia / a
        pressed_alone = thrust * a / self.gross - membrane - self.in_mid_plane * (1 - 4 * xi**2)
        euler = math.pi**2 * plate / (a**2 * d)
        modes = [
            (pressed_alone / (4 * euler), shear / ((5.34 + 4 * (a / l) ** 2) * euler)),
            (
                (thrust - membrane * d) * l**2 / (math.pi**2 * ribbed),
                shear * d * l**2 / (32.5 * ribbed**0.75 * plate**0.25),
            ),
        ]
        return max(np.roots([1, -max(pressed, 0), -(sheared**2)]).max() for pressed, sheared in modes)


def stiffened_panel(members):
    """A thinner plate than designed carries the same forces of the structure."""
    member = members[-1]
    designed = number(member["thickness"])
    thickness = min(designed, number(member.get("found", member)["thickness"]))
    pressure = _WATER * number(member["head"]) if "head" in member else number(member["pressure"])
    pressure *= 1 if member["water_side"] == "plate" else -1
    panel = _Panel(member["stiffeners"], number(member["span"]), thickness, pressure, pressure)
    box = [number(member.get(name, 0)) * designed / thickness for name in ("sigma_x", "tau")]
    along = np.arange(7) / 16  # the method's own places
    buckled = max(panel.share_of_buckling_load(xi, *box) for xi in (0, 0.5))
    stresses = np.maximum(panel.over_stiffener(along, *box), panel.over_frame(*box))
    return _bounds(member, *stresses) | {("stability.plate",): between(member["safety"]["plate"] * buckled)}


def gate_plating(member, reported):
    """Floor and deck of the tank at the reported points, with the box's stresses that are reported there."""
    girders = {name: member["girders"][index - 1] for name, index in member["tank"].items()}
    levels = {name: number(girder["level"]) for name, girder in girders.items()}
    z = np.linspace(levels["floor"], levels["deck"], 2001)
    on_bulkhead = _WATER * (number(member["water"]["high"]) - z)
    to_deck = np.trapezoid(on_bulkhead * (z - z[0]), z) / (z[-1] - z[0])
    thrusts = {"floor": np.trapezoid(on_bulkhead, z) - to_deck, "deck": to_deck}
    found, edges, buckled = [], [], []
    for name, head, downwards in ("floor", on_bulkhead[0], -1), ("deck", on_bulkhead[-1], 1):
        keys, measured = member["panels"][name], member.get("found", {}).get("plates", {})
        thickness = min(number(girders[name]["web"]), number(measured.get(name, girders[name]["web"])))
        on_plate = head + downwards * number(keys["plate_weight"])
        on_stiffener = on_plate + downwards * number(keys["stiffener_weight"])
        panel = _Panel(keys, number(member["length"]) / member["fields"], thickness, on_plate, on_stiffener)
        for place in "stiffener", "flange", "frame":
            for sense in "tension", "compression":
                xi, *box = (reported[f"{name}.{place}_{sense}.{key}"] for key in ("xi", "sigma_x3", "tau_2"))
                if place == "frame":
                    found.append(panel.over_frame(*box, thrusts[name]))
                else:
                    found.append(panel.over_stiffener(xi, *box, thrusts[name]))
        edge, buckling = (
            [reported[f"{name}.{place}.{key}"] for key in ("xi", "sigma_x3", "tau_2")]
            for place in ("edge", "buckling")
        )
        edges.append(panel.along_edge(*edge[1:], thrusts[name]))
        buckled.append(panel.share_of_buckling_load(*buckling, thrusts[name]))
    return _bounds(member, *np.max(found, axis=0)) | {
        ("bending.panel_edge",): between(max(edges) / number(member["allowable"])),
        ("stability.plate",): between(member["safety"]["plate"] * max(buckled)),
    }


def gate_statics(member, reported):
    """What the named results must be, given the reported sill forces and bending loads of the frames."""
    length, fields = number(member["length"]), member["fields"]
    high, low = number(member["water"]["high"]), number(member["water"]["low"])
    z = np.linspace(0, high, 4001)
    net = _WATER * (high - z - np.maximum(low - z, 0))
    frames = np.arange(1, fields)
    x = frames * length / fields

    def along(key):
        return np.array([reported[f"frame_{min(frame, fields - frame)}.{key}"] for frame in frames])

    def greatest_moment(loads):
        return abs(np.minimum.outer(x, x) * (length - np.maximum.outer(x, x)) / length @ loads).max()

    at_side = (np.trapezoid(net, z) * length - along("P_sill").sum()) / 2
    return {
        "P": np.trapezoid(net, z) * length / fields,
        "A": at_side,
        "h_s": np.trapezoid(net * z, z) * length / 2 / at_side,
        "M_h_max": greatest_moment(along("P_h")),
        "M_v_max": greatest_moment(along("P_v")),
        "field_1.H_i": along("P_oh").sum() / 2,
        "field_1.V_i": member["sill_friction"] * along("P_sill").sum() / 2,
    }

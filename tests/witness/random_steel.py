"""Random plating, stiffened panels and sliding gates. The last member is the one judged."""

from witness.random_supports import cm, sometimes

# Depth, area, inertia and flange width of the German standard I sections, and a rivet gauge.
_PROFILES = [(24, 46.1, 4239, 10.6, 5.6), (28, 61.1, 7575, 11.9, 6.2), (32, 77.7, 12493, 13.1, 7)]


def _stress(rng, size):
    return f"{rng.randint(-size, size)} kg/cm2"


def _rivets(rng):
    return {"pitch": f"{rng.randint(90, 150)} mm", "diameter": f"{rng.choice([17, 20, 23])} mm"}


def _stiffeners(rng, spacing):
    depth, area, inertia, flange_width, gauge = rng.choice(_PROFILES)
    return {
        "profile": "I",
        "spacing": cm(spacing),
        "depth": cm(depth),
        "area": f"{area} cm2",
        "inertia": f"{inertia} cm4",
        "flange_width": cm(flange_width),
        "gauge": cm(gauge),
        "rivets": _rivets(rng),
    }


def plating(rng):
    member = {"type": "plating", "allowable": "1400 kg/cm2"}
    for name, size in ("sigma_x", 1400), ("sigma_y", 1200), ("tau", 700):
        parts = {part: _stress(rng, size * 2 // 3) for part in ("plate", "box")}
        member[name] = rng.choice([_stress(rng, size), parts])
    return [member | sometimes(rng, 0.5, rivets=_rivets(rng))]


def stiffened_panel(rng):
    spacing, thickness = rng.randint(45, 75), rng.randint(9, 14)
    member = {
        "type": "stiffened_panel",
        "span": cm(spacing * rng.uniform(3.5, 6.5)),
        "thickness": f"{thickness} mm",
        "stiffeners": _stiffeners(rng, spacing),
        "water_side": rng.choice(["plate", "stiffeners"]),
        "allowable": "1400 kg/cm2",
        "safety": {"plate": round(rng.uniform(1.2, 2), 2)},
    }
    head = rng.randint(300, 1200)
    member |= rng.choice([{"head": cm(head)}, {"pressure": f"{10 * head} kg/m2"}])
    member |= sometimes(rng, 0.7, sigma_x=_stress(rng, 700)) | sometimes(rng, 0.6, tau=_stress(rng, 400))
    return [
        member | sometimes(rng, 0.35, found={"thickness": f"{thickness * rng.uniform(0.7, 1.05):.1f} mm"})
    ]


def _bar(rng, area):
    """Of about that area, with about the stiffness of a built-up section."""
    area *= rng.uniform(0.8, 1.3)
    keys = {"area": f"{area:.1f} cm2", "inertia": f"{area**1.5 * rng.uniform(2, 7):.0f} cm4"}
    return keys | sometimes(rng, 0.7, net_area=f"{area * rng.uniform(0.8, 0.9):.1f} cm2")


def _frames(rng, width, lower, upper, chords):
    bars = {"lower_struts": _bar(rng, lower), "upper_struts": _bar(rng, upper)}
    return bars | {
        "width": cm(width - 15),
        "chords": _bar(rng, chords) | {"modulus": f"{rng.randint(4000, 9000)} cm3"},
    }


def _truss(rng, level, half_width, outwards):
    chord = [
        {"area": f"{rng.randint(120, 170)} cm2", "y": cm(half_width - 25), "width": "50 cm"},
        {"area": f"{rng.randint(90, 130)} cm2", "y": cm(half_width - 15)},
        {"area": "18.7 cm2", "y": cm(half_width + 3), "dz": cm(23.4 * outwards)},
    ]
    web = f"{rng.uniform(2.5, 3.2) + outwards + 1:.2f} mm"
    bars = {"diagonal": _bar(rng, 150 + 45 * outwards), "post": _bar(rng, 270)}
    return {"level": cm(level), "rivet_rows": "42.8 cm", "equivalent_web": web, "chord": chord} | bars


def _solid_girder(level, half_width, web):
    chord = {"area": "37.4 cm2", "y": cm(half_width - 3)}
    return {"level": cm(level), "rivet_rows": "11 cm", "web": f"{web} mm", "chord": chord}


def sliding_gate(rng):
    """Near Eggenschwyler's own gate, since his method has a narrow range."""
    width, top = rng.randint(700, 800), rng.randint(1400, 1500)
    high = top + rng.randint(250, 400)
    webs = rng.randint(11, 14), rng.randint(9, 11)
    plates = [f"{rng.randint(8, 10)} mm" for _ in range(3)]
    overhang = {"height": "26 cm", "thickness": "8 mm"}
    sides = {
        "left": {"plates": plates, "below": overhang, "above": overhang},
        "right": {"plates": list(plates), "below": overhang, "above": overhang | {"height": "410 cm"}},
    }
    side = rng.choice(["left", "right"])
    if side == "right":
        sides = {"left": sides["right"], "right": sides["left"]}
    weights = {"plate_weight": "100 kg/m2", "stiffener_weight": "100 kg/m2"}
    member = {
        "type": "sliding_gate",
        "length": cm(rng.randint(3900, 4400)),
        "fields": rng.randint(11, 14),
        "width": cm(width),
        "girder_depth": cm(width - 1),
        "seal_projection": "24.5 cm",
        "water": {"high": cm(high), "low": cm(high - rng.randint(350, 600)), "side": side},
        "sill_friction": round(rng.uniform(0.4, 0.6), 2),
        "lap_allowance": 1.04,
        "allowable": "1400 kg/cm2",
        "girders": [
            _truss(rng, 0, width / 2, -1),
            _solid_girder(rng.randint(600, 680), width / 2, webs[0]),
            _solid_girder(rng.randint(1000, 1080), width / 2, webs[1]),
            _truss(rng, top, width / 2, 1),
        ],
        "tank": {"floor": 2, "deck": 3},
        "panels": {
            "floor": {"side": "above"} | _stiffeners(rng, width / rng.randint(11, 14)) | weights,
            "deck": {"side": "below"} | _stiffeners(rng, width / rng.randint(12, 15)) | weights,
        },
    }
    end = {"post": _bar(rng, 400), "tank_wall": f"{rng.randint(8, 12)} mm"} | sometimes(
        rng, 0.5, top=cm(high)
    )
    end |= sometimes(rng, 0.5, shares=[round(rng.uniform(0.3, 0.36), 2) for _ in range(2)])
    member |= {
        "frames": _frames(rng, width, 120, 45, 300),
        "end_frames": _frames(rng, width, 80, 600, 700) | end,
    }
    member["safety"] = {"buckling": rng.choice([2, 2.5, 4]), "plate": round(rng.uniform(1.2, 2), 2)}
    found = {"plates": {"floor": f"{webs[0] * rng.uniform(0.85, 1):.1f} mm"}}
    return [member | sides | sometimes(rng, 0.3, found=found)]


GENERATORS = [plating, stiffened_panel, sliding_gate]

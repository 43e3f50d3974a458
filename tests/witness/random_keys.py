"""Random materials, bars and loads, and figures in kg and cm as a project file writes them."""

import math


def cm(length):
    return f"{length:.1f} cm"


def kg(force):
    return f"{force:.0f} kg"


def kgm(moment):
    """From kgcm."""
    return f"{moment / 100:.1f} kgm"


def per_metre(load):
    """From kg/cm."""
    return f"{100 * load:.0f} kg/m"


def sometimes(rng, chance, **keys):
    return keys if rng.random() < chance else {}


def materials(rng, *, has_bars=True):
    code = rng.choice([1925, 1932])
    strength = rng.randrange(170, 250, 10)
    proven = {"W_b28": f"{strength} kg/cm2", "W_e28": "300 kg/cm2"}
    concrete = rng.choice(["ordinary", "high_grade", proven])
    found = sometimes(rng, 0.25 * has_bars, bar_loss=f"{rng.randint(3, 30)} %")
    if concrete is proven:
        found |= sometimes(rng, 0.4, concrete_strength=f"{rng.randint(160, strength + 20)} kg/cm2")
    keys = {"code": code, "concrete": concrete, "hooks": True, "exposure": "indoor"}
    keys |= sometimes(rng, 0.2, steel={1925: "St48", 1932: "St52"}[code])
    return keys | ({"found": found} if found else {})


def layer(rng, width, area):
    """One row of bars of about that area."""
    count = rng.randint(2, max(2, int(width // 8)))
    diameter = min(max(round(10 * math.sqrt(4 * area / count / math.pi)), 8), 32)
    return {"bars": f"{count} Ø{diameter}", "axis": cm(rng.uniform(4, 5))}


def mesh(rng, area):
    """Bars of about that area per metre."""
    spacing = rng.randint(8, 15)
    diameter = min(max(round(math.sqrt(4 * area * spacing / math.pi)), 6), 32)
    return {"bars": f"Ø{diameter} / {spacing} cm", "axis": cm(rng.uniform(2.5, 4))}


def rectangle(width, depth):
    return {"width": cm(width), "depth": cm(depth)}


def point_loads(rng, force):
    share = rng.uniform(0.2, 0.9)
    live = [{"kind": "live", "point": kg((1 - share) * force)}] if rng.random() < 0.8 else []
    loads = [{"kind": "dead", "point": kg(share * force)}, *live]
    return {"loads": loads} | sometimes(rng, 0.25, self_weight=False)


def axial(rng, force):
    return {"P": kg(force)} if rng.random() < 0.25 else point_loads(rng, force)

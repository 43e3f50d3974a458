"""Random haunched beams, and members of steel, timber and masonry. All their places lie on a grid of 5 cm."""

from witness.random_keys import cm, kg, kgm, layer, per_metre, rectangle, sometimes


def _grid(rng, low, high):
    return 5 * rng.randint(low // 5, high // 5)


def _system(rng, line, least_spans=1):
    spans = [_grid(rng, 300, 500) for _ in range(rng.randint(least_spans, 3))]
    arms = sometimes(rng, 0.3, left=_grid(rng, 100, 150)) | sometimes(rng, 0.3, right=_grid(rng, 100, 150))
    length = sum(spans) + sum(arms.values())
    keys = {"spans": list(map(cm, spans))}
    if arms:
        keys["cantilevers"] = {end: cm(size) for end, size in arms.items()}
    elif rng.random() < 0.3:
        keys["fixed_ends"] = rng.choice(["left", "both", "40 %"])
    loads = [{"kind": kind, "line": per_metre(rng.uniform(0.3, 1) * line)} for kind in ("dead", "live")]
    for _ in range(rng.randint(0, 2)):
        size = (
            {"point": kg(rng.uniform(50, 150) * line)}
            if rng.random() < 0.6
            else {"moment": kgm(rng.uniform(-8e3, 8e3) * line)}
        )
        loads.append(
            {"kind": rng.choice(["dead", "live", "snow"]), **size, "at": cm(_grid(rng, 20, length - 20))}
        )
    return keys | {"loads": loads}


def haunched_beam(rng):
    keys, b, d = _system(rng, 20, least_spans=2), rng.randint(22, 35), rng.randint(40, 60)

    def haunch():
        return {"width": cm(_grid(rng, 40, 95)), "depth": cm(rng.randint(8, 35))} | sometimes(
            rng, 0.3, web=cm(rng.randint(5, 15))
        )

    supports = range(len(keys["spans"]) + 1)
    keys["haunch"] = (
        haunch()
        if rng.random() < 0.5
        else [haunch() if n == 1 or rng.random() < 0.6 else "none" for n in supports]
    )
    if "cantilevers" in keys:
        keys["cantilevers"] |= sometimes(
            rng, 0.6, tip_depth=cm(rng.randint(22, 35)), root_depth=cm(d + rng.randint(0, 20))
        )
    return [
        {
            "type": "beam",
            "hooks": True,
            "section": rectangle(b, d),
            "bottom": layer(rng, b, 12),
            "top": layer(rng, b, 12) | {"through": True},
            "stirrups": "Ø10 / 12 cm",
            "shear_from": "envelope",
            **keys,
            **sometimes(rng, 0.5, haunch_stiffness=True),
        }
    ]


def _girder(rng, line):
    keys = _system(rng, line) | {
        "bearing": cm(rng.randint(12, 30)),
        "deflection": f"l/{rng.choice([200, 300, 500])}",
    }
    return (
        keys
        | {"held_sideways": True}
        | sometimes(rng, 0.3, found={"section_loss": f"{rng.randint(5, 30)} %"})
    )


def steel_beam(rng):
    h, b, s, t = rng.randint(18, 34), rng.randint(9, 14), rng.uniform(0.8, 1.2), rng.uniform(1.1, 1.8)
    J = (b * h**3 - (b - s) * (h - 2 * t) ** 3) / 12
    profile = {"W": f"{2 * J / h:.0f} cm3", "J": f"{J:.0f} cm4", "weight": per_metre(0.4)}
    profile |= dict(zip(("depth", "width", "web", "flange"), map(cm, (h, b, s, t)), strict=True))
    allowable = {"bending": "1200 kg/cm2", "shear": "950 kg/cm2"}
    return [{"type": "steel_beam", "profile": profile, "allowable": allowable, **_girder(rng, 12)}]


def timber_beam(rng):
    keys = {"section": rectangle(rng.randint(10, 20), rng.randint(18, 28)), "unit_weight": "600 kg/m3"}
    keys |= {"allowable": "Saxony 1911 softwood"} | sometimes(rng, 0.5, slope=f"{rng.randint(10, 50)}°")
    return [{"type": "timber_beam", **keys, **_girder(rng, 2)}]


def masonry(rng):
    depth = rng.choice([38, 51, 64])
    loads = [
        {"kind": kind, "point": kg(rng.uniform(2e3, 12e3))}
        | sometimes(rng, 0.7, eccentricity=cm(rng.uniform(-0.3, 0.3) * depth))
        for kind in ["dead", *rng.choices(["dead", "live", "live"], k=3)]
    ]
    keys = {
        "height": cm(rng.randint(250, 380)),
        "section": rectangle(rng.randint(51, 103), depth),
        "unit_weight": "1800 kg/m3",
    }
    keys |= {"allowable": {"compression": "14 kg/cm2", "slenderness": 10}, "open_joint": "50 %"}
    return [{"type": "masonry", **keys, "loads": loads} | sometimes(rng, 0.5, held_at_head=True)]


def jack_arch(rng):
    span = rng.randint(100, 220)
    return [
        {
            "type": "jack_arch",
            "span": cm(span),
            "rise": cm(span / rng.uniform(5, 10)),
            "thickness": "12 cm",
            "weight": f"{rng.randint(280, 420)} kg/m2",
            "allowable": {"compression": "7 kg/cm2", "slenderness": 10},
            "open_joint": "50 %",
            "ties": {"bars": f"Ø16 / {rng.randint(80, 150)} cm", "allowable": "1000 kg/cm2"},
            "loads": [{"kind": "live", "area": f"{rng.randint(150, 750)} kg/m2"}],
        }
    ]


GENERATORS = [haunched_beam, steel_beam, timber_beam, masonry, jack_arch]

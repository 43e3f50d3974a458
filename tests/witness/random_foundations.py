"""Random footings and retaining walls. The last member is the one judged."""

import math

from witness import random_columns as columns
from witness import random_piers as piers
from witness.from_above import under
from witness.quantities import number
from witness.random_keys import cm, kgm, materials, mesh, per_metre, point_loads, rectangle, sometimes
from witness.random_spans import fixed_member


def _limits(rng):
    return {
        "allowable": f"{rng.uniform(1.5, 4):.2f} kg/cm2",
        "open_joint": f"{rng.randint(10, 50)} %",
        "base_friction": round(rng.uniform(0.1, 0.6), 2),
        "safety": {"sliding": 1.5, "overturning": rng.choice([1.5, 2]), "uplift": 1.3},
    }


def _plain(rng):
    return {"code": rng.choice([1925, 1932]), "allowable_tension": f"{rng.uniform(2, 6):.1f} kg/cm2"}


def _body(rng, *, is_strip=False):
    if rng.random() < 0.35:
        return _plain(rng)
    faces = {"bottom": mesh(rng, rng.uniform(6, 20)), "top": mesh(rng, rng.uniform(2, 6))}
    across = {"distribution": "Ø8 / 25 cm"} if is_strip else {"bottom_across": mesh(rng, rng.uniform(6, 20))}
    return materials(rng) | faces | across


def _base(rng, force, least_side=100):
    side, ratio = math.sqrt(force / rng.uniform(1, 2.5)), rng.uniform(0.75, 1.35)
    sizes = {"length": cm(max(side * ratio, least_side)), "width": cm(max(side / ratio, least_side))}
    return {"type": "footing", **sizes, "depth": cm(rng.randint(40, 100))} | _limits(rng)


def footing(rng):
    force = rng.uniform(1e4, 8e4)
    member = _base(rng, force) | point_loads(rng, force) | _plain(rng)
    member |= sometimes(rng, 0.8, column=rectangle(rng.randint(25, 60), rng.randint(25, 60)))
    for key, side, chance in (("M", "length", 0.8), ("M_across", "width", 0.6)):
        member |= sometimes(
            rng, chance, **{key: kgm(force * number(member[side]) * rng.uniform(-0.13, 0.13))}
        )
    return [member]


def _shaft_above(rng):
    """A column or a pier, with its states at the foot."""
    kinds = (
        columns.column,
        columns.round_column,
        columns.column_about_two_axes,
        columns.column_under_fixed_beams,
    )
    *members, shaft = rng.choice([*kinds, columns.edge_column, columns.corner_column, piers.pier_under_post])(
        rng
    )
    members.append({"id": "S"} | shaft)
    return members, under(members, members[-1])


def footing_under_column(rng):
    members, states = _shaft_above(rng)
    eccentricity = (states[:, 1:3].max(axis=1) / (states[:, 0] + 3000)).max()
    member = _base(rng, states[:, 0].max(), max(120, eccentricity * rng.uniform(3, 6))) | _body(rng)
    return [*members, member | {"loads": [{"from": "S"} | sometimes(rng, 0.3, turned=True)]}]


def footing_under_post(rng):
    force = rng.uniform(1e4, 6e4)
    member = _base(rng, force) | _body(rng) | {"column": rectangle(40, 50)}
    member["loads"] = [{"from": "R.a"} | sometimes(rng, 0.3, turned=True)]
    member |= sometimes(rng, 0.4, M_across=kgm(force * number(member["width"]) * rng.uniform(-0.08, 0.08)))
    return [piers.post_above(rng, force, force * number(member["length"]) * rng.uniform(0.05, 0.22)), member]


def pulled_footing(rng):
    member = _base(rng, rng.uniform(3e4, 8e4)) | _body(rng) | {"column": rectangle(30, 40)}
    weight = 0.0024 * math.prod(number(member[key]) for key in ("length", "width", "depth"))
    return [columns.pulling_beam(rng, weight * rng.uniform(0.3, 1.1)), member | {"loads": [{"from": "B.A"}]}]


def strip_footing(rng):
    line = rng.uniform(80, 300)
    length = max(line / rng.uniform(1, 2.5), 80)
    member = {"type": "footing", "length": cm(length), "width": cm(rng.choice([100, 250])), "wall": "38 cm"}
    member |= {"depth": cm(rng.randint(30, 60))} | _limits(rng) | _body(rng, is_strip=True)
    member["loads"] = [
        {"kind": kind, "line": per_metre(line * rng.uniform(0.3, 0.7))} for kind in ("dead", "live")
    ]
    member["loads"].append({"from": "M1.A"})
    return [fixed_member(rng, "slab", 100 * line * length * rng.uniform(0.02, 0.14)), member]


def _ground(rng, height, width, friction):
    keys, deepest = sometimes(rng, 0.6, surcharge=f"{rng.randint(200, 2000)} kg/m2"), 0.7 * height
    keys |= sometimes(rng, 0.65, slope=f"{rng.randint(3, friction - 5)}°")
    if "slope" in keys and rng.random() < 0.6:
        keys["slope_length"] = cm(width * rng.choice([rng.uniform(0.1, 1), rng.uniform(1, 4)]))
    elif rng.random() < 0.5:
        depth = height * rng.uniform(0.15, 0.7)
        soil = {
            "unit_weight": f"{rng.randint(1600, 2100)} kg/m3",
            "friction": f"{friction + rng.randint(-4, 4)}°",
        }
        keys["lower_soil"], deepest = {"depth": cm(depth), "soil": soil}, height - depth
    water = {"level": cm(deepest * rng.uniform(0.07, 1)), "porosity": round(rng.uniform(0.2, 0.4), 2)}
    return keys | sometimes(rng, 0.5, groundwater=water)


def retaining_wall(rng):
    height, friction = rng.randint(200, 600), rng.randint(25, 38)
    stem, base = (height * rng.uniform(0.08, 0.17) + 5 for _ in range(2))
    width = height * rng.uniform(0.55, 1.2)
    toe = width * rng.choice([0, rng.uniform(0.05, 0.4), rng.uniform(0.4, 0.85)])
    faces = {face: mesh(rng, base * rng.uniform(0.2, 0.8)) for face in ("top", "bottom")}
    member = {
        "type": "retaining_wall",
        "stem": {"height": cm(height), "thickness": cm(stem), "back": mesh(rng, stem * rng.uniform(0.3, 0.9))}
        | sometimes(rng, 0.4, front=mesh(rng, stem * 0.2)),
        "base": {"toe": cm(toe), "heel": cm(width - toe), "thickness": cm(base)} | faces,
        "soil": {"unit_weight": f"{rng.randint(1600, 2100)} kg/m3", "friction": f"{friction}°"},
        "base_friction": round(rng.uniform(0.5, 0.8), 2),
        "safety": {"sliding": 1.5, "overturning": rng.choice([1.5, 2])},
        "allowable": f"{height * rng.uniform(0.002, 0.006):.2f} kg/cm2",
    }
    member |= {"open_joint": f"{rng.randint(10, 50)} %"} | _ground(rng, height, width, friction)
    member |= sometimes(rng, 0.5, wall_friction=f"{rng.randint(5, friction // 2)}°")
    return [member | materials(rng)]


GENERATORS = [
    footing,
    footing_under_column,
    footing_under_post,
    pulled_footing,
    strip_footing,
    retaining_wall,
]

"""The worked examples of Riepert (1926). Expected values are recomputed from the book's givens without rounding."""

import pytest

from support import COLUMN, SPIRAL_COLUMN, exactly, run


def slab(depth, axis, area, dead, live=250, **span):
    loads = [{"kind": "dead", "area": f"{dead} kg/m2"}, {"kind": "live", "area": f"{live} kg/m2"}]
    bottom = {"area": f"{area} cm2", "axis": f"{axis} cm"}
    return {"type": "slab", "depth": f"{depth} cm", "bottom": bottom, "loads": loads, **span}


def section(M, width, depth, h, area, flange=None, **more):
    outline = {"width": f"{width} cm", "depth": f"{depth} cm"}
    if flange:
        outline["flange"] = {"width": f"{flange[0]} cm", "depth": f"{flange[1]} cm"}
    bottom = {"area": f"{area} cm2", "axis": f"{depth - h} cm"}
    return {"type": "section", "use": "beam", "section": outline, "bottom": bottom, "M": f"{M} cmkg", **more}


FACTORY_BEAM = {
    "type": "beam",
    "spans": ["6.25 m"],
    "service": "vibration",
    "section": {
        "width": "25 cm",
        "depth": "42 cm",
        "flange": {"depth": "10 cm", "spacing": "2 m", "haunch": {"width": "7.5 cm", "depth": "7.5 cm"}},
    },
    "bottom": {"area": "31.64 cm2", "axis": "5 cm"},
    "self_weight": False,
    "loads": [{"kind": "dead", "line": "2112 kg/m"}],
}
EDGE_GIRDER = {
    "type": "beam",
    "spans": ["730 cm"],
    "section": {
        "width": "35 cm",
        "depth": "70 cm",
        "flange": {"depth": "15 cm", "width": "102 cm", "one_sided": True},
    },
    "bottom": {"area": "20.5630 cm2", "axis": "5 cm"},
    "self_weight": False,
    "loads": [
        {"kind": "dead", "line": f"{2500 / 7.3} kg/m"},
        {"kind": "dead", "point": "4900 kg", "at": "243 cm"},
        {"kind": "dead", "point": "4900 kg", "at": "487 cm"},
    ],
}
TOP_90 = {"area": "90 cm2", "axis": "6 cm"}

BENDING = {
    "slab of 3 m": (
        slab(15, 2, 7.85, 50, clear_span="3.00 m"),
        {"span1.l": 315, "load_sum": 2079, "span1.M_max": 81861, "span1.x": 4.4795, "span1.z": 11.507}
        | {"span1.sigma_b": 31.763, "span1.sigma_e": 906.25, "A.tau_0": 0.90338, "span1.h_min": 11.667},
    ),
    "slab of 2 m": (
        slab(10, 1.5, 5.02, 100, clear_span="2.00 m"),
        {"span1.M_max": 32524, "span1.x": 2.9032, "span1.sigma_b": 29.746, "span1.sigma_e": 860.15},
    ),
    "slab of 2.4 m": (
        slab(10, 1.5, 5.03, 70, spans=["2.50 m"]),
        {"span1.M_max": 43750, "span1.x": 2.9055, "span1.z": 7.5315, "span1.sigma_b": 39.986}
        | {"span1.sigma_e": 1154.9, "span1.h_min": 9.2593},
    ),
    "continuous slab of 3.5 m": (
        section(74480, 100, 12, 10.5, 8.64, use="slab"),
        {"x": 4.0795, "sigma_b": 39.95, "sigma_e": 943.13},
    ),
    "factory T-beam": (
        FACTORY_BEAM,
        {"b": 160, "span1.M_max": 1031250, "span1.x_trial": 12.143, "span1.x": 12.321, "span1.y": 8.4589}
        | {"span1.z": 33.138, "span1.sigma_e": 983.55, "span1.sigma_b": 32.734, "A.tau_0": 7.9666},
    ),
    "factory T-beam with its web": (
        FACTORY_BEAM | {"web_compression": True},
        {"span1.sigma_b": 32.642, "span1.sigma_e": 984.55},
    ),
    "T-beam as a rectangle": (
        section(6000000, 200, 100, 95, 69.6),
        {"x": 26.703, "z": 86.099, "sigma_e": 1001.3, "sigma_b": 26.098},
    ),
    "flange of 12.5 cm": (
        section(6000000, 40, 100, 95, 69.6, (200, 12.5)),
        {"x": 32.394, "z": 89.248, "sigma_e": 965.92, "sigma_b": 33.32},
    ),
    "flange of 15 cm": (
        section(6000000, 40, 100, 95, 69.6, (200, 15)),
        {"x": 30.089, "z": 88.33, "sigma_e": 975.96, "sigma_b": 30.16},
    ),
    "flange of 18 cm": (
        section(6000000, 40, 100, 95, 69.6, (200, 18)),
        {"x": 28.333, "z": 87.397, "sigma_e": 986.39, "sigma_b": 27.948},
    ),
    "single moment": (section(1430000, 28, 60, 55, 30.8, (192, 12)), {"sigma_e": 919.99, "sigma_b": 21.315}),
    "doubled moment": (section(2860000, 28, 60, 55, 61.6, (192, 12)), {"sigma_e": 931.26, "sigma_b": 35.549}),
    "bridge": (
        section(1202000, 25, 70, 65, 19.8, (217, 11.5)),
        {"x": 12.052, "y": 8.0505, "sigma_e": 995.22, "sigma_b": 15.101},
    ),
    "bridge with 5 bars of 22": (section(1202000, 25, 70, 65.5, 19.0, (217, 11.5)), {"sigma_e": 1027.8}),
    "edge girder": (
        EDGE_GIRDER,
        {"span1.M_max": 1418800, "b_max": 102.5, "span1.x": 17.147, "span1.y": 11.591, "span1.z": 59.444}
        | {"span1.sigma_e": 1160.8, "span1.sigma_b": 27.729},
    ),
    "beam under a wall": (
        section(2281500, 30, 45, 36, 70, (150, 10), top=TOP_90, Q="11700 kg"),
        {
            "x": 13.692,
            "sigma_b": 42.897,
            "sigma_e": 1048.3,
            "sigma_e_comp": 361.49,
            "z": 31.09,
            "tau_0": 12.544,
        },
    ),
    "beam under a wall, revised": (
        section(2281500, 30, 45, 38, 72.7, (150, 10), top=TOP_90),
        {"sigma_b": 38.961, "sigma_e": 949.79},
    ),
}


def square(side, height, bars, P):
    return COLUMN | {
        "section": {"width": side, "depth": side},
        "height": height,
        "bars": bars,
        "P": P,
        "axis": "3.5 cm",
    }


def ehlers(F_e, F_e_comp):
    faces = {
        "bottom": {"area": f"{F_e} cm2", "axis": "5 cm"},
        "top": {"area": f"{F_e_comp} cm2", "axis": "5 cm"},
    }
    outline = {"width": "40 cm", "depth": "80 cm"}
    return {"type": "column", "height": "4 m", "section": outline, "P": "20000 kg", "M": "18000 mkg", **faces}


FACE = {"area": "9.42 cm2", "axis": "3 cm"}
COLUMNS = {
    "steel at W_b28 / 3": (
        ehlers(10, 10) | {"concrete": {"W_b28": "150 at", "W_e28": "250 at"}, "P": "175 t", "M": "0 tm"},
        {"sigma_b_zul": 50, "sigma_b": 50, "sigma_e": -750},
    ),
    "tied 45 by 30": (
        ehlers(1, 1)
        | {
            "section": {"width": "45 cm", "depth": "30 cm"},
            "bottom": FACE,
            "top": FACE,
            "P": "40 t",
            "M": "0 tm",
        },
        {"sigma_b": 24.501, "sigma_e": -367.51},
    ),
    "slender 25 by 25": (
        square("25 cm", "430 cm", "4 Ø20", "25000 kg"),
        {"F_e_total": 12.566, "slenderness": 17.2, "omega": 1.11, "sigma_b": 34.112},
    ),
    "slender 24 by 24": (
        square("24 cm", "500 cm", "4 Ø23", "21400 kg"),
        {"F_e_total": 16.619, "slenderness": 20.833, "omega": 1.3333, "sigma_b": 34.574, "e_B_max": 24},
    ),
    "spiral octagon": (
        SPIRAL_COLUMN | {"service": "bridge"},
        {"F_b": 1325.5, "D_k": 36, "F_k": 1017.9, "F_e": 12.315, "F_s": 14.804, "F_i": 1868.8, "P_zul": 56064}
        | {"F_e_max": 39.765, "F_e_min": 10.604, "t_s_core": 7.2, "F_e_spiral": 4.9348, "omega": 1},
    ),
    "the octagon with ties": (
        SPIRAL_COLUMN
        | {"service": "bridge", "height": "6 m", "spiral": None, "ties": "Ø6 / 15 cm", "axis": "3 cm"},
        {"P_zul": 45306, "omega": 1},
    ),
    "Ehlers 1200": (ehlers(13.9, 35.3), {"x": 24.928, "sigma_b": 39.759, "sigma_e": 1197.9}),
    "Ehlers 1000": (ehlers(17.2, 30.2), {"x": 28.096, "sigma_b": 39.715, "sigma_e": 994.53}),
    "Ehlers 800": (ehlers(22.3, 24.2), {"x": 32.112, "sigma_b": 39.842, "sigma_e": 798.18}),
    "Ehlers 600": (ehlers(31.7, 17.4), {"x": 37.526, "sigma_b": 39.849, "sigma_e": 596.92}),
}


@pytest.mark.parametrize("name", BENDING | COLUMNS)
def test_example(name):
    keys, expected = (BENDING | COLUMNS)[name]
    member = run(keys)
    assert {value: member[value] for value in expected} == exactly(expected)


@pytest.mark.parametrize(
    ("name", "failing"),
    [
        ("slab of 2.4 m", {"detailing.slab_depth"}),
        ("continuous slab of 3.5 m", set()),
        ("slender 25 by 25", set()),
        ("slender 24 by 24", {"detailing.column_size", "detailing.slenderness"}),
        ("beam under a wall", {"bending.concrete"}),
    ],
)
def test_what_the_rules_say_of_the_books_designs(name, failing):
    member = run((BENDING | COLUMNS)[name][0])
    assert {check["check"] for check in member.data["checks"] if check["verdict"] == "fail"} == failing

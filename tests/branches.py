"""Members that together take every branch of every check."""

from support import (
    BEAM,
    BEARING,
    BLOCKS,
    COLUMN,
    FLAT,
    FOOTING,
    JACK_ARCH,
    MASONRY,
    PIER,
    PLATING,
    RIBBED,
    SECTION,
    SLAB,
    SPIRAL_COLUMN,
    STEEL_BEAM,
    TIMBER_BEAM,
    TWO_WAY,
    changed,
    example_member,
)

TOP = {"bars": "2 Ø16 + 1 Ø12", "axis": "4 cm"}
TESTED = {"W_b28": "180 at", "W_e28": "260 at"}


def tee(depth="10 cm", **flange):
    return {"width": "25 cm", "depth": "55 cm", "flange": {"depth": depth, **(flange or {"width": "90 cm"})}}


def dead(**load):
    return {"kind": "dead", **load}


GATE, PANEL = (
    changed(example_member("sliding_gate"), id=None, stated=None),
    changed(example_member("sliding_gate_iterated", 1), id=None),
)
PULLED_WALL = PANEL["stiffeners"] | {"side": "inside", "flange_inertia": "40 cm4"}

WALL = changed(example_member("retaining_wall"), id=None)
STABLE = {
    "open_joint": "50 %",
    "base_friction": 0.5,
    "safety": {"sliding": 1.5, "overturning": 1.5, "uplift": 1.2},
}
MESH = {
    key: {"bars": "Ø14 / 15 cm", "axis": f"{axis} cm"}
    for key, axis in (("bottom", 5), ("bottom_across", 7), ("top", 5))
}
HEAVY = {"depth": "60 cm", "self_weight": True}
STRIP = {
    "section": {"width": "1 m", "depth": "30 cm"},
    "use": "slab",
    "bottom": MESH["bottom"],
    "top": MESH["top"],
    "distribution": "Ø8 / 20 cm",
}
EARTH = {
    "soil": "dense_sand",
    "ground": "4 m",
    "surcharge": "1 t/m2",
    "groundwater": {"level": "1 m", "porosity": 0.3},
}
CULVERT = {
    "type": "frame",
    "nodes": {
        "a": ["0 m", "0 m"],
        "b": ["0 m", "3 m"],
        "c": ["2 m", "3.5 m"],
        "d": ["4 m", "3 m"],
        "e": ["4 m", "0 m"],
    },
    "supports": {"a": "pinned", "e": "roller"},
    "hinges": "c",
    "hinge_contact": "15 cm",
    "joint_friction": 0.5,
    "safety": {"buckling": 3},
    "bars": [
        *({"id": ends, "nodes": list(ends), **STRIP} for ends in ("ab", "bc", "cd", "de")),
        {"id": "ea", "nodes": ["e", "a"], **STRIP, "bent_up": {"bars": "4 Ø12 / 30 cm", "within": "1 m"}},
    ],
    "loads": [
        {"kind": "dead", "bar": ["ab", "bc", "cd", "de"], "side": "top", "earth": EARTH},
        {"kind": "live", "bar": "ea", "side": "top", "water": {"level": "1 m"}, "strip": "1 m"},
    ],
}

MEMBERS = [
    changed(
        SECTION, top=TOP, Q="-9 t", stirrups="4 Ø8 / 15 cm", hooks=False, concrete=TESTED, stress_column="b"
    ),
    changed(SECTION, section=tee("20 cm"), Q="9 t", span="6 m", steel="St48", stated={"x": "12 cm"}),
    changed(SECTION, section=tee(), top=TOP, web_compression=True, Q="2 t", hooks=True, service="vibration"),
    changed(
        SECTION, section=tee(), top=TOP, M="-2 tm", concrete="high_grade", steel="St48", checks=["bending"]
    ),
    changed(SECTION, section=tee(), top=TOP, P="20 t", M="3 tm", Q="2 t", use="frame"),
    changed(SECTION, section=tee(), top=TOP, P="20 t", M="-3 tm", concrete=TESTED, service="railway"),
    changed(SECTION, top=TOP, P="-9 t", M="0.3 tm", Q="1 t"),
    changed(SECTION, P="-2 t", Q="1 t", bottom={"area": "12 cm2", "axis": "5 cm"}),
    changed(SECTION, M="-1 tm", Q="1 t"),
    changed(SECTION, checks=[]),
    changed(SLAB, depth="9 cm", loads=[dead(line="300 kg/m", at="1 m"), dead(area=["90 kg/m2", "0 kg/m2"])]),
    changed(
        BEAM,
        section=tee(
            spacing="2 m", one_sided=True, overhang="5 cm", haunch={"width": "9 cm", "depth": "3 cm"}
        ),
        self_weight=True,
        loads=[
            dead(line=["1 t/m", "3 t/m"], start="1 m", end="4 m"),
            dead(area="200 kg/m2", width="2 m", end="3 m"),
            {"kind": "live", "point": "1 t", "at": "5 m"},
        ],
    ),
    changed(BEAM, spans=None, clear_span="4 m", fixed_ends="both", bottom=None),
    changed(
        BEAM,
        id="G",
        spans=["2 m", "7 m", "5 m"],
        cantilevers={"right": "1 m"},
        hinges=["10 m"],
        section=[BEAM["section"], tee(), tee(spacing="2 m", one_sided=True)],
        self_weight=True,
        top={"bars": "5 Ø20", "axis": "4 cm", "reach": "1 m", "through": "2 Ø12"},
        stirrups=["Ø8 / 25 cm", {"bars": "Ø8 / 20 cm", "within": "1 m", "span": 2}],
        bent_up=[{"bars": "1 Ø20", "at": ["0.4 m", "1.9 m"], "span": 2}],
        loads=[{"kind": "live", "line": ["1 t/m", "3 t/m"]}, dead(point="3 t", at=["2 m", "6 m", "15 m"])],
        stations="5 m",
        reactions="continuous",
    ),
    changed(BEAM, spans=["4 m", "4 m"], hinges="5 m", cross_girders="2 m", service="bridge", anchored="A"),
    changed(SLAB, clear_span=None, cantilevers={"left": "1 m"}, top=SLAB["bottom"]),
    changed(
        SLAB,
        clear_span=None,
        spans=["3 m"] * 2,
        coefficients=True,
        top=SLAB["bottom"],
        haunch={"width": "30 cm", "depth": "5 cm"},
    ),
    changed(
        SLAB,
        fixed_ends="left",
        loads=[dead(point="1 t", at="1 m", contact={"along": "9 cm", "across": "9 cm"})],
    ),
    changed(FOOTING, loads=[{"from": "G.B"}], M="9 tm", allowable=None),
    changed(FOOTING, M="90 tm"),
    changed(SECTION, torsion="0.2 tm", Q="9 t", bent_up="2 Ø16 / 50 cm"),
    changed(
        BEAM,
        service="railway",
        concrete=TESTED,
        bottom={"bars": "6 Ø20", "axis": "6 cm", "rows": 2, "row_gap": "2 cm"},
        cover="2 cm",
        ballast="40 cm",
        openings=False,
        stirrups="Ø8 / 20 cm",
        bent_up={"bars": "1 Ø20", "at": ["30 cm", "70 cm"]},
        bend_radius="25 cm",
        hooks=True,
        hook_diameter="3 Ø",
        splices=[{"kind": "lap", "diameter": "20 mm", "length": "80 cm", "per_section": 1}],
    ),
    changed(
        BEAM,
        spans=None,
        clear_span=["4 m", "4 m"],
        bearing="40 cm",
        storey_height="3 m",
        monolithic=True,
        section=tee(width="90 cm", cross_bars="Ø7 / 12 cm"),
        edge_columns={"A": {"below": "C"}},
        splices={"kind": "weld", "diameter": "20 mm", "extra": "2 cm2"},
    ),
    changed(SLAB, clear_span=None, spans=["3 m"] * 2, monolithic=True, distribution="Ø7 / 30 cm"),
    changed(
        COLUMN,
        id="C",
        P=None,
        loads=[{"kind": "live", "point": "5 t"}],
        waive={"detailing.slenderness": "Grund"},
        height="6.3 m",
    ),
    changed(TWO_WAY, edges="fixed", torsion_steel=True),
    changed(
        FLAT, drop_panel={"width": "2 m", "depth": "8 cm"}, inner_columns={"below": "C"}, self_weight=True
    ),
    changed(FLAT, x=FLAT["x"] | {"spans": ["5 m"] * 2}, y=FLAT["y"] | {"spans": ["5 m"] * 2}),
    changed(RIBBED, spans=["5 m"] * 2, ribs={"width": "10 cm", "spacing": "60 cm"}, cross_ribs=1, top=TOP),
    changed(
        BLOCKS,
        spans=["2.5 m"] * 3,
        topping="3 cm",
        top=BLOCKS["bottom"],
        solid="45 cm",
        joint="2 cm",
        wearing_layer="2 cm",
    ),
    changed(BLOCKS, role="roof"),
    changed(BLOCKS, bottom=None, unreinforced="dwelling", camber="4 cm"),
    changed(PIER, P=None, loads=[dead(point="9 t"), {"kind": "live", "point": "9 t"}], M="1.5 tm"),
    BEARING,
    changed(SLAB, code=1932, depth="7.5 cm", service="vibration", steel="St52"),
    changed(RIBBED, code=1932, spans=["5 m"] * 2, top=TOP),
    changed(COLUMN, code=1932, concrete=TESTED, M="0.5 tm"),
    changed(COLUMN, height="2 m", bars="4 Ø8", P="5 t", ties=None),
    changed(COLUMN, height="6.5 m", P="8 t", M="-1 tm", braced=True),
    changed(COLUMN, bars=None, axis=None, bottom={"area": "20 cm2", "axis": "3 cm"}, top=TOP),
    changed(SPIRAL_COLUMN, P="20 t", M="1.2 tm"),
    changed(SPIRAL_COLUMN, section={"diameter": "40 cm"}, spiral="Ø10 / 9 cm", P="5 t", M="2 tm"),
    changed(PLATING, sigma_x={"a": "500 at", "b": "-50 at"}, rivets={"pitch": "9 cm", "diameter": "2 cm"}),
    changed(PLATING, sigma_x="0 at", tau="0 at", allowable=None),
    changed(PLATING, sigma_x="0 at", sigma_y="0 at", tau="0 at"),
    changed(GATE, allowable=None, panels={"right_1": PULLED_WALL}, assumed=None, fields=9),
    changed(example_member("hall_frame", 1), id=None, deflections={"bar": "span1", "limit": "1 cm"}),
    changed(
        example_member("retaining_wall"), id=None, safety=None, stem={"height": "4 m", "thickness": "50 cm"}
    ),
    changed(example_member("silo"), id=None, sides=None, diameter="5 m"),
    {
        "type": "arch",
        "span": "20 m",
        "rise": "4 m",
        "section": {"width": "1 m", "depth": "50 cm"},
        "tie": {"area": "20 cm2", "allowable": "1200 at"},
        "loads": [{"kind": "wind", "line": "100 kg/m"}],
    },
    {
        "type": "frame",
        "nodes": {"a": ["0 m", "0 m"], "b": ["4 m", "0 m"]},
        "supports": {"a": "fixed", "b": "roller"},
        "bars": [{"id": "one", "nodes": ["a", "b"], "section": {"width": "1 m", "depth": "20 cm"}}],
        "loads": [{"kind": "temperature"}],
    },
    changed(example_member("arch_bridge"), id=None, loads=[dead(point="10 t", at="10 m")]),
    changed(PANEL, water_side="stiffeners", found={"thickness": "11 mm"}),
    changed(COLUMN, concrete=TESTED, found={"bar_loss": "10 %", "concrete_strength": "170 at"}),
    changed(BEAM, found={"bar_loss": "10 %"}),
    changed(BEAM, bottom={"bars": "14 Ø22", "axis": "2.5 cm"}),
    changed(
        BEAM,
        spans=["4 m"] * 2,
        bottom=BEAM["bottom"] | {"through": "4 Ø20"},
        top=TOP | {"reach": "2 m"},
        bent_up={"bars": "1 Ø20", "at": "60 cm"},
    ),
    changed(PIER, service="railway"),
    changed(BEARING, height="1 m"),
    changed(SLAB, id="K", clear_span=None, cantilevers={"left": "1 m"}, top=SLAB["bottom"]),
    changed(COLUMN, P=None, loads=[{"from": "K.A", "width": "2 m"}, dead(point="3 t")]),
    changed(SLAB, loads=[{"from": "K.A", "at": "1 m"}], proved_elsewhere={"actions.moment": "Anlage 3"}),
    changed(
        BEAM,
        id="U",
        held_against_twist=True,
        loads=[{"from": "K.A", "side": "left"}, {"from": "K.A", "side": "right", "factor": 0.5}],
    ),
    changed(COLUMN, id="S", P=None, loads=[{"from": "U.A"}, dead(point="3 t")], M_across="1 tm"),
    changed(COLUMN, M="0.2 tm", M_across="0.1 tm", height="6 m"),
    changed(PIER, M="0.5 tm", M_across="0.5 tm"),
    changed(
        FOOTING,
        **STABLE,
        **MESH,
        column={"width": "30 cm", "depth": "30 cm"},
        M="14 tm",
        M_across="9 tm",
        **HEAVY,
    ),
    changed(FOOTING, wall="30 cm", bottom=MESH["bottom"], distribution="Ø8 / 20 cm", M="14 tm", **HEAVY),
    changed(example_member("hall_frame"), id="R"),
    changed(example_member("hall_frame", 2), id=None, loads=[{"from": "R.a"}]),
    changed(PIER, P=None, loads=[{"from": "R.a"}], joint_friction=0.5),
    changed(BEARING, P=None, loads=[{"from": "R.a"}], joint_friction=0.5),
    changed(BEARING, P=None, loads=[{"from": "R.a"}], held_at_head=True),
    changed(FOOTING, **STABLE, loads=[{"from": "G.A"}]),
    changed(WALL, slope_length="1 m", open_joint="20 %", base=WALL["base"] | {"heel": "1.6 m"}),
    changed(WALL, slope_length="6 m"),
    changed(WALL, lower_soil={"depth": "2 m", "soil": "fat_clay"}),
    changed(example_member("sliding_gate_iterated"), id=None, panels={}),
    CULVERT,
    changed(PANEL, sigma_x="-900 at", span="6 m", head="0.5 m"),
    changed(BEARING, height="1 m", P=None, loads=[{"from": "S"}], held_at_head=True),
    changed(PIER, P=None, loads=[{"from": "C"}]),
    PANEL,
    changed(
        example_member("arch_bridge"),
        id=None,
        braced=None,
        tie={"area": "150 cm2", "allowable": "1200 at", "anchor": {"width": "40 cm", "depth": "90 cm"}},
        safety={"buckling": 3},
    ),
    changed(
        example_member("arch_bridge"), id=None, braced=None, sideways_length="5 m", buckling_length="25 m"
    ),
    changed(
        PANEL,
        water_side="stiffeners",
        span="6 m",
        stiffeners=PANEL["stiffeners"] | {"flange_inertia": "2 cm4"},
    ),
]
MEMBERS += [
    changed(
        BEAM,
        spans=["5 m", "4 m"],
        cantilevers={"right": "1.5 m", "tip_depth": "25 cm"},
        haunch=["none", {"width": "60 cm", "depth": "25 cm", "web": "10 cm"}, "none"],
        haunch_stiffness=True,
        self_weight=None,
        bottom=BEAM["bottom"] | {"through": "2 Ø20"},
        top=TOP | {"reach": "1.6 m"},
        stirrups="□8 / 15 cm",
        loads=[
            dead(line="2 t/m"),
            {"kind": "snow", "moment": "1 tm", "at": "2 m"},
            {"kind": "live", "handrail": "50 kg/m", "height": "1 m", "width": "2 m", "at": "10.5 m"},
        ],
    ),
    changed(
        BEAM,
        spans=["2 m"],
        loads=[{"material": "brickwork", "thickness": "38 cm", "height": "2 m", "arching": True}],
    ),
    changed(
        SLAB, fixed_ends="50 %", top=SLAB["bottom"], steps={"rise": "17 cm", "going": "29 cm", "end": "2 m"}
    ),
    changed(
        RIBBED, spans=["4 m", "4 m"], solid="50 cm", top={"bars": "1 Ø18", "axis": "2 cm", "reach": "1.5 m"}
    ),
    changed(BLOCKS, ends="steel_beams", loads=[dead(line="150 kg/m", at="1 m")]),
    changed(
        TWO_WAY,
        edges={"A": "continuous", "B": "simple", "C": "fixed", "D": "continuous"},
        torsion_steel=True,
        x=TWO_WAY["x"] | {"top": SLAB["bottom"] | {"reach": "1 m"}},
    ),
    changed(
        JACK_ARCH, id="Kappe", thrust_resisted=None, ties={"bars": "Ø16 / 1.2 m", "allowable": "1000 at"}
    ),
    JACK_ARCH,
    changed(
        STEEL_BEAM,
        id="Träger",
        allowable={"table": "Saxony 1911", "wall": "12 at"},
        loads=[{"from": "Kappe.A", "factor": 2}],
        found={"section_loss": "10 %"},
    ),
    changed(STEEL_BEAM, spans=["4 m", "4 m"], held_sideways="2 m", safety=3),
    changed(STEEL_BEAM, profile={"W": "354 cm3", "J": "4250 cm4"}),
    changed(TIMBER_BEAM, slope="35°", self_weight=None, material="pine", found={"section_loss": "10 %"}),
    changed(MASONRY, open_joint="50 %", loads=[{"from": "Träger.A"}]),
    changed(MASONRY, wall=True, joint_friction=0.6, loads=[{"from": "Kappe.B"}, dead(line="9 t/m")]),
    changed(TIMBER_BEAM, loads=[dead(line="2 kg/m")], confirmed=["loads"]),
    changed(MASONRY, wall=True, height="6 m", section={"width": "25 cm", "depth": "51 cm"}),
    {"type": "external", "proof": "Anlage 1", "loads": [dead(point="1 t")]},
    {"type": "external", "spans": "4 m", "per_metre": True, "loads": [dead(area="100 kg/m2")]},
]

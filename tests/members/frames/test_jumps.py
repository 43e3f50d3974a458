"""Loads that govern a frame although no extreme of a force has them."""

import pytest

from support import invoke, members_of, project_text, result_of

STEEL = {"bottom": {"bars": "4 Ø16", "axis": "4 cm"}, "top": {"bars": "4 Ø16", "axis": "4 cm"}}
POST = {
    "id": "R",
    "type": "frame",
    "code": 1932,
    "self_weight": False,
    "nodes": {"a": ["0 m", "0 m"], "b": ["0 m", "2.5 m"]},
    "supports": {"a": "fixed"},
    "bars": [{"id": "s", "nodes": ["a", "b"], "section": "40/50 cm", "stirrups": "Ø8 / 15 cm", **STEEL}],
}
AXLE = {"kind": "live", "bar": "s", "axles": [{"load": "18 t", "at": "0 m"}]}


def on_the_head(kind, down, moment, **keys):
    return [{"kind": kind, "node": "b", **keys, **size} for size in ({"down": down}, {"moment": moment})]


def girder(*loads, **keys):
    bar = POST["bars"][0] | {"section": "30/113 cm"} | keys
    nodes = {"a": ["0 m", "0 m"], "b": ["8 m", "0 m"]}
    member = POST | {"code": 1925, "nodes": nodes, "supports": {"a": "pinned", "b": "roller"}}
    return members_of(result_of(project_text(member | {"bars": [bar], "loads": list(loads)})))["R"]


def largest(values, name):
    return max(abs(values[key]) for key in values.data["values"] if key.endswith(f".{name}"))


def test_an_axle_stands_where_the_bent_up_bars_end():
    values = girder(AXLE, bent_up={"bars": "2 Ø20 / 50 cm", "within": "2.81 m"})
    shears = [abs(values[key]) for key in values.data["values"] if key.endswith(".Q")]
    assert pytest.approx(18000 * 5.19 / 8, rel=1e-5) in shears


def test_an_axle_stands_on_a_point_load():
    values = girder(AXLE, {"kind": "dead", "bar": "s", "point": "40 t", "at": "4.1 m"})
    assert values["s.sagging.M"] == pytest.approx(58000 * 410 * 390 / 800, rel=1e-5)


def test_a_further_live_load_does_not_hide_the_cracked_section():
    """Under 41 085 kg and 6.419 tm the section is cracked, and an independent section solver gives 52.07 kg/cm²."""
    loads = [
        *on_the_head("dead", "22.45 t", "4.654 tm"),
        *on_the_head("live", "8.28 t", "0.926 tm", case="B"),
        *on_the_head("live", "10.355 t", "0.839 tm", case="C"),
    ]
    for more in ([], on_the_head("live", "0.545 t", "0.0545 tm", case="A")):
        values = members_of(result_of(project_text(POST | {"loads": loads + more})))["R"]
        assert largest(values, "sigma_b") > 52.06


def test_capacity_raises_the_wind_and_refuses_to_raise_water(tmp_path):
    loads = [
        {"name": "Wasser", "kind": "live", "bar": "s", "side": "top", "water": {"level": "2 m"}},
        {"name": "Wind", "kind": "wind", "bar": "s", "width": "4 m", "direction": "right"},
    ]
    (file := tmp_path / "p.yaml").write_text(project_text(POST | {"loads": loads}), encoding="utf-8")
    assert "allowable is" in invoke("capacity", str(file), "--load", "Wind").stdout
    assert "which no factor raises" in invoke("capacity", str(file), "--load", "Wasser").stderr

"""Ribbed floors."""

import math

import pytest

from support import (
    BEAM,
    RIBBED,
    changed,
    run,
    run_all,
    verdicts,
)

Q_X, Q_Y = 1000 * 6**4 / (4**4 + 6**4), 1000 * 4**4 / (4**4 + 6**4)
K = 4**2 * 6**2 / (4**4 + 6**4)


def test_a_ribbed_floor_is_one_rib_with_its_topping():
    member = run(RIBBED, fillers={"weight": "80 kg/m2"})
    weight = 2400 * (0.05 + 0.10 * 0.20 / 0.50) + 80
    M, nF = (weight + 250) * 0.5 * 25 / 8 * 100, 15 * 2 * math.pi * 0.49
    x = (50 * 25 / 2 + nF * 22.5) / (50 * 5 + nF)
    assert (member["span1.M_max"], member["span1.x"], member["span1.h_min"]) == pytest.approx(
        (M, x, 500 / 27)
    )
    _, below = run_all(RIBBED, changed(BEAM, loads=[{"from": "M1.A"}]))
    assert below["p"] == pytest.approx(250 * 2.5 / 100)


def ribs(spacing, width=10):
    return {"ribs": {"width": f"{width} cm", "spacing": f"{spacing} cm"}}


def test_the_limits_of_ribbed_floors():
    assert verdicts(RIBBED, "rib_spacing", ribs(80), ribs(80.1)) == ["pass", "fail"]
    assert verdicts(RIBBED, "topping", ribs(60), ribs(60.1), {"topping": "4.9 cm"}) == [
        "pass",
        "fail",
        "fail",
    ]
    assert verdicts(
        RIBBED | ribs(50.1), "rib_stirrups", {}, {"stirrups": "Ø6 / 25 cm"}, {"stirrups": []}
    ) == ["open", "pass", "fail"]
    assert not run(RIBBED).has_check("detailing.rib_stirrups")
    counts = [
        {"spans": span, "cross_ribs": count}
        for span, count in (("4 m", 0), ("6 m", 1), ("6.01 m", 1), ("6.01 m", 2))
    ]
    assert verdicts(RIBBED, "cross_ribs", *counts) == ["fail", "pass", "fail", "pass"]
    assert not run(RIBBED, spans="3.99 m").has_check("detailing.cross_ribs")
    assert not run(RIBBED, fillers={"weight": "90 kg/m2", "strong": True}).has_check("detailing.cross_ribs")
    assert verdicts(RIBBED | {"code": 1932}, "rib_width", ribs(50, 5), ribs(50, 4.9)) == ["pass", "fail"]

"""Both sides of each detailing limit of 1925, and what is open while data is missing."""

import math

import pytest

from support import (
    BEAM,
    BEARING,
    COLUMN,
    SECTION,
    SLAB,
    changed,
    html_of,
    project_text,
    refusal,
    result_of,
    run,
)

WEB = changed(BEAM, stirrups="Ø8 / 20 cm", exposure="indoor", hooks=True)
BENT = changed(WEB, bent_up={"bars": "1 Ø20", "at": "30 cm"})
RAILWAY = changed(WEB, service="railway", concrete={"W_b28": "200 at", "W_e28": "300 at"})
CONTINUOUS = changed(WEB, spans=["5 m"] * 2, storey_height="3 m")


def bars(words, axis="5 cm", **keys):
    return {"bottom": {"bars": words, "axis": axis, **keys}}


def flange(**keys):
    return {
        "section": {"width": "30 cm", "depth": "55 cm", "flange": {"width": "1 m", "depth": "10 cm", **keys}}
    }


def lap(diameter=20, length=80, per_section=1):
    return {
        "splices": {
            "kind": "lap",
            "diameter": f"{diameter} mm",
            "length": f"{length} cm",
            "per_section": per_section,
        }
    }


def rows(count, gap="2 cm", words="6 Ø20"):
    return bars(words, "8 cm", rows=count, row_gap=gap) | {"cover": "2 cm"}


def bends(*places):
    return {"bent_up": {"bars": "1 Ø20", "at": [f"{x} cm" for x in places]}}


@pytest.mark.parametrize(
    ("check", "base", "passing", "failing"),
    [
        (
            "cover",
            SLAB | {"exposure": "indoor"},
            bars("Ø10 / 10 cm", "1.5 cm"),
            bars("Ø10 / 10 cm", "1.49 cm"),
        ),
        (
            "cover",
            SLAB | {"exposure": "outdoor"},
            bars("Ø10 / 10 cm", "2 cm"),
            bars("Ø10 / 10 cm", "1.99 cm"),
        ),
        ("cover", WEB, bars("4 Ø20", "3.3 cm"), bars("4 Ø20", "3.29 cm")),
        ("cover", WEB | {"exposure": "outdoor"}, {"cover": "2 cm"}, {"cover": "1.99 cm"}),
        ("cover", COLUMN, {"ties": "Ø5 / 20 cm"}, {"ties": "Ø6 / 20 cm"}),
        ("hooks", WEB, {}, {"hooks": False}),
        ("hooks", WEB, {"hook_diameter": "2.5 Ø"}, {"hook_diameter": "2,4 d"}),
        ("hooks", WEB, {"hook_diameter": "5 cm"}, {"hook_diameter": "49 mm"}),
        ("bend_radius", BENT, {"bend_radius": "20 cm"}, {"bend_radius": "9.9 Ø"}),
        ("bend_radius", BENT | {"code": 1932}, {"bend_radius": "5 Ø"}, {"bend_radius": "4.9 Ø"}),
        ("lap", WEB, lap(), lap(length=79)),
        ("lapped_bar", WEB, lap(), lap(21)),
        ("splice_count", WEB, lap(), lap(per_section=2)),
        (
            "weld",
            WEB | {"code": 1932},
            *({"splices": {"kind": "weld", "diameter": "20 mm", "extra": f"{a} cm2"}} for a in (1.26, 1.25)),
        ),
        ("slab_thickness", SLAB, {"depth": "8 cm"}, {"depth": "7.9 cm"}),
        ("slab_thickness", SLAB | {"code": 1932}, {"depth": "7 cm"}, {"depth": "6.9 cm"}),
        ("slab_thickness", SLAB | {"code": 1932, "role": "roof"}, {"depth": "5 cm"}, {"depth": "4.9 cm"}),
        (
            "slab_thickness",
            SLAB | {"code": 1932, "service": "road_deck"},
            {"depth": "12 cm"},
            {"depth": "11.9 cm"},
        ),
        ("bar_spacing", SLAB, bars("Ø12 / 15 cm"), bars("Ø12 / 15.1 cm")),
        ("bar_spacing", SLAB, bars("Ø12 / 30 cm + Ø10 / 30 cm"), bars("6 Ø12")),
        ("bar_spacing", SLAB | {"code": 1932}, bars("Ø12 / 20 cm"), bars("Ø12 / 20.1 cm")),
        ("bar_spacing", SLAB | {"code": 1932, "depth": "12 cm"}, bars("Ø12 / 18 cm"), bars("Ø12 / 18.1 cm")),
        ("distribution", SLAB, {"distribution": "3 Ø7"}, {"distribution": "Ø7 / 34 cm"}),
        ("distribution", SLAB, {"distribution": "6 Ø5"}, {"distribution": "4 Ø6"}),
        ("bearing", SLAB, {"bearing": "15 cm"}, {"bearing": "14.9 cm"}),
        ("bearing", changed(WEB, spans=None, clear_span="4 m"), {"bearing": "20 cm"}, {"bearing": "19.9 cm"}),
        ("wide_support", CONTINUOUS, {"bearing": "59 cm"}, {"bearing": "60 cm"}),
        (
            "bar_gap",
            WEB,
            bars("6 Ø20", rows=1) | {"cover": "3.2 cm"},
            bars("7 Ø20", rows=1) | {"cover": "1.5 cm"},
        ),
        ("bar_gap", WEB | {"cover": "1.7 cm"}, bars("4 Ø35", rows=1), bars("4 Ø36", rows=1)),
        ("bar_gap", WEB, rows(2), rows(2, "1.9 cm")),
        ("rows", WEB, rows(2), rows(3)),
        ("stirrups", WEB, {}, {"stirrups": []}),
        ("bent_bars", BENT, {}, {"bent_up": BENT["bent_up"] | {"side": "left"}}),
        ("cross_bars", WEB, flange(cross_bars="8 Ø7"), flange(cross_bars="7 Ø7", slab_bars="parallel")),
        ("railway_rows", RAILWAY, rows(2), rows(3)),
        ("railway_gap", RAILWAY, rows(2), rows(2, "1.9 cm")),
        ("railway_diameter", RAILWAY, bars("2 Ø40"), bars("2 Ø42")),
        ("railway_truss", RAILWAY, bends(30, 73), bends(30, 74)),
        ("railway_openings", RAILWAY, {"openings": False}, {"openings": True}),
        ("ballast", RAILWAY, {"ballast": "40 cm"}, {"ballast": "39 cm"}),
    ],
)
def test_both_sides_of_the_limit(check, base, passing, failing):
    for keys, verdict in ((passing, "pass"), (failing, "fail")):
        found = {c["verdict"] for c in run(base, **keys).data["checks"] if c["check"] == f"detailing.{check}"}
        assert found == {verdict} or (verdict == "fail" and "fail" in found)


@pytest.mark.parametrize(
    ("check", "member", "key"),
    [
        ("cover", changed(SLAB, **bars("Ø10 / 10 cm", "1.7 cm")), "exposure"),
        ("cover", changed(WEB, **bars("6 Ø20", rows=2)), "cover"),
        ("cover", BEAM, "cover"),
        ("hooks", SLAB, "hooks"),
        ("bend_radius", BENT, "bend_radius"),
        ("distribution", SLAB, "distribution"),
        ("end_bars", SLAB, "top"),
        ("bearing", SLAB, "bearing"),
        ("stirrups", BEAM, "stirrups"),
        ("bent_bars", WEB, "bent_up"),
        ("bar_gap", changed(WEB, **bars("9 Ø20")), "bottom.rows"),
        ("cross_bars", changed(WEB, **flange()), "section.flange.slab_bars"),
        ("weld", changed(WEB, splices={"kind": "weld", "diameter": "20 mm"}), "splices.extra"),
        ("ballast", RAILWAY, "ballast"),
    ],
)
def test_missing_data_leaves_the_rule_open_and_names_the_key(check, member, key):
    found = {
        (c["verdict"], c["missing"]) for c in run(member).data["checks"] if c["check"] == f"detailing.{check}"
    }
    assert found == {("open", key)}


def test_roofs_have_no_least_thickness_in_1925():
    assert not run(SLAB, depth="6 cm", role="roof").has_check("detailing.slab_thickness")


def test_a_cover_that_contradicts_the_axis_is_refused():
    assert "cannot lie at the given axis" in refusal(WEB, cover="4 cm")


def test_an_exception_can_be_waived_with_a_reason_that_is_printed():
    keys = changed(COLUMN, height="6.3 m", P="10 t", waive={"detailing.slenderness": "Fenstersäule"})
    member = run(keys)
    assert (member.verdict, member.check("detailing.slenderness")["waived"]) == ("pass", "Fenstersäule")
    assert "Ausnahme: Fenstersäule" in html_of(result_of(project_text(keys)))
    assert run(keys, height="3 m").check("detailing.slenderness")["waived"] is None


@pytest.mark.parametrize(
    ("waive", "cause"),
    [
        ({"compression.concentric": "hält"}, "§ 19.2 allows no exception"),
        ({"detailing.slendernes": "x"}, "did you mean 'detailing.slenderness'"),
        ({"detailing": "x"}, "unknown check"),
        ({"detailing.slenderness": ""}, "has no value"),
    ],
)
def test_nothing_else_can_be_waived(waive, cause):
    assert cause in refusal(COLUMN, waive=waive)


@pytest.mark.parametrize(("depth", "eta"), [(30, 0.208), (60, 0.246), (120, 0.282)])
def test_torsion_agrees_with_saint_venants_series(depth, eta):
    member = run(SECTION, section={"width": "30 cm", "depth": f"{depth} cm"}, torsion="-0.1 tm")
    assert member["tau_D"] == pytest.approx(1e4 / (eta * 30**2 * depth), rel=0.015)


def test_torsion_is_limited_to_four():
    at_limit = 4 / run(SECTION, torsion="1 kgm")["tau_D"]
    verdicts = [
        run(SECTION, torsion=f"{at_limit * k:.5f} kgm").verdict_of("torsion.stress") for k in (0.999, 1.001)
    ]
    assert verdicts == ["pass", "fail"]


def test_bearing_takes_the_cube_root_provisionally_and_only_in_a_block_that_is_high_enough():
    member = run(BEARING)
    assert (member["sigma_1"], member["sigma_1_zul"]) == pytest.approx((50, 35 * math.cbrt(8)))
    assert (member.verdict, member.data["provisional"]) == ("pass", True)
    low = run(BEARING, height="39 cm")
    assert (low.verdict, low.data["provisional"]) == ("fail", False)
    assert run(BEARING, P="14.01 t").verdict == "fail"

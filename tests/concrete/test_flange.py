"""§ 17.14."""

import pytest

from support import BEAM, SECTION, SLAB, changed, refusal, run, run_all


def tee(**flange):
    return {"width": "25 cm", "depth": "55 cm", "flange": {"depth": "10 cm", **flange}}


@pytest.mark.parametrize(
    ("span", "flange", "width"),
    [
        (6, {"spacing": "3 m"}, 12 * 10 + 25),
        (6, {"spacing": "1.2 m"}, 120),
        (2.4, {"spacing": "3 m"}, 120),
        (6, {"spacing": "3 m", "haunch": {"width": "20 cm", "depth": "10 cm"}}, 145 + 2 * 20),
        (6, {"spacing": "3 m", "haunch": {"width": "20 cm", "depth": "4 cm"}}, 145 + 2 * 12),
        (6, {"spacing": "3 m", "haunch": {"width": "50 cm", "depth": "20 cm"}}, 145 + 2 * 30),
        (6, {"spacing": "3 m", "one_sided": True}, 4.5 * 10 + 25),
        (6, {"spacing": "3 m", "one_sided": True, "overhang": "8 cm"}, 78),
        (6, {"spacing": "1.25 m", "one_sided": True}, 50),
        (2.4, {"spacing": "3 m", "one_sided": True}, 60),
    ],
)
def test_the_width_is_the_least_of_its_limits(span, flange, width):
    assert run(BEAM, spans=[f"{span} m"], section=tee(**flange))["b"] == pytest.approx(width)


def test_the_doubtful_reading_for_one_sided_flanges_makes_the_verdict_provisional():
    assert run(BEAM, section=tee(spacing="3 m", one_sided=True)).check("bending.concrete")["provisional"]
    assert not run(BEAM, section=tee(spacing="3 m")).data["provisional"]


@pytest.mark.parametrize(
    ("width", "span", "verdict"),
    [
        ("145 cm", "6 m", "pass"),
        ("145.1 cm", "6 m", "fail"),
        ("145 cm", None, "open"),
        ("146 cm", None, "fail"),
    ],
)
def test_a_given_width_is_checked(width, span, verdict):
    section = tee(width=width, spacing="2 m")
    assert run(SECTION, section=section, span=span).verdict_of("detailing.flange_width") == verdict


def test_a_given_width_is_open_until_the_spacing_of_the_ribs_is_known():
    check = run(SECTION, section=tee(width="145 cm"), span="6 m").check("detailing.flange_width")
    assert (check["verdict"], check["missing"]) == ("open", "section.flange.spacing")


@pytest.mark.parametrize(("width", "verdict"), [(120, "pass"), (121, "fail")])
def test_the_slab_above_gives_the_spacing_of_the_ribs(width, verdict):
    slab = changed(SLAB, clear_span=None, spans=["1 m", "1.4 m"])
    _, beam = run_all(slab, changed(BEAM, section=tee(width=f"{width} cm"), loads=[{"from": "M1.B"}]))
    assert beam.verdict_of("detailing.flange_width") == verdict


@pytest.mark.parametrize(("depth", "verdict"), [("8 cm", "pass"), ("7.9 cm", "fail")])
def test_least_thickness(depth, verdict):
    assert run(BEAM, section=tee(depth=depth, width="1 m")).verdict_of("detailing.flange_depth") == verdict


def test_under_hogging_only_the_web_is_compressed():
    hogging = {"M": "-5 tm", "top": SECTION["bottom"], "bottom": None}
    rectangle = run(SECTION, section={"width": "25 cm", "depth": "55 cm"}, M="5 tm")
    assert run(SECTION, section=tee(width="140 cm"), **hogging)["sigma_b"] == pytest.approx(
        rectangle["sigma_b"]
    )


@pytest.mark.parametrize(
    ("flange", "cause"),
    [
        ({"width": "20 cm"}, "less than the web"),
        ({"width": "1 m", "depth": "55 cm"}, "thinner"),
        ({}, "spacing: is missing"),
    ],
)
def test_impossible_flanges_are_refused(flange, cause):
    assert cause in refusal(BEAM, section=tee(**flange))

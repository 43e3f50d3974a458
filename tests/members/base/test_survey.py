import pytest

from support import BEAM, Checked, changed, exactly, example_member, refusal, run

BRIDGE = changed(example_member("riepert_1926", 6), stated=None)
COLUMN, GATE = example_member("riepert_1926", 7), changed(example_member("sliding_gate"), stated=None)


def test_lost_section_equals_less_steel_and_the_design_stands_beside_it():
    found = run(BRIDGE, found={"bar_loss": "10 %"})
    assert found["sigma_e"] == exactly(run(BRIDGE, bottom={"area": "17.82 cm2", "axis": "5 cm"})["sigma_e"])
    designed = Checked(found.data["as_designed"]).check("bending.steel")
    assert (found.verdict_of("bending.steel"), designed["verdict"]) == ("fail", "pass")
    assert designed["utilisation"] == exactly(0.99522)


def test_bars_lose_area_not_diameter():
    assert run(COLUMN, found={"bar_loss": "25 %"})["F_e_total"] == exactly(0.75 * 18.850)


@pytest.mark.parametrize(("strength", "verdict"), [("99 at", "fail"), ("100 at", "pass")])
def test_concrete_below_its_class_fails(strength, verdict):
    assert run(COLUMN, found={"concrete_strength": strength}).verdict_of("survey.strength") == verdict


def test_a_measured_strength_lowers_a_proven_one_but_never_raises_it():
    proven = changed(COLUMN, concrete={"W_b28": "180 at", "W_e28": "260 at"})
    assert run(proven, found={"concrete_strength": "120 at"})["W_b28"] == 120
    assert run(proven, found={"concrete_strength": "900 at"})["W_b28"] == run(proven)["W_b28"]


def test_a_measured_plate_enters_the_whole_chain():
    girders = [changed(g, web="1.1 cm") if g.get("web") == "1.2 cm" else g for g in GATE["girders"]]
    found, thinner = run(GATE, found={"plates": {"floor": "11 mm"}}), run(GATE, girders=girders)
    assert (found["J_d"], found["sigma_h_max"]) == exactly((thinner["J_d"], thinner["sigma_h_max"]))


def test_a_measurement_that_would_change_nothing_is_refused():
    assert "takes bar_loss or concrete_strength" in refusal(BRIDGE, found={"thickness": "8 mm"})
    assert "did you mean 'floor'" in refusal(GATE, found={"plates": {"flor": "8 mm"}})
    assert "like 15 %" in refusal(BRIDGE, found={"bar_loss": 15})


def test_a_check_that_fails_as_designed_fails_as_found_although_another_fails_too():
    """Less steel lengthens the lever arm, so τ₀ falls below the limit that spares the shear steel."""
    beam = changed(
        BEAM,
        spans=["4 m"],
        self_weight=False,
        section={"width": "25 cm", "depth": "45 cm"},
        bottom={"bars": "5 Ø18", "axis": "4 cm"},
        stirrups=[],
        loads=[{"kind": "dead", "line": "1790 kg/m"}],
    )
    designed, found = run(beam), run(beam, found={"bar_loss": "60 %"})
    assert found.verdict_of("bending.steel") == "fail"
    assert [
        c["verdict"] for r in (designed, found) for c in r.data["checks"] if c["check"] == "shear.steel"
    ] == ["fail"] * 4

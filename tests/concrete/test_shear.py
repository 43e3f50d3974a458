import math

import pytest

from support import SECTION, run

# 30 by 55 cm with 4 Ø20 at h = 50 cm.
NF = 15 * 4 * math.pi
Z = 50 - NF / 30 * (math.sqrt(1 + 2 * 30 * 50 / NF) - 1) / 3


def at_stress(tau_0, **keys):
    return run(SECTION, Q=f"{tau_0 * 30 * Z:.9f} kg", **keys)


@pytest.mark.parametrize(("concrete", "limit"), [("ordinary", 4), ("high_grade", 5.5)])
def test_above_the_lower_limit_shear_steel_must_be_shown(concrete, limit):
    assert at_stress(limit - 0.001, concrete=concrete).verdict_of("shear.steel") == "pass"
    above = at_stress(limit + 0.001, concrete=concrete).check("shear.steel")
    assert (above["verdict"], above["missing"]) == ("open", "stirrups")


@pytest.mark.parametrize(("tau_0", "verdict"), [(13.999, "pass"), (14.001, "fail"), (-14.001, "fail")])
def test_no_steel_helps_above_the_upper_limit(tau_0, verdict):
    assert at_stress(tau_0, stirrups="4 Ø12 / 8 cm", hooks=True).verdict == verdict


@pytest.mark.parametrize(("stirrups", "legs"), [("Ø8 / 8 cm", 2), ("4 Ø8 / 8 cm", 4)])
def test_stirrups_carry_all_the_shear_and_not_only_the_excess(stirrups, legs):
    carried = legs * math.pi * 0.8**2 / 4 * 1200 / (30 * 8)
    assert at_stress(carried * 0.999, stirrups=stirrups).verdict_of("shear.steel") == "pass"
    assert at_stress(carried * 1.001, stirrups=stirrups).verdict_of("shear.steel") == "fail"


def test_the_sign_of_the_shear_does_not_matter():
    assert run(SECTION, Q="-5 t").data["checks"] == run(SECTION, Q="5 t").data["checks"]


@pytest.mark.parametrize(
    ("tau_1", "hooks", "verdict"),
    [
        (4.999, False, "pass"),
        (5.001, False, "fail"),
        (4.999, None, "pass"),
        (5.001, None, "open"),
        (9, True, "pass"),
    ],
)
def test_bond(tau_1, hooks, verdict):
    member = run(SECTION, Q=f"{tau_1 * 8 * math.pi * Z:.9f} kg", hooks=hooks)
    assert member.verdict_of("bond.stress") == verdict
    assert hooks or member["tau_1"] == pytest.approx(tau_1)


@pytest.mark.parametrize(("bars", "verdict"), [("2 Ø25", "pass"), ("1 Ø26 + 1 Ø20", "fail")])
def test_hooks_spare_the_proof_only_up_to_25_mm(bars, verdict):
    assert (
        run(SECTION, bottom={"bars": bars, "axis": "5 cm"}, Q="5 t", hooks=True).verdict_of("bond.stress")
        == verdict
    )


def test_bond_is_open_without_the_bars():
    member = run(SECTION, bottom={"area": "12 cm2", "axis": "5 cm"}, Q="1 t", hooks=True)
    assert member.check("bond.stress")["missing"] == "bottom.bars"

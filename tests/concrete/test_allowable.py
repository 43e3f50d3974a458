"""Tafel II and IV of 1925, § 19."""

import pytest

from support import COLUMN, SECTION, refusal, run

STRONG = {"W_b28": "300 kg/cm2", "W_e28": "400 kg/cm2"}
TESTED = {"W_b28": "126 kg/cm2", "W_e28": "250 kg/cm2"}
TEE = {"width": "25 cm", "depth": "55 cm", "flange": {"width": "120 cm", "depth": "10 cm"}}
HOGGING = {"M": "-3 tm", "top": SECTION["bottom"], "bottom": None}


def rectangle(depth):
    return {"width": "100 cm", "depth": f"{depth} cm"}


@pytest.mark.parametrize(
    ("keys", "sigma_b", "sigma_e"),
    [
        ({"section": rectangle(20)}, 50, 1200),
        ({"section": rectangle(19.9)}, 40, 1200),
        ({"section": TEE}, 40, 1200),
        ({"section": TEE, **HOGGING}, 50, 1200),
        ({"section": TEE, "use": "frame"}, 50, 1200),
        ({"use": "slab", "section": rectangle(10)}, 40, 1200),
        ({"use": "slab", "section": rectangle(9.9)}, 35, 1000),
        ({"use": "slab", "section": rectangle(25)}, 40, 1200),
        ({"use": "slab", "section": rectangle(12), **HOGGING}, 40, 1200),
        ({"service": "vibration"}, 35, 1000),
        ({"service": "road_deck"}, 35, 1000),
        ({"service": "vibration", "section": TEE, **HOGGING}, 40, 1200),
        ({"service": "vibration", "use": "slab", **HOGGING}, 35, 1000),
        ({"stress_column": "C"}, 35, 1000),
        ({"concrete": "high_grade"}, 60, 1200),
        ({"concrete": "high_grade", "section": TEE}, 50, 1200),
        ({"concrete": "high_grade", "service": "vibration"}, 40, 1000),
        *[
            ({"concrete": concrete, "stress_column": column}, sigma_b, sigma_e)
            for concrete, stresses in ((TESTED, (63, 50.4, 36, 25.2)), (STRONG, (70, 60, 45, 40)))
            for column, sigma_b, sigma_e in zip("abcd", stresses, (1200, 1200, 1000, 800), strict=True)
        ],
        ({"steel": "St48", "use": "slab"}, 40, 1200),
        ({"steel": "St48", "use": "slab", "concrete": "high_grade"}, 50, 1500),
        ({"steel": "St 48", "use": "slab", "concrete": "high_grade", "service": "vibration"}, 40, 1250),
        ({"steel": "St48", "concrete": "high_grade"}, 60, 1200),
        ({"steel": "St48", "concrete": "high_grade", "service": "bridge"}, 60, 1500),
        ({"steel": "St48", "concrete": STRONG, "service": "railway"}, 40, 1000),
    ],
)
def test_tafel_iv(keys, sigma_b, sigma_e):
    member = run(SECTION, **keys)
    assert (member["sigma_b_zul"], member["sigma_e_zul"]) == pytest.approx((sigma_b, sigma_e))


@pytest.mark.parametrize(
    ("concrete", "general", "bridge"),
    [("ordinary", 35, 30), ("high_grade", 45, 40), (TESTED, 42, 31.5), (STRONG, 60, 50)],
)
def test_tafel_ii(concrete, general, bridge):
    assert run(COLUMN, concrete=concrete)["sigma_b_zul"] == general
    assert run(COLUMN, concrete=concrete, service="bridge")["sigma_b_zul"] == bridge


@pytest.mark.parametrize(
    ("keys", "cause"),
    [
        ({"service": "railway"}, "only concrete of proven strength"),
        ({"steel": "St52"}, "do not know St52"),
        ({"concrete": {"W_b28": "180 at", "W_e28": "249 at"}}, "W_e28 of at least 250"),
        ({"concrete": {"W_b28": "180 at"}}, "W_e28 of at least 250"),
    ],
)
def test_materials_that_the_rules_do_not_admit_are_refused(keys, cause):
    assert cause in refusal(SECTION, **keys)


def test_only_a_verdict_on_the_damaged_cap_is_provisional():
    member = run(SECTION, concrete=STRONG, stress_column="b")
    assert member.check("bending.concrete")["provisional"]
    assert not member.check("bending.steel")["provisional"]
    assert not run(SECTION, concrete=STRONG).data["provisional"]

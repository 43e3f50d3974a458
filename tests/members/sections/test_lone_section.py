import pytest

from support import SECTION, refusal, run


@pytest.mark.parametrize(
    "forces",
    [{"M": "-1 tm"}, {"M": "-5 tm", "P": "1 t"}, {"M": "-1.2 tm", "P": "10 t"}, {"M": "0 tm", "P": "-1 t"}],
)
def test_tension_on_a_side_without_steel_never_passes(forces):
    member = run(SECTION, **forces, Q="1 t")
    assert member.verdict != "pass"
    assert member.check("bending.steel")["missing"] == "top"


def test_a_tie_with_one_central_layer():
    member = run(SECTION, bottom={"area": "10 cm2", "axis": "27.5 cm"}, M=None, P="-9 t")
    assert (member["sigma_e"], member["sigma_b"]) == (900, 0)


def test_checks_that_are_left_out_are_listed():
    member = run(SECTION, Q="30 t", checks=["bending"])
    assert member.verdict == "pass"
    assert member.data["left_out"] == ["shear.limit", "shear.steel", "bond.stress"]
    assert [check["check"] for check in run(SECTION, checks="Bending.Steel").data["checks"]] == [
        "bending.steel"
    ]


@pytest.mark.parametrize("checks", [[], ["principal_stress"]])
def test_a_member_without_any_check_is_open(checks):
    assert run(SECTION, checks=checks).verdict == "open"


@pytest.mark.parametrize(
    ("keys", "cause"),
    [
        ({"M": None}, "at least one of M, Q, P and torsion"),
        ({"bottom": {"bars": "4 Ø20", "axis": "55 cm"}}, "outside the depth"),
        ({"bottom": {"bars": "4 Ø20", "axis": "5 mm"}}, "stick out"),
        ({"bottom": {"area": "1 m2", "axis": "5 cm"}}, "more steel than"),
        ({"checks": ["bendin"]}, "did you mean 'bending'"),
        ({"stated": {"sigma_ee": "968 at"}}, "stated.sigma_ee: the member has no value"),
        ({"stated": {"sigma_e": "968 kg"}}, "must be a force per area"),
    ],
)
def test_refusals(keys, cause):
    assert cause in refusal(SECTION, **keys)

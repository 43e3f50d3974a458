import pytest

from support import FOOTING, run


@pytest.mark.parametrize(
    ("moment", "largest"), [(None, 1), (5, 1.5), (10, 2), (-10, 2), (15, 2 * 30000 / (3 * 150 * 50))]
)
def test_base_pressure(moment, largest):
    assert run(FOOTING, M=moment and f"{moment} tm")["sigma_max"] == pytest.approx(largest)


@pytest.mark.parametrize(
    ("keys", "verdict"), [({"M": "10 tm"}, "pass"), ({"M": "10.01 tm"}, "fail"), ({"M": "30 tm"}, "fail")]
)
def test_verdicts(keys, verdict):
    assert run(FOOTING, **keys).verdict_of("soil.pressure") == verdict


def test_without_a_soil_pressure_the_footing_is_open():
    assert run(FOOTING, allowable=None).check("soil.pressure")["missing"] == "allowable"


def test_self_weight():
    assert run(FOOTING, self_weight=None, depth="50 cm")["N"] == pytest.approx(30000 + 2 * 1.5 * 0.5 * 2400)


def test_the_footing_must_stand_without_its_live_load_too():
    loads = [{"kind": "dead", "point": "5 t"}, {"kind": "live", "point": "25 t"}]
    member = run(FOOTING, loads=loads, M="6 tm")
    assert (member.verdict_of("soil.pressure", None), member.verdict_of("soil.pressure", "least")) == (
        "pass",
        "fail",
    )

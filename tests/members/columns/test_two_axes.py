"""Columns under two moments and under a pull, by hand and against a grid of fibres."""

import math

import pytest

from sampling import utilisations
from support import BEAM, COLUMN, changed, exactly, run, run_all
from witness import bent_columns, fibre

BAR = math.pi
SQUARE = changed(COLUMN, axis="4 cm", code=1925, concrete="ordinary")
OBLONG = changed(SQUARE, section={"width": "30 cm", "depth": "45 cm"})
LIFTING = changed(
    BEAM,
    id="B",
    cantilevers={"right": "2.5 m"},
    anchored="A",
    loads=[{"kind": "live", "point": "12 t", "at": "7.5 m"}],
)
"""It pulls on A with 6 t."""


def edge_beam(name, dead, live, *, span="6 m", **joint):
    loads = [{"kind": "dead", "line": f"{dead} kg/m"}, {"kind": "live", "line": f"{live} kg/m"}]
    joints = {"A": {"below": "S", **joint}}
    return changed(BEAM, id=name, spans=[span] * 2, self_weight=None, loads=loads, edge_columns=joints)


def corner_column(base):
    return changed(base, id="S", P=None, loads=[{"from": "B.A"}, {"from": "C.A"}])


def assert_not_below_the_witness(*members):
    found = utilisations(run_all(*members)[-1])
    for names, (least, _) in bent_columns.column(members).items():
        assert max(found.get(name, 0) for name in names) >= least, names


@pytest.mark.parametrize(("P", "M"), [(20e3, 1e5), (10e3, 4e5), (0, 2e5), (-5e3, 2e5), (-5e3, 1e4)])
def test_the_grid_is_the_fibre_section_under_one_moment(P, M):
    grid = bent_columns.grid_of(OBLONG)
    expected = fibre.stresses(45, fibre.rectangles((0, 45, 30)), [(2 * BAR, 4), (2 * BAR, 41)], P, M)
    plane = grid.cracked(P, M, 0)
    assert (max(grid.extremes(plane)[1], 0), grid.pull(plane)) == pytest.approx(expected[:2], rel=5e-4)


def test_uncracked_corner():
    area = 30 * 45 + 60 * BAR
    along, across = 30 * 45**3 / 12 + 60 * BAR * 18.5**2, 45 * 30**3 / 12 + 60 * BAR * 11**2
    corner = 25e3 / area + 1e5 * 22.5 / along + 0.5e5 * 15 / across
    found = utilisations(run(OBLONG, M="-1 tm", M_across="-0.5 tm"))
    assert found["compression.corner"] == exactly(corner / 40)


def test_cracked_along_the_diagonal():
    """30 kg/cm2 at one corner fall to nothing at the diagonal: a pyramid, centred 7.5 cm from both faces."""
    push, bar = 30 * 30**2 / 6, 15 * 30 * 11 / 15
    moment = f"{(push * 7.5 + 2 * bar * BAR * 11) / 100} kgm"
    found = utilisations(run(SQUARE, P=f"{push} kg", M=moment, M_across=moment))
    assert (found["compression.corner"], found["compression.corner_steel"]) == exactly((30 / 40, bar / 1200))


def test_a_round_column_takes_the_resultant():
    ring = changed(SQUARE, section={"diameter": "40 cm"}, bars="8 Ø20")
    assert utilisations(run(ring, M="3 tm", M_across="4 tm")) == exactly(utilisations(run(ring, M="5 tm")))


def test_a_net_pull_is_largest_at_the_head_and_the_push_at_the_foot():
    loads = [{"kind": "dead", "point": "1 t"}, {"from": "B.A"}]
    found = utilisations(run_all(LIFTING, changed(SQUARE, P=None, loads=loads))[-1])
    assert found["compression.steel"] == exactly(5000 / (4 * BAR) / 1200)
    assert found["compression.concentric"] == exactly((1000 + 756) / (900 + 60 * BAR) / 35)


def test_a_pull_with_two_moments_that_the_bars_carry_alone():
    column = changed(
        SQUARE, P=None, loads=[{"from": "B.A"}], M="110 kgm", M_across="220 kgm", self_weight=False
    )
    found = utilisations(run_all(LIFTING, column)[-1])
    assert found["compression.corner_steel"] == exactly((6000 + 11000 / 11 + 22000 / 11) / (4 * BAR) / 1200)


def test_an_oblong_corner_column_is_open_until_the_file_says_which_beam_is_turned():
    def verdict(**joint):
        members = (
            edge_beam("B", 100, 0, span="4 m"),
            edge_beam("C", 100, 0, span="4 m", **joint),
            corner_column(OBLONG),
        )
        return run_all(*members)[-1].mode("bending.biaxial")["verdict"]

    assert (verdict(), verdict(turned=True)) == ("open", "pass")


def test_a_corner_column_with_live_load_on_one_beam_alone():
    beams = edge_beam("B", 500, 1000, span="8 m"), edge_beam("C", 500, 3000, span="3 m")
    assert_not_below_the_witness(*beams, corner_column(SQUARE))


def test_a_column_that_cracks_between_a_pull_and_its_whole_load():
    loads = [{"kind": "dead", "point": "0.2 t"}, {"kind": "live", "point": "12.2 t"}]
    loads.append({"from": "B.A", "factor": 0.1})
    assert_not_below_the_witness(
        LIFTING, changed(SQUARE, P=None, loads=loads, M="1.15 tm", self_weight=False)
    )


def test_a_factor_on_an_edge_beam_raises_its_joint_moment():
    def moment(**factor):
        column = changed(SQUARE, id="S", P=None, loads=[{"from": "B.A", **factor}])
        return run_all(edge_beam("B", 1000, 500), column)[-1]["M"]

    assert moment(factor=1.3) == exactly(1.3 * moment())

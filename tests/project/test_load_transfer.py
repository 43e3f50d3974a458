import pytest
from PIL import Image

import nachweis

from support import (
    BEAM,
    COLUMN,
    FOOTING,
    ROOT,
    SLAB,
    changed,
    errors_of,
    html_of,
    members_of,
    project_text,
    result_of,
    run_all,
)

FLOOR = changed(
    SLAB, id="D", clear_span=None, spans=["3 m", "3 m"], self_weight=False
)  # g = 50, p = 250 kg/m²


def beam(name, *loads, **keys):
    return changed(BEAM, id=name, loads=list(loads), **keys)


def column(name, *loads):
    return changed(COLUMN, id=name, P=None, self_weight=False, loads=list(loads))


CHAIN = [
    changed(FOOTING, id="F", loads=[{"from": "S.1"}]),
    column("S.1", {"from": "S.2"}, {"from": "U.A"}),
    column("S.2", {"kind": "live", "point": "1 t"}),
    beam("U", {"from": "B.a", "at": ["1 m", "4 m"], "factor": 2}),
    beam("B", {"from": "D.B"}),
    FLOOR,
]


def test_dead_and_live_load_travel_apart_in_any_order_of_the_file():
    result = result_of(project_text(*CHAIN))
    members = members_of(result)
    assert list(members) == ["F", "S.1", "S.2", "U", "B", "D"]
    assert (members["B"]["g"], members["B"]["p"]) == pytest.approx((1.5, 7.5))
    assert (members["F"]["P_g"], members["F"]["P_p"]) == pytest.approx((2 * 375, 2 * 1875 + 1000))
    assert members["B"].data["values"]["P_from_1"]["from"] == "D.B.V_p"
    assert 'href="#pos-D-B.V_p"' in html_of(result)


def test_the_balance_counts_each_member_as_often_as_it_is_taken():
    """U takes four ends of B, so there are two of B; each takes 5 m of the slab, which is 6 m wide."""
    balance = result_of(project_text(*CHAIN)).as_dict()["balance"]
    assert (balance["dead.applied"], balance["dead.footings"], balance["dead.elsewhere"]) == pytest.approx(
        (3000, 750, 2250)
    )
    assert balance["live.applied"] == pytest.approx(15000 + 1000)


@pytest.mark.parametrize(
    ("reactions", "support", "dead", "live"),
    [("simple", "B", 1, 1), ("continuous", "B", 1.25, 1.25), ("continuous", "A", 0.375, 0.4375)],
)
def test_which_reactions_are_passed(reactions, support, dead, live):
    _, below = run_all(FLOOR | {"reactions": reactions}, beam("B", {"from": f"D.{support}"}))
    assert (below["g"], below["p"]) == pytest.approx((dead * 1.5, live * 7.5))


def test_a_cantilever_counts_even_without_continuity_and_never_relieves():
    _, near, far = run_all(
        FLOOR | {"cantilevers": {"left": "1 m"}}, beam("N", {"from": "D.A"}), beam("F", {"from": "D.B"})
    )
    assert (near["g"], far["g"], far["p"]) == pytest.approx((0.5 * (2.5 + 1 / 6), 0.5 * (3 - 1 / 6), 2.5 * 3))


@pytest.mark.parametrize(
    ("receiver", "name", "expected"),
    [
        (beam("X", {"from": "B.A", "width": "50 cm"}), "g", 50),
        (beam("X", {"from": "D.B", "start": "1 m", "end": "2 m"}), "load_sum", 900),
        (beam("X", {"from": "D.B", "width": "2 m", "at": "1 m"}), "load_sum", 1800),
        (column("X", {"from": "D.B", "width": "2 m"}), "P", 1800),
        (changed(SLAB, id="X", self_weight=False, loads=[{"from": "D.B", "at": "1 m"}]), "load_sum", 900),
        (
            changed(SLAB, id="X", self_weight=False, loads=[{"from": "B.A", "at": "1.575 m"}]),
            "load_sum",
            2500 / 2.1,
        ),
    ],
)
def test_widths_and_positions(receiver, name, expected):
    assert run_all(FLOOR, BEAM | {"id": "B"}, receiver)[-1][name] == pytest.approx(expected)


@pytest.mark.parametrize(
    ("members", "message"),
    [
        (
            [FLOOR, beam("B", {"from": "DD.A"})],
            "B: loads[1].from: there is no member 'DD'; did you mean 'D'?",
        ),
        ([FLOOR, beam("B", {"from": "D.E"})], "unknown support 'D.E'"),
        ([FLOOR, beam("B", {"from": "D"})], "unknown support 'D'"),
        ([FLOOR, beam("B", {"from": "D.A", "kind": "dead"})], "has no kind"),
        ([FLOOR, column("S", {"from": "D.A"})], "give the width"),
        ([BEAM, beam("B", {"from": "M1.A"})], "at: is missing"),
        ([FOOTING, column("S", {"from": "M1"})], "passes no load on"),
        ([column("S", {"from": "S"})], "cycle: S → S"),
        (
            [column("A", {"from": "B"}), column("B", {"from": "A"}), column("C", {"from": "A"})],
            "loads[1].from: the load would travel in a cycle",
        ),
        ([FLOOR | {"depth": "x"}, beam("B", {"from": "D.A"})], "D: depth: 'x' is not a number"),
    ],
)
def test_each_fault_is_reported_once_where_it_lies(members, message):
    (line,) = errors_of(project_text(*members)).splitlines()
    assert message in line


def test_a_chain_of_two_thousand_members():
    own = {"kind": "dead", "point": "1 kg"}
    chain = [column(f"S{n}", own, {"from": f"S{n + 1}"}) for n in range(1999)] + [column("S1999", own)]
    assert result_of(project_text(*chain))._dossier.records[0].values["P"].value == 2000


def test_members_share_named_floors_and_sections():
    shared = {"floors": {"Wohnung": SLAB["loads"]}, "sections": {"U": BEAM["section"]}}
    slab, girder = run_all(
        changed(SLAB, self_weight=False, loads=[{"floor": "Wohnung"}]),
        changed(BEAM, section="U", loads=[{"floor": "wohnung", "width": "2 m"}]),
        **shared,
    )
    assert (slab["p"], girder["g"], girder["p"], girder["d"]) == pytest.approx((2.5, 1, 5, 55))
    errors = errors_of(
        project_text(changed(BEAM, section="V", loads=[{"floor": "Wohnun", "kind": "dead"}]), **shared)
    )
    for message in ("there is no section 'V'", "did you mean 'Wohnung'", "beside a floor only"):
        assert message in errors


def test_the_building_passes_and_a_floor_reaches_its_footing(tmp_path):
    example = ROOT / "project_examples" / "building.yaml"
    result = nachweis.check(nachweis.load(example))
    verdicts = {name: member.verdict for name, member in members_of(result).items()}
    assert len(verdicts) >= 20
    assert set(verdicts.values()) == {"pass"}
    floors, canopy = 10.4 * 9.5 * (75 + 2 * 250), 3.25 * 3.1 * 75
    assert result.as_dict()["balance"]["live.applied"] == pytest.approx(floors + canopy)
    text = example.read_text(encoding="utf-8").replace("250 kg/m2", "260 kg/m2").replace("  pictures:", "  #")
    # Two floors; the middle column collects 5.20 m by 4.75 m of each.
    assert members_of(result_of(text))["F1"]["N"] - members_of(result)["F1"]["N"] == pytest.approx(
        2 * 10 * 5.2 * 4.75
    )


@pytest.fixture
def with_picture(tmp_path):
    folder = tmp_path / "project"
    folder.mkdir()
    Image.new("RGBA", (40, 30), (0, 0, 0, 100)).save(folder / "plan.png")
    Image.new("RGB", (40, 30)).save(tmp_path / "outside.png")
    (folder / "link.png").symlink_to(tmp_path / "outside.png")
    (folder / "drawing.svg").write_text("<svg/>")
    (folder / "cut.png").write_bytes((folder / "plan.png").read_bytes()[:60])

    def check(name):
        text = project_text(
            SLAB | {"note": "Erster <b>\n\nZweiter", "pictures": name}, project={"remarks": "Vorab"}
        )
        (folder / "p.yaml").write_text(
            text.replace("OUTSIDE", str(tmp_path / "outside.png")), encoding="utf-8"
        )
        return nachweis.check(nachweis.load(folder / "p.yaml"))

    return check


def test_notes_and_pictures_are_printed_and_belong_to_the_fingerprint(with_picture, tmp_path):
    result = with_picture("plan.png")
    html = html_of(result)
    for expected in ("Erster &lt;b&gt;</p>", "Vorbemerkungen", 'src="data:image/png;base64,'):
        assert expected in html
    nachweis.write_report(result, tmp_path / "r.pdf")
    assert b"/SMask" not in (tmp_path / "r.pdf").read_bytes()
    Image.new("RGB", (9, 9)).save(tmp_path / "project" / "plan.png")
    assert with_picture("plan.png")._dossier.fingerprint != result._dossier.fingerprint


@pytest.mark.parametrize(
    ("name", "cause"),
    [
        ("../outside.png", "lies outside"),
        ("OUTSIDE", "lies outside"),
        ("link.png", "leads out"),
        ("absent.png", "cannot be read"),
        ("drawing.svg", "not an intact PNG or JPEG"),
        ("cut.png", "not an intact PNG or JPEG"),
    ],
)
def test_pictures_come_only_from_the_projects_folder(with_picture, name, cause):
    with pytest.raises(nachweis.InputError, match=cause):
        with_picture(name)

"""The edition of 1932, provisional verdicts, and confirming rules."""

import json
import math

import pytest
import yaml

import nachweis
from nachweis.codes.books import EDITIONS, rule_book
from nachweis.members.base.member import ConcreteMember
from nachweis.members.catalogue import member_type
from nachweis.project.check_list import clause_page, mode_page
from nachweis.sheet.rules import RuleBook

from branches import MEMBERS
from support import (
    BEAM,
    BLOCKS,
    COLUMN,
    RIBBED,
    ROOT,
    SECTION,
    SLAB,
    SPIRAL_COLUMN,
    TWO_WAY,
    changed,
    errors_of,
    html_of,
    invoke,
    members_of,
    project_text,
    refusal,
    result_of,
    run,
    run_all,
)

TEE = {"width": "25 cm", "depth": "55 cm", "flange": {"width": "120 cm", "depth": "10 cm"}}
HOGGING = {"M": "-3 tm", "top": SECTION["bottom"], "bottom": None}


def of_1932(base, **keys):
    return run(base, code=1932, **keys)


def proven(strength):
    return {"concrete": {"W_b28": f"{strength} at"}}


def slab_of(depth):
    return {"use": "slab", "section": {"width": "1 m", "depth": f"{depth} cm"}}


@pytest.mark.parametrize(
    ("keys", "sigma_b", "sigma_e"),
    [
        ({"section": TEE}, 40, 1200),
        ({"section": TEE, "concrete": "high_grade"}, 50, 1200),
        ({"section": TEE, **proven(180)}, 60, 1200),
        ({"section": TEE, **proven(240)}, 65, 1200),
        ({"section": TEE, **HOGGING}, 50, 1200),
        (proven(240), 75, 1200),
        (slab_of(8), 40, 1200),
        (slab_of(7.9), 30, 1200),
        ({"section": TEE, "service": "vibration"}, 40, 1200),
        ({"steel": "St52"}, 50, 1200),
        ({"steel": "St52", "concrete": "high_grade"}, 60, 1500),
        ({"steel": "St52", "section": TEE, **proven(224)}, 65, 1200),
        ({"steel": "St52", "section": TEE, **proven(225)}, 65, 1500),
    ],
)
def test_allowable_stresses(keys, sigma_b, sigma_e):
    member = of_1932(SECTION, **keys)
    assert (member["sigma_b_zul"], member["sigma_e_zul"], member.data["provisional"]) == (
        sigma_b,
        sigma_e,
        True,
    )


def test_vibration_needs_the_impact_in_the_loads():
    assert [
        of_1932(SECTION, service="vibration", impact_included=said).verdict_of("loads.impact")
        for said in (None, True, False)
    ] == ["open", "pass", "fail"]
    assert not run(SECTION, service="vibration").has_check("loads.impact")


def test_a_plain_tied_column_rests_on_sourced_rules_alone():
    check = of_1932(COLUMN).check("compression.concentric")
    assert (check["clause"], check["provisional"]) == ("1932 § 29.3", False)
    assert of_1932(COLUMN, height="5 m").check("compression.concentric")["rests_on"] == [
        "omega",
        "omega.tied.20",
    ]


@pytest.mark.parametrize(
    ("side", "strength", "steel", "K_b", "sigma_s"),
    [(30, 170, "mild", 170, 2400), (40, 250, "St52", 180, 3600), (41, 250, "mild", 210, 2400)],
)
def test_tied_columns_of_proven_concrete(side, strength, steel, K_b, sigma_s):
    member = of_1932(
        COLUMN, section={"width": f"{side} cm", "depth": f"{side} cm"}, steel=steel, **proven(strength)
    )
    assert (member["P_zul"], member["F_e_max"]) == pytest.approx(
        ((K_b * side**2 + sigma_s * 4 * math.pi) / 3, 0.06 * side**2)
    )


def test_spiral_columns():
    member = of_1932(SPIRAL_COLUMN, height="4.68 m", **proven(180))
    assert member["P_zul"] == pytest.approx(
        (180 * 1017.88 + 2400 * 12.315 + 2.5 * 3300 * 14.804) / 3, rel=1e-4
    )
    assert (member["F_e_min"], member["F_e_max"]) == pytest.approx(
        (0.008 * 1017.88, 0.08 * 1017.88), rel=1e-4
    )
    assert of_1932(SPIRAL_COLUMN, height="7.2 m")["omega"] == pytest.approx(1.7)


@pytest.mark.parametrize(
    ("slenderness", "omega"), [(15, 1), (20, 1.25), (25, 1.7), (30, 2.45), (35, 3.4), (40, 4.4)]
)
def test_omega(slenderness, omega):
    assert of_1932(COLUMN, height=f"{30 * slenderness} cm")["omega"] == pytest.approx(omega)


@pytest.mark.parametrize(("ratio", "is_cracked"), [(1.66, False), (1.67, True)])
def test_a_section_cracks_above_a_quarter_of_its_compression(ratio, is_cracked):
    F_i, W_i = 900 + 60 * math.pi, (30**4 / 12 + 60 * math.pi * 144) / 15
    assert ("x" in of_1932(COLUMN, M=f"{ratio * 25000 / F_i * W_i:.0f} cmkg")) == is_cracked


def test_slabs_and_beams():
    assert of_1932(SLAB)["span1.h_min"] == pytest.approx(315 / 35)
    assert of_1932(SLAB, role="ceiling")["span1.h_min"] == pytest.approx(315 / 40)
    assert of_1932(SLAB, clear_span=None, spans=["4 m", "5 m"], coefficients=True)["B.M"] == pytest.approx(
        -660 * 4.5**2 / 8 * 100
    )
    assert not of_1932(BEAM).has_check("detailing.beam_depth")
    assert [of_1932(member)["A.tau_0_zul"] for member in (SLAB, BEAM, RIBBED)] == [6, 4, 4]
    assert of_1932(RIBBED, bent_up={"bars": "1 Ø14", "at": "20 cm"})["A.tau_0_zul"] == 6
    assert (of_1932(COLUMN)["s_min"], of_1932(BEAM, section=TEE)["d_min"]) == (20, 7)


@pytest.mark.parametrize(
    ("member", "cause"),
    [
        (SECTION | {"steel": "St48"}, "do not know St48"),
        (SECTION | {"service": "railway"}, "DIN 1075"),
        (SECTION | {"stress_column": "c"}, "no columns c and d"),
        (SECTION | proven(119), "at least 120"),
        (COLUMN | proven(159), "at least 160"),
        (COLUMN | {"height": "12.01 m"}, "end at 40"),
        (BLOCKS, "set code: 1925 on this member"),
    ],
)
def test_refusals(member, cause):
    assert cause in refusal(member, code=1932)


def test_a_project_runs_under_the_other_edition_and_side_by_side(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    members = [changed(SECTION, span="10.5 m", M="5 tm"), BLOCKS]
    assert invoke("check", "p.yaml", members=members).exit_code == 1
    rerun = json.loads(invoke("check", "p.yaml", "--code", "1932", "--json").stdout)
    assert [member["checks"][0]["clause"][:4] for member in rerun["members"]] == ["1932", "1925"]
    assert rerun == nachweis.check(nachweis.load("p.yaml"), code="1932").as_dict()
    both = invoke("check", "p.yaml", "--code", "1925", "--code", "1932")
    (line,) = [line.split() for line in both.stdout.splitlines() if "beam_depth" in line]
    assert (both.exit_code, line[2:]) == (1, ["1.05", "fail", "-", "-"])
    assert "provisional" in invoke("check", "p.yaml", "--code", "1932").stdout
    assert invoke("check", "p.yaml", "--code", "1916").exit_code == 2
    assert "allowable.base.ordinary" in invoke("rules", "--code", "1932").stdout


def confirmed(rule, **keys):
    return {"code": 1932, "rule": rule, "citation": "DIN 1045, S. 9", **keys}


NEEDED = [confirmed(rule) for rule in ("allowable", "bending", "modular_ratio")]


def test_confirming_every_rule_that_a_verdict_rests_on_makes_it_firm():
    member = changed(SECTION, section=TEE, checks="bending")
    assert "Nicht bestätigte Regeln" in html_of(result_of(project_text(member, code=1932)))
    assert run_all(member, code=1932, rules=NEEDED[:2])[0].check("bending.steel")["rests_on"] == [
        "modular_ratio"
    ]
    result = result_of(
        project_text(member, code=1932, rules=[*NEEDED, confirmed("allowable.base.ordinary", value="45 at")])
    )
    assert members_of(result)["M1"].data["values"]["sigma_b_zul"] == {
        "value": 45,
        "unit": "kg/cm2",
        "rule": "1932 § 29.5",
        "status": "confirmed",
    }
    html = html_of(result)
    assert not result.as_dict()["provisional"] and "vorläufig" not in html
    for expected in ("Beleg: DIN 1045, S. 9", "40\xa0kg/cm²", "45\xa0kg/cm²"):
        assert expected in html


def test_confirming_an_entry_does_not_confirm_its_neighbours():
    assert (
        "allowable.increase"
        in run_all(SECTION, code=1932, rules=NEEDED)[0].check("bending.concrete")["rests_on"]
    )


@pytest.mark.parametrize(
    ("entry", "cause"),
    [
        (confirmed("modular_ration"), "did you mean 'modular_ratio'"),
        (confirmed("shear.most", value="14 cm"), "must be a force per area"),
        (confirmed("shear.most", value="0 at"), "more than zero"),
        (confirmed("bending", value="1"), "sets no figure"),
        (changed(confirmed("bending"), citation=None), "citation: is missing"),
        (confirmed("bending", code=1943), "unknown edition"),
    ],
)
def test_wrong_confirmations_are_refused(entry, cause):
    assert cause in errors_of(project_text(SECTION, rules=[entry]))


def test_an_office_shares_confirmations_and_an_edition(tmp_path):
    change = {"rule": "allowable.mild.b", "value": "1400 at", "citation": "Erlass"}
    office = {
        "format": 1,
        "rules": NEEDED,
        "editions": [{"name": "1937", "based_on": 1932, "title": "Nachtrag", "rules": [change]}],
    }
    (tmp_path / "office.yaml").write_text(yaml.dump(office), encoding="utf-8")
    (project := tmp_path / "job").mkdir()
    (project / "p.yaml").write_text(
        project_text(SECTION | {"section": TEE}, code=1937, rule_files="../office.yaml"), encoding="utf-8"
    )
    member = members_of(nachweis.check(nachweis.load(project / "p.yaml")))["M1"]
    assert (member["sigma_e_zul"], member.check("bending.steel")["provisional"]) == (1400, False)
    (tmp_path / "office.yaml").write_text("format: 1\nrules:\n  - {code: 1932, rule: x, citation: y}")
    with pytest.raises(nachweis.InputError, match=r"\.\./office\.yaml:3: rules\[1\]\.rule: 1932 has no rule"):
        nachweis.load(project / "p.yaml")


@pytest.mark.parametrize(("name", "write"), [("clauses", clause_page), ("failure-modes", mode_page)])
def test_the_generated_pages_are_up_to_date(name, write):
    assert (ROOT / "docs" / f"{name}.md").read_text(encoding="utf-8") == write(), "run scripts/list-clauses"


def test_every_rule_that_the_page_lists_as_applied_is_used(monkeypatch):
    used, look_up = set(), RuleBook.__getitem__

    def recording(book, key):
        used.add(id(look_up(book, key).title))
        return look_up(book, key)

    monkeypatch.setattr(RuleBook, "__getitem__", recording)
    run_all(*MEMBERS)
    under_1932 = [
        m | {"code": 1932}
        for m in MEMBERS
        if m["type"] not in ("block_floor", "pier") and issubclass(member_type(m["type"]), ConcreteMember)
    ]
    unknown_to_1932 = ("St48", "railway", "bridge")
    extra = [
        SPIRAL_COLUMN | proven(200),
        SECTION | proven(200),
        changed(SLAB, clear_span=None, spans=["3 m"] * 2, coefficients=True),
    ]
    extra += [changed(COLUMN, height="6 m", M="0.1 tm"), changed(SPIRAL_COLUMN, height="4 m")]
    extra += [TWO_WAY, changed(TWO_WAY, edges="fixed"), changed(SECTION, P="9 t", **proven(200))]
    run_all(
        *(m for m in under_1932 if not any(word in str(m) for word in unknown_to_1932)), *extra, code=1932
    )
    run(
        BEAM,
        code=1932,
        bent_up={"bars": "1 Ø20", "at": "30 cm"},
        bend_radius="5 Ø",
        splices={"kind": "lap", "diameter": "2 cm"},
    )
    for name in EDITIONS:
        assert {rule.key for rule in rule_book(name).rules.values() if id(rule.title) not in used} == set(), (
            name
        )

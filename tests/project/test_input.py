import json

import jsonschema
import pytest
import yaml

from nachweis.project import limits
from nachweis.project.file import json_schema

from support import EXAMPLES, SECTION, errors_of, members_of, project_text, refusal, result_of, run, run_all

TEXT = """\
format: 1
project: {title: Gartenstraße, date: 2026-12-18}
code: 1925
members:
  - id: 1.10
    type: beam
    spans: [3.15 m]
    section: {width: 25 cm, depth: 40.5 cm}
    bottom: {bars: 4 Ø16, axis: 4 cm}
    self_weight: false
    loads:
      - {kind: live, line: 1600 kg/m}
"""
MOMENT = 1600 * 3.15**2 / 8 * 100


def assert_reads_as_meant(content):
    result = result_of(content)
    member = members_of(result)["1.10"]
    assert (member["span1.M_max"], member["span1.h"]) == pytest.approx((MOMENT, 36.5))
    assert result._dossier.title_data.title == "Gartenstraße"
    assert result._dossier.title_data.date.isoformat() == "2026-12-18"


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"])
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_encodings_and_line_ends(encoding, line_end):
    content = TEXT.replace("\n", line_end).encode(encoding)
    assert_reads_as_meant(content)
    assert result_of(content)._dossier.fingerprint == result_of(TEXT)._dossier.fingerprint


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("3.15 m", "3,15 m"),
        ("3.15 m", "3,150m"),
        ("[3.15 m]", "3150 mm"),
        ("40.5 cm", "40,5 CM"),
        ("1600 kg/m", "1 600 kg/m"),
        ("1600 kg/m", "1\N{NARROW NO-BREAK SPACE}600 kp/m"),
        ("1600 kg/m", "1.600 t/m"),
        ("1600 kg/m", "1.6e3 kg/m"),
        (" ", "\N{NO-BREAK SPACE}"),
        ("4 Ø16", "4ø16"),
        ("4 Ø16", "4 ⌀ 16 mm"),
        ("4 Ø16", "2 d16 + 2 x D16"),
        ("2026-12-18", "18.12.2026"),
        ("type: beam", "TYPE: Beam"),
        ("kind: live", "Kind: LIVE"),
        ("self_weight: false", "Self-Weight: No"),
        ("{width: 25 cm,", "{<<: {width: 25 cm, depth: 1 cm},"),
    ],
)
def test_spellings(old, new):
    assert_reads_as_meant(TEXT.replace(old, new))


def test_the_typographic_minus():
    assert run(SECTION, M="−1,5 tm")["M"] == -150000


def test_aliases_are_expanded():
    assert run_all(SECTION, SECTION)[1]["sigma_b"] == run(SECTION)["sigma_b"]
    assert "*id001" in project_text(SECTION, SECTION)


def test_project_settings_reach_every_member_unless_it_sets_its_own():
    first, second = run_all(SECTION, SECTION | {"concrete": "ordinary"}, concrete="high_grade")
    assert (first["sigma_b_zul"], second["sigma_b_zul"]) == (60, 50)


def test_an_input_names_its_line():
    assert members_of(result_of(TEXT))["1.10"].data["values"]["b"]["input"] == "project.yaml:8"


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        (
            "1600 kg/m",
            "1.600 kg/m",
            ":12: 1.10: loads[1].line: '1.600 kg/m' is ambiguous: write 1600 kg/m or 1.6 kg/m",
        ),
        ("1600 kg/m", "1,625 kN/m", "write 1625 kN/m or 1.6250 kN/m"),
        ("1600 kg/m", "1.60,5 kg/m", "cannot read the number"),
        ("1600 kg/m", "16 00 kg/m", "cannot read the number"),
        ("25 cm", "25", ":8: 1.10: section.width: '25' has no unit"),
        ("25 cm", "25 kg", "is a force, but this is a length"),
        ("25 cm", "25 cmm", "unknown unit 'cmm'; write it like 25 cm"),
        ("25 cm", "0 cm", "more than zero"),
        ("25 cm", "-25 cm", "more than zero"),
        ("25 cm", ".nan", "not a number"),
        ("25 cm", "inf cm", "not a number"),
        ("25 cm", "1e99 cm", "outside the range"),
        ("25 cm", "[25 cm]", "expected a single value"),
        ("25 cm", "", "has no value"),
        ("[3.15 m]", "[3, 15 m]", "'3' has no unit"),
        ("width", "widht", ":8: 1.10: section.widht: unknown key 'widht'; did you mean 'width'?"),
        ("width: 25 cm, ", "", ":8: 1.10: section.width: is missing"),
        ("type: beam", "type: bean", ":6: 1.10: type: unknown type 'bean'; did you mean 'beam'?"),
        ("    type: beam\n", "", "type: is missing"),
        ("live", "life", "did you mean 'live'"),
        ("4 Ø16", "4 Ø1.6", "given in mm"),
        ("4 Ø16", "Ø16", "cannot read"),
        (
            "    self_weight: false",
            "    spans: [4 m]",
            ":10: spans: duplicate key 'spans', first given in line 7",
        ),
        ("    self_weight: false", "    SPANS: [4 m]", "duplicate key 'SPANS'"),
        ("false", "flase", "expected true or false"),
        ("2026-12-18", "2026-02-30", "there is no date"),
        ("2026-12-18", "12/11/2026", "cannot read the date"),
        ("format: 1", "format: 2", ":1: format: this version of nachweis reads format 1"),
        ("format: 1\n", "", "format: is missing"),
        ("code: 1925\n", "", "code: is missing"),
        ("code: 1925", "code: 1916", "unknown edition '1916'"),
        ("code: 1925", "code: 1925\nsteel: St52", ":4: 1.10: steel:"),
        ("    type", "\ttype", "indent with spaces"),
        ("[3.15 m]", "[3.15 m", "starts in line 7"),
        ("Gartenstraße", "!!python/name:os.getcwd x", "tags are not read"),
        ("Gartenstraße", '"a\\e[31m"', "control character U+001B"),
        ("Gartenstraße", "*nowhere", "refers to no finished anchor"),
        ("Gartenstraße", "x" * 301, "the limit is 300"),
        ("code: 1925", "code: 1925\n---", "second YAML document"),
    ],
)
def test_bad_input_gets_a_located_error(old, new, message):
    assert message in errors_of(TEXT.replace(old, new))


@pytest.mark.parametrize(
    "content", [b"", b"just words", b"- a\n- b", b"\x89PNG\r\n\x1a\n\0\0", "Ø".encode() + b"\xd8"]
)
def test_files_that_are_no_project(content):
    assert errors_of(content).startswith("project.yaml:")


def test_all_errors_are_listed_at_once():
    beyond_its_depth = SECTION | {"bottom": {"bars": "4 Ø20", "axis": "60 cm"}}
    lines = errors_of(project_text(SECTION | {"M": "6", "usee": "x"}, beyond_its_depth)).splitlines()
    assert [line.split(": ")[1:3] for line in lines] == [["M1", "M"], ["M1", "usee"], ["M2", "bottom.axis"]]


def test_ids_are_unique_text():
    assert len(run_all(SECTION | {"id": "1.1"}, SECTION | {"id": "1.10"})) == 2
    assert "already used in line" in errors_of(project_text(SECTION | {"id": "A"}, SECTION | {"id": "A"}))


def test_internal_keys_cannot_be_set():
    assert "unknown key 'origins'" in refusal(SECTION, origins={"a": "b"})


BOMB = "a0: &a0 [x, x]\n" + "".join(f"a{n + 1}: &a{n + 1} [{', '.join([f'*a{n}'] * 9)}]\n" for n in range(30))


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (b"#" * (limits.FILE_BYTES + 1), "larger than the limit"),
        ("a: " + "[" * 100_000, "nested deeper"),
        (BOMB, "aliases expand beyond"),
        ("a: &a [*a]", "no finished anchor"),
        ("members:\n" + "- x\n" * (limits.MEMBERS + 1), "more entries than the limit"),
    ],
    ids=["size", "nesting", "aliases", "recursion", "members"],
)
def test_limits(content, message):
    assert message in errors_of(content)


@pytest.mark.parametrize("example", EXAMPLES, ids=lambda path: path.stem)
def test_the_schema_accepts_the_examples(example):
    data = json.loads(json.dumps(yaml.safe_load(example.read_text(encoding="utf-8")), default=str))
    assert list(jsonschema.Draft202012Validator(json_schema()).iter_errors(data)) == []


def test_the_schema_rejects_an_unknown_key():
    with pytest.raises(jsonschema.ValidationError):
        jsonschema.validate(yaml.safe_load(project_text(SECTION | {"usee": "beam"})), json_schema())

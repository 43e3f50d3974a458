"""What has to hold between the results of two files, whatever those results are."""

import json
import random
from functools import partial

import pytest

import nachweis

import variations
from sampling import GENERATORS, batches, sample, utilisations
from support import invoke, project_text, run_all
from witness import random_spans, random_structures, random_supports

# Keys that tell what is built or provided. Without one of them less is known, and nothing gets better.
PROVISIONS = (
    *("hooks", "exposure", "bend_radius", "impact_included", "concrete", "steel", "cover", "distribution"),
    *("bottom", "top", "stirrups", "reach", "through", "ties", "slab_bars", "torsion_steel"),
    *("braced", "allowable", "allowable_tension", "safety", "base_friction", "web_compression", "cross_ribs"),
)
STRESS_MODES = {"bending", "compression", "tension.tie"}
SLOW = ("frame", "arch", "sliding_gate")


def each_sample(relation):
    """Makes a test of a function of the members and their result. Each relation meets other members."""

    @pytest.mark.parametrize("seeds", batches(2), ids=str)
    @pytest.mark.parametrize("generator", GENERATORS, ids=lambda generator: generator.__name__)
    def test(generator, seeds, tmp_path, monkeypatch):
        monkeypatch.chdir(tmp_path)
        for seed in seeds:
            members = sample(generator, f"{relation.__name__} {seed}")
            if seed % 4 == 0 or members[-1]["type"] not in SLOW:
                print(f"seed {seed}", project_text(*members), sep="\n")
                relation(members, run_all(*members)[-1], random.Random(seed))

    return test


def varied(members, change):
    """None where the change is refused, which passes nothing."""
    try:
        return run_all(*members[:-1], change(members[-1]))[-1]
    except nachweis.InputError:
        return None


def verdicts_of_modes(member):
    return {mode["mode"]: mode["verdict"] for mode in member.data["modes"]}


def assert_no_stress_is_cured(before, after):
    found = verdicts_of_modes(after or before)
    failed = {mode for mode, verdict in verdicts_of_modes(before).items() if verdict == "fail"}
    assert {mode for mode in failed & STRESS_MODES if found[mode] == "pass"} == set()


def assert_no_better(before, after):
    assert before.verdict == "pass" or (after or before).verdict != "pass"


@each_sample
def test_a_mirror_image_another_order_or_a_further_node_changes_nothing(members, before, rng):
    kind = members[-1]["type"]
    changes = [variations.reordered, *[variations.mirrored] * (len(members) == 1)]
    for change in [*changes, *[variations.split] * (kind == "frame")]:
        after = run_all(*members[:-1], change(members[-1]))[-1]
        # Frames and arches are examined at divisions, which a change moves.
        expected = pytest.approx(
            utilisations(before), rel=5e-3 if kind in ("frame", "arch") else 1e-5, abs=1e-6
        )
        assert (utilisations(after), after.verdict) == (expected, before.verdict), change.__name__


@each_sample
def test_more_load_less_steel_or_more_decay_cures_nothing(members, before, rng):
    loaded = run_all(*(variations.with_live_load(member, 1.25) for member in members))[-1]
    for after in (loaded, varied(members, variations.more_decayed)):
        assert_no_better(before, after)
        assert_no_stress_is_cured(before, after)
    # Thinner bars may rightly cure a gap, a cover or the bond.
    assert_no_stress_is_cured(before, varied(members, variations.with_thinner_bars))


@each_sample
def test_leaving_out_a_key_cures_nothing(members, before, rng):
    present = [key for key in PROVISIONS if f"'{key}':" in str(members[-1])]
    for key in rng.sample(present, min(len(present), 2)):
        print("without", key)
        assert_no_better(before, varied(members, partial(variations.without, unwanted=key)))


@each_sample
def test_a_selection_changes_no_check_that_it_keeps(members, before, rng):
    def kept(member):
        checks = (check for check in member.data["checks"] if check["check"].startswith(f"{family}."))
        return [(check["check"], check["at"], check["verdict"], check["utilisation"]) for check in checks]

    family = rng.choice(before.data["checks"])["check"].partition(".")[0]
    assert kept(run_all(*members[:-1], members[-1] | {"checks": [family]})[-1]) == kept(before)


@each_sample
def test_at_its_capacity_a_member_holds_and_just_above_it_does_not(members, before, rng):
    def unmet(factor):
        member = run_all(*(variations.with_live_load(keys, factor) for keys in members))[-1]
        return {check["check"] for check in member.data["checks"] if check["verdict"] != "pass"}

    if rng.random() > (0.05 if members[-1]["type"] in SLOW else 0.2):
        return  # a search takes twenty runs
    run = invoke("capacity", "p.yaml", "--json", "--member", before.data["id"], members=members)
    (limit,) = json.loads(run.stdout)["members"]
    if limit["status"] == "limited" and limit["check"] and limit["factor"] > 0.01:
        assert unmet(limit["factor"] * 0.9999) <= {
            entry["check"] for entry in (*limit["open"], *limit["broken"])
        }
        assert limit["check"] in unmet(limit["factor"] * 1.0001)


@pytest.mark.parametrize("seeds", batches(10), ids=str)
@pytest.mark.parametrize(
    "generator",
    [random_spans.section, random_supports.column, random_structures.post],
    ids=lambda f: f.__name__,
)
def test_the_bars_that_design_chooses_pass(generator, seeds, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for seed in seeds:
        (member,) = sample(generator, seed)
        for row in json.loads(invoke("design", "p.yaml", "--json", members=[member]).stdout)["sections"]:
            if row["verdict"] != "pass":
                continue
            keys = variations.without(member, None)
            bar = row["at"].partition(".")[0] if member["type"] == "frame" else None
            owner = next(entry for entry in keys["bars"] if entry["id"] == bar) if bar else keys
            _enter_bars(owner, row)
            stresses = [
                check
                for check in run_all(keys)[0].data["checks"]
                if check["check"].startswith(("bending.", "compression."))
                and (not bar or (check["at"] or "").startswith(row["at"]))
            ]
            assert {check["verdict"] for check in stresses} == {"pass"}, f"seed {seed}\n{project_text(keys)}"


def _enter_bars(keys, row):
    """The bars keep the file's axis, or else take that of the other face."""
    axes = {face: keys.pop(face)["axis"] for face in ("bottom", "top") if face in keys}
    keys.pop("bars", None)
    other = keys.pop("axis", None) or next(iter(axes.values()))
    keys |= {
        face: {"bars": row[face], "axis": axes.get(face, other)} for face in ("bottom", "top") if row[face]
    }

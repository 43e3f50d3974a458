"""Every key that a type accepts changes some result, is reported as idle, or is text."""

import re

import pytest

import nachweis
from nachweis.members.catalogue import all_member_types

from branches import MEMBERS
from sampling import GENERATORS, sample
from support import changed, example_member, run_all

TEXT = {"id", "type", "title", "note", "pictures", "detail"}
TESTED_ELSEWHERE = {"checks", "waive", "proved_elsewhere", "stated", "found", "count", "confirmed"}
# For keys that no sample has.
TRIALS = {
    "code": 1932,
    "concrete": "high_grade",
    "steel": "St48",
    "service": "vibration",
    "stress_column": "c",
    "hooks": False,
    "hook_diameter": "1 Ø",
    "bend_radius": "2 Ø",
    "exposure": "outdoor",
    "impact_included": True,
    "unit_weight": "2500 kg/m3",
    "self_weight": False,
    "clear_span": "3 m",
    "cover": "1 cm",
    "splices": {"kind": "lap", "diameter": "1 cm"},
    "ballast": "40 cm",
    "openings": False,
    "reactions": "continuous",
    "anchored": "A",
    "stations": "1 m",
    "role": "ceiling",
    "coefficients": True,
    "haunch": {"width": "40 cm", "depth": "14 cm"},
    "stirrups": "Ø8 / 10 cm",
    "shear_from": "envelope",
    "hinges": "1 m",
    "lintels": True,
    "thrust_resisted": True,
    "storey_height": "1 m",
    "allowable": "5 kg/cm2",
    "web_compression": True,
    "step": "50 cm",
    "assumed": {"lift_off": 0.35},
    "frames": example_member("sliding_gate_iterated")["frames"],
    "edge_columns": {"below": "missing"},
    "held_against_twist": True,
    "held_at_head": True,
    "joint_friction": 0.5,
    "base_friction": 0.01,
    "open_joint": "1 %",
    "haunch_stiffness": True,
    "E": "150000 kg/cm2",
    "material": "pine",
    "bearing": "20 cm",
    "cantilevers": {"right": "1 m"},
    "fixed_ends": "left",
    "seat": {"width": "20 cm", "depth": "20 cm"},
    "P": "1 t",
    "wall": True,
    "M": "1 tm",
    "M_across": "1 tm",
}


def outcome(members):
    try:
        data = run_all(*members)[-1].data
    except nachweis.InputError:
        return "refused"
    checks = [(check["check"], check["verdict"], check["utilisation"]) for check in data["checks"]]
    return checks, data["notices"], {name: value["value"] for name, value in data["values"].items()}


def samples_of(kind):
    found = [[member] for member in MEMBERS if not re.search("'(from|below)': '", str(member))]
    found += [[example_member("hall_frame"), example_member("hall_frame", 2)]]
    found += [sample(generator, seed) for seed in range(12) for generator in GENERATORS]
    return [members for members in found if members[-1]["type"] == kind]


@pytest.mark.parametrize("kind", all_member_types())
def test_no_key_is_accepted_in_silence_without_an_effect(kind):
    samples, known, idle = samples_of(kind), {}, []

    def has_effect(number, key, value):
        *above, member = samples[number]
        known[number] = known.get(number) or outcome(samples[number])
        return outcome([*above, changed(member, **{key: value})]) != known[number]

    for key in all_member_types()[kind].model_fields.keys() - TEXT - TESTED_ELSEWHERE - {"origins"}:
        trials = [(number, key, None) for number, members in enumerate(samples) if key in members[-1]]
        values = [TRIALS[key], *(["roof"] if key == "role" else [])] if key in TRIALS else []
        trials += [(number, key, value) for number in range(len(samples)) for value in values]
        if not any(has_effect(*trial) for trial in trials):
            idle.append(key)
    assert idle == []

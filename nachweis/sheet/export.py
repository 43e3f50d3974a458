"""A checked project as JSON data, with all values in kg and cm."""

from collections.abc import Sequence
from typing import Any

from nachweis.sheet.blocks import Outcome
from nachweis.sheet.modes import ModeState
from nachweis.sheet.record import Dossier, Notice, Record
from nachweis.sheet.rules import Rule
from nachweis.sheet.typesetting import PythonSource
from nachweis.sheet.units import base_unit_name
from nachweis.sheet.values import Formula, Input, Origin, Solved, Taken, Value

JSON_FORMAT = 1


def dossier_data(dossier: Dossier) -> dict[str, Any]:
    return {
        "format": JSON_FORMAT,
        "verdict": dossier.verdict.value,
        "provisional": dossier.is_provisional,
        "members": [_member_data(record) for record in dossier.records],
        "balance": {name: value.value for name, value in path.values.items()}
        if (path := dossier.load_path)
        else None,
        "notices": _notices(dossier.notices),
    }


def _member_data(record: Record) -> dict[str, Any]:
    return {
        "id": record.id,
        "type": record.type,
        "verdict": record.verdict.value,
        "utilisation": record.utilisation,
        "provisional": record.is_provisional,
        "values": {name: _value_data(value) for name, value in record.values.items()},
        "checks": [_outcome_data(outcome) for outcome in record.outcomes],
        "left_out": list(record.left_out),
        "proved_elsewhere": record.proved_elsewhere,
        "modes": [_mode_data(state) for state in record.states],
        "notices": _notices(record.notices),
        "as_designed": _member_data(record.as_designed) if record.as_designed else None,
    }


def _mode_data(state: ModeState) -> dict[str, Any]:
    return {
        "mode": state.mode.name,
        "state": state.state.value,
        "verdict": state.verdict.value if state.verdict else None,
        "reason": state.reason.en if state.reason else None,
        "missing": list(state.missing_keys),
    }


def _notices(notices: Sequence[Notice]) -> list[dict[str, str]]:
    return [{"key": notice.key, "reason": notice.reason.en} for notice in notices]


def _value_data(value: Value) -> dict[str, Any]:
    unit = "rad" if value.symbol.unit.name == "°" else base_unit_name(value.dimension)
    return {"value": value.value, "unit": unit, **_origin_data(value.origin)}


def _origin_data(origin: Origin) -> dict[str, str]:
    match origin:
        case Input(file, line):
            return {"input": f"{file}:{line}"}
        case Rule():
            return {"rule": origin.clause.en, "status": origin.status}
        case Formula():
            case = {"case": origin.case.en} if origin.case else {}
            return {"expr": PythonSource().write(origin.expr), "clause": origin.basis.clause.en, **case}
        case Taken(member, value):
            return {"from": f"{member}.{value.name}"}
        case Solved():
            return {"solved": origin.method.en}


def _outcome_data(outcome: Outcome) -> dict[str, Any]:
    finding = outcome.finding
    comparison = finding.comparison
    return {
        "check": outcome.check.name,
        "at": outcome.place.path or None,
        "clause": outcome.clause.clause.en,
        "demand": comparison.demand.name if comparison else None,
        "limit": comparison.limit.name if comparison else None,
        "utilisation": finding.utilisation,
        "verdict": finding.verdict.value,
        "provisional": outcome.is_provisional,
        "missing": finding.missing_key,
        "waived": outcome.waiver,
        "proved_elsewhere": outcome.proof,
        "rests_on": sorted(rule.key for rule in outcome.flagged if not rule.is_firm),
        "remark": finding.remark.en if finding.remark else None,
    }

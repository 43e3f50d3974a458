"""The finished work: one record per member, and the project's records with its title data."""

import datetime
import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Literal, NamedTuple

from nachweis.sheet.blocks import Block, Outcome, severity
from nachweis.sheet.errors import RefusalError
from nachweis.sheet.expression import Expr
from nachweis.sheet.modes import ELSEWHERE_KEY, Mode, ModeState
from nachweis.sheet.phrase import Phrase
from nachweis.sheet.registry import Check
from nachweis.sheet.rules import Rule, RuleBook
from nachweis.sheet.text import Text
from nachweis.sheet.values import Quantity, Value
from nachweis.sheet.verdicts import Finding, Verdict, worst

Detail = Literal["brief", "standard", "full"]
Engine = Literal["weasyprint", "typst"]


class AssumedLoad(NamedTuple):
    name: Text | str
    kind: Text
    values: Sequence[Value]
    build_up: str = ""


class Stated(NamedTuple):
    """What an old calculation gives for one of our values."""

    value: Value
    figure: Quantity
    last_digit: float
    page: str
    per_strip: Value | None = None
    """The line load that the calculation uses, if `value` is that load per area."""


class Notice(NamedTuple):
    """Input that was accepted, but has no effect or may not be read as it was meant."""

    key: str
    reason: Text


@dataclass(slots=True)
class Record:
    """All that was written for one member: a position of the report."""

    id: str
    type: str
    title: Text
    book: RuleBook
    selection: frozenset[str] | None = None
    """The families and checks that the file asks for; None asks for all."""
    waivers: Mapping[str, str] = field(default_factory=dict)
    proofs: Mapping[str, str] = field(default_factory=dict)
    """Where the author has proved a mode or a check, by its name."""
    modes: Sequence[Mode] = ()
    exclusions: dict[str, Text] = field(default_factory=dict)
    """Why a mode cannot arise, by its name."""
    states: Sequence[ModeState] = ()
    """One for each mode, once the member has run."""
    voided: dict[str, Finding] = field(default_factory=dict)
    """By family: what its checks find instead of a pass, since their limits do not hold."""
    notices: list[Notice] = field(default_factory=list)
    consulted: set[Rule] = field(default_factory=set)
    """The author's own rules that the calculation has asked for."""
    blocks: list[Block] = field(default_factory=list)
    values: dict[str, Value] = field(default_factory=dict)
    outcomes: list[Outcome] = field(default_factory=list)
    left_out: dict[str, Check] = field(default_factory=dict)
    materials: list[Text] = field(default_factory=list)
    assumptions: dict[Text, None] = field(default_factory=dict)
    """An ordered set of what the basis chapter must state for this member."""
    loads: list[AssumedLoad] = field(default_factory=list)
    taken_by: dict[Value, list[str]] = field(default_factory=dict)
    """The positions that take each value over, once the project has run."""
    detail: Detail | None = None
    stated: list[Stated] = field(default_factory=list)
    not_compared: list[str] = field(default_factory=list)
    """Stated names for which this calculation has no value."""
    refusals: list[RefusalError] = field(default_factory=list)
    """Of input that the calculation does not depend on, so that it could go on and find the rest."""
    surveyed: dict[Quantity, Callable[[Value], Expr]] = field(default_factory=dict)
    """Inputs that a survey has changed, each with the way from the designed value to the one found."""
    steel_loss: Value | None = None
    """The share of its area that every bar has lost."""
    as_designed: "Record | None" = None
    keys: object = None
    """The member as it was read."""
    tasks: list[object] = field(default_factory=list)
    """Sections that can be designed afterwards."""

    def selects(self, check: Check) -> bool:
        """Also by the name of a single mode that the check answers, as ω answers `stability.buckling`."""
        if self.selection is None:
            return True
        names = [name for name in self.names_for(check) if "." in name]
        return not self.selection.isdisjoint([*names, *(name.partition(".")[0] for name in names)])

    def relies_on(self, guard: Check) -> bool:
        return any(name.partition(".")[0] in guard.guards for name in self.selection or ())

    def names_for(self, check: Check) -> list[str]:
        """Those under which the author can take it over."""
        return [check.name, *(mode.name for mode in self.modes if mode.is_answered_by(check))]

    def proof_of(self, check: Check) -> str | None:
        return next((self.proofs[name] for name in self.names_for(check) if name in self.proofs), None)

    @property
    def proved_elsewhere(self) -> dict[str, str]:
        """The author's proofs that have closed something."""
        closed = {name for o in self.outcomes if o.proof for name in self.names_for(o.check)}
        return {name: proof for name, proof in self.proofs.items() if name in closed}

    @property
    def reservations(self) -> list[Text]:
        """What its verdict does not cover."""
        kinds = {
            Text("teils anderweitig nachgewiesen", "partly proved elsewhere"): self.proved_elsewhere,
            Text("nur ausgewählte Nachweise", "only selected checks"): self.left_out,
            Text("mit Ausnahme", "with a waiver"): any(outcome.waiver for outcome in self.outcomes),
        }
        return [words for words, applies in kinds.items() if applies]

    @property
    def verdict(self) -> Verdict:
        return worst(outcome.finding.verdict for outcome in self.outcomes)

    @property
    def flagged(self) -> list[Rule]:
        rules = {rule for outcome in self.outcomes for rule in outcome.flagged}
        return sorted(rules, key=lambda rule: rule.key)

    @property
    def is_provisional(self) -> bool:
        return any(outcome.is_provisional for outcome in self.outcomes)

    @property
    def missing_keys(self) -> list[str]:
        keys = dict.fromkeys(outcome.finding.missing_key for outcome in self.outcomes)
        return [key for key in keys if key and key != ELSEWHERE_KEY]

    @property
    def governing(self) -> Outcome | None:
        """The failing check if there is one, else the most utilised.

        Detailing rules count only when broken: ties at exactly their greatest spacing use up no capacity.
        """
        failing = [outcome for outcome in self.outcomes if outcome.finding.verdict is Verdict.FAIL]
        if failing:
            return max(failing, key=severity)
        rated = [o for o in self.outcomes if o.finding.utilisation is not None and not o.check.is_detailing]
        return max(rated, key=severity, default=None)

    @property
    def utilisation(self) -> float | None:
        return governing.finding.utilisation if (governing := self.governing) else None


class TitleData(NamedTuple):
    title: str = ""
    number: str = ""
    site: str = ""
    client: str = ""
    author: str = ""
    revision: str = ""
    date: datetime.date | None = None


PLACEHOLDER = re.compile(r"\{\{\s*(.*?)\s*\}\}", re.S)


class Office(NamedTuple):
    """An office's own look. The templates are HTML with placeholders."""

    logo: bytes = b""
    title_block: str = ""
    cover: str = ""
    stylesheet: str = ""


class Supplement(NamedTuple):
    revision: str
    changed: Mapping[str, frozenset[str]]
    """The names of the changed values, by position."""
    dropped: Sequence[Record]
    has_new_preface: bool


class Dossier(NamedTuple):
    """A checked project, as every output receives it."""

    title_data: TitleData
    records: Sequence[Record]
    file_name: str
    file_text: str
    fingerprint: str
    preface: Sequence[Block] = ()
    load_path: Record | None = None
    code_override: str | None = None
    tables: Sequence[tuple[str, str]] = ()
    """The name and text of each table that gives members."""
    chapters: Sequence[Record] = ()
    office: Office = Office()
    supplement: Supplement | None = None
    notices: Sequence[Notice] = ()
    detail: Detail = "standard"
    engine: Engine | None = None
    is_audit: bool = False
    findings: Sequence[Phrase] = ()
    """What a review has found, in sentences."""
    sources: Sequence[Path] = ()
    """The files that the project has read, which no output may replace."""

    def set_as(self, detail: Detail | None, engine: Engine | None = None) -> "Dossier":
        """Each that is given replaces the project's own."""
        return self._replace(detail=detail or self.detail, engine=engine or self.engine)

    @property
    def verdict(self) -> Verdict:
        return worst(record.verdict for record in self.records)

    @property
    def is_provisional(self) -> bool:
        return any(record.is_provisional for record in self.records)

    @property
    def with_proofs_elsewhere(self) -> list[Record]:
        return [record for record in self.records if record.proved_elsewhere]

    @property
    def with_checks_left_out(self) -> list[Record]:
        return [record for record in self.records if record.left_out]

"""A frame's load cases: their names, and which of them exclude each other."""

from collections.abc import Sequence
from typing import NamedTuple

from nachweis.members.base.actions import Totals
from nachweis.members.base.load_table import KINDS
from nachweis.sheet.text import Text
from nachweis.statics.frame.model import Case
from nachweis.statics.frame.moving import Track

_KINDS = {
    "dead": ("g", KINDS["dead"]),
    "live": ("p", KINDS["live"]),
    "wind": ("w", Text("Wind", "wind")),
    "snow": ("s", Text("Schnee", "snow")),
    "temperature": ("t", Text("Wärme", "temperature")),
    "shrinkage": ("sw", Text("Schwinden", "shrinkage")),
    "settlement": ("st", Text("Stützensenkung", "settlement")),
}


def spelling(case: str) -> str:
    return " ".join(case.casefold().split())


class Train(NamedTuple):
    track: Track
    positions: dict[int, list[tuple[float, float]]]
    """By case."""


class Cases:
    """Case 0 is the dead load. Live load and snow act bar by bar; winds and temperatures exclude each other."""

    def __init__(self) -> None:
        self.cases, self.labels, self.kinds = [Case()], ["g"], ["dead"]
        self._groups: dict[object, list[int]] = {}
        self._named: dict[object, int] = {}
        self.trains: list[Train] = []
        self.points: dict[int, list[float]] = {}
        """Where the point loads stand that do not move, by bar."""
        self.own = Totals()
        self.strained: dict[str, set[int]] = {"temperature": set(), "shrinkage": set()}
        """The bars that change their length, by cause."""

    def __getitem__(self, case: int) -> Case:
        return self.cases[case]

    @property
    def groups(self) -> list[list[int]]:
        return list(self._groups.values())

    @property
    def unnamed_wind(self) -> int | None:
        return self._named.get(("wind", ""))

    def kind_in_words(self, case: int) -> Text:
        return _KINDS[self.kinds[case]][1]

    def number(self, kind: str, name: str, group: object = None) -> int:
        """Of the case with this name, or of a new one. The cases of a group exclude each other."""
        if kind == "dead":
            return 0
        if (key := (kind, spelling(name))) in self._named:
            return self._named[key]
        case = len(self.cases)
        if name or kind == "wind":
            self._named[key] = case
        self._groups.setdefault(group or ("wind" if kind == "wind" else case), []).append(case)
        self.cases.append(Case())
        self.kinds.append(kind)
        self.labels.append(f"{_KINDS[kind][0]}{self.kinds.count(kind)}")
        return case

    def add_train(self, track: Track, positions: Sequence[list[tuple[float, float]]]) -> None:
        self.trains.append(Train(track, dict(enumerate(positions, len(self.cases)))))
        self._groups[track] = list(self.trains[-1].positions)
        self.cases += map(track.case, positions)
        self.kinds += ["live"] * len(positions)
        self.labels += [f"z{len(self.trains)}"] * len(positions)

    def count(self, case: int, downwards: float) -> None:
        if self.kinds[case] in ("dead", "live", "snow"):
            self.own = self.own.plus(Totals(0, downwards) if case else Totals(downwards))

"""The project file as a tree in which everything knows where it was written."""

from collections.abc import Iterable

from nachweis.sheet.values import Input

_FEW = 25


class Scalar(str):
    """Every scalar stays text until its key says what it is, so 1.10 is not 1.1 and `no` is not false."""

    origin: Input

    def __new__(cls, text: str, origin: Input) -> "Scalar":
        scalar = super().__new__(cls, text)
        scalar.origin = origin
        return scalar


class ListNode(list["Node"]):
    def __init__(self, origin: Input) -> None:
        super().__init__()
        self.origin = origin


class MapNode(dict[Scalar, "Node"]):
    def __init__(self, origin: Input) -> None:
        super().__init__()
        self.origin = origin
        self.allowed_keys: Iterable[str] = ()
        """Set by the model that reads this node, for the hint after an unknown key."""

    def key_named(self, name: str) -> Scalar | None:
        folded = fold(name)
        return next((key for key in self if fold(key) == folded), None)

    def find(self, name: str) -> "Node | None":
        return None if (key := self.key_named(name)) is None else self[key]


Node = Scalar | ListNode | MapNode


def fold(keyword: str) -> str:
    """Keywords are the same in any letter case, and with a hyphen or a space for the underscore."""
    return keyword.strip().lower().replace("-", "_").replace(" ", "_")


def quoted(text: str) -> str:
    return repr(str(text) if len(text) <= 60 else text[:57] + "...")


def did_you_mean(word: str, choices: Iterable[str]) -> str:
    """A hint to append to a message, or nothing."""
    from difflib import get_close_matches  # only a refused file needs it

    by_fold = {fold(choice): choice for choice in choices if choice != word}
    matches = get_close_matches(fold(word[:80]), by_fold, n=1)
    return f"; did you mean {by_fold[matches[0]]!r}?" if matches else ""


def not_one_of(word: str, what: str, choices: Iterable[str], listed_by: str = "") -> str:
    """A few choices are listed. A near number among them, as 1925 for 1926, is no better a guess than the others."""
    choices = list(choices)
    is_few = len(choices) <= _FEW
    hint = "" if is_few and any(map(str.isdigit, word)) else did_you_mean(word, choices)
    if not hint and is_few and choices:
        hint = f"; use one of {', '.join(choices)}"
    return f"unknown {what} {quoted(word)}" + (
        hint or f"; `nachweis {listed_by}` lists them" * bool(listed_by)
    )

"""The stylesheets and scripts that ship with the program."""

from pathlib import Path

_IN_WHEEL, _IN_CHECKOUT = Path(__file__).parent / "templates", Path(__file__).parents[2] / "templates"
TEMPLATES = _IN_WHEEL if _IN_WHEEL.is_dir() else _IN_CHECKOUT


def shipped(*names: str) -> str:
    return "".join((TEMPLATES / name).read_text(encoding="utf-8") for name in names)

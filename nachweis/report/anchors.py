"""The ids of a report. They follow from members' ids alone, so other members' changes leave them as they are."""

import re
from functools import lru_cache


@lru_cache(4096)
def position_anchor(member_id: str) -> str:
    return "pos-" + re.sub(r"[^A-Za-z0-9]", lambda match: f"_{ord(match[0]):x}_", member_id)


def value_anchor(member_id: str, name: str) -> str:
    return f"{position_anchor(member_id)}-{name}"


def line_anchor(line: int) -> str:
    return f"line-{line}"

"""Finding a table's header, of one line or several, and the key that each column gives."""

import re
from collections.abc import Collection, Mapping
from typing import NamedTuple

from nachweis.keys.german import plain
from nachweis.keys.nodes import fold
from nachweis.project.tables.grids import Grid, Row
from nachweis.sheet.text import Text
from nachweis.sheet.units import find_unit

_IDS = ("id", "pos", "position", "posnr", "positionsnr", "positionsnummer", "nr", "lfdnr")
"""The first that a table has is its id. Any other only numbers the rows."""
_REMARKS = re.compile(r"(bemerkung|anmerkung|kommentar|hinweis|notiz)(e|en)?\d*|(remark|comment)s?\d*|notes")
_GERMAN = {
    "title": "titel bezeichnung benennung bauteil",
    "type": "typ art bauart",
    "spans": "stuetzweite stuetzweiten spannweite spannweiten",
    "clear_span": "lichtweite lichteweite",
    "depth": "dicke plattendicke deckendicke staerke plattenstaerke deckenstaerke",
    "height": "stockwerkshoehe geschosshoehe",
    "section": "querschnitt",
    "profile": "profil",
    "bottom": "unten",
    "top": "oben",
    "bars": "eisen bewehrung",
    "axis": "randabstand",
    "bottom.bars": "bewehrungunten unterebewehrung eisenunten feldbewehrung",
    "top.bars": "bewehrungoben oberebewehrung eisenoben stuetzbewehrung",
    "bottom.axis": "randabstandunten",
    "top.axis": "randabstandoben",
    "stirrups": "buegel",
    "distribution": "verteiler verteilungseisen",
    "bearing": "auflagertiefe auflagerlaenge",
    "cover": "betondeckung",
    "hooks": "haken",
    "concrete": "beton zement",
    "steel": "stahl stahlsorte eisensorte",
    "dead": "staendig staendigelast auflast ausbaulast eigenlast",
    "live": "nutzlast verkehrslast verkehr",
    "snow": "schnee schneelast",
    "loads": "lasten belastung",
    "haunch": "voute vouten",
    "column": "stuetze saeule",
    "stated": "altstatik altestatik alteberechnung",
    "length": "laenge",
    "width": "breite",
    "hoehe": "hoehe",
}
_IN_ENGLISH = {word: tuple(key.split(".")) for key, words in _GERMAN.items() for word in words.split()}
_KNOWN = {step for path in _IN_ENGLISH.values() for step in path}
_LAYER = ("bars", "area", "axis", "rows", "row_gap", "reach", "through")
_LOAD = ("area", "line", "point", "name", "at", "start", "end", "width", "kind", "from", "factor", "floor")
_GROUPS: Mapping[str, Collection[str]] = {
    **dict.fromkeys(("bottom", "top"), _LAYER),
    **dict.fromkeys(("dead", "live", "snow", "loads"), (*_LOAD, "dead", "live", "snow")),
    "section": ("width", "depth", "hoehe", "flange"),
    "found": ("bar_loss", "concrete_strength", "section_loss"),
    "bars": ("bottom", "top"),
    "axis": ("bottom", "top"),
    "spans": (),
    **dict.fromkeys(
        ("haunch", "column", "loaded", "seat", "drop_panel"), ("width", "depth", "hoehe", "length", "web")
    ),
}
_OTHER_GROUPS = (
    "stated", "allowable", "blocks", "cantilevers", "concrete", "edges", "fillers", "fixed_ends", "flat_bars",
    "profile", "ribs", "safety", "ties", "x", "y", "waive", "proved_elsewhere",
)  # fmt: skip
"""Groups that take whatever stands below them."""
_SYMBOLS = {
    "spans": "l L",
    "clear_span": "w lw",
    "depth": "d",
    "height": "h",
    "axis": "a",
    "dead": "g",
    "live": "p",
    "snow": "s",
    "width": "b",
}
_DEPTH_FIRST = re.compile(r"\b[hd]0? ?[/x×] ?b0?\b", re.I)
_WIDTH_FIRST = "a section is read as width/depth; give the two in that order, or in two columns"
_NOT_A_UNIT = Text("„{}“ ist keine Einheit; nicht gelesen", "'{}' is no unit, and is not read")
_NO_GROUP = Text(
    "„{}“ über der Spalte ist nicht gelesen", "'{}' above the column is no group of keys, and is not read"
)
_HEADER = re.compile(r"(.*?)\s*(?:\[(.*)\]|\((.*)\)|\sin\s(.*))?")
_KEY = re.compile(r"[A-Za-z_][\w-]*(\.[\w-]+)*")
_NO_UNIT = ("-", "–", "—", "1")


class Column(NamedTuple):
    path: tuple[str, ...]
    """Empty for a column that is skipped."""
    unit: str
    title: str
    doubt: Text | None = None
    fault: str = ""


class Header(NamedTuple):
    columns: dict[int, Column]
    rows: list[int]
    id_column: int


def is_id(text: str) -> bool:
    return len(text) < 30 and plain(_split(text)[0]) in _IDS


def _split(header: str) -> tuple[str, str]:
    """Its name and its unit."""
    match = _HEADER.fullmatch(" ".join(header[:300].split()))
    assert match
    name, unit = match[1], (match[2] or match[3] or match[4] or "").strip()
    if not unit and (bare := re.fullmatch(r"(.+?) (?:/ )?([a-zA-Z%][\w/²³%]*)", name)) and find_unit(bare[2]):
        name, unit = bare.groups()
    return name, "" if unit in _NO_UNIT else unit


def path_of(name: str) -> tuple[str, ...]:
    if fold(name).startswith("stated."):  # a value's name has dots of its own
        return "stated", name.partition(".")[2].strip()
    name = re.sub(r"(?i)^feld (?=\d+$)| b ?/ ?[hd]$", "", name)
    if numbered := re.fullmatch(r"(\D+) (\d+)", name):
        name = ".".join(numbered.groups())
    name = re.sub(r" [abdghlpsGHLP]$", "", name)  # the symbol after a word, as in Nutzlast p
    if known := _IN_ENGLISH.get(plain(name)):
        return known
    return tuple(step for part in name.split(".") for step in _IN_ENGLISH.get(plain(part), (part.strip(),)))


def looks_like_a_key(text: str) -> bool:
    return bool(_KEY.fullmatch(".".join(path_of(_split(text)[0]))))


def looks_like_a_header(row: Row) -> bool:
    return (
        sum(
            _is_known(cell.text) or bool((unit := _split(cell.text)[1]) and find_unit(unit))
            for cell in row.values()
        )
        >= 3
    )


def looks_like_members(grid: Grid) -> bool:
    """For a sheet without an id, which must not pass for a read-me."""
    return any(map(looks_like_a_header, grid.rows.values()))


def _is_known(header: str) -> bool:
    return fold(path_of(_split(header)[0])[0]) in _KNOWN


def is_other_list(grid: Grid, header: Header) -> bool:
    """Such as that of the revisions: its rows are only numbered, and no column is ours."""
    is_numbered = plain(_split(header.columns[header.id_column].title)[0]) in ("nr", "lfdnr")
    return (
        is_numbered
        and not looks_like_members(grid)
        and not any(_is_known(c.title) for c in header.columns.values())
    )


def find_headers(grid: Grid, ignored: Collection[str]) -> list[Header]:
    """A table may have several blocks. A first line that is merely repeated keeps the lines that were below it."""
    numbers = sorted(grid.rows)
    candidates = [n for n in numbers if any(is_id(cell.text) for cell in grid.rows[n].values())]
    starts = [
        n
        for n in candidates
        if any(looks_like_a_key(c.text) for c in grid.rows[n].values() if not is_id(c.text))
    ]
    headers: list[Header] = []
    for start in starts or [n for n in candidates if len(grid.rows[n]) == 1][:1]:
        if headers and start in headers[-1].rows:
            continue
        header = _header_at(grid, start, ignored)
        if (
            headers
            and header.rows == [start]
            and any(_texts(grid.rows[n]) == _texts(grid.rows[start]) for n in headers[-1].rows)
        ):
            header = headers[-1]._replace(rows=[start])
        headers.append(header)
    return headers


def _texts(row: Row) -> dict[int, str]:
    return {column: cell.text for column, cell in row.items()}


def _header_at(grid: Grid, start: int, ignored: Collection[str]) -> Header:
    first = grid.rows[start]
    id_column = min(
        (c for c in first if is_id(first[c].text)), key=lambda c: _IDS.index(plain(_split(first[c].text)[0]))
    )
    rows = [start]
    above = grid.rows.get(start - 1, {})
    is_above = id_column not in above and not count_figures(above)
    groups = {index: cell for index, cell in above.items() if _is_group(cell.text)} if is_above else {}
    if groups:
        rows.insert(0, start - 1)
    while len(rows) < 3 and _continues(grid.rows.get(rows[-1] + 1, {}), first):
        rows.append(rows[-1] + 1)
    columns = _columns(
        [grid.rows[number] if number >= start else groups for number in rows], above.keys() if groups else ()
    )
    for index in (above.keys() - groups.keys()) & columns.keys() if is_above else ():
        words = above[index].text
        columns[index] = columns[index]._replace(doubt=_NO_GROUP.format(words[:40]))
        if _DEPTH_FIRST.search(words):
            columns[index] = columns[index]._replace(fault=_WIDTH_FIRST)
    for index, column in columns.items():
        name = plain(_split(column.title)[0])
        if index == id_column:
            columns[index] = column._replace(path=("id",), unit="")
        elif (
            name in _IDS
            or _REMARKS.fullmatch(name)
            or column.title.startswith("#")
            or not {name, plain(column.title), plain(name + column.unit)}.isdisjoint(map(plain, ignored))
        ):
            columns[index] = column._replace(path=())
    return Header(columns, rows, id_column)


def count_figures(row: Row) -> int:
    return sum(cell.text[:1].isdigit() for cell in row.values())


def _is_group(text: str) -> bool:
    return fold(path_of(_split(text)[0])[0]) in (*_GROUPS, *_OTHER_GROUPS)


def _continues(row: Row, first: Row) -> bool:
    """A line of units or of inner keys has no id and no figure."""
    numbering = {column for column, cell in first.items() if is_id(cell.text)}
    has_id = any(
        row[column].text != first[column].text
        and plain(row[column].text) not in ("", "einheit", "unit", "units", "nr")
        for column in numbering & row.keys()
    )
    texts = [cell.text for column, cell in row.items() if column not in numbering]
    return (
        bool(texts)
        and not has_id
        and all(
            _is_unit(text) or looks_like_a_key(text) or path_of(_split(text)[0])[0] in "123456789"
            for text in texts
        )
        and (not all(text.isdigit() for text in texts) or _numbers_a_group(row, first))
    )


def _numbers_a_group(row: Row, first: Row) -> bool:
    """As 1 and 2 do under a Stützweite that stands over both."""
    start, *others = own = sorted(column for column in row if row[column].text.isdigit())
    return (
        start in first
        and [row[column].text for column in own] == [str(column - start + 1) for column in own]
        and bool(others)
        and all(first.get(column, first[start]) == first[start] for column in others)
    )


def _is_unit(text: str) -> bool:
    bare = text.strip("[]() ").removeprefix("in ")
    return (
        bare in ("", *_NO_UNIT[:3])
        or bool(find_unit(bare) or find_unit(bare.removesuffix("/m")))
        or text.startswith("[")
    )


def _columns(lines: list[Row], headed: Collection[int]) -> dict[int, Column]:
    columns, group = {}, ""
    for index in sorted({index for line in lines for index in line}):
        texts = list(dict.fromkeys(line[index].text for line in lines if index in line))
        units = [text.strip("[]() ").removeprefix("in ") for text in texts[1:] if _is_unit(text)]
        names = [texts[0], *(text for text in texts[1:] if not _is_unit(text))]
        if index in lines[0]:
            group = names[0] if names[1:] and not lines[0][index].is_merged_across else ""
        elif index in headed:
            group = ""
        elif group and _belongs_to(names[0], group):  # CSV has no merged cells
            names.insert(0, group)
        parts = list(map(_split, names))
        path = tuple(step for name, _ in parts for step in path_of(name))
        path = _without_symbol(path) if names[1:] else path
        if path[:1] in (("bars",), ("axis",)) and path[1:] in (("bottom",), ("top",)):
            path = path[::-1]
        given = [
            unit for unit in (*(unit for _, unit in reversed(parts)), *units) if unit not in ("", *_NO_UNIT)
        ]
        if parts[0][0]:
            path = (path[0], ".".join(path[1:])) if path[0] == "stated" else path
            columns[index] = _with_unit(Column(path, "", " ".join(names)), given)
    return columns


def _with_unit(column: Column, given: list[str]) -> Column:
    """`given` is all that stands where a unit would."""
    units = {
        unit: found for unit in given if (found := find_unit(unit) or find_unit(unit.removesuffix("/m")))
    }
    if _DEPTH_FIRST.search(" ".join([column.title, *given])):
        return column._replace(fault=_WIDTH_FIRST)
    if len({(unit.size, unit.dimension) for unit in units.values()}) > 1:
        return column._replace(fault=f"the header gives the units {' and '.join(units)}; keep the right one")
    if scaled := next((unit for unit in given if unit[0].isdigit() and unit not in units), None):
        return column._replace(fault=f"{scaled!r} is no plain unit; give the figures in full, as in t or kg")
    other = next((unit for unit in given if unit not in units), None)
    return column._replace(unit=next(iter(units), ""), doubt=_NOT_A_UNIT.format(other) if other else None)


def _without_symbol(path: tuple[str, ...]) -> tuple[str, ...]:
    """The line below a word may only repeat it as a letter: l under Stützweite."""
    if path[0] == "section":
        return *path[:-1], {"b": "width", "d": "depth", "h": "depth"}.get(path[-1], path[-1])
    return path[:-1] if path[0] != "stated" and path[-1] in _SYMBOLS.get(path[-2], "").split() else path


def _belongs_to(name: str, group: str) -> bool:
    inner, outer = (fold(path_of(_split(text)[0])[0]) for text in (name, group))
    return (
        inner.isdecimal()
        or (outer == "section" and inner in ("b", "d", "h"))
        or outer not in _GROUPS
        or inner in _GROUPS[outer]
    )

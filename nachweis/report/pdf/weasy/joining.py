"""Joining typeset parts into one PDF/A, with its links, bookmarks and page labels."""

from collections.abc import Sequence
from io import BytesIO
from urllib.parse import unquote

from pikepdf import Array, Dictionary, Name, NameTree, OutlineItem, Pdf, String

from nachweis.report.pdf.finishing import label_pages
from nachweis.report.pdf.weasy.typesetter import LINK_SCHEME, SetPart, Spot


def join(parts: Sequence[tuple[str, SetPart]]) -> Pdf:
    """The first part's file keeps its metadata and takes the other pages. Each part comes with its page prefix."""
    sources = [Pdf.open(BytesIO(part.pdf)) for _, part in parts]
    pdf = sources[0]
    labels, names = {}, NameTree.new(pdf)
    placed: list[tuple[int, SetPart]] = []
    first = 0
    for (prefix, part), source in zip(parts, sources, strict=True):
        _name_fonts_apart(source, len(placed))
        if source is not pdf:
            pdf.pages.extend(source.pages)
        labels[first] = prefix
        placed.append((first, part))
        first += part.page_count
    label_pages(pdf, labels)
    pages = [page.obj for page in pdf.pages]

    def destination(first: int, spot: Spot) -> Array:
        return Array([pages[first + spot[0]], Name.XYZ, spot[1], spot[2], 0])

    anchors = {name: (first, spot) for first, part in placed for name, spot in part.anchors.items()}
    for name in sorted(_resolve_links(pages, set(anchors))):
        names[name] = destination(*anchors[name])
    pdf.Root.Names = Dictionary(Dests=names.obj)
    with pdf.open_outline() as outline:
        levels = [(0, outline.root)]
        for first, part in placed:
            for level, label, spot in part.bookmarks:
                while levels[-1][0] >= level:
                    levels.pop()
                levels[-1][1].append(item := OutlineItem(label, destination(first, spot)))
                item.is_closed = True
                levels.append((level, item.children))
    pdf.save(
        content := BytesIO(), fix_metadata_version=False
    )  # which takes the streams out of the other files
    return Pdf.open(content)


def _name_fonts_apart(part: Pdf, number: int) -> None:
    """Each part embeds other glyphs of a font, and a viewer may take subsets of one name for the same."""
    tag = "".join(chr(ord("A") + number // 26**place % 26) for place in range(6))
    for entry in part.objects:
        for key in (Name.BaseFont, Name.FontName) if isinstance(entry, Dictionary) else ():
            if key in entry:
                entry[key] = Name(f"/{tag}+{str(entry[key]).partition('+')[2]}")


def _resolve_links(pages: Sequence[Dictionary], anchors: set[str]) -> set[str]:
    """Returns the anchors in use. A supplement lacks most positions, so links to those are dropped."""
    used = set()
    for page in pages:
        kept = []
        for link in page.get(Name.Annots, Array()).as_list():
            name = unquote(str(link.A.URI)).removeprefix(LINK_SCHEME) if Name.A in link else ""
            if name in anchors:
                del link.A
                link.Dest = String(name)
                used.add(name)
                kept.append(link)
        page.Annots = Array(kept)
    return used

"""An office's logo and templates. A template is text with placeholders, so it cannot run code."""

import re
from html import unescape

from pydantic import Field

from nachweis.keys.fields import Reference
from nachweis.keys.model import Model
from nachweis.keys.nodes import Scalar, not_one_of, quoted
from nachweis.keys.pictures import PictureKeys
from nachweis.project.decoding import decode
from nachweis.project.folder import Folder, UnreadableError
from nachweis.project.pictures import read_picture
from nachweis.project.problems import Problem
from nachweis.sheet.errors import RefusalError
from nachweis.sheet.record import PLACEHOLDER, Office, TitleData

_NAMES = (*TitleData._fields, "position", "page", "logo")
_TAGS = "b|br|div|em|h2|h3|hr|i|li|p|small|span|strong|sub|sup|table|tbody|td|th|thead|tr|ul"
_FORBIDDEN = re.compile(
    rf"<(?!/?({_TAGS})[\s/>])|\{{%|\bon\w+\s*=|url\s*\(|image-set|@import|\\|&#|<[^>]*\{{\{{", re.I
)


class OfficeKeys(Model):
    logo: Reference | None = Field(None, description="A PNG or JPEG for the cover, and for {{ logo }}")
    title_block: Reference | None = Field(None, description="HTML in place of the title block")
    cover: Reference | None = Field(None, description="HTML in place of the cover's signature fields")
    stylesheet: Reference | None = Field(None, description="CSS after the program's own")


def read_office(keys: OfficeKeys, folder: Folder, problems: list[Problem]) -> Office:
    logo = b""
    try:
        if keys.logo:
            logo = read_picture(PictureKeys.model_construct(file=keys.logo, caption=""), folder).content
    except RefusalError as refusal:
        problems.append(Problem.at(keys.origin_of("logo"), refusal.cause))
    title_block, cover, css = (
        _template(name, folder, problems) for name in (keys.title_block, keys.cover, keys.stylesheet)
    )
    return Office(logo, title_block, cover, css)


def _template(name: Scalar | None, folder: Folder, problems: list[Problem]) -> str:
    if name is None:
        return ""
    try:
        text = decode(folder.read(name), name)
    except UnreadableError as error:
        problems.append(Problem.at(name.origin, f"{quoted(name)} {error}"))
        return ""
    faults = [
        (m, "is not allowed: a template has plain tags and placeholders, and loads nothing")
        for m in _FORBIDDEN.finditer(text)
    ]
    faults += [
        (m, "is not allowed: write the character itself")
        for m in re.finditer(r"&\w+;?", text)
        if re.search(r"[\\(@{:]", unescape(m[0]))
    ]
    faults += [
        (m, "is an " + not_one_of(m[1], "placeholder", _NAMES))
        for m in PLACEHOLDER.finditer(text)
        if m[1] not in _NAMES
    ]
    for match, cause in faults:
        excerpt = quoted(text[match.start() :].split("\n")[0][:30])
        problems.append(Problem(name, text.count("\n", 0, match.start()) + 1, "", f"{excerpt} {cause}"))
    return text

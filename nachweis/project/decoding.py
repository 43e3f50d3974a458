"""From the bytes of a file to text, however it was saved."""

import codecs
import re
import unicodedata

from nachweis.project.problems import refuse

_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_LINE_ENDS = re.compile("\r+\n|[\r\x85\u2028\u2029]")
_SPACES = re.compile("[\u00a0\u2000-\u200a\u202f\u205f]")
_INVISIBLE = re.compile("[\u200b\u2060\ufeff]|\x1a\\Z")
CONTROL_CHARACTER = re.compile(
    "[\x00-\x08\x0b-\x1f\x7f-\x9f\ud800-\udfff\u202a-\u202e\u2066-\u2069\ufdd0\ufffe\uffff]"
)


def decode(content: bytes, file: str) -> str:
    """With plain spaces and line ends, so that the same project gives the same text on every system."""
    encoding = _encoding_of(content)
    try:
        text = content.decode(encoding)
    except UnicodeDecodeError as error:
        line = content[: error.start].count(b"\n") + 1
        raise refuse(file, line, "is not text in UTF-8, UTF-16 or Windows-1252; save it as UTF-8") from None
    text = normalised(text)
    if control := CONTROL_CHARACTER.search(text):
        line = text.count("\n", 0, control.start()) + 1
        raise refuse(file, line, f"holds the control character U+{ord(control[0]):04X}")
    return text


def normalised(text: str) -> str:
    return _SPACES.sub(" ", _INVISIBLE.sub("", _LINE_ENDS.sub("\n", unicodedata.normalize("NFC", text))))


def _encoding_of(content: bytes) -> str:
    for mark, encoding in _BYTE_ORDER_MARKS:
        if content.startswith(mark):
            return encoding
    if 0 in content[:2]:
        return "utf-16-be" if content[0] == 0 else "utf-16-le"
    try:
        content.decode("utf-8")
    except UnicodeDecodeError:
        # Text that is UTF-8 in part would be garbled by the code page, so its stray bytes are reported.
        return "utf-8" if re.search(rb"[\xc2\xc3][\x80-\xbf]", content) else "cp1252"
    return "utf-8"

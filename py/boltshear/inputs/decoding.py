"""Bytes to text, for every file that is read."""

import codecs
from typing import NamedTuple

from ..errors import InputError, quote

# The code pages that the page offers, and ships.
CODE_PAGES = {
    "cp1252": "Western European",
    "cp1250": "Central European",
    "cp1251": "Cyrillic",
    "cp1253": "Greek",
    "cp1254": "Turkish",
    "cp1257": "Baltic",
    "cp850": "DOS",
    "mac_roman": "Mac Roman",
}
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
)


class Decoded(NamedTuple):
    text: str
    code_page: str | None  # set where the file does not say how it is encoded


def decode(data: bytes, code_page: str | None = None) -> Decoded:
    marked = next((name for mark, name in _MARKS if data.startswith(mark)), None)
    head = data[:400]
    if not marked and head.count(0) > len(head) / 4:
        marked = "utf-16-le" if head[1::2].count(0) > head[::2].count(0) else "utf-16-be"
    try:
        decoded = Decoded(data.decode(marked or "utf-8"), None)
    except UnicodeDecodeError:
        if marked:
            raise _unreadable(f"It starts as {marked.upper()} and then breaks off") from None
        code_page = code_page or "cp1252"
        try:
            decoded = Decoded(data.decode(code_page, errors="replace"), code_page)
        except (LookupError, UnicodeError):
            message = f"{quote(code_page)} is unknown. Use a name such as cp1252."
            raise InputError({"encoding": message}) from None
    text = decoded.text.lstrip("\ufeff").rstrip("\x1a\0")
    if "\0" in text:
        raise _unreadable("It holds binary data")
    return decoded._replace(text=text)


def _unreadable(cause: str) -> InputError:
    return InputError({"file": f"This is not a text file. {cause}. Save it again as UTF-8."})

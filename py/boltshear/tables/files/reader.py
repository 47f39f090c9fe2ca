"""From a file's bytes to its rows: text here, and workbooks through `workbook`."""

import re
from collections.abc import Generator
from itertools import islice
from typing import TypeVar

from ...inputs.decoding import decode
from ..options import Options
from ..source import (
    HEAD,
    MOST_COLUMNS,
    MOST_LINES,
    MOST_ROWS,
    Source,
    check_size,
    refuse,
    too_many_rows,
    too_wide,
)
from . import delimited

T = TypeVar("T")
_FILLED = re.compile(r"^[ \t,;|\"]*[^\s,;|\"]", re.MULTILINE)
_OTHER_KINDS = {
    rb"\xd0\xcf\x11\xe0": "an old or password-protected workbook (.xls)",
    rb"PK\x03\x04.{26}mimetypeapplication/vnd\.oasis": "an OpenDocument file (.ods)",
    rb"%PDF-": "a PDF",
    rb"\s*\$(?:TITLE|SUBTITLE|LABEL) *=": "a Nastran punch file, which has no headings",
    rb"(?:\xef\xbb\xbf)?\s*<(?i:\?xml|!doctype|html|table)": "a web page or XML, whatever its name",
}


def is_workbook(data: bytes) -> bool:
    return data.startswith(b"PK\x03\x04")


def read_sources(data: bytes, options: Options) -> Generator[None, None, list[Source]]:
    """Read a text file, or a workbook's sheets, pausing now and then."""
    check_size(len(data))
    for start, kind in _OTHER_KINDS.items():
        if re.match(start, data, re.DOTALL):
            raise refuse(f"This is {kind}. Save the table as plain xlsx or CSV.")
    if is_workbook(data):
        from .workbook import read_workbook

        return (yield from read_workbook(data, options.sheet))
    if options.sheet and options.sheet.casefold() != "all":
        raise refuse("A sheet is named, but this file is no workbook. Leave the sheet out.")
    text, code_page = decode(data, options.encoding)
    text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n").rstrip()
    lines = text.count("\n")
    if lines > MOST_LINES or (
        lines > MOST_ROWS and next(islice(_FILLED.finditer(text), MOST_ROWS + HEAD, None), None)
    ):
        raise too_many_rows()
    delimited.check_headings_are_near(text, options.headings)
    separator = delimited.find_separator(text, options.headings)
    rows = []
    for row in delimited.split(text, separator, options.headings):
        if len(row.cells) > MOST_COLUMNS:
            raise too_wide(f"Line {row.line}")
        rows.append(row)
        if len(rows) % 1000 == 0:
            yield
    notes = []
    if guessed := bool(code_page and not options.encoding):
        notes.append(
            "The file is not UTF-8, so its text is read as Windows-1252. Check the labels."
        )
    return [Source(rows, notes, separator, code_page, guessed=guessed)]


def finish(reading: Generator[None, None, T]) -> T:
    """Run a reader through without pausing."""
    while True:
        try:
            next(reading)
        except StopIteration as done:
            result: T = done.value
            return result

"""CSV, TSV and pasted text, as they come. Workbooks are passed on to `workbook`."""

import csv
import io
import re
from collections.abc import Collection, Generator, Iterator
from itertools import islice
from typing import TypeVar

from ..inputs.decoding import decode
from .headings import find_headings
from .source import (
    HEAD,
    MOST_LINES,
    MOST_ROWS,
    Row,
    Source,
    check_size,
    make_row,
    refuse,
    too_many_rows,
)

T = TypeVar("T")
SEPARATORS = ("\t", ";", "|", ",", "  ", " ")  # the last two stand for runs of spaces
_FILLED = re.compile(r"^[ \t,;|\"]*[^\s,;|\"]", re.MULTILINE)


def is_workbook(data: bytes) -> bool:
    return data.startswith(b"PK\x03\x04")


def read_source(
    data: bytes, wanted: Collection[str] = (), sheet: str | None = None, encoding: str | None = None
) -> Generator[None, None, Source]:
    """Read a table, pausing now and then. `wanted` names headings that the user has mapped."""
    check_size(len(data))
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        raise refuse("This is an old or password-protected workbook. Save it as plain xlsx or CSV.")
    if is_workbook(data):
        from .workbook import read_workbook

        return (yield from read_workbook(data, wanted, sheet))
    if sheet:
        raise refuse("A sheet is named, but this file is no workbook. Leave the sheet out.")
    text, code_page = decode(data, encoding)
    text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n").rstrip()
    lines = text.count("\n")
    if lines > MOST_LINES or (
        lines > MOST_ROWS and next(islice(_FILLED.finditer(text), MOST_ROWS + HEAD, None), None)
    ):
        raise too_many_rows()
    separator = _separator(text, wanted)
    rows = []
    for row in _split(text, separator, strict=True):
        rows.append(row)
        if len(rows) % 1000 == 0:
            yield
    notes = []
    if code_page and not encoding:
        notes.append(
            "The file is not UTF-8, so its text is read as Windows-1252. Check the labels."
        )
    return Source(rows, notes, separator, code_page)


def finish(reading: Generator[None, None, T]) -> T:
    """Run a reader through without pausing."""
    while True:
        try:
            next(reading)
        except StopIteration as done:
            result: T = done.value
            return result


def _separator(text: str, wanted: Collection[str]) -> str:
    """The one under which the headings read best. Empty for a single column."""
    if declared := re.match(r'"?sep=(.)"?\n', text, re.IGNORECASE):
        return declared[1]
    head = text[:100_000]
    scores = {
        separator: find_headings(list(islice(_split(head, separator), HEAD)), wanted)[0]
        for separator in ("", *SEPARATORS)
    }
    marked = max(("", *SEPARATORS[:4]), key=scores.__getitem__)
    spaced = max(SEPARATORS[4:], key=lambda separator: scores[separator][0])
    if scores[marked][1] < 2 and (
        scores[spaced][0] > scores[marked][0] or (not scores[marked][0] and scores["  "][1] > 1)
    ):
        return spaced
    return marked


def _split(text: str, separator: str, strict: bool = False) -> Iterator[Row]:
    if not separator.strip(" "):
        for line, content in enumerate(text.split("\n"), 1):
            cells = re.split(f"{separator} *", content.strip()) if separator else [content]
            yield make_row(line, [_unquoted(cell.strip()) for cell in cells])
        return
    reader = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True)
    line = 1
    try:
        for cells in reader:
            # A stray quotation mark swallows the rows after it. They must not vanish.
            if reader.line_num > line and any(
                "\n" in cell and separator in cell.split("\n", 1)[1] and _has_rows(cell, separator)
                for cell in cells
            ):
                raise csv.Error
            yield make_row(line, [cell.strip() for cell in cells])
            line = reader.line_num + 1
    except csv.Error:
        if strict:
            raise refuse(
                f"Line {line} opens a quotation mark that does not close. Remove or double it."
            ) from None


def _has_rows(cell: str, separator: str) -> bool:
    return bool(re.search(rf"{re.escape(separator)} *[-+]?[0-9]", cell))


def _unquoted(cell: str) -> str:
    return cell[1:-1] if len(cell) > 1 and cell[0] == cell[-1] == '"' else cell

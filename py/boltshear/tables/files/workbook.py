"""xlsx workbooks, through openpyxl, which is imported only here."""

import io
import re
import sys
import warnings
import zipfile
from collections.abc import Generator, Iterator, Sequence
from importlib.util import find_spec
from pathlib import Path
from typing import Any

from ...errors import InputError, quote
from ..source import (
    HEAD,
    MOST_COLUMNS,
    MOST_LINES,
    MOST_ROWS,
    MOST_UNPACKED,
    NO_VALUE,
    Cell,
    Row,
    Source,
    Stale,
    check_size,
    make_row,
    refuse,
    text_of,
    too_many_rows,
    too_wide,
)
from .number_formats import shown
from .sheet_remarks import sheet_remarks

# The package carries openpyxl, so that it installs with no dependency.
CARRIED = Path(__file__).parents[2] / "_built" / "openpyxl.zip"
_RECALCULATE = re.compile(
    rb"""(?:fullCalcOnLoad|forceFullCalc)\s*=\s*["'][1t]|calcCompleted\s*=\s*["'][0f]"""
    rb"""|<[^<]*calcPr(?=[^>]*calcMode\s*=\s*["']manual)(?=[^>]*calcOnSave\s*=\s*["'][0f])"""
)
_OTHER_KINDS = {
    "xl/workbook.bin": "a binary workbook (.xlsb)",
    "content.xml": "an OpenDocument file (.ods)",
    "Index/Document.iwa": "a Numbers file",
    "word/document.xml": "a Word document",
}


def find_openpyxl() -> None:
    """Fall back on the carried copy, where none is installed."""
    if find_spec("openpyxl") is None:
        sys.path.append(str(CARRIED))


def read_workbook(data: bytes, sheet: str | None) -> Generator[None, None, list[Source]]:
    """The sheet that is named, or else all of them."""
    try:
        return (yield from _read(data, sheet))
    except (InputError, ImportError):
        raise
    except Exception as error:  # openpyxl has no one error for a damaged file
        raise refuse(
            "This is no xlsx workbook, or it is damaged. Save it again, or as CSV."
        ) from error


def _read(data: bytes, name: str | None) -> Generator[None, None, list[Source]]:
    stale = _survey(data)
    find_openpyxl()
    from openpyxl import load_workbook

    with warnings.catch_warnings(action="ignore"):  # about styles and extensions that it skips
        book = load_workbook(io.BytesIO(data), read_only=True, data_only=True, keep_links=False)
    names = tuple(sheet.title for sheet in book.worksheets)
    chosen = [s for s in book.worksheets if name and s.title.casefold() == name.casefold()]
    if name and not chosen and name.casefold() != "all":
        raise refuse(f"There is no sheet {quote(name)}. Choose from {', '.join(names)}.")
    sources = []
    for sheet in chosen or book.worksheets:
        source = yield from _read_sheet(sheet, stale)
        hidden = sheet.sheet_state != "visible" and not name
        sources.append(source._replace(sheets=names, sheet=sheet.title, hidden=hidden))
    return sources


def _survey(data: bytes) -> bool:
    """Refuse what cannot be read before it is parsed. Says whether formulas await calculation."""
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        sizes = {entry.filename: entry.file_size for entry in archive.infolist()}
        check_size(sum(sizes.values()), "Unpacked, the workbook", MOST_UNPACKED)
        # Sheets are read a row at a time. The other parts are read whole.
        whole = (
            size for name, size in sizes.items() if not re.search(r"sheet\d*\.xml$|/media/", name)
        )
        check_size(max(whole, default=0), "Unpacked, a part of the workbook")
        names = archive.namelist()
        book = b"".join(archive.read(name) for name in names if name.endswith("workbook.xml"))
    kinds = [kind for part, kind in _OTHER_KINDS.items() if part in names]
    if b"purl.oclc.org/ooxml" in book:
        kinds.append("a Strict Open XML workbook")
    if kinds:
        raise refuse(f"This is {kinds[0]}. Save the table as plain xlsx or CSV.")
    return bool(_RECALCULATE.search(book))


def _read_sheet(sheet: Any, stale: bool) -> Generator[None, None, Source]:
    rows: dict[int, Row] = {}
    with sheet._get_source() as xml:
        parser = _parser(sheet, xml, stale)
        for line, cells in _filled_rows(sheet, parser):
            if cells:
                rows[line] = make_row(line, cells, sheet.title)
            if len(rows) > MOST_ROWS + HEAD or (cells and line > MOST_LINES):
                raise too_many_rows()
            if line % 100 == 0:
                yield
    last = max(rows, default=0)
    for merged in parser.merged_cells.mergeCell if parser.merged_cells else ():
        _cover(rows, merged.min_col - 1, range(merged.min_row, min(merged.max_row, last) + 1))
    every = [rows.get(line) or Row(line, [], sheet.title) for line in range(1, last + 1)]
    return Source(every, list(_hidden(parser, rows)), remarks=sheet_remarks(sheet, parser))


def _parser(sheet: Any, xml: Any, stale: bool) -> Any:
    """openpyxl's own parser. Its public rows are padded to their last cell, and hide formulas."""
    from openpyxl.worksheet._reader import FORMULA_TAG, WorkSheetParser

    book = sheet.parent
    parser: Any = WorkSheetParser(xml, sheet._shared_strings, True, book.epoch, book._date_formats)
    parse_cell, parse_row = parser.parse_cell, parser.parse_row

    def filled_row(element: Any) -> Any:
        if all(cell.get("r") for cell in element):  # each knows its place without the others
            element[:] = [cell for cell in element if len(cell)]
        return parse_row(element)

    def saved_cell(element: Any) -> dict[str, Any]:
        cell: dict[str, Any] = parse_cell(element)
        if element.find(FORMULA_TAG) is not None:
            # A formula whose saved value is empty text has the type "str".
            missing = cell["value"] is None and (stale or cell["data_type"] == "n")
            if missing or (stale and cell["value"] in (0, "0")):
                cell["value"] = NO_VALUE
            elif stale:
                cell["data_type"] = "stale"
        return cell

    parser.parse_cell, parser.parse_row = saved_cell, filled_row
    return parser


def _filled_rows(sheet: Any, parser: Any) -> Iterator[tuple[int, list[Cell]]]:
    from openpyxl.cell.read_only import ReadOnlyCell

    formats: dict[int, str] = {}
    for line, found in parser.parse():
        cells: list[Cell] = []
        for cell in found:
            value, column, style = cell["value"], cell["column"], cell["style_id"]
            if value is None or not str(value).strip():
                continue
            if column > MOST_COLUMNS:
                raise too_wide(f"Row {line} of the sheet {quote(sheet.title)}")
            if style not in formats:
                formats[style] = ReadOnlyCell(sheet, **cell).number_format or ""
            cells += [""] * (column - len(cells))
            read = shown(value, formats[style])
            cells[column - 1] = Stale(text_of(read)) if cell["data_type"] == "stale" else read
        yield line, cells


def _cover(rows: dict[int, Row], column: int, lines: range) -> None:
    """A merged value stands for each of its rows."""
    value = rows[lines.start].cell(column) if lines.start in rows else ""
    for line in lines[1:] if value != "" else ():
        if row := rows.get(line):
            row.cells.extend([""] * (column + 1 - len(row.cells)))
            row.cells[column] = value


def _hidden(parser: Any, rows: dict[int, Row]) -> Iterator[str]:
    from openpyxl.utils import get_column_letter

    width = max((len(row.cells) for row in rows.values()), default=0)
    yes = ("1", "true")
    lines = [n for n, row in parser.row_dimensions.items() if row.get("hidden") in yes]
    spans = [span for span in parser.column_dimensions.values() if span.get("hidden") in yes]
    numbers = (n for s in spans for n in range(int(s["min"]), min(int(s["max"]), width) + 1))
    if filled := [line for line in lines if int(line) in rows]:
        yield f"Hidden rows are checked like the others: {_some(filled)}."
    if letters := [get_column_letter(number) for number in numbers]:
        yield f"Hidden columns are read like the others: {_some(letters)}."


def _some(names: Sequence[str]) -> str:
    return ", ".join(names[:10]) + (f" and {len(names) - 10:,} more" if names[10:] else "")

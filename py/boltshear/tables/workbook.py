"""xlsx workbooks, through openpyxl, which is imported only here."""

import io
import re
import sys
import warnings
import zipfile
from collections.abc import Collection, Generator, Iterator
from importlib.util import find_spec
from itertools import islice, repeat
from pathlib import Path
from typing import Any

from ..errors import InputError, quote
from .headings import find_headings
from .source import (
    HEAD,
    MOST_LINES,
    MOST_ROWS,
    Cell,
    Row,
    Source,
    check_size,
    make_row,
    refuse,
    too_many_rows,
)

# The package carries openpyxl, so that it installs with no dependency.
CARRIED = Path(__file__).parent.parent / "_built" / "openpyxl.zip"
_UNCALCULATED = re.compile(rb"(?:</f>|<f[^<>]*/>)\s*(?:<v\s*/>|<v></v>|</c>)")


def read_workbook(
    data: bytes, wanted: Collection[str], sheet: str | None
) -> Generator[None, None, Source]:
    try:
        return (yield from _read(data, wanted, sheet))
    except (InputError, ImportError):
        raise
    except Exception as error:  # openpyxl has no one error for a damaged file
        raise refuse(
            "This is no xlsx workbook, or it is damaged. Save it again, or as CSV."
        ) from error


def _read(data: bytes, wanted: Collection[str], name: str | None) -> Generator[None, None, Source]:
    uncalculated = _survey(data)
    sheets = _sheets(data, values=True)
    if name is None:
        visible = [key for key, sheet in sheets.items() if sheet.sheet_state == "visible"]
        heads = {key: list(islice(_rows(sheets[key]), HEAD)) for key in visible or sheets}
        name = max(heads, key=lambda key: find_headings(heads[key], wanted)[0])
    name = next((key for key in sheets if key.casefold() == name.casefold()), name)
    if name not in sheets:
        raise refuse(f"There is no sheet {quote(name)}. Choose from {', '.join(sheets)}.")
    rows = []
    for row in _rows(sheets[name], _sheets(data, values=False)[name] if uncalculated else None):
        rows.append(row)
        if row.line > MOST_LINES:
            raise too_many_rows()
        if row.line % 100 == 0:
            yield
    while rows and not rows[-1].cells:
        rows.pop()
    others = ", ".join(quote(key) for key in sheets if key != name)
    notes = [f"Only the sheet {quote(name)} is checked, not {others}."] if others else []
    return Source(rows, notes, sheets=tuple(sheets), sheet=name)


def _survey(data: bytes) -> bool:
    """Refuse an oversize workbook before it is parsed. Says whether a formula lacks its value."""
    uncalculated = False
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        check_size(sum(entry.file_size for entry in archive.infolist()), "Unpacked, the workbook")
        for entry in archive.infolist():
            if "worksheets/" in entry.filename and entry.filename.endswith(".xml"):
                with archive.open(entry) as file:
                    content = file.read(entry.file_size)
                if (
                    content.count(b"</v></c></row>") + content.count(b"</is></c></row>")
                    > MOST_ROWS + HEAD
                ):
                    raise too_many_rows()
                uncalculated = uncalculated or bool(_UNCALCULATED.search(content))
    return uncalculated


def _sheets(data: bytes, values: bool) -> dict[str, Any]:
    if find_spec("openpyxl") is None:
        sys.path.append(str(CARRIED))
    from openpyxl import load_workbook

    with warnings.catch_warnings(action="ignore"):  # about styles and extensions that it skips
        book = load_workbook(io.BytesIO(data), read_only=True, data_only=values, keep_links=False)
    return {sheet.title: sheet for sheet in book.worksheets}


def _rows(sheet: Any, formulas: Any = None) -> Iterator[Row]:
    for each in filter(None, (sheet, formulas)):
        each.reset_dimensions()  # some programs state too small a range
    written = formulas.iter_rows(values_only=True) if formulas else repeat(())
    for line, (cells, texts) in enumerate(zip(sheet.iter_rows(), written, strict=False), 1):
        row = [_cell(cell) for cell in cells]
        for index, text in enumerate(texts):
            # A formula whose saved value is empty text has the type "str".
            if text is not None and cells[index].value is None and cells[index].data_type == "n":
                row[index] = "a formula with no saved value"
        yield make_row(line, row)


def _cell(cell: Any) -> Cell:
    value = cell.value
    if isinstance(value, bool) or not isinstance(value, int | float):
        return "" if value is None else str(value).strip()
    return f"{100 * value:.12g}%" if "%" in (cell.number_format or "") else float(value)

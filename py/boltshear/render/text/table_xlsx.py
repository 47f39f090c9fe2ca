"""A table's results as a workbook."""

import io
import re
import shutil
import zipfile
from collections.abc import Generator, Iterator, Mapping, Sequence
from typing import Any

from ...tables.files.reader import finish
from ...tables.files.workbook import find_openpyxl
from ...tables.run import Run
from ...version import VERSION
from . import table_words, words
from .table_cells import Cells, cells

WIDEST = 80  # characters in a column
PROPERTIES = "docProps/core.xml"
_TINTS = {"SAFE": "E8F5ED", "NEAR LIMIT": "FDF4DE"} | dict.fromkeys(
    ("FAIL", "ERROR", "NO DESIGN"), "FDD9D5"
)
_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


def to_xlsx(run: Run) -> bytes:
    return finish(writing(run))


def writing(run: Run) -> Generator[None, None, bytes]:
    """Every row on one sheet, and what holds for them all on another."""
    return workbook({"Results": cells(run), "Summary": list(summary(run))})


def workbook(sheets: Mapping[str, Sequence[Cells]]) -> Generator[None, None, bytes]:
    """Results first, and a Summary last. It pauses at each row."""
    find_openpyxl()
    from openpyxl import Workbook
    from openpyxl.utils import get_column_letter

    book = Workbook(write_only=True)
    book.properties.creator = f"boltshear {VERSION}"
    for title, rows in sheets.items():
        sheet, last = book.create_sheet(title), title == "Summary"
        if title == "Results":
            sheet.freeze_panes = "C2"
            sheet.auto_filter.ref = f"A1:{get_column_letter(len(rows[0]))}{len(rows)}"
        yield from _fill(
            sheet, [*rows, *[(f"boltshear {VERSION}", words.NOTICE)] * last], wrapped=last
        )
    file = io.BytesIO()
    book.save(file)
    return _marked(file)


def summary(run: Run) -> Iterator[Cells]:
    yield "Verdict", table_words.verdict(run)
    yield "Rows", table_words.counts(run)
    yield "Governs", table_words.governs(run)
    yield from (("How it was read", line) for line in table_words.how_read(run))
    yield from (("Note", note) for note in run.notes)
    yield from ((f"Column {heading}", use) for heading, use in table_words.columns(run))
    if governing := run.governing:
        result = run.result(governing.row)
        yield "Governing case", table_words.row_name(governing)
        yield from (*words.heading(result.joint), *words.inputs(result.joint))
        yield from (("Not checked", text) for text in result.not_checked)


def _fill(sheet: Any, rows: Sequence[Cells], wrapped: bool = False) -> Iterator[None]:
    from openpyxl.cell import WriteOnlyCell
    from openpyxl.styles import Alignment, Font, PatternFill
    from openpyxl.utils import get_column_letter

    for number, column in enumerate(zip(*rows, strict=True), 1):
        longest = max(len(value) if isinstance(value, str) else 8 for value in column)
        sheet.column_dimensions[get_column_letter(number)].width = min(longest + 4, WIDEST)
    bold, wrap = Font(bold=True), Alignment(wrap_text=True, vertical="top")
    fills = {word: PatternFill("solid", fgColor=tint) for word, tint in _TINTS.items()}

    def cell(value: str | float | None, heading: object, first: bool) -> object:
        if value in ("", None):
            return None
        made = WriteOnlyCell(
            sheet, _NOT_XML.sub("\ufffd", value) if isinstance(value, str) else value
        )
        if isinstance(value, str):
            made.data_type, made.quotePrefix = "s", True  # never a formula, even once edited
        elif heading == "Utilization":
            made.number_format = _percent_format(value or 0)
        if first:
            made.font = bold
        if wrapped:
            made.alignment = wrap
        elif heading == "Verdict" and value in fills:
            made.fill = fills[str(value)]
        return made

    for row in rows:
        sheet.append([cell(v, h, row is rows[0]) for v, h in zip(row, rows[0], strict=True)])
        yield


def _percent_format(utilization: float) -> str:
    """More places where one would round across the limit of a verdict."""
    return "0.000%" if 1 < utilization < 1.0005 or 0.7995 <= utilization < 0.8 else "0.0%"


def _marked(file: io.BytesIO) -> bytes:
    """With its properties first and unpacked, by which the command line knows its own files."""
    marked = io.BytesIO()
    with zipfile.ZipFile(file) as old, zipfile.ZipFile(marked, "w", zipfile.ZIP_DEFLATED) as new:
        new.writestr(PROPERTIES, old.read(PROPERTIES), zipfile.ZIP_STORED)
        for name in old.namelist():
            if name != PROPERTIES:
                with old.open(name) as source, new.open(name, "w") as copy:
                    shutil.copyfileobj(source, copy)
    return marked.getvalue()

"""A table's results as CSV that Excel opens correctly."""

import csv
import io
import re

from ...tables.run import Run
from .table_cells import cells

# Text that a spreadsheet would run as a formula, or turn into a number or a date.
_ACTIVE = re.compile(r"\s*[-=+@＝＋－＠]|[\t\r\n]|\s*0\d+$|\s*\d+\s*[-/eE]\s*\d[-/\d\s]*$")


def _inert(text: str) -> str:
    return f"'{text}" if _ACTIVE.match(text) else text


def to_csv(run: Run) -> bytes:
    """UTF-8 with a mark. A table that came with decimal commas goes back with them."""
    commas = run.decimal in ("?", "comma") or run.table.source.separator == ";"

    def written(value: str | float | None) -> str:
        if isinstance(value, str):
            return _inert(value)
        return "" if value is None else repr(value).replace(".", ".,"[commas])

    text = io.StringIO()
    # Every cell is quoted, so that no other choice of separator can split a label.
    writer = csv.writer(text, delimiter=",;"[commas], quoting=csv.QUOTE_ALL)
    writer.writerows(map(written, row) for row in cells(run))
    return b"\xef\xbb\xbf" + text.getvalue().encode(errors="replace")

"""A table's results as CSV that Excel opens correctly."""

import csv
import io
import re
from collections.abc import Sequence

from ...tables.run import Run
from .table_cells import Cells, cells

# Text that a spreadsheet would run as a formula, or turn into a number or a date.
_ACTIVE = re.compile(r"\s*[-=+@＝＋－＠]|[\t\r\n]|\s*0\d+$|\s*\d+\s*[-/eE]\s*\d[-/\d\s]*$")


def _inert(text: str) -> str:
    return f"'{text}" if _ACTIVE.match(text) else text


def to_csv(run: Run, rows: Sequence[Cells] = ()) -> bytes:
    """The run's results, or these rows. UTF-8 with a mark, and decimal commas if the table had them."""
    commas = run.decimal in ("?", "comma") or run.table.source.separator == ";"

    def written(value: str | float | None) -> str:
        if isinstance(value, str):
            return _inert(value)
        return "" if value is None else repr(value).replace(".", ".,"[commas])

    text = io.StringIO()
    # Every cell is quoted, so that no other choice of separator can split a label.
    writer = csv.writer(text, delimiter=",;"[commas], quoting=csv.QUOTE_ALL)
    writer.writerows(map(written, row) for row in rows or cells(run))
    return b"\xef\xbb\xbf" + text.getvalue().encode(errors="replace")

"""Other ways to read a table that passes, among them rows and sheets that were passed over.

Each is tried, and one that fails stops the pass.
"""

from collections.abc import Iterator
from functools import partial

from ...errors import quote
from ...inputs.reading import Reading
from ..headings import CASES, LABEL, is_numeric
from ..layout.columns import Table
from ..rows.reader import RowReader
from ..source import Row
from .column_meanings import bolt_numbers, load_factors, other_ends, torque_column, unused_columns
from .load_meanings import as_the_words_say, per_bolt_or_unfactored
from .number_meanings import decimal_point, lost_signs, other_units, split_thousands, tension_sign
from .other_reading import OtherReading, row_fails
from .trial_loads import loads_fail
from .unused_columns import guess_unused


def other_readings(rows: RowReader) -> Iterator[OtherReading]:
    yield from decimal_point(rows)
    yield from split_thousands(rows)
    yield from other_units(rows)
    yield from tension_sign(rows)
    yield from per_bolt_or_unfactored(rows)
    yield from other_ends(rows)
    yield from torque_column(rows)
    yield from lost_signs(rows)
    yield from bolt_numbers(rows)
    yield from _empty_cells(rows)
    yield from _rows_above(rows)
    yield from unused_columns(rows)
    yield from load_factors(rows)
    if larger := as_the_words_say(rows):  # which the other doubts then add to
        for other in (*other_units(larger), *tension_sign(larger), *unused_columns(larger)):
            mend = other.mend and f"{other.mend} Or say what the loads are (--loads)."
            yield other._replace(mend=mend, noted=False)


def skipped_sheet(joint: Reading, table: Table) -> OtherReading:
    """A sheet that is left out, though it may hold loads."""
    rows = RowReader(joint, table)
    loads = [unused for unused in guess_unused(table) if unused.is_load]

    def fails(row: Row) -> bool:
        return (table.has_loads and row_fails(rows, row)) or loads_fail(rows, loads, row)

    which = "hidden sheet" if table.source.hidden else "sheet"
    return OtherReading(
        f"The {which} {quote(table.source.sheet)} seems to hold loads, but is not checked.",
        "Name the sheet to check (--sheet), and check each that holds loads.",
        fails,
        [row for row in table.rows if not rows.skip_reason(row)]
        if loads or table.has_loads
        else [],
        noted=False,
    )


def _empty_cells(rows: RowReader) -> Iterator[OtherReading]:
    """Cells that were merged in a spreadsheet come out of it empty, below their value."""
    indexes = [index for index, column, _ in rows.used if not column.is_load]
    above: dict[int, Row] = {}
    labels = [i for i, column in enumerate(rows.table.columns) if column.field == LABEL]
    marks = [i for i in labels if rows.table.columns[i].name not in CASES] or {0} & {*labels}
    filled, joint = {}, None
    for row in rows.table.rows if indexes else ():
        mark = [row.cell(index) for index in marks]
        if any(mark) and mark != joint:
            above, joint = {}, mark
        gaps = [index for index in above if row.cell(index) == ""]
        above |= {index: row for index in indexes if row.cell(index) != ""}
        if gaps and row.cells:
            width = range(len(rows.table.columns))
            cells = [(above[i] if i in gaps else row).cell(i) for i in width]
            filled[row.line] = row._replace(cells=cells)
    if filled:
        yield OtherReading(
            "Empty cells take the joint's values, but may stand for those in the row above.",
            "Fill them in.",
            lambda row: row.line in filled and row_fails(rows, filled[row.line]),
            noted=False,
        )


def _rows_above(rows: RowReader) -> Iterator[OtherReading]:
    loads = [index for index, _, _ in rows.loads]
    found = [
        row._replace(cells=row.cells[: len(rows.table.columns)])
        for row in rows.table.above
        if loads and all(is_numeric(row.cell(i)) for i in loads) and ":" not in row.text
    ]
    # One number beside one word is a job's number or a date.
    if len(found) > 1 or (found and len(loads) > 1):
        yield OtherReading(
            "There are rows of numbers above the headings, which are not checked.",
            "Move them below the headings, or remove them.",
            partial(row_fails, rows),
            found,
        )

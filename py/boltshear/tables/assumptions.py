"""How a table was read: its unit, level, share and sign, each either stated or assumed."""

from collections.abc import Sequence
from typing import NamedTuple

from ..errors import InputError
from ..inputs.numbers import is_unit
from .ambiguity.load_meanings import file_words, says_service
from .layout.columns import Column
from .layout.remarks import FACTORED, JOINT, PER_BOLT, TENSION_NEGATIVE, TENSION_POSITIVE, saying
from .rows.reader import RowReader
from .source import refuse, text_of


class Taken(NamedTuple):
    value: str
    stated: bool  # by the file or the user


def how_read(sheets: Sequence[RowReader]) -> dict[str, Taken]:
    """Over several sheets, a thing is stated only where each of them states it."""
    reading = {}
    for name, find in {"unit": _unit, "level": _level, "share": _share, "sign": _sign}.items():
        found = [taken for rows in sheets for taken in find(rows)]
        values = " and ".join(dict.fromkeys(taken.value for taken in found))
        reading[name] = Taken(values or "none", all(taken.stated for taken in found))
    return reading


def unstated(reading: dict[str, Taken]) -> InputError | None:
    """Why a strict run cannot pass, if it cannot."""
    mends = {
        "unit": "The loads' unit is only assumed to be {}. Put it in the headings, or set it (--unit).",
        "level": "The loads are only assumed to be {0}. Say that they are (--loads {0}).",
    }
    texts = [
        mend.format(reading[name].value) for name, mend in mends.items() if not reading[name].stated
    ]
    return refuse(" ".join(["A strict check takes nothing on trust.", *texts])) if texts else None


def _unit(rows: RowReader) -> list[Taken]:
    return [_column_unit(rows, index, column) for index, column, _ in rows.loads]


def _column_unit(rows: RowReader, index: int, column: Column) -> Taken:
    table = rows.table
    if column.chosen or column.stated:
        return Taken(column.unit_name(rows.units), True)
    systems = [i for i, c in enumerate(table.columns) if c.field == "units"]
    if table.force_column is not None or systems:
        cases = (row for row in table.rows if not rows.skip_reason(row))
        return Taken("each row's own unit", all(row.cell(i) for row in cases for i in systems))
    cells = (text_of(row.cell(index)) for row in table.rows if not rows.skip_reason(row))
    if all(is_unit(cell.lstrip("+-−±0123456789.,e ")) for cell in cells if cell.strip("0.,-–")):
        return Taken("each cell's own unit", True)
    return Taken(column.unit_name(rows.units), False)


def _level(rows: RowReader) -> list[Taken]:
    table = rows.table
    by_row = any(column.field == "code" for column in table.columns)
    some = [row for row in table.rows if not rows.skip_reason(row)] if by_row else table.rows[:1]
    service = says_service(rows)
    factored = not service and saying(FACTORED, file_words(rows))
    return [
        Taken(
            level,
            bool(
                table.level
                or (
                    factored
                    if level == FACTORED
                    else service and not saying(FACTORED, file_words(rows))
                )
            ),
        )
        for level in dict.fromkeys(map(rows.level, some))
    ]


def _share(rows: RowReader) -> list[Taken]:
    words = file_words(rows)
    said = saying(JOINT, words) and not saying(PER_BOLT, words)
    return [Taken(rows.table.share or JOINT, bool(rows.table.share or said))]


def _sign(rows: RowReader) -> list[Taken]:
    """The sign that tension has in the file."""
    found = []
    for _, column, _ in rows.loads:
        if column.field == "tension":
            sign = (
                "either"
                if column.size
                else TENSION_POSITIVE
                if column.sign > 0
                else TENSION_NEGATIVE
            )
            said = not column.size and saying(sign, file_words(rows))
            found.append(Taken(sign, bool(column.by_hand or said)))
    return found

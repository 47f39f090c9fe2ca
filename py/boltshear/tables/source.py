"""The raw rows and cells of a file, and the limits on its size."""

from collections.abc import Sequence
from typing import NamedTuple

from ..errors import InputError

MOST_ROWS = 100_000
MOST_COLUMNS = 500
MOST_BYTES = 20_000_000
MOST_UNPACKED = 200_000_000  # bytes in a workbook, which is room for all its rows
MOST_LINES = 1_048_576  # empty ones included: a spreadsheet's own limit
HEAD = 50  # rows that are searched for the headings
NO_VALUE = "a formula with no saved value"

Cell = str | float


class Formatted(float):
    """A workbook's number, with the words that its format shows before and after it."""

    prefix = ""
    unit = ""


class Stale(str):
    """A formula's saved value, in a workbook that awaits recalculation."""


class Row(NamedTuple):
    line: int
    cells: list[Cell]  # trimmed, with no empty cell at the end
    sheet: str = ""
    fault: str = ""  # why the cells could not be placed under the headings

    def cell(self, index: int) -> Cell:
        return self.cells[index] if index < len(self.cells) else ""

    @property
    def text(self) -> str:
        return " ".join(text_of(cell) for cell in self.cells if cell != "")


class Source(NamedTuple):
    """A text file, or one sheet of a workbook."""

    rows: list[Row]
    notes: list[str]
    separator: str = ""
    code_page: str | None = None  # set where the encoding had to be assumed
    sheets: tuple[str, ...] = ()  # all that the workbook has
    sheet: str = ""
    hidden: bool = False
    records: bool = False  # whether the first row holds the names, and each other one is a case
    guessed: bool = False  # whether no one said which code page it is in
    remarks: Sequence[str] = ()  # a sheet's text outside its cells


def text_of(cell: Cell) -> str:
    if isinstance(cell, Formatted):
        return f"{cell.prefix}{cell:.15g} {cell.unit}".strip()
    return cell if isinstance(cell, str) else f"{cell:.15g}"


def make_row(line: int, cells: list[Cell], sheet: str = "") -> Row:
    while cells and cells[-1] == "":
        cells.pop()
    return Row(line, cells, sheet)


def refuse(message: str) -> InputError:
    return InputError({"table": message})


def too_many_rows() -> InputError:
    return refuse(f"The table has more than {MOST_ROWS:,} rows. Split it, and check each part.")


def too_wide(where: str) -> InputError:
    return refuse(
        f"{where} has a value beyond column {MOST_COLUMNS}, the last that is read. "
        "Delete it, or copy the table to a file of its own."
    )


def check_size(size: int, what: str = "The file", most: int = MOST_BYTES) -> None:
    if size > most:
        cause = f"{what} is over {most / 1e6:.0f} MB ({size / 1e6:.1f} MB)."
        raise refuse(f"{cause} Split it, and check each part.")

"""A table as it stands in its file, before any meaning is given to it."""

from typing import NamedTuple

from ..errors import InputError

MOST_ROWS = 100_000
MOST_BYTES = 20_000_000
MOST_LINES = 1_048_576  # empty ones included: a spreadsheet's own limit
HEAD = 50  # rows that are searched for the headings

Cell = str | float


class Row(NamedTuple):
    line: int
    cells: list[Cell]  # trimmed, with no empty cell at the end


class Source(NamedTuple):
    rows: list[Row]
    notes: list[str]
    separator: str = ""
    code_page: str | None = None  # set where the encoding had to be assumed
    sheets: tuple[str, ...] = ()
    sheet: str = ""


def make_row(line: int, cells: list[Cell]) -> Row:
    while cells and cells[-1] == "":
        cells.pop()
    return Row(line, cells)


def refuse(message: str) -> InputError:
    return InputError({"table": message})


def too_many_rows() -> InputError:
    return refuse(f"The table has more than {MOST_ROWS:,} rows. Split it, and check each part.")


def check_size(size: int, what: str = "The file") -> None:
    if size > MOST_BYTES:
        raise refuse(f"{what} is over 20 MB ({size / 1e6:.1f} MB). Split it, and check each part.")

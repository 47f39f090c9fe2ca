"""Rows of text that head the rows below them, such as the name of a load combination."""

import re
from collections.abc import Iterator

from ..headings import is_numeric, starts_number
from ..source import HEAD, Row, text_of
from .columns import Table
from .printouts import starts_another


def group_rows(table: Table) -> dict[int, str]:
    """Their text by line. The table must open with one, or such a row may have lost its loads."""
    rows = [row for row in table.rows if row.cells and not table.is_heading(row)]
    if table.source.records or not rows or _text_alone(table, rows[0]) is None:
        return {}
    cases = [row for row in rows if any(starts_number(cell) for cell in row.cells[1:])]
    found = dict(_groups(table, rows, cases))
    return found if rows[0].line in found else {}


def _groups(table: Table, rows: list[Row], cases: list[Row]) -> Iterator[tuple[int, str]]:
    for row in rows:
        index = _text_alone(table, row)
        if index is None or not cases or row.line > cases[-1].line:
            continue
        text = text_of(row.cells[index])
        labels = {text_of(case.cell(index)) for case in cases[:HEAD]} - {""}
        if not (any(_alike(text, label) for label in labels) or starts_another(table, row)):
            yield row.line, text


def _text_alone(table: Table, row: Row) -> int | None:
    """The column of a row's one cell, where that is text and gives no field."""
    index = len(row.cells) - 1
    if row.fault or any(cell != "" for cell in row.cells[:index]) or index >= len(table.columns):
        return None
    cell = text_of(row.cells[index])
    hides_numbers = re.search(r"[\t;|,] *[-+]?\d|(?: +[-+]?\d[\d.,]*){2}$", cell)
    return None if table.columns[index].is_load or starts_number(cell) or hides_numbers else index


def _alike(text: str, label: str) -> bool:
    """Whether text could be another label of the kind, as LC4, Wind or LC4 gust is beside LC3."""
    if is_numeric(label):
        return False
    first, other = (re.sub(r"\d+", "0", each.split()[0]) for each in (text, label))
    named = not re.search(r"\d", label) and not text.endswith(":")
    return first == other or named or len(text.split()) <= len(label.split())

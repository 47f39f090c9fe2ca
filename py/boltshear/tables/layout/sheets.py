"""Which sheets of a workbook hold loads, and how each follows the settings of the first."""

import re
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from ...errors import InputError, quote
from ...inputs.numbers import find_unit
from ...working.units import STRESS
from ..headings import LABEL, find_headings
from ..options import Options
from ..source import HEAD, MOST_ROWS, Source
from . import remarks
from .columns import Table
from .detection import detect_table
from .stated_units import unit_among

_REFERENCE = re.compile(r"(?:\w+ )?(?:materials?|capacities|resistances|properties|lookups?)", re.I)
_NOTES = re.compile(r"note|cover|info|read ?me|unit|title|general|control|about", re.I)
_MATERIAL = ("fu", "material", "steel", "density", "yield", "yieldstrength")


class Sheets(NamedTuple):
    checked: list[Table]
    doubtful: list[Table]  # left out, though they may hold loads


def first_table(sources: Sequence[Source], options: Options) -> Table:
    """The sheet whose headings fit best, with the user's choices taken and the others beside it."""
    tables, errors = [], []
    for source in sources:
        try:
            tables.append(detect_table(source, options.headings))
        except InputError as error:
            if len(source.rows) > MOST_ROWS:
                raise
            errors.append(error)
    if not tables:
        raise errors[0]

    def fit(table: Table) -> tuple[object, ...]:
        known, width = find_headings(table.source.rows[:HEAD], options.headings)[0]
        named = sum(bool(table.headed(name)) for name in options.headings)
        loads = table.has_loads
        return (
            not table.source.hidden,
            named,
            not _is_reference(table),
            loads,
            loads or (known, width),
        )

    first = max(tables, key=fit)
    first.others = [table for table in tables if table is not first]
    loaded = {table.source.sheet for table in tables if table.has_loads or table is first}
    notes = [s for s in sources if s.sheet not in loaded and _NOTES.search(s.sheet)]
    mentioned = next(filter(None, (unit_among(note.rows) for note in notes)), "")
    for table in tables:
        table.mentioned = table.mentioned or mentioned
        table.remarks += [line for s in notes for line in remarks.gather(s, s.rows[:HEAD], ())]
    first.settle(options)
    return first


def sort_sheets(first: Table) -> Sheets:
    sheets = Sheets([first], [])
    mapped = [i for i, column in enumerate(first.columns) if column.by_hand and column.is_load]
    for other in first.others:
        twins = _twins(first, other)
        table = _follow(first, other, twins)
        alike = len(twins) == len(first.columns) == len(other.columns)
        if _is_reference(table) and not (alike and not _REFERENCE.fullmatch(table.source.sheet)):
            continue
        fits = all(i in twins for i in mapped) and (table.has_loads or alike)
        if fits and not table.source.hidden:
            sheets.checked.append(table)
        elif not other.heading_rows and len(other.columns) == len(first.columns):
            sheets.doubtful.append(replace(other, columns=first.columns))  # it may carry on
        elif table.has_loads or not (mapped and first.all_sheets):
            sheets.doubtful.append(table)
    order = first.source.sheets
    sheets.checked.sort(key=lambda table: order.index(table.source.sheet) if order else 0)
    return sheets


def sheet_notes(checked: Sequence[Table]) -> list[str]:
    names = [table.source.sheet for table in checked]
    left = ", ".join(quote(name) for name in checked[0].source.sheets if name not in names)
    if len(names) == 1:
        return [f"Only the sheet {quote(names[0])} is checked, not {left}."] if left else []
    return [f"The sheets {', '.join(map(quote, names))} are checked{left and ', not '}{left}."]


def _is_reference(table: Table) -> bool:
    """Whether a sheet lists materials or strengths."""
    if _REFERENCE.fullmatch(table.source.sheet):
        return True
    loads = [column for column in table.columns if column.is_load]
    if loads:
        return all(find_unit(column.own, STRESS) for column in loads)
    return any(column.name in _MATERIAL for column in table.columns)


def _twins(first: Table, other: Table) -> dict[int, int]:
    """For each column of the first sheet, the other's column with the same heading."""
    free: dict[str, list[int]] = {}
    for index, column in enumerate(other.columns):
        free.setdefault(column.name, []).append(index)
    return {i: free[c.name].pop(0) for i, c in enumerate(first.columns) if free.get(c.name)}


def _follow(first: Table, other: Table, twins: dict[int, int]) -> Table:
    taken = {first.columns[i].field for i in twins if first.columns[i].by_hand} - {LABEL}
    columns = [replace(c, field=None if c.field in taken else c.field) for c in other.columns]
    for index, twin in twins.items():
        columns[twin].follow(first.columns[index])
    return replace(
        other, columns=columns, decimal=first.decimal, share=first.share, level=first.level
    )

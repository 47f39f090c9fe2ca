"""A table from Python's own values: mappings, or a data frame, which is known by its methods."""

import math
import numbers
from collections.abc import Iterable, Sequence
from contextlib import suppress
from itertools import islice
from typing import Any

from ..errors import InputError
from .ambiguity.unused_columns import guess_unused
from .headings import LABEL, MEMBERS, name_of, named_field
from .layout.columns import Table
from .layout.sheets import first_table
from .options import Options
from .source import (
    MOST_COLUMNS,
    MOST_ROWS,
    Cell,
    Source,
    make_row,
    refuse,
    text_of,
    too_many_rows,
    too_wide,
)

Values = Sequence[Sequence[object]]
_MISSING = ("NoneType", "NAType", "NaTType", "MaskedConstant")  # of Python, pandas and numpy


def read(rows: Any, options: Options) -> Table:
    """The names are line 1, as they would be in a file."""
    for name in ("sheet", "encoding"):
        if getattr(options, name):
            raise InputError({name: "This is for a file, and the rows are none. Leave it out."})
    indexes = 0
    if hasattr(rows, "itertuples"):
        names, values, indexes = _from_frame(rows, options)
    elif hasattr(rows, "iter_rows") and hasattr(rows, "schema"):  # polars
        names, values = list(rows.columns), _limited(rows.iter_rows())
    else:
        names, values = _from_mappings(rows)
    if not (names and values):
        raise refuse("There are no rows, or no columns. Add a row for each load case.")
    lines = [make_row(n, list(map(cell, row))) for n, row in enumerate([names, *values], 1)]
    table = first_table([Source(lines, [], records=True)], options)
    if LABEL not in options.map:
        places = set(table.spare()) - {unused.index for unused in guess_unused(table)}
        for place in places & {*range(len(names) - indexes, len(names))}:
            table.columns[place].field = LABEL
    return table


def cell(value: Any) -> Cell:
    """What is missing, NaN included, is an empty cell."""
    if type(value).__name__ in _MISSING:
        return ""
    if type(value).__name__ in ("bool", "bool_"):
        return str(value).lower()
    if isinstance(value, numbers.Number) and not isinstance(value, complex):
        with suppress(ValueError):  # a fraction stays text
            number = float(str(value))  # by way of text, a float32 keeps its 8.8
            return "" if math.isnan(number) else number
    if isinstance(value, list | tuple):  # coordinates or layers
        parts = (part if isinstance(part, list | tuple) else [part] for part in value)
        return "; ".join(", ".join(map(str, part)) for part in parts)
    return str(value).strip()


def _limited(rows: Iterable[Any]) -> list[Any]:
    taken = list(islice(rows, MOST_ROWS + 2))  # one may hold the units
    if len(taken) > MOST_ROWS + 1:
        raise too_many_rows()
    return taken


def _heading(name: object) -> str:
    """The levels of a frame's heading are joined."""
    parts = (text_of(cell(part)) for part in (name if isinstance(name, tuple) else [name]))
    return " ".join(part for part in parts if part and not part.startswith("Unnamed: "))


def _from_mappings(rows: object) -> tuple[list[str], Values]:
    taken = _limited(rows if isinstance(rows, Iterable) else [rows])
    if not all(hasattr(row, "keys") for row in taken):
        raise refuse("These are no rows. Give a path, a mapping for each row, or a DataFrame.")
    taken = [dict(row) for row in taken]
    keys = list(dict.fromkeys(key for row in taken for key in row))
    if None in keys:  # csv.DictReader's place for them
        raise refuse("A row has more cells than there are headings. Look for a stray separator.")
    if len(keys) > MOST_COLUMNS:
        raise too_wide("A row")
    return list(map(_heading, keys)), [[row.get(key) for key in keys] for row in taken]


def _from_frame(frame: Any, options: Options) -> tuple[list[str], Values, int]:
    """The index comes last, so that the columns keep their numbers. Gives its width too."""
    names = list(map(_heading, frame.columns))
    if len(names) > MOST_COLUMNS:
        raise too_wide("The frame")
    values = _limited(frame.itertuples(index=False, name=None))
    index, levels = list(frame.index), list(getattr(frame.index, "names", [None]))
    if levels == [None] and all(isinstance(label, numbers.Integral) for label in index):
        labelled = any(named_field(name) == LABEL or name_of(name) in MEMBERS for name in names)
        if labelled or LABEL in options.map or index == list(range(len(index))):
            return names, values, 0  # it only counts the rows
    names += [_heading(level) or f"index {n or ''}".strip() for n, level in enumerate(levels)]
    labels = index if levels[1:] else [[label] for label in index]
    return names, [(*row, *label) for row, label in zip(values, labels, strict=True)], len(levels)

"""A doubt about how a table is read, and ways to try a row under another reading."""

from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import partial
from typing import NamedTuple

from ..errors import InputError
from ..inputs.layout import OFFSETS, PATTERNS
from .rows import Rows
from .source import Row
from .trials import MOMENTS, would_fail

_PLACING = {name for names in PATTERNS.values() for name in names} | {*OFFSETS, *MOMENTS}


class Doubt(NamedTuple):
    cause: str  # a sentence, which is a note where the verdict stands either way
    mend: str = ""  # empty where the doubt only warns
    # Whether a row fails, read the other way. Text says so with a closer cause.
    fails: Callable[[Row], bool | str] = lambda _: False
    rows: Sequence[Row] | None = None  # where these are not the rows that were checked
    noted: bool = True


def row_fails(rows: Rows, row: Row, **changes: object) -> bool:
    with suppress(InputError):
        return bool(would_fail(rows, rows.base.merge(rows.own(row, []) | changes, [])))
    return False


def read_with(rows: Rows, changes: Mapping[int, Mapping[str, object]]) -> Callable[[Row], bool]:
    """Whether a row fails once some columns are set otherwise."""
    columns = [replace(c, **changes.get(i, {})) for i, c in enumerate(rows.table.columns)]  # type: ignore[arg-type]
    return partial(row_fails, rows.reread(replace(rows.table, columns=columns)))


def count_fails(rows: Rows, count: object, row: Row, **changes: object) -> bool:
    """With another number of bolts, which the joint's pattern may not have."""
    fields = rows.base.merge(rows.own(row, []) | changes, []) | {"bolts": count}
    placed = would_fail(rows, fields)
    if placed is None:
        return bool(
            would_fail(rows, {name: v for name, v in fields.items() if name not in _PLACING})
        )
    return placed

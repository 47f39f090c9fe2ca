"""Another way in which a table could be read, and helpers that check a row that way."""

from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import partial
from typing import NamedTuple

from ...errors import InputError
from ...inputs.layout import OFFSETS, PATTERNS
from ..rows.reader import RowReader
from ..source import Row
from .trial_loads import MOMENTS, would_fail

_PLACING = {name for names in PATTERNS.values() for name in names} | {*OFFSETS, *MOMENTS}


class OtherReading(NamedTuple):
    cause: str  # a sentence, which is a note where the verdict stands either way
    mend: str = ""  # empty where the other only warns
    # Whether a row fails, read the other way. Text says so with a closer cause.
    fails: Callable[[Row], bool | str] = lambda _: False
    rows: Sequence[Row] | None = None  # where these are not the rows that were checked
    noted: bool = True
    stage: str = "Trying another reading of the table"  # for a display of progress


def row_fails(rows: RowReader, row: Row, **changes: object) -> bool:
    with suppress(InputError):
        return bool(would_fail(rows, rows.base.merge(rows.own(row, []) | changes, [])))
    return False


def read_with(
    rows: RowReader, changes: Mapping[int, Mapping[str, object]]
) -> Callable[[Row], bool]:
    """Whether a row fails once some columns are set otherwise."""
    columns = [replace(c, **changes.get(i, {})) for i, c in enumerate(rows.table.columns)]  # type: ignore[arg-type]
    return partial(row_fails, rows.reread(replace(rows.table, columns=columns)))


def count_fails(rows: RowReader, count: object, row: Row, **changes: object) -> bool:
    """With another number of bolts, which the joint's pattern may not have."""
    fields = rows.base.merge(rows.own(row, []) | changes, []) | {"bolts": count}
    placed = would_fail(rows, fields)
    if placed is None:
        return bool(
            would_fail(rows, {name: v for name, v in fields.items() if name not in _PLACING})
        )
    return placed

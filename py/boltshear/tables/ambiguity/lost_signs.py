"""Loads that are taken by their size, where their sense could still matter."""

from collections.abc import Iterator
from itertools import product

from ...inputs.layout import COMPONENTS
from ...inputs.reading import Reading
from ..rows.habits import acts_either_way, heads_either_way
from ..rows.reader import NEGATIVE, SPECTRUM, RowReader
from ..source import Row
from .trial_loads import MOMENTS, UNEVEN, Fields, would_fail

_DIRECTED = ("shear", *COMPONENTS, *MOMENTS)
# With none of these, a joint is as strong one way as the other.
_ONE_SIDED = {*MOMENTS, *UNEVEN}


def sense_matters(rows: RowReader) -> bool:
    given = {column.field for _, column, _ in rows.used}
    return not (given.isdisjoint(_DIRECTED) or _ONE_SIDED.isdisjoint({*given, *rows.base.fields}))


def fails_reversed(rows: RowReader, row: Row) -> bool:
    """Whether a row fails with any of the loads that lost their sign acting the other way."""
    if not rows.may_lose_a_sign(row):
        return False
    notes: list[str] = []
    own = rows.own(row, notes)
    fields = rows.base.merge(own, notes)
    unsigned = [
        column.field
        for index, column, _ in rows.used
        if column.field in _DIRECTED
        and (
            column.size
            or heads_either_way(column.heading)
            or acts_either_way(row.cell(index))
            or SPECTRUM in notes
            or (column.field == "shear" and NEGATIVE in notes)
        )
    ]
    ways = _ways(fields, unsigned) if unsigned else ()
    return any(would_fail(rows, rows.base.placed(own, fields | way)) for way in ways)


def _ways(fields: Fields, names: list[str]) -> Iterator[Fields]:
    r = Reading.of(fields, "angle", *names)
    turns = [
        ("angle", r["angle"] % 360 - 180)
        if name == "shear"
        else (name, f"{-r[name]:.12e} N{' mm' * (name in MOMENTS)}")
        for name in names
        if r[name]
    ]
    for chosen in product((False, True), repeat=len(turns)):
        if any(chosen):
            yield dict(turn for turn, taken in zip(turns, chosen, strict=True) if taken)

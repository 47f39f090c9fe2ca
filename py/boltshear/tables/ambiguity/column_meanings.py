"""Ambiguous columns: unused ones, torques, load factors and numbered bolts."""

import re
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import replace
from functools import partial

from ...errors import InputError, quote
from ...inputs.fields import full_label
from ...inputs.reading import Reading
from ...working.units import MOMENT, RATIO, TORQUE
from ..headings import ENDS, LABEL
from ..rows.reader import RowReader, scaled
from ..source import NO_VALUE, Row, Stale, text_of
from .other_reading import OtherReading, count_fails, read_with, row_fails
from .trial_loads import loads_fail, would_fail
from .unused_columns import UnusedColumn, guess_unused, size_in

# Columns that a tightening schedule has, and an analysis does not.
_BESIDE_TIGHTENING = ("layers", "nut_factor", "thread_friction", "tightening_factor")
_END = re.compile(f"(?:{ENDS})$")
_FACTORS = ("loadfactor", "partialfactor", "dynamicfactor", "impactfactor", "gammaf", "γf", "daf")


def torque_column(rows: RowReader) -> Iterator[OtherReading]:
    for index, column, _ in rows.used:
        if column.name == column.field == "torque" and not column.by_hand:
            yield OtherReading(
                f"{quote(column.heading)} is read as the torque that tightens each bolt, not as a load.",
                "Say which it is (--map torque=COLUMN or moment=COLUMN).",
                _without_tightening(rows, index),
            )


def _without_tightening(rows: RowReader, index: int) -> Callable[[Row], bool]:
    """Whether a row fails if the column is a load, and so gives the bolts no preload."""
    unit, columns = rows.table.columns[index].own_unit(), list(rows.table.columns)
    if any(column.field in _BESIDE_TIGHTENING for column in columns):
        return partial(
            loads_fail, rows, [UnusedColumn(index, "moment", unit or TORQUE.units[rows.units])]
        )
    columns[index] = replace(columns[index], field=None)
    loose = rows.reread(replace(rows.table, columns=columns))
    gripped: bool = rows.base.joint["joint_type"] != "bearing"

    def fails(row: Row) -> bool:
        with suppress(InputError):
            fields = loose.fields(row, [])
            if (verdict := would_fail(rows, fields)) is not None:
                several = Reading.of(fields, "bolts")["bolts"] > 1  # one bolt carries no torque
                stated = unit or (MOMENT.units[rows.units] if several else None)
                return verdict or loads_fail(loose, [UnusedColumn(index, "moment", stated)], row)
        # The joint asks for a preload and has no other. Only friction grip may carry a torque too.
        return gripped

    return fails


def bolt_numbers(rows: RowReader) -> Iterator[OtherReading]:
    joint = rows.base.joint
    for index, column in enumerate(rows.table.columns):
        if column.by_hand or column.name not in ("bolt", "boltno", "boltid"):
            continue
        name = quote(column.heading)
        settled = rows.table.share or any(c.field == "bolts" for c in rows.table.columns)
        if column.field == LABEL and not settled:
            yield OtherReading(
                f"{name} numbers the bolts, so each row may be the load on one bolt alone.",
                "Give a joint of one bolt, or confirm the column as a label (--map label=COLUMN).",
                partial(count_fails, rows, 1),
                noted=False,
            )
        texts = {text_of(cell) for cell in rows.table.sample(index)}
        metric = str(joint.given.get("bolt", "")).upper().startswith("M")
        if column.field == "bolt" and texts <= set("1234") and (metric or len(texts) > 1):
            yield OtherReading(
                f"{name} is read as sizes in inches, but it may number the bolts.",
                "Say whether it is the size or a label (--map).",
                read_with(rows, {index: {"field": LABEL}}),
            )


def unused_columns(rows: RowReader) -> Iterator[OtherReading]:
    table = rows.table
    found = guess_unused(table)
    mend = (
        "" if table.mapped_by_hand else "Give it a use (--map), or mark it as ignored (--ignore)."
    )
    loads = [unused for unused in found if unused.is_load]

    def cause(*some: UnusedColumn) -> str:
        names = ", ".join(quote(table.columns[unused.index].heading) for unused in some)
        if some[1:]:
            return f"The columns {names} look like loads, but are not used."
        return f"The column {names} looks like a load, but is not used."

    def fails(row: Row) -> bool | str:
        if not loads_fail(rows, loads, row):
            return False
        return next((cause(load) for load in loads if loads_fail(rows, [load], row)), True)

    if loads:
        yield OtherReading(
            cause(*loads),
            mend and "Give each such column a use (--map), or mark it as ignored (--ignore).",
            fails,
            stage="Trying unused columns as loads; mapping or ignoring them is quicker",
        )
    for unused in found:
        if not unused.is_load:
            name, what = quote(table.columns[unused.index].heading), full_label(unused.kind)
            why = f"The column {name} is not used, but may stand for the joint's {quote(what)}."
            yield OtherReading(why, mend, partial(_field_fails, rows, unused), noted=False)


def _field_fails(rows: RowReader, unused: UnusedColumn, row: Row) -> bool:
    cell = row.cell(unused.index)
    if cell == "":
        return False
    if unused.kind == "bolts":
        return count_fails(rows, text_of(cell), row)
    value: object = text_of(cell)
    if unused.kind == "bolt" and (named := size_in(text_of(cell))) != value:
        count = re.split(r"\D", text_of(cell))[0]
        return row_fails(rows, row, bolt=named) or count_fails(rows, count, row, bolt=named)
    if dimension := unused.dimension:
        try:
            size, unit = rows.measure(row, cell, dimension, unused.unit)
        except ValueError:
            return False
        value = rows.written(size, dimension, unit)
    return row_fails(rows, row, **{unused.kind: value})


def load_factors(rows: RowReader) -> Iterator[OtherReading]:
    for index in rows.table.spare():
        if (column := rows.table.columns[index]).name in _FACTORS:
            yield OtherReading(
                f"The column {quote(column.heading)} is not used, but may multiply the loads.",
                "Give the factored loads, and mark it as ignored (--ignore).",
                partial(_fails_factored, rows, index),
                noted=False,
            )


def _fails_factored(rows: RowReader, index: int, row: Row) -> bool:
    if isinstance(cell := row.cell(index), Stale) or cell == NO_VALUE:
        return True  # the factor could be any
    with suppress(ValueError):
        factor = rows.measure(row, row.cell(index), RATIO, None)[0]
        return factor > 1 and row_fails(rows, row, **scaled(rows.own(row, []), factor))
    return False


def other_ends(rows: RowReader) -> Iterator[OtherReading]:
    """Left and Right under Shear are two columns of it. Mapping one does not settle the other."""
    columns = rows.table.columns
    for index, column, _ in rows.loads:
        if load := _END.sub("", column.name) if _END.search(column.name) else "":
            for other in rows.table.spare():
                if _END.sub("", columns[other].name) == load:
                    use = {"field": column.field, "sign": column.sign, "size": column.size}
                    yield OtherReading(
                        f"{quote(columns[other].heading)} is the same load at another end, but is not used.",
                        "Check that column too, or mark it as ignored (--ignore).",
                        read_with(
                            rows, {index: {"field": None}, other: use | {"chosen": column.chosen}}
                        ),
                        noted=False,
                    )

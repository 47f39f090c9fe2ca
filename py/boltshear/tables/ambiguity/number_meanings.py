"""Ambiguous numbers: a load's decimal mark, its unit and its sign."""

import re
from collections.abc import Iterator
from dataclasses import replace
from functools import partial

from ...errors import quote
from ...inputs.numbers import find_unit
from ...working.units import FORCE, MOMENT
from ..layout.columns import Table
from ..layout.decimal_mark import doubtful_point
from ..layout.remarks import BRACKETS, TENSION_NEGATIVE, garbled, saying
from ..rows.reader import RowReader
from ..source import Row, text_of
from .lost_signs import fails_reversed, sense_matters
from .other_reading import OtherReading, read_with, row_fails

_THOUSANDS = re.compile(r"0\d\d")


def decimal_point(rows: RowReader) -> Iterator[OtherReading]:
    if rows.decimal == "." and (number := doubtful_point(rows.table)):
        yield OtherReading(
            f"{quote(number)} is read as a decimal, but its point may part thousands.",
            "Set the decimal mark (--decimal point or comma).",
            partial(row_fails, rows.reread(replace(rows.table, decimal="comma"))),
        )


def split_thousands(rows: RowReader) -> Iterator[OtherReading]:
    """Between commas, 25,000 is two cells. Only its leading zero can give the second away."""
    for index, column, _ in rows.used if rows.table.source.separator == "," else ():
        if column.is_load and any(
            map(_THOUSANDS.fullmatch, map(text_of, rows.table.sample(index + 1)))
        ):
            yield OtherReading(
                f"A comma after {quote(column.heading)} may part thousands, and not cells.",
                "Write the numbers with no grouping and no leading zeros.",
                partial(_fails_joined, rows, index),
                noted=False,
            )


def _fails_joined(rows: RowReader, index: int, row: Row) -> bool:
    first, second = (text_of(row.cell(i)) for i in (index, index + 1))
    if not (re.fullmatch(r"-?\d{1,3}", first) and _THOUSANDS.fullmatch(second)):
        return False
    cells = [*row.cells[:index], first + second, "0", *row.cells[index + 2 :]]
    return row_fails(rows, row._replace(cells=cells))


def other_units(rows: RowReader) -> Iterator[OtherReading]:
    table, usual = rows.table, FORCE.unit(rows.units)
    forces = {i: c for i, c, _ in rows.used if c.dimension is FORCE and not c.chosen}
    bare = [i for i, column in forces.items() if not column.stated]
    moments = [i for i, c, _ in rows.used if c.dimension is MOMENT and not (c.chosen or c.stated)]
    beside = {column.own: "Another column is in" for column in forces.values() if column.own}
    unread = table.source.guessed and garbled(
        [*table.remarks, *(c.heading for c in forces.values())]
    )
    if bare and unread:
        yield OtherReading(
            f"The file's encoding is a guess, and {quote(unread)} may name the loads' unit.",
            "Set the encoding (--encoding) or the columns' units (--unit), or save it as UTF-8.",
            lambda _: True,
        )
    for name, where in ({table.mentioned: "The file mentions"} | beside).items():
        unit = find_unit(name, FORCE) or find_unit("tf", FORCE)  # for any kind of ton
        if not (name and unit and unit.scale != FORCE.units[rows.units].scale):
            continue
        # Of the lengths that may go with a force, the metre or the foot gives the greatest moment.
        moment = unit.name + ("ft" if unit.system == "imperial" else "m")
        if bare or moments:
            read_in = usual if bare else MOMENT.unit(rows.units)
            other = {i: {"chosen": unit.name} for i in bare}
            yield OtherReading(
                f"{where} {name}, but loads with no unit are read in {read_in}.",
                "Set the columns' units (--unit).",
                read_with(rows, other | {i: {"chosen": moment} for i in moments}),
            )
    if (bare or moments) and rows.base.joint.has("force_unit") and _rows_name_system(table):
        yield OtherReading(
            f"Loads with no unit are read in each row's own system, and not in the joint's {usual}.",
            "Set the columns' units (--unit).",
            partial(row_fails, rows, force_unit=usual),
        )
    alone = sum(column.own == "N" for column in table.columns) == 1
    symbols = any(column.heading.endswith(" V") for column in table.columns)
    for index, column in forces.items():
        axial = symbols or column.name.startswith(("axial", "normal"))
        if alone and axial and column.own == "N" and column.heading.endswith(" N"):
            yield OtherReading(
                f"{quote(column.heading)} is read in newtons, but its N may be a symbol.",
                "Set its unit (--unit).",
                read_with(rows, {index: {"chosen": usual}}),
            )


def _rows_name_system(table: Table) -> bool:
    return table.force_column is None and any(column.field == "units" for column in table.columns)


def tension_sign(rows: RowReader) -> Iterator[OtherReading]:
    mend = "Say which sign is tension (--map tension=-COLUMN or tension=COLUMN)."
    for index, column, _ in rows.used:
        if column.field != "tension":
            continue
        words = saying(BRACKETS, [column.heading, *rows.table.remarks])
        if words and column.sign > 0 and not column.size:
            yield OtherReading(
                f"The file says {quote(words)}, but a load in brackets is read as compression.",
                "Flip the column's sign, or take its size (--map tension=-COLUMN or abs:COLUMN).",
                partial(_fails_unbracketed, rows, index),
            )
        if column.by_hand:
            continue
        if saying(TENSION_NEGATIVE, rows.table.remarks):
            yield OtherReading(
                f"A title gives tension as negative, but {quote(column.heading)} is read as it stands.",
                mend,
                read_with(rows, {index: {"sign": -1}}),
            )
        elif "uplift" in column.name or "pull" in column.name:
            texts = [text_of(cell) for cell in rows.table.sample(index)]
            negative = [text.startswith(("-", "−", "(")) for text in texts if text.strip("0.,-")]
            if negative and all(negative):
                yield OtherReading(
                    f"{quote(column.heading)} is never positive, so it is read as compression.",
                    mend,
                    read_with(rows, {index: {"size": True}}),
                )


def _fails_unbracketed(rows: RowReader, index: int, row: Row) -> bool:
    """A workbook's format may show a negative number in brackets."""
    size = text_of(row.cell(index)).strip("()-−")
    return row_fails(rows, row._replace(cells=[*row.cells[:index], size, *row.cells[index + 1 :]]))


def lost_signs(rows: RowReader) -> Iterator[OtherReading]:
    if sense_matters(rows):
        yield OtherReading(
            "A shear or moment is taken by its size, but on this joint its sense matters.",
            "Give each with its sign, and the shear as its x and y components (--map).",
            partial(fails_reversed, rows),
            noted=False,
        )

"""Other ways to read a table that passes. Each is tried, and one that fails stops the pass."""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import partial
from typing import NamedTuple

from ..errors import InputError, quote
from ..inputs.fields import full_label
from ..inputs.layout import OFFSETS, PATTERNS
from ..inputs.numbers import find_unit
from ..inputs.reading import Reading
from ..working.units import FORCE, MOMENT, TORQUE
from .columns import Table
from .decimals import doubtful_point
from .headings import CASES, LABEL, is_numeric
from .rows import Rows
from .signs import fails_reversed, sense_matters
from .source import Row, text_of
from .suspects import Suspect, size_in, suspects
from .trials import MOMENTS, loads_fail, would_fail

_PLACING = {name for names in PATTERNS.values() for name in names} | {*OFFSETS, *MOMENTS}
# Columns that a tightening schedule has, and an analysis does not.
_BESIDE_TIGHTENING = ("layers", "nut_factor", "thread_friction", "tightening_factor")


class Doubt(NamedTuple):
    cause: str  # a sentence, which is a note where the verdict stands either way
    mend: str = ""  # empty where the doubt only warns
    # Whether a row fails, read the other way. Text says so with a closer cause.
    fails: Callable[[Row], bool | str] = lambda _: False
    rows: Sequence[Row] | None = None  # where these are not the rows that were checked
    noted: bool = True


def doubts(rows: Rows) -> Iterator[Doubt]:
    yield from _decimal_point(rows)
    yield from _units(rows)
    yield from _uplift(rows)
    yield from _torque(rows)
    yield from _lost_signs(rows)
    yield from _bolt_numbers(rows)
    yield from _empty_cells(rows)
    yield from _rows_above(rows)
    yield from _unused_columns(rows)


def sheet_doubt(joint: Reading, table: Table) -> Doubt:
    """A sheet that is left out, though it may hold loads."""
    rows = Rows(joint, table)
    loads = [suspect for suspect in suspects(table) if suspect.is_load]

    def fails(row: Row) -> bool:
        return (table.has_loads and _row_fails(rows, row)) or loads_fail(rows, loads, row)

    which = "hidden sheet" if table.source.hidden else "sheet"
    return Doubt(
        f"The {which} {quote(table.source.sheet)} seems to hold loads, but is not checked.",
        "Name the sheet to check (--sheet), and check each that holds loads.",
        fails,
        [row for row in table.rows if not rows.skip_reason(row)]
        if loads or table.has_loads
        else [],
        noted=False,
    )


def _row_fails(rows: Rows, row: Row, **changes: object) -> bool:
    with suppress(InputError):
        return bool(would_fail(rows, rows.base.merge(rows.own(row, []) | changes, [])))
    return False


def _read_with(rows: Rows, changes: Mapping[int, Mapping[str, object]]) -> Callable[[Row], bool]:
    """Whether a row fails once some columns are set otherwise."""
    columns = [replace(c, **changes.get(i, {})) for i, c in enumerate(rows.table.columns)]  # type: ignore[arg-type]
    return partial(_row_fails, Rows(rows.base.joint, replace(rows.table, columns=columns)))


def _decimal_point(rows: Rows) -> Iterator[Doubt]:
    if rows.decimal == "." and (number := doubtful_point(rows.table)):
        yield Doubt(
            f"{quote(number)} is read as a decimal, but its point may part thousands.",
            "Set the decimal mark (--decimal point or comma).",
            partial(_row_fails, Rows(rows.base.joint, replace(rows.table, decimal="comma"))),
        )


def _units(rows: Rows) -> Iterator[Doubt]:
    table, usual = rows.table, FORCE.unit(rows.units)
    forces = {i: c for i, c, _ in rows.used if c.dimension is FORCE and not c.chosen}
    bare = [i for i, column in forces.items() if not column.stated]
    moments = [i for i, c, _ in rows.used if c.dimension is MOMENT and not (c.chosen or c.stated)]
    beside = {column.own: "Another column is in" for column in forces.values() if column.own}
    for name, where in ({table.mentioned: "A title mentions"} | beside).items():
        unit = find_unit(name, FORCE) or find_unit("tf", FORCE)  # for any kind of ton
        if not (name and unit and unit.scale != FORCE.units[rows.units].scale):
            continue
        # Of the lengths that may go with a force, the metre or the foot gives the greatest moment.
        moment = unit.name + ("ft" if unit.system == "imperial" else "m")
        if bare or moments:
            read_in = usual if bare else MOMENT.unit(rows.units)
            other = {i: {"chosen": unit.name} for i in bare}
            yield Doubt(
                f"{where} {name}, but loads with no unit are read in {read_in}.",
                "Set the columns' units (--unit).",
                _read_with(rows, other | {i: {"chosen": moment} for i in moments}),
            )
    if (bare or moments) and rows.base.joint.has("force_unit") and _rows_name_system(table):
        yield Doubt(
            f"Loads with no unit are read in each row's own system, and not in the joint's {usual}.",
            "Set the columns' units (--unit).",
            partial(_row_fails, rows, force_unit=usual),
        )
    alone = sum(column.own == "N" for column in table.columns) == 1
    symbols = any(column.heading.endswith(" V") for column in table.columns)
    for index, column in forces.items():
        axial = symbols or column.name.startswith(("axial", "normal"))
        if alone and axial and column.own == "N" and column.heading.endswith(" N"):
            yield Doubt(
                f"{quote(column.heading)} is read in newtons, but its N may be a symbol.",
                "Set its unit (--unit).",
                _read_with(rows, {index: {"chosen": usual}}),
            )


def _rows_name_system(table: Table) -> bool:
    return table.force_column is None and any(column.field == "units" for column in table.columns)


def _uplift(rows: Rows) -> Iterator[Doubt]:
    for index, column, _ in rows.used:
        if "uplift" in column.name and column.field == "tension" and not column.by_hand:
            texts = [text_of(cell) for cell in rows.table.sample(index)]
            negative = [text.startswith(("-", "−", "(")) for text in texts if text.strip("0.,-")]
            if negative and all(negative):
                yield Doubt(
                    f"{quote(column.heading)} is never positive, so it is read as compression.",
                    "Say which sign is tension (--map tension=-COLUMN or tension=COLUMN).",
                    _read_with(rows, {index: {"size": True}}),
                )


def _lost_signs(rows: Rows) -> Iterator[Doubt]:
    if sense_matters(rows):
        yield Doubt(
            "A shear or moment is taken by its size, but on this joint its sense matters.",
            "Give each with its sign, and the shear as its x and y components (--map).",
            partial(fails_reversed, rows),
            noted=False,
        )


def _torque(rows: Rows) -> Iterator[Doubt]:
    for index, column, _ in rows.used:
        if column.name == column.field == "torque" and not column.by_hand:
            yield Doubt(
                f"{quote(column.heading)} is read as the torque that tightens each bolt, not as a load.",
                "Say which it is (--map torque=COLUMN or moment=COLUMN).",
                _without_tightening(rows, index),
            )


def _without_tightening(rows: Rows, index: int) -> Callable[[Row], bool]:
    """Whether a row fails if the column is a load, and so gives the bolts no preload."""
    unit, columns = rows.table.columns[index].own_unit(), list(rows.table.columns)
    if any(column.field in _BESIDE_TIGHTENING for column in columns):
        return partial(
            loads_fail, rows, [Suspect(index, "moment", unit or TORQUE.units[rows.units])]
        )
    columns[index] = replace(columns[index], field=None)
    loose = Rows(rows.base.joint, replace(rows.table, columns=columns))
    gripped: bool = rows.base.joint["joint_type"] != "bearing"

    def fails(row: Row) -> bool:
        with suppress(InputError):
            fields = loose.fields(row, [])
            if (verdict := would_fail(rows, fields)) is not None:
                several = Reading.of(fields, "bolts")["bolts"] > 1  # one bolt carries no torque
                stated = unit or (MOMENT.units[rows.units] if several else None)
                return verdict or loads_fail(loose, [Suspect(index, "moment", stated)], row)
        # The joint asks for a preload and has no other. Only friction grip may carry a torque too.
        return gripped

    return fails


def _bolt_numbers(rows: Rows) -> Iterator[Doubt]:
    joint = rows.base.joint
    for index, column in enumerate(rows.table.columns):
        if column.by_hand or column.name not in ("bolt", "boltno", "boltid"):
            continue
        name = quote(column.heading)
        if column.field == LABEL and not any(c.field == "bolts" for c in rows.table.columns):
            yield Doubt(
                f"{name} numbers the bolts, so each row may be the load on one bolt alone.",
                "Give a joint of one bolt, or confirm the column as a label (--map label=COLUMN).",
                partial(_count_fails, rows, 1),
                noted=False,
            )
        texts = {text_of(cell) for cell in rows.table.sample(index)}
        metric = str(joint.given.get("bolt", "")).upper().startswith("M")
        if column.field == "bolt" and texts <= set("1234") and (metric or len(texts) > 1):
            yield Doubt(
                f"{name} is read as sizes in inches, but it may number the bolts.",
                "Say whether it is the size or a label (--map).",
                _read_with(rows, {index: {"field": LABEL}}),
            )


def _count_fails(rows: Rows, count: object, row: Row, **changes: object) -> bool:
    """With another number of bolts, which the joint's pattern may not have."""
    fields = rows.base.merge(rows.own(row, []) | changes, []) | {"bolts": count}
    placed = would_fail(rows, fields)
    if placed is None:
        return bool(
            would_fail(rows, {name: v for name, v in fields.items() if name not in _PLACING})
        )
    return placed


def _empty_cells(rows: Rows) -> Iterator[Doubt]:
    """Cells that were merged in a spreadsheet come out of it empty, below their value."""
    indexes = [index for index, column, _ in rows.used if not column.is_load]
    above: dict[int, Row] = {}
    labels = [i for i, column in enumerate(rows.table.columns) if column.field == LABEL]
    marks = [i for i in labels if rows.table.columns[i].name not in CASES] or {0} & {*labels}
    filled, joint = {}, None
    for row in rows.table.rows if indexes else ():
        mark = [row.cell(index) for index in marks]
        if any(mark) and mark != joint:
            above, joint = {}, mark
        gaps = [index for index in above if row.cell(index) == ""]
        above |= {index: row for index in indexes if row.cell(index) != ""}
        if gaps and row.cells:
            width = range(len(rows.table.columns))
            cells = [(above[i] if i in gaps else row).cell(i) for i in width]
            filled[row.line] = row._replace(cells=cells)
    if filled:
        yield Doubt(
            "Empty cells take the joint's values, but may stand for those in the row above.",
            "Fill them in.",
            lambda row: row.line in filled and _row_fails(rows, filled[row.line]),
            noted=False,
        )


def _rows_above(rows: Rows) -> Iterator[Doubt]:
    loads = [index for index, column, _ in rows.used if column.is_load]
    found = [
        row._replace(cells=row.cells[: len(rows.table.columns)])
        for row in rows.table.above
        if loads and all(is_numeric(row.cell(i)) for i in loads) and ":" not in row.text
    ]
    # One number beside one word is a job's number or a date.
    if len(found) > 1 or (found and len(loads) > 1):
        yield Doubt(
            "There are rows of numbers above the headings, which are not checked.",
            "Move them below the headings, or remove them.",
            partial(_row_fails, rows),
            found,
        )


def _unused_columns(rows: Rows) -> Iterator[Doubt]:
    table = rows.table
    found = suspects(table)
    mend = (
        "" if table.mapped_by_hand else "Give it a use (--map), or mark it as ignored (--ignore)."
    )
    loads = [suspect for suspect in found if suspect.is_load]

    def cause(*some: Suspect) -> str:
        names = ", ".join(quote(table.columns[suspect.index].heading) for suspect in some)
        if some[1:]:
            return f"The columns {names} look like loads, but are not used."
        return f"The column {names} looks like a load, but is not used."

    def fails(row: Row) -> bool | str:
        if not loads_fail(rows, loads, row):
            return False
        return next((cause(load) for load in loads if loads_fail(rows, [load], row)), True)

    if loads:
        yield Doubt(
            cause(*loads),
            mend and "Give each such column a use (--map), or mark it as ignored (--ignore).",
            fails,
        )
    for suspect in found:
        if not suspect.is_load:
            name, what = quote(table.columns[suspect.index].heading), full_label(suspect.kind)
            why = f"The column {name} is not used, but may stand for the joint's {quote(what)}."
            yield Doubt(why, mend, partial(_field_fails, rows, suspect), noted=False)


def _field_fails(rows: Rows, suspect: Suspect, row: Row) -> bool:
    cell = row.cell(suspect.index)
    if cell == "":
        return False
    if suspect.kind == "bolts":
        return _count_fails(rows, text_of(cell), row)
    value: object = text_of(cell)
    if suspect.kind == "bolt" and (named := size_in(text_of(cell))) != value:
        count = re.split(r"\D", text_of(cell))[0]
        return _row_fails(rows, row, bolt=named) or _count_fails(rows, count, row, bolt=named)
    if dimension := suspect.dimension:
        try:
            size, unit = rows.measure(row, cell, dimension, suspect.unit)
        except ValueError:
            return False
        value = rows.written(size, dimension, unit)
    return _row_fails(rows, row, **{suspect.kind: value})

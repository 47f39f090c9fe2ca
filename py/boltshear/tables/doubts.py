"""Other ways to read a table that passes. Each is tried, and one that fails stops the pass."""

import math
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import partial
from typing import NamedTuple

from ..engine import check
from ..errors import InputError, quote
from ..inputs.fields import FIELDS, full_label
from ..inputs.layout import COMPONENTS, LOADS, OFFSETS, PATTERNS, POLAR, shear_of
from ..inputs.reading import Reading
from ..working.units import FORCE, MOMENT
from .columns import Table
from .decimals import doubtful_point
from .headings import LABEL, is_numeric
from .rows import Rows
from .source import NO_VALUE, Row, text_of
from .suspects import Suspect, suspects

Fields = dict[str, object]
_MOMENTS = [name for name in LOADS if FIELDS[name].kind.dimension is MOMENT]
_PLACING = {name for names in PATTERNS.values() for name in names} | {*OFFSETS, *_MOMENTS}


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
    yield from _bolt_numbers(rows)
    yield from _empty_cells(rows)
    yield from _rows_above(rows)
    yield from _unused_columns(rows)


def sheet_doubt(joint: Reading, table: Table) -> Doubt:
    """A sheet that is left out, though it may hold loads."""
    rows = Rows(joint, table)
    loads = [suspect for suspect in suspects(table) if suspect.is_load]

    def fails(row: Row) -> bool:
        return (table.has_loads and _row_fails(rows, row)) or _loads_fail(rows, loads, row)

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


def _fails(fields: Mapping[str, object]) -> bool | None:
    """None where the fields make no joint."""
    try:
        return check(fields).status == "fail"
    except InputError:
        return None


def _row_fails(rows: Rows, row: Row, **changes: object) -> bool:
    with suppress(InputError):
        return bool(_fails(rows.base.merge(rows.own(row, []) | changes, [])))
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
    bare = [i for i, column in forces.items() if not column.own]
    if table.mentioned and table.mentioned.lower().rstrip("s") != usual.lower() and bare:
        unit = "tf" if "ton" in table.mentioned.lower() else table.mentioned
        yield Doubt(
            f"A title mentions {table.mentioned}, but loads with no unit are read in {usual}.",
            "Set the columns' units (--unit).",
            _read_with(rows, {i: {"chosen": unit} for i in bare}),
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


def _count_fails(rows: Rows, count: object, row: Row) -> bool:
    """With another number of bolts, which the joint's pattern may not have."""
    fields = rows.fields(row, []) | {"bolts": count}
    placed = _fails(fields)
    if placed is None:
        return bool(_fails({name: v for name, v in fields.items() if name not in _PLACING}))
    return placed


def _empty_cells(rows: Rows) -> Iterator[Doubt]:
    """Cells that were merged in a spreadsheet come out of it empty, below their value."""
    indexes = [index for index, column, _ in rows.used if not column.is_load]
    above: dict[int, Row] = {}
    filled = {}
    for row in rows.table.rows if indexes else ():
        if row.cell(0) != "":
            above = {}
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
        if not _loads_fail(rows, loads, row):
            return False
        return next((cause(load) for load in loads if _loads_fail(rows, [load], row)), True)

    if loads:
        yield Doubt(
            cause(*loads),
            mend and "Give each such column a use (--map), or mark it as ignored (--ignore).",
            fails,
        )
    for suspect in found:
        if not suspect.is_load:
            name, what = quote(table.columns[suspect.index].heading), full_label(suspect.kind)
            why = f"The column {name} is not used, but may give the joint's {what.lower()}."
            yield Doubt(why, mend, partial(_field_fails, rows, suspect), noted=False)


def _field_fails(rows: Rows, suspect: Suspect, row: Row) -> bool:
    cell = row.cell(suspect.index)
    if cell == "":
        return False
    if suspect.kind == "bolts":
        return _count_fails(rows, text_of(cell), row)
    value: object = text_of(cell)
    if dimension := suspect.dimension:
        try:
            size, unit = rows.measure(row, cell, dimension, suspect.unit)
        except ValueError:
            return False
        value = rows.written(size, dimension, unit)
    return _row_fails(rows, row, **{suspect.kind: value})


def _loads_fail(rows: Rows, loads: Sequence[Suspect], row: Row) -> bool:
    """Whether a row fails with these columns as loads, in any part that each could play."""
    sizes = {}
    for suspect in loads:
        if (cell := row.cell(suspect.index)) == NO_VALUE:
            return True
        with suppress(ValueError):
            dimension = suspect.dimension or FORCE
            sizes[suspect] = abs(rows.measure(row, cell, dimension, suspect.unit)[0])
    sizes = {suspect: size for suspect, size in sizes.items() if size}
    try:
        fields = rows.fields(row, []) if sizes else {}
    except InputError:
        return False
    moment = max((size for s, size in sizes.items() if s.kind == "moment"), default=0.0)
    for forces in _with_forces(fields, sizes) if sizes else ():
        if forces != fields and _fails(forces):
            return True
        verdicts = [_fails(forces | turn) for turn in _moments(forces, moment)]
        # A joint that can take no moment at all does not pass with one.
        named = " ".join(rows.table.columns[s.index].name for s in sizes)
        if any(verdicts) or (set(verdicts) == {None} and "torque" not in named):
            return True
    return False


def _with_forces(fields: Fields, sizes: Mapping[Suspect, float]) -> Iterator[Fields]:
    """Each column that could be the tension in turn, with the greatest of the rest as shear."""
    r = Reading({name: fields.get(name) for name in ("units", "tension", *POLAR, *COMPONENTS)})
    shear, (ux, uy) = shear_of(r)
    pulls = [suspect for suspect in sizes if suspect.kind in ("tension", "force")]
    for pull in (None, *sorted(pulls, key=sizes.__getitem__)[-3:]):
        across = [s for s in sizes if s.kind in ("shear", "force") and s is not pull]
        axes = sorted(sizes[suspect] for suspect in across if suspect.directed)[-2:]
        along = max(shear, math.hypot(*axes), *(sizes[suspect] for suspect in across))
        # Columns whose resultant is the shear are its parts. Any other acts beside it.
        parts = math.isclose(math.hypot(*axes), shear, rel_tol=0.02)
        beside = axes[-1] if axes and not parts else 0.0
        trial = dict(fields)
        if pull and sizes[pull] > r["tension"]:
            trial["tension"] = f"{sizes[pull]:.9e} N"
        turns: Iterable[tuple[float, float]] = {(along, 0.0), (shear, beside)} - {(shear, 0.0)}
        yield trial
        for a, b in turns:
            x, y = a * ux - b * uy, a * uy + b * ux
            rest = {name: value for name, value in trial.items() if name not in POLAR}
            yield rest | {"shear_x": f"{x:.9e} N", "shear_y": f"{y:.9e} N"}


def _moments(fields: Fields, size: float) -> Iterator[Fields]:
    r = Reading({name: fields.get(name) for name in ("units", *_MOMENTS)})
    for name in _MOMENTS:
        if size > abs(r[name] or 0.0):
            yield {name: f"{size:.9e} N mm"}
            yield {name: f"{-size:.9e} N mm"}

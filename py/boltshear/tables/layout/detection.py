"""From a source's rows to a table: its headings and units, and the use that each column has."""

import re
from collections.abc import Collection, Sequence

from ...inputs.layout import LOADS
from ...inputs.numbers import find_unit, is_unclear_unit
from ...working.units import FORCE, LENGTH, MOMENT
from .. import headings
from ..headings import LABEL, MEMBERS, is_numeric, named_field, split_heading
from ..source import HEAD, MOST_ROWS, Formatted, Row, Source, refuse, text_of, too_many_rows
from . import remarks
from .columns import Column, Table
from .other_meanings import spare_other_meanings
from .stated_units import stated_units, unit_among

_AXIS = re.compile(rf"[fvmnrt]?[xyz]|[fvm][123]|[nv]ed|max|min|{headings.ENDS}")
_QUALIFIER = re.compile(r"[(\[].*|(?:force|load|[a-z])\b(?!/).*", re.IGNORECASE)
_NO_UNIT = (*headings.NO_UNIT, "uls", "factored")
_RULE = re.compile(r"[-=_+|: ]+|(?:@Loc \d ?)+")  # the latter as Abaqus has it
_BOLT_NUMBER = re.compile(r"(?:b|bolt|no\.?)?[ -]?([0-9]{1,6})", re.IGNORECASE)


def detect_table(source: Source, wanted: Collection[str] = ()) -> Table:
    """Find the headings and units, and use the columns whose headings name a field."""
    at = 0 if source.records else headings.find_headings(source.rows[:HEAD], wanted)[1]
    numbers = [i for i, row in enumerate(source.rows[:HEAD]) if any(map(is_numeric, row.cells))]
    widest = max((len(source.rows[i].cells) for i in numbers), default=0)
    if at < 0 and not numbers:
        raise refuse("No row of headings was found. Put the columns' names above the values.")
    if at < 0:
        start = end = numbers[0]
        heads, columns = [], [Column(f"column {n}") for n in range(1, widest + 1)]
    else:
        start, (end, names, units) = at, _heading_rows(source.rows, at, wanted)
        if source.records:
            names, units = None, _record_of_units(source.rows[1])
            end = 2 if units else 1
        heads = [row for row in source.rows[start:end] if row.cells]
        columns = _columns(source.rows[at], names, units)
    rows = source.rows[end:]
    filled = sum(1 for row in rows if row.cells)
    if filled > MOST_ROWS:
        raise too_many_rows()
    if not filled:
        raise refuse("The table has headings and no rows. Add a row for each load case.")
    table = Table(source, columns, rows, source.rows[:start], heads)
    _take_formats(table)
    _take_titles(table)
    spare_other_meanings(table)
    _find_unit_column(table)
    _choose_labels(table)
    return table


def _heading_rows(
    rows: Sequence[Row], at: int, wanted: Collection[str]
) -> tuple[int, Row | None, Row | None]:
    """Where the data starts, and the second row of names and the row of units, if there are any."""
    end, names, units = at + 1, None, None
    for index in range(at + 1, min(len(rows), at + HEAD)):
        row = rows[index]
        if not row.cells:
            continue
        if not (names or units) and _continues(rows[at], row, wanted):
            names = row
        elif not units and headings.is_unit_row(row):
            units = row
        elif not _RULE.fullmatch(row.text) or row.text.replace(" ", "") == "-":
            break
        end = index + 1
    return end, names, units


def _record_of_units(row: Row) -> Row | None:
    """As pandas leaves a file's row of units. A case that has lost its loads must not pass for one."""
    loads = (
        find_unit(headings.unit_of(cell), FORCE) for cell in row.cells[1:] if len(str(cell)) > 1
    )
    return row if headings.is_unit_row(row) and any(loads) else None


def _continues(upper: Row, lower: Row, wanted: Collection[str]) -> bool:
    """Whether a row holds the second half of the headings, as x and y do under Shear."""
    texts = [text_of(cell) for cell in lower.cells]
    if any(re.match(r"[-+#]?[.,]?\d|#[A-Z]", text) for text in texts) or lower.fault:
        return False
    found = False
    for index, (above, text) in enumerate(zip(_spans(upper, len(texts)), texts, strict=True)):
        if not headings.key(text) or text == above or headings.is_unit_word(headings.unit_of(text)):
            continue
        whole = f"{split_heading(above)[0]} {text}"
        if (
            (index and _AXIS.fullmatch(headings.name_of(text)))
            or (above and named_field(whole) not in (None, LABEL))
            or any(headings.answers_to(n, name) for name in wanted for n in (whole, text))
        ):
            found = True
        elif upper.cell(index) and named_field(above) in LOADS and not _QUALIFIER.fullmatch(text):
            return False  # a load's cell that cannot be read
    return found


def _spans(row: Row, width: int) -> list[str]:
    """The heading over each column, where one heading spans the empty cells to its right."""
    spans, last = [], ""
    for index in range(width):
        last = " ".join(text_of(row.cell(index)).split()) or last
        spans.append(last)
    return spans


def _columns(upper: Row, lower: Row | None, units: Row | None) -> list[Column]:
    width = max(len(row.cells) for row in (upper, lower, units) if row)
    columns = []
    for index, span in enumerate(_spans(upper, width)):
        first, second, unit = (
            " ".join(text_of(row.cell(index)).split()) if row else ""
            for row in (upper, lower, units)
        )
        # A cell that is merged downwards repeats its heading.
        second, unit = second * (second != first), unit * (unit not in (first, second))
        if headings.is_unit_word(headings.unit_of(second)) and first:
            second, unit = "", unit or second
        elif not (first or second) and named_field(unit):
            first, unit = unit, ""
        parts = (span, second) if second else (first,)
        stated = [*(split_heading(part)[1] for part in parts), headings.unit_of(unit)]
        # Two units that differ make an unknown one, which the user must then settle.
        own = {name.lower(): name for name in stated if name.lower() not in _NO_UNIT}
        heading = f"{split_heading(span)[0]} {second}".strip() if second else first
        field = named_field(heading)
        if second and not field:
            spanning = not first or (lower and lower.cell(index + 1) and not upper.cell(index + 1))
            field = named_field(second) or (None if spanning else named_field(first))
        heading = heading or f"column {index + 1}"
        columns.append(Column(heading, " or ".join(own.values()), field, parts if second else ()))
    return columns


def _take_formats(table: Table) -> None:
    """The unit that a workbook shows in a column's cells, where the heading has none."""
    for index, column in enumerate(table.columns if table.source.sheet else ()):
        shown = {cell.unit for cell in table.sample(index) if isinstance(cell, Formatted)}
        if len(shown) == 1 and not column.own:
            column.own = shown.pop()


def _take_titles(table: Table) -> None:
    """Units from a spanning heading, or else from the titles, footnotes and the sheet's name."""
    table.remarks = remarks.gather(table.source, table.above, table.rows)
    stated, table.mentioned = stated_units([table.source.sheet, *table.remarks])
    if FORCE not in stated and not table.mentioned:
        beside = (c.heading for c in table.columns if c.field == "units" or not (c.field or c.own))
        table.mentioned = unit_among(table.rows, *beside)
    over = table.above[-1] if table.above else None
    if over and table.source.separator in ("  ", " "):
        for column, word in zip(table.columns, over.cells, strict=False):
            column.names += (f"{word} {column.heading}",) * (word != "")  # AXIAL, over FORCE
        over = None
    spans = _spans(over, len(table.columns)) if over and over.cells[1:] else []
    for index, column in enumerate(table.columns):
        column.titled = dict(stated)
        if over and spans and (span := spans[index]):
            _take_span(column, span, directly=over.cell(index) != "")
        force = column.titled.get(FORCE, "")
        if MOMENT not in column.titled and force and force.lower() != "kn":
            column.titled[MOMENT] = f"{force}·?"  # its length is not stated


def _take_span(column: Column, span: str, directly: bool) -> None:
    name, unit = split_heading(span)
    whole = f"{name} {column.heading}"
    column.names += (whole,)
    if directly and headings.key(whole) in MEMBERS:
        column.heading = whole  # Member, over No.
    if unit == "N" and not re.search("force|load|reac|shear|tens", name, re.IGNORECASE):
        return  # north, in a title that has a comma
    known = [dimension for dimension in (FORCE, MOMENT, LENGTH) if find_unit(unit, dimension)]
    unknown = is_unclear_unit(unit) or (unit and re.fullmatch("forces?", name, re.IGNORECASE))
    for dimension in known or ([FORCE] if unknown else []):
        column.titled = {**(column.titled or {}), dimension: unit}


def _find_unit_column(table: Table) -> None:
    for index, column in enumerate(table.columns):
        if column.name in ("unit", "units", "forceunit", "loadunit", "uom") and any(
            find_unit(text, FORCE) or is_unclear_unit(text)
            for text in map(text_of, table.sample(index))
        ):
            table.unit_column = index
            column.field = "force_unit" if column.name == "forceunit" else None


def numbers_bolts(table: Table, index: int) -> bool:
    """Whether a column headed Bolt counts them off (1, 2, 3 or B1, B2), and so gives no size."""
    texts = {text_of(cell) for cell in table.sample(index)}
    found = [_BOLT_NUMBER.fullmatch(text) for text in texts]
    numbers = sorted(int(match[1]) for match in found if match)
    if not numbers or not all(found):
        return False
    in_turn = len(numbers) > 1 and numbers[-1] - numbers[0] == len(numbers) - 1
    return in_turn or not any(map(str.isdigit, texts))


def _choose_labels(table: Table) -> None:
    """The member and the case together. With neither, a first column of text."""
    columns = table.columns
    for index in table.spare():
        if columns[index].name in MEMBERS and not columns[index].own:
            columns[index].field = LABEL
    for index, column in enumerate(columns):
        if column.name == "bolt" and numbers_bolts(table, index):
            column.field = LABEL
        elif column.name == "load" and not column.own:
            # Between a member and its joint, as STAAD has it, even a number is a load case.
            after_member = index == 1 and columns[0].name in MEMBERS and len(columns) > 5
            if after_member or not any(map(headings.starts_number, table.sample(index))):
                column.field = LABEL
    seen = set()
    for column in columns:
        if column.field == LABEL and (column.heading, column.names) in seen:
            column.field = None  # it labels a second block of rows
        seen.add((column.heading, column.names))
    first = table.sample(0)[:1]
    only_cases = all(c.name in headings.CASES for c in columns if c.field == LABEL)
    if only_cases and 0 in table.spare() and first and not headings.starts_number(first[0]):
        columns[0].field = LABEL
